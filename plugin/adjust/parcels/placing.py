"""Puts closed parcels on the grid, by a shift, a turn and the grid's scale. Their ground areas are kept."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...survey.arrays import Bools, Complexes, Floats, Ints, group_mean
from ...survey.crs.grid import Grid
from .closing import Closure


@dataclass(frozen=True)
class Placement:
    # For each parcel: its point of beginning, what multiplies a ground offset, and how many corners are known.
    origin: Complexes
    factor: Complexes
    known: Ints
    # For each call: its adjusted start, and by how much that misses a known corner.
    corners: Complexes
    misfit: Floats

    @property
    def placed(self) -> Bools:
        return self.known > 0


def place_parcels(closure: Closure, known: Complexes, grid: Grid, height: float) -> Placement:
    """`known` is the position of each call's start, or NaN. `height` is the site's, above the ellipsoid."""
    parcel, adjusted, count = closure.calls.parcel, closure.corners(), len(closure.area)
    # Adjusting a gross mistake away would move the corners that are right.
    local = np.where(closure.share[parcel] > 1, closure.corners(adjusted=False), adjusted)
    used = ~np.isnan(known + local)

    def mean(values: Complexes) -> Complexes:
        return group_mean(parcel[used], values[used].real, count) + 1j * group_mean(
            parcel[used], values[used].imag, count
        )

    counts = np.bincount(parcel[used], minlength=count)
    centre, target = mean(local), mean(known)
    turn = np.where(counts > 1, np.angle(mean((known - target[parcel]) * np.conj(local - centre[parcel]))), 0.0)
    scale = np.ones(count)
    if grid.scale_field and used.any():
        on_grid = grid.scale_field.scale(target.imag, target.real) * grid.radius / (grid.radius + height)
        scale = np.where(counts > 0, on_grid, 1.0)
    factor = scale * np.exp(1j * turn)
    origin = target - factor * centre if used.any() else _side_by_side(local, closure.calls.starts)
    corners = origin[parcel] + factor[parcel] * adjusted
    return Placement(origin, factor, counts, corners, np.abs(corners - known))


def _side_by_side(local: Complexes, starts: Ints) -> Complexes:
    """With nothing to place them, the first begins at 0, 0, and the others stand in rows beside it."""
    reach = np.nan_to_num(np.maximum.reduceat(np.abs(local), starts[:-1]))
    row, column = np.divmod(np.arange(len(reach)), math.ceil(math.sqrt(len(reach))))
    return 2.2 * reach.max() * (1j * column - row)
