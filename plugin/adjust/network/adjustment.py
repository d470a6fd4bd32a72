"""A whole least-squares run: approximate coordinates, the adjustment, its tests and its precision."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...survey.arrays import Bools, Floats, Ints
from ...survey.language import tr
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
from ..lsq.statistics import Assessment, assess
from ..rereadings import Rereader
from .outliers.rejection import Treated, treat_blunders
from .outliers.rereadings import cheap_explanations
from .outliers.search import Search
from .outliers.swapped_control import swapped_control
from .problem import Method, Task, network_task
from .residuals import Residuals, residuals_of
from .solving import Doubted, Solved, reduction_heights, solve_task, start_for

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
    solved: Solved
    search: Search
    # Other readings of the input under which a network that does not fit would.
    explanations: Sequence[str]
    assessment: Assessment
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
    def task(self) -> Task:
        return self.solved.task

    @property
    def survey(self) -> Survey:
        return self.task.survey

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
        return self.task.roles(self.solved.doubted.released)

    @property
    def outliers(self) -> int:
        return int(self.residuals.outlier.sum() + self.solved.doubted.released.any(axis=1).sum())


def adjust_network(survey: Survey, method: Method, log: Log, reread: Rereader = lambda unit: None) -> Adjustment:
    task = network_task(survey, method)
    first = first_solution(task, log)
    explanations = cheap_explanations(first, reread, log)
    swapped = swapped_control(task, log) if not explanations and _is_far_off(first) else None
    if swapped and (is_known(task.survey.points.role) & task.observations.reach(len(task.marks))[:, EAST]).sum() < 4:
        # Without the two, too little control would be left to hold the network.
        one, other = task.survey.points.names(swapped)
        explanations = [tr("It closes if the control points {one} and {other} swap their ids.", one=one, other=other)]
    # If the whole input was misread, no single observation is to blame.
    treated = Treated(first, Search(first, log).note()) if explanations else treat_blunders(first, log, swapped or ())
    return conclude(treated, explanations, log)


def _is_far_off(first: Solved) -> bool:
    dof = first.fit.solution.dof
    return dof <= 0 or first.fit.misfit > _FAR_OFF**2 * dof


def first_solution(task: Task, log: Log) -> Solved:
    doubted = Doubted.nothing(task)
    start = start_for(task, doubted, log)
    reduction_heights(task, start, log)
    log.progress(30)
    first = solve_task(task, doubted, start, log)
    log.progress(42)
    return _better_without_rough_positions(first, log) or first


def _better_without_rough_positions(first: Solved, log: Log) -> Solved | None:
    """A rough position that is a dummy can lead the iteration to a wrong minimum, or to none."""
    task, fit = first.task, first.fit
    given = task.given(first.doubted.released)
    if np.isnan(given.hints[:, EAST]).all() or (fit.converged and fit.misfit <= _FAR_OFF**2 * max(fit.solution.dof, 1)):
        return None
    other = solve_task(task, first.doubted, start_for(task, first.doubted, log, use_rough=False), log)
    is_better = other.fit.converged and len(other.used) >= len(first.used) and other.fit.misfit < fit.misfit / 2
    return other if is_better else None


def conclude(treated: Treated, explanations: Sequence[str], log: Log) -> Adjustment:
    solved = treated.solved
    task, fit, testing = solved.task, solved.fit, solved.task.method.testing
    assessment = assess(fit.solution, testing)
    log.progress(52)
    roles = task.roles(solved.doubted.released)
    adjusted = (fit.unknowns.of_points >= 0) & ~task.marks[:, None]
    # A plane adjustment leaves known heights as they are, whatever their role.
    kept = (roles == Role.FIXED) | is_known(roles) & (np.arange(3) == HEIGHT) & (not task.spatial)
    coordinates = np.where(adjusted, fit.coordinates, np.where(kept, task.given(solved.doubted.released).known, np.nan))
    variance = np.where(task.marks, np.nan, assessment.scale**2)
    to_confidence = confidence_factor(testing.confidence, assessment.dof if assessment.a_posteriori else None)
    start, end = connected_pairs(fit)
    outside = task.marks | task.survey.is_side_shot()
    start, end = (ends[~outside[start] & ~outside[end]] for ends in (start, end))
    length = np.hypot(*(coordinates[end, :HEIGHT] - coordinates[start, :HEIGHT]).T)
    limit = task.method.relative_limit
    ellipses = relative_covariances(fit, start, end).ellipses().times(assessment.scale * to_confidence)
    return Adjustment(
        solved,
        treated.search,
        explanations,
        assessment,
        residuals_of(treated, assessment),
        coordinates,
        adjusted,
        point_covariances(fit).times(variance),
        to_confidence,
        Relative(start, end, length, ellipses, limit.constant + limit.proportional * length),
    )
