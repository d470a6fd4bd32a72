"""Asks where and in which units to make a new field book."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProject
from qgis.gui import QgsFileWidget, QgsProjectionSelectionWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QComboBox, QDialog, QDialogButtonBox, QFormLayout, QLabel

from ..layers.field_book import ANGLE_CODES, create_field_book
from ..survey.language import tr
from ..survey.options import DistanceUnit
from ..survey.problems import InputError


class FieldBookDialog(QDialog):
    def __init__(self, iface: Any) -> None:
        super().__init__(iface.mainWindow())
        self.setWindowTitle(tr("New field book"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setMinimumWidth(36 * self.fontMetrics().height())
        self._iface = iface
        self.file = QgsFileWidget()
        self.file.setStorageMode(QgsFileWidget.StorageMode.SaveFile)
        self.file.setFilter("GeoPackage (*.gpkg)")
        self.crs = QgsProjectionSelectionWidget()
        self.crs.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.CrsNotSet, True)
        self.crs.setNotSetText(tr("None (a local plane)"))
        # A new project starts out in degrees, which nobody means to type control in.
        if not QgsProject.instance().crs().isGeographic():
            self.crs.setCrs(QgsProject.instance().crs())
        self.angle_unit, self.distance_unit = QComboBox(), QComboBox()
        self.angle_unit.addItems([unit.title for unit in ANGLE_CODES])
        self.distance_unit.addItems([unit.title for unit in DistanceUnit])
        self.problem = QLabel()
        self.problem.setTextFormat(Qt.TextFormat.PlainText)
        self.problem.setWordWrap(True)
        self._lay_out()

    def _lay_out(self) -> None:
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        form = QFormLayout(self)
        form.addRow("GeoPackage", self.file)
        form.addRow(tr("CRS of the control points"), self.crs)
        form.addRow(tr("Angle unit"), self.angle_unit)
        form.addRow(tr("Distance unit"), self.distance_unit)
        form.addRow(self.problem)
        form.addRow(buttons)

    def accept(self) -> None:
        project = QgsProject.instance()
        angle_unit = list(ANGLE_CODES)[self.angle_unit.currentIndex()]
        distance_unit = list(DistanceUnit)[self.distance_unit.currentIndex()]
        try:
            path = self._path()
            layers = create_field_book(path, self.crs.crs(), angle_unit, distance_unit)
        except InputError as error:
            self.problem.setText(str(error))
            return
        group = project.layerTreeRoot().insertGroup(0, path.stem)
        for layer in layers:
            group.addLayer(project.addMapLayer(layer, False))
        self._iface.setActiveLayer(layers[0])
        super().accept()

    def _path(self) -> Path:
        path = Path(self.file.filePath().strip()).expanduser()
        if not path.is_absolute() or path.is_dir():
            raise InputError(tr("Choose a folder and a name for the file."))
        return path if path.suffix.lower() == ".gpkg" else path.with_name(path.name + ".gpkg")


def ask_for_field_book(iface: Any) -> None:
    FieldBookDialog(iface).open()
