"""STAR*NET data: a code, the stations, the values, their standard errors, and the heights as HI/HT."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from ...survey.angles import TURN, BadAngle, from_dms, from_quadrant
from ...survey.language import later
from ...survey.survey import Role
from ...survey.units import ARCSECOND, MILLIMETRE
from .book import FieldBook
from .starnet_options import InlineOptions, statements, with_marks_apart
from .values import NOT_GIVEN, PACKED, given

RECORD = re.compile(
    r"\s*(?:\.[a-z23]{2}|DE\s*$|(?:TB|TE|DB)(?:\s+\S+\s*$|\s.{0,80}[\d#'])"
    r"|(?:[CEADBVMLT]|DV|BM|DN|DM|SS|G[0-3])\s+\S+\s+(?:\S+\s+){0,2}(?:[-+NS]?[\d.]|[?!]))",
    re.IGNORECASE,
)
SIGHTING = re.compile(r"\n(?:[ADBVMLT]|D[VNM]|BM|SS)\s")
_DMS = r"\d{1,3}-\d\d?-\d\d?(?:\.\d*)?"
_SEXAGESIMAL = re.compile(r"([-+]?)([0-9]{1,3})-([0-9]{1,2})(?:-([0-9]{1,2}(?:\.[0-9]*)?))?")
_BEARING = re.compile(r"([NS])([\d.-]+)([EW])", re.IGNORECASE)
# A code may stand right against a name that begins with a digit. G0 to G3 are codes themselves.
_GLUED = re.compile(r"((?!G)[A-Z]{1,2})([0-9].*)", re.IGNORECASE)
# What only three-dimensional data hold: vertical records, HI/HT, or an angle after the distance.
_SPATIAL = re.compile(
    rf"(?:^|\r)[ \t]*(?:D?V[ \t]|(?:[MTD]|BM|DM|SS)[ \t][^#'\r\n]{{0,200}}?"
    rf"(?:\d/[-.\d]|[ \t]\d+\.\d*[ \t]+{_DMS}))",
    re.IGNORECASE | re.MULTILINE,
)
_DIMENSION = re.compile(r"(?:^|\r)[ \t]*\.[23]", re.MULTILINE)
# What a value that is held fixed gets, since an adjustment needs some weight.
_HELD = {"sd_angle": 0.001 * ARCSECOND, "sd_zenith": 0.001 * ARCSECOND}
_HELD_LENGTH = 0.001 * MILLIMETRE
_SD_COLUMNS = {
    **dict.fromkeys(("angle", "direction", "azimuth"), "sd_angle"),
    **dict.fromkeys(("distance", "slope_dist"), "sd_dist"),
    "zenith": "sd_zenith",
    "dh": "sd_dh",
}
# By code: how many stations it names, its horizontal value, and whether it has a distance and a vertical value.
_MEASUREMENTS = {
    "A": (3, "angle", False, False),
    "M": (3, "angle", True, True),
    "SS": (3, "angle", True, True),
    "B": (2, "azimuth", False, False),
    "BM": (2, "azimuth", True, True),
    "D": (2, "", True, False),
    "V": (2, "", False, True),
    "DV": (2, "", True, True),
    "DN": (1, "direction", False, False),
    "DM": (1, "direction", True, True),
}


@dataclass
class _Measured:
    """A record's values by column: those that count, and those that * frees."""

    line: int
    fault: str = ""
    used: dict[str, Any] = field(default_factory=dict)
    freed: dict[str, Any] = field(default_factory=dict)
    shared: dict[str, Any] = field(default_factory=dict)


def read(text: str, book: FieldBook) -> None:
    # Up to the first option that states it, the dimension is the project's, which only those records can show.
    stated = _DIMENSION.search(text)
    options = InlineOptions(book, spatial=_SPATIAL.search(text, 0, stated.start() if stated else len(text)) is not None)
    reader = _Reader(book, options)
    for words, description in statements(text, book):
        if words[0].startswith("."):
            options.apply(words)
        elif options.reading:
            reader.read(words[0], words[1:], description)
        else:
            book.remarks.skip(".DATA OFF")
    reader.end_traverse()


class _Reader:
    def __init__(self, book: FieldBook, options: InlineOptions) -> None:
        self._book, self._values, self._options = book, book.values, options
        self._set_station = ""
        # A traverse's backsight, as a station or a bearing, and its last station with the leg that leaves it.
        self._back, self._back_bearing = "", NOT_GIVEN
        self._leg: tuple[str, _Measured] | None = None
        self._records: dict[str, Callable[[list[str]], None]] = {
            "C": self._position,
            "CH": self._position_above_ellipsoid,
            "E": self._elevation,
            "H": self._elevation,
            "L": self._levelled,
            "TB": self._begin_traverse,
            "TE": self._close_traverse,
        }

    def read(self, first: str, words: list[str], description: str) -> None:
        glued = _GLUED.fullmatch(first)
        code, words = (glued[1].upper(), [glued[2], *words]) if glued else (first.upper(), words)
        if code in _MEASUREMENTS:
            self._measurement(code, words, description)
        elif code in ("DB", "DE"):
            self._book.new_setup()
            self._set_station = words[0] if words and code == "DB" else ""
        elif code == "T" and words:
            self._traverse_leg(words, description)
        elif code in self._records and (words or code == "TB"):
            self._records[code](words)
        else:
            self._book.not_read(code)

    def _stations(self, words: list[str], count: int) -> tuple[list[str], list[str]]:
        """The names, joined by the separator or written apart, and the words after them."""
        joined = words[0].split(self._options.separator) if words and count > 1 else []
        if len(joined) == count:
            return joined, words[1:]
        if len(joined) > 1 or len(words) < count:
            self._values.damaged(" ".join(words[:1]))
            return [*joined, "", "", ""][:count], words[1:]
        return words[:count], words[count:]

    def _angle(self, text: str) -> float:
        bearing = _BEARING.fullmatch(text)
        if bearing:
            try:
                return from_quadrant(bearing[1], self._angle(bearing[2]), bearing[3])
            except BadAngle:
                return self._values.damaged(text)
        parts = _SEXAGESIMAL.fullmatch(text)
        if not parts:
            return self._values.angle(text)
        if self._values.angle_unit is None:
            self._values.angle_unit = PACKED
        self._values.settled_angle_unit()
        try:
            size = from_dms(float(parts[2]), float(parts[3]), float(parts[4] or 0))
        except BadAngle:
            return self._values.damaged(text)
        return -size if parts[1] == "-" else size

    def _length(self, text: str) -> float:
        return self._values.length(text) * self._options.multiplier

    def _columns(self, horizontal: str, ranged: bool, vertical: bool, words: list[str]) -> list[str]:
        options = self._options
        # V and DV are three-dimensional under any mode, as is a record with an angle after its distance.
        spatial = options.spatial or (vertical and bool(not horizontal or re.fullmatch(_DMS, "".join(words[2:3]))))
        if vertical and not spatial and not options.dimension_stated:
            # A record has a standard error for each of its values, or none.
            spatial = len(with_marks_apart(words)) in (3, 6) and (options.delta or _may_be_zenith(words[2:3]))
        distance = "slope_dist" if spatial and not options.delta else "distance"
        columns = (horizontal, distance * ranged, ("dh" if options.delta else "zenith") * (vertical and spatial))
        return [column for column in columns if column]

    def _measured(self, columns: list[str], words: list[str], description: str) -> _Measured:
        measured = _Measured(self._book.remarks.line, shared={"code": description})
        heights = [word for word in words if "/" in word]
        words = with_marks_apart([word for word in words if "/" not in word])
        hi, ht = map(self._length, heights[0].split("/", 1)) if heights else (NOT_GIVEN, NOT_GIVEN)
        measured.shared.update(hi=hi, ht=ht)
        if not len(columns) <= len(words) <= 2 * len(columns) or len(heights) > 1:
            self._values.damaged(" ".join(words))
        errors = [*words[len(columns) :], "&", "&", "&"]
        for column, text, error in zip(columns, words, errors):
            if text == "?":
                continue
            sd_column = _SD_COLUMNS[column]
            value = self._angle(text) if sd_column in _HELD else self._length(text)
            if column == "dh" and given(hi - ht):
                value += hi - ht
            elif sd_column == "sd_angle" and -TURN < value < 0:
                value += TURN
            chosen = measured.freed if error == "*" else measured.used
            chosen.update({column: value, sd_column: self._standard_error(sd_column, error)})
        if self._options.levelled:
            _level(measured.used)
        measured.fault = self._values.take_fault()
        return measured

    def _standard_error(self, column: str, text: str) -> float:
        if text in ("&", "*"):
            return NOT_GIVEN
        if text == "!":
            self._book.remarks.warn(
                later("A value that is held fixed gets a standard deviation of 0.001″ or 0.001 mm.")
            )
            return _HELD.get(column, _HELD_LENGTH)
        if column not in _HELD:
            return self._length(text)
        return self._values.number(text) * self._options.angle_error

    def _add(self, station: str, target: str, back: str, measured: _Measured) -> None:
        book = self._book
        with book.remarks.about(measured.line):
            if measured.used or not measured.freed:
                book.values.fault = book.values.fault or measured.fault
                back_id = back if "angle" in measured.used else ""
                book.observe(station, target, back_id=back_id, **measured.used, **measured.shared)
            if measured.freed:
                book.remarks.warn(later("A value that is marked free (*) is written in a row that is not enabled."))
                book.observe(station, target, back_id=back, enabled=False, **measured.freed, **measured.shared)

    def _measurement(self, code: str, words: list[str], description: str) -> None:
        if code == "M" and self._options.by_bearings and "".join(words[:1]).count(self._options.separator) == 1:
            code = "BM"
        count, horizontal, ranged, vertical = _MEASUREMENTS[code]
        alone = len(words) > 1 and self._options.separator not in words[0]
        if code == "SS" and alone and self._leg and _SEXAGESIMAL.fullmatch(words[1]):
            names, words = [self._leg[0], self._back, words[0]], words[1:]
        elif code == "DV" and alone and self._set_station and _SEXAGESIMAL.fullmatch("".join(words[2:3])):
            names, words = [self._set_station, words[0]], words[1:]
        else:
            names, words = self._stations(words, count)
            if count == 3 and not self._options.station_first:
                names[:2] = names[1], names[0]
        measured = self._measured(self._columns(horizontal, ranged, vertical, words), words, description)
        self._add(names[0] if count > 1 else self._set_station, names[-1], names[1] if count == 3 else "", measured)

    def _levelled(self, words: list[str]) -> None:
        (start, end), words = self._stations(words, 2)
        words = with_marks_apart(words)
        length = words.pop(1) if len(words) > 1 and words[1] not in "!*&" else ""
        measured = self._measured(["dh"], words, "")
        measured.shared["length"] = self._length(length) or NOT_GIVEN
        self._add(start, end, "", measured)

    def _begin_traverse(self, words: list[str]) -> None:
        self.end_traverse()
        if words and _is_bearing(words[0]):
            self._back_bearing = self._bearing(words[0])
        elif words:
            self._back = words[0]

    def _bearing(self, word: str) -> float:
        return self._angle(word.rpartition("=")[2])

    def _traverse_leg(self, words: list[str], description: str) -> None:
        self._arrive_at(words[0])
        unoriented = self._options.by_bearings or (not self._back and not given(self._back_bearing))
        by_bearing = len(words) > 1 and (unoriented or _BEARING.fullmatch(words[1]) is not None)
        columns = self._columns("azimuth" if by_bearing else "angle", True, True, words[1:])
        measured = self._measured(columns, words[1:], description)
        if not self._back:
            _turn_into_azimuth(measured, self._back_bearing, 1)
        self._leg = (words[0], measured)

    def _arrive_at(self, station: str) -> None:
        if self._leg:
            start, measured = self._leg
            self._add(start, station, self._back, measured)
            self._back, self._leg = start, None

    def _close_traverse(self, words: list[str]) -> None:
        station, *closing = words
        self._arrive_at(station)
        if len(closing) == 1:
            self._values.damaged(closing[0])
        elif closing:
            target = closing.pop(1)
            by_bearing = self._options.by_bearings or _BEARING.fullmatch(closing[0])
            measured = self._measured(["azimuth" if by_bearing else "angle"], closing, "")
            if _is_bearing(target):
                self._book.remarks.warn(later("The bearing is taken to lead away from the traverse's station."))
                _turn_into_azimuth(measured, self._bearing(target), -1)
                self._add(station, self._back, "", measured)
            else:
                self._add(station, target, self._back, measured)
        self.end_traverse()

    def end_traverse(self) -> None:
        if self._leg:
            with self._book.remarks.about(self._leg[1].line):
                self._book.remarks.warn(later("No T or TE record follows, so this leg has no end and is left out."))
        self._back, self._back_bearing, self._leg = "", NOT_GIVEN, None

    def _position_above_ellipsoid(self, words: list[str]) -> None:
        self._book.remarks.warn(later("A height above the ellipsoid is left out; the position is read."))
        self._position(words, height_wanted=False)

    def _position(self, words: list[str], height_wanted: bool = True) -> None:
        name, words = words[0], with_marks_apart(words[1:])
        # Two values with two standard errors, or three with up to three.
        has_height = len(words) > 2 and words[2] not in "!*&" and (len(words) != 4 or words[3] == "!")
        count = 3 if has_height else 2
        values = list(map(self._length, words[:count]))
        errors = [*words[count:], "*", "*", "*"]
        roles, deviations = zip(*map(self._standing, errors[:3]))
        if len(values) < 2 or len(words) > 6 or self._values.fault:
            self._values.damaged(" ".join(words) or name)
            return
        order = (0, 1) if self._options.east_first else (1, 0)
        role, plane = roles[0], [deviations[axis] for axis in order]
        if roles[0] is not roles[1]:
            # One coordinate is held and the other is not: only weights can say that.
            sizes = {Role.FIXED: _HELD_LENGTH, Role.FREE: 1000.0}
            role, plane = Role.WEIGHTED, [sizes.get(roles[axis], deviations[axis]) for axis in order]
        self._book.points.put_position(name, values[order[0]], values[order[1]], role, *plane)
        if has_height and height_wanted:
            self._book.points.put_height(name, values[2], roles[2], deviations[2])

    def _elevation(self, words: list[str]) -> None:
        height, error = [*with_marks_apart(words[1:]), "", ""][:2]
        value, (role, deviation) = self._length(height), self._standing(error or "*")
        if given(value) and not self._values.fault:
            self._book.points.put_height(words[0], value, role, deviation)
        else:
            self._values.damaged(words[0])

    def _standing(self, error: str) -> tuple[Role, float]:
        if error in ("!", "*", "&"):
            return Role.FIXED if error == "!" else Role.FREE, NOT_GIVEN
        deviation = self._length(error)
        if deviation < 0:
            self._values.damaged(error)
        return (Role.WEIGHTED, deviation) if deviation > 0 else (Role.FIXED, NOT_GIVEN)


def _may_be_zenith(words: list[str]) -> bool:
    return re.fullmatch(r"(?:[7-9]|[1-3][0-9])[0-9](?:\.[0-9]*)?", "".join(words)) is not None


def _level(values: dict[str, Any]) -> None:
    """Keep only what bears on the plane."""
    if "slope_dist" in values and "zenith" in values:
        values["distance"] = values.pop("slope_dist") * abs(math.sin(values["zenith"]))
    for column in ("zenith", "sd_zenith", "dh", "sd_dh"):
        values.pop(column, None)


def _is_bearing(word: str) -> bool:
    quadrant = _BEARING.fullmatch(word) and "-" in word
    return bool(quadrant or word[:2].upper() == "B=" or re.fullmatch(_DMS, word))


def _turn_into_azimuth(measured: _Measured, bearing: float, sense: int) -> None:
    """An angle from, or to, a line that is known only by its bearing gives the azimuth of its other arm."""
    for values in (measured.used, measured.freed):
        if "angle" in values:
            values["azimuth"] = (bearing + sense * values.pop("angle")) % TURN
