"""The inspection panel: joins its widgets to the project, the map and the next run."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProject
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import QSize, QTimer, QUrl
from qgis.PyQt.QtGui import QDesktopServices

from ...layers.references import has_changed
from ...layers.runs import LoadedRun, is_as_written, runs_in
from ...survey.language import tr
from ...survey.problems import InputError
from ...survey.reading.exclusions import Exclusions
from ..samples import show_dialog
from .amendments import Amendments
from .form import Form
from .history import History
from .job_actions import SAVE, JobAction
from .leaving_out import source_of
from .map_link import Picker, SelectionWatch, zoom_and_flash
from .rerun import Rerun, algorithm_of, parameters_of
from .source_view import changed_message

_TYPING_PAUSE = 200


class Panel(QgsDockWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__("Traverse Adjustment", iface.mainWindow())
        self.setObjectName("TraverseAdjustmentPanel")
        self._iface = iface
        self._canvas, self._project = iface.mapCanvas(), QgsProject.instance()
        self.loaded: LoadedRun | None = None
        self._wanted = ""
        self._rerun: Rerun | None = None
        self._history, self._amendments = History(), Amendments(self)
        self._watch = SelectionWatch(self._find, self._read_again)
        self._picker = Picker(self._canvas, self._pickable, self._find)
        self.form = Form(self._amendments)
        self.setWidget(self.form)
        # Layers come and go several at a time, so the panel looks once they have settled.
        self._settling = self._timer(0, self._refresh)
        self._typing = self._timer(_TYPING_PAUSE, lambda: self.form.tabs.filter(self.form.search.text()))
        self._connect()
        self._show(None)

    def sizeHint(self) -> Any:
        return QSize(32 * self.fontMetrics().height(), 600)

    def show_run(self, run_id: str) -> None:
        self._wanted = run_id
        self._settling.start()

    def save_run(self, run_id: str) -> None:
        self._wanted = run_id
        self._refresh()
        self._act(SAVE)

    def is_busy(self) -> bool:
        return bool(self._rerun or self._settling.isActive() or self._typing.isActive() or self.form.tabs.is_reading())

    def shut_down(self) -> None:
        self._project.layersAdded.disconnect(self._on_layers_changed)
        self._project.layersRemoved.disconnect(self._on_layers_changed)
        self._project.cleared.disconnect(self._forget)
        self._settling.stop()
        self._forget()
        self._canvas.unsetMapTool(self._picker)
        self._picker.deleteLater()

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        self._settling.start()

    def _timer(self, milliseconds: int, slot: Any) -> Any:
        timer = QTimer(self)
        timer.setSingleShot(True)
        timer.setInterval(milliseconds)
        timer.timeout.connect(slot)
        return timer

    def _connect(self) -> None:
        form = self.form
        self._project.layersAdded.connect(self._on_layers_changed)
        self._project.layersRemoved.connect(self._on_layers_changed)
        self._project.cleared.connect(self._forget)
        self._picker.setButton(form.pick)
        form.runs.activated.connect(lambda index: self.show_run(form.runs.itemData(index)))
        form.report.clicked.connect(lambda: QDesktopServices.openUrl(QUrl.fromLocalFile(self._report())))
        for action, button in form.job_buttons.items():
            button.clicked.connect(lambda _=False, action=action: self._act(action))
        form.search.textChanged.connect(lambda: self._typing.start())
        form.pick.clicked.connect(self._toggle_picking)
        form.show_source.toggled.connect(self._toggle_source)
        form.tabs.chosen.connect(self._zoom)
        form.tabs.moved.connect(self._follow_table)
        form.tabs.moved.connect(self._show_details)
        form.tabs.progressed.connect(self._show_progress)
        form.tabs.clicked.connect(form.mending.start_typing)
        form.mending.finished.connect(self._run_again)
        form.settings.clicked.connect(self._open_settings)
        form.run_again.clicked.connect(self._run_again)
        form.cancel.clicked.connect(lambda: self._rerun and self._rerun.feedback.cancel())
        form.undo.clicked.connect(self._undo)

    def _on_layers_changed(self) -> None:
        self._settling.start()

    def _forget(self) -> None:
        if self._rerun:
            self._rerun.abandon()
        self._rerun = None
        self._history.clear()
        self._show(None)

    def _refresh(self) -> None:
        if not self.isVisible():
            return
        runs = runs_in(self._project)
        chosen = next((loaded for loaded in runs if loaded.run.id == self._wanted), runs[0] if runs else None)
        self.form.runs.clear()
        for loaded in runs:
            self.form.runs.addItem(loaded.run.name, loaded.run.id)
        if chosen:
            self._wanted = chosen.run.id
            self.form.runs.setCurrentIndex(runs.index(chosen))
        if chosen != self.loaded:
            self._show(chosen)

    def _read_again(self) -> None:
        self._show(self.loaded)

    def _show(self, loaded: LoadedRun | None) -> None:
        form, same_run = self.form, bool(loaded and self.loaded and loaded.run.id == self.loaded.run.id)
        self.loaded = loaded
        algorithm = algorithm_of(loaded.run) if loaded else None
        outputs = algorithm.destinationParameterDefinitions() if algorithm else ()
        if not same_run:
            form.mending.value.clear()
            self._amendments.begin(loaded.run if loaded else None, algorithm)
            form.source.forget()
        form.tabs.show_run(loaded, {output.name(): output.description() for output in outputs})
        self._watch.watch(loaded)
        if loaded:
            form.verdict.announce(loaded.run.verdict, loaded.run.passed, cautioned=loaded.run.passed_with_cautions)
        else:
            advice = tr("No run is loaded. Run an adjustment from the plugin's menu, or open a sample.")
            form.verdict.announce(advice, None, bold=False)
        self._show_details()
        form.before.say(tr("Before: {verdict}", verdict=loaded.run.before) if loaded and loaded.run.before else "")
        self._complain(_missing_rows(loaded) if loaded else "")
        self._enable()

    def _show_details(self) -> None:
        datum = self.form.tabs.datum_notes()
        self.form.datum.announce(" ".join(datum), None, bold=False)
        listed = [*datum, *self.form.tabs.sentences_in_front()]
        details = self.loaded.run.details if self.loaded else ()
        self.form.details.say("\n".join(detail for detail in details if detail not in listed))

    def _enable(self) -> None:
        form, loaded, idle = self.form, self.loaded, self._rerun is None
        for widget in (form.search, form.pick):
            widget.setEnabled(loaded is not None)
        form.show_source.setEnabled(bool(loaded and loaded.run.observations))
        if loaded and not loaded.run.observations:
            form.show_source.setChecked(False)
        for widget in (form.runs, form.run_again, form.settings, form.mending, form.changes):
            widget.setEnabled(loaded is not None and idle)
        form.undo.setEnabled(bool(loaded and idle and self._history.can_undo(loaded)))
        form.report.setEnabled(bool(self._report()))
        for action, button in form.job_buttons.items():
            button.setEnabled(bool(loaded and idle and action.applies(loaded)))
        # In its place, or the panel would widen and push the map aside.
        form.settings.setVisible(idle)
        form.cancel.setVisible(not idle)
        form.progress.setVisible(not idle or form.tabs.is_reading())

    def _act(self, action: JobAction) -> None:
        loaded = self.loaded
        if loaded is None or self._rerun:
            return
        try:
            if isinstance(changes := action.act(self._iface, loaded), dict):
                self._start(loaded, {**self._next_settings(loaded), **changes}, partial(self._history.replace, loaded))
        except InputError as error:
            self._complain(str(error))

    def _complain(self, text: str) -> None:
        self.form.problem.announce(text, False, bold=False)

    def _report(self) -> str:
        path = Path(self.loaded.run.report if self.loaded else "")
        return str(path) if path.suffix.lower() in (".html", ".htm", ".pdf") and path.is_file() else ""

    def _show_progress(self, percent: float) -> None:
        self.form.progress.setValue(int(percent))
        self.form.progress.setVisible(percent < 100 or self._rerun is not None)

    def _zoom(self, output: str, feature_id: int) -> None:
        layer = self.loaded.layer(output) if self.loaded else None
        if self.loaded and layer is not None:
            zoom_and_flash(self._canvas, layer, feature_id, self.loaded.contents[output].spacing)

    def _find(self, output: str, feature_ids: list[int]) -> None:
        if not self.form.tabs.go_to(output, feature_ids) and self.form.search.text():
            self.form.search.clear()
            self.form.tabs.filter("")
            self.form.tabs.go_to(output, feature_ids)

    def _pickable(self) -> dict[str, Any]:
        """The layer of the tab in front comes first, and then points before lines."""
        layers, front = self.loaded.layers() if self.loaded else {}, self.form.tabs.currentWidget()
        listed = [table.layer_rows.content.output for table in self.form.tabs.tables()]
        names = [front.layer_rows.content.output, *reversed(listed)] if front else []
        return {name: layers[name] for name in names if name in layers and layers[name].isSpatial()}

    def _toggle_picking(self, on: bool) -> None:
        (self._canvas.setMapTool if on else self._canvas.unsetMapTool)(self._picker)

    def _toggle_source(self, on: bool) -> None:
        self.form.source.forget()
        self.form.source.setVisible(on)
        self._follow_table()

    def _follow_table(self) -> None:
        table = self.form.tabs.currentWidget()
        rows, index = (table.layer_rows, table.current()) if table else (None, None)
        self.form.mending.show_for(rows, index)
        # There is room for only one of the two.
        self.form.histogram.show_for(None if self.form.show_source.isChecked() else rows)
        if self.loaded and self.form.show_source.isChecked():
            self.form.source.show_rows(
                self.loaded, Exclusions() if index is None else source_of(table.layer_rows, index)
            )

    def _next_settings(self, loaded: LoadedRun) -> dict[str, Any]:
        """Those that the panel changes. A correction holds its old value, but a row left out is only a number."""
        self.form.mending.take_typed()
        for source in loaded.run.observations if self._amendments.leaving_out.has_new_rows() else ():
            if has_changed(source, self._project):
                raise InputError(changed_message(source.name))
        return self._amendments.parameters()

    def _open_settings(self) -> None:
        try:
            if self.loaded:
                show_dialog(
                    self.loaded.run.algorithm, {**parameters_of(self.loaded), **self._next_settings(self.loaded)}
                )
        except InputError as error:
            self._complain(str(error))

    def _run_again(self) -> None:
        if self.loaded is None or self._rerun:
            return
        try:
            self._start(self.loaded, self._next_settings(self.loaded), partial(self._history.replace, self.loaded))
        except InputError as error:
            self._complain(str(error))

    def _start(self, loaded: LoadedRun, changes: dict[str, Any], swap: Callable[[dict[str, Any]], str]) -> None:
        """`swap` puts the new layers in the project, and returns their run's id."""
        self._rerun = Rerun(loaded, changes, partial(self._replace, swap))
        self._rerun.feedback.progressChanged.connect(self._show_progress)
        self._complain("")
        self.form.progress.setValue(0)
        self._enable()

    def _replace(self, swap: Callable[[dict[str, Any]], str], layers: dict[str, Any], reason: str) -> None:
        self._rerun = None
        if layers:
            self.show_run(swap(layers))
        else:
            self._complain(reason)
        self._enable()

    def _undo(self) -> None:
        if self.loaded is None or not self._history.can_undo(self.loaded):
            return
        try:
            if earlier := self._history.to_repeat(self.loaded):
                self._start(earlier, {}, partial(self._history.undo, self.loaded))
            else:
                self.show_run(self._history.undo(self.loaded))
        except InputError as error:
            self._complain(str(error))


def _missing_rows(loaded: LoadedRun) -> str:
    for output, layer in loaded.layers().items():
        if not is_as_written(layer, loaded.contents[output]):
            return tr(
                'The layer "{layer}" no longer holds what the run wrote. Run again to renew it.', layer=layer.name()
            )
    return ""
