"""Single cells of a table as read: as users see them, and as they would type them."""

from __future__ import annotations

import math
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from ..angles import BadAngle, PlainNumber, from_number, parse_angle
from ..language import tr
from ..options import AngleUnit
from ..problems import InputError, Problems
from ..table import Table
from ..units import ARCSECOND, GON, Units
from .angle_cells import ANGLE_UNITS, angle_units, joined_angle
from .cells import WITH_UNIT, Cells, cell_text
from .columns import ANGLE_COLUMNS, ID_COLUMNS, OBSERVATIONS, POINTS, UNLABELLED, Column, Vocabulary
from .control import point_columns
from .layouts import settle_layout
from .numbers import BadNumber, decimal_marks, is_empty, parse_number

_TEXT_COLUMNS = (*ID_COLUMNS, "code", "traverse", "parcel", "setup", "role", "role_h", "angle_unit", "dist_unit")
_AXES = ("easting", "northing", "height")
# Half of the last place that angles are shown to.
SAME_ANGLE = 0.0501 * ARCSECOND


class BookedTable:
    """`named` holds the fields that the user chose, and `angle_unit` serves plain numbers."""

    def __init__(self, table: Table, vocabulary: Vocabulary, named: Mapping[str, str], angle_unit: AngleUnit) -> None:
        self.table, self._vocabulary, self._named, self._angle_unit = table, vocabulary, named, angle_unit

    def with_table(self, table: Table) -> BookedTable:
        return BookedTable(table, self._vocabulary, self._named, self._angle_unit)

    @cached_property
    def columns(self) -> dict[str, Column]:
        table = self.table
        if self._vocabulary is POINTS:
            return point_columns(table, self._named)
        found = self._vocabulary.find(table.name, table.headers, self._named, cut_off=not table.by_line)
        # A table of no layout is refused when it is read in earnest.
        with suppress(InputError):
            return settle_layout(table, found)[1] if self._vocabulary is OBSERVATIONS else found
        return found

    def indices_of_row(self, row: int) -> list[int]:
        """One line of an instrument's file may give several."""
        rows, order = self._sorted_rows
        return list(order[np.searchsorted(rows, row) : np.searchsorted(rows, row, "right")].tolist())

    def indices_of_point(self, point: str) -> list[int]:
        return self._points.get(point, [])

    def column_named(self, name: str) -> str:
        """Our name of the column that users call so, by any of its names or its field's; "" if there is none."""
        by_field = (column for column, found in self.columns.items() if found.header.casefold() == name.casefold())
        names = (name, next(by_field, ""), (self._vocabulary.recognise(name) or ("",))[0])
        return next((each for each in names if each in self.columns or self._axis(each) is not None), "")

    def shown(self, index: int, column: str) -> str:
        """Text as it is. A stored number is rounded, and an angle in degrees is sexagesimal."""
        cells = self._cells(index, column)
        if all(map(is_empty, cells)) and column not in _TEXT_COLUMNS:
            return ""
        if len(cells) > 1 and column in ANGLE_COLUMNS and math.isfinite(angle := self.angle(index, column)):
            return f"{angle / GON:.5f}" if self._split_in_gon(column) else Units().angle(angle)
        if len(cells) > 1 or column in _TEXT_COLUMNS or not isinstance(cells[0], float) or math.isnan(cells[0]):
            return " ".join(map(cell_text, cells)).strip()
        if column in ANGLE_COLUMNS and self.unit_of(index, column) is AngleUnit.DEGREES:
            return Units().angle(math.radians(cells[0]))
        return rounded(cells[0], self._places(index, column, cells[0]))

    def number(self, index: int, column: str) -> float:
        """In the cell's own unit; NaN if it is not one number."""
        cells = self._cells(index, column)
        return _number(cells[0]) if len(cells) == 1 else math.nan

    def angle(self, index: int, column: str) -> float:
        """Radians; NaN if it cannot be read."""
        cells = self._cells(index, column)
        with suppress(BadAngle, BadNumber):
            if len(cells) == 3:
                return joined_angle(cells, self._split_in_gon(column))
            if isinstance(cells[0], float):
                return from_number(cells[0], self.unit_of(index, column))
        return self._typed_angle(index, column, cell_text(cells[0])) if len(cells) == 1 else math.nan

    def unit_of(self, index: int, column: str) -> AngleUnit:
        """Of a plain number in a column of angles."""
        found = self.columns[column]
        if len(found.indices) == 3:
            return AngleUnit.GON if self._split_in_gon(column) else AngleUnit.NOT_STATED
        return AngleUnit.NOT_STATED if found.unit == "rad" else ANGLE_UNITS.get(found.unit) or self._row_units[index]

    def holds(self, index: int, column: str, text: str) -> bool:
        """Whether the cell has this value, however it is spelt."""
        shown = self.shown(index, column)
        if cell_text(text) == shown or column in _TEXT_COLUMNS:
            return cell_text(text) == shown
        if column in ANGLE_COLUMNS:
            apart = abs(self._typed_angle(index, column, text) - self.angle(index, column))
            return apart <= SAME_ANGLE or _number(text) == self.number(index, column)
        # Coordinates are listed to three places, whatever a geometry holds.
        typed, value = _number(text), self.number(index, column)
        return typed == value or (self._axis(column) is not None and abs(value) > 360 and typed == round(value, 3))

    def typed(self, index: int, column: str, old: str, new: str) -> list[Any]:
        """What the column's fields hold once `new` is typed over `old`. Raises BadAngle or BadNumber."""
        cells = self._cells(index, column)
        if self._axis(column) is not None:
            return [parse_number(new)]
        if column in _TEXT_COLUMNS or not new:
            return [new] * len(cells)
        is_plain = math.isfinite(_number(new))
        if column in ANGLE_COLUMNS and column != "deflection" and self.columns[column].unit != "rad":
            unit = self.unit_of(index, column)
            # Over 189°14′20″, 189.1430 may be decimal degrees or D.MMSS.
            if is_plain and old and math.isnan(_number(old)) and unit is AngleUnit.DEGREES:
                raise PlainNumber(tr("is a plain number, and its unit is not stated"))
            if len(cells) == 3:
                return _split(parse_angle(new, unit)[0], self._split_in_gon(column))
        if len(cells) > 1:
            # A staff reading's repeats, in the order of their fields.
            parts = new.split()
            if len(parts) != len(cells):
                raise BadNumber(tr("needs a value for each of: {fields}", fields=self.columns[column].header))
            return [parse_number(part) for part in parts]
        if not is_plain or WITH_UNIT.fullmatch(new):
            return [new]
        # As a number, it suits a column with either decimal mark.
        marks = decimal_marks(self.table.columns[self.columns[column].indices[0]])[0] if "," in new else ""
        value, marked = parse_number(new, marks), WITH_UNIT.fullmatch(cell_text(cells[0]))
        return [f"{value:.9f}{marked[0][marked.end(1) :]}" if marked and column not in ANGLE_COLUMNS else value]

    def rewritten(self, changes: Mapping[tuple[int, str], list[Any]]) -> Table:
        """A copy with these cells, by index and column. Only the fields that change are copied."""
        table, copied = self.table, {}
        ends = None if table.ends is None else table.ends.copy()
        for (index, column), cells in changes.items():
            if ends is not None and (axis := self._axis(column)) is not None:
                ends[index, :, axis] = cells[0]
                continue
            for field, cell in zip(self.columns[column].indices, cells):
                if field not in copied:
                    copied[field] = list(table.columns[field])
                copied[field][index] = cell
        return replace(table, columns=[copied.get(at, cells) for at, cells in enumerate(table.columns)], ends=ends)

    def _cells(self, index: int, column: str) -> list[Any]:
        if self.table.ends is not None and (axis := self._axis(column)) is not None:
            return [float(self.table.ends[index, 0, axis])]
        fields = self.columns[column].indices if column in self.columns else ()
        return [self.table.columns[field][index] for field in fields] or [None]

    def _axis(self, column: str) -> int | None:
        """Where a point's coordinate is read from its geometry."""
        in_field = column == "height" and column in self.columns
        return _AXES.index(column) if column in self._drawn and not in_field else None

    def _places(self, index: int, column: str, value: float) -> int:
        if column in ANGLE_COLUMNS:
            return 5 if self.unit_of(index, column) is AngleUnit.GON else 8
        may_be_degrees = column in ("easting", "northing", "x", "y", "longitude", "latitude") and abs(value) <= 360
        return 9 if may_be_degrees else 5

    def _typed_angle(self, index: int, column: str, text: str) -> float:
        try:
            return parse_angle(text.lstrip("'"), self.unit_of(index, column))[0] if text else math.nan
        except BadAngle:
            return math.nan

    def _split_in_gon(self, column: str) -> bool:
        label = self.columns[column].unit
        return label == "gon" or (label == UNLABELLED and AngleUnit.GON in self._row_units)

    @cached_property
    def _drawn(self) -> list[str]:
        ends = self.table.ends if self._vocabulary is POINTS else None
        return [] if ends is None else [name for at, name in enumerate(_AXES) if np.isfinite(ends[:, 0, at]).any()]

    @cached_property
    def _row_units(self) -> list[AngleUnit]:
        return angle_units(Cells(self.table, self.columns, Problems()), self._angle_unit)

    @cached_property
    def _sorted_rows(self) -> tuple[Any, Any]:
        order = np.argsort(self.table.rows, kind="stable")
        return self.table.rows[order], order

    @cached_property
    def _points(self) -> dict[str, list[int]]:
        found: dict[str, list[int]] = {}
        for index, point in enumerate(Cells(self.table, self.columns, Problems()).ids("id")):
            found.setdefault(point, []).append(index)
        return found


def rounded(value: float, places: int) -> str:
    """To at most so many places, with no zeros after the third."""
    whole, _, decimals = f"{round(value, places) + 0.0:.{places}f}".partition(".")
    return f"{whole}.{decimals.rstrip('0').ljust(3, '0')}"


def _number(cell: Any) -> float:
    marked = isinstance(cell, str) and WITH_UNIT.fullmatch(cell.strip())
    try:
        return parse_number(marked[1] if marked else cell)
    except BadNumber:
        return math.nan


def _split(radians: float, in_gon: bool) -> list[Any]:
    """Degrees, minutes and seconds, or their centesimal kin."""
    base, smallest = (100, GON / 10_000) if in_gon else (60, ARCSECOND)
    minutes, seconds = divmod(round(abs(radians) / smallest, 6), base)
    whole, minutes = divmod(minutes, base)
    return [f"{'-' * (radians < 0)}{whole:.0f}", f"{minutes:.0f}", f"{seconds:.6f}"]
