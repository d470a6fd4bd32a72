"""Fits points in a local system onto control."""
