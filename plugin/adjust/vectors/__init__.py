"""GNSS vectors as observations of east, north and height."""
