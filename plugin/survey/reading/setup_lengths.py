"""The length of each setup of a level book, which may be booked as such, by its two sights, or as a running total."""

from __future__ import annotations

from collections.abc import Container

import numpy as np

from ..arrays import NO_POINT, Floats, blank, first_given
from ..language import tr
from ..options import BookLengths
from .cells import Cells
from .level_books import LevelBook

# Lengths of setups seldom grow this many times in a row, each time by about a setup's length.
_CLEAR_RISES = 4
_LIKELY_RISES = 2
_LEAST_STEP = 0.4


def setup_lengths(
    cells: Cells, book: LevelBook, metres: Floats, meaning: BookLengths, benchmarks: Container[str]
) -> Floats:
    """On the row of each foresight or intermediate sight."""
    back, fore = (cells.positive(column, cells.lengths(column, metres)) for column in ("back_dist", "fore_dist"))
    sights = np.where(book.behind != NO_POINT, back[book.behind] + fore, np.nan)
    column = next((column for column in ("length", "chainage") if column in cells.columns), None)
    if column is None:
        return sights
    given = cells.lengths(column, metres)
    starts, unbroken = _running_starts(book, given, benchmarks)
    running = column == "chainage" or meaning is BookLengths.RUNNING
    if column == "length" and meaning is BookLengths.DECIDE:
        running = _decide(cells, book, given, starts, unbroken)
    if running:
        steps = np.abs(given - starts)
        return first_given(np.where(steps > 0, steps, np.nan), sights)
    # A line's first row often says 0.
    given = cells.positive(column, np.where((given == 0) & (book.behind == NO_POINT), np.nan, given))
    if not book.row_for_each_setup and not (book.has_back & book.has_fore).any():
        # With a row for each reading, a setup is as long as its two sights together.
        given = given + np.where(book.has_fore & (book.behind != NO_POINT), np.nan_to_num(given[book.behind]), 0.0)
    return first_given(given, sights)


def _running_starts(book: LevelBook, given: Floats, benchmarks: Container[str]) -> tuple[Floats, bool]:
    """Read as a running distance: its value at each sight's backsight, and whether it goes on without a jump."""
    at_backsight, unbroken = blank(len(given)), True
    for run in book.runs:
        reached: dict[str, float] = {}
        for index in run:
            if book.has_fore[index] and not book.row_for_each_setup:
                reached[book.fore_point[index]] = given[index]
            if book.has_back[index]:
                before = reached.get(book.back_point[index], 0.0)
                own = np.nan if book.row_for_each_setup else given[index]
                at_backsight[index] = before if np.isnan(own) else own
                unbroken &= not (before and own and abs(own - before) > 1e-6)
                reached = {}
            if book.has_fore[index] and book.row_for_each_setup:
                reached[book.fore_point[index]] = given[index]
    starts = np.where(book.behind != NO_POINT, at_backsight[book.behind], np.nan)
    # The count may begin again at a benchmark.
    on_benchmark = np.array([name in benchmarks for name in book.stations()], dtype=bool)
    return np.where(on_benchmark & book.has_fore & (given < starts), 0.0, starts), unbroken


def _decide(cells: Cells, book: LevelBook, given: Floats, starts: Floats, unbroken: bool) -> bool:
    """Whether the lengths are a running distance. The log says which and why."""
    steps = np.where(book.has_fore, given - starts, np.nan)
    known = ~np.isnan(steps)
    later, first = steps[known & (starts > 0)], steps[known & (starts == 0)]
    rising = unbroken and len(later) > 0 and bool((steps[known] > 0).all())
    # Setups of 60, 62 and 65 m also rise, but by far less than a setup's length.
    in_step = rising and (
        np.median(later) >= _LEAST_STEP * np.median(first) if len(first) else known[book.has_fore].all()
    )
    from_zero = bool(in_step and (given[book.has_back & ~book.has_fore] == 0).any())
    running = bool(from_zero or (in_step and len(later) >= _LIKELY_RISES))
    many = len(later) >= _CLEAR_RISES
    clear = from_zero or many if running else not (rising and (in_step or many))
    names = {"source": cells.table.name, "field": cells.columns["length"].header}
    if running:
        text = tr('{source}: "{field}" is read as a running distance, since it grows with every setup.', **names)
    elif rising:
        text = tr('{source}: "{field}" is read as the length of each setup, although it only grows.', **names)
    else:
        text = tr('{source}: "{field}" is read as the length of each setup, since it does not keep growing.', **names)
    if clear:
        cells.log.info(text)
    else:
        cells.log.warn(text + " " + tr("If that is wrong, set {parameter}.", parameter="BOOK_LENGTHS"))
    return running
