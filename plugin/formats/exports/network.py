"""A network as another program is to get it: plain values in a Cartesian frame, each with its standard deviation."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ...survey.arrays import Floats
from ...survey.row_keys import row_label
from ...survey.survey import Points, Role
from ...survey.units import Units
from ...survey.value_columns import IN_RADIANS

# The row of a value that nobody measured.
MADE_UP = -1


class Value(NamedTuple):
    """In metres and radians. Points are indices, and `column` names the kind as the observations' columns do."""

    column: str
    station: int
    target: int
    back: int
    setup: int
    value: float
    sd: float
    hi: float
    ht: float
    # Of a levelled route; NaN where it is not known.
    length: float
    row: int

    @property
    def is_angular(self) -> bool:
        return self.column in IN_RADIANS

    @property
    def needs_heights(self) -> bool:
        """Whether the heights of instrument and target must be written with it."""
        return self.column in ("zenith", "slope_dist") and bool(self.hi or self.ht)

    @property
    def origin(self) -> str:
        return "made up" if self.row == MADE_UP else row_label(self.row)


class Baseline(NamedTuple):
    """A vector from mark to mark, in metres."""

    station: int
    target: int
    components: Floats
    covariance: Floats
    row: int

    @property
    def origin(self) -> str:
        return row_label(self.row)


@dataclass(frozen=True)
class PlainNetwork:
    # A role of NEW means that the point takes no part in the plane, or in height. Every other has coordinates.
    points: Points
    values: Sequence[Value]
    units: Units
    # Shaped (point, axis): east, north and height as adjusted.
    adjusted: Floats
    # Sentences for the head of the file.
    notes: Sequence[str] = ()
    # Whether datum points are needed to hold it.
    is_free: bool = False
    # Along east, north and height; and the same along X, Y and Z, or None if the grid has no place on the Earth.
    vectors: Sequence[Baseline] = ()
    geocentric: Sequence[Baseline] | None = None
    has_redundancy: bool = True

    @property
    def count(self) -> int:
        return len(self.values) + 3 * len(self.vectors)

    def taking_part(self) -> list[int]:
        return ((self.points.role != Role.NEW) | (self.points.role_h != Role.NEW)).nonzero()[0].tolist()

    def by_setup(self) -> list[list[Value]]:
        """The values but for height differences."""
        setups: dict[tuple[int, int], list[Value]] = {}
        for value in self.values:
            if value.column != "dh":
                setups.setdefault((value.station, value.setup), []).append(value)
        return list(setups.values())

    def of_columns(self, *columns: str) -> list[Value]:
        return [value for value in self.values if value.column in columns]
