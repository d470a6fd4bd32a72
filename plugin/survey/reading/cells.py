"""Reads a table's columns into arrays of metres and radians, noting each cell that is bad."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Callable, Container, Mapping, Sequence
from typing import Any

import numpy as np

from ..angles import turned_into_date
from ..arrays import Bools, Floats, blank
from ..language import tr
from ..log import Log
from ..options import AngleUnit, DistanceUnit
from ..problems import InputError, Problems, shortened
from ..table import DateOrTime, Table, place
from .columns import Column, unit_named, words
from .numbers import EMPTY_MARKS, are_given, is_empty, parse_numbers, simple_numbers

_METRES = {"km": 1000.0, "cm": 0.01, "mm": 0.001, **{unit.code: unit.metres for unit in DistanceUnit}}
# As `words` leaves them.
ANSWERS = {
    **dict.fromkeys(words("1 true t yes y x on da točno tačno istina drži sí sim oui ja j tak evet"), True),
    **dict.fromkeys(words("verdadero verdadeiro vrai wahr vero prawda doğru"), True),
    **dict.fromkeys(words("0 false f no n off ne netočno netačno laž nedrži não non nein nie нет hayır"), False),
    **dict.fromkeys(words("falso faux falsch ложь fałsz yanlış"), False),
}
WITH_UNIT = re.compile(r"(.*[0-9]) ?(m|ft|usft|km|mm|cm|['′’])")
# 1+250 is 1250 m, and 12+50 is 1250 ft.
_STATIONING = re.compile(r"[0-9]{1,5}\+[0-9]{2,3}(?:[.,][0-9]*)?")
# Spreadsheets, and this plugin's CSV outputs, keep text from being a formula with an apostrophe.
_GUARDED = ("'=", "'+", "'-", "'@", "'of:=")
# Left behind by copying from web pages and by joining files.
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff\u00ad"))
_TOP_ROWS = 100
_NO_ID = EMPTY_MARKS | {'"', "''", "″", "〃", "-||-", "-//-", '-"-'}


def cell_text(cell: Any) -> str:
    """A cell as an id: 007 stays 007, and a numeric field's 12.0 is 12."""
    if isinstance(cell, str):
        text = (cell if cell.isascii() else unicodedata.normalize("NFC", cell).translate(_INVISIBLE)).strip()
        return text[1:] if text.startswith(_GUARDED) else text
    if isinstance(cell, float):
        return "" if math.isnan(cell) else f"{cell:.0f}" if cell.is_integer() else repr(cell)
    return "" if cell is None else str(cell)


def as_keyword(text: str) -> str:
    """Without case, accents, blanks and a number's idle decimals. A sign by itself stays."""
    return "".join(words(re.sub(r"[.,]0+$", "", text))) or text


class Cells:
    def __init__(self, table: Table, columns: Mapping[str, Column], problems: Problems, log: Log | None = None) -> None:
        self.log = log or Log()
        self.table = table
        self.columns = columns
        self._problems = problems
        self._ids: dict[str, list[str]] = {}
        # Names a row's points in messages.
        self.describe: Callable[[int], str] = lambda index: ""
        # Whether a cell is left out of the run, so that its faults do not matter.
        self.forgiven: Callable[[int, str], bool] = lambda index, column: False
        # The first angle whose unit nothing states, as (row index, column).
        self.unitless: tuple[int, str] | None = None
        # For each column of lengths that has been read, the units that its header and cells name.
        self.written_units: dict[str, set[str]] = {}

    def where(self, index: int) -> str:
        located = place(self.table.name, self.table.by_line, int(self.table.rows[index]), self.table.origins)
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

    def raw(self, column: str, part: int = 0) -> Sequence[Any]:
        return self.table.columns[self.columns[column].indices[part]]

    def given(self, *columns: str, first: int | None = None) -> Bools:
        """Whether each row, or each of the `first` so many, has something in any of these columns."""
        given = np.zeros(len(self.table), dtype=bool)[:first]
        for column in columns:
            for part in range(len(self.columns[column].indices) if column in self.columns else 0):
                self.log.progress()
                given |= are_given(self.raw(column, part)[:first])
        return given

    def given_as(self, column: str, values: Floats) -> Bools:
        """The same, and sooner, for a column that has been read as these values."""
        return self.given(column) if np.isnan(values).any() else np.ones(len(values), dtype=bool)

    def has_row_with(self, one: Sequence[str], other: Sequence[str]) -> bool:
        """Whether some row has something in both sets of columns. The top of the table mostly settles it."""
        return all(self.columns.keys() & set(each) for each in (one, other)) and any(
            (self.given(*one, first=first) & self.given(*other, first=first)).any() for first in (_TOP_ROWS, None)
        )

    def texts(self, column: str) -> list[str]:
        if column not in self.columns:
            return [""] * len(self.table)
        return list(map(cell_text, self.log.each(self.raw(column))))

    def ids(self, column: str) -> list[str]:
        """Points' names, with a dash or a ditto mark as empty."""
        if column not in self._ids:
            self._ids[column] = ["" if text in _NO_ID else text for text in self.texts(column)]
        return self._ids[column]

    def refuse_dates(self, *columns: str) -> None:
        """A spreadsheet turns a name such as 1/2 into a date, and the name is lost."""
        for column in columns:
            if column in self.columns and DateOrTime in set(map(type, self.raw(column))):
                for index, cell in enumerate(self.raw(column)):
                    if isinstance(cell, DateOrTime) and cell:
                        self.fault(index, column, str(turned_into_date()))

    def keywords(self, column: str, meanings: Callable[[str], Any], expected: str) -> list[Any]:
        """Each cell's meaning, None where it is empty. `meanings` gives None for a word that it does not know."""
        if column not in self.columns:
            return [None] * len(self.table)
        texts = self.texts(column)
        known = {text: meanings(text) if text else None for text in set(texts)}
        unknown = {text for text, meaning in known.items() if meaning is None and not is_empty(text)}
        for index, text in enumerate(texts if unknown else ()):
            if text in unknown:
                self.fault(index, column, tr("is not one of: {expected}", expected=expected))
        return [known[text] for text in texts]

    def flags(self, column: str) -> Bools:
        def meaning(text: str) -> bool | None:
            return ANSWERS.get(as_keyword(text))

        return np.array([flag is not False for flag in self.keywords(column, meaning, "1, 0, true, false")], dtype=bool)

    def distance_units(self, default: DistanceUnit) -> list[DistanceUnit]:
        by_code = {unit.code: unit for unit in DistanceUnit}
        stated = self.keywords("dist_unit", lambda text: by_code.get(unit_named(text)), "m, ft, usft")
        units = filled_units(stated, default)
        if None in stated and set(stated) - {None, default} and units[stated.index(None)] is default:
            self.log.warn(
                tr(
                    "{source}: dist_unit is empty on some rows, which are read in the distance unit: {unit}.",
                    source=self.table.name,
                    unit=default.title,
                )
            )
        return units

    def numbers(self, column: str, cells: Sequence[Any] | None = None) -> Floats:
        if column not in self.columns:
            return blank(len(self.table))
        values, faults = parse_numbers(self.raw(column) if cells is None else cells, self.log)
        for index, cause in faults.items():
            self.fault(index, column, cause)
        return values

    def positive(self, column: str, values: Floats) -> Floats:
        return self.refuse(column, values, values <= 0, tr("must be greater than zero"))

    def lengths(self, column: str, metres: Floats, part: int = 0) -> Floats:
        """`metres` is the size of each row's unit, which the header or the cell may override. `part` is a repeat."""
        if column not in self.columns:
            return blank(len(self.table))
        in_header = self.header_unit(column, _METRES)
        written = self.written_units[column] = {in_header} - {""}
        sizes = _size_of(in_header, np.broadcast_to(metres, len(self.table)))
        cells = self.raw(column, part)
        values = simple_numbers(cells)
        if values is None:
            cells = list(cells)
            for index, cell in self.log.each(enumerate(cells)):
                marked = type(cell) is str and WITH_UNIT.fullmatch(cell.strip()[:60])
                if marked:
                    unit = marked[2] if marked[2] in _METRES else "ft"
                    cells[index], sizes[index] = marked[1], _size_of(unit, sizes[index])
                    written.add(unit)
                elif column == "chainage" and type(cell) is str and _STATIONING.fullmatch(cell.strip()):
                    cells[index] = cell.replace("+", "")
            values = self.numbers(column, cells)
        return self.refuse(column, values, np.abs(values) > 1e9, tr("is too large")) * sizes

    def metres_under(self, column: str, metres: float) -> float:
        """The size of a column's unit: its header's, or else `metres`."""
        return float(_size_of(self.header_unit(column, _METRES), np.array([metres]))[0])

    def header_unit(self, column: str, allowed: Container[str]) -> str:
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


def filled_units(stated: list[Any], default: Any) -> list[Any]:
    """A unit on the first row alone is the table's. So is the only one written, if nothing else states any."""
    given = set(stated) - {None}
    heads_table = len(given) == 1 and (default is AngleUnit.NOT_STATED or not any(stated[1:]))
    fallback = given.pop() if heads_table else default
    return [unit or fallback for unit in stated]


def metres_in(units: list[DistanceUnit]) -> Floats:
    """The size of each row's unit."""
    if units and units.count(units[0]) == len(units):
        return np.full(len(units), units[0].metres)
    return np.array([unit.metres for unit in units])


def is_foot(metres: Floats) -> Bools:
    """Whether a unit of this size is any of the feet, which differ by parts in a million."""
    return abs(metres - _METRES["ft"]) < 1e-3


def _size_of(unit: str, default: Floats) -> Floats:
    """People write "ft" for whichever foot they work in."""
    if not unit:
        return np.array(default, dtype=float)
    return np.where((unit == "ft") & is_foot(default), default, _METRES[unit])
