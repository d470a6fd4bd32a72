"""What is done about blunders: the adjustment that is handed out, and what was found on the way to it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ....survey.arrays import Floats
from ....survey.log import Log
from ...lsq.equations import HEIGHT
from ...lsq.options import Blunders
from ..solving import NetworkSolution, Reweighting, solve_problem
from .leave_one_out import ABSURD, relative_sizes
from .search import OutlierSearch, WrongControl

# How fast an observation's robust weight falls once it fails the test.
_ROBUST_POWER = 4


@dataclass(frozen=True)
class Treated:
    solution: NetworkSolution
    search: OutlierSearch


def reject_outliers(first: NetworkSolution, log: Log, misplaced: Sequence[int] = ()) -> Treated:
    """`misplaced` are control points already known to be wrong."""
    choice = first.problem.method.testing.blunders
    search = OutlierSearch(first, log).without(misplaced).run(settle=choice is not Blunders.FLAG)
    clean = search.current
    if choice is Blunders.REMOVE or clean is first or not clean.fit.converged:
        return Treated(first if first.fit.converged and not clean.fit.converged else clean, search)
    reweighting = _robust(search) if choice is Blunders.ROBUST else _only_the_absurd(search)
    if _is_same(reweighting, clean.reweighting):
        return Treated(clean, search)
    if _is_same(reweighting, first.reweighting) and first.fit.converged:
        return Treated(first, search)
    solution = solve_problem(first.problem, reweighting, clean.resumed(), log)
    return Treated(solution if solution.fit.converged else clean, search)


def _is_same(one: Reweighting, other: Reweighting) -> bool:
    return np.array_equal(one.weight_factors, other.weight_factors) and np.array_equal(one.freed, other.freed)


def _rejected(search: OutlierSearch) -> tuple[list[int], Floats, Floats]:
    """The observations, their w, and whether each stands on a row with an absurd value."""
    clean = search.current
    taken = [blunder for blunder in search.blunders if clean.reweighting.weight_factors[blunder.observation] == 0]
    chosen = [blunder.observation for blunder in taken]
    sizes = relative_sizes(clean, chosen, np.array([blunder.size for blunder in taken]))
    absurd, rows = ~(sizes < ABSURD), clean.observations.sighting[chosen]
    return chosen, np.array([blunder.w for blunder in taken]), absurd | np.isin(rows, rows[absurd & (rows >= 0)])


def _robust(search: OutlierSearch) -> Reweighting:
    """A redescending estimator, begun from the clean solution so that no blunder can hide another."""
    chosen, w, absurd = _rejected(search)
    weights = np.minimum(search.test.limit / np.abs(w), 1) ** _ROBUST_POWER
    return search.current.reweighting.with_weight_factors(chosen, np.where(absurd, 0.0, weights))


def _only_the_absurd(search: OutlierSearch) -> Reweighting:
    """These are left out even when asked only to flag, since they would bend every point far out of place."""
    chosen, _, absurd = _rejected(search)
    reweighting = search.current.reweighting.with_weight_factors(chosen, np.where(absurd, 0.0, 1.0))
    for wrong in search.control:
        reweighting = reweighting.with_control_freed(wrong.point, wrong.axes, _is_absurd(wrong, search.current))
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
