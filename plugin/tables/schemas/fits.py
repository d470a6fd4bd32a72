"""The layers of a fit onto control."""

from __future__ import annotations

from dataclasses import replace

from ...survey.language import tr_noop
from ...survey.units import Quantity
from ..schema import FROM_GRID_NORTH, Field, Schema, Shape
from . import common, comparison, networks

_OUTSIDE = Field("outside", Quantity.FLAG, tr_noop("Far outside the common points"))
_SUSPECTED = networks.POINTS.field("suspected")

POINTS = Schema(
    "POINTS",
    tr_noop("Points"),
    tr_noop("Every local point in the control's system. The common points keep their residuals."),
    Shape.POINT,
    (
        common.ID,
        replace(common.ROLE, help="datum, for a common point that the fit is made from; or adjusted"),
        *common.POSITION[2:],
        _SUSPECTED,
        _OUTSIDE,
        common.DIST_UNIT,
        common.CODE,
    ),
)
RESIDUALS = Schema(
    "RESIDUALS",
    tr_noop("Residuals"),
    tr_noop("Each common point's residual, control minus fitted, and its test against the fit of the others."),
    Shape.POINT,
    (
        common.ID,
        comparison.DIFFERENCES.field("diff_e"),
        replace(comparison.DIFFERENCES.field("diff_n"), help=FROM_GRID_NORTH),
        comparison.DIFFERENCES.field("diff_h"),
        Field("miss", Quantity.SMALL_LENGTH, tr_noop("Against the others")),
        Field("miss_h", Quantity.SMALL_LENGTH, tr_noop("Against the others, in height")),
        common.SHARE,
        common.OK,
        _SUSPECTED,
        networks.RESIDUALS.field("used"),
        networks.RESIDUALS.field("source"),
    ),
)
CARRIED = Schema(
    "CARRIED",
    tr_noop("Carried layer"),
    tr_noop("Any point, line or polygon layer of the local system is taken along, with its fields, curves and Z."),
    Shape.NONE,
    (_OUTSIDE,),
)
