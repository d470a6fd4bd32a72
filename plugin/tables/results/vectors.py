"""GNSS vectors and their closures as tables."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...adjust.network.adjustment import Adjustment
from ...adjust.network.vector_closures import VectorClosures, vectors_of
from ...survey.arrays import Ints
from ...survey.problems import listed
from ...survey.row_keys import row_labels
from ...survey.units import PPM
from ..output import Output, Shapes
from ..schemas import vectors as schemas
from .networks import drawn_positions, route_text

# A Shapefile's text holds 254 letters.
_MOST_IN_A_ROUTE = 24


def closures_layer(result: Adjustment, closures: VectorClosures) -> Output:
    loops, (east, north) = closures.loops, drawn_positions(result)
    # A route ends on its first point.
    route = np.insert(loops.points, loops.starts[1:], loops.points[loops.starts[:-1]])
    starts = loops.starts + np.arange(len(loops.starts))
    rows = _runs(row_labels(result.problem.sightings.row[loops.lines]), loops.starts)
    linear = np.sqrt(np.nansum(closures.misclosure**2, axis=1))
    columns = {
        "route": [route_text(ids, _MOST_IN_A_ROUTE) for ids in _runs(result.survey.points.names(route), starts)],
        "kind": ["repeat" if len(each) == 2 else "loop" for each in rows],
        "rows": [", ".join(each) if len(each) <= _MOST_IN_A_ROUTE else listed(each, _MOST_IN_A_ROUTE) for each in rows],
        "length": closures.length,
        **dict(zip(("f_east", "f_north", "f_height"), closures.misclosure.T)),
        "f_linear": linear,
        "ppm": linear / np.where(closures.length > 0, closures.length, np.nan) / PPM,
        "ok": closures.share <= 1,
        "share": closures.share,
    }
    return Output(schemas.CLOSURES, columns, Shapes(east[route], north[route], None, starts))


def _runs(texts: list[Any], starts: Ints) -> list[list[str]]:
    return [texts[start:end] for start, end in zip(starts.tolist(), starts[1:].tolist())]


def vectors_table(result: Adjustment) -> Output:
    vectors, residuals, points = vectors_of(result), result.residuals, result.survey.points
    columns = {
        "row": row_labels(result.problem.sightings.row[vectors.sighting]),
        "from_id": points.names(vectors.station),
        "to_id": points.names(vectors.target),
        "length": vectors.length,
        **dict(zip(("v_east", "v_north", "v_up"), residuals.values[vectors.components].T)),
        "used": residuals.used[vectors.components].any(axis=1),
        "outlier": residuals.outlier[vectors.components].any(axis=1),
        "share": np.fmax.reduce(residuals.test_ratio[vectors.components], axis=1),
    }
    return Output(schemas.VECTORS, columns)
