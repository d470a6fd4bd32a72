"""A Processing script that writes as many features as a run did, of the same kinds, and computes nothing.

Each feature gets its values and its geometry from Python, as in any plugin, and in the cheapest way that we know.
"""

from __future__ import annotations

from typing import Any

from qgis.core import (
    NULL,
    QgsFeatureRequest,
    QgsFeatureSink,
    QgsGeometry,
    QgsProcessingAlgorithm,
    QgsProcessingException,
    QgsProcessingOutputNumber,
    QgsProcessingParameterString,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

# So many of a layer's features are read, and written over and over.
_SAMPLE = 1_000


class Floor(QgsProcessingAlgorithm):
    def name(self) -> str:
        return "floor"

    def displayName(self) -> str:
        return "Floor"

    def createInstance(self) -> Floor:
        return Floor()

    def initAlgorithm(self, config: Any = None) -> None:
        for name in ("PATTERN", "TABLES", "COPY"):
            self.addParameter(QgsProcessingParameterString(name, name, optional=True))
        self.addOutput(QgsProcessingOutputNumber("FEATURES", "FEATURES"))

    def processAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> dict[str, int]:
        written = 0
        for table in parameters.get("TABLES", "").split():
            layer = QgsVectorLayer(f"{parameters['PATTERN']}|layername={table}", table, "ogr")
            written += _imitate(layer, parameters["COPY"], context, first=not written)
        return {"FEATURES": written}


def _imitate(layer: Any, path: str, context: Any, first: bool) -> int:
    options, actions = QgsVectorFileWriter.SaveVectorOptions(), QgsVectorFileWriter.ActionOnExistingFile
    options.driverName, options.layerName = "GPKG", layer.name()
    options.actionOnExistingFile = actions.CreateOrOverwriteFile if first else actions.CreateOrOverwriteLayer
    new_keys = QgsFeatureSink.SinkFlag.RegeneratePrimaryKey
    sink = QgsVectorFileWriter.create(
        path, layer.fields(), layer.wkbType(), layer.crs(), context.transformContext(), options, new_keys
    )
    sample, count = list(layer.getFeatures(QgsFeatureRequest().setLimit(_SAMPLE))), layer.featureCount()
    contents = [
        ([None if value == NULL else value for value in feature.attributes()], bytes(feature.geometry().asWkb()))
        for feature in sample
    ]
    geometry = QgsGeometry()
    for start in range(0, count, _SAMPLE):
        for feature, (values, wkb) in zip(sample, contents):
            feature.setAttributes(values)
            if wkb:
                geometry.fromWkb(wkb)
                feature.setGeometry(geometry)
        if not sink.addFeatures(sample[: count - start], QgsFeatureSink.Flag.FastInsert):
            raise QgsProcessingException(sink.lastError())
    return count
