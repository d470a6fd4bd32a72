"""Shapes as a GeoPackage holds them: well-known binary behind a header with the CRS and the envelope."""

from __future__ import annotations

import math
import struct
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..survey.arrays import Floats, Ints
from .output import Presentation, Shapes
from .schema import Shape

_LITTLE_ENDIAN, _EMPTY = 1, 16


class Blobs:
    def __init__(self, shapes: Shapes, shape: Shape, presentation: Presentation) -> None:
        self._shapes, self._shape, self._axes = shapes, shape, presentation.axes(shapes)
        self._envelopes = shapes.envelopes(self._axes)
        # The rows that have a geometry, and the least x, greatest x, least y and greatest y of each.
        self.drawn: Ints = np.flatnonzero(np.isfinite(self._envelopes[:, :4]).all(axis=1))
        self.boxes: Floats = self._envelopes[self.drawn, :4]

    def each(self, srs_id: int) -> Iterator[bytearray]:
        """For every row. sqlite3 binds a bytearray more quickly than bytes."""
        axes = 0 if self._shape is Shape.POINT else len(self._axes)
        header = np.frombuffer(_header(max(axes - 1, 0) << 1, srs_id), np.uint8)
        heads = np.hstack([np.tile(header, (len(self._envelopes), 1)), self._envelopes.view(np.uint8)[:, : 16 * axes]])
        empty = _header(_EMPTY, srs_id) + self._empty_wkb()
        return (blob or empty for blob in self._shapes.as_wkb(self._shape, self._axes, heads))

    def _empty_wkb(self) -> bytes:
        """What QGIS writes for a row with no geometry, whether or not the layer has Z."""
        body = struct.pack("<2d", math.nan, math.nan) if self._shape is Shape.POINT else bytes(4)
        return struct.pack("<BI", 1, replace(self._shapes, height=None).wkb_type(self._shape)) + body


def _header(flags: int, srs_id: int) -> bytearray:
    return bytearray(struct.pack("<2sBBi", b"GP", 0, flags | _LITTLE_ENDIAN, srs_id))
