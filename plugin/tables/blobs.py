"""Shapes as a GeoPackage holds them: well-known binary behind a header with the CRS and the envelope."""

from __future__ import annotations

import struct
from collections.abc import Iterator

import numpy as np

from ..survey.arrays import Floats, Ints
from .output import Presentation, Shapes
from .schema import Shape

_LITTLE_ENDIAN = 1


class Blobs:
    def __init__(self, shapes: Shapes, shape: Shape, presentation: Presentation) -> None:
        self._shapes, self._shape, self._axes = shapes, shape, presentation.axes(shapes)
        self._envelopes = shapes.envelopes(self._axes)
        # The rows that have a geometry, and the least x, greatest x, least y and greatest y of each.
        self.drawn: Ints = np.flatnonzero(np.isfinite(self._envelopes[:, :4]).all(axis=1))
        self.boxes: Floats = self._envelopes[self.drawn, :4]

    def each(self, srs_id: int) -> Iterator[bytearray | None]:
        """For every row. sqlite3 binds a bytearray more quickly than bytes.

        One with no place has NULL. QGIS would write an empty geometry, which GDAL's validator refuses.
        """
        axes = 0 if self._shape is Shape.POINT else len(self._axes)
        header = np.frombuffer(_header(max(axes - 1, 0) << 1, srs_id), np.uint8)
        heads = np.hstack([np.tile(header, (len(self._envelopes), 1)), self._envelopes.view(np.uint8)[:, : 16 * axes]])
        return self._shapes.as_wkb(self._shape, self._axes, heads)


def _header(flags: int, srs_id: int) -> bytearray:
    return bytearray(struct.pack("<2sBBi", b"GP", 0, flags | _LITTLE_ENDIAN, srs_id))
