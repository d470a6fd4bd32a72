"""The traverse file of ArcGIS."""

from __future__ import annotations

import math
import re

from ...survey.angles import TURN, parse_angle, wrap
from ...survey.calls import Description
from ...survey.language import tr
from ...survey.log import Log
from ...survey.options import AngleUnit
from ...survey.problems import Problems, shortened
from ...survey.table import place
from ...survey.units import ARCSECOND
from .rows import table_of

_HEAD = re.compile(r"^[ \t]*DT[ \t]+(?:QB|NA|SA|P)[ \t\r]*$", re.IGNORECASE | re.MULTILINE)
_SIZES = {"D": "delta", "A": "arc", "C": "chord", "R": "radius"}
_DIRECTIONS = {"C": "azimuth", "T": "tangent", "R": "radial"}
_UNITS = {"DD": AngleUnit.DEGREES, "DMS": AngleUnit.PACKED, "G": AngleUnit.GON, "R": AngleUnit.DEGREES}


def is_traverse_file(text: str) -> bool:
    return _HEAD.search(text[:2000]) is not None


def read_traverse_file(source: str, text: str, log: Log) -> Description:
    reader, problems = _Reader(), Problems()
    rows, calls, words = [], [], []
    lines: dict[str, int] = {}
    for row, line in log.each(enumerate(text.splitlines(), 1)):
        code, *values = line.upper().split() or [""]
        lines.setdefault(code, row)
        try:
            call = reader.read(code, values)
        except (ValueError, KeyError):
            cause = tr('"{text}" is no record of a traverse file', text=shortened(line))
            problems.add(source, row, f"{place(source, True, row)}: {cause}.")
            continue
        if call:
            rows.append(row)
            calls.append(call)
            words.append(line.strip())
    problems.raise_if_any()
    if "AD" in lines:
        # Esri does not say where its zero is, and the other reading can give a mirror image that closes as well.
        log.warn(
            tr(
                "{place}: AD is read as a deflection from straight ahead, right positive. Check the shape.",
                place=place(source, True, lines["AD"]),
            )
        )
    start, end = reader.points.get("SP"), reader.points.get("EP")
    if start and end and start != end:
        east, north = start[0] - end[0], start[1] - end[1]
        rows.append(lines["EP"])
        calls.append({"azimuth": _text(math.atan2(east, north) % TURN), "distance": f"{math.hypot(east, north):.5f}"})
        words.append("EP → SP")
    return Description(table_of(source, rows, calls), words, start=start)


class _Reader:
    def __init__(self) -> None:
        self.points: dict[str, tuple[float, float]] = {}
        self._type, self._unit = "", ""

    def read(self, code: str, values: list[str]) -> dict[str, str]:
        """The call, if the record is one. Raises ValueError or KeyError."""
        if code == "DT":
            (self._type,) = values
        elif code == "DU":
            (self._unit,) = values
        elif code in ("SP", "EP"):
            x, y = map(float, values)
            # A second traverse in one file would be drawn on from the end of the first.
            if not abs(x) + abs(y) < 1e9 or self.points.setdefault(code, (x, y)) != (x, y):
                raise ValueError(code)
        elif code == "DD":
            direction, distance = values
            return {"azimuth": self._direction(direction), "distance": distance}
        elif code == "AD":
            angle, distance = values
            turned = wrap(self._angle(angle))
            return {"deflection": f"{_text(abs(turned))} {'L' if turned < 0 else 'R'}", "distance": distance}
        elif code:
            return self._curve(code, values)
        return {}

    def _curve(self, code: str, values: list[str]) -> dict[str, str]:
        if len(values) != {"TC": 5, "NC": 7}[code]:
            raise ValueError(code)
        call = {_SIZES[values[at]]: values[at + 1] for at in (0, 2)}
        if "delta" in call:
            call["delta"] = _text(self._angle(call["delta"]))
        if code == "NC":
            call[_DIRECTIONS[values[4]]] = self._direction(values[5])
        return {**call, "turn": values[-1]}

    def _angle(self, text: str) -> float:
        return float(text) if self._unit == "R" else parse_angle(text, _UNITS[self._unit])[0]

    def _direction(self, text: str) -> str:
        if self._type != "QB":
            angle = self._angle(text)
            return _text({"NA": angle, "SA": angle + math.pi, "P": math.pi / 2 - angle}[self._type] % TURN)
        size = self._angle(text[1:-1])
        if text[0] not in "NS" or text[-1] not in "EW" or not 0 <= size <= math.pi / 2 + 1e-6:
            raise ValueError(text)
        return f"{text[0]} {_text(min(size, math.pi / 2))} {text[-1]}"


def _text(radians: float) -> str:
    if not abs(radians) <= TURN:
        raise ValueError(radians)
    minutes, rest = divmod(round(abs(radians) / ARCSECOND * 10_000), 600_000)
    seconds = f"{rest / 10_000:07.4f}".rstrip("0").rstrip(".")
    return f"{'-' * (radians < 0)}{minutes // 60}°{minutes % 60:02d}′{seconds}″"
