"""A curve of a deed: its elements, its direction and the side to which it turns."""

from __future__ import annotations

import re

from .deed_context import COMPASS, PASSING, UNREAD_UNIT, Doubt, bearing_degrees, compass_azimuth, in_context, whole_cell

_TURN = re.compile(
    r"\b(?:to (?:the )?|curv(?:e|ing) )(left|right|l|r)\b(?![ -]of)|\b(left|right)(?:[ -]hand)? curve"
    r"|\b(counter[ -]?|anti[ -]?)?clockwise"
)
_CONCAVE = re.compile(rf"\bconcaved? (?:to(?:wards?)? )?(?:the )?({COMPASS})")
_HEADING = re.compile(rf"\b({COMPASS})(?:erly|wardly)\b(?! (?:line|right|side|boundary|edge|margin))")
NOT_TANGENT = re.compile(r"\bno[nt][ -]{0,2}tangen|\bcusp\b")
_SUBJECT = re.compile(
    r"(?P<chord>\b(?:chord|ch|cb|lc|chd|(?:straight[ -]line|direct) distance)\b)"
    r"|(?P<radial>\bradial\b|\b(?:radius|cent(?:er|re))"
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
_NO_SINGLE_ARC = re.compile(r"spiral|\bcurves\b[^;]{0,40}\beach\b")
_FROM_CENTRE = re.compile(r"\bfrom (?:the|(?:(?:said|its|curve's) ){0,2}(?:cent(?:er|re)|radius))\b")


def read_curve(text: str, arrival: int, announced: str) -> dict[str, str]:
    cells = _curve_values(text, arrival)
    for column, cell in _curve_values(announced, len(announced)).items():
        if cells.setdefault(column, cell) != cell:
            raise Doubt
    said = f"{announced} ; {text}"
    cells["turn"] = _turn(said, text, cells)
    has_direction = cells.keys() & {"azimuth", "radial", "tangent"}
    # A chord that is spoken of but not understood must not leave the curve to be taken as tangent.
    lost = not has_direction and re.search(r"\bbear(?:s|ing)\b|\bradial\b", said)
    if lost or (NOT_TANGENT.search(said) and not has_direction) or UNREAD_UNIT.search(text[:arrival]):
        raise Doubt
    if _NO_SINGLE_ARC.search(said) or ("chord" in said and not cells.keys() & {"chord", "azimuth"}):
        raise Doubt
    if len(cells.keys() & {"radius", "arc", "chord", "delta"}) < 2:
        raise Doubt
    return cells


def _curve_values(text: str, arrival: int) -> dict[str, str]:
    cells: dict[str, str] = {}
    last = ""
    for value, before, after in in_context(text):
        # As in "a 45 foot radius curve", where the word belongs to the value before.
        before = re.sub(r"^\.?[ -]radius\b", "", before) if last == "radius" else before
        subjects = [found.lastgroup or "" for found in _SUBJECT.finditer(before)]
        subject, cell = subjects[-1] if subjects else "", whole_cell(value, before)
        if value.start > arrival and "continu" in before:
            raise Doubt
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
                raise Doubt
        else:
            column = _length_column(subject, before, after, last)
        if not column or cells.setdefault(column, cell) != cell:
            raise Doubt
        last = column
    cells.pop("semitangent", "")
    return cells


def _length_column(subject: str, before: str, after: str, last: str) -> str:
    if re.match(r"\.?[ -]radius\b(?! of| ?[=:]| \d| point)", after):
        return "radius"
    if PASSING.search(before):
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
    raise Doubt


def _turn(said: str, own: str, cells: dict[str, str]) -> str:
    turns = {
        (side or hand)[0].upper() if side or hand else "L" if counter else "R"
        for side, hand, counter in _TURN.findall(said)
    }
    concave, heading = _CONCAVE.search(said), _HEADING.search(_CONCAVE.sub("concave ", own))
    if not turns and concave and ("azimuth" in cells or heading):
        ahead = compass_azimuth(heading[1]) if heading and "azimuth" not in cells else bearing_degrees(cells["azimuth"])
        side = (compass_azimuth(concave[1]) - ahead) % 360
        turns = {"R"} if 40 < side < 140 else {"L"} if 220 < side < 320 else set()
    if len(turns) != 1:
        raise Doubt
    return turns.pop()
