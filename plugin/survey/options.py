"""Choices about how input is read. Models store an option's position, so options are only ever appended."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum

from .language import later, tr


class Option(Enum):
    """One entry of a drop-down list; its value is its English title."""

    @property
    def title(self) -> str:
        return tr(self.value)


class AngleUnit(Option):
    NOT_STATED = later("Not stated (angles are written like 123-45-06)")
    DEGREES = later("Decimal degrees")
    GON = later("Gon")
    PACKED = later("Packed degrees, minutes and seconds (D.MMSS)")


class DistanceUnit(Option):
    METRES = later("Metres")
    FEET = later("Feet")
    US_FEET = later("US survey feet")

    @property
    def metres(self) -> float:
        return {"METRES": 1.0, "FEET": 0.3048, "US_FEET": 1200 / 3937}[self.name]

    @property
    def code(self) -> str:
        """As a dist_unit column holds it."""
        return {"METRES": "m", "FEET": "ft", "US_FEET": "usft"}[self.name]


class Axes(Option):
    DECIDE = later("Decide from the CRS's area of use")
    X_EAST = later("X is east")
    X_NORTH = later("X is north")


class DeviationUnit(Option):
    DECIDE = later("Decide from the numbers")
    MILLIMETRES = later("Millimetres")
    DISTANCE_UNIT = later("Distance unit")


class BookLengths(Option):
    DECIDE = later("Decide from the numbers")
    SETUPS = later("The length of each setup")
    RUNNING = later("A running distance")


class SheetLegs(Option):
    DECIDE = later("Decide from the numbers")
    LEAVING = later("To the next row")
    ARRIVING = later("From the row above")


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
