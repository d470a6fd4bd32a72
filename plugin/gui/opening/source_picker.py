"""Chooses an input: one of the project's layers, or files."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsSettings, QgsVectorLayer
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QFileDialog, QHBoxLayout, QToolButton, QWidget

from ...layers.runs import mark_of

_LAST_FOLDER = "traverse_adjustment/last_folder"
_OUTPUTS_TO_START_FROM = ("OBSERVATIONS", "CONTROL", "REDUCED", "DIRECTIONS", "POINTS")


class SourcePicker(QWidget):
    changed = pyqtSignal()

    def __init__(self, title: str, nothing: str, *, several: bool = False) -> None:
        """`nothing` is what the empty choice is called."""
        super().__init__()
        self._title, self._several = title, several
        self.choices, self.button = QComboBox(), QToolButton()
        self.choices.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.choices.addItem(nothing, [])
        self._offer([node.layer() for node in QgsProject.instance().layerTreeRoot().findLayers()])
        QgsProject.instance().layersAdded.connect(self._offer)
        self.choices.activated.connect(lambda _: self.changed.emit())
        self.button.setText("…")
        self.button.clicked.connect(self.browse)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.choices, 1)
        row.addWidget(self.button)

    def sources(self) -> list[str]:
        """Paths, or a layer's id."""
        return list(self.choices.currentData() or ())

    def choose(self, sources: Sequence[str]) -> None:
        known = [list(self.choices.itemData(at) or ()) for at in range(self.choices.count())]
        if list(sources) not in known:
            layer = QgsProject.instance().mapLayer(sources[0])
            name = ", ".join(Path(each).name for each in sources) if layer is None else layer.name()
            self.choices.addItem(name, list(sources))
            self.choices.setItemData(len(known), "\n".join(sources), Qt.ItemDataRole.ToolTipRole)
        self.choices.setCurrentIndex([*known, list(sources)].index(list(sources)))
        self.changed.emit()

    def browse(self) -> None:
        dialog = QFileDialog(self, self._title, QgsSettings().value(_LAST_FOLDER, "", type=str))
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.setFileMode(QFileDialog.FileMode.ExistingFiles if self._several else QFileDialog.FileMode.ExistingFile)
        dialog.filesSelected.connect(self._take_files)
        dialog.open()

    def _offer(self, layers: list[Any]) -> None:
        for layer in layers:
            if isinstance(layer, QgsVectorLayer) and _may_be_input(layer):
                self.choices.addItem(layer.name(), [layer.id()])

    def _take_files(self, paths: list[str]) -> None:
        if paths:
            QgsSettings().setValue(_LAST_FOLDER, str(Path(paths[0]).parent))
            self.choose(paths)


def _may_be_input(layer: Any) -> bool:
    marked = mark_of(layer)
    return marked is None or marked[1].output in _OUTPUTS_TO_START_FROM
