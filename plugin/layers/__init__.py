"""QGIS features into survey types, and results into features."""
