"""Takes hold of a Processing input. Layers belong to the main thread, so this runs before the work starts."""

from __future__ import annotations

from dataclasses import replace
from os.path import isfile
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ..formats.fieldbooks.recognition import format_of_file
from ..survey.language import tr
from ..survey.problems import InputError
from ..survey.reading.columns import OBSERVATIONS
from .compat import is_null
from .crs import real_crs
from .inputs import Input
from .kept_tables import as_kept
from .locations import Location, is_layer_format, without_password

_GEOJSON_DEFAULTS = ("EPSG:4326", "EPSG:4979", "OGC:CRS84")
NEVER_RAW = (".gpkg", ".shp", ".dbf", ".sqlite", ".fgb", ".geojson", ".xlsx", ".xlsm", ".ods")
# Surveyors' lists of points, though newer versions of GDAL take the name for a MiraMon layer's.
_POINT_LISTS = (".pnt",)
# These may also be an instrument's file.
OBSERVATION_INPUTS = ("OBSERVATIONS", "NETWORK", "LATER")


def reference_in(value: Any, context: Any) -> Any:
    """The layer, layer id or path that a parameter's value stands for; None if it is empty."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    elif hasattr(value, "sink"):
        value = value.sink
    if isinstance(value, QgsProperty):
        value = value.valueAsString(context.expressionContext(), "")[0]
    return None if is_null(value) or value == "" else value


def capture(algorithm: Any, parameters: dict[str, Any], name: str, context: Any) -> Input | None:
    value = parameters.get(name)
    reference = reference_in(value, context)
    if reference is None:
        return None
    narrowed = isinstance(value, QgsProcessingFeatureSourceDefinition) and bool(
        value.selectedFeaturesOnly or value.featureLimit != -1 or getattr(value, "filterExpression", "")
    )
    if isinstance(reference, str) and not narrowed and (table := _lone_dbf(reference)):
        reference, parameters = table, {**parameters, name: table}
    # Only a table has fields to choose, and its header may then be in any words.
    prefix = "FIELD_" if name == "OBSERVATIONS" else f"FIELD_{name}_"
    is_table = narrowed or any(parameters.get(prefix + column.upper()) for column in OBSERVATIONS.columns)
    if name in OBSERVATION_INPUTS and not is_table and (found := _instrument_file(reference, context)):
        return found
    layer = reference
    if isinstance(reference, str):
        location = Location.of_source("ogr", reference)
        whole_file = not narrowed and "|subset=" not in reference and location.path and location.path.is_file()
        layer = QgsProcessingUtils.mapLayerFromString(reference, context, False)
        if layer is None and whole_file and _is_plain_table(location):
            return Input(location.file_name, location)
        layer = layer or QgsProcessingUtils.mapLayerFromString(reference, context)
        if layer is None and whole_file and _looks_like_text(location):
            return Input(location.file_name, replace(location, is_text=True))
    source = algorithm.parameterAsSource(parameters, name, context)
    if source is None or not isinstance(layer, QgsVectorLayer) or not layer.isValid():
        shown = reference.name() if isinstance(reference, QgsMapLayer) else without_password(str(reference))
        raise InputError(tr("{source} cannot be opened as a layer.", source=shown))
    return as_kept(_of_layer(layer, source, narrowed))


def _instrument_file(reference: Any, context: Any) -> Input | None:
    """Told by its content. QGIS opens some of them as text layers, but makes nothing of their records."""
    is_name = isinstance(reference, str)
    layer = QgsProcessingUtils.mapLayerFromString(reference, context, False) if is_name else reference
    if isinstance(layer, QgsVectorLayer):
        location = Location.of_layer(layer)
        path = location.path if location.is_text and not (layer.subsetString() or layer.isModified()) else None
    else:
        path = Path(reference) if is_name and isfile(reference) else None
    if path is None or path.suffix.lower() in NEVER_RAW or (found := format_of_file(path)) is None:
        return None
    return Input(path.name, Location(path, is_text=True), book_format=found)


def _lone_dbf(reference: str) -> str:
    """A table that was sent to a Shapefile is only a .dbf, but scripts go on calling it by the name they gave."""
    table = reference[:-4] + ".dbf"
    return table if reference.lower().endswith(".shp") and not isfile(reference) and isfile(table) else ""


def _is_plain_table(location: Location) -> bool:
    """Whether it is a workbook or a text file with no geometry, which we read even where QGIS cannot."""
    if not (location.path and location.is_text):
        return location.is_workbook
    # OGR makes geometry of a WKT column, or of the columns that a .csvt file names.
    described = location.path.with_suffix(".csvt").exists() and location.path.with_suffix(".prj").exists()
    return not described and b"wkt" not in _first_line(location).lower()


def _looks_like_text(location: Location) -> bool:
    """Whether a file that QGIS does not know may be a table, as against a damaged layer."""
    return (location.suffix in _POINT_LISTS or not is_layer_format(location.suffix)) and bool(_first_line(location))


def _first_line(location: Location) -> bytes:
    try:
        with Path(location.path or "").open("rb") as file:
            return file.readline(2000)
    except OSError:
        return b""


def _of_layer(layer: Any, source: Any, narrowed: bool) -> Input:
    location = Location.of_layer(layer)
    settings = QUrlQuery(QUrl(layer.source())) if layer.providerType() == "delimitedtext" else QUrlQuery()

    def setting(key: str) -> str:
        return settings.queryItemValue(key, QUrl.ComponentFormattingOption.FullyDecoded)

    own_fields = {"easting": setting("xField"), "northing": setting("yField"), "height": setting("zField")}
    # A layer with no header, or a pattern for its separator, is understood only by its provider.
    plainly_laid_out = setting("useHeader").lower() != "no" and setting("type") != "regexp" and not setting("xyDms")
    encoding = setting("encoding")
    if location.path and not location.layer and not location.is_text:
        location = replace(location, layer=table_behind(layer, location))
    return Input(
        name=location.path.name if location.path and not location.layer else layer.name(),
        location=location,
        source=source,
        crs=_crs_of(layer),
        as_saved=plainly_laid_out and not layer.isModified(),
        added_fields=len(layer.fields()) - len(layer.dataProvider().fields()),
        partial=narrowed or bool(layer.subsetString()),
        provider=layer.providerType(),
        known_fields={column: header for column, header in own_fields.items() if header},
        encoding="" if encoding.lower() in ("utf-8", "system") else encoding,
    )


def table_behind(layer: Any, location: Location) -> str:
    """The table or sheet of a layer that was opened by its file's name alone."""
    if not (location.suffix == ".gpkg" or location.is_workbook):
        return ""
    provider = layer.dataProvider()
    names = [described.split(provider.sublayerSeparator()) for described in provider.subLayers()]
    return next((parts[1] for parts in names if location.index in (None, int(parts[0]))), "")


def _crs_of(layer: Any) -> Any:
    """No CRS where QGIS only fills one in: for a table with no geometry, and for local coordinates in GeoJSON."""
    if not layer.isSpatial():
        return QgsCoordinateReferenceSystem()
    if layer.crs().authid() in _GEOJSON_DEFAULTS and layer.storageType().startswith("GeoJSON"):
        extent = layer.extent()
        if not extent.isNull() and not QgsRectangle(-360, -90, 360, 90).contains(extent):
            return QgsCoordinateReferenceSystem()
    return real_crs(layer.crs())
