"""Shows the input's own rows behind a result, read and numbered exactly as the run read them."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsApplication, QgsProcessingContext, QgsTask
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QAbstractItemView, QLabel, QTableWidget, QTableWidgetItem, QVBoxLayout, QWidget

from ...layers.capture import capture
from ...layers.inputs import Input
from ...layers.references import has_changed, recall
from ...layers.runs import LoadedRun, Run
from ...layers.styles.symbols import SUSPECT_TINT, YELLOW
from ...survey.language import tr
from ...survey.log import Cancelled, Log
from ...survey.problems import InputError, listed
from ...survey.reading.columns import OBSERVATIONS
from ...survey.reading.exclusions import Exclusions, value_under
from ...survey.row_keys import input_of
from ...survey.table import Table, place
from .rerun import algorithm_of

_INPUT = "OBSERVATIONS"
_MOST_ROWS = 40
# QGIS crashes if Python lets go of a task that is still running.
_running: set[Any] = set()


class _TaskLog(Log):
    def __init__(self, task: Any) -> None:
        super().__init__()
        self._task = task

    def progress(self, percent: float | None = None) -> None:
        if self._task.isCanceled():
            raise Cancelled


class _Reading(QgsTask):
    def __init__(self, given: Input, run: Run, context: Any, *, is_first: bool) -> None:
        super().__init__(given.name, QgsTask.Flag.CanCancel)
        # The context owns any layer that was opened for this.
        self._given, self._settings, self._context = given, run.parameters, context
        self._is_first = is_first
        self.table: Table | None = None
        self.refusal = ""

    def run(self) -> bool:
        fields = {column: self._settings.get(f"FIELD_{column.upper()}") for column in OBSERVATIONS.columns}
        named = {column: field for column, field in fields.items() if field and self._is_first}
        try:
            self.table = self._given.read(OBSERVATIONS, named, self._settings.get("ENCODING", ""), _TaskLog(self))
        except (InputError, Cancelled) as error:
            self.refusal = str(error)
        return True

    def finished(self, result: bool) -> None:
        _running.discard(self)


class SourceView(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.caption, self.grid = QLabel(), QTableWidget()
        self.caption.setTextFormat(Qt.TextFormat.PlainText)
        self.caption.setWordWrap(True)
        self.grid.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.grid.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        line = self.fontMetrics().height() + 7
        self.grid.verticalHeader().setDefaultSectionSize(line)
        self.grid.setFixedHeight(6 * line)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.caption)
        layout.addWidget(self.grid)
        self._reading: _Reading | None = None
        self._input = 1
        self._rows: set[int] = set()
        self._values: set[tuple[int, str]] = set()
        self._caution = ""

    def forget(self) -> None:
        """The input is read afresh the next time."""
        if self._reading is not None and self._reading in _running:
            self._reading.cancel()
        self._reading = None

    def show_rows(self, loaded: LoadedRun, source: Exclusions) -> None:
        number = input_of(min(source.every_row(), default=0))
        source = source.of_input(number)
        self._rows, self._values = source.every_row(), source.values
        if number != self._input:
            self.forget()
            self._input = number
        if not self._rows or number > len(loaded.run.observations):
            self._say(tr("Choose an observation to see its row in the input."))
            return
        try:
            self._reading = self._reading or self._start(loaded)
        except InputError as error:
            self._say(str(error))
        else:
            self._fill()

    def _start(self, loaded: LoadedRun) -> _Reading:
        run, context = loaded.run, QgsProcessingContext()
        context.setProject(loaded.project)
        reference = run.observations[self._input - 1]
        algorithm = algorithm_of(run)
        given = algorithm and capture(algorithm, {_INPUT: recall(reference, loaded.project)}, _INPUT, context)
        if not given:
            raise InputError(tr("{source} cannot be opened as a layer.", source=reference.name))
        self._caution = changed_message(reference.name) if has_changed(reference, loaded.project) else ""
        reading = _Reading(given, run, context, is_first=self._input == 1)
        reading.taskCompleted.connect(self._fill)
        _running.add(reading)
        QgsApplication.taskManager().addTask(reading)
        return reading

    def _say(self, text: str) -> None:
        self.caption.setText(text)
        self.grid.hide()

    def _fill(self) -> None:
        if self._reading is None or not self._rows:
            return
        table = self._reading.table
        if table is None:
            self._say(self._reading.refusal or "…")
            return
        wanted = np.flatnonzero(np.isin(table.rows, list(self._rows)))[:_MOST_ROWS]
        # With the row above, whose station an empty from_id repeats, and the row below.
        shown = table.take(np.unique(np.clip([wanted - 1, wanted, wanted + 1], 0, len(table) - 1)))
        rows: Any = listed(sorted(self._rows))
        self._say(f"{place(table.name, table.by_line, rows)}. {self._caution}".strip())
        self._lay_out(shown)

    def _lay_out(self, shown: Table) -> None:
        filled = [(header, cells) for header, cells in zip(shown.headers, shown.columns) if any(map(_text, cells))]
        bold = self.grid.font()
        bold.setBold(True)
        self.grid.setRowCount(len(shown))
        self.grid.setColumnCount(len(filled))
        self.grid.setHorizontalHeaderLabels([header for header, _ in filled])
        self.grid.setVerticalHeaderLabels([str(row) for row in shown.rows])
        for column, (header, cells) in enumerate(filled):
            meaning = value_under(header)
            for line, (row, cell) in enumerate(zip(shown.rows.tolist(), cells)):
                item = QTableWidgetItem(_text(cell))
                if row in self._rows:
                    item.setBackground(QColor(SUSPECT_TINT))
                    item.setForeground(QColor("black"))
                if (row, meaning) in self._values:
                    item.setBackground(QColor(YELLOW))
                    item.setFont(bold)
                self.grid.setItem(line, column, item)
        self.grid.resizeColumnsToContents()
        self.grid.show()


def changed_message(source: str) -> str:
    return tr(
        "{source} has changed since this run, so its rows may have moved. Run again before you untick any.",
        source=source,
    )


def _text(cell: Any) -> str:
    return "" if cell is None else str(cell)
