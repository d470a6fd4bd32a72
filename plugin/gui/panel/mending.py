"""Under the findings: the chosen one's remedy, a box to type the right value in, and the list of all changes."""

from __future__ import annotations

import json
from dataclasses import replace
from itertools import islice
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QHBoxLayout, QLineEdit, QListWidget, QPushButton, QVBoxLayout, QWidget

from ...survey.language import tr
from ...survey.problems import InputError
from ...survey.reading.corrections import Correction, parse_corrections
from .amendments import Amendments, Change, Offer
from .banner import Note
from .layer_rows import LayerRows

_LINES_SHOWN = 3
_MOST_LISTED = 2_000


class Mending(QWidget):
    # The remedy was applied, or Enter pressed.
    finished = pyqtSignal()

    def __init__(self, amendments: Amendments) -> None:
        super().__init__()
        self._amendments = amendments
        self._offer: Offer | None = None
        self._cells: list[list[Correction]] = []
        self._shown: tuple[LayerRows | None, int | None] = (None, None)
        self.remedy, self.apply = Note(), QPushButton(tr("Apply and run again"))
        self.cell, self.value = QComboBox(), QLineEdit()
        self.cell.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.value.setPlaceholderText(tr("Type the right value"))
        self.value.setFixedWidth(9 * self.fontMetrics().height())
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for stretched, fixed in ((self.remedy, self.apply), (self.cell, self.value)):
            row = QHBoxLayout()
            row.addWidget(stretched, 1)
            row.addWidget(fixed)
            layout.addLayout(row)
        self.apply.clicked.connect(self._apply)
        self.value.returnPressed.connect(self.finished)
        self.cell.activated.connect(self.start_typing)
        self.hide()

    def show_for(self, layer_rows: LayerRows | None, index: int | None) -> None:
        if (layer_rows, index) == self._shown:
            return
        self.take_typed()
        self._shown, self._offer, self._cells = (layer_rows, index), None, []
        if layer_rows is not None and index is not None:
            self._offer = self._amendments.offer(layer_rows.text("remedy", index))
            self._cells = _cells_in(layer_rows.text("cells", index)) if self._amendments.takes("CORRECTIONS") else []
        self.remedy.say(self._offer.text if self._offer else "")
        self.apply.setVisible(self._offer is not None)
        self.cell.clear()
        self.cell.addItems([f"{self._amendments.cell_title(group)} {group[0].new}" for group in self._cells])
        for widget in (self.cell, self.value):
            widget.setVisible(bool(self._cells))
        self.setVisible(bool(self._offer or self._cells))

    def start_typing(self) -> None:
        if self.value.isVisible():
            self.value.setFocus()

    def take_typed(self) -> None:
        """Make a correction of what is in the box."""
        text = self.value.text().strip()
        self.value.clear()
        if text and self._cells:
            self._amendments.correct(replace(each, new=text) for each in self._cells[self.cell.currentIndex()])

    def _apply(self) -> None:
        if self._offer:
            self.value.clear()
            self._offer.apply()
            self.finished.emit()


def _cells_in(stored: str) -> list[list[Correction]]:
    """From FINDINGS' field `cells`. Empty where the layer was edited, or its format cut the text short."""
    try:
        return list(filter(None, map(parse_corrections, json.loads(stored))))
    except (ValueError, TypeError, InputError):
        return []


class ChangeList(QWidget):
    """The user's changes, with those in italics that the run in view lacks. It takes no room while it is empty."""

    def __init__(self, amendments: Amendments) -> None:
        super().__init__()
        self._amendments = amendments
        self._changes: list[Change] = []
        self.list = QListWidget()
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.remove = QPushButton(QgsApplication.getThemeIcon("/symbologyRemove.svg"), tr("Take back"))
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.list, 1)
        layout.addWidget(self.remove, 0, Qt.AlignmentFlag.AlignTop)
        self.remove.clicked.connect(lambda: self._changes[self.list.currentRow()].take_back())
        amendments.changed.connect(self._fill)
        self.hide()

    def texts(self) -> list[str]:
        return [change.text for change in self._changes]

    def _fill(self) -> None:
        self._changes = sorted(islice(self._amendments.changes(), _MOST_LISTED), key=lambda each: each.is_pending)
        self.list.clear()
        self.list.addItems(self.texts())
        for at, change in enumerate(self._changes):
            font: Any = self.list.font()
            font.setItalic(change.is_pending)
            self.list.item(at).setFont(font)
        lines = min(len(self._changes), _LINES_SHOWN)
        height = lines * self.list.sizeHintForRow(0) + 2 * self.list.frameWidth() + 2
        self.list.setFixedHeight(max(height, self.remove.sizeHint().height()))
        self.list.setCurrentRow(len(self._changes) - 1)
        self.setVisible(bool(self._changes))
