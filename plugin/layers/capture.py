"""Takes hold of a Processing input. Layers belong to the main thread, so this runs before the work starts."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProcessingUtils, QgsProperty, QgsVectorLayer
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ..survey.language import tr
from ..survey.problems import InputError
from . import spreadsheets
from .compat import is_null
from .crs import real_crs
from .inputs import Input
from .locations import Location


def reference_in(value: Any, context: Any) -> Any:
    """The layer, layer id or path that a parameter's value stands for; None if it is empty."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    elif hasattr(value, "sink"):
        value = value.sink
    if isinstance(value, QgsProperty):
        value = value.valueAsString(context.expressionContext(), "")[0]
    return None if is_null(value) or value == "" else value


def _is_own_file(location: Location) -> bool:
    """Whether it is a text file or workbook, which we read even where QGIS cannot."""
    path = location.path
    return bool(path and path.is_file() and (location.is_text or path.suffix.lower() in spreadsheets.SUFFIXES))


def capture(algorithm: Any, parameters: dict[str, Any], name: str, context: Any) -> Input | None:
    value = parameters.get(name)
    reference = reference_in(value, context)
    if reference is None:
        return None
    narrowed = isinstance(value, QgsProcessingFeatureSourceDefinition) and bool(
        value.selectedFeaturesOnly or value.featureLimit != -1 or getattr(value, "filterExpression", "")
    )
    layer = reference
    if isinstance(reference, str):
        layer = QgsProcessingUtils.mapLayerFromString(reference, context, False)
        location = Location.of_source("ogr", reference)
        whole_file = layer is None and not narrowed and "|subset=" not in reference and _is_own_file(location)
        if whole_file and location.path and not location.path.with_suffix(".prj").exists() and not _has_wkt(location):
            return Input(location.path.name, location)
        layer = layer or QgsProcessingUtils.mapLayerFromString(reference, context)
    source = algorithm.parameterAsSource(parameters, name, context)
    if source is None or not isinstance(layer, QgsVectorLayer) or not layer.isValid():
        shown = reference if isinstance(reference, str) else reference.name()
        raise InputError(tr("{source} cannot be opened as a layer.", source=shown))
    return _of_layer(layer, source, narrowed)


def _has_wkt(location: Location) -> bool:
    """OGR makes geometry of a text file's WKT column."""
    if not (location.is_text and location.path):
        return False
    with location.path.open("rb") as file:
        return b"wkt" in file.readline(2000).lower()


def _of_layer(layer: Any, source: Any, narrowed: bool) -> Input:
    location = Location.of_layer(layer)
    settings = QUrlQuery(QUrl(layer.source())) if layer.providerType() == "delimitedtext" else QUrlQuery()

    def setting(key: str) -> str:
        return settings.queryItemValue(key, QUrl.ComponentFormattingOption.FullyDecoded)

    own_fields = {"easting": setting("xField"), "northing": setting("yField"), "height": setting("zField")}
    # A layer with no header, or a pattern for its separator, is understood only by its provider.
    plainly_laid_out = setting("useHeader").lower() != "no" and setting("type") != "regexp" and not setting("xyDms")
    encoding = setting("encoding")
    if location.path and location.path.suffix.lower() == ".gpkg" and not location.layer:
        location = Location(location.path, _first_table(layer))
    return Input(
        name=location.path.name if location.path and not location.layer else layer.name(),
        location=location,
        source=source,
        crs=real_crs(layer.crs()),
        as_saved=plainly_laid_out
        and not layer.isModified()
        and len(layer.fields()) == len(layer.dataProvider().fields()),
        partial=narrowed or bool(layer.subsetString()),
        provider=layer.providerType(),
        known_fields={column: header for column, header in own_fields.items() if header},
        encoding="" if encoding.lower() in ("utf-8", "system") else encoding,
    )


def _first_table(layer: Any) -> str:
    """The table behind a GeoPackage layer that was opened by its file's name alone."""
    provider = layer.dataProvider()
    described = provider.subLayers()
    return described[Location.of_layer(layer).index].split(provider.sublayerSeparator())[1] if described else ""
