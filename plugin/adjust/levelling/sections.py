"""A levelling network reduced as by hand: repeated runs become their mean, and lines in series one section."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...survey.arrays import Bools, Floats, Ints, group, group_mean
from ..graph.chains import find_chains, way_origins
from ..graph.spurs import find_spurs
from ..lsq.observations import Observations


@dataclass(frozen=True)
class Route:
    """Lines in series, with the sums of their height differences, lengths and variances."""

    points: list[int]
    dh: float
    length: float
    variance: float
    # How many more of its lines were written this way round than the other.
    forward: int

    def reversed(self) -> Route:
        return Route(self.points[::-1], -self.dh, self.length, self.variance, -self.forward)

    @classmethod
    def joined(cls, routes: list[Route]) -> Route:
        points = routes[0].points[:1] + [point for route in routes for point in route.points[1:]]
        dh, length, variance, forward = map(sum, zip(*((r.dh, r.length, r.variance, r.forward) for r in routes)))
        return cls(points, dh, length, variance, forward)


@dataclass(frozen=True)
class Lines:
    """Each two points that were levelled between, the way their first run went."""

    start: Ints
    end: Ints
    dh: Floats
    length: Floats
    variance: Floats
    # For each run: its line's first.
    first_run: Ints

    @classmethod
    def of(cls, runs: Observations, length: Floats) -> Lines:
        line, first = group(np.minimum(runs.station, runs.target), np.maximum(runs.station, runs.target))
        forward, weights = np.where(runs.station == runs.station[first][line], 1, -1), runs.sd**-2.0
        return cls(
            runs.station[first],
            runs.target[first],
            group_mean(line, runs.value * forward, len(first), weights),
            group_mean(line, length, len(first)),
            1 / np.bincount(line, weights, len(first)),
            first[line],
        )


def sections_of(lines: Lines, is_benchmark: Bools) -> list[Route]:
    """From junction or benchmark to junction or benchmark, and rings that meet neither. Spurs are left out."""
    spurs = find_spurs(list(zip(lines.start.tolist(), lines.end.tolist())), is_benchmark.tolist())
    kept = np.delete(np.arange(len(lines.start)), list(spurs.values()))
    start, end = lines.start[kept], lines.end[kept]
    origin = way_origins(start, end)
    passes = (np.bincount(origin, minlength=len(is_benchmark)) == 2) & ~is_benchmark
    # In the order of the points that they leave, and the rings last.
    chains = find_chains(start, end, is_benchmark, first_ways=np.lexsort((origin, passes[origin])))
    line = kept[chains.leg]
    summed = lines.dh[line] * chains.sign, lines.length[line], lines.variance[line], chains.sign
    sums = zip(*(chains.sums(values).tolist() for values in summed))
    return [Route(chains.points(chain), *own) for chain, own in enumerate(sums)]
