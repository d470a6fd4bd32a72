"""An independent set of short loops, in time that grows about as the number of lines does."""

from __future__ import annotations

from collections import defaultdict

from ...survey.arrays import Ints
from ...survey.log import Log

# The most lines that are looked at for one loop. Without a bound, a base of 10,000 vectors is searched for each.
_MOST_STEPS = 300
# For each point, the first line to each of its neighbours.
_Neighbours = dict[int, dict[int, int]]


def short_loops(start: Ints, end: Ints, log: Log) -> list[tuple[list[int], list[int]]]:
    """One for each spare line: its points, of which the last is the first again, and the lines between them.

    A repeated line is closed against its first run. The others are added from one point outwards, and each is closed
    over the fewest of those before it.
    """
    whole: _Neighbours = defaultdict(dict)
    loops, starts = [], start.tolist()
    for line, (one, other) in enumerate(zip(starts, end.tolist())):
        first = whole[one].setdefault(other, line)
        whole[other][one] = first
        if first != line:
            loops.append(([starts[first], one + other - starts[first], starts[first]], [first, line]))
    parent, depth = _spanning_forest(whole)
    grown: dict[int, list[int]] = {}
    for point in log.each(parent):
        grown[point] = []
        earlier = [each for each in whole[point] if each in grown and each not in (point, parent[point])]
        for other in [parent[point], *earlier] if parent[point] != point else ():
            if other != parent[point]:
                route = [*(_fewest_lines(grown, point, other) or _through_forest(parent, depth, point, other)), point]
                loops.append((route, [whole[one][following] for one, following in zip(route, route[1:])]))
            grown[point].append(other)
            grown[other].append(point)
    return loops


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
