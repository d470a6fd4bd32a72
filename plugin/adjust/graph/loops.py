"""An independent set of short loops, in time that grows about as the number of lines does."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from ...survey.arrays import Ints, line_keys
from ...survey.log import Log

# The most lines that are looked at for one loop. Without a bound, a base of 10,000 vectors is searched for each.
_MOST_STEPS = 300
# Each point's neighbours, in the order of the lines to them.
_Neighbours = dict[int, dict[int, None]]


@dataclass(frozen=True)
class Loops:
    """Loop i has the run from starts[i] up to starts[i + 1] of the lines, and of the points that it leaves by them."""

    lines: Ints
    points: Ints
    starts: Ints

    def __len__(self) -> int:
        return len(self.starts) - 1


def short_loops(start: Ints, end: Ints, log: Log) -> Loops:
    """One for each spare line.

    A repeated line is closed against its first run. The others are added from one point outwards, and each is closed
    over the fewest of those before it.
    """
    count = int(max(start.max(initial=0), end.max(initial=0))) + 1
    keys, first_runs, run_of = np.unique(line_keys(start, end, count), return_index=True, return_inverse=True)
    is_repeat = first_runs[run_of] != np.arange(len(start))
    whole: _Neighbours = defaultdict(dict)
    for one, other in zip(start[~is_repeat].tolist(), end[~is_repeat].tolist()):
        whole[one][other] = whole[other][one] = None
    points, lengths = (np.array(each, dtype=np.int64) for each in _routes(whole, log))
    ends, following = np.cumsum(lengths), np.roll(points, -1)
    following[ends - 1] = points[ends - lengths]
    repeated = first_runs[run_of[is_repeat]]
    return Loops(
        np.append(
            np.column_stack([repeated, np.flatnonzero(is_repeat)]),
            first_runs[keys.searchsorted(line_keys(points, following, count))],
        ),
        np.append(np.column_stack([start[repeated], end[repeated]]), points),
        np.append(np.arange(len(repeated) + 1) * 2, 2 * len(repeated) + ends),
    )


def _routes(whole: _Neighbours, log: Log) -> tuple[list[int], list[int]]:
    """The points of one loop after another, and how many each has."""
    parent, depth = _spanning_forest(whole)
    grown: dict[int, list[int]] = {}
    points: list[int] = []
    lengths = []
    for point, before in log.each(parent.items()):
        earlier = [each for each in whole[point] if each in grown and each != before]
        grown[point] = own = [before] if before != point else []
        if own:
            grown[before].append(point)
        for other in earlier:
            # Most loops are triangles, which need no search.
            for between in own[:_MOST_STEPS]:
                if between in whole[other]:
                    route = [point, between, other]
                    break
            else:
                route = _fewest_lines(grown, point, other) or _through_forest(parent, depth, point, other)
            points += route
            lengths.append(len(route))
            own.append(other)
            grown[other].append(point)
    return points, lengths


def _spanning_forest(whole: _Neighbours) -> tuple[dict[int, int], dict[int, int]]:
    """Each point's parent, in the order of a breadth-first search, and its depth. A root is its own parent."""
    parent: dict[int, int] = {}
    depth: dict[int, int] = {}
    for root in sorted(whole, key=lambda point: -len(whole[point])):
        if root not in parent:
            parent[root], depth[root], reached = root, 0, [root]
            for point in reached:
                for other in whole[point]:
                    if other not in parent:
                        parent[other], depth[other] = point, depth[point] + 1
                        reached.append(other)
    return parent, depth


def _fewest_lines(graph: dict[int, list[int]], start: int, end: int) -> list[int]:
    """The points of a route, by a search from both its ends. Empty if that takes too many steps."""
    came_from, fronts, steps = ({start: start}, {end: end}), [[start], [end]], 0
    costs = [len(graph[start]), len(graph[end])]
    while True:
        side = int(costs[1] < costs[0])
        steps += costs[side]
        if steps > _MOST_STEPS or not costs[side]:
            return []
        own, theirs, front = came_from[side], came_from[1 - side], []
        for point in fronts[side]:
            for other in graph[point]:
                if other not in own:
                    own[other] = point
                    if other in theirs:
                        return _back(came_from[0], other)[::-1] + _back(came_from[1], other)[1:]
                    front.append(other)
        fronts[side], costs[side] = front, sum(len(graph[point]) for point in front)


def _back(came_from: dict[int, int], point: int) -> list[int]:
    route = [point]
    while came_from[route[-1]] != route[-1]:
        route.append(came_from[route[-1]])
    return route


def _through_forest(parent: dict[int, int], depth: dict[int, int], start: int, end: int) -> list[int]:
    out, back = [start], [end]
    while out[-1] != back[-1]:
        deeper = out if depth[out[-1]] >= depth[back[-1]] else back
        deeper.append(parent[deeper[-1]])
    return out + back[-2::-1]
