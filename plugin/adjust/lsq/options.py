"""Choices of a least-squares run. Models store an option's position, so options are only ever appended."""

from __future__ import annotations

from dataclasses import dataclass

from ...survey.language import later
from ...survey.options import Option
from ...survey.units import ARCSECOND, MILLIMETRE


class Dimension(Option):
    AS_DATA_ALLOW = later("As the data allow")
    PLANE = later("Plane")
    SPACE = later("Plane and height together")


class Variance(Option):
    A_POSTERIORI = later("A posteriori: scaled by how well the measurements fit")
    A_PRIORI = later("A priori: from the stated precision alone")


class Blunders(Option):
    FLAG = later("Flag only")
    REMOVE = later("Remove the worst and repeat")
    ROBUST = later("Robust weights")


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
