"""All that the plugin adds to QGIS's window: its menu, its toolbar and the panel."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import Qgis, QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QActionGroup, QDockWidget, QMenu, QPushButton, QToolButton

from ..layers import loading
from ..layers.runs import Run
from ..layers.typed_control import TypedControl
from ..survey.about import ICON
from ..survey.language import tr
from . import samples
from .drops import Drops
from .field_book_dialog import ask_for_field_book
from .job_files import TemporaryJobWarning, ask_for_job, show_job
from .job_zoom import JobZoom
from .notices import SECONDS_SHOWN, announce, whole_message
from .translation import LANGUAGES, chosen_language

_NAME = "Traverse Adjustment"
_PANEL_ICON = Path(__file__).with_name("panel.svg")
_FIRST_ALGORITHM = "adjusttraverses"


class PluginGui:
    def __init__(self, iface: Any, provider: Any, switch_language: Callable[[str], None]) -> None:
        self._iface, self._provider, self._switch_language = iface, provider, switch_language
        # Held, or Python would collect its wrapper and with it the dialogs that are open under it.
        self._window = iface.mainWindow()
        self.panel: Any = None
        self.job_window: Any = None
        self._notice: Any = None
        self._noticed = ""
        self._zoom = JobZoom(iface.mapCanvas())
        self._typed_control = TypedControl(QgsProject.instance())
        self._temporary_jobs = TemporaryJobWarning(iface, self._save_run)
        self._toolbar = iface.addToolBar(_NAME)
        self._toolbar.setObjectName("TraverseAdjustmentToolbar")
        self._drops = Drops(self.adjust_a_job, partial(show_job, iface, self.open_panel))
        iface.registerCustomDropHandler(self._drops)
        self._build()
        loading.listeners.append(self._on_run_loaded)

    def remove(self) -> None:
        loading.listeners.remove(self._on_run_loaded)
        self._typed_control.stop()
        self._drops.stop()
        self._iface.unregisterCustomDropHandler(self._drops)
        self._temporary_jobs.stop()
        self._take_down()
        self._window.removeToolBar(self._toolbar)
        self._toolbar.deleteLater()

    def rebuild(self) -> None:
        """In the language now chosen."""
        was_open = self.panel is not None and self.panel.isVisible()
        self._take_down()
        self._build()
        if was_open:
            self.open_panel()

    def adjust_a_job(self, paths: list[str], crs: str = "") -> None:
        try:
            from .opening.window import JobWindow
        except ImportError as error:
            self._warn_of(error)
            return
        if self._has_job_window() and self.job_window.is_adjusting():
            self.job_window.activateWindow()
            return
        self._close_job_window()
        self.job_window = JobWindow(self._iface, self.open_panel)
        self.job_window.begin(paths, crs)

    def _has_job_window(self) -> bool:
        return self.job_window is not None and not sip.isdeleted(self.job_window)

    def _close_job_window(self) -> None:
        if self._has_job_window():
            self.job_window.shut_down()
        self.job_window = None

    def open_panel(self, run_id: str = "") -> None:
        if self.panel is None:
            try:
                from .panel.dock import Panel
            except ImportError as error:
                self._warn_of(error)
                return
            self.panel = Panel(self._iface)
            self._iface.addTabifiedDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.panel, [], True)
            self._window.resizeDocks([self.panel], [self.panel.sizeHint().width()], Qt.Orientation.Horizontal)
        self._drop_notice()
        self._make_room()
        self.panel.setUserVisible(True)
        if run_id:
            self.panel.show_run(run_id)

    def _save_run(self, run_id: str) -> None:
        self.open_panel()
        if self.panel is not None:
            self.panel.save_run(run_id)

    def _make_room(self) -> None:
        """Processing's Results Viewer opens with every report, and would take half of the panel's height."""
        viewer = self._window.findChild(QDockWidget, "ResultsViewer")
        docked = viewer is not None and viewer.isVisible() and not (viewer.isFloating() or self.panel.isFloating())
        if docked and self._window.dockWidgetArea(viewer) == self._window.dockWidgetArea(self.panel):
            self._window.tabifyDockWidget(viewer, self.panel)

    def _build(self) -> None:
        self.menu = menu = QMenu(_NAME, self._window)
        menu.setIcon(QIcon(str(ICON)))
        first = _add(menu, tr("Adjust a job") + "…", partial(self.adjust_a_job, []))
        first.setIcon(QIcon(str(ICON)))
        _add(menu, tr("Open a job") + "…", partial(ask_for_job, self._iface, self.open_panel))
        menu.addSeparator()
        self._add_algorithms(menu)
        inspect = _add(menu, tr("Inspect a run"), self.open_panel)
        inspect.setIcon(QIcon(str(_PANEL_ICON)))
        _add(menu, tr("New field book") + "…", partial(ask_for_field_book, self._iface))
        sample_menu = menu.addMenu(tr("Open a sample"))
        for title, path in samples.FIELD_FILES.items():
            _add(sample_menu, tr(title), partial(self.adjust_a_job, [str(path)], samples.FIELD_FILES_CRS))
        for title, open_sample in samples.SAMPLES.items():
            _add(sample_menu, tr(title), partial(open_sample, self._iface, tr(title)))
        self._add_languages(menu.addMenu(tr("Language")))
        self._iface.vectorMenu().addMenu(menu)
        button = QToolButton()
        button.setPopupMode(QToolButton.ToolButtonPopupMode.MenuButtonPopup)
        button.setMenu(menu)
        button.setDefaultAction(first)
        self._button = self._toolbar.addWidget(button)
        self._toolbar.addAction(inspect)

    def _add_algorithms(self, menu: Any) -> None:
        """In the toolbox's groups."""
        algorithms = sorted(
            self._provider.algorithms(),
            key=lambda each: (each.groupId() != "adjust", each.groupId(), each.name() != _FIRST_ALGORITHM, each.name()),
        )
        for algorithm, following in zip(algorithms, [*algorithms[1:], None]):
            _add(menu, algorithm.displayName() + "…", partial(samples.show_dialog, algorithm.id(), {}))
            if following is None or following.groupId() != algorithm.groupId():
                menu.addSeparator()

    def _add_languages(self, menu: Any) -> None:
        choices = QActionGroup(menu)
        names = {"": tr("Same as QGIS"), **{code: language.name for code, language in LANGUAGES.items()}}
        for code, name in names.items():
            action = choices.addAction(_add(menu, name, partial(self._switch_language, code)))
            action.setCheckable(True)
            action.setChecked(code == chosen_language())

    def _take_down(self) -> None:
        self._close_job_window()
        self._drop_notice()
        if self.panel is not None:
            self.panel.shut_down()
            self._iface.removeDockWidget(self.panel)
            self.panel.deleteLater()
            self.panel = None
        self._toolbar.clear()
        self._button.deleteLater()
        self._iface.vectorMenu().removeAction(self.menu.menuAction())
        self.menu.deleteLater()

    def _on_run_loaded(self, run: Run) -> None:
        self._zoom.on_run_loaded(run)
        if self.panel is not None and self.panel.isVisible():
            self.open_panel(run.id)
        elif run.passed is False and run.id != self._noticed:
            self._noticed = run.id
            self._offer_inspection(run)

    def _offer_inspection(self, run: Run) -> None:
        """One notice at a time, or a batch would stack up forty."""
        self._drop_notice()
        bar = self._iface.messageBar()
        self._notice = whole_message(bar, run.verdict)
        button = QPushButton(QIcon(str(_PANEL_ICON)), tr("Inspect a run"))
        # Queued, since opening the panel removes this very button.
        button.clicked.connect(lambda: self.open_panel(run.id), Qt.ConnectionType.QueuedConnection)
        self._notice.layout().addWidget(button)
        bar.pushWidget(self._notice, Qgis.MessageLevel.Warning, SECONDS_SHOWN)

    def _drop_notice(self) -> None:
        if self._notice is not None and not sip.isdeleted(self._notice):
            self._iface.messageBar().popWidget(self._notice)
        self._notice = None

    def _warn_of(self, error: ImportError) -> None:
        announce(self._iface.messageBar(), tr("A Python library could not be loaded: {cause}", cause=error))


def _add(menu: Any, text: str, act: Callable[[], object]) -> Any:
    action = menu.addAction(text)
    action.triggered.connect(lambda: act())
    return action
