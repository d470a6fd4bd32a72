"""What the user has unticked for the next run."""

from __future__ import annotations

import math

from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...survey.problems import InputError
from ...survey.reading.exclusions import Exclusions, value_in
from ...survey.survey import VALUES
from .layer_rows import Findings, Standing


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

    def replace(self, text: str) -> None:
        self.now = Exclusions.parse(text)
        self.changed.emit()

    def has_new_rows(self) -> bool:
        return bool(self.now.rows - self.before.rows or self.now.values - self.before.values)

    def entries(self, findings: Findings, index: int) -> Exclusions | None:
        """What unticking the row leaves out; None if it has no tick box."""
        if not self.possible:
            return None
        if findings.content.output == "POINTS":
            point = findings.text("id", index)
            is_control = (
                findings.standing[index] in (Standing.CONTROL, Standing.SUSPECT) or point in self.before.control
            )
            return Exclusions(control={point}) if is_control else None
        source = source_of(findings, index)
        # The input's own `enabled` column took it out, or its point has no position: a tick would not bring it back.
        left_out_anyway = findings.standing[index] == Standing.LEFT_OUT and not _touches(self.before, source)
        return source if str(source) and not left_out_anyway else None

    def is_used(self, entries: Exclusions) -> bool:
        rows = self.now.rows
        values = {value for value in entries.values if value[0] not in rows}
        return not (entries.rows <= rows and values <= self.now.values and entries.control <= self.now.control)

    def set_used(self, entries: Exclusions, used: bool) -> None:
        now = self.now
        if used:
            rows = now.rows - entries.every_row()
            self.now = Exclusions(rows, now.values - entries.values, now.control - entries.control)
        else:
            self.now = Exclusions(now.rows | entries.rows, now.values | entries.values, now.control | entries.control)
        self.changed.emit()


def source_of(findings: Findings, index: int) -> Exclusions:
    """The input's rows and values behind a result."""
    if findings.text("source", index):
        try:
            return Exclusions.parse(findings.text("source", index))
        except InputError:
            # The layer was edited, or its format cut the text short.
            return Exclusions()
    row, kind = findings.number("row", index), findings.text("kind", index)
    if math.isnan(row):
        return Exclusions()
    value = value_in(kind)
    return Exclusions(values={(int(row), value)}) if value in VALUES else Exclusions(rows={int(row)})


def _touches(first: Exclusions, second: Exclusions) -> bool:
    return bool(first.rows & second.every_row() or first.values & second.values or first.control & second.control)
