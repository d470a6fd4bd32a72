"""Least squares for many small linear problems at once, with the readings that stand out in each singled out."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...survey.angles import wrap
from ...survey.arrays import Bools, Floats, Ints, blank
from ...survey.log import Log
from ..lsq.datum import Datum
from ..lsq.normal_equations import LinearSolution, solve
from ..lsq.options import Blunders, Testing
from ..lsq.statistics import OutlierTest, baarda_w

_MOST_ROUNDS = 12
# A suspect's deviation is multiplied by this. It then counts for nothing, unless nothing else holds its unknown.
_SET_ASIDE = 1e5
_EQUALLY_BAD = 1 - 1e-4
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


def screen(problem: LinearModel, suspects: Bools, testing: Testing, log: Log) -> Screened:
    """A blunder spoils its neighbours' residuals, so only each part's worst is blamed before testing again."""
    every, suspects, blamed_at = slice(None), suspects.copy(), blank(len(suspects))
    unknowns = problem.approximate
    for rounds_left in reversed(range(_MOST_ROUNDS + 1)):
        sd = np.where(suspects, _SET_ASIDE, 1.0) * problem.sd
        unknowns, solution = problem.solved(every, sd, unknowns, log)
        w = np.where(suspects, np.nan, baarda_w(solution.residuals / sd, solution.redundancy))
        dof = round(float(solution.redundancy[~suspects].sum()))
        test = OutlierTest.of(int(np.isfinite(w).sum()), dof, solution.vtpv, testing)
        share = np.abs(w) / test.limit
        worst = np.ones(int(problem.part.max()) + 1)
        np.fmax.at(worst, problem.part, share if rounds_left > 1 else 0.0)
        found = (share > 1) & (share >= worst[problem.part] * _EQUALLY_BAD)
        if not found.any() or not rounds_left:
            break
        suspects |= found
        blamed_at[found] = share[found]
    outvoted = suspects & (solution.redundancy > _OUTVOTED)
    against_the_rest = solution.residuals
    excess = np.abs(against_the_rest) / problem.sd / test.limit
    share = np.where(suspects, np.where(outvoted, np.fmax(blamed_at, excess), blamed_at), share)
    used = ~outvoted if testing.blunders is Blunders.REMOVE else np.ones(len(suspects), dtype=bool)
    sd = problem.sd
    if testing.blunders is Blunders.ROBUST:
        sd = sd * np.where(outvoted, np.clip(excess * test.critical, 1, _SET_ASIDE), 1.0)
    if suspects.any():
        unknowns, solution = problem.solved(np.flatnonzero(used), sd, unknowns, log)
    redundancy = blank(len(used))
    redundancy[used] = solution.redundancy
    return Screened(
        unknowns,
        solution,
        problem.residuals(unknowns),
        against_the_rest,
        sd,
        redundancy,
        share,
        suspects | found,
        outvoted,
        used,
        test,
    )
