"""Cells, columns, layouts and synonyms, into a Survey."""
