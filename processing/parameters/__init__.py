"""The parameters that algorithms declare."""
