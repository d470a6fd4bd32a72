"""The vertical part of a CRS, which older versions of QGIS drop as they read it."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from ..survey.crs import projection
from ..survey.crs.projection import Vertical
from .crs import definition_of
from .gdal_calls import open_vector
from .inputs import Input

# These open at once. Other formats are read through to be opened, so they are looked at only for their Z.
_QUICK = (".gpkg", ".shp", ".fgb", ".sqlite")


def vertical_of(crs: Any) -> Vertical | None:
    return projection.vertical(definition_of(crs)) if crs.isValid() else None


def vertical_of_input(given: Input) -> Vertical | None:
    """From the layer's CRS, or else from the one in its file, unless the user has set another."""
    own, place = vertical_of(given.crs), given.location
    if own or given.provider != "ogr" or not place.path or place.is_text:
        return own
    if place.suffix not in _QUICK and not QgsWkbTypes.hasZ(given.source.wkbType()):
        return None
    dataset = open_vector(place.path)
    if dataset is None:
        return None
    layer = dataset.GetLayerByName(place.layer) if place.layer else dataset.GetLayer(place.index or 0)
    stored = None if layer is None else layer.GetSpatialRef()
    if stored is None or stored.GetAxesCount() < 3:
        return None
    wkt = stored.ExportToWkt(["FORMAT=WKT2_2018"])
    return projection.vertical(wkt) if QgsCoordinateReferenceSystem.fromWkt(wkt) == given.crs else None
