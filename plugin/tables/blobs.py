"""Shapes as a GeoPackage holds them: well-known binary behind a header with the CRS and the envelope."""

from __future__ import annotations

import struct

import numpy as np

from ..survey.arrays import Floats
from .output import Presentation, Shapes
from .schema import Shape

_LITTLE_ENDIAN = 1


def blobs_of(
    shapes: Shapes, shape: Shape, presentation: Presentation, srs_id: int
) -> tuple[list[bytearray | None], Floats]:
    """Each row's blob, and its least x, greatest x, least y and greatest y.

    One with no place has NULL and NaN. QGIS would write an empty geometry, which GDAL's validator refuses.
    """
    axes = presentation.axes(shapes)
    envelopes, stored = shapes.envelopes(axes), 0 if shape is Shape.POINT else len(axes)
    flags = max(stored - 1, 0) << 1 | _LITTLE_ENDIAN
    header = np.frombuffer(struct.pack("<2sBBi", b"GP", 0, flags, srs_id), np.uint8)
    heads = np.hstack([np.tile(header, (len(envelopes), 1)), envelopes.view(np.uint8)[:, : 16 * stored]])
    return shapes.as_wkb(shape, axes, heads), envelopes[:, :4]
