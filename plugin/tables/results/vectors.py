"""GNSS vectors and their closures as tables."""

from __future__ import annotations

import numpy as np

from ...adjust.network.adjustment import Adjustment
from ...adjust.network.vector_closures import VectorClosures, vectors_of
from ...survey.problems import listed
from ...survey.row_keys import row_label
from ...survey.units import PPM
from ..output import Output, Shapes
from ..schemas import vectors as schemas
from .networks import drawn_positions, route_text

# A Shapefile's text holds 254 letters.
_MOST_IN_A_ROUTE = 24


def closures_layer(result: Adjustment, closures: VectorClosures) -> Output:
    ids, keys = result.survey.points.ids, result.problem.sightings.row.tolist()
    linear = np.sqrt(np.nansum(closures.misclosure**2, axis=1))
    columns = {
        "route": [route_text([ids[point] for point in route], _MOST_IN_A_ROUTE) for route in closures.routes],
        "kind": ["repeat" if len(each) == 2 else "loop" for each in closures.sightings],
        "rows": [listed([row_label(keys[at]) for at in each], _MOST_IN_A_ROUTE) for each in closures.sightings],
        "length": closures.length,
        **dict(zip(("f_east", "f_north", "f_height"), closures.misclosure.T)),
        "f_linear": linear,
        "ppm": linear / np.where(closures.length > 0, closures.length, np.nan) / PPM,
        "ok": closures.share <= 1,
        "share": closures.share,
    }
    return Output(schemas.CLOSURES, columns, Shapes.through(closures.routes, *drawn_positions(result)))


def vectors_table(result: Adjustment) -> Output:
    vectors, residuals, points = vectors_of(result), result.residuals, result.survey.points
    columns = {
        "row": [row_label(key) for key in result.problem.sightings.row[vectors.sighting].tolist()],
        "from_id": points.names(vectors.station),
        "to_id": points.names(vectors.target),
        "length": vectors.length,
        **dict(zip(("v_east", "v_north", "v_up"), residuals.values[vectors.components].T)),
        "used": residuals.used[vectors.components].any(axis=1),
        "outlier": residuals.outlier[vectors.components].any(axis=1),
        "share": np.fmax.reduce(residuals.test_ratio[vectors.components], axis=1),
    }
    return Output(schemas.VECTORS, columns)
