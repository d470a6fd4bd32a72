"""From readings on the ground to values in the plane of computation."""
