"""What a file holds besides its readings: the instrument's own results, in the order in which it wrote them."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple


class Origin(Enum):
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


class Mean(NamedTuple):
    place: Place
    name: str
    direction: float
    zenith: float
    slope_dist: float
    distance: float


class Reduced(NamedTuple):
    """The horizontal distance, and the height difference from mark to mark."""

    place: Place
    name: str
    distance: float
    dh: float


class RunningHeight(NamedTuple):
    place: Place
    name: str
    height: float
    starts_line: bool


class Orientation(NamedTuple):
    """The circle read `reading` on the backsight, whose azimuth the instrument took to be `azimuth`."""

    place: Place
    name: str
    reading: float
    azimuth: float


@dataclass
class Stored:
    positions: list[Position] = field(default_factory=list)
    means: list[Mean] = field(default_factory=list)
    reduced: list[Reduced] = field(default_factory=list)
    running_heights: list[RunningHeight] = field(default_factory=list)
    orientations: list[Orientation] = field(default_factory=list)
    # The line of each station that the file says was computed.
    resected: dict[str, int] = field(default_factory=dict)

    def row_inserted(self, index: int) -> None:
        """Keep the records pointing at their rows."""
        for records in (self.positions, self.means, self.reduced, self.running_heights):
            _shift(records, index)


def _shift(records: list, index: int) -> None:  # type: ignore[type-arg]
    for at in range(len(records) - 1, -1, -1):
        record = records[at]
        line, file, setup, row = record.place
        if row < index:
            return
        records[at] = type(record)(Place(line, file, setup, row + 1), *record[1:])
