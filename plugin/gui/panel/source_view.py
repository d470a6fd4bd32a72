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
from ...report.amendments import column_title
from ...survey.language import tr
from ...survey.log import Cancelled, Log
from ...survey.options import AngleUnit, DistanceUnit, Reading
from ...survey.problems import InputError, listed
from ...survey.reading.booked_values import BookedTable, rounded
from ...survey.reading.cells import cell_text
from ...survey.reading.columns import OBSERVATIONS
from ...survey.reading.exclusions import Exclusions, value_in
from ...survey.row_keys import input_of
from ...survey.table import place
from ...tables.imported import observations_table
from .rerun import algorithm_of

_INPUT = "OBSERVATIONS"
_MOST_ROWS = 40
# The caption and the rows' numbers tell them.
_OF_THE_IMPORT = ("src_file", "src_line", "fid")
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
        self.booked: BookedTable | None = None
        self.refusal = ""

    def run(self) -> bool:
        fields = {column: self._settings.get(f"FIELD_{column.upper()}") for column in OBSERVATIONS.columns}
        named = {column: field for column, field in fields.items() if field and self._is_first}
        encoding, log = self._settings.get("ENCODING", ""), _TaskLog(self)
        reading = Reading(self._option("ANGLE_UNIT", AngleUnit), self._option("DISTANCE_UNIT", DistanceUnit))
        try:
            if self._given.book_format:
                table = observations_table(self._given.read_book(reading, encoding, log))
            else:
                table = self._given.read(OBSERVATIONS, named, encoding, log)
            self.booked = BookedTable(table, OBSERVATIONS, named, reading.angle_unit)
        except (InputError, Cancelled) as error:
            self.refusal = str(error)
        return True

    def _option(self, name: str, options: Any) -> Any:
        by_number = {str(number): option for number, option in enumerate(options)}
        return by_number.get(str(self._settings.get(name)), by_number["0"])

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
        self.grid.setFixedHeight(5 * line)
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
        booked = self._reading.booked
        if booked is None:
            self._say(self._reading.refusal or "…")
            return
        table = booked.table
        wanted = np.flatnonzero(np.isin(table.rows, list(self._rows)))[:_MOST_ROWS]
        rows: Any = min(self._rows) if table.origins else listed(sorted(self._rows))
        self._say(f"{place(table.name, table.by_line, rows, table.origins)}. {self._caution}".strip())
        try:
            # With the row above, whose station an empty from_id repeats, and the row below.
            self._lay_out(booked, np.unique(np.clip([wanted - 1, wanted, wanted + 1], 0, len(table) - 1)).tolist())
        except InputError as error:
            self._say(str(error))

    def _lay_out(self, booked: BookedTable, indices: list[int]) -> None:
        table, rows = booked.table, booked.table.rows[indices].tolist()
        names = {field: name for name, column in booked.columns.items() for field in column.indices}
        texts = {
            field: [_text(booked, index, field, names.get(field, "")) for index in indices]
            for field, header in enumerate(table.headers)
            if not (table.origins and header in _OF_THE_IMPORT)
        }
        filled = [field for field, cells in texts.items() if any(cells)]
        bold = self.grid.font()
        bold.setBold(True)
        self.grid.setRowCount(len(rows))
        self.grid.setColumnCount(len(filled))
        # A table's own headers are the user's words, but an instrument's file has only our codes.
        self.grid.setHorizontalHeaderLabels(
            [(column_title if table.origins else str)(table.headers[at]) for at in filled]
        )
        self.grid.setVerticalHeaderLabels([str(table.origins.get(row, ("", row))[1]) for row in rows])
        doubted = None
        for column, field in enumerate(filled):
            for line, (row, text) in enumerate(zip(rows, texts[field])):
                item = QTableWidgetItem(text)
                if row in self._rows:
                    item.setBackground(QColor(SUSPECT_TINT))
                    item.setForeground(QColor("black"))
                if (row, value_in(names.get(field, ""))) in self._values:
                    item.setBackground(QColor(YELLOW))
                    item.setFont(bold)
                    doubted = doubted or item
                self.grid.setItem(line, column, item)
        self.grid.resizeColumnsToContents()
        self.grid.show()
        if doubted:
            self.grid.scrollToItem(doubted)


def changed_message(source: str) -> str:
    return tr(
        "{source} has changed since this run, so its rows may have moved. Run again before you untick any.",
        source=source,
    )


def _text(booked: BookedTable, index: int, field: int, column: str) -> str:
    cell = booked.table.columns[field][index]
    if column and len(booked.columns[column].indices) == 1:
        return booked.shown(index, column)
    return rounded(cell, 5) if isinstance(cell, float) and cell % 1 > 0 else cell_text(cell)
