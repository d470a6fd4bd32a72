"""The bearings, angles, lengths and areas in the words of a deed. Every pattern is bounded, so time is linear."""

from __future__ import annotations

import re
from typing import NamedTuple

from ...survey.calls import HECTARE, StatedArea, acre_in
from ...survey.options import DistanceUnit

# One letter for one, so that positions hold in the original too.
_PLAIN = str.maketrans(
    {
        **{letter: letter.lower() for letter in "ABCDEFGHIJKLMNOPQRSTUVWXYZ"},
        **dict.fromkeys("º˚ᵒ^*¦\ufffd", "°"),
        **dict.fromkeys("′’‘´`ʹ", "'"),
        **dict.fromkeys("″”“„˝ʺ", '"'),
        **dict.fromkeys("−–—‐‑", "-"),
        **dict.fromkeys("[{", "("),
        **dict.fromkeys("]}", ")"),
    }
)
_FRACTIONS = {"½": 0.5, "¼": 0.25, "¾": 0.75, "⅓": 1 / 3, "⅔": 2 / 3}
_FRACTION = r"(?:[ -]\d{1,2}/[1-9]\d{0,2}| ?[½¼¾⅓⅔])"
_NUMBER = rf"(?:(?:\d{{1,3}}(?:,\d{{3}}){{1,2}}|\d{{1,8}})(?:\.\d{{1,8}}|{_FRACTION})?|\.\d{{1,8}})"
_PART = rf"\d{{1,3}}(?:\.\d{{1,8}}|{_FRACTION})?"
_DEGREES = r" ?(?:°|%%d|degrees?|degs?\b\.?|deg(?=\d)|d(?![a-z])\.?)"
_MINUTES = r" ?(?:'(?!')|minutes?|mins?\b\.?|m(?![a-z])\.?)"
_SECONDS = r""" ?(?:"|''?|seconds?|secs?\b\.?|s(?![a-z]))"""
_AND = r"[ ,-]{0,3}(?:and )?"
_MARKED = rf"{_PART}{_DEGREES}(?:{_AND}{_PART}{_MINUTES}(?:{_AND}{_PART}{_SECONDS})?)?"
# Between its two letters, a bearing can do without some of its marks.
_SIZE = rf"{_PART}(?:(?:{_DEGREES}{_AND}|[ :-]){_PART}(?:(?:{_MINUTES}{_AND}|[ :-]){_PART}(?:{_SECONDS})?|{_MINUTES})?"
_SIZE += rf"|{_DEGREES})?"
_FEET_IN = {
    r"(?:u\.? ?s\.? )?(?:survey |international )?(?:feet|foot|ft)\b|'(?!['a-z\d])": 1.0,
    r"(?:chains?|chs?)\b": 66.0,
    r"(?:links?|lks?)\b": 0.66,
    r"(?:rods?|rds?|poles?|perch(?:es)?)\b": 16.5,
    r"(?:yards?|yds?)\b": 3.0,
    r"miles?\b": 5280.0,
    r'inch(?:es)?\b|ins?\b|"': 1 / 12,
}
_METRES = r"(?:met(?:er|re)s?|m)\b"
_UNIT = "|".join([*list(_FEET_IN)[:-1], _METRES])
_LESSER = rf"\.?,? (?:and )?{_NUMBER} ?(?:links?|lks?|inches|ins|in(?=\.)|inch(?! [a-z]{{3}}))\b"
_LESSER += rf"""|(?<=')[ -]{{0,3}}\d{{1,2}}(?:\.\d{{1,3}}|{_FRACTION})?"(?! ?(?:iron|pi[np]|re?bar|rod|[ew]\b))"""
# What is left of a length whose smaller part was not understood: 12 rods and a half, 60 feet 5V2 inches.
_REMAINDER = re.compile(
    r"\.?,? (?:and )?(?:(?:an? |one[ -])?(?:half|quarter)\b(?! inch)|"
    r"(?:(?!(?:to|along|with|on|by|the)\b)[^\s,;]{1,16} ){0,5}?"
    r"(?:inches|of an inch|tenths|hundredths|links)\b|\d{1,2} ?l\b)"
    r"|\.? \d{1,2}(?: ?(?:po?|r)\b\.?)?(?: to\b| ?[,;]|$)"
)
# No length is written so; a scanner makes it of "of 135".
_PADDED = re.compile(r"0\d{3}")
_MAYBE_PACKED = re.compile(r"\d{1,2}\.[0-5](?:\d(?:[0-5]\d*)?)?")
# Two digits that a scanner may have parted, or decimals of a minute that may be seconds.
_DOUBTFUL_SIZE = re.compile(r"(?<![\d.])\d \d(?![\d/])|\D\d{1,2}\.[0-5]\d$")
_ROD_AND_FEET = rf"(?:(?<=rods)|(?<=rod)|(?<=poles)),? (?:and )?{_NUMBER} (?:feet|ft)\b"
_ALONE = r"(?<![\d/])(?<!\d[.,])"
_VALUE = re.compile(
    rf"(?P<bearing>(?<![a-z])(?P<ns>north|south|no?|so?)[., ]{{0,2}}(?P<size>{_SIZE})[., ]{{0,3}}"
    r"(?P<ew>east|west|e|w)(?![a-z]))"
    rf"|{_ALONE}(?P<angle>{_MARKED}|(?<![\w-])\d{{1,3}}-\d\d'?-\d\d(?![\d-]))"
    rf"|{_ALONE}(?P<length>{_NUMBER}\)?[ -]?(?:{_UNIT})(?:{_ROD_AND_FEET})?(?:{_LESSER})?)",
    re.ASCII,
)
_AMOUNT = re.compile(rf"({_NUMBER})\)?[ -]?({_UNIT}|inch(?:es)?\b|ins?\b|\x22)", re.ASCII)
_AREA = re.compile(
    r"\b(?:contain(?:ing|s)|area|comprising|enclosing|consisting of)\b[^\d;]{0,60}?"
    rf"({_NUMBER})\)? ?(?:of an )?"
    r"(ac(?:res?)?\b|hectares?|ha\b|(?:square|sq\.?) ?(?:feet|ft|met(?:er|re)s|m\b)|s\.?f\b)",
    re.ASCII,
)


class Value(NamedTuple):
    # bearing, angle or length.
    kind: str
    start: int
    end: int
    # As a table's cell; empty if it is impossible.
    cell: str


def plain(text: str) -> str:
    return text.translate(_PLAIN)


def values_in(text: str) -> list[Value]:
    found = []
    for match in _VALUE.finditer(text):
        if match["bearing"]:
            size = _bearing_size(match["size"])
            kind, cell = "bearing", size and f"{match['ns'][0].upper()} {size} {match['ew'][0].upper()}"
        elif match["angle"]:
            kind, cell = "angle", _angle(match[0], 360)
        else:
            is_damaged = _PADDED.match(match[0]) or _REMAINDER.match(text, match.end())
            kind, cell = "length", "" if is_damaged else _length(match[0])
        found.append(Value(kind, match.start(), match.end(), cell))
    return found


def area_in(text: str) -> StatedArea | None:
    found = _AREA.search(text)
    if not found:
        return None
    figure, unit = found.groups()
    size = {"a": acre_in(DistanceUnit.FEET), "h": HECTARE}.get(unit[0], 0.3048**2 if "f" in unit else 1.0)
    last_place = 10.0 ** -len(figure.partition(".")[2])
    return StatedArea(_number(figure) * size, last_place * size / 2, text[found.start(1) : found.end()])


def _number(text: str) -> float:
    if text[-1] in _FRACTIONS:
        return float(text[:-1].replace(",", "")) + _FRACTIONS[text[-1]]
    whole, *fraction = map(float, re.split(r"[ /-]", text.replace(",", "")))
    return whole + (fraction[0] / fraction[1] if fraction else 0)


def _bearing_size(text: str) -> str:
    """A plain number that may be D.MMSS or decimal degrees stays one, so that the angle unit decides as in a table."""
    if _MAYBE_PACKED.fullmatch(text) and float(text) % 1 > 0 and float(text) < 90:
        return text
    return "" if _DOUBTFUL_SIZE.search(text) else _angle(text, 90)


def _angle(text: str, largest: float) -> str:
    parts = [_number(part) for part in re.findall(_PART, text, re.ASCII)]
    degrees, minutes, seconds = [*parts, 0.0, 0.0][:3]
    total = round(degrees * 3600 + minutes * 60 + seconds, 4)
    if any(part % 1 for part in parts[:-1]) or minutes >= 60 or seconds > 60 or total > largest * 3600:
        return ""
    return f"{total // 3600:.0f}°{total // 60 % 60:02.0f}′{f'{total % 60:07.4f}'.rstrip('0').rstrip('.')}″"


def _length(text: str) -> str:
    amounts = [(_number(figure), unit) for figure, unit in _AMOUNT.findall(text)]
    if re.fullmatch(_METRES, amounts[0][1]):
        total, code = amounts[0][0] * (len(amounts) == 1), "m"
    else:
        sizes = [next(feet for name, feet in _FEET_IN.items() if re.fullmatch(name, unit)) for _, unit in amounts]
        total = sum(amount * feet for (amount, _), feet in zip(amounts, sizes))
        code = "usft" if amounts[0][1].startswith(("u", "survey")) else "ft"
    whole, _, decimals = f"{total:.5f}".partition(".")
    return f"{whole}.{decimals.rstrip('0').ljust(2, '0')} {code}" if total else ""
