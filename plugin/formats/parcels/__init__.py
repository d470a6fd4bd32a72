"""Boundary descriptions that are no tables: the text of a deed, and Esri's traverse file."""
