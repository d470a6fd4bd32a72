"""The calls of parcels' boundaries as they are written, in metres and radians, with NaN for "not given"."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, fields

import numpy as np

from .arrays import Bools, Floats, Ints
from .options import DistanceUnit
from .table import Table
from .units import ARCSECOND

DIRECTIONS = ("azimuth", "radial", "tangent", "deflection")
LENGTHS = ("distance", "radius", "arc", "chord")
SQUARE_FEET_IN_ACRE = 43_560
HECTARE = 10_000.0


@dataclass(frozen=True)
class Elements:
    """Each is named as its column."""

    # Of a line, or of a curve's chord.
    azimuth: Floats
    # From a curve's start to its centre.
    radial: Floats
    # Along a curve at its start.
    tangent: Floats
    # From the direction in which the call before ends, right positive.
    deflection: Floats
    distance: Floats
    radius: Floats
    arc: Floats
    chord: Floats
    delta: Floats
    # 1 right, −1 left, 0 for a line.
    turn: Floats

    def take(self, indices: Ints) -> Elements:
        return Elements(*(getattr(self, each.name)[indices] for each in fields(self)))

    @property
    def follows(self) -> Bools:
        """Whether a call has its direction from the one before."""
        relative = (self.turn != 0) | ~np.isnan(self.deflection)
        return relative & np.isnan(self.azimuth) & np.isnan(self.radial) & np.isnan(self.tangent)


@dataclass(frozen=True)
class StatedArea:
    square_metres: float
    # Half of its last place.
    rounding: float
    words: str


@dataclass(frozen=True)
class Description:
    """A table of calls, with what a deed or a traverse file says beside them."""

    table: Table
    # For each row, the words that it was read from.
    words: Sequence[str] = ()
    # In a deed, a row that lacks values is a course that could not be read, and no fault of the input.
    is_deed: bool = False
    # By row index: the curves that are said to be tangent.
    said_tangent: Sequence[int] = ()
    # By parcel: the words of the courses that lead to its point of beginning.
    ties: dict[str, list[str]] = field(default_factory=dict)
    areas: dict[str, StatedArea] = field(default_factory=dict)
    # The x and y of the point of beginning.
    start: tuple[float, float] | None = None


@dataclass(frozen=True)
class Calls:
    names: list[str]
    # Parcel i has the calls from starts[i] up to starts[i + 1].
    starts: Ints
    parcel: Ints
    rows: Ints
    elements: Elements
    # The corner at which each call starts.
    corners: list[str]
    words: list[str]
    said_tangent: Bools
    unit: DistanceUnit
    gon: bool
    ties: dict[str, list[str]]
    areas: dict[str, StatedArea]

    @property
    def number(self) -> Ints:
        """Of each call in its parcel, from 1."""
        return np.arange(len(self.parcel)) - self.starts[self.parcel] + 1

    @property
    def following(self) -> Ints:
        """The next call round the parcel."""
        following = np.arange(1, len(self.parcel) + 1)
        following[self.starts[1:] - 1] = self.starts[:-1]
        return following

    def span(self, parcel: int) -> slice:
        return slice(int(self.starts[parcel]), int(self.starts[parcel + 1]))


def acre_in(unit: DistanceUnit) -> float:
    """Square metres in an acre of the job's own foot."""
    foot = unit if unit is DistanceUnit.US_FEET else DistanceUnit.FEET
    return SQUARE_FEET_IN_ACRE * foot.metres**2


def dms_text(radians: float) -> str:
    """To the second, as on a plat."""
    seconds = round(abs(radians) / ARCSECOND)
    return f"{seconds // 3600}°{seconds // 60 % 60:02d}′{seconds % 60:02d}″"


def bearing_text(azimuth: float) -> str:
    north, east = math.cos(azimuth), math.sin(azimuth)
    size = dms_text(math.atan2(abs(east), abs(north)))
    return f"{'N' if north > -1e-9 else 'S'} {size} {'E' if east > -1e-9 else 'W'}"
