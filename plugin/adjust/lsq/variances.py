"""The a priori variance of each kind of observation, from the instrument's precision and the centring."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from ...survey.arrays import Floats
from .options import StochasticModel

KILOMETRE = 1000.0


class SightLengths(NamedTuple):
    """In metres, and NaN where they are not known."""

    # Horizontal: from the station to the target and to an angle's backsight, and between those two.
    sight: Floats
    back: Floats
    base: Floats
    # For a length, as it was measured; and the route that a level took.
    measured: Floats
    route: Floats


# The variance of one reading, and the variance that a centring error of 1 m at the station and at each target adds.
Variances = Callable[[StochasticModel, SightLengths], tuple[Floats, Floats]]


def of_direction(model: StochasticModel, lengths: SightLengths) -> tuple[Floats, Floats]:
    return model.direction**2, 2 / lengths.sight**2


def of_angle(model: StochasticModel, lengths: SightLengths) -> tuple[Floats, Floats]:
    """Two directions, which share the centring of the instrument."""
    sight, back = lengths.sight, lengths.back
    return 2 * model.direction**2, 1 / sight**2 + 1 / back**2 + (lengths.base / (sight * back)) ** 2


def of_zenith(model: StochasticModel, lengths: SightLengths) -> tuple[Floats, Floats]:
    """The heights of instrument and target are taken to be as good as their centring."""
    return model.zenith**2, 2 / lengths.sight**2


def of_distance(model: StochasticModel, lengths: SightLengths) -> tuple[Floats, Floats]:
    return (model.distance + model.proportional * abs(lengths.measured)) ** 2, 2.0


def of_levelling(model: StochasticModel, lengths: SightLengths) -> tuple[Floats, Floats]:
    return model.levelling**2 * lengths.route / KILOMETRE, 0.0
