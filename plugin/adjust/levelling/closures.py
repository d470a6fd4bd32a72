"""One closure for each spare line: between benchmarks, or round a loop, whichever is shorter."""

from __future__ import annotations

import heapq
import math
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ...survey.arrays import Floats
from ...survey.log import Log
from ...survey.survey import Points, Role
from ..lsq.observations import Observations
from ..tolerances import HeightLimit
from .sections import Lines, Route, sections_of

# The sections that leave each point, with their numbers.
_Graph = dict[int, list[tuple[int, Route]]]
# For each point reached: its distance, and the section that led to it.
_Reached = dict[int, tuple[float, int, "Route | None"]]
# A misclosure that meets its limit exactly is within it, whatever the rounding.
_ROUNDING = 1e-9
# Sections that the searches for short loops may look at: to begin with, and more for each loop. Streets need some 40,
# but where all points see each other, each search would look at every section.
_STEPS_AT_FIRST, _STEPS_FOR_EACH = 500_000, 60


@dataclass(frozen=True)
class Closures:
    sections: list[Route]
    # A loop ends on its first point.
    routes: list[list[int]]
    length: Floats
    # Should be minus is.
    misclosure: Floats
    allowed: Floats

    @property
    def share(self) -> Floats:
        """Each misclosure over its limit."""
        return np.maximum(np.abs(self.misclosure) - _ROUNDING, 0) / np.maximum(self.allowed, _ROUNDING)


def find_closures(runs: Observations, length: Floats, points: Points, limit: HeightLimit, log: Log) -> Closures:
    """An independent set of lines between benchmarks and loops, with their misclosures and limits in metres."""
    is_benchmark = np.isin(points.role_h, (Role.FIXED, Role.WEIGHTED))
    lines = Lines.of(runs, length)
    sections = sections_of(lines, is_benchmark)
    log.progress()
    found = [
        route if route.forward >= 0 else route.reversed()
        for route in _independent_routes(sections, np.flatnonzero(is_benchmark).tolist(), log)
    ]
    known = np.nan_to_num(points.height).tolist()
    misclosure = [known[route.points[-1]] - known[route.points[0]] - route.dh for route in found]
    # A line levelled again is a loop too: out by its first run, and back by this one.
    again = np.flatnonzero(lines.first_run != np.arange(len(runs)))
    first = lines.first_run[again]
    back = np.where(runs.station[again] == runs.station[first], -1, 1) * runs.value[again]
    routes = [route.points for route in found]
    routes += np.column_stack([runs.station[first], runs.target[first], runs.station[first]]).tolist()
    lengths = np.append([route.length for route in found], length[first] + length[again])
    return Closures(sections, routes, lengths, np.append(misclosure, -(runs.value[first] + back)), limit(lengths))


def _independent_routes(sections: list[Route], benchmarks: list[int], log: Log) -> list[Route]:
    """Each section off the shortest routes from the benchmarks is closed over those and the ones closed before it.

    Where the search for that loop takes too long, it is closed over the routes from the benchmarks alone.
    """
    whole: _Graph = defaultdict(list)
    for number, section in enumerate(sections):
        _add(whole, number, section)
    tree = _shortest_paths(whole, benchmarks)[0]
    for point in list(whole):
        if point not in tree:
            tree.update(_shortest_paths(whole, [point])[0])
    in_tree = {number for _, number, section in tree.values() if section}
    grown: _Graph = defaultdict(list)
    for number in sorted(in_tree):
        _add(grown, number, sections[number])
    spare = [
        (tree[section.points[0]][0] + tree[section.points[-1]][0], number)
        for number, section in enumerate(sections)
        if number not in in_tree
    ]
    routes, steps_left = [], _STEPS_AT_FIRST
    for through_tree, number in sorted(spare, key=lambda each: each[0] + sections[each[1]].length):
        log.progress()
        section = sections[number]
        start, end = section.points[0], section.points[-1]
        around, steps = _shortest_paths(grown, [end], start, through_tree * (1 + _ROUNDING), steps_left)
        steps_left += _STEPS_FOR_EACH - steps
        if start in around:
            routes.append(Route.joined([section, *_path(around, start)]))
        else:
            routes.append(_through_tree(tree, section))
        _add(grown, number, section)
    return routes


def _through_tree(tree: _Reached, section: Route) -> Route:
    """From benchmark to benchmark, or round a loop from where the routes to the section's two ends part."""
    out, back = (_path(tree, section.points[end]) for end in (0, -1))
    shared = sum(one is other for one, other in zip(out, back))
    return Route.joined([*out[shared:], section, *(each.reversed() for each in reversed(back[shared:]))])


def _add(graph: _Graph, number: int, section: Route) -> None:
    graph[section.points[0]].append((number, section))
    graph[section.points[-1]].append((number, section.reversed()))


def _shortest_paths(
    graph: _Graph,
    sources: Iterable[int],
    goal: int | None = None,
    farthest: float = math.inf,
    most_steps: float = math.inf,
) -> tuple[_Reached, int]:
    """Dijkstra's search, stopped at the goal, and the number of sections that it looked at.

    scipy's would cost the whole network's size for each small loop.
    """
    reached: _Reached = {}
    steps = 0
    waiting: list[tuple[float, int, int, Route | None]] = [(0.0, -1, source, None) for source in sorted(sources)]
    while waiting:
        distance, number, point, section = heapq.heappop(waiting)
        if point not in reached:
            reached[point] = distance, number, section
            leaving = graph.get(point, ())
            if point == goal or steps + len(leaving) > most_steps:
                break
            steps += len(leaving)
            for onward, route in leaving:
                if route.points[-1] not in reached and distance + route.length <= farthest:
                    heapq.heappush(waiting, (distance + route.length, onward, route.points[-1], route))
    return reached, steps


def _path(reached: _Reached, point: int) -> list[Route]:
    """The sections from a source to the point."""
    path = []
    while section := reached[point][2]:
        path.append(section)
        point = section.points[0]
    return path[::-1]
