"""A finding's remedy and the cells behind it, as FINDINGS stores them: in the terms of the run's parameters.

Both are JSON, so that a text which a format has cut short is never taken for a shorter value.
"""

from __future__ import annotations

import json
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby, islice

from ...adjust.options import Measured
from ...diagnosis.findings import Cause, Finding
from ...diagnosis.remedies import (
    ChooseOption,
    JoinPoints,
    LeaveOut,
    MeantValue,
    Remedy,
    Retype,
    columns_in_doubt,
    remedies_of,
)
from ...survey.angles import wrap
from ...survey.options import AngleUnit, Axes, DistanceUnit, Reading
from ...survey.reading.booked_values import SAME_ANGLE, BookedTable, rounded
from ...survey.reading.columns import ANGLE_COLUMNS, STAFF_COLUMNS
from ...survey.reading.correcting import Booked, Corrector
from ...survey.reading.corrections import Correction, corrections_text
from ...survey.reading.exclusions import Exclusions
from ...survey.reading.same_points import same_points_text
from ...survey.row_keys import input_of, row_key
from ...survey.units import GON, Units
from ...survey.value_columns import DISTANCES, HORIZONTAL_ANGLES, VALUE_COLUMNS

_PARAMETERS = {AngleUnit: "ANGLE_UNIT", DistanceUnit: "DISTANCE_UNIT", Measured: "REDUCTIONS", Axes: "AXES"}
# Metres in each unit that a cell may be in.
_SIZES = (*(unit.metres for unit in DistanceUnit), 0.001, 0.01)
_HEIGHTS = ("dh", *STAFF_COLUMNS, "zenith", "vertical", "ht", "hi")
_IDS = ("to_id", "id", "back_id", "from_id")
_OF_ROWS = tuple(dict.fromkeys((*HORIZONTAL_ANGLES, *DISTANCES, *_HEIGHTS, *VALUE_COLUMNS, *_IDS)))
_OF_CONTROL = ("easting", "northing", "x", "y", "longitude", "latitude", "height", "id")
_FIRST = {
    Cause.ANGLE: HORIZONTAL_ANGLES,
    Cause.DISTANCE: DISTANCES,
    Cause.HEIGHT: (*_HEIGHTS, "height"),
    **dict.fromkeys((Cause.WRONG_ID, Cause.REUSED_ID, Cause.SAME_POINT), _IDS),
}
# Columns that may hold what a finding calls otherwise.
_ALSO_IN = {
    "easting": ("x", "y"),
    "northing": ("x", "y"),
    "foresight": ("intermediate",),
    "backsight": ("intermediate",),
}
_OF_SETUP = ("from_id", "hi")
_MOST_ROWS = 6
# A setup with more rows on either side is not offered: its entries would fill pages.
_LONGEST_SETUP = 400


class Remedies:
    def __init__(self, corrector: Corrector, reading: Reading) -> None:
        self._corrector, self._reading = corrector, reading

    def remedy(self, finding: Finding) -> str:
        """As {"SAME_POINTS": "1087=103"}: entries to add to a list, or the number of an option to choose."""
        found = next(filter(None, map(self._parameters, remedies_of(finding))), None)
        return json.dumps(found, ensure_ascii=False) if found else ""

    def cells(self, finding: Finding) -> str:
        """A list of what can be retyped, the likeliest first. Each is CORRECTIONS that lead to the present value."""
        source = Exclusions.parse(finding.source)
        keys = list(dict.fromkeys([*([] if finding.row is None else [finding.row]), *sorted(source.every_row())]))
        points = sorted(source.every_point()) or ([] if keys or finding.routine else [finding.point, finding.target])
        places = [(key, at) for key in keys[:_MOST_ROWS] for at in self._corrector.rows(key)]
        # A value that is the same in both faces is typed once.
        alike: dict[tuple[str, ...], list[Correction]] = {}
        for key, at in places:
            ends = [at[0].shown(at[1], name) for name in _IDS]
            for offer in filter(None, (self._as_it_is(key, at, column) for column in _OF_ROWS)):
                group = alike.setdefault((*ends, offer[0].column, offer[0].new), [])
                group += [each for each in offer if each not in group]
        offers = list(alike.values())
        # One id may have been given to two points, and then only some of its rows are to be renamed.
        offers += [part for group in offers if group[0].column == "to_id" for part in _in_adjacent_rows(group)]
        for at in (at for point in points if point for at in self._corrector.points(point)):
            offers += [self._as_it_is(None, at, column) for column in _OF_CONTROL]
        known = (each for remedy in remedies_of(finding) if isinstance(remedy, Retype) for each in remedy.values)
        meant = {(row, each.column) for each in known for row in each.rows or [None]}
        doubted, usual = columns_in_doubt(finding), _FIRST.get(finding.cause, ())

        def rank(offer: list[Correction]) -> tuple[bool, ...]:
            cells, column = {(each.row, each.column) for each in offer}, offer[0].column
            return not cells & meant, column not in doubted, column not in usual, not cells & source.values

        texts = list(dict.fromkeys(map(corrections_text, sorted(filter(None, offers), key=rank))))
        return json.dumps(texts, ensure_ascii=False) if texts else ""

    def _parameters(self, remedy: Remedy) -> dict[str, str | int]:
        if isinstance(remedy, LeaveOut):
            return {"EXCLUDE": remedy.entries}
        if isinstance(remedy, JoinPoints):
            return {"SAME_POINTS": same_points_text(remedy.pairs)}
        if isinstance(remedy, Retype):
            parts = [self._retyped(meant) for meant in remedy.values]
            return {"CORRECTIONS": corrections_text(each for part in parts for each in part)} if all(parts) else {}
        option = remedy.option if isinstance(remedy, ChooseOption) else self._other_axes()
        if option is None or (isinstance(option, DistanceUnit) and not self._distance_unit_serves()):
            return {}
        return {_PARAMETERS[type(option)]: list(type(option)).index(option)}

    def _other_axes(self) -> Axes | None:
        by_letter = any("x" in booked.columns and booked.table.ends is None for booked in self._corrector.control)
        return {Axes.X_EAST: Axes.X_NORTH, Axes.X_NORTH: Axes.X_EAST}.get(self._reading.axes) if by_letter else None

    def _distance_unit_serves(self) -> bool:
        """With no CRS it is the coordinates' unit too, and a table's own unit comes before it."""
        tables = [booked.columns for booked in self._corrector.numbered.values()]
        in_header = (columns[name].unit for columns in tables for name in DISTANCES if name in columns)
        return bool(self._reading.crs) and not any(in_header) and not any("dist_unit" in each for each in tables)

    def _retyped(self, meant: MeantValue) -> list[Correction]:
        """Empty unless every row holds the value that the finding speaks of, which a mean of several does not."""
        groups: list[tuple[int | None, list[Booked]]] = [(key, self._corrector.rows(key)) for key in meant.rows]
        groups = groups or [(None, self._corrector.points(meant.point))]
        found: list[Correction] = []
        for key, places in groups:
            columns = (meant.column, *_ALSO_IN.get(meant.column, ()))
            offers = [(at, offer) for at in places for name in columns if (offer := self._as_it_is(key, at, name))]
            own = [
                replace(each, new=text)
                for at, offer in offers
                if (text := self._meant_text(meant, at[0], offer[0], at[1]))
                for each in offer
            ]
            if not own:
                return []
            found += own
        return list(dict.fromkeys(found))

    def _meant_text(self, meant: MeantValue, booked: BookedTable, cell: Correction, index: int) -> str:
        if meant.meant_id:
            return meant.meant_id
        now, column = self._corrector.now(booked), cell.column
        if column in _OF_SETUP:
            index = _setup_of(now, index, column)[0]
        if column not in ANGLE_COLUMNS:
            number = now.number(index, column)
            size = next((size for size in _SIZES if abs(number * size - meant.written) < 1e-7), None)
            return rounded(meant.value / size, 5) if size else ""
        if not abs(wrap(now.angle(index, column) - meant.written)) <= SAME_ANGLE:
            return ""
        in_gon = now.unit_of(index, column) is AngleUnit.GON
        return f"{meant.value / GON:.5f}" if in_gon else Units().angle(meant.value)

    def _as_it_is(self, key: int | None, at: Booked, column: str) -> list[Correction]:
        """The corrections that give a value as this run has it. A station and its height stand for their setup."""
        booked, index = at
        now = self._corrector.now(booked)
        if booked.column_named(column) != column:
            return []
        indices = _setup_of(now, index, column) if key is not None and column in _OF_SETUP else [index]
        return [
            Correction(
                None if key is None else row_key(input_of(key), int(booked.table.rows[each])),
                booked.shown(each, "id") if key is None else "",
                column,
                booked.shown(each, column),
                now.shown(each, column),
            )
            for each in indices
            if now.shown(each, column)
        ]


def _in_adjacent_rows(cells: list[Correction]) -> list[list[Correction]]:
    numbered = enumerate(sorted(cells, key=lambda each: each.row or 0))
    return [[each for _, each in run] for _, run in groupby(numbered, lambda pair: (pair[1].row or 0) - pair[0])]


def _setup_of(booked: BookedTable, index: int, column: str) -> list[int]:
    """The rows of one setup that state this row's value. An empty cell repeats the one above it."""
    if "from_id" not in booked.columns or "to_id" not in booked.columns:
        return [index]

    def above(name: str) -> str:
        return next(
            filter(None, (booked.shown(each, name) for each in range(index, max(index - _LONGEST_SETUP, -1), -1))), ""
        )

    shared = {name: above(name) for name in ("from_id", "setup", column) if name in booked.columns}

    def alike(step: int, start: int) -> Iterator[int]:
        for each in range(start, len(booked.table) if step > 0 else -1, step):
            if any(booked.shown(each, name) not in ("", value) for name, value in shared.items()):
                return
            yield each

    sides = [list(islice(alike(step, start), _LONGEST_SETUP)) for step, start in ((-1, index), (1, index + 1))]
    if _LONGEST_SETUP in map(len, sides):
        return []
    rows = sorted([*sides[0], *sides[1]])
    # Rows above the one that names the station belong to the setup before.
    first = next((each for each in rows if booked.shown(each, "from_id")), index)
    return [each for each in rows if each >= first and booked.shown(each, column)] or [index]
