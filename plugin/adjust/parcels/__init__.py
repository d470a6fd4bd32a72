"""Closing, measuring and placing parcels that are given as calls."""
