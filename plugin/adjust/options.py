"""Choices that every adjustment shares. Models store an option's position, so options are only ever appended."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum, auto

from ..survey.units import ARCSECOND


class AngleRule(Enum):
    EQUAL = auto()
    HALF_ON_TIES = auto()
    BY_SIGHT_LENGTH = auto()


class LinearRule(Enum):
    BY_LENGTH = auto()
    BY_ABSOLUTE_DIFFERENCE = auto()
    BY_SIGNED_DIFFERENCE = auto()
    CRANDALL = auto()
    ROTATE_AND_SCALE = auto()


class HeightRule(Enum):
    BY_LENGTH = auto()
    BY_EXPECTED_ERROR = auto()
    BY_HEIGHT_DIFFERENCE = auto()
    EQUAL = auto()


class OnExceed(Enum):
    FLAG = auto()
    STOP = auto()


class Measured(Enum):
    ON_GROUND = auto()
    IN_PLANE = auto()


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
