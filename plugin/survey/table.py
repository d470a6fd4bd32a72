"""An input as it was saved: headers and raw cells, from a file or a layer."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from .arrays import Floats, Ints
from .crs.projection import Vertical
from .language import tr


class DateOrTime(str):
    """A cell that a spreadsheet or database holds as a date or a time."""


class Header(str):
    """A field's name in a file, which QGIS may list under another: a title's cell, or the name without its unit."""

    listed_as: tuple[str, ...] = ()


@dataclass(frozen=True)
class Table:
    name: str
    headers: list[str]
    # One sequence for each header. A cell is text, a number, a flag or None.
    columns: list[Sequence[Any]]
    # What messages and EXCLUDE call each row: its line, or else its feature id.
    rows: Ints
    by_line: bool = True
    # (row, first or last vertex, x y z), NaN where a row has none; None for a plain table.
    ends: Floats | None = None
    has_lines: bool = False
    # Columns that the layer's own settings identify, such as a text layer's X and Y fields.
    known_fields: dict[str, str] = field(default_factory=dict)
    # In a text file, the line of every record that is not an empty line, from the very first.
    record_lines: Sequence[int] = ()
    # A selection or a filter leaves rows out, so the row above one here may not be the row above it in the source.
    partial: bool = False
    # What the CRS of a table of points says of their heights.
    vertical: Vertical | None = None

    def __len__(self) -> int:
        return len(self.rows)

    def with_field(self, header: str, cells: Sequence[Any]) -> Table:
        return replace(self, headers=[*self.headers, header], columns=[*self.columns, cells])

    def take(self, indices: Ints) -> Table:
        chosen = np.asarray(indices, dtype=np.int64)
        positions = chosen.tolist()
        return replace(
            self,
            columns=[[column[index] for index in positions] for column in self.columns],
            rows=self.rows[chosen],
            ends=None if self.ends is None else self.ends[chosen],
        )


def place(source: str, by_line: bool, row: int) -> str:
    """Where a row is, as messages begin."""
    if by_line:
        return tr("{source}, line {row}", source=source, row=row)
    return tr("{source}, feature {row}", source=source, row=row)
