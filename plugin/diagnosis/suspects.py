"""Fitted hypotheses as findings, for networks, levellings and classical traverses alike."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto

import numpy as np

from ..adjust.lsq.equations import HEIGHT, is_angular
from ..adjust.network.hypotheses.hypothesis import FittedHypothesis, Meant, Mistake, Slip, Suspect
from ..adjust.network.hypotheses.meant_values import is_slight_sight
from ..adjust.network.hypotheses.search import Suspects
from ..adjust.network.hypotheses.turned_circles import turned_stations
from ..adjust.network.problem import NetworkProblem
from ..adjust.network.solving import NetworkSolution
from ..survey.angles import TURN
from ..survey.problems import MOST_LISTED
from ..survey.reading import exclusions
from ..survey.reading.exclusions import Exclusions
from ..survey.survey import is_known
from ..survey.units import Quantity
from .common_causes import CommonCause, InCommon, families
from .findings import Cause, Finding, Severity
from .measurements import Measurement, measurement_of

CAUSES = {
    Slip.TARGET_HEIGHT: Cause.HEIGHT,
    Slip.INSTRUMENT_HEIGHT: Cause.HEIGHT,
    Slip.PRISM: Cause.DISTANCE,
    Slip.SIGHT: Cause.WRONG_ID,
    Slip.CONTROL: Cause.CONTROL,
    Slip.CONSTANT: Cause.CONSTANT,
    Slip.SCALE: Cause.SCALE,
    Slip.REFRACTION: Cause.REFRACTION,
    Slip.FIX: Cause.CONTROL,
    Slip.VECTOR: Cause.VECTOR,
    Slip.ANTENNA_HEIGHT: Cause.HEIGHT,
    Slip.OCCUPATION_HEIGHT: Cause.HEIGHT,
    Slip.VECTOR_DATUM: Cause.VECTOR_DATUM,
    Slip.SWAPPED_SIGHTS: Cause.WRONG_ID,
    Slip.REUSED_ID: Cause.REUSED_ID,
    Slip.SAME_POINT: Cause.SAME_POINT,
    Slip.SWAPPED_CONTROL: Cause.CONTROL,
    Slip.TURNED_CIRCLE: Cause.SETUP,
    Slip.SLOPE_AS_HORIZONTAL: Cause.SLOPE_AS_HORIZONTAL,
    Slip.ANGLE_UNIT: Cause.UNIT,
    Slip.DISTANCE_UNIT: Cause.UNIT,
    Slip.COORDINATE_UNIT: Cause.UNIT,
    Slip.ANTICLOCKWISE: Cause.ANTICLOCKWISE,
    Slip.SWAPPED_AXES: Cause.SWAPPED_AXES,
    Slip.REDUCTIONS: Cause.REDUCTIONS,
}
# Of the sizes that are not lengths.
_QUANTITIES = {Slip.SCALE: Quantity.PPM, Slip.REFRACTION: Quantity.NUMBER}
# With fewer degrees of freedom left, many other sets of mistakes would explain the job as well.
_DOF_FOR_A_SET = 3
# In a job that does not fit anyway, a slip is named only if so much is left to test it by, and it stands five standard
# deviations of that scatter out.
_DOF_AMID_SCATTER, _STANDS_OUT = 10, 25.0


class Standing(Enum):
    NAMED = auto()
    RIVAL = auto()
    # Nothing explains the job, and this comes nearest.
    CANDIDATE = auto()


class Treatment(Enum):
    """What the adjustment that is handed out did about it."""

    KEPT = auto()
    LEFT_OUT = auto()
    DOWN_WEIGHTED = auto()
    FREED = auto()
    PUT_RIGHT = auto()


@dataclass(frozen=True)
class NamedSlip:
    """A fitted hypothesis in the user's ids and rows."""

    slip: Slip
    cause: Cause
    # The first of the values that it calls wrong.
    measurement: Measurement | None = None
    # The other target, if it is an angle between a setup's only two directions.
    back: str = ""
    points: tuple[str, ...] = ()
    # Too large by so much; for control, its shift east and north, or in height. Empty if the data do not give it.
    size: tuple[float, ...] = ()
    in_height: bool = False
    setting: object = None
    meant: Meant | None = None
    # The value that holds what was meant, and the id that is written in place of the one meant.
    meant_at: Measurement | None = None
    written_id: str = ""
    # What EXCLUDE takes to free the control that is in doubt.
    control_entry: str = ""


@dataclass(frozen=True)
class SuspectedSlip:
    named: NamedSlip
    standing: Standing = Standing.NAMED
    rivals: tuple[NamedSlip, ...] = ()
    treatment: Treatment = Treatment.KEPT


@dataclass(frozen=True)
class SeveralMistakes:
    # How many were named; 0 if there are only candidates.
    named: int
    unlisted: int = 0


def suspect_findings(
    suspects: Suspects, handed_out: NetworkSolution | None, severity: Severity = Severity.FAULT
) -> list[Finding]:
    """One finding for each cause, with its rivals, the worst first. Where none explains the job, `several` leads.

    A job that does not fit, and has neither a suspect nor a candidate, gets no finding here.
    """
    problem = suspects.clean.problem
    worst_first = sorted(suspects.found, key=lambda suspect: -suspect.lead.omega_reduction)
    named = [suspect for suspect in worst_first if is_named(suspect, suspects)]
    findings, count = _each_cause(named, problem, handed_out, severity)
    if count > 1 and suspects.explained:
        findings.append(Finding(severity, Cause.SEVERAL, SeveralMistakes(count, count - len(findings))))
    unnamed = [suspect.lead for suspect in worst_first if not is_named(suspect, suspects)]
    if unnamed and not named:
        findings.append(Finding(severity, Cause.SEVERAL, SeveralMistakes(0)))
    candidates = [each for each in (*unnamed, *suspects.candidates) if _is_credible(each, suspects)]
    for fitted in candidates[:MOST_LISTED]:
        evidence = SuspectedSlip(
            _named(fitted, problem), Standing.CANDIDATE, (), _treatment(fitted, problem, handed_out)
        )
        findings.append(_finding(evidence, fitted, problem, Severity.NOTE))
    if joined := suspects.same_point:
        findings.append(_finding(SuspectedSlip(_named(joined, problem)), joined, problem, severity))
    return findings


def is_named(suspect: Suspect, suspects: Suspects) -> bool:
    """A cause is named only if it explains the job: alone, with the others, or as far as the job's scatter can tell."""
    lead = suspect.lead
    if lead.hypothesis.reread:
        return True
    if not _is_credible(lead, suspects):
        return False
    if suspects.explained:
        return len(suspects.found) == 1 or suspects.dof >= _DOF_FOR_A_SET
    stands_out = lead.omega_reduction / lead.rank > _STANDS_OUT * suspects.vtpv / suspects.dof
    return suspects.dof >= _DOF_AMID_SCATTER and stands_out


def marked(suspects: Suspects) -> list[FittedHypothesis]:
    """What the layers show as suspected: each named cause, and the rivals that are about as likely."""
    return [each for suspect in suspects.found if is_named(suspect, suspects) for each in suspect.about_as_likely()]


def _is_credible(fitted: FittedHypothesis, suspects: Suspects) -> bool:
    """Linear tests on an adjustment that has run away give any size, even angles of many turns."""
    own = list(fitted.hypothesis.observations)
    is_angle = not fitted.hypothesis.bias and is_angular(suspects.clean.problem.observations.kind[own])
    return suspects.is_telling and not (np.any(is_angle) and (np.abs(fitted.size)[is_angle] > TURN).any())


def _each_cause(
    named: list[Suspect], problem: NetworkProblem, handed_out: NetworkSolution | None, severity: Severity
) -> tuple[list[Finding], int]:
    """The findings that are listed, and the number of causes. What the adjustment left out is told one by one."""
    kept = (suspect for suspect in named if _treatment(suspect.lead, problem, handed_out) is Treatment.KEPT)
    family_of = {id(member): family for family in families(kept, problem) for member in family[1]}
    causes = [suspect for suspect in named if id(suspect) not in family_of or family_of[id(suspect)][1][0] is suspect]
    findings = [
        _of_family(*family_of[id(suspect)], problem, severity)
        if id(suspect) in family_of
        else _with_rivals(suspect, problem, handed_out, severity)
        for suspect in causes[:MOST_LISTED]
    ]
    return findings, len(causes)


def _of_family(in_common: InCommon, members: list[Suspect], problem: NetworkProblem, severity: Severity) -> Finding:
    leads = [member.lead for member in members]
    values = [measurement_of(problem, lead.hypothesis.wrong_values(problem)[0]) for lead in leads]
    rows = tuple(sorted({value.sighting.row for value in values if value.sighting}))
    evidence = CommonCause(in_common, values[0], rows, _entries(leads, problem))
    cause = Cause.HEIGHT if in_common is InCommon.NO_DISTANCE else Cause.ANGLE
    return replace(values[0].fault(cause, evidence), severity=severity, source=evidence.entries)


def _with_rivals(
    suspect: Suspect, problem: NetworkProblem, handed_out: NetworkSolution | None, severity: Severity
) -> Finding:
    # Hypotheses that send the user to the same row for the same reason are one finding.
    distinct: dict[tuple[object, ...], tuple[SuspectedSlip, Finding]] = {}
    for fitted in (suspect.lead, *suspect.rivals):
        evidence = SuspectedSlip(_named(fitted, problem), Standing.RIVAL)
        for finding in _each_point(_finding(evidence, fitted, problem, severity), evidence.named):
            distinct.setdefault((finding.cause, finding.point, finding.target, finding.row), (evidence, finding))
    (own, lead), *others = distinct.values()
    rivals = tuple(dict.fromkeys(evidence.named for evidence, _ in others if evidence is not own))
    evidence = SuspectedSlip(own.named, Standing.NAMED, rivals, _treatment(suspect.lead, problem, handed_out))
    return replace(lead, evidence=evidence, rivals=tuple(finding for _, finding in others))


def _each_point(finding: Finding, named: NamedSlip) -> list[Finding]:
    if named.slip is not Slip.SWAPPED_CONTROL:
        return [finding]
    return [finding, replace(finding, point=finding.target, target=finding.point)]


def _named(fitted: FittedHypothesis, problem: NetworkProblem) -> NamedSlip:
    hypothesis, ids, observations = fitted.hypothesis, problem.survey.points.ids, problem.observations
    slip, meant, values = hypothesis.slip, fitted.meant, hypothesis.wrong_values(problem)
    # Of a sight that is only a little out, the value that is most so.
    told = np.argmax(fitted.size**2 * np.diag(fitted.information)) if is_slight_sight(fitted) else 0
    measurement = measurement_of(problem, values[told]) if values else None
    points = list(hypothesis.points)
    if slip is Slip.TURNED_CIRCLE and fitted.solution:
        points = turned_stations(fitted.solution.fit).tolist()
    size = tuple(fitted.size.tolist()) if fitted.rank == len(fitted.size) and slip is not Slip.SIGHT else ()
    size = (
        tuple(-part for part in size)
        if slip is Slip.READING and measurement and measurement.column == "vertical"
        else size
    )
    named = NamedSlip(
        slip,
        measurement.cause if measurement and (slip is Slip.READING or is_slight_sight(fitted)) else CAUSES[slip],
        measurement,
        "" if hypothesis.twin is None else ids[observations.target[hypothesis.twin]],
        tuple(ids[point] for point in points),
        size if np.isfinite(size).all() else (),
        hypothesis.axes == (HEIGHT,),
        hypothesis.setting,
        meant,
    )
    if slip is Slip.CONTROL:
        named = replace(named, control_entry=_freeing(points[0], problem, in_height=named.in_height))
    elif slip is Slip.READING and measurement and not measurement.sighting:
        entry = _freeing(observations.target[values[told]], problem, in_height=measurement.column == "height")
        named = replace(named, control_entry=entry)
    if meant is None or meant.observation is None:
        return named
    named = replace(named, meant_at=measurement_of(problem, meant.observation))
    if meant.mistake is not Mistake.WRONG_ID:
        return named
    ends = {"back_id": observations.back, "from_id": observations.station, "to_id": observations.target}
    written = ends[meant.column][meant.observation]
    return replace(named, cause=Cause.WRONG_ID, measurement=named.meant_at, written_id=ids[written])


def _freeing(point: int, problem: NetworkProblem, *, in_height: bool) -> str:
    """A point that is known in position and in height keeps the one that is not in doubt."""
    points = problem.survey.points
    if not (is_known(points.role)[point] and is_known(points.role_h)[point]):
        return str(Exclusions(control={points.ids[point]}))
    return str(Exclusions(parts={(points.ids[point], exclusions.HEIGHT if in_height else exclusions.POSITION)}))


def _finding(evidence: SuspectedSlip, fitted: FittedHypothesis, problem: NetworkProblem, severity: Severity) -> Finding:
    named = evidence.named
    size = math.hypot(*named.size) if len(named.size) > 1 else sum(named.size)
    size = size if named.size and named.slip is not Slip.VECTOR_DATUM else math.nan
    if named.measurement and not named.points:
        finding = named.measurement.fault(named.cause, evidence, size)
        return replace(
            finding,
            severity=severity,
            source=_entries([fitted], problem) or named.control_entry or finding.source,
            quantity=finding.quantity if named.slip is Slip.READING else Quantity.SMALL_LENGTH,
            target="" if named.slip is Slip.INSTRUMENT_HEIGHT else finding.target,
        )
    point, target, *_ = (*named.points, "", "")
    sighting = named.measurement.sighting if named.measurement else None
    source = _entries([fitted], problem) if named.slip is Slip.OCCUPATION_HEIGHT else named.control_entry
    return Finding(
        severity,
        named.cause,
        evidence,
        point,
        "" if named.slip is Slip.TURNED_CIRCLE else target,
        sighting.row if sighting else None,
        source,
        size,
        _QUANTITIES.get(named.slip, Quantity.SMALL_LENGTH),
    )


def _entries(fitted: Sequence[FittedHypothesis], problem: NetworkProblem) -> str:
    """What EXCLUDE takes to leave out all their values, in both faces."""
    values = (measurement_of(problem, at) for each in fitted for at in each.hypothesis.wrong_values(problem))
    faces = {(row, each.column) for each in values if each.sighting for row in (each.sighting.row, each.other_face)}
    return str(Exclusions(values={(row, column) for row, column in faces if row is not None}))


def _treatment(fitted: FittedHypothesis, problem: NetworkProblem, handed_out: NetworkSolution | None) -> Treatment:
    hypothesis = fitted.hypothesis
    if handed_out is None:
        return Treatment.KEPT
    if handed_out.problem is not problem:
        return Treatment.PUT_RIGHT
    if hypothesis.axes:
        return (
            Treatment.FREED
            if handed_out.reweighting.freed[hypothesis.points[0], hypothesis.axes[0]]
            else Treatment.KEPT
        )
    weight = handed_out.reweighting.weight_factors[hypothesis.wrong_values(problem)].max(initial=0)
    if weight == 1 or hypothesis.reread or not hypothesis.observations:
        return Treatment.KEPT
    return Treatment.DOWN_WEIGHTED if weight else Treatment.LEFT_OUT
