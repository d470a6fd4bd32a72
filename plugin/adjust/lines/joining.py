"""Decides which vertices of a drawing are one point, and which of those are control.

Vertices that coincide are one *spot*. A spot that only one leg reaches is a *loose end*. Only loose ends are
snapped to other spots, and never to the stretch of line that they lie on, so that a segment shorter than the
snapping distance keeps its length.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count

import numpy as np
from scipy.sparse import coo_matrix
from scipy.spatial import cKDTree

from ...survey.arrays import NO_POINT, Bools, Complexes, Floats, Ints, components, group, in_order_of_appearance
from ...survey.drawing import Drawing, as_pairs
from ...survey.log import Log
from ...survey.survey import Points

# Metres. Files round their coordinates, so vertices this close were drawn as one.
COINCIDENT = 1e-4
_MOST_CANDIDATES = 12
_MOST_OWN_SPOTS = 500


@dataclass(frozen=True)
class Joined:
    # For each vertex. Spots and points are numbered in the order they were drawn.
    spot: Ints
    point: Ints
    # For each point: its index in the control, or NO_POINT.
    control: Ints


def join(drawing: Drawing, control: Points, snap: float, log: Log) -> Joined:
    """Number the points of a drawing, snapping to control and snapping loose ends within `snap` metres."""
    spot, first = _spots(drawing.position)
    position, segments = drawing.position[first], drawing.segments()
    start, end = spot[segments], spot[segments + 1]
    start, end = start[start != end], end[start != end]
    neighbours = coo_matrix((np.ones(2 * len(start)), (np.r_[start, end], np.r_[end, start])), (len(first),) * 2)
    neighbours = neighbours.tocsr()
    loose = np.diff(neighbours.indptr) == 1
    reach = snap + COINCIDENT
    log.progress(25)
    tied = _ties_to_control(position, start, end, loose, control, reach)
    clusters = _Clusters(position, neighbours, tied, reach)
    ends = np.flatnonzero(loose)
    for number, (one, other) in enumerate(_nearest_first(position, ends, ends, reach, log)):
        clusters.merge(one, other)
        if not number % 2_000:
            log.progress()
    is_joint = np.bincount(spot, drawing.is_end()) > 0
    for targets in (~loose & is_joint, ~loose & ~is_joint):
        for number, (one, other) in enumerate(_nearest_first(position, ends, np.flatnonzero(targets), reach, log)):
            clusters.attach(one, other)
            if not number % 2_000:
                log.progress()
    return _numbered(spot, clusters.roots(), tied)


def point_ids(control_of_point: Ints, control: Points, prefix: str = "P") -> list[str]:
    """The control's ids, and for the other points numbers that the control does not use."""
    taken = set(control.ids)
    fresh = (name for name in (f"{prefix}{number}" for number in count(1)) if name not in taken)
    return [next(fresh) if index == NO_POINT else control.ids[index] for index in control_of_point.tolist()]


def _spots(position: Complexes) -> tuple[Ints, Ints]:
    same, first = group(np.round(position.real / COINCIDENT * 4), np.round(position.imag / COINCIDENT * 4))
    pairs = _tree(position[first]).query_pairs(COINCIDENT, output_type="ndarray")
    return in_order_of_appearance(components(len(first), pairs[:, 0], pairs[:, 1])[same])


def _tree(position: Complexes) -> cKDTree:
    # Every search here is among points, where shapely 1.8's STRtree is some seventy times slower.
    return cKDTree(as_pairs(position), balanced_tree=False, compact_nodes=False)


def _ties_to_control(position: Complexes, start: Ints, end: Ints, loose: Bools, control: Points, reach: float) -> Ints:
    """Each spot's control point. Of a stretch of line that passes one within reach, a single spot is tied."""
    tied = np.full(len(position), NO_POINT)
    placed = np.flatnonzero(np.isfinite(control.east + control.north))
    if not len(placed):
        return tied
    known = (control.north + 1j * control.east)[placed]
    gap, nearest = _tree(known).query(as_pairs(position), distance_upper_bound=reach)
    inside = np.isfinite(gap[start]) & (nearest[start] == nearest[end])
    stretch = components(len(position), start[inside], end[inside])
    near = np.flatnonzero(np.isfinite(gap))
    near = near[np.lexsort((gap[near], ~loose[near], gap[near] > COINCIDENT))]
    chosen = near[group(stretch[near])[1]]
    tied[chosen] = placed[nearest[chosen]]
    return tied


def _nearest_first(position: Complexes, ends: Ints, targets: Ints, reach: float, log: Log) -> Iterator[list[int]]:
    """Pairs of a loose end and a target within reach of it."""
    log.progress()
    if not len(ends) or not len(targets):
        return iter(())
    gap: Floats
    gap, found = _tree(position[targets]).query(as_pairs(position[ends]), _MOST_CANDIDATES, distance_upper_bound=reach)
    which, rank = np.nonzero(np.isfinite(gap))
    pairs = np.column_stack([ends[which], targets[found[which, rank]]])[np.argsort(gap[which, rank], kind="stable")]
    return iter(pairs[pairs[:, 0] != pairs[:, 1]].tolist())


class _Clusters:
    """Spots that have been snapped together."""

    def __init__(self, position: Complexes, neighbours: coo_matrix, tied: Ints, reach: float) -> None:
        self._position, self._neighbours, self._reach = position, neighbours, reach
        self._root: dict[int, int] = {}
        self._members: dict[int, list[int]] = {}
        self._stretches: dict[int, set[int]] = {}
        # The clusters that hold control or a point along a line. They seek nothing further.
        self._settled = set(np.flatnonzero(tied != NO_POINT).tolist())

    def merge(self, one: int, other: int) -> None:
        one, other = self._root.get(one, one), self._root.get(other, other)
        if one != other and not (one in self._settled and other in self._settled):
            self._unite(*((other, one) if one in self._settled else (one, other)))

    def attach(self, end: int, target: int) -> None:
        end, target = self._root.get(end, end), self._root.get(target, target)
        if end not in self._settled and self._unite(end, target):
            self._settled.add(target)

    def roots(self) -> Ints:
        roots = np.arange(len(self._position))
        roots[list(self._root)] = list(self._root.values())
        return roots

    def _unite(self, joining: int, staying: int) -> bool:
        newcomers, members = self._members.get(joining, [joining]), self._members.get(staying, [staying])
        if any(not self._stretch(spot).isdisjoint(members) for spot in newcomers):
            return False
        self._root.update(dict.fromkeys(newcomers, staying))
        self._members[staying] = members + newcomers
        self._members.pop(joining, None)
        return True

    def _stretch(self, end: int) -> set[int]:
        """The spots that the line leads to from a loose end without leaving its reach."""
        if end not in self._stretches:
            bounds, adjacent = self._neighbours.indptr, self._neighbours.indices
            found, waiting = {end}, [end]
            while waiting and len(found) < _MOST_OWN_SPOTS:
                spot = waiting.pop()
                for beside in adjacent[bounds[spot] : bounds[spot + 1]].tolist():
                    if beside not in found and abs(self._position[beside] - self._position[end]) <= self._reach:
                        found.add(beside)
                        waiting.append(beside)
            self._stretches[end] = found
        return self._stretches[end]


def _numbered(spot: Ints, roots: Ints, tied: Ints) -> Joined:
    control = tied[roots]
    point_of_spot, first = in_order_of_appearance(np.where(control == NO_POINT, roots, len(roots) + control))
    return Joined(spot, point_of_spot[spot], control[first])
