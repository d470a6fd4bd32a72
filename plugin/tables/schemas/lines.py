"""The layers of the adjustment of drawn lines."""

from __future__ import annotations

from ...survey.language import tr_noop
from ..schema import Schema, Shape
from . import common, traverses

ADJUSTED = Schema(
    "ADJUSTED",
    tr_noop("Adjusted lines"),
    tr_noop("Every line with its own fields, and the misclosures of the worst traverse that it is part of."),
    Shape.LINE,
    (
        traverses.TRAVERSE,
        traverses.KIND,
        common.FROM_ID,
        common.TO_ID,
        common.LENGTH,
        *traverses.LINEAR_MISCLOSURES,
        common.F_HEIGHT,
        common.TOL_HEIGHT,
        common.OK,
        traverses.SUSPECT,
        common.NOTES,
        common.SHARE,
    ),
)
POINTS = Schema(
    "POINTS",
    traverses.POINTS.title,
    tr_noop("The vertices of the adjusted lines, and how far each moved. It can be the next job's control."),
    Shape.POINT,
    traverses.POINTS.fields,
)
