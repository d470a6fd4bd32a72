"""Lets go of a run's files while it runs again, since Windows will not replace one that a layer has open."""

from __future__ import annotations

from typing import Any
from urllib.parse import quote

from qgis.core import QgsDataProvider, QgsWkbTypes
from qgis.PyQt.QtCore import QCoreApplication, QEvent

from ...layers.runs import LoadedRun
from ...layers.stores.staging import is_held_open
from ...layers.whereabouts import saved_at


class HeldFiles:
    def __init__(self, loaded: LoadedRun) -> None:
        self._project = loaded.project
        # Source, filter and CRS, by layer id.
        self._sources: dict[str, tuple[str, str, Any]] = {}
        for layer in loaded.layers().values():
            place = saved_at(layer)
            # A GeoPackage is written to, not replaced.
            if place.path and place.suffix != ".gpkg" and is_held_open(place.path) and not layer.isEditable():
                self._sources[layer.id()] = layer.source(), layer.subsetString(), layer.crs()
                fields = "&".join(f"field={quote(name)}" for name in layer.fields().names())
                empty = f"{QgsWkbTypes.displayString(layer.wkbType())}?{fields}&crs=wkt:{quote(layer.crs().toWkt())}"
                layer.setDataSource(empty, layer.name(), "memory", QgsDataProvider.ProviderOptions())
        if self._sources:
            # QGIS puts off closing the files that the map has drawn from.
            QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)

    def take_back(self) -> None:
        while self._sources:
            layer_id, (source, subset, crs) = self._sources.popitem()
            if (layer := self._project.mapLayer(layer_id)) is not None:
                layer.setDataSource(source, layer.name(), "ogr", QgsDataProvider.ProviderOptions())
                layer.setSubsetString(subset)
                layer.setCrs(crs)
