"""Heights and positions together: what the adjustment starts from, and which observations it can then use."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...survey.arrays import NO_POINT, Bools, Floats, first_given
from ...survey.log import Log
from ..lsq.equations import HEIGHT, Kind
from ..lsq.observations import Observations
from .heights import approximate_heights, height_differences, level_lengths, tied_in_height
from .positions import approximate_positions
from .trials import place_by_trial
from .vectors import without_vectors

_MOST_ROUNDS = 4


@dataclass(frozen=True)
class Given:
    """Both are shaped (point, axis), with NaN for what is not given."""

    known: Floats
    # Approximations only.
    hints: Floats


@dataclass(frozen=True)
class Start:
    # NaN where nothing places the point, or gives it a height.
    coordinates: Floats
    # The points for which two places, or two heights, fit equally.
    mirrored: Bools
    may_be_mirrored: bool


def find_start(
    observations: Observations,
    given: Given,
    curvature_coefficient: float,
    spatial: bool,
    log: Log,
    *,
    quick: bool = False,
) -> Start:
    """`observations` are weighted, with their slope distances as measured. The curvature is (1 − k)/2R.

    Heights are found even if the adjustment is not `spatial`, since distances are reduced with them. A `quick`
    search leaves out the figures that only trial can solve.
    """
    observations = observations.take(observations.station != NO_POINT)
    count = len(given.known)
    reached = observations.reach(count)
    # A point that only other rows name is no help, and must not count as the one point that a network hangs on.
    known, hints = (np.where(reached, values, np.nan) for values in (given.known, given.hints))
    observations, known = without_vectors(observations, known)
    mirrored, may_be_mirrored = np.zeros(count, dtype=bool), False
    for _ in range(_MOST_ROUNDS):
        rough = first_given(known[:, HEIGHT], hints[:, HEIGHT]) if spatial else known[:, HEIGHT]
        lengths = level_lengths(observations, rough, curvature_coefficient)
        positions = approximate_positions(observations, known[:, :2], hints[:, :2], lengths, log)
        differences = height_differences(observations, count, curvature_coefficient, positions.coordinates)
        heights = approximate_heights(observations, differences, known[:, HEIGHT], hints[:, HEIGHT])
        coordinates = np.column_stack([positions.coordinates, heights])
        mirrored, may_be_mirrored = mirrored | positions.mirrored, may_be_mirrored or positions.may_be_mirrored
        missing = np.isnan(coordinates) & reached
        missing[:, HEIGHT] &= spatial and tied_in_height(observations, heights)
        if quick or not missing.any():
            break
        no_height = (np.isnan(heights) & ~missing[:, HEIGHT]) | (not spatial)
        known, several = place_by_trial(
            levelled(observations, lengths, no_height),
            np.column_stack([positions.coordinates, np.where(no_height, np.nan, heights)]),
            missing,
            positions,
            log,
        )
        known, mirrored = first_given(known, coordinates), mirrored | several
        if np.isnan(known[missing]).all():
            break
        coordinates = known
    coordinates = first_given(coordinates, given.known)
    return Start(coordinates, mirrored & (np.isnan(coordinates) & reached).any(axis=1), may_be_mirrored)


def levelled(observations: Observations, lengths: Floats, no_height: Bools) -> Observations:
    """Slope distances that end at a point with no height to adjust, as plane observations wherever `lengths` allow."""
    flat = observations.among(Kind.SLOPE_DIST) & (no_height[observations.station] | no_height[observations.target])
    flat &= lengths > 1e-3 * observations.value
    return replace(
        observations,
        kind=np.where(flat, Kind.LEVELLED_SLOPE, observations.kind),
        scale=np.divide(lengths, observations.value, out=observations.scale.copy(), where=flat),
    )
