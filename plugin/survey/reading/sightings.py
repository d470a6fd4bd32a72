"""Turns the rows of an observations table into sightings."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from ..arrays import NO_POINT, Bools, Floats, Ints, first_given, group
from ..language import tr
from ..log import Log
from ..problems import InputError, listed, shortened
from ..survey import GEOCENTRIC, IN_JOB_FRAME, VALUES, Layout, Sightings
from .cells import Cells
from .exclusions import Exclusions, value_in
from .layouts import Ends

_ALSO_GIVEN_AS = {
    "zenith": ("vertical",),
    "angle": ("deflection",),
    "dh": ("foresight", "intermediate"),
    "vector": (*GEOCENTRIC, *IN_JOB_FRAME),
}


class LeftOut:
    """Which cells the `enabled` column and EXCLUDE take out of the run."""

    def __init__(self, cells: Cells, exclusions: Exclusions) -> None:
        rows = cells.table.rows
        absent = (exclusions.rows | {row for row, _ in exclusions.values}) - set(rows.tolist())
        if absent:
            raise InputError(
                tr(
                    "Leave out (EXCLUDE) names rows that {source} does not have: {rows}.",
                    source=cells.table.name,
                    rows=listed(sorted(absent)),
                )
            )
        self.disabled = ~cells.flags("enabled")
        self.rows = self.disabled | np.isin(rows, list(exclusions.rows))
        self.values = {
            name: np.isin(rows, [row for row, value in exclusions.values if value == name]) for name in VALUES
        }
        for name, chosen in self.values.items():
            columns = (name, *_ALSO_GIVEN_AS.get(name, ()))
            if chosen.any() and len(lacking := np.setdiff1d(rows[chosen], rows[cells.given(*columns)])):
                raise InputError(tr("Leave out (EXCLUDE): row {row} has no {column}.", row=lacking[0], column=name))

    def covers(self, index: int, column: str) -> bool:
        name = value_in(column)
        return bool(self.rows[index] or (name in self.values and self.values[name][index]))

    def split(self, every: Sightings, usable: Bools) -> tuple[Sightings, Sightings]:
        """The sightings in the run and those left out, each without its empty rows."""

        def part(left_out: bool) -> Sightings:
            kept = {
                name: np.where((self.rows | self.values[name]) == left_out, getattr(every, name), np.nan)
                for name in VALUES
            }
            kept["angle"][every.back == NO_POINT] = np.nan
            sightings = replace(every, **kept)
            return sightings.take(usable & sightings.has_value())

        return part(False), part(True)


def describe_row(ends: Ends, index: int) -> str:
    start, end = shortened(ends.station[index]), shortened(ends.target[index])
    return tr("{start} to {end}", start=start, end=end) if start and end else start or end


def numbered(names: Iterable[str], index: dict[str, int]) -> Ints:
    """Each name's number in `index`, which grows as needed; -1 for an empty name."""
    return np.array([index.setdefault(name, len(index)) if name else NO_POINT for name in names], dtype=np.int64)


def build_sightings(
    cells: Cells, layout: Layout, ends: Ends, values: dict[str, Floats], traverses: list[str], log: Log
) -> tuple[Sightings, Bools, list[str], tuple[str, ...], tuple[str, ...]]:
    """A sighting for every row; which of them are usable; and the names of points, traverses and setups."""
    point_index: dict[str, int] = {}
    in_reading_order = log.each(name for trio in zip(ends.back, ends.station, ends.target) for name in trio)
    back, station, target = numbered(in_reading_order, point_index).reshape(-1, 3).T
    traverse_index: dict[str, int] = {}
    traverse = numbered(traverses, traverse_index)
    labels = cells.texts("setup")
    if "from_id" in cells.columns:
        labels = _carried_with_station(labels, cells.ids("from_id"))
    setup, first = group(station, numbered(labels, {}))
    log.progress()
    heights = {"hi": _instrument_heights(cells, values["hi"], setup), "ht": values["ht"]}
    # Not NaN on the rows whose value runs between the two heights.
    raised = first_given(values["zenith"], values.get("vector", np.nan))
    _warn_of_lone_height(cells, heights, raised)
    columns = {
        **values,
        **{name: _zero_if_empty(cells, name, given, raised) for name, given in heights.items()},
    }
    back = np.where(np.isnan(values["angle"]), NO_POINT, back)
    every = Sightings.of(station, target, row=cells.table.rows, back=back, setup=setup, traverse=traverse, **columns)
    usable = _check_ends(cells, layout, every)
    empty = ~every.has_value() & (target != NO_POINT)
    if layout is Layout.SIGHTINGS and empty.any():
        log.info(
            tr("{source}: rows with no measurement: {rows}.", source=cells.table.name, rows=listed(every.row[empty]))
        )
    return every, usable, list(point_index), tuple(traverse_index), tuple(labels[row] for row in first.tolist())


def _carried_with_station(labels: list[str], stations: list[str]) -> list[str]:
    """A row that leaves its station to be repeated from above also repeats the setup."""
    carried = list(labels)
    for index in range(1, len(carried)):
        if not stations[index] and not carried[index]:
            carried[index] = carried[index - 1]
    return carried


def _instrument_heights(cells: Cells, hi: Floats, setup: Ints) -> Floats:
    """A height that is written once holds for the rows below it that also leave the station to be repeated."""
    if "from_id" not in cells.columns or np.isnan(hi).all():
        return hi
    starts = ~np.isnan(hi) | np.array(cells.ids("from_id"), dtype=object).astype(bool) | (setup != np.roll(setup, 1))
    source = np.maximum.accumulate(np.where(starts, np.arange(len(hi)), 0))
    return hi[source]


def _warn_of_lone_height(cells: Cells, heights: dict[str, Floats], raised: Floats) -> None:
    """With neither, sights run from mark to mark. One without the other puts every height out by a tripod."""
    sloping = ~np.isnan(raised)
    for lacking, given in (("hi", "ht"), ("ht", "hi")):
        if np.isnan(heights[lacking]).all() and np.nan_to_num(heights[given][sloping]).any():
            cells.log.warn(
                tr(
                    "{source} gives {given} but no {lacking}, which is taken as 0. If it was not 0, the heights are "
                    "wrong.",
                    source=cells.table.name,
                    given=given,
                    lacking=lacking,
                )
            )


def _zero_if_empty(cells: Cells, column: str, heights: Floats, raised: Floats) -> Floats:
    lacking = np.isnan(heights) & ~np.isnan(raised)
    if lacking.any() and not np.isnan(heights).all():
        cells.log.warn(
            tr(
                "{source}: {column} is empty, and taken as 0, on rows: {rows}.",
                source=cells.table.name,
                column=column,
                rows=listed(cells.table.rows[lacking]),
            )
        )
    return first_given(heights, 0.0)


def _check_ends(cells: Cells, layout: Layout, rows: Sightings) -> Bools:
    measured, has_angle = rows.has_value(), ~np.isnan(rows.angle)
    no_station, no_target = rows.station == NO_POINT, rows.target == NO_POINT
    sheet = layout is Layout.SHEET
    to_itself = ~no_target & ((rows.station == rows.target) | (has_angle & (rows.back == rows.station)))
    faults = (
        (no_station, tr("the row has no station")),
        (
            no_target & ~no_station,
            tr("no row follows for it to sight; if legs stand on the row that they lead to, set SHEET_LEGS")
            if sheet
            else tr("the row has no target (to_id)"),
        ),
        (
            to_itself,
            tr("both ends snap to one point") if layout is Layout.LINES else tr("the sight is from a point to itself"),
        ),
        (
            has_angle & (rows.back == NO_POINT) & ~no_station,
            tr("the angle has no backsight (back_id, or the row above in a traverse sheet)"),
        ),
        (
            has_angle & (rows.back == rows.target) & ~no_target,
            tr("the angle's backsight and target are the same point"),
        ),
    )
    for bad, cause in faults:
        for index in np.flatnonzero(bad & measured).tolist():
            cells.row_fault(index, cause)
    return measured & ~no_station & ~no_target & ~to_itself
