"""The layers of the classical traverse adjustment."""

from __future__ import annotations

from ...survey.language import tr_noop
from ...survey.units import Quantity
from ..schema import FROM_GRID_NORTH, Field, Schema, Shape
from . import common

TRAVERSE = Field("traverse", Quantity.TEXT, tr_noop("Traverse"))
SEQ = Field("seq", Quantity.INTEGER, tr_noop("Order"))
KIND = Field("kind", Quantity.TEXT, tr_noop("Kind"))
SHIFTS = (
    Field("shift_e", Quantity.SMALL_LENGTH, tr_noop("Shift east")),
    Field("shift_n", Quantity.SMALL_LENGTH, tr_noop("Shift north")),
    Field("shift_h", Quantity.SMALL_LENGTH, tr_noop("Shift in height")),
)
LINEAR_MISCLOSURES = (
    Field("f_east", Quantity.SMALL_LENGTH, tr_noop("Misclosure east")),
    Field("f_north", Quantity.SMALL_LENGTH, tr_noop("Misclosure north")),
    Field("f_linear", Quantity.SMALL_LENGTH, tr_noop("Linear misclosure")),
    Field("f_along", Quantity.SMALL_LENGTH, tr_noop("Misclosure along")),
    Field("f_across", Quantity.SMALL_LENGTH, tr_noop("Misclosure across")),
    Field("ratio", Quantity.NUMBER, tr_noop("Closure 1:N"), decimals=0),
    Field("tol_linear", Quantity.SMALL_LENGTH, tr_noop("Linear misclosure allowed")),
)
SUSPECT = Field("suspect", Quantity.TEXT, tr_noop("Suspect"))
_IS_SUSPECT = Field("suspected", Quantity.FLAG, tr_noop("Suspected of a blunder"))
# Written as EXCLUDE takes it, so that the panel can leave the value out.
_SOURCE = Field("source", Quantity.TEXT, tr_noop("Source rows and values"))

POINTS = Schema(
    "POINTS",
    tr_noop("Adjusted points"),
    tr_noop("Control, new points, nodes and side shots. It can be the next job's control."),
    Shape.POINT,
    (*common.POSITION, TRAVERSE, *SHIFTS, common.DIST_UNIT, common.CODE, common.H_ELLIPS),
)
LEGS = Schema(
    "LEGS",
    tr_noop("Legs"),
    tr_noop("Each leg with its reductions and corrections."),
    Shape.LINE,
    (
        TRAVERSE,
        SEQ,
        common.FROM_ID,
        common.TO_ID,
        Field("azimuth", Quantity.ANGLE, tr_noop("Azimuth"), help=FROM_GRID_NORTH),
        Field("distance", Quantity.LENGTH, tr_noop("Horizontal distance")),
        Field("grid_dist", Quantity.LENGTH, tr_noop("Grid distance")),
        Field("scale", Quantity.NUMBER, tr_noop("Grid over ground"), decimals=7),
        Field("d_east", Quantity.LENGTH, tr_noop("Difference east")),
        Field("d_north", Quantity.LENGTH, tr_noop("Difference north")),
        Field("v_east", Quantity.SMALL_LENGTH, tr_noop("Correction east")),
        Field("v_north", Quantity.SMALL_LENGTH, tr_noop("Correction north")),
        Field("dh", Quantity.LENGTH, tr_noop("Height difference")),
        Field("v_dh", Quantity.SMALL_LENGTH, tr_noop("Height correction")),
        Field("dh_diff", Quantity.SMALL_LENGTH, tr_noop("Two ways differ in height by")),
        Field("dh_tol", Quantity.SMALL_LENGTH, tr_noop("Two ways may differ by")),
        common.OK,
        common.SHARE,
        _IS_SUSPECT,
        common.ROW,
        _SOURCE,
    ),
)
ANGLES = Schema(
    "ANGLES",
    tr_noop("Angles"),
    tr_noop("Each traverse angle with its correction."),
    Shape.POINT,
    (
        TRAVERSE,
        SEQ,
        common.ID,
        common.BACK_ID,
        common.TO_ID,
        Field("angle", Quantity.ANGLE, tr_noop("Angle")),
        Field("v_angle", Quantity.SMALL_ANGLE, tr_noop("Angle correction")),
        _IS_SUSPECT,
        common.ROW,
        _SOURCE,
    ),
)
TRAVERSES = Schema(
    "TRAVERSES",
    tr_noop("Traverses"),
    tr_noop("Each traverse with its misclosures, what is allowed, and its verdict."),
    Shape.LINE,
    (
        TRAVERSE,
        KIND,
        Field("rank", Quantity.INTEGER, tr_noop("Rank")),
        common.FROM_ID,
        common.TO_ID,
        Field("legs", Quantity.INTEGER, tr_noop("Legs")),
        common.LENGTH,
        Field("f_angle", Quantity.SMALL_ANGLE, tr_noop("Angular misclosure")),
        Field("tol_angle", Quantity.SMALL_ANGLE, tr_noop("Angular misclosure allowed")),
        *LINEAR_MISCLOSURES,
        common.F_HEIGHT,
        common.TOL_HEIGHT,
        common.OK,
        SUSPECT,
        common.NOTES,
        common.SHARE,
    ),
)
