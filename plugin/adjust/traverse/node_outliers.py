"""Finds the line of a system that holds a blunder, so that its neighbours are not suspected with it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...survey.arrays import Bools, Floats, Ints
from ...survey.log import Log
from ..graph.node_means import NodeMeans
from ..lsq.iterated_snooping import largest_with_ties, snoop

# A line that is set aside keeps a trace of weight, so that no node is ever cut off.
_SET_ASIDE = 1e9
_MOST_SET_ASIDE = 100
_MOST_CANDIDATES = 40
_LARGE_SYSTEM = 30


@dataclass(frozen=True)
class Lines:
    """The arguments of NodeMeans, and what each line may miss by."""

    values: Any
    start: Ints
    end: Ints
    differences: Any
    variances: Floats
    limits: Floats
    angular: bool = False

    def solve(self, aside: Bools) -> NodeMeans:
        variances = np.where(aside, self.variances * _SET_ASIDE, self.variances)
        return NodeMeans(self.values, self.start, self.end, self.differences, variances, angular=self.angular)

    def take(self, chosen: Ints) -> tuple[Lines, Ints]:
        """These lines by themselves, and the numbers that their values have here."""
        own, ends = np.unique(np.append(self.start[chosen], self.end[chosen]), return_inverse=True)
        start, end = ends.reshape(2, -1)
        differences, variances, limits = (each[chosen] for each in (self.differences, self.variances, self.limits))
        return Lines(self.values[own], start, end, differences, variances, limits, self.angular), own

    def shares(self, means: NodeMeans) -> Floats:
        return np.nan_to_num(np.abs(means.misclosures) / np.maximum(self.limits, 1e-12))

    def beside(self, chosen: Bools) -> Bools:
        """The chosen lines, and those that share a node with one."""
        touched = np.zeros(len(self.values), dtype=bool)
        touched[self.start[chosen]] = touched[self.end[chosen]] = True
        touched &= np.isnan(self.values)
        return chosen | touched[self.start] | touched[self.end]


def solve_each_system(
    lines: Lines, system: Ints, log: Log, *, isolate: bool, already: Bools | None = None
) -> tuple[Any, Any, Bools]:
    """The node values, the misclosures and the lines that were kept out. `system` is each line's, in ascending order.

    All are solved at once. With `isolate`, each system in which a line fails is then searched by itself.
    """
    aside = np.zeros(len(system), dtype=bool) if already is None else already.copy()
    means = lines.solve(aside)
    values, misclosures = means.values, means.misclosures
    for failing in np.unique(system[(lines.shares(means) > 1) & ~aside]) if isolate else ():
        chosen = np.arange(*np.searchsorted(system, [failing, failing + 1]))
        own_lines, own = lines.take(chosen)
        found, aside[chosen] = solve_without_blunders(own_lines, log, isolate=True, already=aside[chosen])
        values[own], misclosures[chosen] = found.values, found.misclosures
    return values, misclosures, aside


def solve_without_blunders(
    lines: Lines, log: Log, *, isolate: bool, already: Bools | None = None
) -> tuple[NodeMeans, Bools]:
    """The node values, and the lines that were kept out of them. Without `isolate`, no more are looked for.

    A line is set aside only if that lets all its neighbours pass; otherwise the plain weighted means stand.
    """
    given = np.zeros(len(lines.start), dtype=bool) if already is None else already
    at_node = np.isnan(lines.values)[lines.start] | np.isnan(lines.values)[lines.end]
    undecided = ~at_node

    def select(means: NodeMeans, aside: Bools, attempt: int) -> Bools | None:
        shares = np.where(aside | undecided, 0, lines.shares(means))
        widespread = attempt >= 5 and len(shares) > _LARGE_SYSTEM and (shares > 1).mean() > 1 / 3
        if not (shares > 1).any() or widespread:
            return None
        log.progress()
        worst = np.arange(len(shares)) == shares.argmax()
        outlier = _outlier_near(lines, means, worst, aside)
        if not outlier.any():
            undecided[lines.beside(worst)] = True
        return outlier

    most_rounds = _MOST_SET_ASIDE if isolate else 0
    means, aside = snoop(lines.solve(given), given.copy(), select, lambda _, aside: lines.solve(aside), most_rounds)
    while True:
        failing = lines.shares(means) > 1
        unproven = aside & ~given & (lines.beside(failing & ~aside) | ~failing)
        if not unproven.any():
            return means, aside
        aside &= ~unproven
        means = lines.solve(aside)


def _outlier_near(lines: Lines, means: NodeMeans, worst: Bools, aside: Bools) -> Bools:
    """The line near the worst one with the largest standardised misclosure, unless another ties with it."""
    near = lines.beside(worst)
    candidates = np.concatenate([np.flatnonzero(ring & ~aside) for ring in (near, lines.beside(near) & ~near)])
    candidates = candidates[:_MOST_CANDIDATES]
    largest = candidates[largest_with_ties(means.standardised(candidates))]
    outlier = np.zeros(len(aside), dtype=bool)
    outlier[largest] = len(largest) == 1
    return outlier
