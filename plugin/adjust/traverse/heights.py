"""Heights along the traverses: each line between known heights or nodes shares out its own misclosure."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from itertools import groupby

import numpy as np

from ...survey.arrays import Floats, components, first_given
from ...survey.log import Log
from ..graph.biconnected import checked_lines
from ..graph.node_means import weighted_means
from ..height_rules import HEIGHT_SHARES, expected_height_error
from .legs import Legs
from .node_outliers import Lines, solve_without_blunders
from .traverse import Closure, TraverseMethod, summed
from .worksheet import Worksheet

# Metres. A tie with no distance was levelled, and so takes next to nothing of a traverse's misclosure.
_LEVELLED_TIE = 0.001


@dataclass(frozen=True)
class _Section:
    """A traverse's legs from `first` up to `last`, all with a height difference."""

    traverse: Worksheet
    first: int
    last: int

    @property
    def points(self) -> list[int]:
        return self.traverse.points[self.first : self.last + 1]

    def split(self, cuts: list[bool]) -> list[_Section]:
        """At the inner points that `cuts` marks."""
        marks = [self.first, *(self.first + at for at, cut in enumerate(cuts[1:-1], 1) if cut), self.last]
        return [_Section(self.traverse, first, last) for first, last in zip(marks, marks[1:])]


@dataclass(frozen=True)
class Heights:
    # For each point, in metres; NaN where it has none.
    values: Floats
    # What each leg's two ways may differ by. NaN where zenith angles only served to level its distance.
    two_way_limits: Floats


class HeightPass:
    """The state of one pass through the traverses' heights."""

    def __init__(self, known: Floats, legs: Legs, method: TraverseMethod) -> None:
        self.values = known.copy()
        self.expected_error = expected_height_error(legs.distance, legs.dh, legs.slope, method.height_errors)
        # Legs that alone bring a benchmark's height to a traverse, and so cannot also check it.
        self.sole_ties = np.zeros(len(legs), dtype=bool)
        self._legs, self._method = legs, method

    def frozen(self) -> Heights:
        legs = self._legs
        unheighted = legs.lacks_tripod_heights & np.isnan(self.values[legs.low] + self.values[legs.high])
        return Heights(self.values, np.where(unheighted, np.nan, 2 * self.expected_error))

    def compute(self, traverses: list[Worksheet], log: Log, *, isolate: bool) -> None:
        """Carry heights along the traverses, which are in order of rank, and share out each misclosure."""
        self._bring_in_benchmarks(traverses)
        left: list[_Section] = []
        for _, of_rank in groupby(traverses, key=lambda traverse: traverse.rank):
            sections = [section for traverse in of_rank for section in self._sections(traverse)]
            left += self._solve(sections, log, isolate)
        # What reached no known height in its own rank may reach one through a later traverse.
        visits = Counter(point for section in left for point in section.points)
        rest = [
            part
            for section in left
            for part in section.split([visits[p] > 1 or not np.isnan(self.values[p]) for p in section.points])
        ]
        self._solve(rest, log, isolate)
        for traverse in traverses:
            length = sum(traverse.distance[section.members].sum() for section in traverse.height_sections)
            traverse.height = summed(traverse.height_sections, self._method.tolerances.height(length))

    def _bring_in_benchmarks(self, traverses: list[Worksheet]) -> None:
        """Where a traverse has no check in height, a point that was tied to a known height serves as a benchmark.

        Such a point takes the weighted mean of what its ties and the traverses carry to it.
        """
        legs, known = self._legs, ~np.isnan(self.values)
        along = np.zeros(len(legs), dtype=bool)
        along[[leg for traverse in traverses for leg in traverse.route.legs]] = True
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

    def _sections(self, traverse: Worksheet) -> list[_Section]:
        dh = self._legs.dh[traverse.route.legs]
        gaps = np.isnan(dh)
        if gaps.all():
            return []
        traverse.dh = dh * np.sign(np.diff(traverse.points))
        cuts = ~np.isnan(self.values[traverse.points])
        cuts[:-1] |= gaps
        cuts[1:] |= gaps
        return [part for part in _Section(traverse, 0, len(dh)).split(cuts.tolist()) if not gaps[part.first]]

    def _solve(self, sections: list[_Section], log: Log, isolate: bool) -> list[_Section]:
        """Give heights to the sections that reach a known one, and return the others."""
        if not sections:
            return []
        points, index = np.unique([(s.points[0], s.points[-1]) for s in sections], return_inverse=True)
        start, end = index.reshape(-1, 2).T
        rises = np.array([s.traverse.dh[s.first : s.last].sum() for s in sections])
        lengths = np.array([s.traverse.distance[s.first : s.last].sum() for s in sections])
        lines = Lines(self.values[points], start, end, rises, lengths, self._method.tolerances.height(lengths))
        means, aside = solve_without_blunders(lines, log, isolate=isolate)
        checked = checked_lines(start, end, ~np.isnan(lines.values))
        self.values[points] = means.values
        left = []
        for section, misclosure, is_checked, kept_out in zip(sections, means.misclosures, checked, aside):
            log.progress()
            traverse, legs = section.traverse, slice(section.first, section.last)
            if np.isnan(misclosure):
                left.append(section)
                continue
            if is_checked:
                self._share_out(section, float(misclosure))
            else:
                traverse.heights_unchecked = True
            traverse.height_set_aside |= bool(kept_out)
            steps = traverse.dh[legs] + first_given(traverse.v_dh[legs], 0.0)
            self.values[section.points[1:-1]] = self.values[section.points[0]] + np.cumsum(steps)[:-1]
        return left

    def _share_out(self, section: _Section, misclosure: float) -> None:
        traverse, legs = section.traverse, np.arange(section.first, section.last)
        lengths = traverse.distance[legs]
        expected = self.expected_error[traverse.route.legs[section.first : section.last]]
        shares = HEIGHT_SHARES[self._method.height_rule](lengths, traverse.dh[legs], expected)
        if shares.sum() < 1e-9:
            shares = lengths
            traverse.height_rule_undefined = True
        traverse.v_dh[legs] = misclosure * shares / shares.sum()
        traverse.height_sections.append(Closure(misclosure, self._method.tolerances.height(lengths.sum()), legs))
