"""Whether a figure is strong enough, and whether its measurements agree."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import Enum, auto

import numpy as np

from ..adjust.indirect.derivation import Derivation, DerivedReading
from ..adjust.indirect.network import Insertion
from ..adjust.lsq.equations import BEARINGS, Kind
from ..adjust.lsq.options import Testing
from ..adjust.lsq.statistics import TestResults, run_tests
from ..survey.row_keys import row_label
from ..survey.survey import SightingRow, Survey
from ..survey.units import Quantity
from .findings import Cause, Diagnosis, Finding, Severity
from .measurements import cause_of

# Janković's limits: the points on the ray, and the variance that distances may add to that of the angles.
MOST_POINTS = 7
MOST_FROM_DISTANCES = 1 / 9
# A figure of directions alone has no such limit, yet may be far too thin or lopsided.
LEAST_WEIGHT = 0.1


class FigureVerdict(Enum):
    PASSED = auto()
    CIRCLES_DIFFER = auto()
    DISAGREES = auto()
    WEAK = auto()
    INCOMPLETE = auto()
    UNCHECKED = auto()


class Weakness(Enum):
    DISTANCE_ERRORS = auto()
    LOW_WEIGHT = auto()


@dataclass(frozen=True)
class LongRay:
    points: int


@dataclass(frozen=True)
class EndWithoutReading:
    point: str


@dataclass(frozen=True)
class UnplacedFigurePoints:
    points: tuple[str, ...]


@dataclass(frozen=True)
class WorstInFigure:
    where: SightingRow
    kind: Kind


@dataclass(frozen=True)
class EquallyBadRows:
    rows: tuple[int, ...]


@dataclass(frozen=True)
class ReplacedRows:
    source: str
    rows: tuple[int, ...]


@dataclass(frozen=True)
class FigureChecks:
    tests: TestResults
    # For each reading: the largest of a measure over its limit, and the limits of strength that it exceeds.
    test_ratios: list[float]
    weaknesses: list[list[Weakness | LongRay]]
    # Empty if the figure closes.
    misclosures: list[Finding]


def check_figure(survey: Survey, result: Derivation, testing: Testing) -> FigureChecks:
    """The global test and the w-tests of the figure, and each reading against the limits of strength."""
    tests = run_tests(result.fit.last_step, testing)
    strengths = [_strength(result, reading) for reading in result.readings]
    fit = float(np.fmax.reduce(tests.test_ratio, initial=0.0))
    if tests.sigma0 is not None and tests.bounds is not None:
        fit = max(fit, tests.sigma0 / tests.bounds[1])
    return FigureChecks(
        tests,
        [max(fit, *ratios.values()) for ratios in strengths],
        [[weakness for weakness, ratio in ratios.items() if ratio > 1] for ratios in strengths],
        _misclosures(survey, result, tests),
    )


def diagnose_figure(survey: Survey, result: Derivation, checks: FigureChecks, insertion: Insertion) -> Diagnosis:
    start, end = (survey.points.ids[point] for point in result.figure.ends)
    notes = [Finding(Severity.NOTE, Cause.NOT_USED, each, start, end) for each in result.figure.direct_sights]
    if len(insertion.replaced):
        replaced = ReplacedRows(insertion.network.source, tuple(insertion.replaced.tolist()))
        notes.append(Finding(Severity.NOTE, Cause.METHOD, replaced, start, end, routine=True))
    weaknesses = dict.fromkeys(weakness for own in checks.weaknesses for weakness in own)
    # The first kind of fault that is found gives the verdict.
    faults = {
        FigureVerdict.CIRCLES_DIFFER: [
            Finding(
                Severity.FAULT, Cause.SETUP, each, each.station, size=each.turn or np.nan, quantity=Quantity.SMALL_ANGLE
            )
            for each in insertion.mismatches
        ],
        FigureVerdict.DISAGREES: checks.misclosures,
        FigureVerdict.WEAK: [Finding(Severity.FAULT, Cause.GEOMETRY, each, start, end) for each in weaknesses],
        FigureVerdict.INCOMPLETE: _undetermined(survey, result),
    }
    if not any(faults.values()) and not _angles_are_checked(result, checks.tests):
        unchecked = FigureVerdict.UNCHECKED
        faults[unchecked] = [Finding(Severity.FAULT, Cause.UNCHECKED, unchecked, start, end)]
    headline = next((verdict for verdict, found in faults.items() if found), FigureVerdict.PASSED)
    return Diagnosis((*notes, *(finding for found in faults.values() for finding in found)), headline)


def _undetermined(survey: Survey, result: Derivation) -> list[Finding]:
    ids, read = survey.points.ids, {reading.station for reading in result.readings}
    findings = [
        Finding(Severity.FAULT, Cause.NOT_COMPUTED, EndWithoutReading(ids[end]), ids[end])
        for end in result.figure.ends
        if end not in read
    ]
    points = tuple(ids[point] for point in result.unplaced)
    if points:
        point = points[0] if len(points) == 1 else ""
        findings.append(Finding(Severity.FAULT, Cause.NOT_USED, UnplacedFigurePoints(points), point))
    return findings


def _angles_are_checked(result: Derivation, tests: TestResults) -> bool:
    """Legs that were measured both ways give a figure redundancy, but say nothing of its angles."""
    observations = result.fit.observations
    read = observations.among(Kind.DIRECTION)
    # A circle with one reading has no angle in the figure.
    alone = read & (np.bincount(observations.setup, read)[observations.setup] == 1)
    return tests.dof > 0 and not np.isnan(tests.test_ratio[observations.among(*BEARINGS) & ~alone]).any()


def _strength(result: Derivation, reading: DerivedReading) -> dict[Weakness | LongRay, float]:
    """Each measure of strength over its limit."""
    points = len(result.figure.ray)
    added = reading.from_distances / max(reading.variance - reading.from_distances, 1e-6 * reading.variance)
    return {
        LongRay(points): points / MOST_POINTS,
        Weakness.DISTANCE_ERRORS: added / MOST_FROM_DISTANCES,
        Weakness.LOW_WEIGHT: reading.k * LEAST_WEIGHT,
    }


def _misclosures(survey: Survey, result: Derivation, tests: TestResults) -> list[Finding]:
    if result.fit.converged and not (tests.exceeds.any() or tests.global_test_failed):
        return []
    ratio = np.nan_to_num(tests.test_ratio)
    first, *rivals = (_suspect(survey, result, at) for at in np.flatnonzero(ratio >= 0.99 * ratio.max()).tolist())
    if not rivals:
        return [first]
    rows = EquallyBadRows(tuple(sorted({each.row for each in (first, *rivals) if each.row is not None})))
    return [replace(first, evidence=rows, rivals=tuple(replace(each, evidence=rows) for each in rivals))]


def _suspect(survey: Survey, result: Derivation, at: int) -> Finding:
    observations = result.fit.observations
    kind, row = Kind(observations.kind[at]), int(result.figure.sightings.row[observations.sighting[at]])
    where = survey.where(row, observations.station[at], observations.target[at])
    # The figure's value may be made from others, as a distance is from a slope distance, so the whole row is named.
    return Finding(
        Severity.FAULT, cause_of(kind), WorstInFigure(where, kind), where.station, where.target, row, row_label(row)
    )
