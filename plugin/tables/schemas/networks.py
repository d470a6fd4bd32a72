"""The layers of least-squares adjustments."""

from __future__ import annotations

from ...survey.language import later
from ...survey.units import Quantity
from ..schema import FROM_GRID_NORTH, Field, Schema, Shape
from . import common

DEVIATIONS = (
    Field("sd_east", Quantity.SMALL_LENGTH, later("SD east")),
    Field("sd_north", Quantity.SMALL_LENGTH, later("SD north")),
    Field("sd_height", Quantity.SMALL_LENGTH, later("SD height")),
)
AXES = (
    Field("ell_a", Quantity.SMALL_LENGTH, later("Semi-major axis")),
    Field("ell_b", Quantity.SMALL_LENGTH, later("Semi-minor axis")),
    Field("ell_az", Quantity.ANGLE, later("Azimuth of the major axis"), help=FROM_GRID_NORTH),
)
_DRAWING = (
    Field("confidence", Quantity.NUMBER, later("Confidence level [%]"), decimals=1),
    Field("magnified", Quantity.NUMBER, later("Magnification"), decimals=0),
)

POINTS = Schema(
    "POINTS",
    later("Adjusted points"),
    later("Every point with its standard deviations and standard ellipse. It can be the next job's control."),
    Shape.POINT,
    (
        *common.POSITION,
        *DEVIATIONS,
        *AXES,
        Field("role_h", Quantity.TEXT, later("Role in height")),
        Field("suspected", Quantity.FLAG, later("Suspected of a blunder")),
        common.DIST_UNIT,
    ),
)
RESIDUALS = Schema(
    "RESIDUALS",
    later("Residuals"),
    later("Each observation with its residual and its test."),
    Shape.LINE,
    (
        common.ROW,
        Field("kind", Quantity.TEXT, later("Kind")),
        common.FROM_ID,
        common.TO_ID,
        common.BACK_ID,
        # Angles and lengths share these fields, so they are filled in the units shown. The first two are in the
        # angle or distance unit; `unit` is that of the residual, sd and mdb.
        Field("observed", Quantity.NUMBER, later("Observed"), decimals=5),
        Field("adjusted", Quantity.NUMBER, later("Adjusted"), decimals=5),
        Field("residual", Quantity.NUMBER, later("Residual"), decimals=1),
        Field("unit", Quantity.TEXT, later("Unit")),
        Field("sd", Quantity.NUMBER, later("SD a priori"), decimals=1),
        Field("redundancy", Quantity.NUMBER, later("Redundancy")),
        Field("std_resid", Quantity.NUMBER, later("Standardised residual")),
        Field("mdb", Quantity.NUMBER, later("Smallest detectable blunder"), decimals=1),
        Field("outlier", Quantity.FLAG, later("Outlier")),
        Field("used", Quantity.FLAG, later("Used")),
        common.SHARE,
        Field("src_line", Quantity.INTEGER, later("Line in the instrument's file")),
        # As EXCLUDE takes it: both rows of a pair of faces, or control:ID for a weighted coordinate, which has no row.
        Field("source", Quantity.TEXT, later("Source rows and values")),
    ),
)
ELLIPSES = Schema(
    "ELLIPSES",
    later("Error ellipses"),
    later("Each adjusted point's confidence ellipse, magnified for the map. The fields hold its true size."),
    Shape.POLYGON,
    (common.ID, *AXES, *_DRAWING),
)
RELATIVE = Schema(
    "RELATIVE",
    later("Relative ellipses"),
    later("The confidence ellipse between each two connected points, drawn at the middle of their line."),
    Shape.POLYGON,
    (
        common.FROM_ID,
        common.TO_ID,
        *AXES,
        *_DRAWING,
        Field("tolerance", Quantity.SMALL_LENGTH, later("Semi-major axis allowed")),
        common.OK,
        common.SHARE,
    ),
)
CLOSURES = Schema(
    "CLOSURES",
    later("Closures"),
    later("Each levelling line between benchmarks and each short independent loop, against its tolerance."),
    Shape.LINE,
    (
        Field("route", Quantity.TEXT, later("Route")),
        common.LENGTH,
        common.F_HEIGHT,
        common.TOL_HEIGHT,
        common.OK,
        common.SHARE,
        Field("kind", Quantity.TEXT, later("Kind")),
    ),
)
