"""Reads a table's columns into arrays of metres and radians, noting each cell that is bad."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from .angles import BadAngle, PlainNumber, from_dms, from_number, parse_angle, turned_into_date
from .arrays import Bools, Floats, blank
from .columns import Column, unit_named, words
from .language import tr
from .numbers import BadNumber, is_empty, parse_number, parse_numbers, simple_numbers
from .options import AngleUnit, DistanceUnit
from .problems import InputError, Problems, shortened
from .table import DateOrTime, Table, place
from .units import ARCSECOND, CC, DEGREE, GON

_METRES = {"km": 1000.0, "cm": 0.01, "mm": 0.001, **{unit.code: unit.metres for unit in DistanceUnit}}
_SMALL_ANGLES = {"sec": ARCSECOND, "cc": CC, "mgon": GON / 1000, "min": DEGREE / 60, "deg": DEGREE, "gon": GON}
_ANGLE_UNITS = {"deg": AngleUnit.DEGREES, "gon": AngleUnit.GON, "packed": AngleUnit.PACKED, "dms": AngleUnit.PACKED}
_TRUE = frozenset(("1", "true", "t", "yes", "y", "x", "on", "da", "tocno", "tacno", "istina"))
_FALSE = frozenset(("0", "false", "f", "no", "n", "off", "ne", "netocno", "netacno", "laz"))
_WITH_UNIT = re.compile(r"(.*[0-9]) ?(m|ft|usft|km|mm|cm)")
# Spreadsheets, and this plugin's CSV outputs, keep text from being a formula with an apostrophe.
_GUARDED = ("'=", "'+", "'-", "'@")


def cell_text(cell: Any) -> str:
    """A cell as an id: 007 stays 007, and a numeric field's 12.0 is 12."""
    if isinstance(cell, str):
        text = cell.strip()
        return text[1:] if text.startswith(_GUARDED) else text
    if isinstance(cell, float):
        return "" if math.isnan(cell) else f"{cell:.0f}" if cell.is_integer() else repr(cell)
    return "" if cell is None else str(cell)


class Cells:
    def __init__(self, table: Table, columns: Mapping[str, Column], problems: Problems) -> None:
        self.table = table
        self.columns = columns
        self._problems = problems
        # Names a row's points in messages.
        self.describe: Callable[[int], str] = lambda index: ""
        # Whether a cell is left out of the run, so that its faults do not matter.
        self.forgiven: Callable[[int, str], bool] = lambda index, column: False
        # The first angle whose unit nothing states, as (row index, column).
        self.unitless: tuple[int, str] | None = None

    def where(self, index: int) -> str:
        located = place(self.table.name, self.table.by_line, int(self.table.rows[index]))
        points = self.describe(index)
        return f"{located} ({points})" if points else located

    def found(self, index: int, column: str) -> str:
        cells = (self.table.columns[field][index] for field in self.columns[column].indices)
        return shortened(" ".join(map(cell_text, cells)))

    def row_fault(self, index: int, cause: str) -> None:
        if not self.forgiven(index, ""):
            self._problems.add(self.table.name, int(self.table.rows[index]), f"{self.where(index)}: {cause}.")

    def fault(self, index: int, column: str, cause: str) -> None:
        if not self.forgiven(index, column):
            text = self.found(index, column)
            self.row_fault(index, tr('the {column} "{text}" {cause}', column=column, text=text, cause=cause))

    def refuse(self, column: str, values: Floats, bad: Bools, cause: str) -> Floats:
        """Note the bad cells, and return the values without them."""
        for index in np.flatnonzero(bad).tolist():
            self.fault(index, column, cause)
        return np.where(bad, np.nan, values)

    def raw(self, column: str) -> Sequence[Any]:
        return self.table.columns[self.columns[column].indices[0]]

    def texts(self, column: str) -> list[str]:
        return list(map(cell_text, self.raw(column))) if column in self.columns else [""] * len(self.table)

    def keywords(self, column: str, meanings: Callable[[str], Any], expected: str) -> list[Any]:
        """Each cell's meaning, None where it is empty. `meanings` gives None for a word that it does not know."""
        texts = self.texts(column)
        known = {text: meanings(text) if text else None for text in set(texts)}
        unknown = {text for text, meaning in known.items() if meaning is None and not is_empty(text)}
        for index, text in enumerate(texts if unknown else ()):
            if text in unknown:
                self.fault(index, column, tr("is not one of: {expected}", expected=expected))
        return [known[text] for text in texts]

    def flags(self, column: str) -> Bools:
        def meaning(text: str) -> bool | None:
            word = "".join(words(re.sub(r"[.,]0+$", "", text)))
            return True if word in _TRUE else False if word in _FALSE else None

        return np.array([flag is not False for flag in self.keywords(column, meaning, "1, 0, true, false")], dtype=bool)

    def distance_units(self, default: DistanceUnit) -> list[DistanceUnit]:
        by_code = {unit.code: unit for unit in DistanceUnit}
        stated = self.keywords("dist_unit", lambda text: by_code.get(unit_named(text)), "m, ft, usft")
        return _filled(stated, default)

    def angle_units(self, default: AngleUnit) -> list[AngleUnit]:
        return _filled(
            self.keywords("angle_unit", lambda text: _ANGLE_UNITS.get(unit_named(text)), "deg, gon"), default
        )

    def numbers(self, column: str, cells: Sequence[Any] | None = None) -> Floats:
        if column not in self.columns:
            return blank(len(self.table))
        values, faults = parse_numbers(self.raw(column) if cells is None else cells)
        for index, cause in faults.items():
            self.fault(index, column, cause)
        return values

    def positive(self, column: str, values: Floats) -> Floats:
        return self.refuse(column, values, values <= 0, tr("must be greater than zero"))

    def lengths(self, column: str, metres: Floats) -> Floats:
        """`metres` is the size of each row's unit, which the header or the cell itself may override."""
        if column not in self.columns:
            return blank(len(self.table))
        sizes = _size_of(self._header_unit(column, _METRES), np.broadcast_to(metres, len(self.table)))
        cells = self.raw(column)
        values = simple_numbers(cells)
        if values is None:
            cells = list(cells)
            for index, cell in enumerate(cells):
                marked = isinstance(cell, str) and _WITH_UNIT.fullmatch(cell.strip()[:60])
                if marked:
                    cells[index], sizes[index] = marked[1], _size_of(marked[2], sizes[index])
            values = self.numbers(column, cells)
        return self.refuse(column, values, np.abs(values) > 1e9, tr("is too large")) * sizes

    def small_angles(self, column: str, gon: Bools) -> Floats:
        unit = self._header_unit(column, _SMALL_ANGLES)
        return self.numbers(column) * (_SMALL_ANGLES[unit] if unit else np.where(gon, CC, ARCSECOND))

    def angles(self, column: str, units: list[AngleUnit]) -> tuple[Floats, Bools]:
        """Radians, and whether each was written in gon."""
        count = len(self.table)
        if column not in self.columns:
            return blank(count), np.zeros(count, dtype=bool)
        if len(self.columns[column].indices) == 3:
            return self._split_angles(column), np.zeros(count, dtype=bool)
        stated = self._header_unit(column, {*_ANGLE_UNITS, "rad"})
        if stated == "rad":
            return self.numbers(column), np.zeros(count, dtype=bool)
        if stated and not (stated == "deg" and AngleUnit.PACKED in units):
            units = [_ANGLE_UNITS[stated]] * count
        cells = self.raw(column)
        if count and units[0] in (AngleUnit.DEGREES, AngleUnit.GON) and units.count(units[0]) == count:
            values = simple_numbers(cells)
            if values is not None:
                return values * from_number(1.0, units[0]), np.full(count, units[0] is AngleUnit.GON)
        values, gon = blank(count), np.zeros(count, dtype=bool)
        for index, (cell, unit) in enumerate(zip(cells, units)):
            if not is_empty(cell):
                values[index], gon[index] = self._angle(index, column, cell, unit)
        return values, gon

    def _angle(self, index: int, column: str, cell: Any, unit: AngleUnit) -> tuple[float, bool]:
        try:
            if isinstance(cell, DateOrTime):
                raise turned_into_date()
            if isinstance(cell, float):
                return from_number(cell, unit), unit is AngleUnit.GON
            return parse_angle(str(cell).strip().lstrip("'"), unit)
        except PlainNumber:
            if self.unitless is None and not self.forgiven(index, column):
                self.unitless = index, column
        except BadAngle as fault:
            self.fault(index, column, str(fault))
        return math.nan, False

    def _split_angles(self, column: str) -> Floats:
        values = blank(len(self.table))
        for index, parts in enumerate(zip(*(self.table.columns[field] for field in self.columns[column].indices))):
            if all(map(is_empty, parts)):
                continue
            try:
                if any(map(is_empty, parts)):
                    raise BadAngle(tr("lacks its degrees, minutes or seconds"))
                degrees, minutes, seconds = (parse_number(cell_text(part).rstrip("°'\"′″")) for part in parts)
                if min(minutes, seconds) < 0 and degrees != 0:
                    raise BadAngle(tr("has a sign on its minutes or seconds"))
                if (degrees % 1 and (minutes or seconds)) or (minutes % 1 and seconds):
                    raise BadAngle(tr("has decimals before its last part"))
                sign = min(math.copysign(1, part) for part in (degrees, minutes, seconds))
                values[index] = sign * from_dms(abs(degrees), abs(minutes), abs(seconds))
            except (BadAngle, BadNumber) as fault:
                self.fault(index, column, str(fault))
        return values

    def _header_unit(self, column: str, allowed: Any) -> str:
        unit = self.columns[column].unit if column in self.columns else ""
        if unit and unit not in allowed:
            raise InputError(
                tr(
                    '{source}: the field "{field}" names a unit that does not suit {column}.',
                    source=self.table.name,
                    field=self.columns[column].header,
                    column=column,
                )
            )
        return unit


def _filled(stated: list[Any], default: Any) -> list[Any]:
    """A unit that is written only on some rows holds for the rest, unless the rows differ."""
    given = set(stated) - {None}
    fallback = given.pop() if len(given) == 1 else default
    return [unit or fallback for unit in stated]


def _size_of(unit: str, default: Floats) -> Floats:
    """People who work in US survey feet also write them "ft"."""
    if not unit:
        return np.array(default, dtype=float)
    return np.where((unit == "ft") & (default == DistanceUnit.US_FEET.metres), default, _METRES[unit])
