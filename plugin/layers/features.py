"""A layer's features into a Table."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from qgis.core import QgsFeatureRequest, QgsProcessingFeatureSource, QgsWkbTypes
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ..survey.log import Log
from ..survey.problems import check_row_limit
from ..survey.table import DateOrTime, Table
from .compat import is_null

_NO_ENDS = (math.nan,) * 6
_PLAIN = {str, int, float, bool, type(None)}


def each_feature(source: Any, name: str, log: Log) -> Iterator[Any]:
    """Every feature, valid geometry or not, within the row limit."""
    check_row_limit(name, source.featureCount())
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    for count, feature in enumerate(source.getFeatures(QgsFeatureRequest(), unchecked), 1):
        if not count % 5_000:
            check_row_limit(name, count)
            log.progress()
        yield feature


def read_features(source: Any, name: str, log: Log) -> Table:
    """Geometry stays in the layer's CRS."""
    kind = QgsWkbTypes.geometryType(source.wkbType())
    spatial = kind != QgsWkbTypes.GeometryType.NullGeometry
    ids, rows, ends, has_lines = [], [], [], kind == QgsWkbTypes.GeometryType.LineGeometry
    for feature in each_feature(source, name, log):
        ids.append(feature.id())
        rows.append(feature.attributes())
        if spatial:
            geometry = feature.geometry()
            ends.append(_ends(geometry))
            has_lines = has_lines or geometry.type() == QgsWkbTypes.GeometryType.LineGeometry
    headers = source.fields().names()
    columns = [plain_cells(column) for column in zip(*rows)] if rows else [[] for _ in headers]
    vertices = np.array(ends, dtype=float).reshape(-1, 2, 3) if spatial else None
    table = Table(name, headers, columns, np.array(ids, dtype=np.int64), False, vertices, has_lines)
    # A database returns rows in no fixed order, and order matters in sheets and level books.
    return table if (np.diff(table.rows) > 0).all() else table.take(_in_saved_order(table.rows))


def _in_saved_order(ids: Any) -> Any:
    """Unsaved features have the ids −2, −3, … in the order they were added, and come after the rest."""
    return np.lexsort((np.abs(ids), ids < 0))


def _ends(geometry: Any) -> tuple[float, ...]:
    if geometry.isEmpty():
        return _NO_ENDS
    first, last = geometry.vertexAt(0), geometry.vertexAt(geometry.constGet().nCoordinates() - 1)
    return first.x(), first.y(), first.z(), last.x(), last.y(), last.z()


def plain_cells(column: Sequence[Any]) -> Sequence[Any]:
    if set(map(type, column)) <= _PLAIN:
        return column
    return [cell if type(cell) in _PLAIN else _plain_cell(cell) for cell in column]


def _plain_cell(cell: Any) -> Any:
    if is_null(cell):
        return None
    if isinstance(cell, (QDate, QTime, QDateTime)):
        return DateOrTime(cell.toString(Qt.DateFormat.ISODate)) if cell.isValid() else None
    return str(cell)
