"""Finds the traverses among the legs, and the systems that they form at node points."""

from __future__ import annotations

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from itertools import count

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ...survey.arrays import Bools, Ints, components
from ...survey.log import Log
from ...survey.survey import Layout, Survey, is_known
from ..graph.biconnected import KNOWN, checked_lines, find_blocks
from ..graph.chains import chain_legs, way_origins
from .direction_sets import Circles
from .legs import Legs


@dataclass
class Route:
    points: list[int]
    legs: list[int]
    # It hangs on its first point, and nothing checks it.
    is_open: bool
    # The unknown ends that it shares with other routes of its system.
    nodes: set[int] = field(default_factory=set)
    name: str = ""

    def anchors(self) -> set[int]:
        """The ends that must have coordinates before it can be computed."""
        return {self.points[0]} if self.is_open else {self.points[0], self.points[-1]} - self.nodes


@dataclass(frozen=True)
class Routes:
    # Each is one route, or several that meet at nodes.
    systems: list[list[Route]]
    # The legs that lead to points that are sighted but never occupied.
    side_shots: Ints
    occupied: Bools


def find_routes(survey: Survey, legs: Legs, circles: Circles, log: Log) -> Routes:
    """Join the measured legs into traverses between known points and nodes, and set the side shots apart."""
    known = is_known(survey.points.role)
    occupied = np.full(len(known), survey.layout in (Layout.SHEET, Layout.LINES))
    occupied[survey.sightings.station] = True
    measured = ~np.isnan(legs.distance)
    side_shots = measured & _leads_to_side_shot(legs, measured, known, occupied)
    between_known = known[legs.low] & known[legs.high]
    chosen = measured & ~side_shots & ~between_known
    chosen &= ~_check_shots(legs, chosen, known & ~occupied)
    # A leg between two known points is only a check, unless it is all that its traverse, or the job, consists of.
    alone = ~np.isin(legs.traverse, legs.traverse[chosen]) & ((legs.traverse >= 0) | ~(chosen | side_shots).any())
    chosen |= measured & between_known & alone & occupied[legs.low] & occupied[legs.high]
    if not (chosen | side_shots).any():
        chosen = measured
    graph = _Graph(legs, np.flatnonzero(chosen), known, circles)
    while True:
        log.progress()
        routes = graph.routes()
        if junctions := graph.junctions_left_out(routes):
            graph.make_nodes(junctions)
            continue
        system, circular = graph.systems(routes)
        if not circular:
            break
        graph.make_nodes(circular)
    log.progress()
    _run_as_rows_do(routes, survey, legs)
    first_row = legs.first.tolist()
    order = sorted(range(len(routes)), key=lambda index: min(map(first_row.__getitem__, routes[index].legs)))
    _name([routes[index] for index in order], legs, survey.traverse_names, survey.points.ids)
    systems: dict[int, list[Route]] = defaultdict(list)
    for index in order:
        systems[system[index]].append(routes[index])
    return Routes(list(systems.values()), np.flatnonzero(side_shots), occupied)


def _leads_to_side_shot(legs: Legs, measured: Bools, known: Bools, occupied: Bools) -> Bools:
    """A point that is never occupied is a side shot, unless traverses need it to close or a named one ends on it."""
    loose = ~known & ~occupied
    to_loose = measured & (loose[legs.low] | loose[legs.high])
    shot, station = (
        np.where(loose[legs.low], a, b)[to_loose] for a, b in ((legs.low, legs.high), (legs.high, legs.low))
    )
    low, high = legs.low[measured & ~to_loose], legs.high[measured & ~to_loose]

    def tally(points: Ints, weights: Bools | None = None) -> Ints:
        return np.bincount(points, weights, len(known))

    needed = tally(shot) > 1
    if needed.any():
        checked = checked_lines(low, high, known)
        sound = known | (tally(low[checked]) + tally(high[checked]) > 0)
        needed &= (tally(shot, ~sound[station]) > 0) | (tally(shot, ~known[station]) == 0)
    named = legs.traverse[to_loose] >= 0
    dead_end = ~known & (tally(low) + tally(high) == 1) & (tally(station, named) == 1)
    needed[shot[named & dead_end[station]]] = True
    return to_loose & ~needed[legs.low] & ~needed[legs.high]


def _check_shots(legs: Legs, chosen: Bools, only_sighted: Bools) -> Bools:
    """Legs to control from a station that their named traverse passes through. They check it, and do not split it."""
    named = chosen & (legs.traverse >= 0)
    shot = named & (only_sighted[legs.low] | only_sighted[legs.high])
    span = int(legs.traverse.max(initial=0)) + 1
    low, high = (points * span + legs.traverse for points in (legs.low, legs.high))
    stations, own_legs = np.unique(np.concatenate([low[named & ~shot], high[named & ~shot]]), return_counts=True)
    return shot & np.isin(np.where(only_sighted[legs.low], high, low), stations[own_legs > 1])


class _Graph:
    """Which leg follows which at each point."""

    def __init__(self, legs: Legs, chosen: Ints, known: Bools, circles: Circles) -> None:
        self._low, self._high, self._name = legs.low.tolist(), legs.high.tolist(), legs.traverse.tolist()
        self._known, self._origin = known, way_origins(legs.low, legs.high)
        self._following: dict[tuple[int, int], int] = {}
        self._block: dict[int, int] = {}
        self._entry: dict[int, int] = {}
        # For a leg that nothing checks, the end that it hangs on.
        self._hangs_on: dict[int, int] = {}
        leg_of = chosen.tolist()
        for number, block in enumerate(find_blocks(legs.low[chosen], legs.high[chosen], known)):
            members = [leg_of[line] for line in block.lines]
            self._block.update(dict.fromkeys(members, number))
            self._entry[number] = block.entry
            if block.is_bridge:
                ends = self._low[members[0]], self._high[members[0]]
                self._hangs_on[members[0]] = block.entry if block.entry != KNOWN else max(ends, key=known.__getitem__)
            else:
                self._join_within(members, block.entry)
        self._join_hanging(legs, circles)

    def routes(self) -> list[Route]:
        first_ways = [
            self._way(leg, start)
            for leg in self._block
            for start in ([self._hangs_on[leg]] if leg in self._hangs_on else [self._low[leg], self._high[leg]])
            if (leg, start) not in self._following
        ]
        joints = [(self._way(a, point), self._way(b, point)) for (a, point), b in self._following.items() if a < b]
        chains = chain_legs(self._origin, np.array(joints, dtype=int).reshape(-1, 2), np.array(first_ways, dtype=int))
        leg, tail, head, bounds = (each.tolist() for each in (chains.leg, chains.tail, chains.head, chains.bounds))
        return [
            Route([tail[first], *head[first:last]], leg[first:last], leg[first] in self._hangs_on)
            for first, last in zip(bounds, bounds[1:])
        ]

    def junctions_left_out(self, routes: list[Route]) -> set[int]:
        """Those of a named ring that passes through them all, so that it has no end for a route to start from."""
        routed = {leg for route in routes for leg in route.legs}
        if len(routed) == len(self._block):
            return set()
        meeting = Counter(end for leg in self._block for end in (self._low[leg], self._high[leg]))
        ends = {end for leg in self._block.keys() - routed for end in (self._low[leg], self._high[leg])}
        return {end for end in ends if meeting[end] > 2}

    def systems(self, routes: list[Route]) -> tuple[list[int], set[int]]:
        """Each route's system, and the points at which systems wait for each other in a circle."""
        owner = {point: index for index, route in enumerate(routes) for point in route.points[1:-1]}
        owner.update((route.points[-1], index) for index, route in enumerate(routes) if route.is_open)
        shared = []
        for index, route in enumerate(routes):
            entry = self._entry[self._block[route.legs[0]]]
            ends = () if route.is_open else (route.points[0], route.points[-1])
            route.nodes = {end for end in ends if not (self._known[end] or end == entry or end in owner)}
            shared += [(index, node) for node in route.nodes]
        for index, node in shared:
            owner.setdefault(node, index)
        joined = np.array([(index, owner[node]) for index, node in shared], dtype=np.int64).reshape(-1, 2)
        system = components(len(routes), *joined.T) if routes else np.zeros(0, dtype=np.int64)
        waits = [
            (system[i], system[owner[p]], p) for i, route in enumerate(routes) for p in route.anchors() if p in owner
        ]
        if not waits:
            return system.tolist(), set()
        waiting, awaited, points = np.array(waits).T
        links = sparse.coo_matrix((np.ones(len(waits)), (waiting, awaited)), shape=(len(routes),) * 2)
        circle = connected_components(links, connection="strong")[1]
        through = {point for _, point in self._following}
        return system.tolist(), set(points[circle[waiting] == circle[awaited]].tolist()) & through

    def make_nodes(self, points: set[int]) -> None:
        self._following = {key: leg for key, leg in self._following.items() if key[1] not in points}

    def _way(self, leg: int, start: int) -> int:
        return 2 * leg + (start != self._low[leg])

    def _other(self, leg: int, point: int) -> int:
        return self._low[leg] + self._high[leg] - point

    def _same_traverse(self, a: int, b: int) -> bool:
        return self._name[a] == self._name[b] or min(self._name[a], self._name[b]) < 0

    def _join(self, a: int, b: int, point: int) -> None:
        self._following[a, point], self._following[b, point] = b, a

    def _join_within(self, members: list[int], entry: int) -> None:
        """A route passes a point where two legs meet, or where one named traverse goes through and others end."""
        meeting: dict[int, list[int]] = defaultdict(list)
        for leg in members:
            meeting[self._low[leg]].append(leg)
            meeting[self._high[leg]].append(leg)
        for point, around in meeting.items():
            if self._known[point] or point == entry:
                continue
            if len(around) > 2:
                names = Counter(self._name[leg] for leg in around if self._name[leg] >= 0)
                passing = [name for name, legs in names.items() if legs > 1]
                around = [leg for leg in around if [self._name[leg]] == passing]
            if len(around) == 2 and self._same_traverse(*around):
                self._join(around[0], around[1], point)

    def _join_hanging(self, legs: Legs, circles: Circles) -> None:
        """An open traverse goes on along the first leg that can be oriented from it; other branches rank lower."""
        arriving = {self._other(leg, start): leg for leg, start in self._hangs_on.items()}
        for leg in sorted(self._hangs_on, key=legs.first.__getitem__):
            point = self._hangs_on[leg]
            before = arriving.get(point)
            if before is None or (before, point) in self._following or not self._same_traverse(before, leg):
                continue
            if not np.isnan(legs.azimuth[leg]) or circles.joins(point, self._hangs_on[before], self._other(leg, point)):
                self._join(before, leg, point)


def _run_as_rows_do(routes: list[Route], survey: Survey, legs: Legs) -> None:
    """Turn each route the way most of its legs and angles were measured, or else its stations were occupied."""
    rows = survey.sightings
    turned = ~np.isnan(rows.angle)
    sense = legs.sense + np.bincount(legs.of_sighting[turned], np.sign(rows.target - rows.station)[turned], len(legs))
    first_row = np.full(len(survey.points), np.inf)
    np.minimum.at(first_row, rows.station, np.arange(len(rows)))
    sense_of, first_of = np.sign(sense).tolist(), first_row.tolist()
    for route in routes:
        points = route.points
        vote = sum(sense_of[leg] * (1 if a < b else -1) for leg, a, b in zip(route.legs, points, points[1:]))
        # Among legs that were measured both ways, the odd one that was not says little.
        if 2 * abs(vote) <= len(route.legs):
            distinct = points[1:-1] if points[0] == points[-1] else points
            stations = [first_of[point] for point in distinct if first_of[point] < np.inf]
            steps = [1 if a < b else -1 for a, b in zip(stations, stations[1:])]
            if steps and (not vote or 2 * abs(sum(steps)) > len(steps)):
                vote = sum(steps)
        if vote < 0 and not route.is_open:
            route.points.reverse()
            route.legs.reverse()


def _name(routes: list[Route], legs: Legs, names: tuple[str, ...], ids: list[str]) -> None:
    """By the `traverse` column, with a number where one name falls into several routes; else T1, T2, …

    A made-up name is never a point's id.
    """
    name_of = legs.traverse.tolist()
    given = [max(map(name_of.__getitem__, route.legs)) for route in routes]
    parts, seen, taken = Counter(given), Counter[int](), {*names, *ids}
    fresh = (name for name in (f"T{number}" for number in count(1)) if name not in taken)
    for route, index in zip(routes, given):
        seen[index] += 1
        route.name = next(fresh) if index < 0 else names[index] + (f"/{seen[index]}" if parts[index] > 1 else "")
