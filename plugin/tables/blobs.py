"""Straight-sided shapes as a GeoPackage holds them: well-known binary behind a header with the CRS and the envelope."""

from __future__ import annotations

import math
import struct
from collections.abc import Iterator

import numpy as np

from ..survey.arrays import Floats, Ints
from .output import Presentation, Shapes
from .schema import Shape

_LITTLE_ENDIAN, _EMPTY = 1, 16


class Blobs:
    def __init__(self, shapes: Shapes, shape: Shape, presentation: Presentation) -> None:
        self._shapes, self._shape, self._z_unit = shapes, shape, presentation.z_unit
        self._x, self._y = presentation.locate(shapes.east, shapes.north)
        axes = [self._x, self._y] if shapes.height is None else [self._x, self._y, shapes.height / self._z_unit]
        self._envelopes = np.full((len(shapes.starts) - 1, 2 * len(axes)), np.nan, "<f8")
        rows = np.flatnonzero(np.diff(shapes.starts))
        firsts = shapes.starts[rows]
        for number, axis in enumerate(axes):
            # A vertex may lack its height, but not its position.
            for side, extreme in enumerate((np.minimum, np.maximum) if number < 2 else (np.fmin, np.fmax)):
                self._envelopes[rows, 2 * number + side] = extreme.reduceat(axis[: shapes.starts[-1]], firsts)
            # As in GDAL, a first vertex with no height leaves the range of heights unknown.
            self._envelopes[rows[np.isnan(axis[firsts])], 2 * number : 2 * number + 2] = np.nan
        # The rows that have a geometry, and the least x, greatest x, least y and greatest y of each.
        self.drawn: Ints = np.flatnonzero(np.isfinite(self._envelopes[:, :4]).all(axis=1))
        self.boxes: Floats = self._envelopes[self.drawn, :4]

    def each(self, srs_id: int) -> Iterator[bytearray]:
        """For every row. sqlite3 binds a bytearray more quickly than bytes."""
        axes = 0 if self._shape is Shape.POINT else self._envelopes.shape[1] // 2
        head, size = _header(max(axes - 1, 0) << 1, srs_id), 16 * axes
        envelopes, empty = self._envelopes.tobytes(), _header(_EMPTY, srs_id) + self._empty_wkb()
        for row, wkb in enumerate(self._shapes.as_wkb(self._shape, self._x, self._y, self._z_unit)):
            yield empty if wkb is None else head + envelopes[row * size : (row + 1) * size] + wkb

    def _empty_wkb(self) -> bytes:
        """What QGIS writes for a row with no geometry, whether or not the layer has Z."""
        body = struct.pack("<2d", math.nan, math.nan) if self._shape is Shape.POINT else bytes(4)
        return struct.pack("<BI", 1, self._shape.value) + body


def _header(flags: int, srs_id: int) -> bytearray:
    return bytearray(struct.pack("<2sBBi", b"GP", 0, flags | _LITTLE_ENDIAN, srs_id))
