"""Makes a run's corrections in copies of its tables, each only where its old value still is."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ..angles import BadAngle
from ..language import tr
from ..problems import MOST_LISTED, InputError, listed, shortened
from ..row_keys import input_of, row_of
from ..table import Table, place
from .booked_values import BookedTable
from .corrections import Correction
from .numbers import BadNumber

Changes = dict[tuple[int, str], list[Any]]
# A table as it was read, and one of its rows.
Booked = tuple[BookedTable, int]


class _Refused(Exception):
    """The message says where and why."""


class Corrector:
    """Every correction names its cell in the table as it was read, so two ids can be swapped."""

    def __init__(self, corrections: Sequence[Correction]) -> None:
        self.corrections = list(dict.fromkeys(corrections))
        self._made: set[Correction] = set()
        # As they were read: by their number among the inputs, and those of control.
        self.numbered: dict[int, BookedTable] = {}
        self.control: list[BookedTable] = []
        self._stored: set[BookedTable] = set()
        self._corrected: dict[BookedTable, BookedTable] = {}

    def corrected_rows(self, booked: BookedTable, number: int) -> Table:
        self.numbered[number] = booked
        own = [each for each in self.corrections if each.row is not None and input_of(each.row) == number]
        return self._correct(booked, {each: booked.indices_of_row(row_of(each.row)) for each in own})

    def corrected_control(self, booked: BookedTable) -> Table:
        return self._correct_points(booked, self.corrections)

    def corrected_stored(self, booked: BookedTable) -> Table:
        """The points of an instrument's file, which serve only where the control gives none."""
        self._stored.add(booked)
        return self._correct_points(booked, [each for each in self.corrections if each not in self._made])

    def now(self, booked: BookedTable) -> BookedTable:
        """The table with its corrections."""
        return self._corrected.get(booked, booked)

    def rows(self, key: int) -> list[Booked]:
        booked = self.numbered.get(input_of(key))
        return [(booked, index) for index in booked.indices_of_row(row_of(key))] if booked else []

    def points(self, point: str) -> list[Booked]:
        """The rows of control that have this id once they are corrected."""
        found = [(booked, index) for booked in self.control for index in self.now(booked).indices_of_point(point)]
        return [each for each in found if each[0] not in self._stored] or found[:1]

    def require_all_made(self) -> None:
        """For when every table has been read."""
        unmade = [each for each in self.corrections if each not in self._made]
        _refuse([(each, tr("The input has no such row, control point or field.")) for each in unmade])

    def _correct_points(self, booked: BookedTable, corrections: list[Correction]) -> Table:
        self.control.append(booked)
        # Another table of control may give the point's height, or its position.
        own = [each for each in corrections if each.row is None and booked.column_named(each.column)]
        return self._correct(booked, {each: booked.indices_of_point(each.point) for each in own})

    def _correct(self, booked: BookedTable, wanted: dict[Correction, list[int]]) -> Table:
        changes: Changes = {}
        refused = []
        for correction, indices in wanted.items():
            try:
                if indices:
                    changes.update(_changes_for(correction, booked, indices, changes))
                    self._made.add(correction)
                elif correction.row is not None:
                    raise _Refused(tr("The input has no such row, control point or field."))
            except _Refused as refusal:
                refused.append((correction, str(refusal)))
        _refuse(refused)
        if not changes:
            return booked.table
        corrected = self._corrected[booked] = booked.with_table(booked.rewritten(changes))
        # A field of quadrant bearings, say, is known only by its cells.
        if corrected.columns != booked.columns:
            cause = tr("Write the new value in the same way as the others of its field.")
            _refuse([(each, cause) for each, indices in wanted.items() if indices])
        return corrected.table


def _changes_for(correction: Correction, booked: BookedTable, indices: list[int], earlier: Changes) -> Changes:
    table, column = booked.table, booked.column_named(correction.column)
    where = place(table.name, table.by_line, int(table.rows[indices[0]]), table.origins)
    if not column:
        raise _Refused(
            tr(
                '{source} has no field "{field}". Its fields are: {fields}.',
                source=table.name,
                field=correction.column,
                fields=listed(booked.columns, 40),
            )
        )
    holding = [index for index in indices if booked.holds(index, column, correction.old)]
    if not holding:
        raise _Refused(
            tr(
                '{place}: the {column} is "{found}", and not "{old}". Has the input changed?',
                place=where,
                column=column,
                found=shortened(booked.shown(indices[0], column)),
                old=shortened(correction.old),
            )
        )
    if any((index, column) in earlier for index in holding):
        raise _Refused(tr("{place}: the {column} is corrected twice.", place=where, column=column))
    try:
        return {(index, column): booked.typed(index, column, correction.old, correction.new) for index in holding}
    except (BadAngle, BadNumber) as cause:
        fault = tr('the {column} "{text}" {cause}', column=column, text=shortened(correction.new), cause=cause)
        raise _Refused(f"{where}: {fault}.") from None


def _refuse(refused: list[tuple[Correction, str]]) -> None:
    lines = [
        tr("The correction {entry} is refused (CORRECTIONS). {cause}", entry=correction, cause=cause)
        for correction, cause in refused[:MOST_LISTED]
    ]
    if lines:
        raise InputError("\n".join(lines))
