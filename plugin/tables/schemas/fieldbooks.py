"""The layers that an import writes. Their fields are the input columns of every other algorithm."""

from __future__ import annotations

from ...survey.language import later
from ...survey.units import Quantity
from ..schema import Field, Schema, Shape
from . import common

SRC_LINE = Field("src_line", Quantity.INTEGER, later("Line in the file"))
SRC_FILE = Field("src_file", Quantity.TEXT, later("Data file"))

OBSERVATIONS = Schema(
    "OBSERVATIONS",
    later("Observations"),
    later("One row for each reading, in the file's units, with the line that it came from."),
    Shape.NONE,
    (
        common.FROM_ID,
        common.TO_ID,
        common.BACK_ID,
        Field("setup", Quantity.INTEGER, later("Setup")),
        Field("direction", Quantity.ANGLE, later("Direction")),
        Field("angle", Quantity.ANGLE, later("Angle")),
        Field("azimuth", Quantity.ANGLE, later("Azimuth")),
        Field("zenith", Quantity.ANGLE, later("Zenith angle")),
        Field("slope_dist", Quantity.LENGTH, later("Slope distance")),
        Field("distance", Quantity.LENGTH, later("Distance")),
        Field("hi", Quantity.LENGTH, later("Instrument height")),
        Field("ht", Quantity.LENGTH, later("Target height")),
        Field("dh", Quantity.LENGTH, later("Height difference")),
        common.LENGTH,
        Field("sd_angle", Quantity.SMALL_ANGLE, later("Standard deviation of the angle")),
        Field("sd_zenith", Quantity.SMALL_ANGLE, later("Standard deviation of the zenith angle")),
        Field("sd_dist", Quantity.SMALL_LENGTH, later("Standard deviation of the distance")),
        Field("sd_dh", Quantity.SMALL_LENGTH, later("Standard deviation of the height difference")),
        Field("code", Quantity.TEXT, later("Code")),
        Field("enabled", Quantity.INTEGER, later("Enabled")),
        SRC_LINE,
        common.ANGLE_UNIT,
        common.DIST_UNIT,
        Field("side_shot", Quantity.INTEGER, later("Side shot")),
        SRC_FILE,
    ),
)
CONTROL = Schema(
    "CONTROL",
    later("Control points"),
    later("The file's stations and keyed-in points. Those that the instrument only computed have the role free."),
    Shape.POINT,
    (
        *common.POSITION,
        Field("role_h", Quantity.TEXT, later("Role in height")),
        Field("sd_east", Quantity.SMALL_LENGTH, later("Standard deviation east")),
        Field("sd_north", Quantity.SMALL_LENGTH, later("Standard deviation north")),
        Field("sd_height", Quantity.SMALL_LENGTH, later("Standard deviation in height")),
        SRC_LINE,
        common.DIST_UNIT,
        SRC_FILE,
    ),
)
