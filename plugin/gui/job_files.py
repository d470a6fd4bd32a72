"""Opens a job that was kept as one file, and warns of jobs that a project would not keep."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProcessingUtils,
    QgsProject,
    QgsSettings,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, Qt
from qgis.PyQt.QtWidgets import QFileDialog, QPushButton

from ..layers.compat import is_undefined_crs
from ..layers.job_file import contents_of
from ..layers.loading import place_in_group
from ..layers.runs import LoadedRun, mark_of, runs_in
from ..layers.whereabouts import saved_at
from ..survey.language import tr, tr_noop
from ..survey.problems import InputError
from .job_zoom import adopt_crs, zoom_to
from .notices import announce, may_replace, whole_message

_LAST_FOLDER = "traverse_adjustment/job_folder"
_FILTER = tr_noop("GeoPackage files (*.gpkg)")


def ask_where_to_save(parent: Any, proposal: str) -> str:
    """Empty if the user cancels."""
    path = _remembered(QFileDialog.getSaveFileName(parent, tr("Save job as one file"), proposal, tr(_FILTER))[0])
    if not path or path.lower().endswith(".gpkg"):
        return path
    # The dialog has asked only about the name as it was typed.
    return f"{path}.gpkg" if may_replace(parent, Path(f"{path}.gpkg")) else ""


def ask_for_job(iface: Any, open_panel: Callable[[str], None]) -> None:
    if path := _remembered(
        QFileDialog.getOpenFileName(iface.mainWindow(), tr("Open a job"), _folder(), tr(_FILTER))[0]
    ):
        show_job(iface, open_panel, Path(path))


def show_job(iface: Any, open_panel: Callable[[str], None], path: Path) -> None:
    try:
        open_panel(open_job(iface, path))
    except InputError as error:
        announce(iface.messageBar(), str(error))


def open_job(iface: Any, path: Path) -> str:
    """Put its layers on the map, and return its run's id. Raises InputError."""
    project, contents = QgsProject.instance(), contents_of(path)
    if contents is None:
        raise InputError(tr("{source} holds no saved job.", source=path.name))
    layers = {output: _layer(path, table, contents.run_id) for output, table in contents.layers.items()}
    there = next((loaded.layers() for loaded in runs_in(project) if loaded.run.id == contents.run_id), {})
    run = next(filter(None, map(mark_of, layers.values())))[0]
    algorithm = QgsApplication.processingRegistry().algorithmById(run.algorithm)
    adopt_crs(project, layers.values())
    for output, layer in layers.items():
        if output not in there:
            definition = algorithm and algorithm.parameterDefinition(output)
            layer.setName(definition.description() if definition else layer.name())
            project.addMapLayer(layer, False)
            place_in_group(project, layer)
    zoom_to(iface.mapCanvas(), layers.values())
    return contents.run_id


def _layer(path: Path, table: str, run_id: str) -> Any:
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=True)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(f"{path.absolute()}|layername={table}", table, "ogr", options)
    marked = mark_of(layer) if layer.isValid() else None
    if marked is None or marked[0].id != run_id:
        raise InputError(
            tr('The layer "{layer}" no longer holds what the run wrote. Run again to renew it.', layer=table)
        )
    if is_undefined_crs(layer.crs().toWkt()):
        layer.setCrs(QgsCoordinateReferenceSystem())
    return layer


def _folder() -> str:
    return str(QgsProject.instance().absolutePath() or QgsSettings().value(_LAST_FOLDER, str(Path.home())))


def _remembered(path: str) -> str:
    if path:
        QgsSettings().setValue(_LAST_FOLDER, str(Path(path).parent))
    return path


class TemporaryJobWarning(QObject):
    """Saving a project looks like saving its jobs, but temporary layers come back empty."""

    def __init__(self, iface: Any, save: Callable[[str], None]) -> None:
        """`save` is given the id of a run."""
        super().__init__()
        self._bar, self._save, self._project = iface.messageBar(), save, QgsProject.instance()
        self._notice: Any = None
        self._project.projectSaved.connect(self._warn)
        self._project.layersRemoved.connect(self._withdraw_if_settled)

    def stop(self) -> None:
        self._project.projectSaved.disconnect(self._warn)
        self._project.layersRemoved.disconnect(self._withdraw_if_settled)
        self._withdraw()

    def _at_risk(self) -> list[LoadedRun]:
        return [loaded for loaded in runs_in(self._project) if any(map(_is_temporary, loaded.layers().values()))]

    def _warn(self) -> None:
        self._withdraw()
        if runs := self._at_risk():
            text = tr("{run}: its temporary layers will be empty when the project is reopened.", run=runs[0].run.name)
            self._notice = whole_message(self._bar, text)
            button = QPushButton(tr("Save job…"))
            # Queued, since saving removes this very button.
            button.clicked.connect(lambda: self._save(runs[0].run.id), Qt.ConnectionType.QueuedConnection)
            self._notice.layout().addWidget(button)
            self._bar.pushWidget(self._notice, Qgis.MessageLevel.Warning, 0)

    def _withdraw_if_settled(self) -> None:
        if self._notice is not None and not sip.isdeleted(self._notice):
            self._warn()

    def _withdraw(self) -> None:
        if self._notice is not None and not sip.isdeleted(self._notice):
            self._bar.popWidget(self._notice)
        self._notice = None


def _is_temporary(layer: Any) -> bool:
    path = saved_at(layer).path
    return layer.providerType() == "memory" or bool(path and Path(QgsProcessingUtils.tempFolder()) in path.parents)
