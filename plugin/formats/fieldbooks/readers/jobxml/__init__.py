"""Trimble JobXML."""
