"""Variance components: the factor on the stated standard deviations of each group of observations, after Förstner.

Observations are put into groups by number; -1 is in none.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from scipy import special

from ...survey.arrays import Bools, Floats, Ints
from .normal_equations import LinearSolution

# A group with less redundancy keeps its stated precision.
LEAST_GROUP_REDUNDANCY = 10.0
# Residuals this far under the stated precision are rounding.
_LEAST_FACTOR = 0.02
_SETTLED, _MOST_ITERATIONS = 2e-3, 40
_PROBES = 24


def sum_by_group(groups: Ints, values: Floats, count: int) -> Floats:
    return np.bincount(groups + 1, values, count + 1)[1:]


def scatter_by_group(step: LinearSolution, groups: Ints, count: int) -> tuple[Floats, Floats]:
    """Each group's share of Ω = vᵀPv, and of the degrees of freedom."""
    squares = step.shares_of_vtpv
    return np.maximum(sum_by_group(groups, squares, count), 0), sum_by_group(groups, step.redundancy, count)


def settled_factors(
    solve: Callable[[Floats], LinearSolution], groups: Ints, factors: Floats, estimated: Bools
) -> tuple[Floats, LinearSolution]:
    """Iterates factor² = Ω/r from these `factors`. `solve` adjusts with the stated deviations times the factors."""
    for _ in range(_MOST_ITERATIONS):
        step = solve(factors)
        squares, redundancy = scatter_by_group(step, groups, len(factors))
        # A group that loses its redundancy as its weight grows would run away to zero.
        moves = estimated & ((redundancy > 1) | (squares > redundancy))
        change = np.sqrt(np.divide(squares, redundancy, out=np.ones(len(factors)), where=moves))
        before, factors = factors, np.maximum(factors * change, _LEAST_FACTOR)
        if np.abs(factors / before - 1).max() < _SETTLED:
            break
    return factors, step


def effective_dof(step: LinearSolution, groups: Ints, estimated: Bools) -> Floats:
    """The degrees of freedom of each estimated factor, whose relative standard deviation is 1/√(2·dof).

    They come from the inverse of Helmert's matrix, and are fewer than the group's redundancy where groups check each
    other. It is found by random probes, and each row is scaled to its known sum, the group's redundancy.
    """
    count, generator = len(estimated), np.random.default_rng(0)
    shared = np.zeros((count + 1, count + 1))
    for number in np.flatnonzero(estimated).tolist():
        probes = generator.choice([-1.0, 1.0], (len(groups), _PROBES)) * (groups == number)[:, None]
        shown = np.mean(step.normal_equations.whitened_misfit(probes) ** 2, axis=1)
        shared[number + 1] = np.bincount(groups + 1, shown, count + 1)
    own = np.flatnonzero(estimated) + 1
    shared[np.ix_(own, own)] = (shared + shared.T)[np.ix_(own, own)] / 2
    redundancy = sum_by_group(groups, step.redundancy, count)[estimated]
    helmert = shared[np.ix_(own, own)] * (redundancy / np.maximum(shared[own].sum(axis=1), 1e-12))[:, None]
    dof = np.zeros(count)
    dof[estimated] = 1 / np.maximum(np.diag(np.linalg.pinv(helmert)), 1 / np.maximum(redundancy, 1e-12))
    return dof


def differs_from_one(factor: float, dof: float, confidence: float) -> bool:
    """The two-sided χ² test."""
    tail = (1 - confidence) / 2
    return not special.chdtri(dof, 1 - tail) <= dof * factor**2 <= special.chdtri(dof, tail)
