"""Classical adjustment of traverses and traverse systems."""
