"""One course of a deed. Each bearing, angle and length in it must find its role, or the course is not read."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from ...survey.angles import parse_angle
from ...survey.units import DEGREE
from .deed_values import Value, values_in

_COMPASS = r"(?:north|south)(?:[ -]?(?:east|west))?|east|west"
_AZIMUTHS = {"n": 0, "ne": 45, "e": 90, "se": 135, "s": 180, "sw": 225, "w": 270, "nw": 315}
# Where a course arrives: what follows describes the corner.
ARRIVAL = re.compile(
    rf"\bto\b(?! (?:the )?(?:left|right|l|r)\b(?![ -]of))(?! the (?:{_COMPASS})(?:erly)?(?:[,;(]| (?:having|with|and)))"
)
# Words that make a bearing and a length the tie to something else.
ASIDE = re.compile(
    r"\b(?:bears?|bearing|from|fr|whence|which|being|lies|lying|located|distant|witness\w*|reference\w*|is|said|"
    r"radi\w+|chord|cent(?:er|re)|record\w*|deed|plat|called)\b"
)
_NEXT_CURVE = re.compile(
    r"\b(?:(?:beginning|start|point|terminus|p\.? ?[cr]\.?(?: ?c\.?)?) (?:of|on|in|for) |(?:on|in|to|of|with) (?=an? ))"
    r"(?:the arc of )?(?:an? |the )?(?:(?!said|tangency|end)[\w.'-]{1,14},? ){0,4}?(?:curve|curvature|cusp)\b"
)
_BEGUN = re.compile(r"(?:beginning|start|p\.? ?c\.?) of|point of curv")
_NO_CURVE = re.compile(
    r"\b(?:(?:tangent|radial)(?:ly)? (?:to|with|from)|leaving|departing|end of) (?:[\w-]{1,12} ){0,4}?(?:curve|arc)\b"
)
_CURVE = re.compile(r"\b(?:curv\w+|arc|radius|chord|concave)\b")
_TURN = re.compile(
    r"\b(?:to (?:the )?|curv(?:e|ing) )(left|right|l|r)\b(?![ -]of)|\b(left|right)(?:[ -]hand)? curve"
    r"|\b(counter[ -]?|anti[ -]?)?clockwise"
)
_CONCAVE = re.compile(rf"\bconcaved? (?:to(?:wards?)? )?(?:the )?({_COMPASS})")
_HEADING = re.compile(rf"\b({_COMPASS})(?:erly|wardly)\b(?! (?:line|right|side|boundary|edge|margin))")
_NOT_TANGENT = re.compile(r"\bno[nt][ -]{0,2}tangen|\bcusp\b")
_TANGENT = re.compile(r"\btangent(?:ial)? (?:circular )?curve|\b(?:compound|reversed?) curv|point of curvature")
_CARDINAL = re.compile(
    r"(?:^\W{0,4}(?:(?:run(?:ning)?|continu(?:e|ing)|go(?:ing)?),? )?|\bdue |(?<!the) (?=\w{4,5},? \d))"
    r"(north|south|east|west|[nsew])\b"
    r"(?![ -]{0,2}(?:and |by |of |(?:north|south|east|west)|line|side|[nsew]\b))\.?"
)
# Before and after a point of the compass, these show it to be part of a bearing that was not understood.
_BEARING_BEGUN = re.compile(r"(?:north|south|east|west)(?:\W{0,2}\d*\W{0,2}| (?:by|and) )$")
_BEARING_GOES_ON = re.compile(
    r"\bdeg|\bmin(?:utes?)?\b|°|\d\W{0,2}(?:[ew]|east|west)\b"
    r"|(?<!the )\b(?:east|west)\W{1,3}(?:(?:for )?a distance of )?\d"
)
_BRACKETS = re.compile(r"\((?:[^()]|\([^()]{0,60}\)){0,400}\)")
_ONLY_NUMBER = re.compile(r"\([\d.,/ ]{1,16}\)")
_CURVE_DATA = re.compile(
    r"chord|radi|delta|central|arc\b|\b(?:ch|chd|lc|cb)\b|\b[rl] ?=|cent(?:er|re) (?:of \w+ (?:curve )?)?(?:bears|lies)"
    r"|^\((?:tangent )?bearing [ns]"
)
_SUBJECT = re.compile(
    r"(?P<chord>\b(?:chord|ch|cb|lc|chd)\b)|(?P<radial>\bradial\b|\b(?:radius|cent(?:er|re))"
    r"(?: point| of (?:which|said))"
    r"|\bcent(?:er|re) (?:bears|lies))|(?P<radius>\b(?:radius|rad)\b|\br ?[=:])|(?P<arc>\barc\b|\b[la] ?[=:]"
    r"|\b(?:along|with|on) (?:said|the|this) curve|\bcurve (?:length|distance))"
    r"|(?P<delta>\b(?:central|delta|included|interior)\b|[δΔ∆]|\bd ?=|through an angle)"
    r"|(?P<tangent>(?<!non-)(?<!non )\btangent\b(?! curve))"
)
_OUTWARDS = re.compile(
    r"\bradial (?:line |bearing )?(?:of said curve )?to (?:said|which|this) (?:point|beginning|terminus)"
    r"|\bto which (?:point|beginning)(?: of curve)? a radial"
)
_FROM_CENTRE = re.compile(r"\bfrom (?:the|(?:(?:said|its|curve's) ){0,2}(?:cent(?:er|re)|radius))\b")
_WIDTH = re.compile(
    r"\.?\)?[ -]?(?:wide|in width|width|right[ -]of|r/?o?/?w\b|strip|easement|road|street|alley|lane|public|private"
    r"|utility|offset)"
)
_OFFSET = re.compile(
    rf"\.?,? (?:(?:{_COMPASS})(?:erly)?|left|right|distant|perpendicular\w*) ?(?:of|from|there)|\.? from"
    r"|\.? (?:beyond|short of|past|above|below)\b"
)
_PASSING = re.compile(r"\b(?:pass(?:ing|ed)?|crossing)\b(?! through an? (?:central|angle))|\bat (?:a distance of )?$")
_TOTAL = re.compile(r"\b(?:in all|total|overall|for a full)\b")
_ONWARD = re.compile(r"\b(?:continu\w+|further|additional|and|plus|then)\b[^;]{0,60}$")
# A figure just before another may be its first digits, cut off by a scanner or a line's end.
_BROKEN = re.compile(
    r"(?:(?:^|[,;°'\"]|\b(?:of|east|west|e|w)\b\.?) ?\d{1,4}[., ]{1,2}|[^\s=:(,;&'\"ewth.-]|\d[a-z]-?)$"
)
# Or it may be the whole of which this is a fraction or the rest: 110 and 2-100 feet, 14 chaines 5 links.
_JOINED = re.compile(r"\d(?: ?- ?| and | or | ?\()$|(?:^|\b(?:of|east|west))\W{0,2}\d+ [a-z]+\W{0,2} $")
_UNREAD_UNIT = re.compile(r"\d ?(?:varas?|vrs?|arpents?|paces|steps|in\.)\b|\b(?:deflect\w+|meander\w*|azimuth)\b")
# As in "along a 20 foot drain": the size of something else.
_ARTICLE = re.compile(r"\b(?:an?|the|said|existing) $")
_OF_THE_CORNER = re.compile(r"\b(?:being|having|which|whose|is)\b(?!.{0,200}\b(?:continu|for a))")
_SQUARE_TO = re.compile(
    r"\b(?:right angles?|perpendicular\w*) (?:to|with|from) [^,;]{0,80}\b(?:bear\w+|runs) (?:of )?$"
)
_SETS_OUT = re.compile(
    rf"(?:^\W{{0,4}}(?:\w+ing |run )?(?:in an? )?|, )({_COMPASS})erly(?=,| \d| along| direction| with)"
)


class _Doubt(Exception):
    """The words allow more than one reading, or none."""


@dataclass(frozen=True)
class Course:
    # By column; empty if it was not read.
    cells: dict[str, str] = field(default_factory=dict)
    said_tangent: bool = False
    # The words at its end that begin to describe the next curve.
    next_curve: str = ""


def without_remarks(text: str) -> str:
    """Blanks what stands in brackets, such as the calls of record, unless it is a figure or a curve's data."""

    def kept(found: re.Match[str]) -> str:
        inner = found[0]
        is_data = _ONLY_NUMBER.fullmatch(inner) or (
            _CURVE_DATA.search(inner) and not re.search(r"\b(?:record|rec|deed|plat|called)\b", inner)
        )
        return inner if is_data else " " * len(inner)

    return _BRACKETS.sub(kept, text)


def read_course(text: str, announced: str) -> Course:
    """`announced` is what the course before has said of this one's curve."""
    text = " ".join(_NO_CURVE.sub(" ", text).split())
    values = values_in(text)
    first = next((value.end for value in values if value.kind == "length"), 0)
    arrival = ARRIVAL.search(text, first)
    end = arrival.start() if arrival else len(text)
    following = _NEXT_CURVE.search(text, end)
    own, next_curve = (text[: following.start()], text[following.start() :]) if following else (text, "")
    try:
        if not _CURVE.search(text[:end]):
            # After a curve has begun, a bearing and a distance may be its chord's.
            is_begun = _BEGUN.match(announced) and "radius" in announced
            return Course({} if is_begun else _line(own, end), False, next_curve)
        announced = " ".join(announced.split())
        said = f"{announced} ; {own}"
        is_tangent = bool(_TANGENT.search(said)) and not _NOT_TANGENT.search(said)
        return Course(_curve(own, end, announced), is_tangent, next_curve)
    except _Doubt:
        return Course(next_curve=next_curve)


def _in_context(text: str) -> Iterator[tuple[Value, str, str]]:
    """Each value but widths and offsets, with the words since the value before it, and those after it."""
    at = 0
    for value in values_in(text):
        before, after, at = text[at : value.start], text[value.end : value.end + 40], value.end
        if value.kind != "length" or not (_WIDTH.match(after) or _OFFSET.match(after)):
            yield value, before, after


def _cell(value: Value, before: str) -> str:
    is_part = _BROKEN.search(before[-20:]) or _JOINED.search(before[-20:])
    if not value.cell or (is_part and value.kind != "bearing"):
        raise _Doubt
    return value.cell


def _line(text: str, arrival: int) -> dict[str, str]:
    bearings, lengths, totals, passed, is_tie = [], [], [], False, False
    for value, before, after in _in_context(text):
        if value.kind == "length" and _TOTAL.search(before[-70:] + after[:9]):
            if value.start > arrival and _OF_THE_CORNER.search(before):
                raise _Doubt
            totals.append(_cell(value, before))
        elif value.start > arrival:
            is_tie = is_tie or value.kind == "bearing"
            if value.kind == "length" and not is_tie and _ONWARD.search(before):
                lengths.append("")
        elif value.kind == "angle" or (value.kind == "bearing" and _SQUARE_TO.search(before)):
            raise _Doubt
        elif value.kind == "bearing":
            bearings.append(_cell(value, before))
        elif _ARTICLE.search(before):
            continue
        elif (not passed and _PASSING.search(before)) or before.endswith("at "):
            passed = True
        else:
            lengths.append(_cell(value, before))
    cardinal = None if bearings else _CARDINAL.search(text[:arrival])
    if cardinal:
        rest = text[cardinal.end() : arrival]
        figure = re.match(r"\W{0,3}?(?=\.?\d)", rest)
        # North 45°… with a damaged end is not due north.
        is_length = figure and any(value.start == figure.end() for value in values_in(rest))
        is_whole = not _BEARING_BEGUN.search(text[: cardinal.start(1)])
        if is_whole and (is_length or not figure) and not _BEARING_GOES_ON.search(rest):
            side = cardinal[1][0].upper()
            bearings.append(f"{side} 0°00′00″ E" if side in "NS" else f"N 90°00′00″ {side}")
    lengths = totals or lengths
    if len(set(bearings)) != 1 or len(lengths) != 1 or not lengths[0] or _UNREAD_UNIT.search(text[:arrival]):
        raise _Doubt
    # A line may be named by its bearing, and then followed the other way.
    heading = _SETS_OUT.search(text[:arrival])
    if heading and 100 < (_compass(heading[1]) - parse_angle(bearings[0])[0] / DEGREE) % 360 < 260:
        raise _Doubt
    return {"azimuth": bearings[0], "distance": lengths[0]}


def _curve(text: str, arrival: int, announced: str) -> dict[str, str]:
    cells = _curve_values(text, arrival)
    for column, cell in _curve_values(announced, len(announced)).items():
        if cells.setdefault(column, cell) != cell:
            raise _Doubt
    said = f"{announced} ; {text}"
    cells["turn"] = _turn(said, text, cells)
    has_direction = cells.keys() & {"azimuth", "radial", "tangent"}
    # A chord that is spoken of but not understood must not leave the curve to be taken as tangent.
    lost = not has_direction and re.search(r"\bbear(?:s|ing)\b|\bradial\b", said)
    if lost or (_NOT_TANGENT.search(said) and not has_direction) or _UNREAD_UNIT.search(text[:arrival]):
        raise _Doubt
    if "spiral" in said or ("chord" in said and not cells.keys() & {"chord", "azimuth"}):
        raise _Doubt
    if len(cells.keys() & {"radius", "arc", "chord", "delta"}) < 2:
        raise _Doubt
    return cells


def _curve_values(text: str, arrival: int) -> dict[str, str]:
    cells: dict[str, str] = {}
    last = ""
    for value, before, after in _in_context(text):
        # As in "a 45 foot radius curve", where the word belongs to the value before.
        before = re.sub(r"^\.?[ -]radius\b", "", before) if last == "radius" else before
        subjects = [found.lastgroup or "" for found in _SUBJECT.finditer(before)]
        subject, cell = subjects[-1] if subjects else "", _cell(value, before)
        if value.start > arrival and not subject and last != "azimuth":
            # The tie to a witness.
            continue
        if value.kind == "angle":
            column = "delta" if subject == "delta" or re.search(r"\bangle\b", before) else ""
        elif value.kind == "bearing":
            subject = "chord" if re.match(r"\W{0,3}chord\)", after) else subject
            subject = "radial" if subject == "radius" or "radial" in subjects[-2:] else subject
            column = {"chord": "azimuth", "radial": "radial", "tangent": "tangent"}.get(subject, "")
            if column == "radial":
                cell = _towards_centre(cell, before, value.start > arrival)
            elif column == "tangent" and (value.start > arrival or re.search(r"\b(?:end|out|forward|ahead)\b", before)):
                raise _Doubt
        else:
            column = _length_column(subject, before, after, last)
        if not column or cells.setdefault(column, cell) != cell:
            raise _Doubt
        last = column
    cells.pop("semitangent", "")
    return cells


def _length_column(subject: str, before: str, after: str, last: str) -> str:
    if re.match(r"\.?[ -]radius\b(?! of| ?[=:]| \d| point)", after):
        return "radius"
    if _PASSING.search(before):
        return ""
    if subject in ("chord", "radius", "arc"):
        return subject
    if subject == "tangent":
        return "semitangent"
    if subject == "radial":
        return "radius" if "radius of" in before else ""
    if last in ("azimuth", "radial") and re.fullmatch(
        r"\W{0,4}(?:(?:for|at|and|with|a|distance|length|of) ){0,5}", before
    ):
        return "chord" if last == "azimuth" else "radius"
    return "" if last == "azimuth" and "length" not in before else "arc"


def _towards_centre(bearing: str, before: str, at_end: bool) -> str:
    """A radial line "to" a point of the curve is given from the centre outwards."""
    if not at_end and _OUTWARDS.search(before):
        return bearing.translate(str.maketrans("NSEW", "SNWE"))
    if not at_end and re.search(r"\b(?:cent(?:er|re)|radius)\b", before) and not _FROM_CENTRE.search(before):
        return bearing
    raise _Doubt


def _turn(said: str, own: str, cells: dict[str, str]) -> str:
    turns = {
        (side or hand)[0].upper() if side or hand else "L" if counter else "R"
        for side, hand, counter in _TURN.findall(said)
    }
    concave, heading = _CONCAVE.search(said), _HEADING.search(_CONCAVE.sub("concave ", own))
    if not turns and concave and ("azimuth" in cells or heading):
        ahead = (
            _compass(heading[1]) if heading and "azimuth" not in cells else parse_angle(cells["azimuth"])[0] / DEGREE
        )
        side = (_compass(concave[1]) - ahead) % 360
        turns = {"R"} if 40 < side < 140 else {"L"} if 220 < side < 320 else set()
    if len(turns) != 1:
        raise _Doubt
    return turns.pop()


def _compass(word: str) -> float:
    return _AZIMUTHS["".join(part[0] for part in re.findall("north|south|east|west", word))]
