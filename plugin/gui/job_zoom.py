"""Brings a new job into view. A job that is run again leaves the map where it is."""

from __future__ import annotations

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
        box = None
        for layer in loaded.layers().values() if loaded else ():
            if layer.isSpatial() and layer.featureCount() and not layer.extent().isNull():
                extent = self._canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
                box = QgsRectangle(extent) if box is None else box
                box.combineExtentWith(extent)
        if box is not None and box.isFinite():
            box.scale(_MARGIN)
            self._canvas.setExtent(box)
            self._canvas.refresh()


def _source(run: Run) -> str:
    return next((given.uri or given.layer_id or given.name for given in run.inputs.values()), run.id)
