"""The choices of a fit. Models store an option's position, so options are only ever appended."""

from __future__ import annotations

from enum import Enum, auto


class PlaneFit(Enum):
    SIMILARITY = auto()
    RIGID = auto()
    AFFINE = auto()


class HeightFit(Enum):
    SHIFT = auto()
    TILTED_PLANE = auto()


class LocalUnit(Enum):
    """After the first, named as in DistanceUnit."""

    NOT_STATED = auto()
    METRES = auto()
    FEET = auto()
    US_FEET = auto()
