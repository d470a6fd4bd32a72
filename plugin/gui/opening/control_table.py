"""Lists the control that a job uses, and takes changes of role."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial
from typing import Any

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QAbstractItemView, QComboBox, QHeaderView, QTableWidget, QTableWidgetItem

from ...report.preview import KnownPoint
from ...survey.language import tr
from ...survey.reading.role_changes import CHOICES
from ...tables.codes import word_for

# Each row has a widget. The held points come first, and the rest are approximations.
_MOST_ROWS = 500
_ROLE = 4


class _RoleBox(QComboBox):
    def wheelEvent(self, event: Any) -> None:
        """Scrolling the table must not change a role."""
        event.ignore()


class ControlTable(QTableWidget):
    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__(0, _ROLE + 1)
        # By id, the roles that differ from the input's.
        self.changes: dict[str, str] = {}
        self.setHorizontalHeaderLabels([tr("Point"), tr("Easting"), tr("Northing"), tr("Height"), tr("Role")])
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.horizontalHeader().setSectionResizeMode(_ROLE, QHeaderView.ResizeMode.Fixed)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)

    def forget(self) -> None:
        self.changes.clear()
        self.setRowCount(0)

    def show_points(self, points: Sequence[KnownPoint]) -> None:
        """Once a role has been changed the rows stay, so that the input's own role can be chosen again."""
        if self.changes:
            by_id = {point.id: point for point in points}
            for row in range(self.rowCount()):
                if known := by_id.get(self.item(row, 0).text()):
                    self._show_coordinates(row, known)
            return
        self.setRowCount(0)
        self.setRowCount(min(len(points), _MOST_ROWS))
        for row, point in enumerate(points[:_MOST_ROWS]):
            self.setItem(row, 0, QTableWidgetItem(point.id))
            self._show_coordinates(row, point)
            own, box = point.role.name.lower(), _RoleBox()
            for role in dict.fromkeys([own, *CHOICES]):
                box.addItem(word_for("role", role), role)
            box.currentIndexChanged.connect(partial(self._change, point.id, box))
            self.setCellWidget(row, _ROLE, box)
            self.setColumnWidth(_ROLE, max(self.columnWidth(_ROLE), box.sizeHint().width()))

    def role_box(self, point_id: str) -> Any:
        return next(
            self.cellWidget(row, _ROLE) for row in range(self.rowCount()) if self.item(row, 0).text() == point_id
        )

    def _show_coordinates(self, row: int, point: KnownPoint) -> None:
        for column, value in enumerate((point.east, point.north, point.height), 1):
            item = QTableWidgetItem("" if math.isnan(value) else f"{value:.3f}")
            item.setTextAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
            self.setItem(row, column, item)

    def _change(self, point_id: str, box: Any, index: int) -> None:
        self.changes.pop(point_id, None)
        if index:
            self.changes[point_id] = box.currentData()
        self.changed.emit()
