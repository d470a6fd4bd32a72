"""The height of the geoid above the ellipsoid."""

from __future__ import annotations

import numpy as np

from ...survey.arrays import Floats
from ...survey.crs.grid import Grid
from ..options import Reductions


def geoid_heights(reductions: Reductions, grid: Grid, east: Floats, north: Floats) -> Floats:
    """In metres, at these positions in the plane of computation. They may be approximate, or NaN."""
    if grid.geoid and grid.geoid.raster:
        return grid.geoid.near(*grid.from_plane(east, north))
    return np.full(len(east), reductions.geoid_height)
