"""Finds the words of a deed that look like part of a course, that no call has used, and that have no harmless role.

The reader knows the wordings of courses, and so can miss one. This works the other way round: it knows the roles of
what is no course, and reports all the rest.
"""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator

from ...survey.options import DistanceUnit
from .deed_context import ARRIVAL, COMPASS, NO_CORNER, TOTAL, bearing_degrees, in_context
from .deed_course import BRACKETS
from .deed_values import Value, values_in

Span = tuple[int, int]

# Characters within which a word gives a value its role.
_REACH = 240
_RECORD = (
    r"\b(?:rec(?:ord\w*)?|deed\w*|plat\w*|call(?:ed|s)?|m(?:eas\w*|sd)|calc\w*|descri\w+|previous\w*|former\w*|per"
    r"|survey\w*|field|actual|grid|ground|title|map|[rmdpc]\d?(?![\w.]| ?\d+ ?[ew]))\b"
)
_TIE = re.compile(
    r"\b(?:bears?|bearings?|from which|whence|distant|witness\w*|referenc\w+|basis|based|latitude"
    r"|longitude|lat|long|coordinates?|variation|declination|station|marked|offset)\b"
    r"|\b(?:being|lies|lying|located|situated?|is|are)\b[^,\d]{0,60}$"
)
_TIE_FOLLOWS = re.compile(
    rf"\W{{0,3}}(?:(?:more or less|distant|(?:{COMPASS})(?:erly|ward)?)\W{{1,3}}){{0,3}}"
    r"(?:from|fr|of|there(?:from|of)|distant|away|off)\b|\W{0,3}(?:(?:as )?measured )?along [^;]{0,120}\bfrom\b"
)
_CURVE_DATA = re.compile(r"\b(?:curve|curvature|radi\w+|arc|chord|cent(?:er|re|ral)|delta|tangent)\b|\b[rl] ?=")
_ARC_LENGTH = re.compile(r"\barc (?:distance |length )?of $")
_PASSING = re.compile(r"\b(?:pass(?:ing|ed|es)?|cross(?:ing|es)?)\b|\bat (?:a distance of |about )?$")
_SIZE_BEFORE = re.compile(r"\b(?:an?|the|said|existing|found|set|old|x|by)\W{1,2}$")
_SIZE_AFTER = re.compile(
    r"\W{0,3}(?:[a-z]{2,12} )?(?:across|iron|steel|pipe|pin|rod|re?bar|post|stake|stone|monument|wall|fence|r/w"
    r"|row|wide|x|by \d)\b"
)
_LEADS_ON = re.compile(r"\W{0,3}(?:more or less\W{0,3})?to\b")
# Bearings and lengths in spellings that are not read.
_UNREAD_VALUE = re.compile(
    r"\b\d[\d.,]{0,9} ?(?:varas?|vrs?|arpents?|paces|steps)\b|\b\d{1,6}\.\d{1,3},? (?=to\b)"
    rf"|(?<=[,;] )(?:{COMPASS})(?:erly|wardly|ward)?,? (?:a distance of )?\d{{1,6}}(?:\.\d{{1,3}})?(?= ?[,;.]?$| ?;)"
)
_COMPASS_BEFORE = re.compile(rf"(?<!the )\b(?:{COMPASS})(?:erly|wardly|ward)?,? (?:(?:for )?a distance of )?$")
# Before a "to" that describes a corner or an adjoiner, and is no way to a further corner.
_DESCRIBES = re.compile(
    r"(?:\b(?:deeds?|conveyance|grant|patent|addition|annex|entrance|approach|reference|respect|relative|common|corner"
    r"|amendment|as|close|near|prior|pursuant|easement|access|sold|given|known|contiguous|normal|radial|radially|equal"
    r"|title|and|or|also|is|said|said \w{1,12}|opposite|similar|due|lien|appurtenant)|[\d)]),? $"
)
_RELATIVE = re.compile(
    r"\b(?:from|being|which|that|whose|leading|leads|conveyed|described|recorded)\b|\w(?<!and) (?:running|extending)\b"
)
_UNMEASURED = re.compile(
    rf"(?:[,;]| and) (?:run\w*|extending|following|down|up|(?:{COMPASS})(?:erly|wardly))\b[^;\d]{{0,120}}?"
    r" to (?:an?|the) \w+"
)
_NO_PLACE = re.compile(r"to[ -](?:wit|be|have|\d)")
_WAY = re.compile(
    rf"^\W{{0,3}}(?:and )?(?:then\w*|along|down|up|with|following|across|running|continuing|(?:{COMPASS})(?:erly)?)\b"
)


def leftovers(text: str, with_remarks: str, used: Collection[str], before_line: bool) -> list[Span]:
    """In the words of a course, from which the cells `used` were read. With none, in words between the courses.

    `text` has its brackets blanked, and `with_remarks` is the same with them. `before_line` says that a straight
    course follows, for which no arc can have been announced.
    """
    found = [*_values(text, used)]
    found += _further_corners(text) if used else (way.span() for way in _UNMEASURED.finditer(text))
    if before_line and not used:
        found += _arcs(text)
    for remark in BRACKETS.finditer(with_remarks):
        if text[remark.start()] == " " and _is_course(remark[0], used):
            found.append(remark.span())
    merged: list[Span] = []
    for start, end in sorted(found):
        if merged and start - merged[-1][1] < 30:
            start, end = merged[-1][0], max(end, merged.pop()[1])
        merged.append((start, end))
    return merged


def _values(text: str, used: Collection[str]) -> Iterator[Span]:
    """Between the courses, a length counts only with a direction before it or a corner after it."""
    values = [value for value, _, _ in in_context(text)]
    since = end = 0
    for value, after in zip(values, [*values[1:], None]):
        if value.cell in used:
            since = value.end
        if value.cell in used or value.start < end:
            continue
        lead = text[max(since, value.start - _REACH) : value.start]
        is_pair = value.kind != "length" and after and after.kind == "length" and after.start - value.end < 60
        end = after.end if after and is_pair else value.end
        is_directed = _COMPASS_BEFORE.search(lead[-50:])
        could_be_course = used or is_pair or is_directed or _LEADS_ON.match(text, end)
        if could_be_course and not _has_role(value, lead.rpartition(";")[2], text[end : end + _REACH]):
            yield value.start, end
    for unread in _UNREAD_VALUE.finditer(text):
        lead = text[max(0, unread.start() - _REACH) : unread.start()].rpartition(";")[2]
        if not (_TIE.search(lead) or _PASSING.search(lead) or _TIE_FOLLOWS.match(text, unread.end())):
            yield unread.span()


def _arcs(text: str) -> Iterator[Span]:
    for value, before, _ in in_context(text):
        arc = _ARC_LENGTH.search(before[-30:]) if value.kind == "length" else None
        if arc and not _TIE_FOLLOWS.match(text, value.end):
            yield value.start - len(arc[0]), value.end


def _has_role(value: Value, lead: str, rest: str) -> bool:
    """Whether it is a size, a passing call, a part of a total, a curve's element, a value of record or a tie."""
    if value.kind == "length" and (_SIZE_BEFORE.search(lead[-12:]) or _SIZE_AFTER.match(rest)):
        return True
    near = lead if value.kind == "length" else lead[-80:]
    if _PASSING.search(near) or _CURVE_DATA.search(near) or TOTAL.search(rest) or _TIE_FOLLOWS.match(rest):
        return True
    if _LEADS_ON.match(rest):
        # A tie may lead to something too, but then the word for it stands close by.
        lead = lead[-60:].rpartition(" and ")[2]
    is_tie = _TIE.search(lead) or (not _LEADS_ON.match(rest) and re.match(r"[^;]{0,80}\bfrom\b", rest))
    return bool(is_tie or re.search(_RECORD, lead[-40:]))


def _further_corners(text: str) -> Iterator[Span]:
    """A course has one corner, so a second "to" after its length must only describe that one."""
    lengths = [value for value in values_in(text) if value.kind == "length"]
    arrivals = list(ARRIVAL.finditer(text, lengths[0].end)) if lengths else []
    arrivals = [each for each in arrivals if not NO_CORNER.search(text[max(0, each.start() - 20) : each.start()])]
    for first, second in zip(arrivals, arrivals[1:]):
        way = text[max(first.end(), second.start() - _REACH) : second.start()]
        clause = re.split(r"[;.,] ", way)[-1]
        if not clause or _DESCRIBES.search(way[-30:]) or _NO_PLACE.match(text, second.start()):
            continue
        if not (_RELATIVE.search(clause) or values_in(way) or _CURVE_DATA.search(clause)):
            yield second.start() - len(clause), min(len(text), second.end() + 20)


def _is_course(remark: str, used: Collection[str]) -> bool:
    """Whether words in brackets are neither of record, nor a tie, nor the call's own values over again."""
    if re.search(_RECORD, remark):
        return False
    inner = remark[1:-1]
    values = [value for value, _, _ in in_context(inner)]
    if not values:
        return bool(used and _WAY.match(inner) and ARRIVAL.search(inner))
    if all(any(_is_near(value, cell) for cell in used) for value in values):
        return False
    return any(_values(inner, ()))


def _is_near(value: Value, cell: str) -> bool:
    """As two surveys of one line are: within 10°, either way along it, or within a tenth of its length."""
    if value.kind == "bearing" and "″" in value.cell and re.match("[NS].*″", cell):
        return abs((bearing_degrees(value.cell) - bearing_degrees(cell) + 90) % 180 - 90) < 10
    if value.kind == "length" and value.cell and cell.endswith(("ft", " m")):
        return abs(_metres(value.cell) - _metres(cell)) < 0.1 * _metres(cell)
    return False


def _metres(cell: str) -> float:
    figure, unit = cell.split()
    return float(figure) * (1.0 if unit == "m" else DistanceUnit.FEET.metres)
