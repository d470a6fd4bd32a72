"""The table of one output's rows, worst first."""

from __future__ import annotations

import math
import textwrap
from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QAbstractTableModel, QModelIndex, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QAbstractItemView, QHeaderView, QTableView

from ...layers.styles.symbols import FAILED_TINT, SUSPECT_TINT
from ...layers.styles.wording import IN_ROW_UNIT, decimals_of
from ...report.page import number, outcome_word
from ...survey.language import tr, tr_noop
from ...survey.units import Quantity, Units
from ...tables.codes import READINGS, reading, word_for
from .layer_rows import LayerRows, RowStatus
from .leaving_out import LeavingOut

_ROLE = Qt.ItemDataRole
_WORDS = {
    RowStatus.SUSPECT: tr_noop("Suspect"),
    RowStatus.REJECTED: tr_noop("Rejected"),
    RowStatus.FAILED: tr_noop("Over the limit"),
    RowStatus.LEFT_OUT: tr_noop("Left out"),
    RowStatus.NOT_CHECKED: tr_noop("Not checked"),
    RowStatus.NO_REDUNDANCY: tr_noop("Not checked"),
    RowStatus.PASSED: tr_noop("Passed"),
}
# For a point to have moved is a result, and no failure.
_WORDS_OF_SHIFTS = {
    RowStatus.FAILED: tr_noop("Moved"),
    RowStatus.PASSED: tr_noop("Stable"),
    RowStatus.NOT_CHECKED: tr_noop("Not checked"),
}
_TINTS = {
    RowStatus.SUSPECT: SUSPECT_TINT,
    RowStatus.REJECTED: FAILED_TINT,
    RowStatus.FAILED: FAILED_TINT,
    RowStatus.CAUTION: SUSPECT_TINT,
    RowStatus.FAULT: FAILED_TINT,
}
# A dock is narrow, so what tells most comes first. The other fields follow in their own order.
_FIRST = (
    *("id", "parcel", "call", "from_id", "back_id", "to_id", "route", "name", "share", "kind", "residual"),
    *("std_resid", "row", "suspect", "role", "f_linear", "tol_linear", "ratio", "f_angle", "tol_angle", "angle"),
    *("distance", "rms_plane", "rms_h", "best", "diff_e", "diff_n", "diff_h"),
)
_LEADING = {
    **dict.fromkeys(("TRAVERSES", "ADJUSTED"), ("traverse", "share", "suspect")),
    "CLOSURES": ("route", "share", "f_height", "tol_height"),
}
_HIDDEN = (
    "ok",
    "suspected",
    "outlier",
    "moved",
    "used",
    "source",
    "seq",
    "unit",
    "dist_unit",
    "angle_unit",
    "confidence",
    "magnified",
)
_WIDEST = 260
_ROWS_MEASURED = 30


class RowsModel(QAbstractTableModel):
    """The first column holds the tick box and the row's status; the others are the layer's fields."""

    def __init__(self, layer_rows: LayerRows, leaving_out: LeavingOut, parent: Any) -> None:
        super().__init__(parent)
        self.layer_rows, self._leaving_out = layer_rows, leaving_out
        self._names = ["", *_shown_fields(layer_rows)]
        self._units = Units(gon=layer_rows.content.gon)
        self._order = self.rows = layer_rows.worst_first
        self._query = ""

    def rowCount(self, parent: Any = None) -> int:
        return 0 if parent is not None and parent.isValid() else len(self.rows)

    def columnCount(self, parent: Any = None) -> int:
        return len(self._names)

    def headerData(self, section: int, orientation: Any, role: Any = _ROLE.DisplayRole) -> Any:
        if orientation != Qt.Orientation.Horizontal or role != _ROLE.DisplayRole:
            return None
        title = self.layer_rows.content.columns[self._names[section]].alias if section else tr("Verdict")
        return textwrap.fill(title, max(11, len(title) // 2 + 2), break_long_words=False)

    def flags(self, cell: Any) -> Any:
        flags = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
        return flags | Qt.ItemFlag.ItemIsUserCheckable if self._entries(cell) else flags

    def data(self, cell: Any, role: Any = _ROLE.DisplayRole) -> Any:
        index, name = int(self.rows[cell.row()]), self._names[cell.column()]
        if role == _ROLE.DisplayRole:
            return self._text(name, index)
        if role == _ROLE.CheckStateRole and (entries := self._entries(cell)):
            return Qt.CheckState.Checked if self._leaving_out.is_used(entries) else Qt.CheckState.Unchecked
        if role == _ROLE.TextAlignmentRole and name and self._quantity(name) is not Quantity.TEXT:
            alignment = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
            return int(getattr(alignment, "value", alignment))
        if role in (_ROLE.BackgroundRole, _ROLE.ForegroundRole) and (tint := _TINTS.get(self.layer_rows.status[index])):
            # The text's colour is set with the tint, for the sake of dark themes.
            return QColor(tint if role == _ROLE.BackgroundRole else "black")
        return None

    def setData(self, cell: Any, value: Any, role: Any = _ROLE.EditRole) -> bool:
        entries = self._entries(cell) if role == _ROLE.CheckStateRole else None
        if entries:
            self._leaving_out.set_used(entries, Qt.CheckState(value) == Qt.CheckState.Checked)
        return bool(entries)

    def sort(self, column: int, order: Any = Qt.SortOrder.AscendingOrder) -> None:
        descending, worst_first = order == Qt.SortOrder.DescendingOrder, self.layer_rows.worst_first
        if column > 0:
            self._order = self.layer_rows.sorted_by(self._names[column], descending)
        else:
            self._order = worst_first[::-1] if descending else worst_first
        self.filter(self._query)

    def filter(self, query: str) -> None:
        self.beginResetModel()
        self._query = query
        self.rows = self._order[self.layer_rows.matching(query)[self._order]]
        self.endResetModel()

    def _entries(self, cell: Any) -> Any:
        if not cell.isValid() or cell.column():
            return None
        return self._leaving_out.entries(self.layer_rows, int(self.rows[cell.row()]))

    def _quantity(self, name: str) -> Quantity:
        return self.layer_rows.content.columns[name].quantity

    def _text(self, name: str, index: int) -> str:
        if not name:
            status = self.layer_rows.status[index]
            words = _WORDS_OF_SHIFTS if self.layer_rows.content.output == "SHIFTS" else _WORDS
            return tr(words[status]) if status in words else ""
        quantity, value = self._quantity(name), self.layer_rows.number(name, index)
        if quantity is Quantity.TEXT or not math.isfinite(value):
            return word_for(name, self.layer_rows.text(name, index))
        if name in READINGS:
            kind, content = self.layer_rows.text("kind", index), self.layer_rows.content
            return reading(kind, value, gon=content.gon, distance_unit=content.distance_unit)
        if name in IN_ROW_UNIT and "unit" in self.layer_rows.content.columns:
            return f"{number(value, 1)} {self.layer_rows.text('unit', index)}".replace(" ″", "″")
        if quantity is Quantity.FLAG:
            return outcome_word(bool(value))
        if quantity is Quantity.ANGLE:
            return self._units.angle(value * self._units.size(quantity))
        if name == "share":
            return f"{100 * value:.0f} %"
        return number(value, 0 if quantity is Quantity.INTEGER else decimals_of(self.layer_rows.content.columns[name]))


def _shown_fields(layer_rows: LayerRows) -> list[str]:
    columns = layer_rows.content.columns
    ordered = dict.fromkeys([*_LEADING.get(layer_rows.content.output, ()), *_FIRST, *columns])
    return [name for name in ordered if name in columns and name not in _HIDDEN and layer_rows.is_filled(name)]


class RowsTable(QTableView):
    # With the row's index in the LayerRows.
    chosen = pyqtSignal(int)
    MODEL = RowsModel

    def __init__(self, layer_rows: LayerRows, leaving_out: LeavingOut) -> None:
        super().__init__()
        self.layer_rows, self.query = layer_rows, ""
        self._model = self.MODEL(layer_rows, leaving_out, self)
        self._following_map = False
        self.setModel(self._model)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self._shape_headers()
        self.selectionModel().currentRowChanged.connect(self._announce)
        self.doubleClicked.connect(self._announce)
        leaving_out.changed.connect(self.viewport().update)

    def paintEvent(self, event: Any) -> None:
        """Takes Python's lock once. Left to Qt, each cell would wait its turn behind a task in the background."""
        super().paintEvent(event)

    def current(self) -> int | None:
        rows = self.selectionModel().selectedIndexes()
        return int(self._model.rows[rows[0].row()]) if rows else None

    def filter(self, query: str) -> None:
        if query != self.query:
            self.query = query
            self._model.filter(query)

    def go_to(self, feature_ids: Sequence[int]) -> bool:
        """Choose the highest of these features' rows, leaving the map where it is. False if none is listed."""
        rows = np.flatnonzero(np.isin(self.layer_rows.ids[self._model.rows], feature_ids))
        if len(rows):
            self._following_map = True
            self.setCurrentIndex(self._model.index(int(rows[0]), 0))
            self._following_map = False
        return bool(len(rows))

    def resizeEvent(self, event: Any) -> None:
        """The chosen row stays in view when the boxes under the table open."""
        super().resizeEvent(event)
        if self.selectionModel().hasSelection():
            self.scrollTo(self.currentIndex().siblingAtColumn(max(self.columnAt(0), 0)))

    def _announce(self, cell: QModelIndex) -> None:
        if cell.isValid() and not self._following_map:
            self.chosen.emit(int(self._model.rows[cell.row()]))

    def _shape_headers(self) -> None:
        side, top = self.verticalHeader(), self.horizontalHeader()
        side.hide()
        side.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        side.setDefaultSectionSize(self.fontMetrics().height() + 7)
        top.setHighlightSections(False)
        top.setResizeContentsPrecision(_ROWS_MEASURED)
        # Before the sort indicator, for which Qt would widen every column.
        self.resizeColumnsToContents()
        for column in range(self._model.columnCount()):
            self.setColumnWidth(column, min(self.columnWidth(column) + 4, _WIDEST))
        top.setSortIndicator(0, Qt.SortOrder.AscendingOrder)
        self.setSortingEnabled(True)
        self.resizeColumnToContents(0)
        top.sortIndicatorChanged.connect(lambda column: self.resizeColumnToContents(column))
