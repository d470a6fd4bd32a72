"""The units that can be set against a file's own word. Models store an option's position: only ever append."""

from __future__ import annotations

from ...survey.language import later
from ...survey.options import Option


class TrueAngleUnit(Option):
    AS_STATED = later("As the file says")
    DEGREES = later("Decimal degrees")
    GON = later("Gon")
    PACKED = later("Packed degrees, minutes and seconds (D.MMSS)")
    MILS = later("Mils (6400 to the circle)")


class TrueDistanceUnit(Option):
    AS_STATED = later("As the file says")
    METRES = later("Metres")
    FEET = later("Feet")
    US_FEET = later("US survey feet")
