"""Whether a figure is strong enough, and whether its measurements agree."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..adjust.indirect.derivation import Derivation, Reading
from ..adjust.lsq.equations import BEARINGS, EQUATIONS, Kind
from ..adjust.lsq.options import Testing
from ..adjust.lsq.statistics import TestResults, run_tests
from ..survey.language import tr
from ..survey.problems import listed
from ..survey.row_keys import listed_rows
from ..survey.survey import Survey

# Janković's limits: the points on the ray, and the variance that distances may add to that of the angles.
MOST_POINTS = 7
MOST_FROM_DISTANCES = 1 / 9
# A figure of directions alone has no such limit, yet may be far too thin or lopsided.
LEAST_WEIGHT = 0.1


@dataclass(frozen=True)
class Findings:
    tests: TestResults
    # For each reading: the largest of a measure over its limit, and what is wrong with it.
    shares: list[float]
    notes: list[list[str]]
    # Of the whole figure.
    disagreements: list[str]
    omissions: list[str]
    checked: bool

    @property
    def weaknesses(self) -> list[str]:
        return list(dict.fromkeys(note for notes in self.notes for note in notes))

    @property
    def passed(self) -> bool:
        return not (self.weaknesses or self.disagreements or self.omissions) and self.checked


def judge_figure(survey: Survey, result: Derivation, testing: Testing) -> Findings:
    tests = run_tests(result.fit.last_step, testing)
    checks = [_strength(result, reading) for reading in result.readings]
    fit = float(np.fmax.reduce(tests.test_ratio, initial=0.0))
    if tests.sigma0 is not None and tests.bounds is not None:
        fit = max(fit, tests.sigma0 / tests.bounds[1])
    omissions = [
        tr("No direction or angle was measured at {point}, so it gets no reading.", point=survey.points.ids[end])
        for end in result.figure.ends
        if all(reading.station != end for reading in result.readings)
    ]
    if result.unplaced:
        points = listed(survey.points.names(np.array(result.unplaced)))
        omissions.append(tr("These points of the figure cannot be placed, and were not used: {points}.", points=points))
    return Findings(
        tests,
        [max(fit, *(share for share, _ in each)) for each in checks],
        [[note for share, note in each if share > 1] for each in checks],
        _disagreements(survey, result, tests),
        omissions,
        _angles_are_checked(result, tests),
    )


def _angles_are_checked(result: Derivation, tests: TestResults) -> bool:
    """Legs that were measured both ways give a figure redundancy, but say nothing of its angles."""
    observations = result.fit.observations
    read = observations.among(Kind.DIRECTION)
    # A circle with one reading has no angle in the figure.
    alone = read & (np.bincount(observations.setup, read)[observations.setup] == 1)
    return tests.dof > 0 and not np.isnan(tests.test_ratio[observations.among(*BEARINGS) & ~alone]).any()


def _strength(result: Derivation, reading: Reading) -> list[tuple[float, str]]:
    points = len(result.figure.ray)
    added = reading.from_distances / max(reading.variance - reading.from_distances, 1e-6 * reading.variance)
    return [
        (
            points / MOST_POINTS,
            tr("The ray has {count} points; it should have at most {most}.", count=points, most=MOST_POINTS),
        ),
        (
            added / MOST_FROM_DISTANCES,
            tr(
                "Distance errors add more than a ninth to the variance: straighten the ray, or measure its legs better."
            ),
        ),
        (
            reading.k * LEAST_WEIGHT,
            tr("The figure is weak: the result is worth less than a tenth of a measured direction."),
        ),
    ]


def _disagreements(survey: Survey, result: Derivation, tests: TestResults) -> list[str]:
    if result.fit.converged and not (tests.exceeds.any() or tests.global_test_failed):
        return []
    observations, rows = result.fit.observations, result.figure.sightings.row
    share = np.nan_to_num(tests.test_ratio)
    worst = np.flatnonzero(share >= 0.99 * share.max())
    if len(worst) > 1:
        return [
            tr(
                "The figure does not close, and the mistake may be in any of the rows {rows}.",
                rows=listed_rows(np.unique(rows[observations.sighting[worst]]).tolist(), 20),
            )
        ]
    (at,) = worst
    place = survey.where(int(rows[observations.sighting[at]]), observations.station[at], observations.target[at])
    column = EQUATIONS[Kind(observations.kind[at])].column
    return [tr("{place}: the figure does not close, and this {column} fits worst.", place=place, column=column)]
