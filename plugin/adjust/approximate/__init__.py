"""Coordinates to start the adjustment from, found from the measurements and whatever is known."""
