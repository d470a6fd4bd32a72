"""The window that leads from a field file to the map."""
