"""Heights along the traverses: each line between known heights or nodes shares out its own misclosure."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...survey.arrays import Bools, Floats, Ints, blank, components, first_given, running_sums
from ...survey.log import Log
from ..graph.biconnected import checked_lines
from ..graph.node_means import weighted_means
from ..height_rules import HEIGHT_SHARES, expected_height_error
from .legs import Legs
from .node_outliers import Lines, solve_without_blunders
from .routes import Route
from .traverse import Closure, TraverseMethod, summed

# Metres. A tie with no distance was levelled, and so takes next to nothing of a traverse's misclosure.
_LEVELLED_TIE = 0.001


@dataclass(frozen=True)
class Heights:
    # For each point, in metres; NaN where it has none.
    values: Floats
    # What each leg's two ways may differ by. NaN where zenith angles only served to level its distance.
    two_way_limits: Floats


class HeightPass:
    """The state of one pass through the traverses' heights. A step is a leg as its traverse runs over it."""

    def __init__(
        self, known: Floats, ranks: list[list[Route]], legs: Legs, scale: Floats, method: TraverseMethod
    ) -> None:
        self.values = known.copy()
        self.expected_error = expected_height_error(legs.distance, legs.dh, legs.slope, method.height_errors)
        # Legs that alone bring a benchmark's height to a traverse, and so cannot also check it.
        self.sole_ties = np.zeros(len(legs), dtype=bool)
        self._legs, self._method = legs, method
        routes = [route for rank in ranks for route in rank]
        # The first step of each traverse and of each rank, and then the number of steps.
        self._bounds = np.cumsum([0, *(len(route.legs) for route in routes)])
        self._rank_bounds = self._bounds[np.cumsum([0, *map(len, ranks)])]
        # For each step.
        self._traverse = np.repeat(np.arange(len(routes)), np.diff(self._bounds))
        self.leg = np.array([leg for route in routes for leg in route.legs], dtype=np.int64)
        self._tail = np.array([point for route in routes for point in route.points[:-1]], dtype=np.int64)
        self._head = (legs.low + legs.high)[self.leg] - self._tail
        self._distance = (legs.distance * scale)[self.leg]
        self._dh, self._v_dh = legs.dh[self.leg] * np.sign(self._head - self._tail), blank(len(self.leg))
        # For each traverse.
        self._sections: list[list[Closure]] = [[] for _ in routes]
        self._set_aside, self._rule_undefined, self._unchecked = np.zeros((3, len(routes)), dtype=bool)

    def frozen(self) -> Heights:
        legs = self._legs
        unheighted = legs.lacks_tripod_heights & np.isnan(self.values[legs.low] + self.values[legs.high])
        return Heights(self.values, np.where(unheighted, np.nan, 2 * self.expected_error))

    def fields(self) -> dict[str, list[Any]]:
        """The fields of `Traverse` that belong to the heights, each for every traverse."""
        bounds = list(zip(self._bounds.tolist(), self._bounds[1:].tolist()))
        checked = np.bincount(self._traverse, self._distance * ~np.isnan(self._v_dh), len(bounds))
        return {
            "dh": [self._dh[first:last] for first, last in bounds],
            "v_dh": [self._v_dh[first:last] for first, last in bounds],
            "height_sections": self._sections,
            "height": list(map(summed, self._sections, self._method.tolerances.height(checked).tolist())),
            "height_set_aside": self._set_aside.tolist(),
            "height_rule_undefined": self._rule_undefined.tolist(),
            "heights_unchecked": self._unchecked.tolist(),
        }

    def compute(self, log: Log, *, isolate: bool) -> None:
        """Carry heights along the traverses rank by rank, and share out each misclosure."""
        self._bring_in_benchmarks()
        measured = np.flatnonzero(~np.isnan(self._dh))
        ranks = np.split(measured, np.searchsorted(measured, self._rank_bounds[1:-1]))
        left = np.concatenate([self._solve(steps, False, log, isolate) for steps in ranks])
        # What reached no known height in its own rank may reach one through a later traverse.
        visited = np.append(self._head[left], self._tail[left[self._begin_runs(left)]])
        self._solve(left, np.bincount(visited, minlength=len(self.values))[self._tail[left]] > 1, log, isolate)

    def _bring_in_benchmarks(self) -> None:
        """Where a traverse has no check in height, a point that was tied to a known height serves as a benchmark.

        Such a point takes the weighted mean of what its ties and the traverses carry to it.
        """
        legs, known = self._legs, ~np.isnan(self.values)
        along = np.zeros(len(legs), dtype=bool)
        along[self.leg] = True
        measured = ~np.isnan(legs.dh)
        along, beside = np.flatnonzero(along & measured), np.flatnonzero(~along & measured)
        reached = components(len(known), legs.low[beside], legs.high[beside])
        tied = np.zeros(len(known), dtype=bool)
        tied[legs.low[along]] = tied[legs.high[along]] = True
        tied &= ~known & np.isin(reached, reached[known])
        if not tied.any():
            return
        checked = along[checked_lines(legs.low[along], legs.high[along], known)]
        tied[legs.low[checked]] = tied[legs.high[checked]] = False
        lengths = first_given(legs.distance[measured], _LEVELLED_TIE)
        means = weighted_means(self.values, legs.low[measured], legs.high[measured], legs.dh[measured], lengths)
        self.values[tied] = means[tied]
        point = np.where(tied[legs.low], legs.low, legs.high)
        direct = measured & tied[point] & known[legs.low + legs.high - point]
        direct[along] = False
        self.sole_ties = direct & (np.bincount(point, direct, len(known))[point] == 1)

    def _begin_runs(self, steps: Ints) -> Bools:
        """Which of these steps do not follow the one before them in its traverse."""
        return (np.diff(steps, prepend=-1) != 1) | (np.diff(self._traverse[steps], prepend=-1) != 0)

    def _solve(self, steps: Ints, at_junction: Bools, log: Log, isolate: bool) -> Ints:
        """Give heights to the steps that reach a known one, and return the others.

        They are cut into sections at gaps, at known heights, and where a step starts `at_junction`.
        """
        if not len(steps):
            return steps
        log.progress()
        begins = self._begin_runs(steps) | at_junction | ~np.isnan(self.values[self._tail[steps]])
        section, starts = np.cumsum(begins) - 1, np.flatnonzero(begins)
        first, last = steps[starts], steps[np.roll(begins, -1)]
        points, index = np.unique(np.append(self._tail[first], self._head[last]), return_inverse=True)
        start, end = index.reshape(2, -1)
        rises, lengths = (np.add.reduceat(values[steps], starts) for values in (self._dh, self._distance))
        lines = Lines(self.values[points], start, end, rises, lengths, self._method.tolerances.height(lengths))
        means, aside = solve_without_blunders(lines, log, isolate=isolate)
        reached, traverse = ~np.isnan(means.misclosures), self._traverse[first]
        checked = reached & checked_lines(start, end, ~np.isnan(lines.values))
        self._unchecked[traverse[reached & ~checked]] = True
        self._set_aside[traverse[reached & aside]] = True
        self._share_out(steps[checked[section]], section[checked[section]], means.misclosures)
        own_leg = steps - self._bounds[self._traverse[steps]]
        closures = traverse, means.misclosures, lines.limits, starts, starts + last - first + 1
        for at, misclosure, allowed, since, until in log.each(zip(*(each[checked].tolist() for each in closures))):
            self._sections[at].append(Closure(misclosure, allowed, own_leg[since:until]))
        climbed = running_sums(self._dh[steps] + first_given(self._v_dh[steps], 0.0), starts)
        inner = reached[section] & ~np.roll(begins, -1)
        self.values[points] = means.values
        self.values[self._head[steps[inner]]] = (means.values[start][section] + climbed)[inner]
        return steps[~reached[section]]

    def _share_out(self, steps: Ints, section: Ints, misclosures: Floats) -> None:
        lengths = self._distance[steps]
        shares = HEIGHT_SHARES[self._method.height_rule](lengths, self._dh[steps], self.expected_error[self.leg[steps]])
        undefined = np.bincount(section, shares)[section] < 1e-9
        self._rule_undefined[self._traverse[steps[undefined]]] = True
        shares = np.where(undefined, lengths, shares)
        self._v_dh[steps] = misclosures[section] * shares / np.bincount(section, shares)[section]
