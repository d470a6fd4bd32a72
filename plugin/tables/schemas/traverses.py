"""The layers of the classical traverse adjustment."""

from __future__ import annotations

from ...survey.language import later
from ...survey.units import Quantity
from ..schema import FROM_GRID_NORTH, Field, Schema, Shape
from . import common

TRAVERSE = Field("traverse", Quantity.TEXT, later("Traverse"))
SEQ = Field("seq", Quantity.INTEGER, later("Order"))
KIND = Field("kind", Quantity.TEXT, later("Kind"))
SHIFTS = (
    Field("shift_e", Quantity.SMALL_LENGTH, later("Shift east")),
    Field("shift_n", Quantity.SMALL_LENGTH, later("Shift north")),
    Field("shift_h", Quantity.SMALL_LENGTH, later("Shift in height")),
)
LINEAR_MISCLOSURES = (
    Field("f_east", Quantity.SMALL_LENGTH, later("Misclosure east")),
    Field("f_north", Quantity.SMALL_LENGTH, later("Misclosure north")),
    Field("f_linear", Quantity.SMALL_LENGTH, later("Linear misclosure")),
    Field("f_along", Quantity.SMALL_LENGTH, later("Misclosure along")),
    Field("f_across", Quantity.SMALL_LENGTH, later("Misclosure across")),
    Field("ratio", Quantity.NUMBER, later("Closure 1:N"), decimals=0),
    Field("tol_linear", Quantity.SMALL_LENGTH, later("Linear misclosure allowed")),
)
SUSPECT = Field("suspect", Quantity.TEXT, later("Suspect"))
_IS_SUSPECT = Field("suspected", Quantity.FLAG, later("Suspected of a blunder"))
# Written as EXCLUDE takes it, so that the panel can leave the value out.
_SOURCE = Field("source", Quantity.TEXT, later("Source rows and values"))

POINTS = Schema(
    "POINTS",
    later("Adjusted points"),
    later("Control, new points, nodes and side shots. It can be the next job's control."),
    Shape.POINT,
    (*common.POSITION, TRAVERSE, *SHIFTS, common.DIST_UNIT),
)
LEGS = Schema(
    "LEGS",
    later("Legs"),
    later("Each leg with its reductions and corrections."),
    Shape.LINE,
    (
        TRAVERSE,
        SEQ,
        common.FROM_ID,
        common.TO_ID,
        Field("azimuth", Quantity.ANGLE, later("Azimuth"), help=FROM_GRID_NORTH),
        Field("distance", Quantity.LENGTH, later("Horizontal distance")),
        Field("grid_dist", Quantity.LENGTH, later("Grid distance")),
        Field("scale", Quantity.NUMBER, later("Grid over ground"), decimals=7),
        Field("d_east", Quantity.LENGTH, later("Difference east")),
        Field("d_north", Quantity.LENGTH, later("Difference north")),
        Field("v_east", Quantity.SMALL_LENGTH, later("Correction east")),
        Field("v_north", Quantity.SMALL_LENGTH, later("Correction north")),
        Field("dh", Quantity.LENGTH, later("Height difference")),
        Field("v_dh", Quantity.SMALL_LENGTH, later("Height correction")),
        Field("dh_diff", Quantity.SMALL_LENGTH, later("Two ways differ in height by")),
        Field("dh_tol", Quantity.SMALL_LENGTH, later("Two ways may differ by")),
        common.OK,
        common.SHARE,
        _IS_SUSPECT,
        common.ROW,
        _SOURCE,
    ),
)
ANGLES = Schema(
    "ANGLES",
    later("Angles"),
    later("Each traverse angle with its correction."),
    Shape.POINT,
    (
        TRAVERSE,
        SEQ,
        common.ID,
        common.BACK_ID,
        common.TO_ID,
        Field("angle", Quantity.ANGLE, later("Angle")),
        Field("v_angle", Quantity.SMALL_ANGLE, later("Angle correction")),
        _IS_SUSPECT,
        common.ROW,
        _SOURCE,
    ),
)
TRAVERSES = Schema(
    "TRAVERSES",
    later("Traverses"),
    later("Each traverse with its misclosures, what is allowed, and its verdict."),
    Shape.LINE,
    (
        TRAVERSE,
        KIND,
        Field("rank", Quantity.INTEGER, later("Rank")),
        common.FROM_ID,
        common.TO_ID,
        Field("legs", Quantity.INTEGER, later("Legs")),
        common.LENGTH,
        Field("f_angle", Quantity.SMALL_ANGLE, later("Angular misclosure")),
        Field("tol_angle", Quantity.SMALL_ANGLE, later("Angular misclosure allowed")),
        *LINEAR_MISCLOSURES,
        common.F_HEIGHT,
        common.TOL_HEIGHT,
        common.OK,
        SUSPECT,
        common.NOTES,
        common.SHARE,
    ),
)
