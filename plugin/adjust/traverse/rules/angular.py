"""Each angle's share of an angular misclosure.

A rule takes the n + 1 sights around the n angles (infinite where only an azimuth is known), and which
of the angles are tie angles.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ....survey.arrays import Bools, Floats
from ...options import AngleRule


def equal(sights: Floats, ties: Bools) -> Floats:
    """The same share for every angle."""
    return np.full(len(ties), 1 / len(ties))


def half_on_ties(sights: Floats, ties: Bools) -> Floats:
    """A far orientation sight adds no centring error, so a tie angle has half the variance (Tadić)."""
    weights = np.where(ties, 0.5, 1.0)
    return weights / weights.sum()


def by_sight_length(sights: Floats, ties: Bools) -> Floats:
    """Centring error weighs most on short sights (Tadić)."""
    weights = 1 / sights[:-1] + 1 / sights[1:]
    return weights / weights.sum()


ANGLE_SHARES: dict[AngleRule, Callable[[Floats, Bools], Floats]] = {
    AngleRule.EQUAL: equal,
    AngleRule.HALF_ON_TIES: half_on_ties,
    AngleRule.BY_SIGHT_LENGTH: by_sight_length,
}
