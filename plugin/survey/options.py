"""Choices about how input is read. Models store an option's position, so options are only ever appended."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum
from typing import TYPE_CHECKING

from .language import tr, tr_noop

if TYPE_CHECKING:
    from .geoid import Geoid


class Option(Enum):
    """One entry of a drop-down list; its value is its English title."""

    @property
    def title(self) -> str:
        return tr(self.value)


class AngleUnit(Option):
    NOT_STATED = tr_noop("Not stated (angles are written like 123-45-06)")
    DEGREES = tr_noop("Decimal degrees")
    GON = tr_noop("Gon")
    PACKED = tr_noop("Packed degrees, minutes and seconds (D.MMSS)")


class DistanceUnit(Option):
    METRES = tr_noop("Metres")
    FEET = tr_noop("Feet")
    US_FEET = tr_noop("US survey feet")

    @property
    def metres(self) -> float:
        return {"METRES": 1.0, "FEET": 0.3048, "US_FEET": 1200 / 3937}[self.name]

    @property
    def code(self) -> str:
        """As a dist_unit column holds it."""
        return {"METRES": "m", "FEET": "ft", "US_FEET": "usft"}[self.name]


class Axes(Option):
    DECIDE = tr_noop("Decide from the CRS's area of use")
    X_EAST = tr_noop("X is east")
    X_NORTH = tr_noop("X is north")


class DeviationUnit(Option):
    DECIDE = tr_noop("Decide from the numbers")
    MILLIMETRES = tr_noop("Millimetres")
    DISTANCE_UNIT = tr_noop("Distance unit")


class BookLengths(Option):
    DECIDE = tr_noop("Decide from the numbers")
    SETUPS = tr_noop("The length of each setup")
    RUNNING = tr_noop("A running distance")


class SheetLegs(Option):
    DECIDE = tr_noop("Decide from the numbers")
    LEAVING = tr_noop("To the next row")
    ARRIVING = tr_noop("From the row above")


class GnssResults(Option):
    POSITIONS = tr_noop("The positions that the receiver computed")
    VECTORS = tr_noop("Its vectors")


@dataclass(frozen=True)
class Reading:
    """How to read the tables of one run."""

    angle_unit: AngleUnit = AngleUnit.NOT_STATED
    distance_unit: DistanceUnit = DistanceUnit.METRES
    axes: Axes = Axes.DECIDE
    snap: float = 0.5
    exclude: str = ""
    # WKT of the CRS that all geometry and coordinates are in; empty for a local plane.
    crs: str = ""
    # The measurements already lie in the plane of the coordinates.
    in_plane: bool = False
    # Input name, then column, to the field that the user named for it.
    fields: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    same_points: str = ""
    deviation_unit: DeviationUnit = DeviationUnit.DECIDE
    book_lengths: BookLengths = BookLengths.DECIDE
    sheet_legs: SheetLegs = SheetLegs.DECIDE
    # The input that the points of an instrument's file add to.
    stored_as: str = "CONTROL"
    roles: str = ""
    # The run uses GNSS vectors, correlations between rows, and values that the classical methods do not know.
    takes_every_kind: bool = True
    # The run tests each row of a repeated control point, so rows that contradict each other need not be refused.
    tests_control: bool = True
    # What is taken from an instrument's file that has both.
    gnss: GnssResults = GnssResults.POSITIONS
    # None in a job that takes no geoid, and so no heights above the ellipsoid.
    geoid: Geoid | None = None
