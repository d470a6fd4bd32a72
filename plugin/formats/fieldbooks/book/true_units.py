"""The units that can be set against a file's own word. Models store an option's position: only ever append."""

from __future__ import annotations

from ....survey.language import later
from ....survey.options import Option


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


class CodeHeightUnit(Option):
    """Of word 43 in a GSI code block."""

    FROM_NUMBERS = later("Tell from the file's content")
    MILLIMETRES = "0.001 m"
    TENTHS_OF_MILLIMETRE = "0.0001 m"
    CENTIMETRES = "0.01 m"
    THOUSANDTHS_OF_FOOT = "0.001 ft"
    TEN_THOUSANDTHS_OF_FOOT = "0.0001 ft"
    HUNDREDTHS_OF_FOOT = "0.01 ft"
