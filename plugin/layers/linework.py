"""A layer's whole geometry into a Drawing, and moved vertices back into its features."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ..formats.wkb import Vertices
from ..survey.arrays import Floats
from ..survey.drawing import Drawing
from ..survey.language import tr
from ..survey.log import Log
from ..survey.problems import MOST_ROWS, InputError, Problems
from ..tables.output import Carried
from .crs import Transform
from .features import each_feature
from .inputs import Input

_LARGEST_COORDINATE = 1e10


def line_bytes(geometry: Any) -> bytes:
    """Nothing for the points and polygons that a CAD file mixes with its lines."""
    return bytes(geometry.asWkb()) if geometry.type() == QgsWkbTypes.GeometryType.LineGeometry else b""


def outline_bytes(geometry: Any) -> bytes:
    """Any kind of geometry, with arcs as they look."""
    straight = QgsGeometry(geometry)
    straight.convertToStraightSegment()
    return bytes(straight.asWkb())


class Linework:
    """An input's features, with their geometry in the run's CRS."""

    def __init__(
        self, given: Input, transform: Transform, log: Log, as_bytes: Callable[[Any], bytes] = line_bytes
    ) -> None:
        source = given.features()
        self.fields, self._declared_type = source.fields(), source.wkbType()
        self.attributes: list[list[Any]] = []
        self._geometries, rows, encoded = [], [], []
        for feature in each_feature(source, given.name, log):
            geometry = feature.geometry()
            transform.apply(geometry)
            rows.append(feature.id())
            self.attributes.append(feature.attributes())
            self._geometries.append(geometry)
            encoded.append(b"" if geometry.isEmpty() else as_bytes(geometry))
        self._vertices = Vertices(encoded)
        self.curved = sorted(self._vertices.curved)
        x, y, z = self._vertices.coordinates()
        self.drawing = Drawing(
            x, y, z, self._vertices.run, self._vertices.feature, np.array(rows, dtype=np.int64), given.name
        )
        _check(self.drawing)

    def moved(self, x: Floats, y: Floats, z: Floats) -> Carried:
        """The features with their vertices here. A coordinate given as NaN stays exactly as it was."""
        geometries = [_unless_foreign(geometry) for geometry in self._moved_geometries(x, y, z)]
        wkb_type = _widest({self._declared_type, *(geometry.wkbType() for geometry in geometries)})
        return Carried(self.fields, self.attributes, wkb_type, [_as_type(each, wkb_type) for each in geometries])

    def moved_as_they_are(self, x: Floats, y: Floats, z: Floats) -> Carried:
        """The same for any kind of geometry. A layer that mixes types gets the general one."""
        geometries = self._moved_geometries(x, y, z)
        found = {geometry.wkbType() for geometry in geometries if not geometry.isNull()} or {self._declared_type}
        found = found if len(found) == 1 else set(map(QgsWkbTypes.multiType, found))
        wkb_type = found.pop() if len(found) == 1 else QgsWkbTypes.Type.Unknown
        return Carried(self.fields, self.attributes, wkb_type, [_as_type(each, wkb_type) for each in geometries])

    def _moved_geometries(self, x: Floats, y: Floats, z: Floats) -> list[Any]:
        self._vertices.move(x, y, z)
        geometries = list(self._geometries)
        for index, wkb in enumerate(self._vertices.geometries()):
            if wkb:
                geometries[index] = QgsGeometry()
                geometries[index].fromWkb(wkb)
        return geometries


def _check(drawing: Drawing) -> None:
    if len(drawing.run) > MOST_ROWS:
        raise InputError(
            tr(
                "{source} has more than {limit} vertices, which is the limit. Split the job.",
                source=drawing.source,
                limit=MOST_ROWS,
            )
        )
    sound = (np.abs(drawing.east) < _LARGEST_COORDINATE) & (np.abs(drawing.north) < _LARGEST_COORDINATE)
    problems = Problems()
    for feature in np.unique(drawing.feature[~sound | np.isinf(drawing.height)]).tolist():
        message = tr("{place}: a vertex has no usable coordinates.", place=drawing.where(feature))
        problems.add(drawing.source, feature, message)
    problems.raise_if_any()


def _unless_foreign(geometry: Any) -> Any:
    """A line layer cannot hold a point or a polygon."""
    return geometry if geometry.type() == QgsWkbTypes.GeometryType.LineGeometry else QgsGeometry()


def _widest(found: set[Any]) -> Any:
    """The line type that holds all of these. Formats such as DXF and GeoJSON mix them in one layer."""
    types = QgsWkbTypes.Type
    lines = [kind for kind in found if QgsWkbTypes.geometryType(kind) == QgsWkbTypes.GeometryType.LineGeometry]
    if len(lines) == 1:
        return lines[0]
    widest = types.CompoundCurve if any(map(QgsWkbTypes.isCurvedType, lines)) else types.LineString
    for has, add in (
        (QgsWkbTypes.isMultiType, QgsWkbTypes.multiType),
        (QgsWkbTypes.hasZ, QgsWkbTypes.addZ),
        (QgsWkbTypes.hasM, QgsWkbTypes.addM),
    ):
        widest = add(widest) if any(map(has, lines)) else widest
    return widest


def _as_type(geometry: Any, wkb_type: Any) -> Any:
    if QgsWkbTypes.isMultiType(wkb_type) and not geometry.isNull() and not geometry.isMultipart():
        geometry.convertToMultiType()
    return geometry
