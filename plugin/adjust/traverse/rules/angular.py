"""What an angular misclosure is shared in proportion to.

A rule takes the lengths of each angle's two sights (infinite where only an azimuth is known), and which of the angles
are tie angles.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ....survey.arrays import Bools, Floats
from ...options import AngleRule


def equal(behind: Floats, ahead: Floats, is_tie: Bools) -> Floats:
    """The same share for every angle."""
    return np.ones(len(is_tie))


def half_on_ties(behind: Floats, ahead: Floats, is_tie: Bools) -> Floats:
    """A far orientation sight adds no centring error, so a tie angle has half the variance (Tadić)."""
    return np.where(is_tie, 0.5, 1.0)


def by_sight_length(behind: Floats, ahead: Floats, is_tie: Bools) -> Floats:
    """Centring error weighs most on short sights (Tadić)."""
    return 1 / behind + 1 / ahead


ANGLE_WEIGHTS: dict[AngleRule, Callable[[Floats, Floats, Bools], Floats]] = {
    AngleRule.EQUAL: equal,
    AngleRule.HALF_ON_TIES: half_on_ties,
    AngleRule.BY_SIGHT_LENGTH: by_sight_length,
}
