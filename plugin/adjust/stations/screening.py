"""Least squares for many small linear problems at once, with the readings that stand out in each singled out."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ...survey.angles import wrap
from ...survey.arrays import Bools, Floats, Ints, blank
from ...survey.log import Log
from ..lsq.datum import Datum
from ..lsq.iterated_snooping import largest_with_ties, snoop
from ..lsq.normal_equations import LinearSolution, solve
from ..lsq.options import Blunders, Testing
from ..lsq.statistics import OutlierTest, baarda_w

_MOST_ROUNDS = 12
# A suspect's deviation is multiplied by this. It then counts for nothing, unless nothing else holds its unknown.
_SET_ASIDE = 1e5
# A suspect with less redundancy than this, once set aside, has no sound reading to be set against.
_OUTVOTED = 0.99


@dataclass(frozen=True)
class LinearModel:
    design: Any
    value: Floats
    sd: Floats
    # Values of the unknowns to start from.
    approximate: Floats
    # For each observation: which of the independent problems it belongs to.
    part: Ints
    angular: bool
    datum: Datum | None = None

    def solved(self, rows: Any, sd: Floats, start: Floats, log: Log) -> tuple[Floats, LinearSolution]:
        solution = solve(self.design[rows], -self.residuals(start)[rows], sd[rows], self.datum, log)
        return start + solution.x, solution

    def residuals(self, unknowns: Floats) -> Floats:
        differences = self.design @ unknowns - self.value
        return wrap(differences) if self.angular else differences


@dataclass(frozen=True)
class Screened:
    unknowns: Floats
    solution: LinearSolution
    # The rest is for each observation. `sd` is what it was weighted with.
    residual: Floats
    # The residual in a solution without the suspects.
    against_the_rest: Floats
    sd: Floats
    redundancy: Floats
    # Over its limit, from a solution without the other suspects. NaN where it is not checked.
    test_ratio: Floats
    outlier: Bools
    # An outlier that the other readings speak against, and not merely one of several that disagree.
    outvoted: Bools
    used: Bools
    test: OutlierTest


class _Round(NamedTuple):
    unknowns: Floats
    solution: LinearSolution
    test: OutlierTest
    # NaN for the suspects.
    test_ratio: Floats


def screen(model: LinearModel, suspects: Bools, testing: Testing, log: Log) -> Screened:
    """The solution and Baarda's w-test of each reading, with outliers kept, removed or weighted down as `testing` says.

    `suspects` are known to be outliers beforehand. Readings that are equally bad are set aside together.
    """
    ratio_when_found = blank(len(suspects))

    def tested(start: Floats, aside: Bools) -> _Round:
        sd = np.where(aside, _SET_ASIDE, 1.0) * model.sd
        unknowns, solution = model.solved(slice(None), sd, start, log)
        w = np.where(aside, np.nan, baarda_w(solution.residuals / sd, solution.redundancy))
        dof = round(float(solution.redundancy[~aside].sum()))
        test = OutlierTest.of(int(np.isfinite(w).sum()), dof, solution.vtpv, testing)
        return _Round(unknowns, solution, test, np.abs(w) / test.limit)

    def select(last: _Round, _aside: Bools, number: int) -> Bools | None:
        # The last round takes all that still fail.
        found = (last.test_ratio > 1) & (largest_with_ties(last.test_ratio, model.part) | (number == _MOST_ROUNDS - 1))
        ratio_when_found[found] = last.test_ratio[found]
        return found if found.any() else None

    first = tested(model.approximate, suspects)
    last, suspects = snoop(first, suspects, select, lambda last, aside: tested(last.unknowns, aside), _MOST_ROUNDS)
    unknowns, solution, test, ratio = last
    outvoted = suspects & (solution.redundancy > _OUTVOTED)
    against_the_rest = solution.residuals
    excess = np.abs(against_the_rest) / model.sd / test.limit
    ratio = np.where(suspects, np.where(outvoted, np.fmax(ratio_when_found, excess), ratio_when_found), ratio)
    used = ~outvoted if testing.blunders is Blunders.REMOVE else np.ones(len(suspects), dtype=bool)
    sd = model.sd
    if testing.blunders is Blunders.ROBUST:
        sd = sd * np.where(outvoted, np.clip(excess * test.critical, 1, _SET_ASIDE), 1.0)
    if suspects.any():
        unknowns, solution = model.solved(np.flatnonzero(used), sd, unknowns, log)
    redundancy = blank(len(used))
    redundancy[used] = solution.redundancy
    return Screened(
        unknowns,
        solution,
        model.residuals(unknowns),
        against_the_rest,
        sd,
        redundancy,
        ratio,
        suspects | (ratio > 1),
        outvoted,
        used,
        test,
    )
