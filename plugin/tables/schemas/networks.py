"""The layers of least-squares adjustments."""

from __future__ import annotations

from ...survey.language import tr_noop
from ...survey.units import Quantity
from ..schema import FROM_GRID_NORTH, Field, Schema, Shape
from . import common

DEVIATIONS = (
    Field("sd_east", Quantity.SMALL_LENGTH, tr_noop("SD east")),
    Field("sd_north", Quantity.SMALL_LENGTH, tr_noop("SD north")),
    Field("sd_height", Quantity.SMALL_LENGTH, tr_noop("SD height")),
)
AXES = (
    Field("ell_a", Quantity.SMALL_LENGTH, tr_noop("Semi-major axis")),
    Field("ell_b", Quantity.SMALL_LENGTH, tr_noop("Semi-minor axis")),
    Field("ell_az", Quantity.ANGLE, tr_noop("Azimuth of the major axis"), help=FROM_GRID_NORTH),
)
_DRAWING = (
    Field("confidence", Quantity.NUMBER, tr_noop("Confidence level [%]"), decimals=1),
    Field("magnified", Quantity.NUMBER, tr_noop("Magnification"), decimals=0),
)

POINTS = Schema(
    "POINTS",
    tr_noop("Adjusted points"),
    tr_noop("Every point with its standard deviations and standard ellipse. It can be the next job's control."),
    Shape.POINT,
    (
        *common.POSITION,
        *DEVIATIONS,
        *AXES,
        Field("role_h", Quantity.TEXT, tr_noop("Role in height")),
        Field("suspected", Quantity.FLAG, tr_noop("Suspected of a blunder")),
        common.DIST_UNIT,
        common.CODE,
        common.H_ELLIPS,
    ),
)
RESIDUALS = Schema(
    "RESIDUALS",
    tr_noop("Residuals"),
    tr_noop("Each observation with its residual and its test."),
    Shape.LINE,
    (
        common.ROW,
        Field("kind", Quantity.TEXT, tr_noop("Kind")),
        common.FROM_ID,
        common.TO_ID,
        common.BACK_ID,
        # Angles and lengths share these fields, so they are filled in the units shown. The first two are in the
        # angle or distance unit; `unit` is that of the residual, sd and mdb.
        Field("observed", Quantity.NUMBER, tr_noop("Observed"), decimals=5),
        Field("adjusted", Quantity.NUMBER, tr_noop("Adjusted"), decimals=5),
        Field("residual", Quantity.NUMBER, tr_noop("Residual"), decimals=1),
        Field("unit", Quantity.TEXT, tr_noop("Unit")),
        Field("sd", Quantity.NUMBER, tr_noop("SD a priori"), decimals=1),
        Field("redundancy", Quantity.NUMBER, tr_noop("Redundancy")),
        Field("std_resid", Quantity.NUMBER, tr_noop("Standardised residual")),
        Field("mdb", Quantity.NUMBER, tr_noop("Smallest detectable blunder"), decimals=1),
        Field("outlier", Quantity.FLAG, tr_noop("Outlier")),
        Field("used", Quantity.FLAG, tr_noop("Used")),
        common.SHARE,
        Field("src_line", Quantity.INTEGER, tr_noop("Line in the instrument's file")),
        # As EXCLUDE takes it: both rows of a pair of faces, or control:ID for a weighted coordinate, which has no row.
        Field("source", Quantity.TEXT, tr_noop("Source rows and values")),
    ),
)
ELLIPSES = Schema(
    "ELLIPSES",
    tr_noop("Error ellipses"),
    tr_noop("Each adjusted point's confidence ellipse, magnified for the map. The fields hold its true size."),
    Shape.POLYGON,
    (common.ID, *AXES, *_DRAWING),
)
RELATIVE = Schema(
    "RELATIVE",
    tr_noop("Relative ellipses"),
    tr_noop("The confidence ellipse between each two connected points, drawn at the middle of their line."),
    Shape.POLYGON,
    (
        common.FROM_ID,
        common.TO_ID,
        *AXES,
        *_DRAWING,
        Field("tolerance", Quantity.SMALL_LENGTH, tr_noop("Semi-major axis allowed")),
        common.OK,
        common.SHARE,
    ),
)
CLOSURES = Schema(
    "CLOSURES",
    tr_noop("Closures"),
    tr_noop("Each levelling line between benchmarks and each short independent loop, against its tolerance."),
    Shape.LINE,
    (
        Field("route", Quantity.TEXT, tr_noop("Route")),
        common.LENGTH,
        common.F_HEIGHT,
        common.TOL_HEIGHT,
        common.OK,
        common.SHARE,
        Field("kind", Quantity.TEXT, tr_noop("Kind")),
    ),
)
ESTIMATES = Schema(
    "ESTIMATES",
    tr_noop("Estimates"),
    tr_noop("What ESTIMATE asks for, each with its standard deviation."),
    Shape.NONE,
    (
        Field("name", Quantity.TEXT, tr_noop("Name")),
        Field("value", Quantity.NUMBER, tr_noop("Value"), help="a constant or scale: by how much lengths are too long"),
        Field("sd", Quantity.NUMBER, tr_noop("Standard deviation")),
        Field("unit", Quantity.TEXT, tr_noop("Unit")),
        Field("signif", Quantity.FLAG, tr_noop("Significant"), help="it differs from what would have been assumed"),
    ),
)
