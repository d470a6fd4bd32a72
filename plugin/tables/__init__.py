"""Output schemas, and results into columns. There is no QGIS here."""
