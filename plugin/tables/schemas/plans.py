"""The layers of a planned network."""

from __future__ import annotations

from ...survey.language import tr_noop
from ...survey.units import Quantity
from ..schema import FROM_GRID_NORTH, Field, Schema, Shape
from . import common, networks, traverses

POINTS = Schema(
    "POINTS",
    tr_noop("Planned points"),
    tr_noop("Each point with the precision to expect, and the rules that it breaks."),
    Shape.POINT,
    (
        common.ID,
        common.ROLE,
        common.EASTING,
        common.NORTHING,
        common.HEIGHT,
        Field("sights", Quantity.INTEGER, tr_noop("Points seen")),
        *networks.DEVIATIONS[:2],
        *networks.AXES,
        common.OK,
        common.NOTES,
        common.SHARE,
        common.DIST_UNIT,
        common.CODE,
    ),
)
LEGS = Schema(
    "LEGS",
    tr_noop("Planned legs"),
    tr_noop("Each leg with the rules that it breaks."),
    Shape.LINE,
    (
        traverses.TRAVERSE,
        traverses.SEQ,
        common.FROM_ID,
        common.TO_ID,
        Field("azimuth", Quantity.ANGLE, tr_noop("Azimuth"), help=FROM_GRID_NORTH),
        Field("distance", Quantity.LENGTH, tr_noop("Horizontal distance")),
        common.OK,
        common.NOTES,
        common.SHARE,
        common.ROW,
    ),
)
TRAVERSES = Schema(
    "TRAVERSES",
    tr_noop("Planned traverses"),
    tr_noop("Each traverse with the misclosures to expect, and the rules that it breaks."),
    Shape.LINE,
    (
        traverses.TRAVERSE,
        traverses.KIND,
        common.FROM_ID,
        common.TO_ID,
        Field("legs", Quantity.INTEGER, tr_noop("Legs")),
        common.LENGTH,
        Field("detour", Quantity.NUMBER, tr_noop("Length over chord")),
        Field("f_angle", Quantity.SMALL_ANGLE, tr_noop("Angular misclosure to expect")),
        Field("tol_angle", Quantity.SMALL_ANGLE, tr_noop("Angular misclosure allowed")),
        Field("f_linear", Quantity.SMALL_LENGTH, tr_noop("Linear misclosure to expect")),
        Field("tol_linear", Quantity.SMALL_LENGTH, tr_noop("Linear misclosure allowed")),
        Field("ratio", Quantity.NUMBER, tr_noop("Closure 1:N"), decimals=0),
        common.OK,
        common.NOTES,
        common.SHARE,
    ),
)
