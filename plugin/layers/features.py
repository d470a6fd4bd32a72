"""A layer's features into a Table."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from qgis.core import QgsFeatureRequest, QgsProcessingFeatureSource, QgsWkbTypes
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ..survey.language import tr
from ..survey.log import Log
from ..survey.problems import InputError, check_row_limit
from ..survey.table import DateOrTime, Table
from .compat import is_null

_BATCH = 5_000
_NO_ENDS = (math.nan,) * 6
_UNCHECKED = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
_EXTENDED = (QgsWkbTypes.GeometryType.LineGeometry, QgsWkbTypes.GeometryType.PolygonGeometry)
_PLAIN = {str, int, float, bool, type(None)}


def each_feature(source: Any, name: str, log: Log) -> Iterator[Any]:
    """Every feature, valid geometry or not, within the row limit."""
    expected, count = source.featureCount(), 0
    check_row_limit(name, expected)
    for count, feature in enumerate(source.getFeatures(QgsFeatureRequest(), _UNCHECKED), 1):
        if not count % _BATCH:
            check_row_limit(name, count)
            log.progress()
        yield feature
    if count < expected:
        _account_for_missing_rows(source, name, count, expected, log)


def _account_for_missing_rows(source: Any, name: str, count: int, expected: int, log: Log) -> None:
    """A provider ends early without a word when its source fails, but its count may also be only an estimate."""
    message = tr(
        "{source} should have {expected} rows, but {count} could be read. Reload the layer, and check its source.",
        source=name,
        expected=expected,
        count=count,
    )
    again = sum(1 for _ in log.each(source.getFeatures(QgsFeatureRequest().setNoAttributes(), _UNCHECKED)))
    if again != count or not count:
        raise InputError(message)
    log.warn(message)


def read_features(source: Any, name: str, log: Log) -> Table:
    """Geometry stays in the layer's CRS."""
    kind = QgsWkbTypes.geometryType(source.wkbType())
    spatial = kind != QgsWkbTypes.GeometryType.NullGeometry
    ids, rows, ends, has_lines = [], [], [], kind in _EXTENDED
    for feature in each_feature(source, name, log):
        ids.append(feature.id())
        rows.append(feature.attributes())
        if spatial:
            geometry = feature.geometry()
            ends.append(_ends(geometry))
            has_lines = has_lines or geometry.type() in _EXTENDED
    headers = source.fields().names()
    columns = [_column(rows, field, log) for field in range(len(headers))]
    vertices = np.array(ends, dtype=float).reshape(-1, 2, 3) if spatial else None
    table = Table(name, headers, columns, np.array(ids, dtype=np.int64), False, vertices, has_lines)
    # A database returns rows in no fixed order, and order matters in sheets and level books.
    return table if (np.diff(table.rows) > 0).all() else table.take(_in_saved_order(table.rows))


def _column(rows: list[list[Any]], field: int, log: Log) -> Sequence[Any]:
    cells: list[Any] = []
    for start in range(0, len(rows), _BATCH):
        log.progress()
        cells += plain_cells([row[field] for row in rows[start : start + _BATCH]])
    return cells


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
