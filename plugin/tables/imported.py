"""An imported file as input tables: the very rows and points that Import field book would write."""

from __future__ import annotations

from dataclasses import replace
from itertools import count

import numpy as np

from ..formats.fieldbooks.book.field_book import FieldBook
from ..survey.arrays import Ints
from ..survey.crs.grid import Grid
from ..survey.table import Table
from .output import Output, Presentation
from .results import fieldbooks


def observations_table(book: FieldBook) -> Table:
    return _as_table(book, fieldbooks.observations(book))


def points_table(book: FieldBook) -> Table:
    """Its geometry holds the numbers that the file gives."""
    table = _as_table(book, fieldbooks.control(book))
    ends = np.full((len(table), 2, 3), np.nan)
    for axis, name in enumerate(("easting", "northing")):
        ends[:, :, axis] = np.array(table.columns[table.headers.index(name)], dtype=float)[:, None]
    return replace(table, ends=ends)


def _as_table(book: FieldBook, output: Output) -> Table:
    units = book.values.shown_units()
    presentation = Presentation(units, Grid.local(units.distance).from_plane)
    columns = {field.name: presentation.column(output, field.name, slice(None)) for field in output.schema.fields}
    rows = _row_numbers(columns["src_file"], columns["src_line"])
    return Table(book.remarks.source, list(columns), list(columns.values()), rows)


def _row_numbers(files: list[str], lines: list[int]) -> Ints:
    """A row's number is its line. A further row of a line, or one of another file, is numbered after the last line."""
    spare, taken, numbers = count(max(lines, default=0) + 1), set(), []
    for file, line in zip(files, lines):
        numbers.append(line if file == files[0] and line not in taken else next(spare))
        taken.add(numbers[-1])
    return np.array(numbers, dtype=np.int64)
