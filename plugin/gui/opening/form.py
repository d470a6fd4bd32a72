"""The widgets of Adjust a job, and where they stand."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from typing import Any

from qgis.core import QgsApplication
from qgis.gui import QgsProjectionSelectionWidget
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QProgressBar,
    QTextBrowser,
    QToolButton,
    QWidget,
)

from ...adjust.proposal import JobKind
from ...survey.language import tr
from ...survey.options import AngleUnit, DistanceUnit
from .control_table import ControlTable
from .source_picker import SourcePicker

ALGORITHMS = {
    JobKind.TRAVERSE: "traverse:adjusttraverses",
    JobKind.NETWORK: "traverse:adjustnetwork",
    JobKind.LEVELLING: "traverse:adjustlevelling",
}
_MOST_WARNINGS = 200


class Form(QDialog):
    def __init__(self, parent: Any) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Adjust a job"))
        self.observations = SourcePicker(tr("Observations"), "", several=True)
        self.control = SourcePicker(tr("Control points"), tr("The file's own points"))
        self.crs = QgsProjectionSelectionWidget()
        self.crs.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.CrsNotSet, True)
        self.crs.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.DefaultCrs, False)
        self.crs.setNotSetText(tr("The input's own, or a local plane"))
        self.angle_unit, self.distance_unit, self.method, self.preset = (_narrow_box() for _ in range(4))
        self.angle_unit.addItems([unit.title for unit in AngleUnit])
        self.distance_unit.addItems([unit.title for unit in DistanceUnit])
        for algorithm_id in ALGORITHMS.values():
            self.method.addItem(
                QgsApplication.processingRegistry().algorithmById(algorithm_id).displayName(), algorithm_id
            )
        self.edit_preset = QToolButton()
        self.edit_preset.setText("…")
        self.told, self.points, self.progress = QTextBrowser(), ControlTable(), QProgressBar()
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.run = self.buttons.addButton(tr("Run"), QDialogButtonBox.ButtonRole.AcceptRole)
        self.all_settings = self.buttons.addButton(tr("All settings") + "…", QDialogButtonBox.ButtonRole.ResetRole)
        for button in self.buttons.buttons():
            button.setAutoDefault(False)
        self.run.setDefault(True)
        self._lay_out()

    def tell(self, sentences: Sequence[str] = (), warnings: Sequence[str] = (), error: str = "") -> None:
        dark = self.palette().base().color().lightness() < 128
        red, amber = ("#ff8a80", "#ffcc66") if dark else ("#b00020", "#8a5300")
        shown = list(warnings[:_MOST_WARNINGS])
        if len(warnings) > len(shown):
            shown.append(tr("Further faults not listed: {count}.", count=len(warnings) - len(shown)))
        styled = [
            *((line, f"color: {red}; font-weight: bold") for line in error.splitlines()),
            *((line, "") for line in sentences),
            *((line, f"color: {amber}") for line in shown),
        ]
        self.told.setHtml("".join(f'<p style="margin: 2px; {style}">{escape(line)}</p>' for line, style in styled))

    def _lay_out(self) -> None:
        rows = [
            (tr("Observations"), self.observations),
            (tr("Control points"), self.control),
            ("CRS", self.crs),
            (tr("Units, where none is stated"), _row((self.angle_unit, 2), (self.distance_unit, 1))),
            ("", self.told),
            ("", self.points),
            (tr("Method"), self.method),
            (tr("Precision and tolerance"), _row((self.preset, 1), (self.edit_preset, 0))),
            ("", self.progress),
            ("", self.buttons),
        ]
        grid = QGridLayout(self)
        grid.setColumnStretch(1, 1)
        for row, (label, widget) in enumerate(rows):
            if label:
                grid.addWidget(QLabel(label), row, 0)
                grid.addWidget(widget, row, 1)
            else:
                grid.addWidget(widget, row, 0, 1, 2)
            grid.setRowStretch(row, int(widget in (self.told, self.points)))
        line = self.fontMetrics().height()
        labels = max(self.fontMetrics().horizontalAdvance(label) for label, _ in rows)
        self.resize(labels + 38 * line, 38 * line)


def _narrow_box() -> Any:
    box = QComboBox()
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    return box


def _row(*stretched: tuple[Any, int]) -> Any:
    holder = QWidget()
    row = QHBoxLayout(holder)
    row.setContentsMargins(0, 0, 0, 0)
    for widget, stretch in stretched:
        row.addWidget(widget, stretch)
    return holder
