"""Lets go of a run's files while it runs again, since Windows will not replace one that a layer has open."""

from __future__ import annotations

from qgis.core import QgsDataProvider, QgsMemoryProviderUtils

from ...layers.runs import LoadedRun
from ...layers.stores.staging import is_held_open
from ...layers.whereabouts import saved_at


class HeldFiles:
    def __init__(self, loaded: LoadedRun) -> None:
        self._project = loaded.project
        # Source and filter, by layer id.
        self._sources: dict[str, tuple[str, str]] = {}
        for layer in loaded.layers().values():
            place = saved_at(layer)
            # A GeoPackage is written to, not replaced.
            if place.path and place.suffix != ".gpkg" and is_held_open(place.path) and not layer.isEditable():
                self._sources[layer.id()] = layer.source(), layer.subsetString()
                empty = QgsMemoryProviderUtils.createMemoryLayer("", layer.fields(), layer.wkbType(), layer.crs())
                layer.setDataSource(empty.source(), layer.name(), "memory", QgsDataProvider.ProviderOptions())

    def take_back(self) -> None:
        while self._sources:
            layer_id, (source, subset) = self._sources.popitem()
            if (layer := self._project.mapLayer(layer_id)) is not None:
                layer.setDataSource(source, layer.name(), "ogr", QgsDataProvider.ProviderOptions())
                layer.setSubsetString(subset)
