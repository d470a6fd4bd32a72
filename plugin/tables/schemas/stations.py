"""The layers of station adjustments and indirect directions. Both hold observations for the next algorithm."""

from __future__ import annotations

from ...survey.language import tr_noop
from ...survey.units import Quantity
from ..schema import Field, Schema, Shape
from . import common, traverses

_SETUP = Field("setup", Quantity.TEXT, tr_noop("Setup"))
_DIRECTION = Field("direction", Quantity.ANGLE, tr_noop("Direction"))
_ANGLE = Field("angle", Quantity.ANGLE, tr_noop("Angle"))
_AZIMUTH = Field("azimuth", Quantity.ANGLE, tr_noop("Azimuth"))
_WEIGHT = Field("weight", Quantity.NUMBER, tr_noop("Weight"), decimals=3)
_SD_MEAN = Field("sd_mean", Quantity.SMALL_ANGLE, tr_noop("SD of the direction"))
_SIDE_SHOT = Field("side_shot", Quantity.INTEGER, tr_noop("Side shot"))
_LENGTHS_AND_HEIGHTS = (
    Field("zenith", Quantity.ANGLE, tr_noop("Zenith angle")),
    Field("slope_dist", Quantity.LENGTH, tr_noop("Slope distance")),
    Field("distance", Quantity.LENGTH, tr_noop("Horizontal distance")),
    Field("dh", Quantity.LENGTH, tr_noop("Height difference")),
    common.LENGTH,
    Field("hi", Quantity.LENGTH, tr_noop("Instrument height")),
    Field("ht", Quantity.LENGTH, tr_noop("Target height")),
)
_OWN_DEVIATIONS = (
    Field("sd_angle", Quantity.SMALL_ANGLE, tr_noop("Own SD of the direction")),
    Field("sd_zenith", Quantity.SMALL_ANGLE, tr_noop("Own SD of the zenith angle")),
    Field("sd_dist", Quantity.SMALL_LENGTH, tr_noop("Own SD of the distance")),
    Field("sd_dh", Quantity.SMALL_LENGTH, tr_noop("Own SD of the height difference")),
)

REDUCED = Schema(
    "REDUCED",
    tr_noop("Reduced observations"),
    tr_noop("One row for each station and target, with its weight. It can be the next algorithm's observations."),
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
    tr_noop("Stations"),
    tr_noop("Each station with the scatter of its readings, its collimation and its index error."),
    Shape.POINT,
    (
        common.ID,
        Field("sets", Quantity.INTEGER, tr_noop("Sets")),
        Field("targets", Quantity.INTEGER, tr_noop("Targets")),
        Field("dof", Quantity.INTEGER, tr_noop("Degrees of freedom")),
        Field("sd_unit", Quantity.SMALL_ANGLE, tr_noop("Scatter of a direction or angle")),
        Field("sd_zenith", Quantity.SMALL_ANGLE, tr_noop("Scatter of a zenith angle")),
        Field("sd_dist", Quantity.SMALL_LENGTH, tr_noop("Scatter of a distance")),
        Field("collim", Quantity.SMALL_ANGLE, tr_noop("Collimation")),
        Field("collim_max", Quantity.SMALL_ANGLE, tr_noop("Largest departure from the collimation")),
        Field("index_err", Quantity.SMALL_ANGLE, tr_noop("Index error")),
        Field("index_max", Quantity.SMALL_ANGLE, tr_noop("Largest departure from the index error")),
        Field("outliers", Quantity.INTEGER, tr_noop("Outliers")),
        common.OK,
        common.NOTES,
        common.SHARE,
    ),
)
DIRECTIONS = Schema(
    "DIRECTIONS",
    tr_noop("Indirect directions"),
    tr_noop("The reading at each end, with its weight."),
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
        Field("legs", Quantity.INTEGER, tr_noop("Legs")),
        common.OK,
        common.NOTES,
        common.SHARE,
        common.ANGLE_UNIT,
        common.DIST_UNIT,
    ),
)
COMBINED = Schema(
    "COMBINED",
    tr_noop("Network with the indirect directions"),
    tr_noop("The network's observations, with the derived readings in place of the figure. It is ready to adjust."),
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
