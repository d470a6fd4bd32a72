"""The layers of a planned network."""

from __future__ import annotations

from ...survey.language import later
from ...survey.units import Quantity
from ..schema import FROM_GRID_NORTH, Field, Schema, Shape
from . import common, networks, traverses

POINTS = Schema(
    "POINTS",
    later("Planned points"),
    later("Each point with the precision to expect, and the rules that it breaks."),
    Shape.POINT,
    (
        common.ID,
        common.ROLE,
        common.EASTING,
        common.NORTHING,
        common.HEIGHT,
        Field("sights", Quantity.INTEGER, later("Points seen")),
        *networks.DEVIATIONS[:2],
        *networks.AXES,
        common.OK,
        common.NOTES,
        common.SHARE,
        common.DIST_UNIT,
    ),
)
LEGS = Schema(
    "LEGS",
    later("Planned legs"),
    later("Each leg with the rules that it breaks."),
    Shape.LINE,
    (
        traverses.TRAVERSE,
        traverses.SEQ,
        common.FROM_ID,
        common.TO_ID,
        Field("azimuth", Quantity.ANGLE, later("Azimuth"), help=FROM_GRID_NORTH),
        Field("distance", Quantity.LENGTH, later("Horizontal distance")),
        common.OK,
        common.NOTES,
        common.SHARE,
        common.ROW,
    ),
)
TRAVERSES = Schema(
    "TRAVERSES",
    later("Planned traverses"),
    later("Each traverse with the misclosures to expect, and the rules that it breaks."),
    Shape.LINE,
    (
        traverses.TRAVERSE,
        traverses.KIND,
        common.FROM_ID,
        common.TO_ID,
        Field("legs", Quantity.INTEGER, later("Legs")),
        common.LENGTH,
        Field("detour", Quantity.NUMBER, later("Length over chord")),
        Field("f_angle", Quantity.SMALL_ANGLE, later("Angular misclosure to expect")),
        Field("tol_angle", Quantity.SMALL_ANGLE, later("Angular misclosure allowed")),
        Field("f_linear", Quantity.SMALL_LENGTH, later("Linear misclosure to expect")),
        Field("tol_linear", Quantity.SMALL_LENGTH, later("Linear misclosure allowed")),
        Field("ratio", Quantity.NUMBER, later("Closure 1:N"), decimals=0),
        common.OK,
        common.NOTES,
        common.SHARE,
    ),
)
