"""The geoid's height above the ellipsoid: one number for a job, or a raster that is interpolated."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .arrays import Floats, Ints, blank, first_given
from .language import tr
from .problems import InputError, listed

# Cells along the side of the pieces that are read.
_TILE = 64
# Cells. A point on the outermost centres is inside, whatever the rounding.
_ROUNDING = 1e-6
# Metres. No geoid is further from an ellipsoid in use.
_HIGHEST = 250.0
_CORNERS = np.array([[0, 0], [1, 0], [0, 1], [1, 1]])


class Window(NamedTuple):
    column: int
    row: int
    width: int
    height: int


@dataclass(frozen=True)
class Raster:
    name: str
    width: int
    height: int
    # It goes round the Earth, so that its first column follows its last.
    wraps: bool
    # From the job's CRS to column and row, which are whole at the cells' centres. NaN where that fails.
    locate: Callable[[Floats, Floats], tuple[Floats, Floats]]
    # Each window's values in metres, with NaN for no data.
    read: Callable[[Sequence[Window]], list[Floats]]


class Geoid:
    """Positions are in the job's CRS. Only the pieces of the raster that they fall on are read."""

    def __init__(self, constant: float = 0.0, raster: Raster | None = None) -> None:
        self.raster = raster
        self.constant = 0.0 if raster else constant
        self._tiles: dict[int, Floats] = {}
        # The first and last column and row under the points that `of_points` was asked for.
        self._corners = np.empty((0, 2))
        self._usual = 0.0

    @property
    def is_given(self) -> bool:
        return bool(self.raster or self.constant)

    def covered(self, x: Floats, y: Floats) -> Floats:
        """NaN off the raster."""
        if self.raster is None:
            return np.full(len(x), self.constant)
        return self._interpolated(self.raster, *self.raster.locate(x, y))

    def near(self, x: Floats, y: Floats) -> Floats:
        """For approximate positions, which a blunder may throw anywhere: off the raster the site's height stands in."""
        return first_given(self.covered(x, y), self._usual)

    def of_points(self, ids: Sequence[str | None], x: Floats, y: Floats) -> Floats:
        """Refuses the points that the raster does not cover. It gives NaN for those with no position."""
        if self.raster is None:
            return np.full(len(x), self.constant)
        placed, name = np.isfinite(x + y), self.raster.name
        column, row = self.raster.locate(x, y)
        heights = self._interpolated(self.raster, column, row)
        outside = np.flatnonzero(placed & np.isnan(heights)).tolist()
        if outside:
            raise InputError(
                tr(
                    "The geoid {source} has no value at these points: {points}. Choose one that covers the whole job, "
                    "and check the CRS of both.",
                    source=name,
                    points=listed(dict.fromkeys(ids[index] for index in outside)),
                )
            )
        if placed.any():
            furthest = heights[np.nanargmax(np.abs(heights))]
            if abs(furthest) > _HIGHEST:
                raise InputError(
                    tr(
                        "{source} is not a geoid in metres: it holds {value} at the job's points.",
                        source=name,
                        value=f"{furthest:g}",
                    )
                )
            cells = np.vstack([self._corners, np.column_stack([column, row])[placed]])
            self._corners, self._usual = np.array([cells.min(axis=0), cells.max(axis=0)]), float(np.nanmean(heights))
        return heights

    def window_used(self, margin: int) -> Window | None:
        """The cells under the job's points, and `margin` more on each side."""
        if self.raster is None or not len(self._corners):
            return None
        first = np.maximum(np.floor(self._corners[0]) - margin, 0)
        end = np.minimum(np.ceil(self._corners[1]) + margin + 1, [self.raster.width, self.raster.height])
        if self.raster.wraps and self._corners[1, 0] > self.raster.width - 1:
            first[0] = 0
        return Window(*map(int, first), *map(int, end - first))

    def _interpolated(self, raster: Raster, column: Floats, row: Floats) -> Floats:
        """Bilinear between the four nearest centres. NaN beyond the outermost, and next to a cell with no data."""
        last_column, last_row, heights = raster.width - (not raster.wraps), raster.height - 1, blank(len(column))
        inside = (np.minimum(column, row) > -_ROUNDING) & (np.maximum(column - last_column, row - last_row) < _ROUNDING)
        column, row = np.clip(column[inside], 0, last_column), np.clip(row[inside], 0, last_row)
        columns, rows = column.astype(np.int64) + _CORNERS[:, :1], row.astype(np.int64) + _CORNERS[:, 1:]
        weights = (1 - np.abs(column - columns)) * (1 - np.abs(row - rows))
        counts = weights > _ROUNDING**2
        values = np.zeros(weights.shape)
        values[counts] = self._values(raster, columns[counts] % raster.width, rows[counts])
        heights[inside] = np.sum(weights * values, axis=0)
        return heights

    def _values(self, raster: Raster, column: Ints, row: Ints) -> Floats:
        across = raster.width // _TILE + 1
        in_tile = row // _TILE * across + column // _TILE
        needed = np.unique(in_tile)
        missing = [tile for tile in needed.tolist() if tile not in self._tiles]
        starts = [(tile % across * _TILE, tile // across * _TILE) for tile in missing]
        windows = [Window(x, y, min(_TILE, raster.width - x), min(_TILE, raster.height - y)) for x, y in starts]
        for tile, values in zip(missing, raster.read(windows) if windows else ()):
            self._tiles[tile] = np.pad(values, [(0, _TILE - size) for size in values.shape])
        tiles = np.reshape([self._tiles[tile] for tile in needed.tolist()], (-1, _TILE, _TILE))
        return tiles[needed.searchsorted(in_tile), row % _TILE, column % _TILE]
