"""What is done about blunders: the adjustment that is handed out, and what was found on the way to it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ....survey.arrays import Floats
from ....survey.log import Log
from ...lsq.equations import HEIGHT
from ...lsq.options import Blunders
from ..solving import Doubted, Solved, solve_task
from .leave_one_out import ABSURD, relative_sizes
from .search import Search, WrongControl

# How fast an observation's robust weight falls once it fails the test.
_ROBUST_POWER = 4


@dataclass(frozen=True)
class Treated:
    solved: Solved
    search: Search


def treat_blunders(first: Solved, log: Log, misplaced: Sequence[int] = ()) -> Treated:
    """`misplaced` are control points already known to be wrong."""
    choice = first.task.method.testing.blunders
    search = Search(first, log).without(misplaced).run(settle=choice is not Blunders.FLAG)
    clean = search.current
    if choice is Blunders.REMOVE or clean is first or not clean.fit.converged:
        return Treated(first if first.fit.converged and not clean.fit.converged else clean, search)
    doubted = _robust(search) if choice is Blunders.ROBUST else _only_the_absurd(search)
    if _is_same(doubted, clean.doubted):
        return Treated(clean, search)
    if _is_same(doubted, first.doubted) and first.fit.converged:
        return Treated(first, search)
    solved = solve_task(first.task, doubted, clean.resumed(), log)
    return Treated(solved if solved.fit.converged else clean, search)


def _is_same(one: Doubted, other: Doubted) -> bool:
    return np.array_equal(one.weights, other.weights) and np.array_equal(one.released, other.released)


def _taken_out(search: Search) -> tuple[list[int], Floats, Floats]:
    """The observations, their w, and whether each stands on a row with an absurd value."""
    clean = search.current
    taken = [blunder for blunder in search.blunders if clean.doubted.weights[blunder.observation] == 0]
    chosen = [blunder.observation for blunder in taken]
    sizes = relative_sizes(clean, chosen, np.array([blunder.size for blunder in taken]))
    absurd, rows = ~(sizes < ABSURD), clean.observations.sighting[chosen]
    return chosen, np.array([blunder.w for blunder in taken]), absurd | np.isin(rows, rows[absurd & (rows >= 0)])


def _robust(search: Search) -> Doubted:
    """A redescending estimator, begun from the clean solution so that no blunder can hide another."""
    chosen, w, absurd = _taken_out(search)
    weights = np.minimum(search.test.limit / np.abs(w), 1) ** _ROBUST_POWER
    return search.current.doubted.weighing(chosen, np.where(absurd, 0.0, weights))


def _only_the_absurd(search: Search) -> Doubted:
    """These are left out even when asked only to flag, since they would bend every point far out of place."""
    chosen, _, absurd = _taken_out(search)
    doubted = search.current.doubted.weighing(chosen, np.where(absurd, 0.0, 1.0))
    for wrong in search.control:
        doubted = doubted.releasing(wrong.point, wrong.axes, _is_absurd(wrong, search.current))
    return doubted


def _is_absurd(wrong: WrongControl, clean: Solved) -> bool:
    if wrong.place is None:
        return False
    observations, given = clean.observations, clean.task.given(clean.doubted.released).hints[wrong.point]
    shift = np.linalg.norm((wrong.place - given)[list(wrong.axes)])
    others = np.append(
        observations.target[observations.station == wrong.point],
        observations.station[observations.target == wrong.point],
    )
    lengths = np.linalg.norm(clean.fit.coordinates[others, :HEIGHT] - wrong.place[:HEIGHT], axis=1)
    return bool(shift > ABSURD * np.nanmin(lengths, initial=np.inf))
