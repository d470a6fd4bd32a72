"""Outputs that QGIS alone can place: temporary layers, and databases other than PostgreSQL."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from .store import Store, Structure


class DirectStore(Store):
    def __init__(self, name: str, open_sink: Callable[[Structure], tuple[Any, str]], context: Any) -> None:
        self.name = name
        self._open_sink, self._context = open_sink, context
        self._destination = ""

    def sink(self, table: str, structure: Structure) -> Any:
        sink, self._destination = self._open_sink(structure)
        temporary = self._context.temporaryLayerStore().mapLayer(self._destination)
        if temporary is not None and not structure.crs.isValid():
            # QGIS 3.22 gives a memory layer with no CRS that of WGS 84.
            temporary.setCrs(structure.crs)
        return sink

    def discard(self) -> None:
        waiting = self._context.layersToLoadOnCompletion()
        if waiting.pop(self._destination, None) is not None:
            self._context.setLayersToLoadOnCompletion(waiting)
        self._context.temporaryLayerStore().removeMapLayer(self._destination)

    def destination(self, table: str) -> str:
        return self._destination
