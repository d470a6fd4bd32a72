"""Brings a new job into view. A job that is run again leaves the map where it is."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import QgsProject, QgsRectangle
from qgis.PyQt.QtCore import QTimer

from ..layers.runs import Run, runs_in

_MARGIN = 1.15


class JobZoom:
    def __init__(self, canvas: Any) -> None:
        self._canvas, self._last = canvas, ""

    def on_run_loaded(self, run: Run) -> None:
        if run.id == self._last:
            return
        self._last = run.id
        runs = [loaded.run for loaded in runs_in(QgsProject.instance())]
        # The panel's own runs are not in the project yet.
        if [each.id for each in runs if _source(each) == _source(run)] == [run.id]:
            # By then its other layers are there, and an empty project has taken their CRS.
            QTimer.singleShot(0, lambda: QTimer.singleShot(0, lambda: self._zoom(run.id)))

    def _zoom(self, run_id: str) -> None:
        loaded = next((each for each in runs_in(QgsProject.instance()) if each.run.id == run_id), None)
        if loaded:
            zoom_to(self._canvas, loaded.layers().values())


def zoom_to(canvas: Any, layers: Iterable[Any]) -> None:
    box = None
    for layer in layers:
        if layer.isSpatial() and layer.featureCount() and not layer.extent().isNull():
            extent = canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
            box = QgsRectangle(extent) if box is None else box
            box.combineExtentWith(extent)
    if box is not None and box.isFinite():
        box.scale(_MARGIN)
        canvas.setExtent(box)
        canvas.refresh()


def adopt_crs(project: Any, layers: Iterable[Any]) -> None:
    """Before a job's layers are added. A new project is in degrees, in which a survey would be drawn askew."""
    drawn = next((layer for layer in layers if layer.isSpatial()), None)
    is_new = not project.count() and (project.crs().isGeographic() or not project.crs().isValid())
    if drawn is not None and is_new:
        project.setCrs(drawn.crs())


def _source(run: Run) -> str:
    return next((given.uri or given.layer_id or given.name for given in run.inputs.values()), run.id)
