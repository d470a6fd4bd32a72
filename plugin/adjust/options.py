"""Choices that every adjustment shares. Models store an option's position, so options are only ever appended."""

from __future__ import annotations

from dataclasses import dataclass

from ..survey.language import later
from ..survey.options import Option
from ..survey.units import ARCSECOND


class AngleRule(Option):
    EQUAL = later("Equal shares")
    HALF_ON_TIES = later("Half shares on the tie angles")
    BY_SIGHT_LENGTH = later("By sight length")


class LinearRule(Option):
    BY_LENGTH = later("By length (compass, Bowditch)")
    BY_ABSOLUTE_DIFFERENCE = later("By absolute coordinate difference (transit)")
    BY_SIGNED_DIFFERENCE = later("By signed coordinate difference (Tadić)")
    CRANDALL = later("Crandall")
    ROTATE_AND_SCALE = later("Rotate and scale")


class HeightRule(Option):
    BY_LENGTH = later("By length")
    BY_EXPECTED_ERROR = later("By expected error δh")
    BY_HEIGHT_DIFFERENCE = later("By absolute height difference")
    EQUAL = later("Equal shares")


class OnExceed(Option):
    FLAG = later("Adjust, flag and warn")
    STOP = later("Stop with an error")


class Measured(Option):
    ON_GROUND = later("Ground measurements: reduce them to the grid")
    IN_PLANE = later("None: the measurements lie in the plane of the coordinates")


@dataclass(frozen=True)
class Reductions:
    on_ground: bool = True
    refraction: float = 0.13
    geoid_height: float = 0.0
    # For points without a height; None takes the mean of the heights that are known.
    mean_height: float | None = None


@dataclass(frozen=True)
class HeightErrors:
    """The two constants of the Rijeka paper's expected error δh."""

    slope_angle: float = 30 * ARCSECOND
    distance_at_100_m: float = 0.030
