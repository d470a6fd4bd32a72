"""Reduces a level book's staff readings to height differences between named points."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import NO_POINT, Bools, Floats, Ints, blank, first_given
from ..language import tr
from ..problems import listed
from .cells import Cells
from .columns import STAFF_COLUMNS

# Metres.
_LONGEST_STAFF = 20.0
_REPEATS_AGREE = 0.005


@dataclass(frozen=True)
class LevelBook:
    """One entry for each row of the table."""

    # The point of the row's backsight, and that of its foresight or intermediate sight.
    back_point: list[str]
    fore_point: list[str]
    has_back: Bools
    has_fore: Bools
    # The row of the backsight that this row's reading is taken against; NO_POINT if it has no such reading.
    behind: Ints
    # The rows of each line, in order.
    runs: list[list[int]]
    # A row's foresight belongs to the same row's backsight, and not to the one above.
    row_for_each_setup: bool

    def stations(self) -> list[str]:
        return [self.back_point[row] if row != NO_POINT else "" for row in self.behind.tolist()]


def read_level_book(cells: Cells, runs: list[list[int]], metres: Floats) -> tuple[LevelBook, dict[str, Floats]]:
    """Also each row's `dh`: its foresight or intermediate sight against the last backsight; and those two readings."""
    by_setup = "to_id" in cells.columns
    back_point, fore_point = (cells.ids(column if by_setup else "id") for column in ("from_id", "to_id"))
    if by_setup:
        cells.describe = lambda index: "–".join(filter(None, (back_point[index], fore_point[index])))
    back, side, fore = (_staff_readings(cells, column, metres) for column in STAFF_COLUMNS)
    has_back, has_side, has_fore = map(cells.given, STAFF_COLUMNS)
    no_back, no_fore = (np.array([not name for name in names], dtype=bool) for names in (back_point, fore_point))
    for index in np.flatnonzero((has_back & no_back) | ((has_side | has_fore) & no_fore)).tolist():
        cells.row_fault(index, tr("the point has no id"))
    for index in np.flatnonzero(has_fore & has_side).tolist():
        cells.row_fault(index, tr("the row has both an intermediate sight and a foresight"))
    behind = np.full(len(cells.table), NO_POINT)
    book = LevelBook(back_point, fore_point, has_back, has_fore, behind, runs, by_setup)
    _pair_with_backsights(cells, book, has_side | has_fore, np.isnan(back).all(axis=1))
    values = {"dh": _height_differences(cells, book, back, side, fore)}
    if back.shape[1] == side.shape[1] == fore.shape[1] == 1:
        values.update(backsight=np.append(back[:, 0], np.nan)[behind], foresight=first_given(fore, side)[:, 0])
    return book, values


def _pair_with_backsights(cells: Cells, book: LevelBook, sighted: Bools, unreadable: Bools) -> None:
    # Where side shots have a column of their own, a second foresight means that a backsight was forgotten.
    one_foresight = "intermediate" in cells.columns
    further = []
    for run in book.runs:
        behind, closed = None, False
        for index in cells.log.each(run):
            if book.row_for_each_setup and book.has_back[index]:
                behind, closed = index, False
            if sighted[index]:
                named = book.back_point[index] if book.row_for_each_setup else ""
                if (
                    behind is None
                    or (closed and one_foresight and (book.has_fore[index] or not book.row_for_each_setup))
                    or named not in ("", book.back_point[behind])
                    or (unreadable[behind] and cells.forgiven(behind, "backsight"))
                ):
                    cells.row_fault(index, tr("no backsight comes before this reading"))
                else:
                    book.behind[index] = behind
                    further += [index] if closed and book.has_fore[index] else []
                closed = closed or book.has_fore[index]
            if not book.row_for_each_setup and book.has_back[index]:
                behind, closed = index, False
    if further:
        cells.log.info(
            tr(
                "{source} has no field for intermediate sights, so these foresights share the last backsight above "
                "them: rows {rows}.",
                source=cells.table.name,
                rows=listed(cells.table.rows[further]),
            )
        )


def _staff_readings(cells: Cells, column: str, metres: Floats) -> Floats:
    """By row and repeat. A loop that is booked in millimetres would close just as well in metres."""
    repeats = len(cells.columns[column].indices) if column in cells.columns else 1
    readings = np.column_stack([cells.lengths(column, metres, part) for part in range(repeats)])
    cause = tr("is more than a staff can show; if it is in millimetres, end the field's name with [mm]")
    too_long = (np.abs(readings) > _LONGEST_STAFF).any(axis=1)
    cells.refuse(column, readings[:, 0], too_long, cause)
    readings[too_long] = np.nan
    return readings


def _height_differences(cells: Cells, book: LevelBook, back: Floats, side: Floats, fore: Floats) -> Floats:
    wires = _are_wires(cells, back, fore)
    spread = np.zeros(len(back))
    if wires:
        centred = [_centre(cells, *pair) for pair in zip(STAFF_COLUMNS, (back, side, fore))]
        back, side, fore = (reading[:, None] for reading, _ in centred)
        spread = np.max([off_centre for _, off_centre in centred], axis=0)
    width = max(readings.shape[1] for readings in (back, side, fore))
    back, side, fore = (
        np.pad(readings, ((0, 0), (0, width - readings.shape[1])), constant_values=np.nan)
        for readings in (back, side, fore)
    )
    # Each repeat may have its own height of the instrument, so only readings of one repeat make a difference.
    ahead, paired = np.where(book.has_fore[:, None], fore, side), book.behind != NO_POINT
    each = np.where(paired[:, None], back[book.behind] - ahead, np.nan)
    readable = paired & ~np.isnan(ahead).all(axis=1) & ~np.isnan(back[book.behind]).all(axis=1)
    for index in np.flatnonzero(readable & np.isnan(each).all(axis=1)).tolist():
        cells.row_fault(index, tr("no backsight comes before this reading"))
    spread = np.fmax(spread, np.fmax.reduce(each, axis=1) - np.fmin.reduce(each, axis=1))
    apart = [index for index in np.flatnonzero(spread > _REPEATS_AGREE + 1e-9) if not cells.forgiven(index, "dh")]
    if apart:
        cells.log.warn(
            tr(
                "{source}: repeated staff readings disagree by up to {size} mm, and their mean is used, on rows: "
                "{rows}.",
                source=cells.table.name,
                size=f"{1000 * spread[apart].max():.0f}",
                rows=listed(cells.table.rows[apart]),
            )
        )
    return _mean(each)


def _are_wires(cells: Cells, back: Floats, fore: Floats) -> bool:
    """By their names, or since the middle one of three readings lies halfway between the others."""
    if any(cells.columns[column].wires for column in STAFF_COLUMNS if column in cells.columns):
        return True
    if back.shape[1] != 3 or fore.shape[1] != 3:
        return False
    readings = np.concatenate([back, fore])
    upper, middle, lower = readings[~np.isnan(readings).any(axis=1)].T
    even = (np.abs(upper + lower - 2 * middle) <= 2 * _REPEATS_AGREE) & (np.abs(upper - lower) > 4 * _REPEATS_AGREE)
    return bool(2 * even.sum() > len(even))


def _centre(cells: Cells, column: str, wires: Floats) -> tuple[Floats, Floats]:
    """The mean of a sight's wires, and by how much its two half intervals differ."""
    if wires.shape[1] == 1:
        return wires[:, 0], np.zeros(len(wires))
    by_place = dict(zip(cells.columns[column].wires or (1, 2, 3), wires.T))
    upper, middle, lower = (by_place.get(place, blank(len(wires))) for place in (1, 2, 3))
    outer = (upper + lower) / 2
    centre = first_given((2 * outer + middle) / 3, middle, outer)
    lopsided = np.isnan(centre) & ~np.isnan(wires).all(axis=1)
    cells.refuse(column, centre, lopsided, tr("needs the middle wire, or both of the outer ones"))
    return centre, np.nan_to_num(2 * np.abs(outer - middle))


def _mean(values: Floats) -> Floats:
    count = (~np.isnan(values)).sum(axis=1)
    return np.where(count > 0, np.nansum(values, axis=1) / np.maximum(count, 1), np.nan)
