"""Error ellipses as polygons, magnified so that they show on the map."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...adjust.lsq.precision import Ellipses
from ...survey.arrays import Floats
from ...survey.units import round_down
from ..output import Output, Shapes
from ..schemas import networks as schemas

_VERTICES = 48
# The share of a usual sight's length that a large ellipse's semi-major axis fills.
_FILL = 0.25


def magnification(ellipses: Ellipses, sights: Floats) -> float:
    """One that suits sights of these lengths. A few very weak points do not shrink all the others' ellipses."""
    major, sights = ellipses.major[ellipses.major > 0], sights[sights > 0]
    if not len(major) or not len(sights):
        return 1.0
    return round_down(max(_FILL * np.median(sights) / np.quantile(major, 0.9), 1))


def ellipse_shapes(east: Floats, north: Floats, drawn: Ellipses) -> Shapes:
    turn = np.arange(_VERTICES + 1) * math.tau / _VERTICES
    circle = np.stack([np.cos(turn), np.sin(turn)])
    sin, cos = np.sin(drawn.azimuth), np.cos(drawn.azimuth)
    x = np.einsum("ae,av->ev", np.stack([drawn.major * sin, drawn.minor * cos]), circle)
    y = np.einsum("ae,av->ev", np.stack([drawn.major * cos, -drawn.minor * sin]), circle)
    x[:, -1], y[:, -1] = x[:, 0], y[:, 0]
    x += east[:, None]
    y += north[:, None]
    return Shapes.even(x, y)


def ellipse_columns(ellipses: Ellipses, confidence: float, magnified: float) -> dict[str, Floats]:
    return {
        "ell_a": ellipses.major,
        "ell_b": ellipses.minor,
        "ell_az": ellipses.azimuth,
        "confidence": np.full(len(ellipses.major), round(100 * confidence, 9)),
        "magnified": np.full(len(ellipses.major), magnified),
    }


def point_ellipses_layer(
    ids: Sequence[str], east: Floats, north: Floats, ellipses: Ellipses, confidence: float, magnified: float
) -> Output:
    """`ellipses` are at that confidence, one for each point. A point whose ellipse is NaN gets no row."""
    shown = np.flatnonzero(~np.isnan(ellipses.major))
    ellipses = Ellipses(ellipses.major[shown], ellipses.minor[shown], ellipses.azimuth[shown])
    columns = {"id": [ids[point] for point in shown.tolist()], **ellipse_columns(ellipses, confidence, magnified)}
    return Output(schemas.ELLIPSES, columns, ellipse_shapes(east[shown], north[shown], ellipses.times(magnified)))
