"""A whole least-squares run: approximate coordinates, the adjustment, its tests and its precision."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...survey.arrays import Bools, Floats, Ints
from ...survey.log import Log
from ...survey.survey import Role, Survey, is_known
from ..lsq.equations import EAST, HEIGHT, NORTH
from ..lsq.precision import (
    Covariances,
    Ellipses,
    confidence_factor,
    connected_pairs,
    point_covariances,
    relative_covariances,
)
from ..lsq.statistics import TestResults, run_tests
from ..rereadings import Misreading, Rereader, Rereading
from .outliers.rejection import reject_outliers
from .outliers.rereadings import closing_rereadings
from .outliers.search import Outliers, OutlierSearch
from .outliers.swapped_control import swapped_control
from .problem import Method, NetworkProblem, network_problem
from .residuals import Residuals, residuals_of
from .solving import NetworkSolution, Reweighting, solve_problem, start_for

# Times the stated precision.
_FAR_OFF = 100.0


@dataclass(frozen=True)
class Relative:
    """The confidence ellipses between connected points."""

    start: Ints
    end: Ints
    length: Floats
    ellipses: Ellipses
    allowed: Floats

    @property
    def share(self) -> Floats:
        return self.ellipses.major / self.allowed


@dataclass(frozen=True)
class Adjustment:
    solution: NetworkSolution
    outliers: Outliers
    # Other readings of the input under which a network that does not fit would.
    rereadings: Sequence[Rereading]
    tests: TestResults
    residuals: Residuals
    # Shaped (point, axis), with NaN for what is neither control nor adjusted.
    coordinates: Floats
    adjusted: Bools
    # Scaled as the user chose.
    covariances: Covariances
    # From a standard ellipse to a confidence ellipse.
    to_confidence: float
    relative: Relative

    @property
    def problem(self) -> NetworkProblem:
        return self.solution.problem

    @property
    def survey(self) -> Survey:
        return self.problem.survey

    @property
    def east(self) -> Floats:
        return self.coordinates[:, EAST]

    @property
    def north(self) -> Floats:
        return self.coordinates[:, NORTH]

    @property
    def height(self) -> Floats:
        return self.coordinates[:, HEIGHT]

    @property
    def roles(self) -> Ints:
        """Shaped (point, axis): each coordinate's standing in this adjustment."""
        return self.problem.roles(self.solution.reweighting.freed)

    @property
    def outlier_count(self) -> int:
        return int(self.residuals.outlier.sum() + self.solution.reweighting.freed.any(axis=1).sum())


def adjust_network(survey: Survey, method: Method, log: Log, reread: Rereader = lambda unit: None) -> Adjustment:
    problem = network_problem(survey, method)
    first = first_solution(problem, log)
    rereadings = closing_rereadings(first, reread, log)
    swapped = swapped_control(problem, log) if not rereadings and _is_far_off(first) else None
    if (
        swapped
        and (
            is_known(problem.survey.points.role) & problem.observations.reach(len(problem.direction_marks))[:, EAST]
        ).sum()
        < 4
    ):
        # Without the two, too little control would be left to hold the network.
        ids = tuple(problem.survey.points.ids[point] for point in swapped)
        rereadings = [Rereading(Misreading.SWAPPED_CONTROL, points=ids)]
    # If the whole input was misread, no single observation is to blame.
    treated = (first, OutlierSearch(first, log).note()) if rereadings else reject_outliers(first, log, swapped or ())
    return conclude(*treated, rereadings, log)


def _is_far_off(first: NetworkSolution) -> bool:
    dof = first.fit.dof
    return dof <= 0 or first.fit.vtpv > _FAR_OFF**2 * dof


def first_solution(problem: NetworkProblem, log: Log) -> NetworkSolution:
    reweighting = Reweighting.nothing(problem)
    start = start_for(problem, reweighting, log)
    log.progress(30)
    first = solve_problem(problem, reweighting, start, log)
    log.progress(42)
    return _better_without_rough_positions(first, log) or first


def _better_without_rough_positions(first: NetworkSolution, log: Log) -> NetworkSolution | None:
    """A rough position that is a dummy can lead the iteration to a wrong minimum, or to none."""
    problem, fit = first.problem, first.fit
    given = problem.given(first.reweighting.freed)
    if np.isnan(given.hints[:, EAST]).all() or (fit.converged and fit.vtpv <= _FAR_OFF**2 * max(fit.dof, 1)):
        return None
    other = solve_problem(problem, first.reweighting, start_for(problem, first.reweighting, log, use_rough=False), log)
    is_better = other.fit.converged and len(other.used) >= len(first.used) and other.fit.vtpv < fit.vtpv / 2
    return other if is_better else None


def conclude(solution: NetworkSolution, outliers: Outliers, rereadings: Sequence[Rereading], log: Log) -> Adjustment:
    problem, fit, testing = solution.problem, solution.fit, solution.problem.method.testing
    tests = run_tests(fit.last_step, testing)
    log.progress(52)
    roles = problem.roles(solution.reweighting.freed)
    adjusted = (fit.unknowns.of_points >= 0) & ~problem.direction_marks[:, None]
    # A plane adjustment leaves known heights as they are, whatever their role.
    kept = (roles == Role.FIXED) | is_known(roles) & (np.arange(3) == HEIGHT) & (not problem.spatial)
    coordinates = np.where(
        adjusted, fit.coordinates, np.where(kept, problem.given(solution.reweighting.freed).known, np.nan)
    )
    variance = np.where(problem.direction_marks, np.nan, tests.scale**2)
    to_confidence = confidence_factor(testing.confidence, tests.dof if tests.a_posteriori else None)
    start, end = connected_pairs(fit)
    outside = problem.direction_marks | problem.survey.is_side_shot()
    start, end = (ends[~outside[start] & ~outside[end]] for ends in (start, end))
    length = np.hypot(*(coordinates[end, :HEIGHT] - coordinates[start, :HEIGHT]).T)
    limit = problem.method.relative_limit
    ellipses = relative_covariances(fit, start, end).ellipses().times(tests.scale * to_confidence)
    return Adjustment(
        solution,
        outliers,
        rereadings,
        tests,
        residuals_of(solution, outliers, tests),
        coordinates,
        adjusted,
        point_covariances(fit).times(variance),
        to_confidence,
        Relative(start, end, length, ellipses, limit.constant + limit.proportional * length),
    )
