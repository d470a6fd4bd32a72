"""Each traverse's misclosures against the standard deviations that the instrument's precision propagates to."""

from __future__ import annotations

import numpy as np

from ...survey.arrays import Floats, first_given
from ..lsq.options import StochasticModel
from .adjustment import Adjustment

# Metres. Stands in for a standard deviation of zero.
_LEAST_SD = 1e-4


def sd_of_dh(distance: Floats, model: StochasticModel) -> Floats:
    """Of a height difference that is booked with a sight's length, and so may well come from a zenith angle."""
    return np.sqrt(model.levelling**2 * distance / 1000 + (model.zenith * distance) ** 2 + 2 * model.centring**2)


def standardised_misclosures(result: Adjustment, model: StochasticModel) -> Floats:
    """For each traverse, the largest of its angular, linear and height misclosures, in standard deviations.

    Every value counts as measured once, and the ends as free of error. That is enough to tell where to look.
    """
    traverses = result.traverses
    if not traverses:
        return np.zeros(0)
    legs = np.concatenate([traverse.legs for traverse in traverses])
    counts = np.array([len(traverse.legs) for traverse in traverses])
    starts, length = np.cumsum(counts) - counts, np.maximum(np.abs(legs), _LEAST_SD)

    def total(values: Floats) -> Floats:
        return np.add.reduceat(values, starts)

    angular, height = (
        np.array([closure.misclosure if closure else np.nan for closure in closures])
        for closures in zip(*((traverse.angular, traverse.height) for traverse in traverses))
    )
    linear = np.array([traverse.misclosure if traverse.linear else 0j for traverse in traverses])
    of_angle = 2 * model.direction**2 + 4 * (model.centring / length) ** 2
    of_distance = (model.distance + model.proportional * length) ** 2 + 2 * model.centring**2 + _LEAST_SD**2
    # A traverse has an angle more than it has legs.
    last, firsts = starts + counts - 1, starts + np.arange(len(counts))
    at_point, points = np.insert(of_angle, last, of_angle[last]), np.concatenate([t.positions for t in traverses])
    # Once the angles are adjusted, each swings the traverse about its centroid; otherwise about an end.
    arms = points - np.repeat(np.add.reduceat(points, firsts) / (counts + 1), counts + 1)
    arms *= np.repeat(np.where(np.isnan(angular), 2.0, 1.0), counts + 1)
    # An error e·u has the variance (|u|² + Re(u²·exp(−2iθ)))/2 along the azimuth θ.
    trace = total(of_distance) + np.add.reduceat(at_point * np.abs(arms) ** 2, firsts)
    skew = total(of_distance * (legs / length) ** 2) - np.add.reduceat(at_point * arms**2, firsts)
    weighted = trace * np.abs(linear) ** 2 - (skew * np.conj(linear) ** 2).real
    in_plane = np.sqrt(2 * np.abs(weighted) / np.maximum(trace**2 - np.abs(skew) ** 2, _LEAST_SD**4))
    in_angle = np.abs(angular) / np.sqrt(total(of_angle) * (counts + 1) / counts)
    in_height = np.abs(height) / np.sqrt(total(sd_of_dh(length, model) ** 2))
    return first_given(np.fmax(in_plane, np.fmax(in_angle, in_height)), 0.0)
