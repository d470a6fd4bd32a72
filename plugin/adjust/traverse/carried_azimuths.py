"""The angular check of traverses that follow each other through control with no orientation of its own.

Each is adjusted by itself, with no angular step. The angles at the points between them still carry an azimuth
from one orientation to the next, or round a polygon, and that sum is held to the angular tolerance.
"""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from ...survey.angles import wrap
from .ranks import Plane
from .traverse import Closure, Traverse

# A traverse, with 0 for its start or −1 for its end.
_End = tuple[Traverse, int]


@dataclass(frozen=True)
class Chain:
    traverses: list[Traverse]
    # The known points between them.
    joints: list[int]
    closure: Closure
    angles: int
    each_closes: bool


def find_chains(plane: Plane) -> list[Chain]:
    """Each run of traverses that carries an azimuth to a check, with its angular misclosure in radians."""
    partner = _joints(plane)
    chains = []
    seen: set[_End] = set()
    # From an oriented traverse first, so that whatever is left is a polygon or has no check.
    for first in sorted(partner, key=lambda end: not _is_oriented(end)):
        if first in seen:
            continue
        ends, leaving = [], first
        while leaving in partner and leaving not in seen:
            arriving = partner[leaving]
            seen.update((leaving, arriving))
            ends.append((leaving, arriving))
            leaving = arriving[0], -1 - arriving[1]
            if _is_oriented(arriving):
                break
        if (_is_oriented(first) and _is_oriented(ends[-1][1])) or (leaving == first and not _is_oriented(first)):
            chains.append(_chain(ends, plane))
    return chains


def _joints(plane: Plane) -> dict[_End, _End]:
    """Each end that an angle joins to the end of just one other traverse, where neither is oriented there."""
    meeting: dict[int, list[_End]] = defaultdict(list)
    for traverse in plane.traverses:
        if traverse.linear and not (traverse.angular or traverse.is_loop or traverse.route.nodes):
            has_every_angle = not np.isnan(traverse.angles[1:-1]).any() and np.isnan(traverse.given[1:-1]).any()
            for end in (0, -1):
                if has_every_angle and traverse.ties[end] is None:
                    meeting[traverse.points[end]].append((traverse, end))
    partner = {}
    for point, ends in meeting.items():
        if len(ends) == 2 and plane.circles.joins(point, *map(_neighbour, ends)):
            partner[ends[0]], partner[ends[1]] = ends[1], ends[0]
    return partner


def _chain(ends: list[tuple[_End, _End]], plane: Plane) -> Chain:
    """However a traverse with no orientation was turned, that cancels between the joints at its two ends."""
    joints = [traverse.points[end] for (traverse, end), _ in ends]
    misclosure = sum(
        _azimuth(fore) - _azimuth(back) - plane.circles.angle(point, _neighbour(back), _neighbour(fore))
        for point, (back, fore) in zip(joints, ends)
    )
    traverses = list(dict.fromkeys(traverse for pair in ends for traverse, _ in pair))
    angles = len(joints) + sum(int((~np.isnan(traverse.angles)).sum()) for traverse in traverses)
    closure = Closure(wrap(misclosure), plane.method.tolerances.angle(angles))
    return Chain(traverses, joints, closure, angles, all(traverse.closes for traverse in traverses))


def _is_oriented(end: _End) -> bool:
    return not end[0].frame[end[1]]


def _neighbour(end: _End) -> int:
    return end[0].points[-2 if end[1] else 1]


def _azimuth(end: _End) -> float:
    """From that end along its leg."""
    return float(end[0].azimuth[end[1]]) + (np.pi if end[1] else 0)
