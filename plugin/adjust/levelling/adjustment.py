"""Heights from height differences. The height rule sets each line's variance."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from ...survey.arrays import Bools, Floats, blank, first_given
from ...survey.language import tr
from ...survey.log import Log
from ...survey.problems import InputError
from ...survey.row_keys import listed_rows
from ...survey.survey import Sightings, Survey
from ..height_rules import HEIGHT_SHARES, expected_height_error
from ..lsq.equations import Kind
from ..lsq.observations import Observations, of_sightings
from ..lsq.options import Dimension, StochasticModel, Testing
from ..network.adjustment import Adjustment, conclude, first_solution
from ..network.outliers.rejection import reject_outliers
from ..network.problem import Method, NetworkProblem, measurements_of
from ..options import HeightErrors, HeightRule, Reductions
from ..side_shot_rows import with_side_shots_apart
from ..survey_observations import control_observations
from ..tolerances import LEVELLING_HEIGHT, HeightLimit
from .closures import Closures, find_closures

_KILOMETRE = 1000.0
_LEAST_SHARE = 1e-3


@dataclass(frozen=True)
class LevellingMethod:
    # Of one kilometre.
    sd: float = StochasticModel.levelling
    rule: HeightRule = HeightRule.BY_LENGTH
    errors: HeightErrors = field(default_factory=HeightErrors)
    limit: HeightLimit = field(default_factory=lambda: HeightLimit(LEVELLING_HEIGHT))
    testing: Testing = field(default_factory=Testing)


@dataclass(frozen=True)
class Levelling:
    method: LevellingMethod
    adjustment: Adjustment
    closures: Closures
    # Rows that measure something, but no height difference.
    other_rows: list[int]


def adjust_levelling(survey: Survey, method: LevellingMethod, log: Log) -> Levelling:
    survey = with_side_shots_apart(survey)
    sightings, lines, excluded = measurements_of(survey, (Kind.DH,))
    if excluded.all():
        raise InputError(
            tr(
                "{source} holds no height differences: it needs a dh field, or staff readings. Zenith angles are "
                "adjusted by the network and traverse algorithms.",
                source=survey.source,
            )
        )
    length, is_guessed = _lengths(lines, sightings, excluded)
    lines = replace(lines, sd=_deviations(lines, sightings, length, excluded, method))
    control = control_observations(survey.points)
    observations = Observations.joined([lines, control.take(control.among(Kind.HEIGHT))])
    nothing = np.zeros(len(observations), dtype=bool)
    # Positions only draw the result.
    points = replace(survey.points, east=blank(len(survey.points)), north=blank(len(survey.points)))
    problem = NetworkProblem(
        replace(survey, points=points),
        Method(testing=method.testing, reductions=Reductions(on_ground=False), dimension=Dimension.SPACE),
        sightings,
        observations,
        np.append(excluded, nothing[len(lines) :]),
        reduction_only=nothing,
        spatial=True,
        direction_marks=np.zeros(len(points), dtype=bool),
    )
    adjustment = conclude(*reject_outliers(first_solution(problem, log), log), [], log)
    is_guessed &= ~np.isnan(adjustment.residuals.std_resid[: len(lines)])
    if is_guessed.any():
        rows = listed_rows(sightings.row[lines.sighting[is_guessed]])
        log.warn(tr("Rows with no length, which count as the mean of the others: {rows}.", rows=rows))
    measured = ~excluded & ~np.isnan(adjustment.height[lines.station] + adjustment.height[lines.target])
    closures = find_closures(lines.take(measured), length[measured], points, method.limit, log)
    return Levelling(method, adjustment, closures, survey.sightings.row[np.isnan(survey.sightings.dh)].tolist())


def _lengths(lines: Observations, sightings: Sightings, excluded: Bools) -> tuple[Floats, Bools]:
    """With no lengths at all, every line counts as 1 km."""
    length = of_sightings(lines, first_given(sightings.length, sightings.distance, sightings.slope_dist))
    given = ~np.isnan(length) & ~excluded
    if not length[given].any():
        return np.full(len(lines), _KILOMETRE), np.zeros(len(lines), dtype=bool)
    return first_given(length, length[given].mean()), np.isnan(length)


def _deviations(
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
