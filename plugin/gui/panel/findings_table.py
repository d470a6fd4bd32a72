"""The tab of FINDINGS: whole sentences, in the order in which to read them."""

from __future__ import annotations

import math
from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QPixmap
from qgis.PyQt.QtWidgets import QAbstractItemView, QHeaderView

from ...survey.language import tr
from ...tables.codes import word_for
from .layer_rows import LayerRows
from .leaving_out import LeavingOut
from .table import RowsModel, RowsTable

_ROLE = Qt.ItemDataRole
# Pixels.
_INDENT = 18
_PADDING = 8


class FindingsModel(RowsModel):
    """The tick box and the severity, and beside them the sentence. A rival is set in under its lead."""

    def __init__(self, layer_rows: LayerRows, leaving_out: LeavingOut, parent: Any) -> None:
        super().__init__(layer_rows, leaving_out, parent)
        self._names = ["", "text"]
        self._index_of = {seq: index for index, seq in enumerate(layer_rows.numbers("seq").tolist())}
        self._indent = QPixmap(_INDENT, 1)
        self._indent.fill(Qt.GlobalColor.transparent)

    def headerData(self, section: int, orientation: Any, role: Any = _ROLE.DisplayRole) -> Any:
        header = super().headerData(section, orientation, role)
        return tr("Severity") if header and not section else header

    def data(self, cell: Any, role: Any = _ROLE.DisplayRole) -> Any:
        if role == _ROLE.DecorationRole and cell.column() and self._is_rival(int(self.rows[cell.row()])):
            return self._indent
        return super().data(cell, role)

    def _is_rival(self, index: int) -> bool:
        return not math.isnan(self.layer_rows.number("rival_of", index))

    def _text(self, name: str, index: int) -> str:
        rows = self.layer_rows
        if not name:
            return tr("or") if self._is_rival(index) else word_for("severity", rows.text("severity", index))
        sentence, lead = rows.text("text", index), self._index_of.get(rows.number("rival_of", index))
        if lead is None or sentence != rows.text("text", lead):
            return sentence
        # One sentence names all the rivals, so this row says only which of them it is.
        ends = " → ".join(filter(None, (rows.text("id", index), rows.text("to_id", index))))
        return ": ".join(filter(None, (word_for("cause", rows.text("cause", index)), ends)))


class FindingsTable(RowsTable):
    MODEL = FindingsModel

    def paintEvent(self, event: Any) -> None:
        self._fit_rows_in_view()
        super().paintEvent(event)

    def _fit_rows_in_view(self) -> None:
        """Qt's own fitting would wrap every sentence at each resize, and there can be thousands."""
        row = max(self.rowAt(0), 0)
        while row < self.model().rowCount() and self.rowViewportPosition(row) < self.viewport().height():
            self.setRowHeight(row, self.sizeHintForRow(row) + _PADDING)
            row += 1

    def _shape_headers(self) -> None:
        self.setWordWrap(True)
        self.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.setVerticalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.verticalHeader().hide()
        top = self.horizontalHeader()
        top.setHighlightSections(False)
        top.setSectionResizeMode(0, QHeaderView.ResizeMode.Fixed)
        top.setSectionResizeMode(1, QHeaderView.ResizeMode.Stretch)
        self.resizeColumnToContents(0)
