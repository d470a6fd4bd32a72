"""Geometry that was drawn rather than measured: lines to adjust, planned routes, and detail."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from .arrays import Bools, Complexes, Floats, Ints
from .crs.grid import Grid
from .table import place


@dataclass(frozen=True)
class Drawing:
    """Every vertex of a layer, in drawn order. A run is one unbroken part: a line, an arc, a ring or a lone point."""

    east: Floats
    north: Floats
    # NaN where there is no Z.
    height: Floats
    run: Ints
    # Each vertex's feature, as an index into `rows`.
    feature: Ints
    # What messages call each feature.
    rows: Ints
    source: str = ""

    @property
    def position(self) -> Complexes:
        return self.north + 1j * self.east

    def in_grid(self, grid: Grid, height_unit: float) -> Drawing:
        east, north = grid.to_plane(self.east, self.north)
        return replace(self, east=east, north=north, height=self.height * height_unit)

    def segments(self) -> Ints:
        """The vertices that a segment leads on from, to the next vertex."""
        return np.flatnonzero(self.run[:-1] == self.run[1:])

    def is_end(self) -> Bools:
        return (np.diff(self.run, prepend=-1) != 0) | (np.diff(self.run, append=-1) != 0)

    def features_without(self, segments: Ints) -> Ints:
        """The features that have none of these segments."""
        return np.flatnonzero(np.bincount(self.feature[segments], minlength=len(self.rows)) == 0)

    def where(self, feature: int) -> str:
        return place(self.source, False, int(self.rows[feature]))


def as_pairs(positions: Complexes) -> Floats:
    """Positions held as north + i·east, in the shape that a k-d tree takes."""
    return np.column_stack([positions.imag, positions.real])
