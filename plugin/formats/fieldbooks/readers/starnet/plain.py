"""A quick way through the lines that make up most of a large job: DM, M and SS with no standard error or mark.

It takes only what can be neither damaged nor impossible, and gives the same rows as `records`.
"""

from __future__ import annotations

import math
import re

from .....survey.angles import TURN
from .....survey.units import DEGREE
from ...book.field_book import FieldBook, Row
from ...book.values import NOT_GIVEN
from .options import InlineOptions

_NAME = r"([A-Za-z0-9_.]{1,40})"
_ANGLE = r"(3[0-5][0-9]|[0-2]?[0-9]{1,2})-([0-5]?[0-9])-([0-5]?[0-9](?:\.[0-9]{0,12})?)"
_LENGTH = r"([0-9]{1,6}(?:\.[0-9]{0,12})?)"
_LINE = re.compile(
    rf"(?:DM[ \t]+|(M|SS)[ \t]+{_NAME}-{_NAME}-){_NAME}[ \t]+{_ANGLE}[ \t]+{_LENGTH}"
    rf"(?:[ \t]+{_ANGLE}(?:[ \t]+{_LENGTH}/{_LENGTH})?)?(?:[ \t]+'([^#]*)|[ \t]*)(?:#.*)?"
)


def plain_row(line: str, set_station: str, book: FieldBook, options: InlineOptions) -> Row | None:
    """None for a line of any other kind, and while a unit or order is still to be assumed."""
    match, now, values = _LINE.fullmatch(line), options.now, book.values
    if not match or not now.reading or now.levelled or options.kind == "LEV" or values.angle_unit is None:
        return None
    code, station, back, target, degrees, minutes, seconds, length, *vertical, hi, ht, description = match.groups()
    fits = (now.spatial and not now.delta and options.kind != "2D") if vertical[0] else not now.spatial
    if not code:
        station, back = set_station, ""
    elif now.station_first is None or now.separator != "-":
        return None
    elif not now.station_first:
        station, back = back, station
    if not fits or not station or target in (station, back) or station == back or not float(length):
        return None
    values.settled_angle_unit()
    unit = options.length("1")
    reading = (float(degrees) + float(minutes) / 60 + float(seconds) / 3600) * DEGREE
    zenith = slope = distance = NOT_GIVEN
    if vertical[0]:
        zenith = (float(vertical[0]) + float(vertical[1]) / 60 + float(vertical[2]) / 3600) * DEGREE
        slope = float(length) * unit
        if zenith > math.pi and options.project:
            zenith, reading = TURN - zenith, reading if code else (reading + math.pi) % TURN
    else:
        distance = float(length) * unit
    return Row(
        station,
        target,
        book.setup,
        book.remarks.line,
        float(hi) * unit if hi else NOT_GIVEN,
        float(ht) * unit if ht else NOT_GIVEN,
        NOT_GIVEN if code else reading,
        zenith,
        slope,
        distance,
        angle=reading if code else NOT_GIVEN,
        back_id=back,
        code=description.strip(" \t'\"") if description else "",
        side_shot=code == "SS",
        src_file=book.remarks.file,
    )
