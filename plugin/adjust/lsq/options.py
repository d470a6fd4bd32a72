"""Choices of a least-squares run. Models store an option's position, so options are only ever appended."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum, auto

from ...survey.units import ARCSECOND, MILLIMETRE


class Dimension(Enum):
    AS_DATA_ALLOW = auto()
    PLANE = auto()
    SPACE = auto()


class Variance(Enum):
    A_POSTERIORI = auto()
    A_PRIORI = auto()


class Blunders(Enum):
    FLAG = auto()
    REMOVE = auto()
    ROBUST = auto()


class Estimate(Enum):
    CONSTANT = auto()
    SCALE = auto()
    REFRACTION = auto()
    VECTOR_SCALE_AND_TURN = auto()
    VECTOR_TILTS = auto()
    PRECISION = auto()


@dataclass(frozen=True)
class StochasticModel:
    """Standard deviations in metres and radians, for the rows that state none."""

    direction: float = 5 * ARCSECOND
    zenith: float = 10 * ARCSECOND
    distance: float = 3 * MILLIMETRE
    # Of a distance, as a ratio: 2 ppm is 2e-6.
    proportional: float = 2e-6
    # Of the instrument and of the target, each.
    centring: float = 1 * MILLIMETRE
    # Of one kilometre.
    levelling: float = 2 * MILLIMETRE
    # Of a GNSS vector east and north, each, and up; and the part of each that grows with its length, as a ratio.
    vector_plane: float = 8 * MILLIMETRE
    vector_height: float = 15 * MILLIMETRE
    vector_proportional: float = 1e-6


@dataclass(frozen=True)
class Testing:
    variance: Variance = Variance.A_POSTERIORI
    blunders: Blunders = Blunders.FLAG
    confidence: float = 0.95


@dataclass(frozen=True)
class RelativeLimit:
    """What the confidence ellipse between two connected points may reach; by default as in ALTA/NSPS surveys."""

    constant: float = 20 * MILLIMETRE
    proportional: float = 50e-6
