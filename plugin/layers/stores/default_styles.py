"""The table in which QGIS looks for a GeoPackage's styles. Written through OGR, it shares the layers' transaction."""

from __future__ import annotations

from collections.abc import Mapping
from datetime import datetime, timezone
from pathlib import Path
from typing import Any

from osgeo import ogr

from ..gdal_calls import checked, open_vector

TABLE = "layer_styles"
_OURS = "Traverse Adjustment"
_TEXTS = ("f_table_catalog", "f_table_schema", "f_table_name", "f_geometry_column", "styleName", "styleQML", "styleSLD")
_FIELDS = {
    **dict.fromkeys(_TEXTS, ogr.OFTString),
    "useAsDefault": ogr.OFTInteger,
    **dict.fromkeys(("description", "owner", "ui"), ogr.OFTString),
    "update_time": ogr.OFTDateTime,
}


def set_default_styles(dataset: Any, styles: Mapping[str, str], run_id: str) -> None:
    """QML by table; an empty one only removes ours. The user's own styles stay. Raises RuntimeError."""
    if not styles:
        return
    table = checked(dataset.GetLayerByName, TABLE)
    table = _new_table(dataset) if table is None else table
    named = {name.lower() for name in styles}
    for row in [row for row in table if row.GetFieldAsString("f_table_name").lower() in named]:
        if row.GetField("styleName") == _OURS:
            checked(table.DeleteFeature, row.GetFID())
        else:
            row.SetField("useAsDefault", 0)
            checked(table.SetFeature, row)
    for name, qml in styles.items():
        if qml:
            column = dataset.GetLayerByName(name).GetGeometryColumn()
            row = ogr.Feature(table.GetLayerDefn())
            for field, text in zip(_TEXTS, ("", "", name, column, _OURS, qml, "")):
                row.SetField(field, text)
            row.SetField("useAsDefault", 1)
            row.SetField("description", run_id)
            row.SetField("update_time", datetime.now(timezone.utc).strftime("%Y-%m-%dT%H:%M:%SZ"))
            checked(table.CreateFeature, row)


def runs_in_geopackage(path: Path) -> dict[str, str]:
    """The id of the run that wrote each table, by its name in lower case. 1.0.0 noted none."""
    dataset = open_vector(path, drivers=("GPKG",))
    try:
        table: Any = None if dataset is None else checked(dataset.GetLayerByName, TABLE)
        if table is None:
            return {}
        checked(table.SetIgnoredFields, ["styleQML", "styleSLD"])
        ours = (row for row in table if row.GetField("styleName") == _OURS and row.GetField("description"))
        return {row.GetFieldAsString("f_table_name").lower(): row.GetField("description") for row in ours}
    except (RuntimeError, KeyError):
        return {}


def _new_table(dataset: Any) -> Any:
    table = checked(dataset.CreateLayer, TABLE, None, ogr.wkbNone, ["FID=id"])
    for name, kind in _FIELDS.items():
        field = ogr.FieldDefn(name, kind)
        if kind == ogr.OFTInteger:
            field.SetSubType(ogr.OFSTBoolean)
        checked(table.CreateField, field)
    checked(table.SyncToDisk)
    return table
