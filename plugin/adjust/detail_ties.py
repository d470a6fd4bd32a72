"""What a point is found again from: tape distances to nearby detail, and the points around it."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..survey.angles import wrap
from ..survey.arrays import Bools, Complexes, Floats, Ints, group
from ..survey.drawing import Drawing, as_pairs
from ..survey.units import DEGREE
from .segment_index import SegmentIndex

# A bend of less than this cannot be told on the ground.
_LEAST_BEND = 20 * DEGREE
# Ties closer in direction than this cut too flatly to fix a point.
_LEAST_SPREAD = 30 * DEGREE
# Metres. Detail this close is the point itself.
_SHORTEST_TIE = 0.05
# A perpendicular that lands within this share of its length from a corner says no more than the corner does.
_NEAR_CORNER = 0.25
_MOST_CANDIDATES = 200


@dataclass(frozen=True)
class DetailTie:
    # From the point, as north + i·east in the plane.
    offset: complex
    feature: int
    # Square to a line, not to a corner or an object.
    perpendicular: bool


@dataclass(frozen=True)
class Surroundings:
    """The detail's segments around one point, as offsets from it. A lone point is a segment of no length."""

    start: Complexes
    end: Complexes
    feature: Ints
    start_is_corner: Bools
    end_is_corner: Bools

    def nearest(self) -> Complexes:
        """Each segment's place nearest to the point."""
        along = self.end - self.start
        share = -(self.start * along.conjugate()).real / np.maximum(np.abs(along) ** 2, 1e-18)
        return self.start + np.clip(share, 0, 1) * along


def surroundings(points: Complexes, detail: Drawing, radius: float) -> Iterator[Surroundings]:
    """For each point, at least the detail within `radius` metres of it."""
    position, segments = detail.position, detail.segments()
    lone = np.flatnonzero(np.bincount(detail.run)[detail.run] == 1)
    start, end = np.r_[segments, lone], np.r_[segments + 1, lone]
    corner = _corners(detail)
    index = SegmentIndex(position[start], position[end], detail.run[start])
    for point in points.tolist():
        near = index.near(point, radius)
        tail, head = start[near], end[near]
        yield Surroundings(
            position[tail] - point, position[head] - point, detail.feature[tail], corner[tail], corner[head]
        )


def choose_ties(around: Surroundings, wanted: int, reach: float) -> list[DetailTie]:
    """Up to `wanted` ties within `reach` metres, nearest first. Those that differ in direction are preferred."""
    candidates = sorted(
        (tie for tie in _candidates(around, reach) if abs(tie.offset) >= _SHORTEST_TIE), key=lambda tie: abs(tie.offset)
    )
    chosen: list[DetailTie] = []
    for spread in (_LEAST_SPREAD, 0.0):
        for tie in candidates:
            if len(chosen) < wanted and all(_differs(tie, other, spread) for other in chosen):
                chosen.append(tie)
    return sorted(chosen, key=lambda tie: abs(tie.offset))


def nearest_points(points: Complexes, wanted: int) -> Ints:
    """For each point, a row with the indices of the `wanted` others nearest to it."""
    wanted = min(wanted, len(points) - 1)
    found = cKDTree(as_pairs(points)).query(as_pairs(points), list(range(1, wanted + 2)))[1]
    itself_last = np.argsort(found == np.arange(len(points))[:, None], axis=1, kind="stable")
    return np.take_along_axis(found, itself_last, axis=1)[:, :wanted]


def _differs(tie: DetailTie, other: DetailTie, spread: float) -> bool:
    apart = abs(tie.offset - other.offset) >= _SHORTEST_TIE
    return apart and abs(cmath.phase(tie.offset / other.offset)) >= spread


def _candidates(around: Surroundings, reach: float) -> Iterator[DetailTie]:
    corners = np.r_[around.start[around.start_is_corner], around.end[around.end_is_corner]]
    owners = np.r_[around.feature[around.start_is_corner], around.feature[around.end_is_corner]]
    for index in _closest(np.abs(corners), reach).tolist():
        yield DetailTie(complex(corners[index]), int(owners[index]), False)
    feet = around.nearest()
    order = _closest(np.abs(feet), reach)
    for index in order[group(around.feature[order])[1]].tolist():
        foot, feature = complex(feet[index]), int(around.feature[index])
        if not (np.abs(corners[owners == feature] - foot) <= _NEAR_CORNER * abs(foot)).any():
            yield DetailTie(foot, feature, True)


def _closest(distance: Floats, reach: float) -> Ints:
    order = np.argsort(distance, kind="stable")[:_MOST_CANDIDATES]
    return order[distance[order] <= reach]


def _corners(detail: Drawing) -> Bools:
    """The vertices that can be recognised on the ground: lone points, the ends of lines, and real bends."""
    position, corner = detail.position, np.zeros(len(detail.run), dtype=bool)
    if not len(corner):
        return corner
    kept = np.flatnonzero(np.r_[True, (np.diff(position) != 0) | (np.diff(detail.run) != 0)])
    position, run = position[kept], detail.run[kept]
    first, last = np.flatnonzero(np.diff(run, prepend=-1)), np.flatnonzero(np.diff(run, append=-1))
    behind, ahead = np.arange(len(kept)) - 1, np.arange(len(kept)) + 1
    ring = (position[first] == position[last]) & (last > first)
    behind[first], ahead[last] = np.where(ring, last - 1, first), np.where(ring, first + 1, last)
    bend = wrap(np.angle(position[ahead] - position) - np.angle(position - position[behind]))
    bend[np.r_[first[~ring], last[~ring]]] = math.pi
    corner[kept] = np.abs(bend) >= _LEAST_BEND
    return corner
