"""Indirect directions: what two stations that cannot see each other would read, from an auxiliary figure."""
