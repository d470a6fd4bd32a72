"""Angles as people write them, and arithmetic across 0/360."""

from __future__ import annotations

import math
import re

import numpy as np

from .arrays import Floats, Ints, first_given, group_mean
from .language import tr
from .options import AngleUnit
from .units import DEGREE, GON

TURN = 2 * math.pi
# A reading may pass a full turn by a little, as when a round closes on 360°00′04″.
LARGEST_READING = TURN * 1.001

_MARKS = str.maketrans(
    {
        **dict.fromkeys("º˚ᵒ^*", "°"),
        **dict.fromkeys("′’‘´`ʹ", "'"),
        **dict.fromkeys("″”“„˝ʺ", '"'),
        **dict.fromkeys("−–—‐‑", "-"),
        **dict.fromkeys("\u00a0\u202f\u2009\t", " "),
        ",": ".",
        "ᶜ": "c",
    }
)
_NUMBER = r"(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)"
_PLAIN = re.compile(rf"{_NUMBER}(?:e[-+]?[0-9]{{1,2}})?")
_SEPARATED = re.compile(rf"([0-9]+)(?: ?[-:_] ?| )([0-9]{{1,2}})(?: ?[-:_] ?| )({_NUMBER})\"?")
_DOTTED = re.compile(r"([0-9]+)\.([0-9]{2})\.([0-9]{2}(?:\.[0-9]+)?)")
_DEGREES_MINUTES = re.compile(r"([0-9]+)(?: ?- ?| )([0-9]{1,2}(?:\.[0-9]*)?)")
_MARKED = re.compile(
    rf"({_NUMBER}) ?(?:°|degrees|deg|d|o)[ -]?(?:({_NUMBER}) ?(?:(?:'|min|m)[ -]?(?:({_NUMBER}) ?(?:\"|sec|s)?)?)?)?"
)
_GON = re.compile(rf"({_NUMBER}) ?(?:gons?|grads?|gr|g|ᵍ) ?(?:({_NUMBER}) ?c ?(?:({_NUMBER}) ?cc)?)?")
_BEARING = re.compile(r"(n(?:orth)?|s(?:outh)?)[. -]{0,2}([0-9].*?)[ -]?(e(?:ast)?|w(?:est)?)\.?")
_BEARING_LETTERS_FIRST = re.compile(r"([ns])([ew]) ?([0-9].*)")
# Printed tables put the last mark before the decimals: 06".7
_MARK_BEFORE_DECIMALS = re.compile(r"(?<=[0-9])([°'\"gᵍ])(\.[0-9]+)$")
_USUAL = re.compile(r"([0-9]{1,3})[- ]([0-5][0-9])[- ]([0-5][0-9](?:\.[0-9]{1,9})?)")
_DATE_OR_TIME = re.compile(
    r"[0-9]{4}[-/.][0-9]{1,2}[-/.][0-9]{1,2}(?:[ t].*)?"
    r"|[0-9]{1,2}[-/.] ?[0-9]{1,2}[-/.] ?(?:19|20)[0-9]{2}\.?(?: .*)?"
    r"|[0-9]{1,2}/[0-9]{1,2}/[0-9]{2}(?: .*)?"
    r"|[0-9]{1,2}[-. ][^\W\d]{3,}\.?(?:[-. ][0-9]{2,4})?|[^\W\d]{3,}[-. ][0-9]{2,4}"
    r"|[0-9:.]+ ?[ap]m|[0-9]{1,2}:[0-9]{2}(?:\.[0-9]+)?"
)
_LONGEST = 48


class BadAngle(ValueError):
    """The message continues 'the angle "…"'."""


class PlainNumber(BadAngle):
    """A number whose unit nothing states."""


def wrap(angle: Floats) -> Floats:
    """Into −180° to +180°."""
    return (angle + math.pi) % TURN - math.pi


def azimuth_of(offset: Floats) -> Floats:
    """The azimuth of an offset held as north + i·east, in which an azimuth is the argument."""
    return np.angle(offset) % TURN


def zenith_of(elevation: Floats) -> Floats:
    """The zenith angle of a vertical angle that counts up from the horizon."""
    return (TURN / 4 - elevation) % TURN


def group_mean_angle(groups: Ints, angles: Floats, count: int, weights: Floats = 1.0) -> Floats:
    """Each group's mean across 0/360; NaN where it has no angle."""
    rough = np.arctan2(group_mean(groups, np.sin(angles), count), group_mean(groups, np.cos(angles), count))
    offsets = group_mean(groups, wrap(angles - first_given(rough, 0.0)[groups]), count, weights)
    return (rough + offsets) % TURN


def mean_angle(angles: list[float], weights: list[float]) -> float:
    offset = sum(weight * wrap(angle - angles[0]) for angle, weight in zip(angles, weights))
    return float(angles[0] + offset / sum(weights)) % TURN


def from_dms(degrees: float, minutes: float, seconds: float) -> float:
    if minutes >= 60:
        raise BadAngle(tr("has {count} minutes", count=f"{minutes:g}"))
    # Instruments and spreadsheets round 59.96 up without carrying.
    if seconds > 60:
        raise BadAngle(tr("has {count} seconds", count=f"{seconds:g}"))
    return (degrees + minutes / 60 + seconds / 3600) * DEGREE


def from_centesimal(gon: float, c: float, cc: float) -> float:
    if max(c, cc) >= 100:
        raise BadAngle(tr("has 100 or more centesimal minutes or seconds"))
    return (gon + c / 100 + cc / 10_000) * GON


def from_quadrant(meridian: str, size: float, side: str) -> float:
    """The azimuth of a bearing that turns by `size` from N or S towards E or W."""
    if size < 0 or size > TURN / 4 + 1e-12:
        raise BadAngle(tr("is a quadrant bearing of more than a right angle"))
    from_north = size if meridian in "Nn" else TURN / 2 - size
    return (from_north if side in "Ee" else -from_north) % TURN


def from_number(value: float, unit: AngleUnit) -> float:
    if unit is AngleUnit.NOT_STATED:
        raise PlainNumber(tr("is a plain number, and its unit is not stated"))
    if not math.isfinite(value):
        raise BadAngle(tr("is not a number"))
    if unit is AngleUnit.PACKED:
        # Through text, since 12.3 is 12.2999… as a float and must be 30 minutes.
        whole, digits = f"{abs(value):.10f}".split(".")
        return math.copysign(from_dms(float(whole), int(digits[:2]), int(digits[2:]) / 1e6), value)
    return value * (GON if unit is AngleUnit.GON else DEGREE)


def parse_angle(text: str, unit: AngleUnit = AngleUnit.NOT_STATED) -> tuple[float, bool]:
    """Radians, and whether the text was in gon. `unit` serves only text that does not show its own."""
    usual = _USUAL.fullmatch(text)
    if usual:
        return from_dms(int(usual[1]), int(usual[2]), float(usual[3])), False
    if len(text) > _LONGEST:
        raise BadAngle(tr("is too long to be an angle"))
    clean = _cleaned(text)
    bearing = _as_bearing(clean)
    if bearing:
        return _quadrant_bearing(bearing[1][0], bearing[2], bearing[3][0], unit)
    radians, gon = _unsigned(clean[1:].lstrip() if clean[:1] in "+-" else clean, unit)
    return (-radians if clean.startswith("-") else radians), gon


def is_quadrant_bearing(text: str) -> bool:
    return len(text) <= _LONGEST and _as_bearing(_cleaned(text)) is not None


def _cleaned(text: str) -> str:
    return " ".join(text.translate(_MARKS).lower().replace("''", '"').split())


def _as_bearing(clean: str) -> re.Match[str] | None:
    letters_first = _BEARING_LETTERS_FIRST.fullmatch(clean)
    return _BEARING.fullmatch(letters_first.expand(r"\1\3\2") if letters_first else clean)


def _quadrant_bearing(meridian: str, size: str, side: str, unit: AngleUnit) -> tuple[float, bool]:
    whole_degrees = size.isdigit() and unit is AngleUnit.NOT_STATED
    radians, gon = _unsigned(size, AngleUnit.DEGREES if whole_degrees else unit)
    return from_quadrant(meridian, radians, side), gon


def _unsigned(text: str, unit: AngleUnit) -> tuple[float, bool]:
    if _PLAIN.fullmatch(text):
        return from_number(float(text), unit), unit is AngleUnit.GON
    text = _MARK_BEFORE_DECIMALS.sub(r"\2\1", text)
    in_gon = _GON.fullmatch(text)
    if in_gon:
        return from_centesimal(*_parts(in_gon)), True
    marked = _MARKED.fullmatch(text)
    if marked:
        return from_dms(*_parts(marked)), False
    dotted = _DOTTED.fullmatch(text)
    if _DATE_OR_TIME.fullmatch(text) or (dotted and 1 <= int(dotted[1]) <= 31 and 1 <= int(dotted[2]) <= 12):
        raise turned_into_date()
    separated = dotted or _SEPARATED.fullmatch(text) or _DEGREES_MINUTES.fullmatch(text)
    if separated:
        return from_dms(*_parts(separated)), False
    raise BadAngle(tr("cannot be read; write it like 123-45-06.7 or 123°45'06.7\""))


def turned_into_date() -> BadAngle:
    return BadAngle(tr("looks like a date or a time that a spreadsheet made; format the column as text and retype it"))


def _parts(match: re.Match[str]) -> tuple[float, float, float]:
    given = [part for part in match.groups() if part is not None]
    if any("." in part for part in given[:-1]):
        raise BadAngle(tr("has decimals before its last part"))
    whole, minutes, seconds = [*map(float, given), 0.0, 0.0][:3]
    return whole, minutes, seconds
