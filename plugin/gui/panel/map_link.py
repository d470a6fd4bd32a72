"""Between the panel's rows and the map."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from typing import Any

from qgis.core import QgsRectangle
from qgis.gui import QgsMapToolIdentify
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor, QCursor

from ...layers.runs import LoadedRun

Found = Callable[[str, list[int]], None]


def zoom_and_flash(canvas: Any, layer: Any, feature_id: int, spacing: float) -> None:
    """Show the feature among its neighbours, which lie about `spacing` away."""
    geometry = layer.getFeature(feature_id).geometry()
    if geometry.isEmpty():
        return
    box = QgsRectangle(geometry.boundingBox())
    box.grow(max(1.2 * spacing, 0.15 * max(box.width(), box.height())))
    canvas.setExtent(canvas.mapSettings().layerExtentToOutputExtent(layer, box))
    canvas.refresh()
    canvas.flashGeometries([geometry], layer.crs(), QColor(255, 0, 255), QColor(255, 0, 255, 0))


class SelectionWatch:
    """Reports features that are selected in a run's layers, and layers whose rows are no longer those read."""

    def __init__(self, found: Found, stale: Callable[[], None]) -> None:
        self._found, self._stale = found, stale
        self._connections: list[tuple[Any, str, Any]] = []

    def watch(self, loaded: LoadedRun | None) -> None:
        for layer, signal, slot in self._connections:
            # The layer may be gone.
            with suppress(RuntimeError, TypeError):
                getattr(layer, signal).disconnect(slot)
        self._connections = []
        for output, layer in loaded.layers().items() if loaded else ():
            self._connect(layer, "selectionChanged", lambda ids, *_, output=output: ids and self._found(output, ids))
            for signal in ("subsetStringChanged", "dataSourceChanged", "afterCommitChanges"):
                self._connect(layer, signal, lambda: self._stale())

    def _connect(self, layer: Any, signal: str, slot: Any) -> None:
        getattr(layer, signal).connect(slot)
        self._connections.append((layer, signal, slot))


class Picker(QgsMapToolIdentify):
    """A map tool that reports the features under a click, in the first of `layers()` that has any."""

    def __init__(self, canvas: Any, layers: Callable[[], dict[str, Any]], found: Found) -> None:
        super().__init__(canvas)
        self._layers, self._found = layers, found
        self.setCursor(QCursor(Qt.CursorShape.PointingHandCursor))

    def canvasReleaseEvent(self, event: Any) -> None:
        for output, layer in self._layers().items():
            hits = self.identify(event.pos().x(), event.pos().y(), [layer], self.IdentifyMode.TopDownAll)
            if hits:
                self._found(output, [hit.mFeature.id() for hit in hits])
                return
