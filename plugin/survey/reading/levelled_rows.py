"""Completes the rows of a levelling once the benchmarks are known."""

from __future__ import annotations

import numpy as np

from ..options import Reading
from ..survey import Layout, Points, is_known
from ..value_columns import VALUE_COLUMNS
from .cells import Cells
from .layouts import Ends, in_sequence
from .level_books import read_level_book
from .measurements import Measurements
from .setup_lengths import setup_lengths
from .turning_points import separate_turning_points

_SIGHTED = tuple(name for name in VALUE_COLUMNS if name not in ("dh", "distance"))


def levelled_ends(
    cells: Cells,
    layout: Layout,
    ends: Ends,
    traverses: list[str],
    measured: Measurements,
    known: Points,
    reading: Reading,
    *,
    number: int,
) -> Ends:
    """The rows' ends, with each turning point under its own name. A level book's `dh` and `length` are filled in.

    `number` is that of the input, which keeps its turning points apart from those of the others.
    """
    values, is_book = measured.values, layout is Layout.LEVEL_BOOK
    if not is_book and ("dh" not in cells.columns or any(not np.isnan(values[name]).all() for name in _SIGHTED)):
        return ends
    held = np.flatnonzero(is_known(known.role_h) & ~np.isnan(known.height)).tolist()
    heights = {known.ids[point]: float(known.height[point]) for point in held}
    runs = [list(range(len(cells.table)))]
    if is_book:
        runs = in_sequence(cells, traverses)
        book, readings = read_level_book(cells, runs, measured.metres)
        values.update(readings)
        values["length"] = setup_lengths(cells, book, measured.metres, reading.book_lengths, heights)
        ends = Ends(book.stations(), book.fore_point, ends.back)
    # A row that cannot be read stays in the order, or the line would be joined across it.
    levelled = cells.given("dh", "foresight", "intermediate")
    order = [row for run in runs for row in run if levelled[row]]
    station, target = separate_turning_points(
        cells, (ends.station, ends.target), values["dh"].tolist(), order, heights, in_sequence=is_book, number=number
    )
    return Ends(station, target, ends.back)
