"""A whole least-squares run: approximate coordinates, the adjustment, its tests and its precision."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...survey.arrays import Bools, Floats, Ints
from ...survey.log import Log
from ...survey.survey import Role, Survey, is_known
from ..lsq.equations import EAST, HEIGHT, NORTH, Kind
from ..lsq.options import Estimate
from ..lsq.precision import (
    Covariances,
    Ellipses,
    confidence_factor,
    connected_pairs,
    point_covariances,
    relative_covariances,
)
from ..lsq.statistics import TestResults, run_tests
from .external_reliability import UncheckedControl, unchecked_control
from .hypotheses.misreadings import Rereader
from .hypotheses.search import Suspects, find_suspects
from .precision_of_kinds import Precisions, with_estimated_precision
from .problem import NetworkMethod, NetworkProblem, network_problem
from .rejection import solution_to_hand_out
from .residuals import Residuals, residuals_of
from .solving import NetworkSolution, Reweighting, solve_problem, start_for
from .systematic_errors import Estimated, estimates_of, require_estimable, systematic_errors

# Times the stated precision.
_FAR_OFF = 100.0
_QUICK_ITERATIONS = 8


@dataclass(frozen=True)
class Relative:
    """The confidence ellipses between connected points."""

    start: Ints
    end: Ints
    length: Floats
    ellipses: Ellipses
    allowed: Floats
    # The semi-major axis that is tested: a priori, unless the variance factor is significantly above 1.
    tested: Floats

    @property
    def share(self) -> Floats:
        return self.tested / self.allowed


@dataclass(frozen=True)
class Adjustment:
    solution: NetworkSolution
    suspects: Suspects
    unchecked_control: UncheckedControl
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
    estimates: tuple[Estimated, ...] = ()
    # The columns whose precision was to be estimated, and could not be.
    kept_precisions: tuple[str, ...] = ()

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
        # A vector counts once.
        outliers = self.residuals.outlier & ~self.residuals.observations.among(Kind.VEC_N, Kind.VEC_H)
        return int(outliers.sum() + self.solution.reweighting.freed.any(axis=1).sum())


def adjust_network(survey: Survey, method: NetworkMethod, log: Log, reread: Rereader = lambda unit: None) -> Adjustment:
    """Adjust all the measurements together by least squares, and name what does not fit. Results are in metres."""
    return adjust_problem(network_problem(survey, method), log, reread)


def adjust_problem(problem: NetworkProblem, log: Log, reread: Rereader = lambda unit: None) -> Adjustment:
    """Solve it, fit the hypotheses if a test fails, and treat the suspects as its method asks."""
    first, precisions = first_solution(problem, log), Precisions()
    if problem.method.estimated - {Estimate.PRECISION}:
        first = _with_systematic_errors(first, log)
    if Estimate.PRECISION in problem.method.estimated:
        first, precisions = with_estimated_precision(first, reread, log)
    suspects = find_suspects(first, reread, log)
    result = _conclude(solution_to_hand_out(first, suspects, log), suspects, log)
    estimates = (*estimates_of(result.solution, result.tests), *precisions.estimates)
    return replace(result, estimates=estimates, kept_precisions=precisions.kept)


def _with_systematic_errors(plain: NetworkSolution, log: Log) -> NetworkSolution:
    require_estimable(plain)
    problem = replace(plain.problem, parameters=tuple(each.parameter for each in systematic_errors(plain.problem)))
    start = plain.resumed() if plain.fit.converged else plain.start
    return solve_problem(problem, Reweighting.nothing(problem), start, log)


def closes(problem: NetworkProblem, log: Log, sigma0: float) -> bool:
    """Whether a quick adjustment fits to this `sigma0`."""
    reweighting = Reweighting.nothing(problem)
    start = start_for(problem, reweighting, log, quick=True)
    fit = solve_problem(problem, reweighting, start, log, _QUICK_ITERATIONS).fit
    return fit.converged and fit.dof > 0 and fit.vtpv <= sigma0**2 * fit.dof


def first_solution(problem: NetworkProblem, log: Log) -> NetworkSolution:
    """The adjustment of all the observations, from approximate coordinates that it finds."""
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


def _conclude(solution: NetworkSolution, suspects: Suspects, log: Log) -> Adjustment:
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
    standard = relative_covariances(fit, start, end).ellipses()
    ellipses = standard.times(tests.scale * to_confidence)
    tested = ellipses.major if tests.global_test_failed else standard.major * confidence_factor(testing.confidence)
    return Adjustment(
        solution,
        suspects,
        unchecked_control(solution) if fit.converged else UncheckedControl(),
        tests,
        residuals_of(solution, suspects, tests),
        coordinates,
        adjusted,
        point_covariances(fit).times(variance),
        to_confidence,
        Relative(start, end, length, ellipses, limit.constant + limit.proportional * length, tested),
    )
