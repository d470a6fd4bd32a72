"""What is done about blunders: the adjustment that is handed out, and what was found on the way to it."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ....survey.arrays import Floats
from ....survey.log import Log
from ...lsq.equations import HEIGHT
from ...lsq.options import Blunders
from ..solving import NetworkSolution, Reweighting, solve_problem
from .leave_one_out import ABSURD, relative_sizes
from .search import Outliers, OutlierSearch, WrongControl

# How fast an observation's robust weight falls once it fails the test.
_ROBUST_POWER = 4


def reject_outliers(
    first: NetworkSolution, log: Log, misplaced: Sequence[int] = ()
) -> tuple[NetworkSolution, Outliers]:
    """The solution to hand out, as BLUNDERS asks, and the outliers.

    `misplaced` are control points already known to be wrong.
    """
    choice = first.problem.method.testing.blunders
    outliers = OutlierSearch(first, log).without(misplaced).run(settle=choice is not Blunders.FLAG)
    clean = outliers.clean
    if choice is Blunders.REMOVE or clean is first or not clean.fit.converged:
        return first if first.fit.converged and not clean.fit.converged else clean, outliers
    reweighting = _robust(outliers) if choice is Blunders.ROBUST else _only_the_absurd(outliers)
    if _is_same(reweighting, clean.reweighting):
        return clean, outliers
    if _is_same(reweighting, first.reweighting) and first.fit.converged:
        return first, outliers
    solution = solve_problem(first.problem, reweighting, clean.resumed(), log)
    return solution if solution.fit.converged else clean, outliers


def _is_same(one: Reweighting, other: Reweighting) -> bool:
    return np.array_equal(one.weight_factors, other.weight_factors) and np.array_equal(one.freed, other.freed)


def _rejected(outliers: Outliers) -> tuple[list[int], Floats, Floats]:
    """The observations, their w, and whether each stands on a row with an absurd value."""
    clean = outliers.clean
    taken = [blunder for blunder in outliers.blunders if clean.reweighting.weight_factors[blunder.observation] == 0]
    chosen = [blunder.observation for blunder in taken]
    sizes = relative_sizes(clean, chosen, np.array([blunder.size for blunder in taken]))
    absurd, rows = ~(sizes < ABSURD), clean.observations.sighting[chosen]
    return chosen, np.array([blunder.w for blunder in taken]), absurd | np.isin(rows, rows[absurd & (rows >= 0)])


def _robust(outliers: Outliers) -> Reweighting:
    """A redescending estimator, begun from the clean solution so that no blunder can hide another."""
    chosen, w, absurd = _rejected(outliers)
    weights = np.minimum(outliers.test.limit / np.abs(w), 1) ** _ROBUST_POWER
    return outliers.clean.reweighting.with_weight_factors(chosen, np.where(absurd, 0.0, weights))


def _only_the_absurd(outliers: Outliers) -> Reweighting:
    """These are left out even when asked only to flag, since they would bend every point far out of place."""
    chosen, _, absurd = _rejected(outliers)
    reweighting = outliers.clean.reweighting.with_weight_factors(chosen, np.where(absurd, 0.0, 1.0))
    for wrong in outliers.control:
        reweighting = reweighting.with_control_freed(wrong.point, wrong.axes, _is_absurd(wrong, outliers.clean))
    return reweighting


def _is_absurd(wrong: WrongControl, clean: NetworkSolution) -> bool:
    if wrong.place is None:
        return False
    observations, given = clean.observations, clean.problem.given(clean.reweighting.freed).hints[wrong.point]
    shift = np.linalg.norm((wrong.place - given)[list(wrong.axes)])
    others = np.append(
        observations.target[observations.station == wrong.point],
        observations.station[observations.target == wrong.point],
    )
    lengths = np.linalg.norm(clean.fit.coordinates[others, :HEIGHT] - wrong.place[:HEIGHT], axis=1)
    return bool(shift > ABSURD * np.nanmin(lengths, initial=np.inf))
