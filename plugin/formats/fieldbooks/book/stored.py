"""What a file holds besides its readings: the instrument's own results, in the order in which it wrote them."""

from __future__ import annotations

from bisect import bisect_right
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from .positions import Origin, Place, Positions
from .rows import Row
from .values import given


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
    positions: Positions = field(default_factory=Positions)
    means: list[Mean] = field(default_factory=list)
    reduced: list[Reduced] = field(default_factory=list)
    running_heights: list[RunningHeight] = field(default_factory=list)
    orientations: list[Orientation] = field(default_factory=list)
    # The file says that nothing but the book's `grid_scale` lies between its distances and its coordinates.
    scale_is_exact: bool = False
    # The line of each station that the file says was computed.
    resected: dict[str, int] = field(default_factory=dict)
    # The coordinates, as north + i·east, that were given for points and found to be dummies.
    not_known: dict[str, complex] = field(default_factory=dict)
    # The lines of the records that give the current station's coordinates.
    station_lines: set[int] = field(default_factory=set)
    # The line of each keyed azimuth, by its setup and backsight; and the lines of those with no backsight.
    keyed_azimuths: dict[tuple[int, str], int] = field(default_factory=dict)
    unnamed_azimuths: list[int] = field(default_factory=list)
    # The setups of an instrument's readings, and the lines whose `dh` was computed with the heights of that time.
    sighted_setups: set[int] = field(default_factory=set)
    rise_lines: set[int] = field(default_factory=set)
    # The rows that got their instrument or target height from a later record.
    late_heights: list[int] = field(default_factory=list)

    def rename(self, names: dict[str, str]) -> None:
        if names:
            self.positions.rename(names)
            self.means = [_renamed(record, names) for record in self.means]
            self.reduced = [_renamed(record, names) for record in self.reduced]
            self.running_heights = [_renamed(record, names) for record in self.running_heights]
            self.orientations = [_renamed(record, names) for record in self.orientations]
            keyed = self.keyed_azimuths.items()
            self.keyed_azimuths = {(setup, names.get(name, name)): line for (setup, name), line in keyed}
            self.resected = {names.get(name, name): line for name, line in self.resected.items()}

    def rename_results(self, rows: list[Row], names: dict[int, str]) -> None:
        """`names` are the new targets of some rows. A result is of the last shot before it, or else of the first."""
        shots: dict[str, list[int]] = {rows[index].to_id: [] for index in names}
        for index, row in enumerate(rows):
            if row.to_id in shots and (given(row.slope_dist) or given(row.distance) or index in names):
                shots[row.to_id].append(index)

        def name_of(record: Any) -> str:
            indices = shots.get(record.name, [-1])
            return names.get(indices[max(bisect_right(indices, record.place.row) - 1, 0)], record.name)

        self.means = [record._replace(name=name_of(record)) for record in self.means]
        self.reduced = [record._replace(name=name_of(record)) for record in self.reduced]
        for at, name in enumerate(self.positions.names):
            if name in shots and self.positions[at].origin is Origin.RESULT:
                self.positions.names[at] = name_of(self.positions[at])

    def row_inserted(self, index: int) -> None:
        """Keep the records pointing at their rows."""
        self.positions.row_inserted(index)
        for records in (self.means, self.reduced, self.running_heights):
            _shift(records, index)


def _renamed(record: Any, names: dict[str, str]) -> Any:
    return record._replace(name=names[record.name]) if record.name in names else record


def _shift(records: list[Any], index: int) -> None:
    for at in range(len(records) - 1, -1, -1):
        record = records[at]
        line, file, setup, row = record.place
        if row < index:
            return
        records[at] = type(record)(Place(line, file, setup, row + 1), *record[1:])
