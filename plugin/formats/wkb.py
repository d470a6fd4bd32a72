"""The vertices of well-known binary geometry, read and changed in place, so that arcs, parts and M values survive."""

from __future__ import annotations

import struct
from collections.abc import Sequence

import numpy as np

from ..survey.arrays import Floats, Ints

_POINT, _LINE, _POLYGON, _ARC, _TRIANGLE = 1, 2, 3, 8, 17
# The older way to mark Z, which QGIS keeps for its 25D types.
_Z_FLAG = 0x80000000
_HEADER, _COUNT, _NUMBER = 5, 4, 8


class Vertices:
    """Of little-endian geometries. An empty string stands for a feature with none."""

    def __init__(self, geometries: Sequence[bytes]) -> None:
        self._bounds = np.cumsum([0, *map(len, geometries)]).tolist()
        self._data = bytearray(b"".join(geometries) + bytes(_NUMBER))
        self.curved: set[int] = set()
        # Feature, offset of the first vertex, vertex count, bytes in a vertex, and whether it has Z.
        self._runs: list[tuple[int, int, int, int, bool]] = []
        for feature, (start, end) in enumerate(zip(self._bounds, self._bounds[1:])):
            # A collection is a header followed by its members, so no nesting need be followed.
            while start < end:
                start = self._read_member(feature, start)
        features, firsts, counts, sizes, has_z = np.array(self._runs, dtype=np.int64).reshape(-1, 5).T
        self.run: Ints = np.repeat(np.arange(len(counts)), counts)
        self.feature: Ints = features[self.run]
        in_run = np.arange(len(self.run)) - (np.cumsum(counts) - counts)[self.run]
        self._offsets = firsts[self.run] + in_run * sizes[self.run]
        self._has_z = has_z[self.run] == 1
        # The number that starts at each byte.
        self._numbers: Floats = np.ndarray((len(self._data) - _NUMBER + 1,), "<f8", self._data, strides=(1,))

    def coordinates(self) -> tuple[Floats, Floats, Floats]:
        x, y, z = (self._numbers[self._offsets + axis * _NUMBER] for axis in range(3))
        z[~self._has_z] = np.nan
        return x, y, z

    def move(self, x: Floats, y: Floats, z: Floats) -> None:
        """A coordinate given as NaN stays as it is."""
        for axis, values in enumerate((x, y, np.where(self._has_z, z, np.nan))):
            given = ~np.isnan(values)
            self._numbers[self._offsets[given] + axis * _NUMBER] = values[given]

    def geometries(self) -> list[bytes]:
        return [bytes(self._data[start:end]) for start, end in zip(self._bounds, self._bounds[1:])]

    def _read_member(self, feature: int, offset: int) -> int:
        """Note the runs of the geometry at `offset`, and return where the next header is."""
        code = self._whole_number(offset + 1)
        dimensions, kind = divmod(code & ~_Z_FLAG, 1000)
        has_z = bool(code & _Z_FLAG) or dimensions in (1, 3)
        size = _NUMBER * (2 + has_z + (dimensions >= 2))
        offset += _HEADER
        if kind == _POINT:
            self._runs.append((feature, offset, 1, size, has_z))
            return offset + size
        if kind == _ARC:
            self.curved.add(feature)
        runs = int(kind in (_LINE, _ARC))
        if not runs:
            runs = self._whole_number(offset) if kind in (_POLYGON, _TRIANGLE) else 0
            offset += _COUNT
        for _ in range(runs):
            count = self._whole_number(offset)
            self._runs.append((feature, offset + _COUNT, count, size, has_z))
            offset += _COUNT + count * size
        return offset

    def _whole_number(self, offset: int) -> int:
        return int(struct.unpack_from("<I", self._data, offset)[0])
