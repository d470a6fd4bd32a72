"""Error ellipses as polygons, magnified so that they show on the map."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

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


@dataclass(frozen=True)
class EllipseShapes(Shapes):
    """Holds their centres. The rings would be the largest thing in memory, and so are made a part at a time."""

    drawn: Ellipses

    def part(self, rows: slice) -> Shapes:
        major, minor, azimuth = self.drawn.major[rows], self.drawn.minor[rows], self.drawn.azimuth[rows]
        turn = np.arange(_VERTICES + 1) % _VERTICES * math.tau / _VERTICES
        along, across = major[:, None] * np.cos(turn), minor[:, None] * np.sin(turn)
        sin, cos = np.sin(azimuth)[:, None], np.cos(azimuth)[:, None]
        east, north = along * sin + across * cos, along * cos - across * sin
        return Shapes.even(self.east[rows, None] + east, self.north[rows, None] + north)


def ellipse_shapes(east: Floats, north: Floats, drawn: Ellipses) -> Shapes:
    return EllipseShapes(east, north, None, np.arange(len(east) + 1), drawn)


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
