"""What a height misclosure is shared in proportion to, in traverses and in levelling."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..survey.arrays import Floats, first_given
from .options import HeightErrors, HeightRule


def expected_height_error(distance: Floats, dh: Floats, slope: Floats, errors: HeightErrors) -> Floats:
    """The Rijeka paper's δh in metres. Where `slope` (radians) is NaN, it comes from dh and the distance."""
    slope = first_given(slope, np.arctan2(dh, distance))
    distance_error = errors.distance_at_100_m * np.sqrt(distance / 100)
    return distance * errors.slope_angle / np.cos(slope) ** 2 + distance_error * np.abs(np.tan(slope))


# Each takes the lines' lengths, height differences and expected errors.
HEIGHT_SHARES: dict[HeightRule, Callable[[Floats, Floats, Floats], Floats]] = {
    HeightRule.BY_LENGTH: lambda length, dh, expected: length,
    HeightRule.BY_EXPECTED_ERROR: lambda length, dh, expected: expected,
    HeightRule.BY_HEIGHT_DIFFERENCE: lambda length, dh, expected: np.abs(dh),
    HeightRule.EQUAL: lambda length, dh, expected: np.ones(len(length)),
}
