"""The panel's widgets and their layout."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication
from qgis.gui import QgsFilterLineEdit
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QFrame,
    QHBoxLayout,
    QProgressBar,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from ...survey.language import tr
from .amendments import Amendments
from .banner import Banner, Note
from .histogram import Histogram
from .job_actions import JOB_ACTIONS
from .mending import ChangeList, Mending
from .source_view import SourceView
from .tabs import Tabs

# The table keeps so many lines of text, however much else there is to show.
_LEAST_LINES = 11


class Form(QWidget):
    def __init__(self, amendments: Amendments) -> None:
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
        self.tabs, self.histogram, self.source = Tabs(amendments.leaving_out), Histogram(), SourceView()
        self.source.hide()
        self.datum = Banner()
        self.mending, self.changes = Mending(amendments), ChangeList(amendments)
        self.settings = _button(tr("Settings") + "…", "/mActionOptions.svg")
        self.progress = QProgressBar()
        self.progress.hide()
        self.cancel = _button(tr("Cancel"), "/mTaskCancel.svg")
        self.undo = _button(tr("Undo"), "/mActionUndo.svg")
        self.run_again = _button(tr("Run again"), "/mActionStart.svg")
        self._lay_out()

    def _lay_out(self) -> None:
        """On a low screen the upper part scrolls, and what leads to the next run stays in view."""
        self.tabs.setMinimumHeight(_LEAST_LINES * self.fontMetrics().height())
        self.tabs.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        results = QWidget()
        column = QVBoxLayout(results)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(4)
        finding = _row(self.search, self.pick, self.show_source)
        for widget in (
            self.verdict,
            self.datum,
            self.before,
            self.details,
            finding,
            self.tabs,
            self.histogram,
            self.source,
        ):
            column.addWidget(widget, int(widget is self.tabs))
        self.upper = QScrollArea()
        self.upper.setFrameShape(QFrame.Shape.NoFrame)
        self.upper.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.upper.setWidgetResizable(True)
        self.upper.setWidget(results)
        self.upper.setMinimumWidth(
            finding.minimumSizeHint().width() + self.upper.verticalScrollBar().sizeHint().width()
        )
        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 4, 4, 4)
        layout.setSpacing(4)
        job = _row(self.report, *self.job_buttons.values(), stretched=-1)
        actions = _row(self.settings, _row(self.progress), self.cancel, self.undo, self.run_again, stretched=1)
        for widget in (self.runs, job, self.upper, self.mending, self.problem, self.changes, actions):
            layout.addWidget(widget, int(widget is self.upper))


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
