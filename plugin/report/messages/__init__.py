"""Findings, and the titles of options, in words."""
