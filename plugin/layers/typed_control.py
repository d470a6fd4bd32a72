"""Keeps each control point of a field book where its typed coordinates say. Runs read the geometry, not the fields."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from qgis.core import QgsGeometry, QgsPointXY
from qgis.PyQt.QtCore import QObject, Qt

from .compat import is_null

# The property's value is the field book's format version.
FOLLOWS_TYPING, FORMAT = "traverse_adjustment/follows_typing", 1


class TypedControl(QObject):
    def __init__(self, project: Any) -> None:
        super().__init__()
        self._project = project
        self._connections = [project.layersAdded.connect(self._watch)]
        self._watch(list(project.mapLayers().values()))

    def stop(self) -> None:
        for connection in self._connections:
            with suppress(TypeError):
                QObject.disconnect(connection)

    def _watch(self, layers: list[Any]) -> None:
        for layer in layers:
            if layer.customProperty(FOLLOWS_TYPING):

                def follow(*_: object, layer_id: str = layer.id()) -> None:
                    _move_to_typed(self._project.mapLayer(layer_id))

                # Queued, since editing a layer in the middle of one of its edits breaks its undo stack.
                for signal in (layer.featureAdded, layer.attributeValueChanged, layer.editCommandEnded):
                    self._connections.append(signal.connect(follow, Qt.ConnectionType.QueuedConnection))
                self._connections.append(layer.beforeCommitChanges.connect(follow))


def _move_to_typed(layer: Any) -> None:
    if layer is None or not layer.isEditable() or not {"easting", "northing"} <= set(layer.fields().names()):
        return
    for feature in list(layer.getFeatures()):
        typed, at = (feature["easting"], feature["northing"]), feature.geometry().vertexAt(0)
        if not any(map(is_null, typed)) and typed != (at.x(), at.y()):
            layer.changeGeometry(feature.id(), QgsGeometry.fromPointXY(QgsPointXY(*typed)))
