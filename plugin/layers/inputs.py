"""One input of a run: where it is stored, and the safest way to read it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from ..formats.delimited import read_delimited
from ..formats.fieldbooks.options import BookFormat
from ..formats.text import read_bytes
from ..survey.language import tr
from ..survey.log import Log
from ..survey.options import Reading
from ..survey.problems import InputError
from ..survey.reading.columns import Vocabulary
from ..survey.reading.point_lists import has_no_header
from ..survey.table import Table
from . import databases, spreadsheets
from .features import read_features
from .locations import Location

if TYPE_CHECKING:
    from ..formats.fieldbooks.book.field_book import FieldBook


@dataclass(frozen=True)
class Input:
    """Captured on the main thread, and read on the run's own."""

    name: str
    location: Location
    # QGIS's view of it; None for a file that only we can open.
    source: Any = None
    crs: Any = field(default_factory=QgsCoordinateReferenceSystem)
    # The file holds the rows as the user sees them, with no unsaved edits.
    as_saved: bool = True
    # How many of the layer's last fields are joined or virtual, and so not in the file.
    added_fields: int = 0
    # A selection, a filter or a limit leaves some rows out.
    partial: bool = False
    provider: str = ""
    # A text layer's own X, Y and Z fields, by our column names.
    known_fields: dict[str, str] = field(default_factory=dict)
    encoding: str = ""
    # Set for an instrument's file.
    book_format: BookFormat | None = None

    def description(self) -> str:
        """Enough to find the input again. A database's address is left out, since it can hold a password."""
        path, layer = self.location.path, self.location.layer
        stored = f"{path} ({layer})" if path and layer else str(path or layer or self.name)
        return tr("{source}, selected or filtered rows only", source=stored) if self.partial else stored

    def features(self) -> Any:
        if self.source is None:
            raise InputError(tr("{source} cannot be opened as a layer.", source=self.name))
        self._check_connection()
        return self.source

    def read(self, vocabulary: Vocabulary, named: Mapping[str, str], encoding: str, log: Log) -> Table:
        """Text files and sheets are read directly, since QGIS's providers corrupt ids, encodings and titled tables."""
        if self.book_format:
            from ..tables.imported import observations_table

            return observations_table(self.read_book(Reading(), encoding, log))
        path, chosen = self.location.path, {**self.known_fields, **named}
        if path and self.as_saved and self.location.is_text:
            whole = read_delimited(path, vocabulary, chosen, encoding or self.encoding, log)
        elif path and self.as_saved and self.location.is_workbook:
            whole = spreadsheets.read_sheet(path, self.location.layer or self.location.index, vocabulary, named, log)
        else:
            return self._shown(log)
        drawn = self.source is not None and self.source.wkbType() != QgsWkbTypes.Type.NoGeometry
        if not (self.partial or drawn or self.added_fields):
            return whole
        return self._as_shown(replace(whole, known_fields=self.known_fields), self._shown(log))

    def read_book(self, reading: Reading, encoding: str, log: Log) -> FieldBook:
        """An instrument's file. The units and the CRS of `reading` serve as they do in Import field book."""
        # The readers take a while to load, and most inputs are tables.
        from ..formats.fieldbooks.book.field_book import FieldBook
        from ..formats.fieldbooks.registry import read_field_book, summary_of

        path = Path(self.location.path or "")
        book = FieldBook(self.name, log, reading.distance_unit, reading.angle_unit)
        book.crs, book.gnss.chosen = reading.crs, reading.gnss
        log.info(summary_of(book, read_field_book(read_bytes(path), book, encoding=encoding, path=path)))
        return book

    def _shown(self, log: Log) -> Table:
        table = read_features(self.features(), self.name, log)
        self._check_connection()
        return self._by_line(replace(table, partial=self.partial))

    def _check_connection(self) -> None:
        """A layer whose server has gone just stops giving rows."""
        if self.location.provider == "postgres" and not databases.answers("postgres", self.location.uri):
            raise InputError(tr("{source} cannot be read: its database does not answer.", source=self.name))

    def _by_line(self, table: Table) -> Table:
        """Number a file's rows by line, as the user's editor does."""
        if not self.location.numbers_by_line:
            return table
        # OGR counts a text file's records from 1 under the header; the other readers give the line.
        shift = int(self.location.is_text and self.provider == "ogr" and not has_no_header(table))
        return replace(table, rows=np.where(table.rows < 0, table.rows, table.rows + shift), by_line=True)

    def _as_shown(self, whole: Table, shown: Table) -> Table:
        """The file's own cells, for the rows that the layer shows and with its geometry."""
        lines = shown.rows
        if self.location.is_text and self.provider == "ogr":
            # OGR skips empty lines as it counts, and takes the first line for the header.
            lines = np.array(whole.record_lines)[np.minimum(lines - 1, len(whole.record_lines) - 1)]
        _, in_file, in_layer = np.intersect1d(whole.rows, lines, return_indices=True)
        ends = None
        if shown.ends is not None:
            ends = np.full((len(whole), 2, 3), np.nan)
            ends[in_file] = shown.ends[in_layer]
        joined = replace(whole, ends=ends, has_lines=shown.has_lines, partial=self.partial)
        for field_index in range(len(shown.headers) - self.added_fields, len(shown.headers)):
            cells = np.full(len(whole), None, dtype=object)
            cells[in_file] = np.array(shown.columns[field_index], dtype=object)[in_layer]
            joined = joined.with_field(shown.headers[field_index], cells.tolist())
        return joined.take(in_file) if self.partial else joined
