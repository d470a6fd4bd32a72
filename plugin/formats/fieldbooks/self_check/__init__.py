"""The import checks itself: what the instrument computed is recomputed from the rows as imported, and compared."""
