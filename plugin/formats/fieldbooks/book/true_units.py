"""The units that can be set against a file's own word. Models store an option's position: only ever append."""

from __future__ import annotations

from ....survey.language import tr_noop
from ....survey.options import Option


class TrueAngleUnit(Option):
    AS_STATED = tr_noop("As the file says")
    DEGREES = tr_noop("Decimal degrees")
    GON = tr_noop("Gon")
    PACKED = tr_noop("Packed degrees, minutes and seconds (D.MMSS)")
    MILS = tr_noop("Mils (6400 to the circle)")


class TrueDistanceUnit(Option):
    AS_STATED = tr_noop("As the file says")
    METRES = tr_noop("Metres")
    FEET = tr_noop("Feet")
    US_FEET = tr_noop("US survey feet")


class CodeHeightUnit(Option):
    """Of word 43 in a GSI code block."""

    FROM_NUMBERS = tr_noop("Tell from the file's content")
    MILLIMETRES = "0.001 m"
    TENTHS_OF_MILLIMETRE = "0.0001 m"
    CENTIMETRES = "0.01 m"
    THOUSANDTHS_OF_FOOT = "0.001 ft"
    TEN_THOUSANDTHS_OF_FOOT = "0.0001 ft"
    HUNDREDTHS_OF_FOOT = "0.01 ft"
