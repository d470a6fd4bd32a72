"""GNSS vectors and their closures as tables."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from ...adjust.network.adjustment import Adjustment
from ...adjust.network.vector_closures import VectorClosures, vectors_of
from ...survey.arrays import Ints
from ...survey.problems import listed
from ...survey.row_keys import row_labels
from ...survey.units import PPM
from ..output import LazyTexts, Output, Shapes
from ..schemas import vectors as schemas
from .networks import drawn_positions, route_text

# A Shapefile's text holds 254 letters.
_MOST_IN_A_ROUTE = 24


def closures_layer(result: Adjustment, closures: VectorClosures) -> Output:
    loops, (east, north) = closures.loops, drawn_positions(result)
    # A route ends on its first point.
    route = np.insert(loops.points, loops.starts[1:], loops.points[loops.starts[:-1]])
    starts = loops.starts + np.arange(len(loops.starts))
    keys, counts = result.problem.sightings.row[loops.lines], np.diff(loops.starts)

    def routes(chosen: Ints) -> list[str]:
        runs = _runs(route, starts, chosen, result.survey.points.names)
        return [route_text(ids, _MOST_IN_A_ROUTE) for ids in runs]

    def rows(chosen: Ints) -> list[str]:
        runs = _runs(keys, loops.starts, chosen, row_labels)
        return [", ".join(each) if len(each) <= _MOST_IN_A_ROUTE else listed(each, _MOST_IN_A_ROUTE) for each in runs]

    linear = np.sqrt(np.nansum(closures.misclosure**2, axis=1))
    columns = {
        "route": LazyTexts(len(loops), routes),
        "kind": np.array(["loop", "repeat"], dtype=object)[(counts == 2).astype(int)],
        "rows": LazyTexts(len(loops), rows),
        "length": closures.length,
        **dict(zip(("f_east", "f_north", "f_height"), closures.misclosure.T)),
        "f_linear": linear,
        "ppm": linear / np.where(closures.length > 0, closures.length, np.nan) / PPM,
        "ok": closures.share <= 1,
        "share": closures.share,
    }
    return Output(schemas.CLOSURES, columns, Shapes(east[route], north[route], None, starts))


def _runs(values: Ints, starts: Ints, chosen: Ints, as_texts: Callable[[Ints], list[Any]]) -> list[list[str]]:
    """The texts of the chosen runs, of which run i has the values from starts[i] up to starts[i + 1]."""
    counts = starts[chosen + 1] - starts[chosen]
    ends = np.cumsum(counts)
    texts = as_texts(values[np.repeat(starts[chosen + 1] - ends, counts) + np.arange(counts.sum())])
    return [texts[start:end] for start, end in zip((ends - counts).tolist(), ends.tolist())]


def vectors_table(result: Adjustment) -> Output:
    vectors, residuals, points = vectors_of(result), result.residuals, result.survey.points
    keys = result.problem.sightings.row[vectors.sighting]
    columns = {
        "row": LazyTexts(len(keys), lambda chosen: row_labels(keys[chosen])),
        "from_id": points.names(vectors.station),
        "to_id": points.names(vectors.target),
        "length": vectors.length,
        **dict(zip(("v_east", "v_north", "v_up"), residuals.values[vectors.components].T)),
        "used": residuals.used[vectors.components].any(axis=1),
        "outlier": residuals.outlier[vectors.components].any(axis=1),
        "share": np.fmax.reduce(residuals.test_ratio[vectors.components], axis=1),
    }
    return Output(schemas.VECTORS, columns)
