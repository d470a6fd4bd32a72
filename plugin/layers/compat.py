"""The differences between QGIS 3.22 and 4, in one place."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsApplication, QgsField
from qgis.PyQt.QtCore import QVariant

_QMETATYPE_FIELDS_SINCE = 33800
_REGISTRY_OF_RECENT_CRS_SINCE = 33600


def make_field(name: str, kind: type) -> Any:
    """A field for Python's str, int, bool or float."""
    if Qgis.QGIS_VERSION_INT >= _QMETATYPE_FIELDS_SINCE:
        from qgis.PyQt.QtCore import QMetaType

        types = QMetaType.Type
        return QgsField(name, {str: types.QString, int: types.LongLong, bool: types.Bool, float: types.Double}[kind])
    older = {str: QVariant.String, int: QVariant.LongLong, bool: QVariant.Bool, float: QVariant.Double}  # noqa: QGS402
    return QgsField(name, older[kind])


def note_as_recent(crs: Any) -> None:
    """QGIS's lists of CRSs then offer it."""
    if Qgis.QGIS_VERSION_INT >= _REGISTRY_OF_RECENT_CRS_SINCE:
        QgsApplication.coordinateReferenceSystemRegistry().pushRecent(crs)
    else:
        crs.pushRecentCoordinateReferenceSystem(crs)


def is_undefined_crs(wkt: str) -> bool:
    """A layer that was written with no CRS reopens from a GeoPackage with a valid one, called "Undefined"."""
    return any(f'"undefined {kind} srs"' in wkt[:80].lower() for kind in ("geographic", "cartesian"))


def is_null(value: Any) -> bool:
    """NULL is a QVariant on Qt 5 and None on Qt 6."""
    return value is None or (isinstance(value, QVariant) and value.isNull())
