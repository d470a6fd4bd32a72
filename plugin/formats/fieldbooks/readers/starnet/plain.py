"""A quick way through the lines that make up most of a large job: DM, M and SS in D-M-S or gon, with no mark.

It takes only what can be neither damaged nor impossible, and gives the same rows as `records`.
"""

from __future__ import annotations

import math
import re

from .....survey.angles import TURN
from .....survey.units import DEGREE, GON
from ...book.field_book import FieldBook, Row
from ...book.values import NOT_GIVEN
from .options import InlineOptions

_NAME = r"([A-Za-z0-9_.]{1,40})"
_NUMBER = r"([0-9]{1,6}(?:\.[0-9]{0,12})?)"
_DMS = r"(3[0-5][0-9]|[0-2]?[0-9]{1,2})-([0-5]?[0-9])-([0-5]?[0-9](?:\.[0-9]{0,12})?)"
_ANGLE = rf"(?:{_DMS}|([0-3]?[0-9]{{1,2}}\.[0-9]{{1,12}}))"
_GAP = r"[ \t]+"
_START = rf"(?:DM{_GAP}|(M|SS){_GAP}{_NAME}-{_NAME}-){_NAME}{_GAP}{_ANGLE}{_GAP}{_NUMBER}"
_END = r"(?:[ \t]+'([^#]*)|[ \t]*)(?:#.*)?"
# The two have the same groups; those that a plane line lacks stay empty.
_SPATIAL = re.compile(
    rf"{_START}{_GAP}{_ANGLE}(?:{_GAP}{_NUMBER}{_GAP}{_NUMBER}{_GAP}{_NUMBER})?(?:{_GAP}{_NUMBER}/{_NUMBER})?{_END}"
)
_PLANE = re.compile(rf"{_START}()()()()(?:{_GAP}{_NUMBER}{_GAP}{_NUMBER})?()()(){_END}")


def plain_row(line: str, set_station: str, book: FieldBook, options: InlineOptions) -> Row | None:
    """None for a line of any other kind, and while a unit or order is still to be assumed."""
    now, values = options.now, book.values
    match = (_SPATIAL if now.spatial else _PLANE).fullmatch(line)
    if not match or not now.reading or now.levelled or options.kind == "LEV" or values.angle_unit is None:
        return None
    if now.spatial and (now.delta or options.kind == "2D"):
        return None
    groups = match.groups()
    code, station, back, target = groups[:4]
    sd_angle, sd_dist, sd_zenith, hi, ht, description = groups[13:]
    if not code:
        station, back = set_station, ""
    elif now.station_first is None or now.separator != "-":
        return None
    elif not now.station_first:
        station, back = back, station
    length, errors = float(groups[8]), [float(text) for text in (sd_angle, sd_dist, sd_zenith) if text]
    if not station or target in (station, back) or station == back or not length or 0 in errors:
        return None
    in_gon = values.settled_angle_unit() == GON
    if (groups[7] or groups[12]) and not in_gon:
        return None
    unit, reading = options.length("1"), _angle(*groups[4:8])
    zenith = _angle(*groups[9:13]) if now.spatial else NOT_GIVEN
    if zenith > math.pi and options.project:
        zenith, reading = TURN - zenith, reading if code else (reading + math.pi) % TURN
    return Row(
        station,
        target,
        book.setup,
        book.remarks.line,
        float(hi) * unit if hi else NOT_GIVEN,
        float(ht) * unit if ht else NOT_GIVEN,
        NOT_GIVEN if code else reading,
        zenith,
        length * unit if now.spatial else NOT_GIVEN,
        NOT_GIVEN if now.spatial else length * unit,
        angle=reading if code else NOT_GIVEN,
        sd_angle=errors[0] * options.angle_error if errors else NOT_GIVEN,
        sd_dist=errors[1] * unit if errors else NOT_GIVEN,
        sd_zenith=errors[2] * options.angle_error if sd_zenith else NOT_GIVEN,
        back_id=back,
        code=description.strip(" \t'\"") if description else "",
        side_shot=code == "SS",
        src_file=book.remarks.file,
    )


def _angle(degrees: str, minutes: str, seconds: str, gon: str) -> float:
    return float(gon) * GON if gon else (float(degrees) + float(minutes) / 60 + float(seconds) / 3600) * DEGREE
