"""The layers that an import writes. Their fields are the input columns of every other algorithm."""

from __future__ import annotations

from ...survey.language import tr_noop
from ...survey.units import Quantity
from ..schema import Field, Schema, Shape
from . import common

SRC_LINE = Field("src_line", Quantity.INTEGER, tr_noop("Line in the file"))
SRC_FILE = Field("src_file", Quantity.TEXT, tr_noop("Data file"))
# In m², whatever the distance unit.
_COVARIANCES = (
    *(Field(f"c{axes}", Quantity.NUMBER, f"c{axes} (m²)") for axes in ("xx", "xy", "xz", "yy", "yz", "zz")),
    Field("cov_id", Quantity.TEXT, tr_noop("Name in the correlations")),
    Field("correl", Quantity.TEXT, tr_noop("Correlations with other rows")),
)

OBSERVATIONS = Schema(
    "OBSERVATIONS",
    tr_noop("Observations"),
    tr_noop("One row for each reading, in the file's units, with the line that it came from."),
    Shape.NONE,
    (
        common.FROM_ID,
        common.TO_ID,
        common.BACK_ID,
        Field("setup", Quantity.INTEGER, tr_noop("Setup")),
        Field("direction", Quantity.ANGLE, tr_noop("Direction")),
        Field("angle", Quantity.ANGLE, tr_noop("Angle")),
        Field("azimuth", Quantity.ANGLE, tr_noop("Azimuth")),
        Field("zenith", Quantity.ANGLE, tr_noop("Zenith angle")),
        Field("slope_dist", Quantity.LENGTH, tr_noop("Slope distance")),
        Field("distance", Quantity.LENGTH, tr_noop("Distance")),
        Field("hi", Quantity.LENGTH, tr_noop("Instrument height")),
        Field("ht", Quantity.LENGTH, tr_noop("Target height")),
        Field("dh", Quantity.LENGTH, tr_noop("Height difference")),
        common.LENGTH,
        Field("sd_angle", Quantity.SMALL_ANGLE, tr_noop("Standard deviation of the angle")),
        Field("sd_zenith", Quantity.SMALL_ANGLE, tr_noop("Standard deviation of the zenith angle")),
        Field("sd_dist", Quantity.SMALL_LENGTH, tr_noop("Standard deviation of the distance")),
        Field("sd_dh", Quantity.SMALL_LENGTH, tr_noop("Standard deviation of the height difference")),
        common.CODE,
        Field("enabled", Quantity.INTEGER, tr_noop("Enabled")),
        SRC_LINE,
        common.ANGLE_UNIT,
        common.DIST_UNIT,
        Field("side_shot", Quantity.INTEGER, tr_noop("Side shot")),
        SRC_FILE,
        *(Field(f"d{axis}", Quantity.NUMBER, f"Δ{axis.upper()} (m)") for axis in "xyz"),
        *(Field(f"vec_{axis}", Quantity.LENGTH, f"Δ{axis.upper()}") for axis in "enh"),
        *_COVARIANCES,
    ),
)
CONTROL = Schema(
    "CONTROL",
    tr_noop("Control points"),
    tr_noop("The file's stations and keyed-in points. Those that the instrument only computed have the role free."),
    Shape.POINT,
    (
        *common.POSITION,
        Field("role_h", Quantity.TEXT, tr_noop("Role in height")),
        Field("sd_east", Quantity.SMALL_LENGTH, tr_noop("Standard deviation east")),
        Field("sd_north", Quantity.SMALL_LENGTH, tr_noop("Standard deviation north")),
        Field("sd_height", Quantity.SMALL_LENGTH, tr_noop("Standard deviation in height")),
        SRC_LINE,
        common.DIST_UNIT,
        SRC_FILE,
        common.CODE,
        common.H_ELLIPS,
        *_COVARIANCES,
    ),
)
