"""The plane of computation, and its scale."""
