"""Adjust a job: shows what the inputs hold, proposes the rest, and runs an adjustment."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsProject
from qgis.PyQt.QtCore import QSignalBlocker, Qt

from ...adjust.proposal import JobKind
from ...layers.compat import note_as_recent
from ...layers.crs import real_crs, wkt_of
from ...layers.suiting import suited_layers
from ...report.preview import Preview
from ...survey.language import tr
from ...survey.problems import InputError
from ...survey.reading.role_changes import roles_text
from ..samples import show_dialog
from .form import ALGORITHMS, Form
from .preset_dialog import PresetDialog
from .presets import Presets, load_presets, save_presets
from .tasks import Adjusting, Looking

# A project takes these from a web map, and every local grid would lie within them.
_WORLD_MAPS = ("merc", "eqc", "robin", "moll", "eqearth", "sinu", "cea")


class JobWindow(Form):
    def __init__(self, iface: Any, adjusted: Callable[[str], None]) -> None:
        """`adjusted` gets the id of the run, once its layers are on the map."""
        super().__init__(iface.mainWindow())
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._iface, self._adjusted = iface, adjusted
        self._work: Looking | Adjusting | None = None
        self._preview: Preview | None = None
        self._presets, self._preset_problem = Presets(), ""
        # The widgets whose value is not to be proposed, since the user has chosen it or it was proposed before.
        self._settled: set[Any] = set()
        self._proposed_crs: Any = None
        self.crs.setOptionVisible(self.crs.CrsOption.ProjectCrs, _is_grid(QgsProject.instance().crs()))
        self._connect()
        self._list_presets()
        self._look()

    def begin(self, paths: list[str], crs: str = "") -> None:
        """With no files, it takes a layer of observations from the project, or else asks for a file."""
        self.show()
        if crs:
            self.crs.setCrs(QgsCoordinateReferenceSystem(crs))
        project, active = QgsProject.instance(), self._iface.activeLayer()
        found = {} if paths else suited_layers(project, ["OBSERVATIONS"], levelling=False, active=active)
        if sources := paths or [layer.id() for layer in found.values()]:
            self.observations.choose(sources)
        else:
            self.observations.browse()

    def is_busy(self) -> bool:
        return self._work is not None

    def is_adjusting(self) -> bool:
        return isinstance(self._work, Adjusting)

    def accept(self) -> None:
        if self._work is None and self.observations.sources():
            # Presets that cannot be read have been told of already.
            with suppress(InputError):
                save_presets(Presets(load_presets().named, self.preset.currentData()))
            if self.crs.crs().isValid():
                note_as_recent(self.crs.crs())
            self._work = work = Adjusting(self.method.currentData(), self._parameters(), self._finish)
            work.feedback.progressChanged.connect(self._show_progress)
            self._enable()

    def reject(self) -> None:
        """The first Cancel stops a run and keeps the window."""
        if isinstance(self._work, Adjusting) and not self._work.feedback.isCanceled():
            self._work.cancel()
        else:
            self.shut_down()

    def shut_down(self) -> None:
        self._stop()
        super().reject()

    def _connect(self) -> None:
        self.observations.changed.connect(self._start_afresh)
        self.control.changed.connect(self._take_control)
        self.crs.crsChanged.connect(lambda _: self._settle(self.crs))
        self.method.activated.connect(lambda _: self._settled.add(self.method))
        for box in (self.angle_unit, self.distance_unit):
            box.currentIndexChanged.connect(lambda _: self._look())
        self.points.changed.connect(self._look)
        self.edit_preset.clicked.connect(self._edit_preset)
        self.all_settings.clicked.connect(self._open_all_settings)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)

    def _start_afresh(self) -> None:
        self._settled.discard(self.method)
        if self._proposed_crs is not None and self.crs.crs() == self._proposed_crs:
            self.crs.setCrs(QgsCoordinateReferenceSystem())
            self._settled.discard(self.crs)
        self._proposed_crs = None
        self.points.forget()
        self._look()

    def _take_control(self) -> None:
        self.points.forget()
        self._settle(self.control)

    def _settle(self, widget: Any) -> None:
        self._settled.add(widget)
        self._look()

    def _inputs(self, control_name: str) -> dict[str, Any]:
        first, *more = self.observations.sources()
        given = {
            "MORE_OBSERVATIONS": more,
            control_name: next(iter(self.control.sources()), None),
            "GRID_CRS": self.crs.crs() if self.crs.crs().isValid() else None,
            "ANGLE_UNIT": self.angle_unit.currentIndex(),
            "DISTANCE_UNIT": self.distance_unit.currentIndex(),
            "ROLES": roles_text(self.points.changes),
        }
        return {"OBSERVATIONS": first, **{name: value for name, value in given.items() if value}}

    def _parameters(self) -> dict[str, Any]:
        algorithm_id = self.method.currentData()
        inputs = self._inputs("BENCHMARKS" if algorithm_id == ALGORITHMS[JobKind.LEVELLING] else "CONTROL")
        return {**inputs, **self._presets.parameters(self.preset.currentData(), algorithm_id)}

    def _stop(self) -> None:
        if self._work is not None:
            self._work.abandon()
        self._work = None

    def _look(self) -> None:
        self._stop()
        if self.observations.sources():
            self._work = Looking(self._inputs("CONTROL"), self._show_preview)
        else:
            self._preview = None
            self.tell([tr("Choose an instrument's file, or a table or layer of measurements.")])
        self._enable()

    def _show_preview(self, preview: Preview | None, reason: str) -> None:
        self._work, self._preview = None, preview
        self._tell(reason)
        self.points.show_points(preview.control if preview else ())
        if preview:
            self._offer_layer_crs(preview)
            self._propose(preview)
        self._enable()

    def _offer_layer_crs(self, preview: Preview) -> None:
        """The list has the project's CRS and the recent ones. Add the control's, or another layer's that fits."""
        project = QgsProject.instance()
        layers = [*map(project.mapLayer, self.control.sources()), *project.mapLayers().values()]
        grids = {wkt_of(layer.crs()): layer.crs() for layer in layers if layer is not None and _is_grid(layer.crs())}
        fitting = [crs for wkt, crs in grids.items() if preview.may_lie_in(wkt)] or list(grids.values())
        if fitting and self.crs not in self._settled:
            with QSignalBlocker(self.crs):
                self.crs.setLayerCrs(fitting[0])
                self.crs.setOptionVisible(self.crs.CrsOption.LayerCrs, True)

    def _propose(self, preview: Preview) -> None:
        """A proposal of control or of a CRS has the inputs read again, and so leads back here."""
        project, levelling = QgsProject.instance(), preview.kind is JobKind.LEVELLING
        if self.method not in self._settled:
            self.method.setCurrentIndex(self.method.findData(ALGORITHMS[preview.kind]))
        if self.control not in self._settled and not preview.has_control() and not self.points.changes:
            name = "BENCHMARKS" if levelling else "CONTROL"
            if found := suited_layers(project, [name], levelling=levelling, ids=preview.ids):
                self.control.choose([found[name].id()])
                return
        crs = real_crs(project.crs())
        if self.crs not in self._settled and not preview.has_crs and _is_grid(crs) and preview.may_lie_in(wkt_of(crs)):
            self._proposed_crs = crs
            self.crs.setCrs(crs)
            self._settle(self.crs)

    def _tell(self, error: str) -> None:
        preview, own = self._preview, [self._preset_problem] if self._preset_problem else []
        self.tell(preview.sentences if preview else (), [*own, *(preview.warnings if preview else ())], error)

    def _enable(self) -> None:
        running = self.is_adjusting()
        choices = (self.observations, self.control, self.crs, self.angle_unit, self.distance_unit, self.points)
        for widget in (*choices, self.method, self.preset, self.edit_preset):
            widget.setEnabled(not running)
        for button in (self.run, self.all_settings):
            button.setEnabled(self._work is None and bool(self.observations.sources()))
        # With no maximum, the bar only shows that something goes on.
        self.progress.setMaximum(100 if running else 0)
        self.progress.setValue(0)
        self.progress.setVisible(self._work is not None)

    def _show_progress(self, percent: float) -> None:
        self.progress.setValue(int(percent))

    def _finish(self, run_id: str, reason: str) -> None:
        self._work = None
        if run_id:
            super().accept()
            self._adjusted(run_id)
        else:
            self._tell(reason)
            self._enable()

    def _list_presets(self) -> None:
        try:
            self._presets = load_presets()
        except InputError as error:
            self._preset_problem = str(error)
        self.preset.clear()
        self.preset.addItem(tr("The plugin's defaults"), "")
        for name in sorted(self._presets.named):
            self.preset.addItem(name, name)
        self.preset.setCurrentIndex(max(self.preset.findData(self._presets.last), 0))

    def _edit_preset(self) -> None:
        try:
            dialog = PresetDialog(self, self.preset.currentData())
        except InputError as error:
            self._tell(str(error))
            return
        dialog.accepted.connect(self._list_presets)
        dialog.open()

    def _open_all_settings(self) -> None:
        show_dialog(self.method.currentData(), self._parameters())
        self.shut_down()


def _is_grid(crs: Any) -> bool:
    crs = real_crs(crs)
    return bool(crs.isValid() and not crs.isGeographic() and crs.projectionAcronym() not in _WORLD_MAPS)
