"""The real precision of each kind of observation, estimated with the blunders out of the way."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
from scipy import special

from ...survey.arrays import Bools, Floats, Ints
from ...survey.log import Log
from ..lsq.design import misclosures
from ..lsq.equations import EQUATIONS, VECTOR, Kind
from ..lsq.gauss_newton import normal_equations_at
from ..lsq.normal_equations import LinearSolution
from ..lsq.options import Estimate
from ..lsq.statistics import baarda_w
from ..lsq.variance_components import (
    LEAST_GROUP_REDUNDANCY,
    differs_from_one,
    effective_dof,
    scatter_by_group,
    settled_factors,
    sum_by_group,
)
from ..refusal import NoResult
from .hypotheses.misreadings import Rereader
from .hypotheses.search import allowing_for, find_suspects
from .solving import NetworkSolution, Reweighting, solve_problem
from .systematic_errors import Estimated, NotEstimable, Obstacle

# The kinds that share an input column share a factor.
COLUMNS = tuple(dict.fromkeys(EQUATIONS[kind].column for kind in Kind))
_GROUP_OF_KIND = np.array([COLUMNS.index(EQUATIONS[kind].column) for kind in Kind])
_MEDIAN_W = 0.6745
# A fit this bad may be bent by a gross error, which spoils even the middle residual.
_BENT = 20.0
_MOST_SEARCHES, _MOST_SET_ASIDE = 3, 5
# No instrument is so much worse than its owner thinks, nor a receiver than it says.
_LARGEST_FACTOR, _LARGEST_OF_VECTORS = 5.0, 50.0
_OF_VECTORS = _GROUP_OF_KIND[list(VECTOR)]


@dataclass(frozen=True)
class Precisions:
    estimates: tuple[Estimated, ...] = ()
    # The columns whose kind has too little redundancy, and keeps its stated precision.
    kept: tuple[str, ...] = ()


def groups_of(solution: NetworkSolution, shared: Ints = None) -> Ints:
    """For each observation of the fit, its position in COLUMNS; -1 for one that was not measured.

    `shared` gives for each of COLUMNS the one whose factor it takes.
    """
    of_kind = _GROUP_OF_KIND if shared is None else shared[_GROUP_OF_KIND]
    made_up = solution.problem.pseudo_observation[solution.used]
    return np.where(made_up, -1, of_kind[solution.fit.observations.kind])


def with_estimated_precision(first: NetworkSolution, reread: Rereader, log: Log) -> tuple[NetworkSolution, Precisions]:
    """The same adjustment with each kind weighted as it scatters. A misread input is left as it is.

    The search for blunders needs the factors, and the factors must be free of blunders. So they start from each kind's
    median, and the two take turns.
    """
    basis = first
    if not first.fit.converged or (first.fit.sigma0 or 0) > _BENT:
        suspects = find_suspects(first, reread, log)
        basis = suspects.clean
        if suspects.misreading or not basis.fit.converged:
            return first, Precisions()
    shared = shared_factors(basis)
    groups = groups_of(basis, shared)
    redundancy = sum_by_group(groups, basis.fit.redundancy, len(COLUMNS))
    estimated = redundancy >= LEAST_GROUP_REDUNDANCY - 1e-6
    if not estimated.any():
        raise NoResult(NotEstimable(Estimate.PRECISION, Obstacle.LITTLE_REDUNDANCY))
    level = (1 - first.problem.method.testing.confidence) / (5 * len(groups))
    # A factor from few residuals is unsure itself, so a blunder must pass Student's limit and not the normal one.
    student = -special.stdtrit(np.maximum(redundancy - 1, 1), level / 2)
    widened = np.where(estimated, student / -special.ndtri(level / 2), 1.0)
    factors, allowed = np.where(estimated, np.maximum(median_factors(basis, groups), 1), 1.0), None
    for _ in range(_MOST_SEARCHES):
        suspects = find_suspects(_solved(basis, first.reweighting, (factors * widened)[shared], log), reread, log)
        if suspects.misreading:
            return first, Precisions()
        before, allowed = allowed, [each.lead.hypothesis for each in suspects.found]
        if allowed == before:
            break
        clean = _solved(suspects.clean, allowing_for(list(suspects.found), first.reweighting), None, log)
        factors, dof = _without_outliers(clean, shared, factors, estimated, student, log)
        if not allowed:
            break
    confidence, present = first.problem.method.testing.confidence, np.isin(np.arange(len(COLUMNS)), groups_of(basis))
    factors, dof, estimated = factors[shared], dof[shared], estimated[shared] & present
    estimates = (_estimate(COLUMNS[at], factors[at], dof[at], confidence) for at in np.flatnonzero(estimated))
    kept = (COLUMNS[at] for at in np.flatnonzero(present & ~estimated))
    return _solved(basis, first.reweighting, factors, log), Precisions(tuple(estimates), tuple(kept))


def shared_factors(solution: NetworkSolution) -> Ints:
    """The three components of the vectors share one factor, unless each has the redundancy for its own."""
    shared = np.arange(len(COLUMNS))
    redundancy = sum_by_group(groups_of(solution), solution.fit.redundancy, len(COLUMNS))[_OF_VECTORS]
    if (redundancy < LEAST_GROUP_REDUNDANCY - 1e-6).any():
        shared[_OF_VECTORS] = _OF_VECTORS[0]
    return shared


def _estimate(column: str, factor: float, dof: float, confidence: float) -> Estimated:
    factor, dof = float(factor), max(float(dof), 0.5)
    is_significant = differs_from_one(factor, dof, confidence)
    largest = _LARGEST_OF_VECTORS if COLUMNS.index(column) in _OF_VECTORS else _LARGEST_FACTOR
    return Estimated(f"sd_{column}", factor, factor / math.sqrt(2 * dof), "", is_significant, factor > largest)


def _solved(near: NetworkSolution, reweighting: Reweighting, factors: Floats | None, log: Log) -> NetworkSolution:
    problem = replace(near.problem, sd_factors=None if factors is None else factors[_GROUP_OF_KIND])
    return solve_problem(problem, reweighting, near.resumed(), log)


def _w(step: LinearSolution) -> Floats:
    return baarda_w(step.weighted_residuals, step.normal_equations.detectability)


def median_factors(solution: NetworkSolution, groups: Ints) -> Floats:
    """Each of COLUMNS' scatter over its stated precision, from the middle |w|, which a few blunders hardly move."""
    sizes = np.abs(_w(solution.fit.last_step))
    of_groups = (sizes[(groups == number) & ~np.isnan(sizes)] for number in range(len(COLUMNS)))
    return np.array([np.median(own) / _MEDIAN_W if len(own) else 1.0 for own in of_groups])


def _without_outliers(
    solution: NetworkSolution, shared: Ints, factors: Floats, estimated: Bools, limits: Floats, log: Log
) -> tuple[Floats, Floats]:
    """The factors and their degrees of freedom, without what stands out from the rest of its kind by these limits."""
    for number in range(_MOST_SET_ASIDE + 1):
        groups = groups_of(solution, shared)
        factors, step = settled_factors(partial(_reweighted, solution, groups, log), groups, factors, estimated)
        squares, redundancy = scatter_by_group(step, groups, len(COLUMNS))
        w_squared = np.nan_to_num(_w(step)) ** 2 * (estimated[groups] & (groups >= 0) & (redundancy[groups] > 2))
        of_the_rest = np.maximum((squares[groups] - w_squared) / np.maximum(redundancy[groups] - 1, 1), 1e-2)
        excess = w_squared / of_the_rest / limits[groups] ** 2
        if excess.max() <= 1 or number == _MOST_SET_ASIDE:
            break
        reweighting = solution.reweighting.with_weight_factors(solution.used[[excess.argmax()]], 0.0)
        solution = _solved(solution, reweighting, None, log)
    return factors, effective_dof(step, groups, estimated)


def _reweighted(solution: NetworkSolution, groups: Ints, log: Log, factors: Floats) -> LinearSolution:
    """One linear step from the solution, which has the stated weights."""
    fit = solution.fit
    observations = replace(fit.observations, sd=fit.observations.sd * np.append(factors, 1.0)[groups])
    normal_equations = normal_equations_at(solution.model, observations, fit.coordinates, fit.unknowns, log)
    return normal_equations.solve(misclosures(observations, fit.coordinates, fit.orientations))
