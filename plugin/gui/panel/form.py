"""The panel's widgets and their layout."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication
from qgis.gui import QgsFilterLineEdit
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QProgressBar,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from ...survey.language import tr
from .banner import Banner, Note
from .histogram import Histogram
from .job_actions import JOB_ACTIONS
from .leaving_out import LeavingOut
from .source_view import SourceView
from .tabs import Tabs


class Form(QWidget):
    def __init__(self, leaving_out: LeavingOut) -> None:
        super().__init__()
        self.runs = QComboBox()
        self.runs.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.report = _button(tr("Report"), "/mActionFilePrint.svg")
        self.job_buttons = {action: _button(tr(action.title), action.icon) for action in JOB_ACTIONS}
        self.verdict, self.details, self.before, self.problem = Banner(), Note(), Note(), Banner()
        self.search = QgsFilterLineEdit()
        self.search.setShowSearchIcon(True)
        self.search.setPlaceholderText(tr("Point, kind or row"))
        self.pick = _button(tr("Pick on map"), "/mActionIdentify.svg", checkable=True)
        self.show_source = _button(tr("Source row"), "/mActionOpenTable.svg", checkable=True)
        self.tabs, self.histogram, self.source = Tabs(leaving_out), Histogram(), SourceView()
        self.source.hide()
        self.excluded = QLineEdit()
        self.excluded.setPlaceholderText(tr("Untick an observation or a control point"))
        self.progress = QProgressBar()
        self.progress.hide()
        self.cancel = _button(tr("Cancel"), "/mTaskCancel.svg")
        self.undo = _button(tr("Undo"), "/mActionUndo.svg")
        self.run_again = _button(tr("Run again"), "/mActionStart.svg")
        self.leaving = _row(QLabel(tr("Leave out")), self.excluded, stretched=1)
        self._lay_out()

    def _lay_out(self) -> None:
        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 4, 4, 4)
        above = (
            self.runs,
            _row(self.report, *self.job_buttons.values(), stretched=-1),
            self.verdict,
            self.before,
            self.details,
        )
        finding = _row(self.search, self.pick, self.show_source)
        actions = _row(_row(self.progress), self.cancel, self.undo, self.run_again)
        for widget in (*above, finding, self.tabs, self.histogram, self.source, self.problem, self.leaving, actions):
            layout.addWidget(widget, int(widget is self.tabs))


def _button(text: str, icon: str, *, checkable: bool = False) -> Any:
    button = QPushButton(QgsApplication.getThemeIcon(icon), text)
    button.setCheckable(checkable)
    return button


def _row(*widgets: Any, stretched: int = 0) -> Any:
    row = QWidget()
    layout = QHBoxLayout(row)
    layout.setContentsMargins(0, 0, 0, 0)
    for index, widget in enumerate(widgets):
        layout.addWidget(widget, int(index == stretched))
    return row
