"""Adjustment of drawn lines. Positions and legs are complex numbers, north + i·east."""
