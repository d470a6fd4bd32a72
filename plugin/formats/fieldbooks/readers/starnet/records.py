"""The records of measurements: a code, the stations, the values, their standard errors, and the heights as HI/HT."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field
from typing import Any

from .....survey.angles import TURN
from .....survey.language import tr_noop
from .....survey.problems import MOST_ROWS
from .....survey.units import ARCSECOND
from ...book.field_book import FieldBook
from ...book.values import NOT_GIVEN, given
from .options import Conditions, InlineOptions
from .plain import plain_row
from .positions import HELD_LENGTH
from .statements import BEARING, DMS, SEXAGESIMAL, read_angle, with_marks_apart

_ANGULAR = ("sd_angle", "sd_zenith")
# What a value that is held fixed gets, since an adjustment needs some weight.
HELD = {**dict.fromkeys(_ANGULAR, 0.001 * ARCSECOND), "sd_dist": HELD_LENGTH, "sd_dh": HELD_LENGTH}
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
    file: str
    conditions: Conditions
    fault: str = ""
    # It was levelled, and nothing was left of it.
    vertical_only: bool = False
    used: dict[str, Any] = field(default_factory=dict)
    freed: dict[str, Any] = field(default_factory=dict)
    shared: dict[str, Any] = field(default_factory=dict)


class Records:
    def __init__(self, book: FieldBook, options: InlineOptions) -> None:
        self._book, self._values, self._options = book, book.values, options
        self._set_station = ""
        # A traverse's backsight, as a station or a bearing, and its last station with the leg that leaves it.
        self._back, self._back_bearing = "", NOT_GIVEN
        self._leg: tuple[str, _Measured] | None = None
        # For each of the book's rows.
        self.conditions: list[Conditions] = []
        self.freed_zeniths: dict[int, float] = {}
        self._without_values = 0

    @property
    def is_plan(self) -> bool:
        """Whether the sights are only named, but for the odd bearing that orients them."""
        return self._without_values > max(2, 4 * (len(self.conditions) - self._without_values))

    def read_plain(self, line: str) -> bool:
        """Whether the line was plain enough to be read without splitting it into words."""
        rows = self._book.rows
        row = plain_row(line, self._set_station, self._book, self._options) if len(rows) < MOST_ROWS else None
        if row:
            rows.append(row)
            self.conditions.append(self._options.now.conditions)
        return row is not None

    def read(self, words: list[str], description: str) -> None:
        code, words = words[0].upper(), words[1:]
        if code in _MEASUREMENTS:
            self._measurement(code, words, description)
        elif code in ("DB", "DE"):
            self._book.new_setup()
            self._set_station = words[0] if words and code == "DB" else ""
        elif code == "T" and words:
            self._traverse_leg(words, description)
        elif code == "TB":
            self._begin_traverse(words)
        elif code == "TE" and words:
            self._close_traverse(words)
        elif code == "L" and words:
            self._levelled(words, description)
        else:
            self._book.not_read(code)

    def _stations(self, words: list[str], count: int) -> tuple[list[str], list[str]]:
        """The names, joined by the separator or written apart, and the words after them."""
        joined = words[0].split(self._options.now.separator) if words and count > 1 else []
        if len(joined) == count:
            return joined, words[1:]
        if len(joined) > 1 or len(words) < count:
            self._values.damaged(" ".join(words[:1]))
            return [*joined, "", "", ""][:count], words[1:]
        return words[:count], words[count:]

    def _columns(self, horizontal: str, ranged: bool, vertical: bool, words: list[str]) -> list[str]:
        options = self._options.now
        # V and DV are three-dimensional under any mode, as is a record with an angle after its distance.
        spatial = options.spatial or (vertical and bool(not horizontal or DMS.fullmatch("".join(words[2:3]))))
        if vertical and not spatial and not options.dimension_stated:
            # A record has a standard error for each of its values, or none.
            spatial = len(with_marks_apart(words)) in (3, 6) and (options.delta or _may_be_zenith(words[2:3]))
        distance = "slope_dist" if spatial and not options.delta else "distance"
        columns = (horizontal, distance * ranged, ("dh" if options.delta else "zenith") * (vertical and spatial))
        return [column for column in columns if column]

    def _measured(self, columns: list[str], words: list[str], description: str, levelling: bool = False) -> _Measured:
        remarks, options = self._book.remarks, self._options
        measured = _Measured(remarks.line, remarks.file, options.now.conditions, shared={"code": description})
        self._without_values += not words
        heights = [word for word in words if "/" in word]
        words = with_marks_apart([word for word in words if "/" not in word])
        hi, ht = map(options.length, heights[0].split("/", 1)) if heights else (NOT_GIVEN, NOT_GIVEN)
        measured.shared.update(hi=hi, ht=ht)
        if not len(columns) <= len(words) <= 2 * len(columns) or len(heights) > 1:
            self._values.damaged(" ".join(words))
        errors = [*words[len(columns) :], "&", "&", "&"]
        for column, text, error in zip(columns, words, errors):
            if text == "?":
                continue
            sd_column = _SD_COLUMNS[column]
            value = read_angle(text, self._values) if sd_column in _ANGULAR else options.length(text)
            if column == "dh" and given(hi - ht):
                value += hi - ht
            elif sd_column == "sd_angle" and -TURN < value < 0:
                value += TURN
            chosen = measured.freed if error == "*" else measured.used
            chosen[column], chosen[sd_column] = value, self._standard_error(sd_column, error)
        levelled = options.now.levelled or options.kind == "2D"
        # STAR*NET counts each face as an observation, and a direction that loses its zenith must still show its face.
        if levelled or options.project or "zenith" in measured.freed:
            _turn_into_first_face(measured)
        if levelled and not levelling:
            measured.vertical_only = _level(measured)
        measured.fault = self._values.take_fault()
        return measured

    def _standard_error(self, column: str, text: str) -> float:
        if text in ("&", "*"):
            return NOT_GIVEN
        if text == "!":
            self._book.remarks.warn(
                tr_noop("A value that is held fixed gets a standard deviation of 0.001″ or 0.001 mm.")
            )
            return HELD[column]
        if column not in _ANGULAR:
            return self._options.length(text)
        return self._values.number(text) * self._options.angle_error

    def _add(self, station: str, target: str, back: str, measured: _Measured) -> None:
        book, remarks = self._book, self._book.remarks
        if measured.vertical_only and not measured.fault:
            remarks.skip("V")
            return
        if (measured.line, measured.file) != (remarks.line, remarks.file):
            with remarks.about(measured.line, measured.file):
                self._add(station, target, back, measured)
            return
        # A shot to the backsight is written with an angle of 0, which measures nothing.
        if back == target and measured.used.get("angle") == 0 and len(measured.used) > 1:
            del measured.used["angle"]
        if measured.used or not measured.freed:
            book.values.fault = book.values.fault or measured.fault
            back_id = back if "angle" in measured.used else ""
            enabled = self._belongs_to_job(measured)
            book.observe(station, target, back_id=back_id, enabled=enabled, **measured.used, **measured.shared)
            if "zenith" in measured.freed and len(book.rows) > len(self.conditions):
                self.freed_zeniths[len(self.conditions)] = measured.freed["zenith"]
        if measured.freed:
            remarks.warn(tr_noop("A value that is marked free (*) is written in a row that is not enabled."))
            book.observe(station, target, back_id=back, enabled=False, **measured.freed, **measured.shared)
        self.conditions += [measured.conditions] * (len(book.rows) - len(self.conditions))

    def _belongs_to_job(self, measured: _Measured) -> bool:
        """A plane job adjusts no levelled lines, and a levelling job nothing else."""
        kind = self._options.kind
        if kind != ("2D" if measured.conditions.levelling else "LEV"):
            return True
        self._book.remarks.warn(
            tr_noop("The project's type of adjustment ({kind}) has no use for this record; the row is not enabled."),
            kind=kind,
        )
        return False

    def _measurement(self, code: str, words: list[str], description: str) -> None:
        if code == "M" and self._options.now.by_bearings and "".join(words[:1]).count(self._options.now.separator) == 1:
            code = "BM"
        count, horizontal, ranged, vertical = _MEASUREMENTS[code]
        alone = len(words) > 1 and self._options.now.separator not in words[0]
        if code == "SS" and alone and self._leg and SEXAGESIMAL.fullmatch(words[1]):
            names, words = [self._leg[0], self._back, words[0]], words[1:]
        elif code == "DV" and alone and self._set_station and SEXAGESIMAL.fullmatch("".join(words[2:3])):
            names, words = [self._set_station, words[0]], words[1:]
        else:
            names, words = self._stations(words, count)
            if count == 3 and not self._options.station_first:
                names[:2] = names[1], names[0]
        measured = self._measured(self._columns(horizontal, ranged, vertical, words), words, description)
        if code == "SS":
            measured.shared["side_shot"] = True
        self._add(names[0] if count > 1 else self._set_station, names[-1], names[1] if count == 3 else "", measured)

    def _levelled(self, words: list[str], description: str) -> None:
        (start, end), words = self._stations(words, 2)
        words = with_marks_apart(words)
        length = words.pop(1) if len(words) > 1 and words[1] not in "!*&" else ""
        measured = self._measured(["dh"], words, description, levelling=True)
        measured.conditions = measured.conditions._replace(levelling=True)
        project = self._options.project
        by_turns = project is not None and project.counts_turns
        size = (self._values.number(length) if by_turns else self._options.length(length)) or NOT_GIVEN
        if not by_turns:
            measured.shared["length"] = size
        if size > 0 and not given(measured.used.get("sd_dh", 0)):
            measured.used["sd_dh"] = measured.conditions.instrument.levelling * math.sqrt(size) or NOT_GIVEN
        self._add(start, end, "", measured)

    def _begin_traverse(self, words: list[str]) -> None:
        self.end_traverse()
        if words and _is_bearing(words[0]):
            self._back_bearing = self._bearing(words[0])
        elif words:
            self._back = words[0]

    def _bearing(self, word: str) -> float:
        return read_angle(word.rpartition("=")[2], self._values)

    def _traverse_leg(self, words: list[str], description: str) -> None:
        self._arrive_at(words[0])
        unoriented = self._options.now.by_bearings or (not self._back and not given(self._back_bearing))
        by_bearing = len(words) > 1 and (unoriented or BEARING.fullmatch(words[1]) is not None)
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
            by_bearing = self._options.now.by_bearings or BEARING.fullmatch(closing[0])
            measured = self._measured(["azimuth" if by_bearing else "angle"], closing, "")
            if _is_bearing(target):
                self._book.remarks.warn(tr_noop("The bearing is taken to lead away from the traverse's station."))
                _turn_into_azimuth(measured, self._bearing(target), -1)
                self._add(station, self._back, "", measured)
            else:
                self._add(station, target, self._back, measured)
        self.end_traverse()

    def end_traverse(self) -> None:
        if self._leg:
            with self._book.remarks.about(self._leg[1].line, self._leg[1].file):
                self._book.remarks.warn(tr_noop("No T or TE record follows, so this leg has no end and is left out."))
        self._back, self._back_bearing, self._leg = "", NOT_GIVEN, None


def _may_be_zenith(words: list[str]) -> bool:
    return re.fullmatch(r"(?:[7-9]|[1-3][0-9])[0-9](?:\.[0-9]*)?", "".join(words)) is not None


def _turn_into_first_face(measured: _Measured) -> None:
    both = (measured.used, measured.freed)
    with_zenith = both["zenith" in measured.freed]
    if math.pi < with_zenith.get("zenith", 0) <= TURN:
        with_zenith["zenith"] = TURN - with_zenith["zenith"]
        for values in both:
            if 0 <= values.get("direction", -1) <= TURN:
                values["direction"] = (values["direction"] + math.pi) % TURN


def _level(measured: _Measured) -> bool:
    """Keep only what bears on the plane. Returns whether that takes all that the record has."""
    zenith = measured.used.get("zenith", measured.freed.get("zenith"))
    had_values = bool(measured.used or measured.freed)
    for values in (measured.used, measured.freed):
        if "slope_dist" in values and zenith is not None:
            values["distance"] = values.pop("slope_dist") * abs(math.sin(zenith))
        for column in ("zenith", "sd_zenith", "dh", "sd_dh"):
            values.pop(column, None)
    return had_values and not (measured.used or measured.freed)


def _is_bearing(word: str) -> bool:
    quadrant = BEARING.fullmatch(word) and "-" in word
    return bool(quadrant or word[:2].upper() == "B=" or DMS.fullmatch(word))


def _turn_into_azimuth(measured: _Measured, bearing: float, sense: int) -> None:
    """An angle from, or to, a line that is known only by its bearing gives the azimuth of its other arm."""
    for values in (measured.used, measured.freed):
        if "angle" in values:
            values["azimuth"] = (bearing + sense * values.pop("angle")) % TURN
