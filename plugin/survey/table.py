"""An input as it was saved: headers and raw cells, from a file or a layer."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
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
    # The points that an instrument's file stores beside these observations.
    stored: Table | None = None

    def __len__(self) -> int:
        return len(self.rows)

    @cached_property
    def origins(self) -> dict[int, tuple[str, int]]:
        """By row, the instrument's file and the line in it that an imported row came from."""
        if not {"src_file", "src_line"} <= set(self.headers):
            return {}
        files, lines = (self.columns[self.headers.index(name)] for name in ("src_file", "src_line"))
        whole = (str(line).removesuffix(".0") for line in lines)
        found = zip(self.rows.tolist(), files, whole)
        return {row: (str(file), int(line)) for row, file, line in found if file and line.isdecimal()}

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


def place(source: str, by_line: bool, row: int, origins: Mapping[int, tuple[str, int]] | None = None) -> str:
    """Where a row is, as messages begin. An imported row keeps its own number too, since EXCLUDE goes by that."""
    if origins and row in origins:
        (source, line), by_line = origins[row], True
        if line != row:
            return tr("{source}, line {line}, row {row}", source=source, line=line, row=row)
    if by_line:
        return tr("{source}, line {row}", source=source, row=row)
    return tr("{source}, feature {row}", source=source, row=row)
