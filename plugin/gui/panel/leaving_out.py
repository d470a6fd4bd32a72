"""What the user has unticked for the next run."""

from __future__ import annotations

import math
from dataclasses import replace

from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...survey.problems import InputError
from ...survey.reading.exclusions import Exclusions, value_in
from ...survey.survey import VALUES
from .layer_rows import LayerRows, RowStatus


class LeavingOut(QObject):
    changed = pyqtSignal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.begin("", possible=False)

    def begin(self, excluded: str, *, possible: bool) -> None:
        """Start from what a run left out. Not every algorithm can leave things out."""
        self.possible = possible
        self.before, self.now = Exclusions.parse(excluded), Exclusions.parse(excluded)
        self.changed.emit()

    def has_new_rows(self) -> bool:
        return bool(self.now.rows - self.before.rows or self.now.values - self.before.values)

    def entries(self, layer_rows: LayerRows, index: int) -> Exclusions | None:
        """What unticking the row leaves out; None if it has no tick box."""
        if not self.possible:
            return None
        if layer_rows.content.output == "POINTS":
            point = layer_rows.text("id", index)
            is_control = (
                layer_rows.status[index] in (RowStatus.CONTROL, RowStatus.SUSPECT) or point in self.before.control
            )
            return Exclusions(control={point}) if is_control else None
        source = source_of(layer_rows, index)
        # The input's own `enabled` column took it out, or its point has no position: a tick would not bring it back.
        left_out_anyway = layer_rows.status[index] == RowStatus.LEFT_OUT and not _touches(self.before, source)
        return source if str(source) and not left_out_anyway else None

    def is_used(self, entries: Exclusions) -> bool:
        rows = self.now.rows
        values = {value for value in entries.values if value[0] not in rows}
        parts = {part for part in entries.parts if part[0] not in self.now.control}
        return not replace(entries, values=values, parts=parts) <= self.now

    def set_used(self, entries: Exclusions, used: bool) -> None:
        whole = Exclusions(rows=entries.every_row(), control=entries.every_point())
        self.now = self.now - entries - whole if used else self.now | entries
        self.changed.emit()


def source_of(layer_rows: LayerRows, index: int) -> Exclusions:
    """The input's rows and values behind a result."""
    if layer_rows.text("source", index):
        try:
            return Exclusions.parse(layer_rows.text("source", index))
        except InputError:
            # The layer was edited, or its format cut the text short.
            return Exclusions()
    row, kind = layer_rows.number("row", index), layer_rows.text("kind", index)
    # A finding's row may be one of another input, or one that it would not help to leave out.
    if math.isnan(row) or layer_rows.is_findings:
        return Exclusions()
    value = value_in(kind)
    return Exclusions(values={(int(row), value)}) if value in VALUES else Exclusions(rows={int(row)})


def _touches(first: Exclusions, second: Exclusions) -> bool:
    return bool(first.rows & second.every_row() or first.values & second.values or first.control & second.control)
