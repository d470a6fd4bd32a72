"""The layers of station adjustments and indirect directions. Both hold observations for the next algorithm."""

from __future__ import annotations

from ...survey.language import later
from ...survey.units import Quantity
from ..schema import Field, Schema, Shape
from . import common, traverses

_SETUP = Field("setup", Quantity.TEXT, later("Setup"))
_DIRECTION = Field("direction", Quantity.ANGLE, later("Direction"))
_ANGLE = Field("angle", Quantity.ANGLE, later("Angle"))
_AZIMUTH = Field("azimuth", Quantity.ANGLE, later("Azimuth"))
_WEIGHT = Field("weight", Quantity.NUMBER, later("Weight"), decimals=3)
_SD_MEAN = Field("sd_mean", Quantity.SMALL_ANGLE, later("SD of the direction"))
_SIDE_SHOT = Field("side_shot", Quantity.INTEGER, later("Side shot"))
_LENGTHS_AND_HEIGHTS = (
    Field("zenith", Quantity.ANGLE, later("Zenith angle")),
    Field("slope_dist", Quantity.LENGTH, later("Slope distance")),
    Field("distance", Quantity.LENGTH, later("Horizontal distance")),
    Field("dh", Quantity.LENGTH, later("Height difference")),
    common.LENGTH,
    Field("hi", Quantity.LENGTH, later("Instrument height")),
    Field("ht", Quantity.LENGTH, later("Target height")),
)
_OWN_DEVIATIONS = (
    Field("sd_angle", Quantity.SMALL_ANGLE, later("Own SD of the direction")),
    Field("sd_zenith", Quantity.SMALL_ANGLE, later("Own SD of the zenith angle")),
    Field("sd_dist", Quantity.SMALL_LENGTH, later("Own SD of the distance")),
    Field("sd_dh", Quantity.SMALL_LENGTH, later("Own SD of the height difference")),
)

REDUCED = Schema(
    "REDUCED",
    later("Reduced observations"),
    later("One row for each station and target, with its weight. It can be the next algorithm's observations."),
    Shape.LINE,
    (
        common.FROM_ID,
        common.TO_ID,
        _SETUP,
        _DIRECTION,
        _AZIMUTH,
        *_LENGTHS_AND_HEIGHTS,
        _WEIGHT,
        _SD_MEAN,
        *_OWN_DEVIATIONS,
        traverses.TRAVERSE,
        common.OK,
        common.SHARE,
        common.ANGLE_UNIT,
        common.DIST_UNIT,
        _SIDE_SHOT,
    ),
)
STATIONS = Schema(
    "STATIONS",
    later("Stations"),
    later("Each station with the scatter of its readings, its collimation and its index error."),
    Shape.POINT,
    (
        common.ID,
        Field("sets", Quantity.INTEGER, later("Sets")),
        Field("targets", Quantity.INTEGER, later("Targets")),
        Field("dof", Quantity.INTEGER, later("Degrees of freedom")),
        Field("sd_unit", Quantity.SMALL_ANGLE, later("Scatter of a direction or angle")),
        Field("sd_zenith", Quantity.SMALL_ANGLE, later("Scatter of a zenith angle")),
        Field("sd_dist", Quantity.SMALL_LENGTH, later("Scatter of a distance")),
        Field("collim", Quantity.SMALL_ANGLE, later("Collimation")),
        Field("collim_max", Quantity.SMALL_ANGLE, later("Largest departure from the collimation")),
        Field("index_err", Quantity.SMALL_ANGLE, later("Index error")),
        Field("index_max", Quantity.SMALL_ANGLE, later("Largest departure from the index error")),
        Field("outliers", Quantity.INTEGER, later("Outliers")),
        common.OK,
        common.NOTES,
        common.SHARE,
    ),
)
DIRECTIONS = Schema(
    "DIRECTIONS",
    later("Indirect directions"),
    later("The reading at each end, with its weight."),
    Shape.LINE,
    (
        common.FROM_ID,
        common.TO_ID,
        _SETUP,
        _DIRECTION,
        common.BACK_ID,
        _ANGLE,
        _AZIMUTH,
        _WEIGHT,
        _SD_MEAN,
        Field("legs", Quantity.INTEGER, later("Legs")),
        common.OK,
        common.NOTES,
        common.SHARE,
        common.ANGLE_UNIT,
        common.DIST_UNIT,
    ),
)
COMBINED = Schema(
    "COMBINED",
    later("Network with the indirect directions"),
    later("The network's observations, with the derived readings in place of the figure. It is ready to adjust."),
    Shape.NONE,
    (
        common.FROM_ID,
        common.TO_ID,
        _SETUP,
        _DIRECTION,
        common.BACK_ID,
        _ANGLE,
        _AZIMUTH,
        *_LENGTHS_AND_HEIGHTS,
        _WEIGHT,
        *_OWN_DEVIATIONS,
        traverses.TRAVERSE,
        common.ANGLE_UNIT,
        common.DIST_UNIT,
        _SIDE_SHOT,
    ),
)
