"""Heights from height differences. The height rule sets each line's variance."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from ...survey.arrays import Bools, Floats, blank, first_given
from ...survey.log import Log
from ...survey.survey import Sightings, Survey
from ..height_rules import HEIGHT_SHARES, expected_height_error
from ..lsq.equations import Kind
from ..lsq.observations import Observations, of_sightings
from ..lsq.options import Dimension, Estimate, StochasticModel, Testing
from ..network.adjustment import Adjustment, adjust_problem
from ..network.problem import NetworkMethod, NetworkProblem, measurements_of
from ..options import HeightErrors, HeightRule, Reductions
from ..refusal import NoResult
from ..side_shot_rows import with_side_shots_apart
from ..survey_observations import control_observations
from ..tolerances import LEVELLING_HEIGHT, HeightLimit
from .closures import Closures, find_closures
from .trigonometric import is_trigonometric, with_trigonometric_differences

_KILOMETRE = 1000.0
_LEAST_SHARE = 1e-3


@dataclass(frozen=True)
class LevellingMethod:
    # The standard deviation of one kilometre of levelling, in metres.
    sd: float = StochasticModel.levelling
    rule: HeightRule = HeightRule.BY_LENGTH
    errors: HeightErrors = field(default_factory=HeightErrors)
    limit: HeightLimit = field(default_factory=lambda: HeightLimit(LEVELLING_HEIGHT))
    testing: Testing = field(default_factory=Testing)
    estimated: frozenset[Estimate] = frozenset()


@dataclass(frozen=True)
class Levelling:
    method: LevellingMethod
    adjustment: Adjustment
    closures: Closures
    # Rows that measure something, but no height difference.
    rows_without_dh: list[int]
    # Rows whose weight matters, and comes from the mean length of the others.
    rows_without_length: list[int]
    is_trigonometric: bool = False


@dataclass(frozen=True)
class NoHeightDifferences:
    source: str


def adjust_levelling(survey: Survey, method: LevellingMethod, log: Log) -> Levelling:
    """Adjust the height differences by least squares, and close each line and loop. Heights are in metres."""
    from_zeniths = is_trigonometric(survey)
    survey = with_trigonometric_differences(survey) if from_zeniths else survey
    adjustment = adjust_problem(levelling_problem(survey, method), log)
    problem, survey = adjustment.problem, adjustment.survey
    is_line = problem.observations.among(Kind.DH)
    lines, excluded = problem.observations.take(is_line), problem.excluded[is_line]
    length, is_guessed = _lengths(lines, problem.sightings, excluded)
    is_guessed &= ~np.isnan(adjustment.residuals.std_resid[is_line])
    without_length = problem.sightings.row[lines.sighting[is_guessed]].tolist()
    measured = ~excluded & ~np.isnan(adjustment.height[lines.station] + adjustment.height[lines.target])
    closures = find_closures(lines.take(measured), length[measured], survey.points, method.limit, log)
    without_dh = survey.sightings.row[np.isnan(survey.sightings.dh)].tolist()
    return Levelling(method, adjustment, closures, without_dh, without_length, from_zeniths)


def levelling_problem(survey: Survey, method: LevellingMethod) -> NetworkProblem:
    """The height differences, each with its standard deviation by the height rule, and the weighted benchmarks."""
    survey = with_side_shots_apart(survey)
    sightings, lines, excluded = measurements_of(survey, (Kind.DH,))
    if excluded.all():
        raise NoResult(NoHeightDifferences(survey.source))
    length = _lengths(lines, sightings, excluded)[0]
    lines = replace(lines, sd=_standard_deviations(lines, sightings, length, excluded, method))
    control = control_observations(survey.points)
    observations = Observations.joined([lines, control.take(control.among(Kind.HEIGHT))])
    nothing = np.zeros(len(observations), dtype=bool)
    # Positions only draw the result.
    points = replace(survey.points, east=blank(len(survey.points)), north=blank(len(survey.points)))
    return NetworkProblem(
        replace(survey, points=points),
        NetworkMethod(
            testing=method.testing,
            reductions=Reductions(on_ground=False),
            dimension=Dimension.SPACE,
            estimated=method.estimated,
        ),
        sightings,
        observations,
        np.append(excluded, nothing[len(lines) :]),
        reduction_only=nothing,
        spatial=True,
        direction_marks=np.zeros(len(points), dtype=bool),
        make=lambda other, _: levelling_problem(other, method),
    )


def _lengths(lines: Observations, sightings: Sightings, excluded: Bools) -> tuple[Floats, Bools]:
    """Each line's length in metres, and which were given the mean. With no lengths at all, each counts as 1 km."""
    length = of_sightings(lines, first_given(sightings.length, sightings.distance, sightings.slope_dist))
    given = ~np.isnan(length) & ~excluded
    if not length[given].any():
        return np.full(len(lines), _KILOMETRE), np.zeros(len(lines), dtype=bool)
    return first_given(length, length[given].mean()), np.isnan(length)


def _standard_deviations(
    lines: Observations, sightings: Sightings, length: Floats, excluded: Bools, method: LevellingMethod
) -> Floats:
    """A row's own; else in proportion to the rule, scaled to the same total as by length."""
    own = of_sightings(lines, sightings.sd_dh)
    ruled = np.isnan(own) & ~excluded
    ruled = ruled if ruled.any() else ~excluded
    expected = expected_height_error(np.maximum(length, 1e-3), lines.value, blank(len(lines)), method.errors)
    shares = HEIGHT_SHARES[method.rule](length, lines.value, expected)
    shares = shares if shares[ruled].any() else np.ones(len(lines))
    kilometres = np.maximum(shares / shares[ruled].mean(), _LEAST_SHARE) * max(length[ruled].mean(), 1) / _KILOMETRE
    return first_given(own, method.sd * np.sqrt(kilometres / of_sightings(lines, sightings.weight)))
