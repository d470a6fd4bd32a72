"""Whether a file format keeps a CRS. That depends on the versions of QGIS and GDAL, so it is tried."""

from __future__ import annotations

import tempfile
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsPointXY,
    QgsVectorFileWriter,
    QgsWkbTypes,
)
from qgis.PyQt import sip

from ..compat import make_field
from ..crs import real_crs
from ..gdal_calls import open_vector

# Temporary layers and database tables have no suffix.
_KEEP_ANY = ("", ".gpkg")
_SAME_PLANE, _SAME_DEGREES = 0.01, 1e-7


def reopens_in_place(suffix: str, crs: Any, site: tuple[float, float], transform_context: Any) -> bool:
    """Whether a point at `site`, written to such a file, is found there again. With no CRS, it must get none."""
    driver = "" if suffix in _KEEP_ANY else QgsVectorFileWriter.driverForExtension(suffix.lstrip("."))
    if not driver:
        return True
    try:
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / f"trial{suffix}"
            _write_point(path, driver, crs, QgsPointXY(*site), transform_context)
            found, point = _read_point(path)
    except OSError:
        return True
    if not (crs.isValid() and found.isValid()):
        return bool(crs.isValid() == found.isValid())
    try:
        back = QgsCoordinateTransform(found, crs, transform_context).transform(point)
    except QgsCsException:
        return False
    return bool(back.distance(*site) < (_SAME_DEGREES if crs.isGeographic() else _SAME_PLANE))


def _write_point(path: Path, driver: str, crs: Any, point: Any, transform_context: Any) -> None:
    options, fields = QgsVectorFileWriter.SaveVectorOptions(), QgsFields()
    options.driverName = driver
    # As Processing writes its outputs.
    options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(driver)
    options.layerOptions = QgsVectorFileWriter.defaultLayerOptions(driver)
    fields.append(make_field("id", str))
    writer = QgsVectorFileWriter.create(str(path), fields, QgsWkbTypes.Type.Point, crs, transform_context, options)
    feature = QgsFeature(fields)
    feature.setGeometry(QgsGeometry.fromPointXY(point))
    try:
        if writer.hasError() == QgsVectorFileWriter.WriterError.NoError:
            writer.addFeature(feature)
    finally:
        sip.delete(writer)


def _read_point(path: Path) -> tuple[Any, Any]:
    dataset = open_vector(path)
    layer = dataset.GetLayer(0) if dataset is not None and dataset.GetLayerCount() else None
    feature = None if layer is None else layer.GetNextFeature()
    geometry = None if feature is None else feature.GetGeometryRef()
    stored = None if layer is None else layer.GetSpatialRef()
    if geometry is None or stored is None:
        return QgsCoordinateReferenceSystem(), None
    found = QgsCoordinateReferenceSystem.fromWkt(stored.ExportToWkt(["FORMAT=WKT2_2018"]))
    return real_crs(found), QgsPointXY(geometry.GetX(), geometry.GetY())
