"""The points, legs and traverses of sketched routes."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import dijkstra

from ...survey.arrays import Bools, Complexes, Floats, Ints, components, group
from ...survey.drawing import Drawing, as_pairs
from ...survey.log import Log
from ...survey.reading.layouts import snapped_ids
from ...survey.survey import Points
from ..graph.biconnected import checked_lines
from ..graph.chains import Chains, find_chains
from ..refusal import NoResult


@dataclass(frozen=True)
class NoNewPoint:
    """Every leg of the drawing runs between control points."""

    source: str


@dataclass(frozen=True)
class PlannedRoutes:
    # With a position for every point.
    points: Points
    is_control: Bools
    # The vertices of the drawing that a leg leads on from, and for each leg the feature that first drew it.
    segments: Ints
    feature: Ints
    start: Ints
    end: Ints
    # For each leg: whether it lies on a way between control, or on a loop.
    checked: Bools
    chains: Chains

    @property
    def position(self) -> Complexes:
        return self.points.north + 1j * self.points.east

    @property
    def offset(self) -> Complexes:
        return self.position[self.end] - self.position[self.start]

    @property
    def is_orientation(self) -> Bools:
        """For each leg. One between two control points is only sighted."""
        return self.is_control[self.start] & self.is_control[self.end]

    @property
    def sights(self) -> Ints:
        """How many other points each point sees."""
        return np.bincount(np.r_[self.start, self.end], minlength=len(self.points))

    def control_in_piece(self) -> Ints:
        """For each point: how many control points its routes reach. It takes two to place and orient them."""
        piece = components(len(self.points), self.start, self.end)
        return np.bincount(piece, self.is_control)[piece].astype(np.int64)

    def open_depth(self) -> Floats:
        """For each chain: 0 if something checks it, else how many legs its far end hangs from what is checked."""
        chains, count, hanging = self.chains, len(self.points), ~self.checked
        held = self.is_control.copy()
        held[self.start[self.checked]] = held[self.end[self.checked]] = True
        legs = np.diff(chains.bounds).astype(float)
        if not held.any():
            return legs
        graph = sparse.csr_matrix((np.ones(hanging.sum()), (self.start[hanging], self.end[hanging])), (count, count))
        depth = dijkstra(graph, directed=False, indices=np.flatnonzero(held), min_only=True)
        furthest = np.maximum(np.maximum(depth[chains.start], depth[chains.end]), legs)
        return np.where(self.checked[chains.leg[chains.bounds[:-1]]], 0.0, furthest)


def find_planned_routes(drawing: Drawing, control: Points, snap: float, log: Log) -> PlannedRoutes:
    """The drawing as points, legs and chains: every vertex is a station, and every segment a sight both ways."""
    index: dict[str, int] = {}
    names = snapped_ids(as_pairs(drawing.position), control, snap)
    point = np.array([index.setdefault(name, len(index)) for name in names], dtype=np.int64)
    log.progress(25)
    points, first = control.for_ids(list(index)), group(point)[1]
    is_control = ~np.isnan(points.east)
    east, north = np.where(is_control, [points.east, points.north], [drawing.east[first], drawing.north[first]])
    points = replace(points, east=east, north=north)
    segments = drawing.segments()
    segments = segments[point[segments] != point[segments + 1]]
    start, end = point[segments], point[segments + 1]
    if is_control[start].all() and is_control[end].all():
        raise NoResult(NoNewPoint(drawing.source))
    once = np.sort(group(np.minimum(start, end), np.maximum(start, end))[1])
    start, end = start[once], end[once]
    checked, chains = _find_traverses(start, end, is_control, log)
    return PlannedRoutes(points, is_control, segments, drawing.feature[segments[once]], start, end, checked, chains)


def _find_traverses(start: Ints, end: Ints, is_control: Bools, log: Log) -> tuple[Bools, Chains]:
    """Which legs are checked, and the chains. An open spur makes no node, so it does not cut the chain it leaves."""
    count, between_junctions = len(is_control), find_chains(start, end, is_control, log)
    checked = np.zeros(len(start), dtype=bool)
    of_chain = checked_lines(between_junctions.start, between_junctions.end, is_control)
    checked[between_junctions.leg] = of_chain[between_junctions.of_step]
    # The spurs are strung over a second copy of the points.
    copy, held = np.where(checked, 0, count), np.bincount(np.r_[start[checked], end[checked]], minlength=count) > 0
    chains = find_chains(start + copy, end + copy, np.r_[is_control, is_control | held], log)
    return checked, replace(chains, tail=chains.tail % count, head=chains.head % count)
