"""One course of a deed. Each bearing, angle and length in it must find its role, or the course is not read."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from .deed_context import ARRIVAL, Doubt
from .deed_curve import NOT_TANGENT, read_curve
from .deed_line import read_line
from .deed_values import values_in

_NEXT_CURVE = re.compile(
    r"\b(?:(?:beginning|start|point|terminus|p\.? ?[cr]\.?(?: ?c\.?)?) (?:of|on|in|for) |(?:on|in|to|of|with) (?=an? ))"
    r"(?:the arc of )?(?:an? |the )?(?:(?!said|tangency|end)[\w.'-]{1,14},? ){0,4}?(?:curve|curvature|cusp)\b"
)
_BEGUN = re.compile(r"(?:beginning|start|p\.? ?c\.?) of|point of curv")
_NO_CURVE = re.compile(
    r"\b(?:(?:tangent|radial)(?:ly)? (?:to|with|from)|leaving|departing|end of) (?:[\w-]{1,12} ){0,4}?(?:curve|arc)\b"
)
_CURVE = re.compile(r"\b(?:curv\w+|arc|radius|chord|concave)\b")
_TANGENT = re.compile(r"\btangent(?:ial)? (?:circular )?curve|\b(?:compound|reversed?) curv|point of curvature")
BRACKETS = re.compile(r"\((?:[^()]|\([^()]{0,60}\)){0,400}\)")
_ONLY_NUMBER = re.compile(r"\([\d.,/ ]{1,16}\)")
_CURVE_DATA = re.compile(
    r"chord|radi|delta|central|arc\b|\b(?:ch|chd|lc|cb)\b|\b[rl] ?=|cent(?:er|re) (?:of \w+ (?:curve )?)?(?:bears|lies)"
    r"|^\((?:tangent )?bearing [ns]"
)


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

    return BRACKETS.sub(kept, text)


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
            return Course({} if is_begun else read_line(own, end), False, next_curve)
        announced = " ".join(announced.split())
        said = f"{announced} ; {own}"
        is_tangent = bool(_TANGENT.search(said)) and not NOT_TANGENT.search(said)
        return Course(read_curve(own, end, announced), is_tangent, next_curve)
    except Doubt:
        return Course(next_curve=next_curve)
