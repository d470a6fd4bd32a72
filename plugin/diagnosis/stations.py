"""Which stations' readings agree, and which readings stand out."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import Enum, auto

import numpy as np

from ..adjust.lsq.equations import EQUATIONS, MEASURED, Kind
from ..adjust.stations.adjustment import StationAdjustment
from ..adjust.stations.means import AVERAGED
from ..survey.arrays import Bools, Floats, Ints
from ..survey.problems import MOST_NAMED
from ..survey.row_keys import row_label
from ..survey.survey import SightingRow
from ..survey.units import DEGREE, Quantity
from .findings import Cause, Diagnosis, Finding, Severity
from .measurements import cause_of

# A station at which this share of the directions is out by more than the angle has had its circle turned.
_TURNED_SHARE, _TURNED_ANGLE = 0.25, DEGREE / 6


class StationFault(Enum):
    CIRCLE_TURNED = Cause.SETUP
    SCATTER = Cause.PRECISION
    UNCHECKED = Cause.UNCHECKED


@dataclass(frozen=True)
class FaultyStations:
    fault: StationFault
    points: tuple[str, ...]


class Disagreement(Enum):
    OTHER_FACE = auto()
    OTHER_READINGS = auto()
    # With as many readings for it as against it.
    UNDECIDED = auto()


@dataclass(frozen=True)
class OutlyingReading:
    disagreement: Disagreement
    where: SightingRow
    kind: Kind
    size: float
    # The row of its other face, where that is what it disagrees with.
    other_row: int | None
    used: bool


@dataclass(frozen=True)
class StationCounts:
    failed: int
    unchecked: int
    total: int


@dataclass(frozen=True)
class StationChecks:
    """For each point as a station."""

    # NaN where nothing checks it.
    ok: Floats
    test_ratio: Floats
    outliers: Ints
    faults: dict[StationFault, Bools]


def check_stations(result: StationAdjustment) -> StationChecks:
    """A station passes if it has redundancy, no outlier, and no more scatter than the stated precision allows."""
    observations, count = result.observations, len(result.survey.points)
    horizontal, every = result.scatter(Kind.DIRECTION, Kind.ANGLE), result.scatter(*MEASURED)
    others = [result.scatter(kind).test_ratio for kind in AVERAGED if kind in result.means]
    scatter = np.fmax.reduce([horizontal.test_ratio, *others])
    outliers = np.bincount(observations.station[result.readings.outlier], minlength=count)
    test_ratio = scatter.copy()
    np.fmax.at(test_ratio, observations.station, result.test_ratio)
    has_round = np.bincount(result.sights.station[result.rounds >= 0], minlength=count) > 0
    unchecked = np.where(has_round, horizontal.dof, every.dof) == 0
    faults = {
        StationFault.CIRCLE_TURNED: _circle_turned(result),
        StationFault.SCATTER: (scatter > 1) & (outliers == 0),
        StationFault.UNCHECKED: unchecked & (outliers == 0),
    }
    ok = np.where((outliers > 0) | (test_ratio > 1), 0.0, np.where(unchecked, np.nan, 1.0))
    return StationChecks(ok, np.where(np.isnan(ok), np.nan, test_ratio), outliers, faults)


def diagnose_stations(result: StationAdjustment, checks: StationChecks) -> Diagnosis:
    """Faults of whole stations, and then single readings, the worst first."""
    findings, stations, outlier = [], result.stations, result.readings.outlier
    for fault, chosen in checks.faults.items():
        points = tuple(result.survey.points.ids[station] for station in stations[chosen[stations]].tolist())
        if points:
            point = points[0] if len(points) == 1 else ""
            findings.append(Finding(Severity.FAULT, fault.value, FaultyStations(fault, points), point))
    worst = np.flatnonzero(outlier)[np.argsort(-result.test_ratio[outlier], kind="stable")][:MOST_NAMED]
    findings += [_outlier(result, index) for index in worst.tolist()]
    ok = checks.ok[stations]
    return Diagnosis(tuple(findings), StationCounts(int((ok == 0).sum()), int(np.isnan(ok).sum()), len(ok)))


def _circle_turned(result: StationAdjustment) -> Bools:
    directions, count = result.observations.among(Kind.DIRECTION), len(result.survey.points)
    station = result.observations.station[directions]
    far_out = (result.readings.outlier & (np.abs(result.readings.residual) > _TURNED_ANGLE))[directions]
    wrong = np.bincount(station, far_out, count)
    return (wrong > 2) & (wrong >= _TURNED_SHARE * np.bincount(station, minlength=count))


def _outlier(result: StationAdjustment, index: int) -> Finding:
    observations, survey, readings = result.observations, result.survey, result.readings
    kind, used = Kind(observations.kind[index]), bool(readings.used[index])
    faces = [observations.sighting[index], observations.partner[index]]
    rows = [int(survey.sightings.row[sighting]) for sighting in faces if sighting >= 0]

    def finding(disagreement: Disagreement, size: float, row: int, other_row: int | None = None) -> Finding:
        where = survey.where(row, observations.station[index], observations.target[index])
        return Finding(
            Severity.FAULT,
            cause_of(kind),
            OutlyingReading(disagreement, where, kind, size, other_row, used),
            where.station,
            where.target,
            row,
            source=", ".join(f"{row_label(each)}:{EQUATIONS[kind].column}" for each in rows),
            size=size,
            quantity=Quantity.SMALL_ANGLE if EQUATIONS[kind].angular else Quantity.SMALL_LENGTH,
        )

    if result.faces.test_ratio[index] > 1:
        size = 2 * abs(result.faces.departure[index])
        other_face = finding(Disagreement.OTHER_FACE, size, *rows[::-1])
        return replace(finding(Disagreement.OTHER_FACE, size, *rows), rivals=(other_face,))
    if readings.outvoted[index]:
        return finding(Disagreement.OTHER_READINGS, abs(readings.against_the_rest[index]), rows[0])
    return finding(Disagreement.UNDECIDED, np.nan, rows[0])
