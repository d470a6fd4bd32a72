"""Remembers where a run's input is, and finds it again for the next run."""

from __future__ import annotations

import hashlib
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProcessingUtils, QgsVectorLayer

from ..formats.fieldbooks.recognition import format_of_file
from ..survey.language import tr
from ..survey.problems import InputError
from . import job_file
from .capture import NEVER_RAW
from .locations import Location, with_path
from .moves import stamp_of
from .runs import InputReference

_FILE_PROVIDERS = ("ogr", "delimitedtext", "spatialite")


def remember(name: str, value: Any, reference: Any, context: Any) -> InputReference:
    """`value` is the parameter's value, and `reference` the layer, layer id or path that it stands for."""
    is_text = isinstance(reference, str)
    layer = QgsProcessingUtils.mapLayerFromString(reference, context, False) if is_text else reference
    provider, uri = ("ogr", reference) if layer is None else (layer.providerType(), layer.source())
    path = Location.of_source(provider, uri).path if provider in _FILE_PROVIDERS else None
    if not (path and _exists(path)):
        provider = uri = ""
    elif not path.is_absolute():
        uri = with_path(provider, uri, path.resolve())
    # A file that Processing opened for this run is known by its path. A model's temporary layer has only its id, under
    # which it may come into the project.
    has_id = layer is not None and not (uri and context.temporaryLayerStore().mapLayer(layer.id()))
    narrowed = isinstance(value, QgsProcessingFeatureSourceDefinition)
    return InputReference(
        name,
        layer_id=layer.id() if has_id else "",
        provider=provider,
        uri=uri,
        selection=_selection(layer) if narrowed and value.selectedFeaturesOnly and layer is not None else "",
        limit=value.featureLimit if narrowed else -1,
        filter=getattr(value, "filterExpression", ""),
        stamp=_stamp(provider, uri),
    )


def recall(given: InputReference, project: Any) -> Any:
    """A parameter value for the same input, or InputError if it is no longer to be had."""
    given = _or_kept(given, project)
    layer = project.mapLayer(given.layer_id)
    if given.selection and (layer is None or _selection(layer) != given.selection):
        raise InputError(
            tr("The run used selected features of {source}, and the selection has changed.", source=given.name)
        )
    path = Location.of_source(given.provider, given.uri).path if given.uri else None
    if layer is None and not (path and _exists(path)):
        raise InputError(tr("The input {source} is no longer in the project or on the disk.", source=given.name))
    if layer is None and given.provider != "ogr":
        return QgsVectorLayer(given.uri, given.name, given.provider)
    source = given.uri if layer is None else layer.id()
    if not (given.selection or given.filter or given.limit != -1):
        return source
    definition = QgsProcessingFeatureSourceDefinition(source, bool(given.selection), given.limit)
    if given.filter:
        definition.filterExpression = given.filter
    return definition


def has_changed(given: InputReference, project: Any) -> bool:
    """Whether a file has been edited since the run, so that its rows may stand on other lines."""
    given = _or_kept(given, project)
    layer = project.mapLayer(given.layer_id)
    now = _stamp(given.provider, given.uri) if layer is None else _stamp(layer.providerType(), layer.source())
    return bool(given.stamp) and now != given.stamp


def _or_kept(given: InputReference, project: Any) -> InputReference:
    """The input itself while it is to be had, since it may have been mended; else the copy in the job file."""
    contents = job_file.known_contents_of(Path(given.job)) if given.job else None
    if contents is None or given.kept_as not in contents.inputs or _is_at_hand(given, project):
        return given
    return InputReference(given.name, provider="ogr", uri=job_file.source_of(Path(given.job), contents, given.kept_as))


def _is_at_hand(given: InputReference, project: Any) -> bool:
    layer = project.mapLayer(given.layer_id)
    if layer is None:
        path = Location.of_source(given.provider, given.uri).path if given.uri else None
        # Of a layer that has gone, only the copy still has the selection, the CRS and the joins.
        return bool(path and _exists(path)) and not given.layer_id
    emptied = layer.providerType() == "memory" and not layer.featureCount()
    return layer.isValid() and not emptied and (not given.selection or _selection(layer) == given.selection)


def _exists(path: Any) -> bool:
    try:
        return bool(path.exists())
    except (OSError, ValueError):
        return False


def _selection(layer: Any) -> str:
    return hashlib.sha256(repr(sorted(layer.selectedFeatureIds())).encode()).hexdigest()[:16]


def _stamp(provider: str, uri: str) -> str:
    location = Location.of_source(provider, uri) if uri else Location()
    path = location.path
    return stamp_of(path) if path and _exists(path) and (location.numbers_by_line or _is_raw(path)) else ""


def _is_raw(path: Path) -> bool:
    return path.suffix.lower() not in NEVER_RAW and format_of_file(path) is not None
