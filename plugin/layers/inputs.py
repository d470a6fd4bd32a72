"""One input of a run: where it is stored, and the safest way to read it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from ..formats.delimited import read_delimited
from ..survey.columns import Vocabulary
from ..survey.language import tr
from ..survey.log import Log
from ..survey.problems import InputError
from ..survey.table import Table
from . import spreadsheets
from .features import read_features
from .locations import Location


@dataclass(frozen=True)
class Input:
    """Captured on the main thread, and read on the run's own."""

    name: str
    location: Location
    # QGIS's view of it; None for a file that only we can open.
    source: Any = None
    crs: Any = field(default_factory=QgsCoordinateReferenceSystem)
    # The file holds all that the user sees: no unsaved edits, joins or virtual fields.
    as_saved: bool = True
    # A selection, a filter or a limit leaves some rows out.
    partial: bool = False
    provider: str = ""
    # A text layer's own X, Y and Z fields, by our column names.
    known_fields: dict[str, str] = field(default_factory=dict)
    encoding: str = ""

    def description(self) -> str:
        """Enough to find the input again. A database's address is left out, since it can hold a password."""
        path, layer = self.location.path, self.location.layer
        stored = f"{path} ({layer})" if path and layer else str(path or layer or self.name)
        return tr("{source}, selected or filtered rows only", source=stored) if self.partial else stored

    def features(self) -> Any:
        if self.source is None:
            raise InputError(tr("{source} cannot be opened as a layer.", source=self.name))
        return self.source

    def read(self, vocabulary: Vocabulary, named: Mapping[str, str], encoding: str, log: Log) -> Table:
        """Text files and sheets are read directly, since QGIS's providers corrupt ids, encodings and titled tables."""
        path = self.location.path
        if path and self.as_saved and self.location.is_text:
            whole = read_delimited(path, vocabulary, named, encoding or self.encoding, log)
        elif path and self.as_saved and path.suffix.lower() in spreadsheets.SUFFIXES:
            whole = spreadsheets.read_sheet(path, self.location.layer or self.location.index, vocabulary, named, log)
        else:
            return self._by_line(read_features(self.features(), self.name, log))
        whole = replace(whole, known_fields=self.known_fields)
        drawn = self.source is not None and self.source.wkbType() != QgsWkbTypes.Type.NoGeometry
        # Where the layer's points come from X and Y fields, reading those names each bad cell.
        if not self.partial and (not drawn or (self.known_fields and "easting" in vocabulary.columns)):
            return whole
        return self._as_shown(whole, self._by_line(read_features(self.source, self.name, log)))

    def _by_line(self, table: Table) -> Table:
        """Number a file's rows by line, as the user's editor does."""
        path = self.location.path
        if not path or not (self.location.is_text or path.suffix.lower() in spreadsheets.SUFFIXES):
            return table
        # OGR counts a text file's records from 1 under the header; the other readers give the line.
        shift = int(self.location.is_text and self.provider == "ogr")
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
        joined = replace(whole, ends=ends, has_lines=shown.has_lines)
        return joined.take(in_file) if self.partial else joined
