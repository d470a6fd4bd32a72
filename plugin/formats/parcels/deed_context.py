"""What the words around a value in a deed say of it, alike for lines and curves."""

from __future__ import annotations

import re
from collections.abc import Iterator

from ...survey.angles import parse_angle
from ...survey.options import AngleUnit
from ...survey.units import DEGREE
from .deed_values import Value, values_in

COMPASS = r"(?:north|south)(?:[ -]?(?:east|west))?|east|west"
_AZIMUTHS = {"n": 0, "ne": 45, "e": 90, "se": 135, "s": 180, "sw": 225, "w": 270, "nw": 315}
# Where a course arrives: what follows describes the corner.
ARRIVAL = re.compile(
    r"(?<!so as )\bto\b(?! (?:the )?(?:left|right|l|r)\b(?![ -]of))"
    rf"(?! the (?:{COMPASS})(?:erly)?(?:[,;(]| (?:having|with|and)))"
)
# Before a "to" that leads to no corner.
NO_CORNER = re.compile(
    r"(?:ed|belonging|leading|according|subject|parallel|perpendicular|adjacent|next|angles?|(?<!the )tangent) $"
)
_WIDTH = re.compile(
    r"\.?\)?[ -]?(?:wide|in width|width|right[ -]of|r/?o?/?w\b|strip|easement|road|street|alley|lane|public|private"
    r"|utility|offset|(?:high|tall|deep|long|thick|square)\b|in (?:diameter|breadth|height|depth|circumference))"
)
_OFFSET = re.compile(
    rf"\.?,? (?:(?:{COMPASS})(?:erly)?|left|right|distant|perpendicular\w*) ?(?:of|from|there)|\.? from"
    r"|\.? (?:beyond|short of|past|above|below|therefrom|thereof|distant(?! to)"
    r"|(?:left|right|lt|rt)\b(?![ -]of-| along))\b"
    r"|\.?,? (?:as |when )?(?:measured )?(?:at (?:a )?right angles?|perpendicularly|radially),? (?:from|there)"
    r"|\.? of (?:said )?(?:lots?|block|tract|parcel|section)\b"
)
# The words before a length that is the size of something else, or an offset.
_OTHER_MEASURE = re.compile(
    r"\b(?:width|breadth|height|depth|diameter|elevation|offset|ordinate|external(?: distance| secant)?|distant)"
    r"(?: of| is| thereon|:| ?=)? ?$"
)
PASSING = re.compile(r"\b(?:pass(?:ing|ed)?|crossing)\b(?! through an? (?:central|angle))|\bat (?:a distance of )?$")
TOTAL = re.compile(r"\b(?:in all|total|overall|for a full)\b")
# A figure just before another may be its first digits, cut off by a scanner or a line's end.
_BROKEN = re.compile(
    r"(?:(?:^|[,;°'\"]|\b(?:of|east|west|e|w)\b\.?) ?\d{1,4}[., ]{1,2}|[^\s=:(,;&'\"ewth.-]|\d[a-z]-?"
    r"|\d\.\d{1,4} )$"
)
# Or it may be the whole of which this is a fraction or the rest: 110 and 2-100 feet, 14 chaines 5 links.
_JOINED = re.compile(
    r"\d(?: ?- ?| and | or | ?\()$|(?:^|\b(?:of|east|west))\W{0,2}\d+ [a-z]+\W{0,2} $"
    r"|\b(?:twice|times|(?:half|thirds?|quarters?) of) $|\b(?:chains?|rods|poles|feet),? (?:and )?$"
)
UNREAD_UNIT = re.compile(
    r"\d ?(?:varas?|vrs?|arpents?|paces|steps|in\.)\b|\b(?:meander\w*|azimuth)\b"
    r"|\bdeflect\w+\b(?! to the (?:left|right),? an arc\b)"
)


class Doubt(Exception):
    """The words allow more than one reading, or none."""


def in_context(text: str) -> Iterator[tuple[Value, str, str]]:
    """Each value but widths and offsets, with the words since the value before it, and those after it."""
    at = 0
    for value in values_in(text):
        before, after, at = text[at : value.start], text[value.end : value.end + 40], value.end
        if value.kind != "length" or not (
            _WIDTH.match(after) or _OFFSET.match(after) or _OTHER_MEASURE.search(before[-30:])
        ):
            yield value, before, after


def whole_cell(value: Value, before: str) -> str:
    """Raises Doubt if the value is impossible, or may be only a part of what was written."""
    is_part = _BROKEN.search(before[-20:]) or _JOINED.search(before[-20:])
    if not value.cell or (is_part and value.kind != "bearing"):
        raise Doubt
    return value.cell


def bearing_degrees(bearing: str) -> float:
    """In degrees, for comparing with a point of the compass."""
    return parse_angle(bearing, AngleUnit.DEGREES)[0] / DEGREE


def compass_azimuth(word: str) -> float:
    return _AZIMUTHS["".join(part[0] for part in re.findall("north|south|east|west", word))]
