"""The outliers of a network as findings, each with the slip that would explain it."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from enum import Enum, auto

import numpy as np

from ...adjust.lsq.design import misclosures
from ...adjust.lsq.equations import BEARINGS, EAST, HEIGHT, NORTH, Kind
from ...adjust.network.adjustment import Adjustment
from ...adjust.network.outliers.data_snooping import Blunder
from ...adjust.network.outliers.leave_one_out import relative_sizes
from ...adjust.network.outliers.search import WrongControl
from ...adjust.network.problem import NetworkProblem
from ...survey.arrays import NO_POINT, Bools, Floats
from ...survey.problems import MOST_LISTED
from ...survey.reading.exclusions import Exclusions
from ...survey.units import Quantity
from ..findings import Cause, Finding, Severity
from ..rereadings import rereading_finding
from .measurements import Measurement, measurement_of

_NAMED_IF_MISREAD = 5
# An error of this relative size may be a mistaken id.
_LARGE = 0.01
# In standard deviations.
_FITS = 15
_SAME_PLACE = 2.0
_TALLEST_POLE = 5.0
# Among more points than this, a single value would fit one of them by chance.
_FEW_POINTS = 200


class Slip(Enum):
    OPPOSITE_SIGN = auto()
    HALF_CIRCLE = auto()
    WRONG_ID = auto()
    ZENITH_OF_SLOPE = auto()
    POLE_HEIGHT = auto()
    SWAPPED_IDS = auto()
    SWAPPED_AXES = auto()


@dataclass(frozen=True)
class Hint:
    slip: Slip
    # The id that would fit, and the one that was written.
    point: str = ""
    written: str = ""
    # Metres of instrument or target height.
    height: float = math.nan


@dataclass(frozen=True)
class SuspectMeasurement:
    measurement: Measurement
    # As written minus as the others make it; NaN if that is not known.
    error: float = math.nan
    hint: Hint | None = None
    rivals: tuple[Measurement, ...] = ()
    rival_control: tuple[str, ...] = ()
    weight_factor: float = 1.0


@dataclass(frozen=True)
class SuspectControl:
    point: str
    # Where the measurements move it, in metres: (east, north), (height,), or () if that is not known.
    shift: tuple[float, ...] = ()
    hint: Hint | None = None
    rivals: tuple[str, ...] = ()
    was_freed: bool = False


@dataclass(frozen=True)
class OutlierTotal:
    count: int


def outlier_findings(result: Adjustment) -> list[Finding]:
    """Misread input first, then wrong control, then blunders, each worst first."""
    outliers = result.outliers
    blunders = outliers.blunders[: _NAMED_IF_MISREAD if result.rereadings else MOST_LISTED]
    named = [_control_finding(_control_evidence(result, wrong)) for wrong in outliers.control[:MOST_LISTED]]
    named += [_blunder_finding(_blunder_evidence(result, blunder)) for blunder in blunders]
    if len(blunders) < len(outliers.blunders) or (result.outlier_count and not named):
        named.append(Finding(Severity.FAULT, Cause.POOR_FIT, OutlierTotal(result.outlier_count)))
    return [*map(rereading_finding, result.rereadings), *named]


def suspect_control(result: Adjustment) -> Bools:
    """The control points that do not fit the measurements, and those that would explain the misfit as well."""
    named = [point for wrong in result.outliers.control for point in (wrong.point, *wrong.rivals)]
    observations = result.residuals.observations
    weighted = observations.target[result.residuals.outlier & (observations.station == NO_POINT)]
    return np.isin(np.arange(len(result.survey.points)), [*named, *weighted])


def _blunder_finding(suspect: SuspectMeasurement) -> Finding:
    rivals = [_blunder_finding(SuspectMeasurement(rival)) for rival in suspect.rivals]
    rivals += [_control_finding(SuspectControl(point)) for point in suspect.rival_control]
    cause = Cause.WRONG_ID if suspect.hint and suspect.hint.slip is Slip.WRONG_ID else suspect.measurement.cause
    return replace(suspect.measurement.fault(cause, suspect, suspect.error), rivals=tuple(rivals))


def _control_finding(suspect: SuspectControl) -> Finding:
    return Finding(
        Severity.FAULT,
        Cause.CONTROL,
        suspect,
        suspect.point,
        source=str(Exclusions(control={suspect.point})),
        size=math.hypot(*suspect.shift) if suspect.shift else math.nan,
        quantity=Quantity.SMALL_LENGTH,
        rivals=tuple(_control_finding(SuspectControl(point)) for point in suspect.rivals),
    )


def _blunder_evidence(result: Adjustment, blunder: Blunder) -> SuspectMeasurement:
    problem, at = result.problem, blunder.observation
    measurement, slip = measurement_of(problem, at), _slip(problem, blunder, result.residuals.observations.sd[at])
    return SuspectMeasurement(
        measurement,
        -blunder.size if measurement.column == "vertical" else blunder.size,
        slip or _other_id(result, blunder) or _other_value(result, blunder),
        tuple(measurement_of(problem, rival) for rival in blunder.rivals),
        tuple(problem.survey.points.ids[point] for point in result.outliers.or_control.get(at, [])),
        float(result.solution.reweighting.weight_factors[at]),
    )


def _control_evidence(result: Adjustment, wrong: WrongControl) -> SuspectControl:
    points = result.survey.points
    given = np.column_stack([points.east, points.north, points.height])
    rivals = tuple(points.ids[point] for point in wrong.rivals)
    was_freed = bool(result.solution.reweighting.freed[wrong.point, wrong.axes[0]])
    suspect = SuspectControl(points.ids[wrong.point], rivals=rivals, was_freed=was_freed)
    shift = None if wrong.place is None else wrong.place - given[wrong.point]
    if shift is None or np.isnan(shift[wrong.axes[0]]):
        return suspect
    if wrong.axes == (HEIGHT,):
        return replace(suspect, shift=(shift[HEIGHT],))
    hint = _lands_on(result, given[:, :HEIGHT], wrong.point, (given[wrong.point] + shift)[:HEIGHT])
    return replace(suspect, shift=(shift[EAST], shift[NORTH]), hint=hint)


def _lands_on(result: Adjustment, given: Floats, point: int, place: Floats) -> Hint | None:
    own = given[point]
    near = min(_LARGE * np.linalg.norm(place - own), _SAME_PLACE)
    others = np.flatnonzero(np.linalg.norm(given - place, axis=1) < near)
    if len(others):
        return Hint(Slip.SWAPPED_IDS, result.survey.points.ids[others[0]])
    return Hint(Slip.SWAPPED_AXES) if np.linalg.norm(place - own[::-1]) < near else None


def _slip(problem: NetworkProblem, blunder: Blunder, sd: float) -> Hint | None:
    kind, value = problem.observations.kind[blunder.observation], problem.observations.value[blunder.observation]
    if kind == Kind.DH and abs(blunder.size - 2 * value) < min(_FITS * sd, abs(value) / 10):
        return Hint(Slip.OPPOSITE_SIGN)
    if kind in BEARINGS and abs(abs(blunder.size) - math.pi) < _LARGE:
        return Hint(Slip.HALF_CIRCLE)
    return None


def _other_value(result: Adjustment, blunder: Blunder) -> Hint | None:
    """The values of its row that are no observations themselves, and so show their errors in this one."""
    observations, at = result.residuals.observations, blunder.observation
    kind, sighting = observations.kind[at], observations.sighting[at]
    if kind == Kind.LEVELLED_SLOPE and not np.isnan(result.problem.sightings.zenith[sighting]):
        return Hint(Slip.ZENITH_OF_SLOPE)
    line = result.coordinates[observations.target[at]] - result.coordinates[observations.station[at]]
    sines = math.sin(observations.value[at]) * math.sin(observations.value[at] - blunder.size)
    rise = abs(math.hypot(line[EAST], line[NORTH]) * math.sin(blunder.size) / sines) if sines else math.inf
    return Hint(Slip.POLE_HEIGHT, height=rise) if kind == Kind.ZENITH and rise < _TALLEST_POLE else None


def _other_id(result: Adjustment, blunder: Blunder) -> Hint | None:
    """Tries every other point as the row's target and as its backsight."""
    clean, at = result.outliers.clean, blunder.observation
    observations, fit = clean.observations, clean.fit
    if observations.sighting[at] < 0 or not relative_sizes(clean, [at], np.array([blunder.size]))[0] > _LARGE:
        return None
    row = np.flatnonzero((observations.sighting == observations.sighting[at]) & ~clean.problem.reduction_only)
    row = row[~np.isnan(clean.misclosures(row)[1])]
    others = np.flatnonzero(~np.isnan(result.east))
    if len(row) < 2 and len(others) > _FEW_POINTS:
        return None
    tried = observations.take(np.repeat(row, len(others)))
    for end in ("target", "back") if observations.back[at] != NO_POINT else ("target",):
        changed = clean.reduce(replace(tried, **{end: np.tile(others, len(row))}), fit.coordinates)
        misfits = np.abs(misclosures(changed, fit.coordinates, fit.orientations)) / changed.sd
        fitting = others[(misfits.reshape(len(row), -1) < _FITS).all(axis=0)]
        if len(fitting) == 1:
            ids = result.survey.points.ids
            return Hint(Slip.WRONG_ID, ids[fitting[0]], ids[getattr(observations, end)[at]])
    return None
