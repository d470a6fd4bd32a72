"""A straight course of a deed: its one bearing and its one length."""

from __future__ import annotations

import re

from .deed_context import (
    ARRIVAL,
    COMPASS,
    NO_CORNER,
    PASSING,
    TOTAL,
    UNREAD_UNIT,
    Doubt,
    bearing_degrees,
    compass_azimuth,
    in_context,
    whole_cell,
)
from .deed_values import values_in

# A point of the compass is also part of many names (Main Street West, Range 5 West, E. Smith), so it is a bearing only
# between words that cannot belong to one.
_CARDINAL = re.compile(
    r"(?:^\W{0,4}(?:(?:run(?:ning|s)?|continu(?:e|ing)|go(?:ing)?),? )?|\bdue |(?:[,:]|\bsaid \w{1,14}"
    r"|\b(?:\w{0,6}line|land|angles|boundary|wall|fence|side|edge|margin|of[ -]way|thereof|same"
    r"|run(?:ning)?|continuing|course|true)"
    r"|\bthe (?:road|street|lane|alley|highway|ditch)|\b(?:lot|block|section) \d{1,4})"
    r" (?=\w{4,5},? (?:a distance of )?\d))"
    r"(north|south|east|west|[nsew])\b\.?"
    r"(?=\W{0,4}(?:\d|(?:and )?(?:(?:an? (?:\w{1,10} )?)?distance|for|along|with|on|upon|to|in|at|from"
    r"|across|through|over|up|down"
    r"|by (?!north|south|east|west)|parallel|perpendicular|about|approximately|more|bounded|\w{2,12}ing)\b))"
)
# Before and after a point of the compass, these show it to be part of a bearing that was not understood.
_BEARING_BEGUN = re.compile(r"(?:north|south|east|west)(?:\W{0,2}\d*\W{0,2}| (?:by|and) )$")
_BEARING_GOES_ON = re.compile(
    r"\bdeg|\bmin(?:utes?)?\b|°|\d\W{0,2}(?:[ew]|east|west)\b"
    r"|(?<!the )\b(?:east|west)\W{1,3}(?:(?:for )?a distance of )?\d"
)
_ONWARD = re.compile(r"\b(?:continu\w+|further|additional|and|plus|then)\b[^;]{0,60}$")
_CONTINUES = re.compile(r"\b(?:continu\w+|f[au]rther|additional|another)\b")
_NOTHING_MORE = re.compile(r"\W{0,3}(?:more or less\W{0,3})?(?:$|to\b)|\.?;")
_FURTHER = re.compile(r"\.? (?:f[au]rther|more\b(?! or less))")
# As in "along a 20 foot drain": the size of something else.
_ARTICLE = re.compile(r"\b(?:an?|the|said|existing) $")
_OF_THE_CORNER = re.compile(r"\b(?:being|having|which|whose|is)\b(?!.{0,200}\b(?:continu|for a))")
# Before the bearing of a line that the course does not follow, or follows backwards.
_OTHER_LINE = re.compile(
    r"\b(?:(?:right angles?|perpendicular\w*) (?:to|with|from)|leaving|departing) [^,;]{0,80}"
    r"\b(?:bear\w+|runs|course) (?:of )?$|\b(?:revers(?:ing|e of)|opposite) [^,;]{0,40}$"
)
# Before figures and letters that only look like a bearing: Lot No 5 East, T 2 N 3 E.
_NUMBERED = re.compile(r"\b(?:lot|tract|highway|hwy|route|(?:t|twp|township)\.? ?\d{1,3})\.? ?$")
# Before a bearing that may begin a second course: up the creek to a stone and N 10° E.
_CORNER_REACHED = re.compile(r"\bto an? (?:[\w'-]{1,14} ){0,2}[\w'-]{1,14}(?:,|,? and) $")
_SETS_OUT = re.compile(
    rf"(?:^\W{{0,4}}(?:\w+ing |run )?(?:in an? )?|, )({COMPASS})erly(?=,| \d| along| direction| with)"
)


def read_line(text: str, arrival: int) -> dict[str, str]:
    """The cells of a call. `arrival` is where the words begin that describe the corner at its end."""
    course = text[:arrival]
    bearings = _bearings(text, arrival) or _cardinal(course)
    if len(bearings) != 1 or UNREAD_UNIT.search(course):
        raise Doubt
    bearing = bearings.pop()
    # A line may be named by its bearing, and then followed the other way.
    heading = _SETS_OUT.search(course)
    if heading and 100 < (compass_azimuth(heading[1]) - bearing_degrees(bearing)) % 360 < 260:
        raise Doubt
    return {"azimuth": bearing, "distance": _length(text, arrival)}


def _bearings(text: str, arrival: int) -> set[str]:
    bearings = set()
    for value, before, _ in in_context(text[:arrival]):
        if value.kind == "length":
            continue
        is_name = _NUMBERED.search(before) and not re.search("°|deg|d\\b", text[value.start : value.end])
        is_second = arrival < len(text) and _CORNER_REACHED.search(before) and _follows_corner(before)
        if value.kind == "angle" or is_name or is_second or _OTHER_LINE.search(before):
            raise Doubt
        bearings.add(whole_cell(value, before))
    return bearings


def _cardinal(course: str) -> set[str]:
    """The bearing of a course that runs due north, east, south or west; empty if it does not."""
    cardinal = _CARDINAL.search(course)
    if not cardinal:
        return set()
    rest = course[cardinal.end() :]
    figure = re.match(r"\W{0,3}?(?=\.?\d)", rest)
    # North 45°… with a damaged end is not due north.
    is_damaged = figure and not any(value.start == figure.end() for value in values_in(rest))
    if is_damaged or _BEARING_BEGUN.search(course[: cardinal.start(1)]) or _BEARING_GOES_ON.search(rest):
        return set()
    side = cardinal[1][0].upper()
    return {f"{side} 0°00′00″ E" if side in "NS" else f"N 90°00′00″ {side}"}


def _length(text: str, arrival: int) -> str:
    """The total, if one is given. Otherwise the only length that is not to something passed on the way."""
    lengths, totals, passed, is_tie = [], [], False, False
    for value, before, after in in_context(text):
        at_corner = value.start > arrival
        goes_on = _ONWARD.search(before) or _FURTHER.match(after)
        if value.kind != "length":
            is_tie = is_tie or (at_corner and value.kind == "bearing")
        elif TOTAL.search(before[-70:] + after[:9]):
            if at_corner and _OF_THE_CORNER.search(before):
                raise Doubt
            totals.append(whole_cell(value, before))
        elif at_corner:
            lengths += [""] if goes_on and not is_tie else []
        elif _ARTICLE.search(before):
            continue
        elif before.endswith("at ") or (not passed and PASSING.search(before) and not _ends_course(before, after)):
            passed = True
        elif _follows_corner(before) and (_OF_THE_CORNER.search(before) or not _NOTHING_MORE.match(after)):
            # The size or the place of the corner, as in "to a creek 10 feet across".
            continue
        elif passed and (_FURTHER.match(after) or _CONTINUES.search(before)):
            # It may count from the start, or from what was passed.
            lengths.append("")
        else:
            lengths.append(whole_cell(value, before))
    lengths = totals or lengths
    if len(lengths) != 1 or not lengths[0]:
        raise Doubt
    return lengths[0]


def _follows_corner(before: str) -> bool:
    return any(not NO_CORNER.search(before[: found.start()]) for found in re.finditer(r"\bto (?:an?|the) ", before))


def _ends_course(before: str, after: str) -> bool:
    """As in "crossing the creek, 100 feet to a pin"."""
    return bool(re.search(r", (?:(?:for )?a distance of )?$", before) and ARRIVAL.match(after.lstrip(" ,.")))
