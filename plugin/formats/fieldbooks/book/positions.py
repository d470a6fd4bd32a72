"""The coordinates that a file's records give, in their order. They are packed, since a large file has very many."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from enum import IntEnum, auto
from struct import Struct
from typing import Any, NamedTuple

import numpy as np

_PACKING = Struct("=qqqdddq")
_COLUMNS = np.dtype(list(zip(("line", "setup", "row", "east", "north", "height", "origin"), _PACKING.format[1:])))


class Origin(IntEnum):
    """What a record says of where its coordinates came from."""

    KEYED = auto()
    COMPUTED = auto()
    NOT_SAID = auto()
    # Of a target, and not a record of the point itself.
    RESULT = auto()


class Place(NamedTuple):
    """Where in the file a record stands. `row` is the index of the last row before it, or -1."""

    line: int
    file: str
    setup: int
    row: int


class Position(NamedTuple):
    place: Place
    name: str
    east: float
    north: float
    height: float
    origin: Origin


class Positions(Sequence[Position]):
    def __init__(self) -> None:
        self.names: list[str] = []
        self._files: list[str] = []
        self._numbers = bytearray()

    def __len__(self) -> int:
        return len(self.names)

    def __getitem__(self, index: Any) -> Any:
        """One position; slices are not needed."""
        name, file = self.names[index], self._files[index]
        line, setup, row, east, north, height, origin = _PACKING.unpack_from(self._numbers, index * _PACKING.size)
        return Position(Place(line, file, setup, row), name, east, north, height, Origin(origin))

    def add(self, place: Place, name: str, east: float, north: float, height: float, origin: Origin) -> None:
        line, file, setup, row = place
        self.names.append(name)
        self._files.append(file)
        self._numbers += _PACKING.pack(line, setup, row, east, north, height, origin)

    def column(self, name: str) -> Any:
        """A number of every position, or of its place, as an array."""
        return np.frombuffer(self._numbers, _COLUMNS)[name].copy()

    def rename(self, names: Mapping[str, str]) -> None:
        self.names = [names.get(name, name) for name in self.names]

    def row_inserted(self, index: int) -> None:
        """Keep the positions pointing at their rows."""
        for at in range(len(self._numbers) - _PACKING.size, -1, -_PACKING.size):
            line, setup, row, *values = _PACKING.unpack_from(self._numbers, at)
            if row < index:
                return
            _PACKING.pack_into(self._numbers, at, line, setup, row + 1, *values)
