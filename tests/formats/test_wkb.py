import numpy as np
import pytest
from qgis.core import QgsGeometry

from traverse_adjustment.plugin.formats.wkb import Vertices


@pytest.mark.parametrize(
    "text",
    [
        "PointZ (1 2 3)",
        "LineStringM (0 1 7, 2 3 8)",
        "LineString25D (0 1 7, 2 3 8)",
        "MultiCurveZM (CompoundCurveZM ((0 0 1 2, 1 0 3 4), CircularStringZM (1 0 3 4, 2 1 5 6, 3 0 7 8)))",
        "MultiPolygon (((0 0, 9 0, 9 9, 0 0), (5 1, 8 1, 8 4, 5 1)))",
        "GeometryCollection (MultiPoint ((1 2), (3 4)), LineString (5 6, 7 8))",
    ],
)
def test_moving_every_vertex_is_what_qgis_calls_a_translation(text):
    geometry = QgsGeometry.fromWkt(text)
    vertices = Vertices([b"", bytes(geometry.asWkb())])
    x, y, z = vertices.coordinates()
    vertices.move(x + 10, np.full(len(y), np.nan), z - 1)
    geometry.translate(10, 0, -1)
    assert vertices.geometries() == [b"", bytes(geometry.asWkb())]
    assert set(vertices.feature) == {1}
