"""The lines of sight at each station, and readings taken at different heights brought onto one."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...survey.arrays import NO_POINT, Bools, Floats, Ints, first_given, group, in_order_of_appearance
from ..lsq.equations import Kind
from ..lsq.observations import Observations
from ..reductions.slope import horizontal_distance, vertical_distance, vertical_from_horizontal
from .face_checks import group_median

_SAME_HEIGHT = 1e-6


@dataclass(frozen=True)
class Sights:
    """One for each station and target, in the order of the rows.

    A target has a further one only for readings at another height that cannot be brought onto its first, and
    for each side shot.
    """

    station: Ints
    target: Ints
    # The sighting that gives its instrument and target height, and its traverse.
    sighting: Ints
    # For each observation: the sight to its target, and to an angle's backsight (else -1).
    of_target: Ints
    of_back: Ints
    # For each sight.
    side_shot: Bools

    def __len__(self) -> int:
        return len(self.station)


def find_sights(observations: Observations, side_shot: Bools) -> tuple[Sights, Observations]:
    """The sights, and the observations as they would have been read at their sight's instrument and target height.

    `side_shot` is for each sighting. Each shot must have a target of its own.
    """
    line, first = group(observations.station, observations.target)
    sloping = np.flatnonzero(observations.among(Kind.ZENITH, Kind.SLOPE_DIST))[::-1]
    first[line[sloping]] = sloping
    lift = np.zeros(len(observations))
    lift[sloping] = observations.rise[first[line[sloping]]] - observations.rise[sloping]
    change = np.where(np.abs(lift) > _SAME_HEIGHT, _effect_of(lift, observations, line, len(first)), 0.0)
    apart = np.isnan(change)
    height = np.where(apart, np.round(lift / _SAME_HEIGHT), 0)
    # Each observation names its backsight, if it has one, and then its target.
    ends = np.column_stack([observations.back, observations.target]).ravel()
    named = np.flatnonzero(ends != NO_POINT)
    keys = observations.station[named // 2], ends[named], np.where(named % 2, height[named // 2], 0)
    numbers, earliest = in_order_of_appearance(group(*keys)[0])
    sight = np.full(len(ends), -1)
    sight[named] = numbers
    of_back, of_target = sight.reshape(-1, 2).T
    sighting = observations.sighting[named[earliest] // 2]
    sighting[of_target[::-1]] = observations.sighting[::-1]
    sighting[of_target[sloping]] = observations.sighting[sloping]
    is_shot = np.bincount(of_target, side_shot[observations.sighting], len(earliest)) > 0
    sights = Sights(keys[0][earliest], keys[1][earliest], sighting, of_target, of_back, is_shot)
    return sights, replace(observations, value=observations.value + first_given(change, 0.0))


def _effect_of(lift: Floats, observations: Observations, line: Ints, count: int) -> Floats:
    """What raising the target by `lift` adds to each zenith angle or slope distance; NaN where that is unknown."""
    stance, first = group(line, observations.rise)

    def typical(kind: Kind, groups: Ints, size: int) -> Floats:
        return group_median(groups, np.where(observations.kind == kind, observations.value, np.nan), size)

    zenith, slope = (typical(kind, stance, len(first)) for kind in (Kind.ZENITH, Kind.SLOPE_DIST))
    reduced = group_median(line[first], horizontal_distance(slope, zenith), count)
    level = first_given(reduced, typical(Kind.DISTANCE, line, count))
    vertical = first_given(vertical_distance(slope, zenith), vertical_from_horizontal(level[line[first]], zenith, 1e-9))
    between_marks = vertical - observations.rise[first]
    level, up = level[line], group_median(line[first], between_marks, count)[line] + observations.rise
    return np.where(
        observations.kind == Kind.ZENITH,
        np.arctan2(level, up + lift) - np.arctan2(level, up),
        np.hypot(level, up + lift) - np.hypot(level, up),
    )
