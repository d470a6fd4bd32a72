"""Each epoch adjusted and tested by itself, on the same control and approximate coordinates."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace
from functools import cached_property

import numpy as np

from ...survey.arrays import Floats, Ints, blank
from ...survey.log import Log, QuietLog
from ...survey.options import AngleUnit
from ...survey.survey import Points, Role, Survey, is_known
from ..lsq.gauss_newton import Fit
from ..lsq.options import Dimension
from ..lsq.statistics import LEAST_REDUNDANCY, run_tests
from ..network.adjustment import Adjustment, adjust_network, first_solution
from ..network.hypotheses.hypothesis import Suspect
from ..network.hypotheses.misreadings import Rereader
from ..network.problem import NetworkMethod, network_problem
from ..network.solving import NetworkSolution, Reweighting, solve_problem


@dataclass(frozen=True)
class Epoch:
    # As the user's BLUNDERS has it. The epoch's findings come from this.
    adjustment: Adjustment
    # What is compared: the same without anything that is suspected.
    solution: NetworkSolution

    @property
    def fit(self) -> Fit:
        return self.solution.fit

    @cached_property
    def is_sound(self) -> bool:
        """False if it holds a mistake that leaving out measurements does not remove."""
        suspects = self.adjustment.suspects
        if suspects.misreading or not self.fit.converged or any(map(_is_undecided, suspects.found)):
            return False
        return (
            suspects.explained or not run_tests(self.fit.last_step, self.solution.problem.method.testing).exceeds.any()
        )

    def coordinates(self) -> Floats:
        """Shaped (point, axis), with NaN for what is neither adjusted nor held."""
        problem = self.solution.problem
        is_held = problem.roles(self.solution.reweighting.freed) == Role.FIXED
        is_held &= self.fit.observations.reach(len(is_held))
        has_value = (is_held | (self.fit.unknowns.of_points >= 0)) & ~problem.direction_marks[:, None]
        return np.where(has_value, self.fit.coordinates, np.nan)


def adjust_epoch(survey: Survey, method: NetworkMethod, log: Log, reread: Rereader = lambda unit: None) -> Epoch:
    adjustment = adjust_network(survey, method, log, reread)
    return Epoch(adjustment, _without_suspects(adjustment, log))


def adjust_later_epoch(survey: Survey, first: Epoch, log: Log, reread: Rereader = lambda unit: None) -> Epoch:
    """In the first epoch's frame and dimension."""
    problem = first.adjustment.problem
    method = replace(problem.method, dimension=Dimension.SPACE if problem.spatial else Dimension.PLANE)

    def reread_in_frame(unit: AngleUnit) -> Survey | None:
        other = reread(unit)
        return other and _in_frame_of(first, other)

    return adjust_epoch(_in_frame_of(first, survey), method, log, reread_in_frame)


def with_lone_station_freed(survey: Survey) -> Survey:
    """An instrument's job begins on one assumed point, which says nothing of whether that point is stable."""
    points = survey.points
    if (is_known(points.role) | is_known(points.role_h)).sum() != 1:
        return survey
    role, role_h = (np.where(is_known(each), Role.FREE, each) for each in (points.role, points.role_h))
    return replace(survey, points=replace(points, role=role, role_h=role_h))


def with_weighted_control_as_datum(survey: Survey, method: NetworkMethod, log: Log) -> Survey:
    """Weighted control as candidates for the stable points, unless the network needs it to be placed or checked.

    Its errors are the same in both epochs. They cancel in a shift, but would be counted twice in its variance.
    """

    def as_datum(points: Points, *, may_hold: bool) -> Points:
        # A lone point has no other to be tested against, and is held.
        role, role_h = (
            np.where(each == Role.WEIGHTED, Role.FIXED if may_hold and is_known(each).sum() == 1 else Role.DATUM, each)
            for each in (points.role, points.role_h)
        )
        return replace(points, role=role, role_h=role_h)

    def used_and_checked(candidate: Survey) -> Ints:
        fit = first_solution(network_problem(candidate, method), QuietLog(log)).fit
        is_measured = fit.observations.sighting >= 0
        return np.array([is_measured.sum(), (is_measured & (fit.redundancy > LEAST_REDUNDANCY)).sum()])

    if not (np.array([survey.points.role, survey.points.role_h]) == Role.WEIGHTED).any():
        return survey
    free = replace(
        survey, points=as_datum(survey.points, may_hold=True), unobserved=as_datum(survey.unobserved, may_hold=False)
    )
    return free if (used_and_checked(free) >= used_and_checked(survey)).all() else survey


def _is_undecided(suspect: Suspect) -> bool:
    """Whether an error in all measurements, such as a scale, has a rival: allowing for both leaves nothing known."""
    likely = [each.hypothesis for each in suspect.about_as_likely()]
    return len(likely) > 1 and any(each.bias and not each.observations for each in likely)


def _without_suspects(adjustment: Adjustment, log: Log) -> NetworkSolution:
    """Where the data cannot tell which of several values is wrong, all go, and so do the points that need them."""
    suspects = adjustment.suspects
    if suspects.misreading or not suspects.found or any(map(_is_undecided, suspects.found)):
        return adjustment.solution
    clean = suspects.clean
    reweighting = Reweighting.nothing(clean.problem)
    for suspect in suspects.found:
        for fitted in suspect.about_as_likely() or [suspect.lead]:
            hypothesis = fitted.hypothesis
            if fitted is not suspect.lead and hypothesis.bias and hypothesis.observations:
                # Two biases that the data cannot tell apart cannot both be estimated.
                reweighting = reweighting.with_weight_factors(list(hypothesis.observations), 0.0)
            else:
                reweighting = hypothesis.applied_to(reweighting)
    for solution in (adjustment.solution, clean):
        if reweighting.equals(solution.reweighting):
            return solution
    return solve_problem(clean.problem, reweighting, clean.resumed(), log)


def _in_frame_of(first: Epoch, survey: Survey) -> Survey:
    """With the first epoch's control, and its positions as the approximate ones.

    What a later instrument's file stores is dropped: a point that was keyed in otherwise would pass for movement.
    """
    own, adjusted = first.adjustment.survey, first.adjustment
    is_placed = ~is_known(own.points.role) & ~np.isnan(adjusted.east)
    placed = replace(
        own.points,
        east=np.where(is_placed, adjusted.east, own.points.east),
        north=np.where(is_placed, adjusted.north, own.points.north),
        role=np.where(is_placed, Role.FREE, own.points.role),
    )
    spare = own.unobserved
    if np.isnan(own.points.east).all():
        # The first epoch is in a local frame, which control that it never sighted is not in.
        count = len(spare)
        spare = replace(spare, east=blank(count), north=blank(count), role=np.full(count, Role.NEW))
    columns = {
        each.name: np.concatenate([getattr(placed, each.name), getattr(spare, each.name)])
        for each in fields(Points)[1:]
    }
    points = Points([*placed.ids, *spare.ids], **columns).for_ids(survey.points.ids)
    return replace(survey, points=points, grid=own.grid, unobserved=Points.of([]))
