"""Puts the exceeded limits of a classical job down to the slips that least squares names: one finding for each."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from dataclasses import dataclass, field, replace

import numpy as np
from scipy import special

from ...adjust.network.hypotheses.hypothesis import Slip, Suspect
from ...adjust.traverse.adjustment import Adjustment
from ...adjust.traverse.examination import JOB_WIDE, Examination, Examinations
from ...adjust.traverse.traverse import Traverse
from ...survey.problems import MOST_LISTED
from ..findings import Cause, Finding, Severity
from ..suspects import SeveralMistakes, is_named, suspect_findings
from ..unchecked_control import unchecked_control_findings
from .evidence import FurtherFailures, Remark, Scatter, Together
from .marks import Mark, Marker

# How seldom sound work may fit as badly, as a whole and in one place, for a caution to be given.
_LEVEL_OF_THE_WHOLE, _LEVEL_OF_A_SLIP = 0.002, 0.0005
# Times the stated precision. Less is not worth a caution, however certain it is; up to more may be a tape's.
_FAR_OUTSIDE, _AS_WITH_A_TAPE = 2.0, 20.0
# Standard deviations. A smaller misclosure fails by a tolerance that is too tight, and not by a slip elsewhere.
_SPOILT = 3.0
# Times its length: ends that lie farther apart are not reached even if feet were taken for metres.
_OUT_OF_REACH = 4.0
# These spoil heights and positions alike.
_IN_ANY_DIMENSION = (Cause.WRONG_ID, Cause.REUSED_ID, Cause.UNIT, Cause.SLOPE_AS_HORIZONTAL)


@dataclass(frozen=True)
class Failure:
    """An exceeded limit, as it is told if no slip is named for it."""

    finding: Finding
    points: tuple[int, ...]
    in_plane: bool
    in_height: bool
    traverse: Traverse | None = None


@dataclass(eq=False)
class NamedCause:
    finding: Finding
    suspect: Suspect
    examination: Examination
    # The lead's, and those of the lead and of the rivals that are about as likely.
    own_marks: list[Mark]
    marks: list[Mark]
    # Worst first.
    failures: list[Failure] = field(default_factory=list)

    @property
    def is_job_wide(self) -> bool:
        return self.suspect.lead.hypothesis.slip in JOB_WIDE

    @property
    def in_height(self) -> bool:
        return self.finding.cause is Cause.HEIGHT or len(self.suspect.lead.hypothesis.axes) == 1

    @property
    def is_located(self) -> bool:
        """A single check fails alike whichever of its measurements is wrong."""
        is_one_check = self.suspect.lead.dof <= 0 or (self.in_height and not self.suspect.lead.meant)
        return not (is_one_check and self.suspect.rivals)


@dataclass(frozen=True)
class Causes:
    named: list[NamedCause]
    # Faults, worst first, then cautions, then notes.
    findings: list[Finding]
    # The evidence on each traverse that fails by a slip, or holds one.
    notes: dict[Traverse, list[object]]


def find_causes(result: Adjustment, failures: list[Failure], examinations: Examinations) -> Causes:
    """`failures` are in order, worst first. A slip that fails nothing is a caution."""
    named = _named_causes(result, examinations, failures)
    examined_in = {point: each for each in examinations.each[::-1] for point in each.neighbourhood.points.tolist()}
    unexplained: dict[int, list[Failure]] = defaultdict(list)
    told: list[tuple[Finding, list[Failure]]] = []
    for failure in failures:
        own = [examined_in.get(point) for point in failure.points]
        examination = own[len(own) // 2] if all(own) else None
        if cause := _cause_of(failure, examination, named, result, examinations):
            finding, spoken_for = cause.finding, cause.failures
        elif examination and _is_unexplained(failure, examination, examinations):
            finding = replace(failure.finding, cause=Cause.SEVERAL, evidence=_no_single_cause(failure))
            spoken_for = unexplained[id(examination)]
        else:
            finding, spoken_for = failure.finding, []
        told += [] if spoken_for else [(finding, spoken_for)]
        spoken_for.append(failure)
    notes: dict[Traverse, list[object]] = defaultdict(list)
    for finding, spoken_for in told:
        for failure in spoken_for:
            if failure.traverse and finding is not failure.finding:
                notes[failure.traverse].append(finding.evidence)
    findings = [_speaking_for(finding, spoken_for) for finding, spoken_for in told]
    failed = {failure.traverse for failure in failures}
    for cause in named:
        holding = dict.fromkeys(mark.traverse for mark in cause.marks)
        for traverse in holding:
            notes[traverse] += [cause.finding.evidence] * (cause.finding.evidence not in notes[traverse])
        if not cause.failures:
            is_first = all(finding.severity is not Severity.CAUTION for finding in findings)
            findings.append(cause.finding if _shares_a_traverse(cause, named) else _as_caution(cause, is_first))
    together = Counter(traverse for cause in named for traverse in {mark.traverse for mark in cause.own_marks})
    if most := max((count for traverse, count in together.items() if traverse in failed and count > 1), default=0):
        findings.append(Finding(Severity.FAULT, Cause.SEVERAL, SeveralMistakes(most)))
    findings += _what_is_left(examinations, named, set(unexplained))
    misfits = [cause.finding for cause in named]
    findings += unchecked_control_findings(examinations.unchecked_control, result.survey.points.ids, misfits)
    return Causes(named, sorted(findings, key=lambda finding: list(Severity).index(finding.severity)), notes)


def _named_causes(result: Adjustment, examinations: Examinations, failures: list[Failure]) -> list[NamedCause]:
    """Each once, although neighbourhoods overlap."""
    marker, named, told = Marker(result), [], set()
    failed = {failure.traverse for failure in failures}
    for examination in examinations.each:
        suspects = examination.suspects
        for suspect in sorted(suspects.found, key=lambda each: -each.lead.omega_reduction)[:MOST_LISTED]:
            if not is_named(suspect, suspects):
                continue
            alone = replace(suspects, found=(suspect,), explained=True, candidates=())
            finding = _at_its_station(suspect_findings(alone, None)[0], result, examination)
            keys = [(each.cause, each.point, each.target, each.row) for each in (finding, *finding.rivals)]
            marks = [marker.marks(each.hypothesis, examination) for each in suspect.about_as_likely()]
            is_evident = _is_evident(suspect, examination) or any(mark.traverse in failed for mark in marks[0])
            if is_evident and keys[0] not in told:
                told.update(keys)
                named.append(NamedCause(finding, suspect, examination, marks[0], [m for own in marks for m in own]))
    return named


def _at_its_station(finding: Finding, result: Adjustment, examination: Examination) -> Finding:
    """An angle is drawn where ANGLES has it, and not along its sight."""
    finding = replace(finding, rivals=tuple(_at_its_station(rival, result, examination) for rival in finding.rivals))
    if finding.cause is not Cause.ANGLE:
        return finding
    neighbourhood = examination.neighbourhood
    position = result.plane.positions[neighbourhood.points[neighbourhood.survey.points.ids.index(finding.point)]]
    return finding if np.isnan(position) else replace(finding, place=(float(position.imag), float(position.real)))


def _is_evident(suspect: Suspect, examination: Examination) -> bool:
    lead, fit = suspect.lead, examination.first.fit
    if lead.omega_reduction > special.chdtri(max(lead.rank, 1), _LEVEL_OF_A_SLIP):
        return True
    return fit.dof > 0 and fit.vtpv > special.chdtri(fit.dof, _LEVEL_OF_THE_WHOLE)


def _cause_of(
    failure: Failure, examined: Examination | None, named: list[NamedCause], result: Adjustment, every: Examinations
) -> NamedCause | None:
    """A slip in its own traverse; or else the nearest one that can have spoilt it."""
    ranked, positions = [], result.plane.positions
    is_spoilt = _is_spoilt(failure, every)
    for at, cause in enumerate(named):
        is_own = any(mark.traverse is failure.traverse for mark in cause.own_marks)
        fits = (failure.in_height if cause.in_height else failure.in_plane) or cause.finding.cause in _IN_ANY_DIMENSION
        # A wrong zenith angle also shortens its leg.
        fits |= is_own and cause.in_height and cause.suspect.lead.hypothesis.slip is Slip.READING
        points = cause.examination.neighbourhood.points
        is_near = examined is not None and every.part_of[points[0]] == every.part_of[failure.points[0]]
        if fits and (is_own or (is_spoilt and (cause.is_job_wide or is_near))):
            ids = cause.examination.neighbourhood.survey.points.ids
            place = positions[points[ids.index(cause.finding.point)]] if cause.finding.point in ids else math.nan
            away = np.nan_to_num(np.abs(positions[list(failure.points)] - place), nan=math.inf).min()
            ranked.append((not is_own, away, at))
    return named[min(ranked)[-1]] if ranked else None


def _is_spoilt(failure: Failure, every: Examinations) -> bool:
    traverse = failure.traverse
    return traverse is None or not traverse.share > 1 or every.standardised[traverse] > _SPOILT


def _is_unexplained(failure: Failure, examination: Examination, every: Examinations) -> bool:
    """Repeated measurements that disagree name themselves, and heights are not always examined."""
    if failure.traverse is None or failure.finding.cause is not Cause.MISCLOSURE:
        return False
    is_examined = failure.in_plane or examination.first.problem.spatial
    return is_examined and _misfits(examination) and _is_spoilt(failure, every)


def _no_single_cause(failure: Failure) -> object:
    traverse = failure.traverse
    if traverse and abs(traverse.positions[-1] - traverse.positions[0]) > _OUT_OF_REACH * traverse.length:
        return Remark.ENDS_OUT_OF_REACH
    return SeveralMistakes(0)


def _misfits(examination: Examination) -> bool:
    suspects = examination.suspects
    return examination.is_rough or not suspects.explained or not all(is_named(s, suspects) for s in suspects.found)


def _shares_a_traverse(cause: NamedCause, named: list[NamedCause]) -> bool:
    spoilt = {failure.traverse for other in named for failure in other.failures}
    return any(mark.traverse in spoilt for mark in cause.own_marks)


def _speaking_for(finding: Finding, failures: list[Failure]) -> Finding:
    """The worst failure, its cause, and the number of the others."""
    if finding is failures[0].finding:
        return finding
    further = [FurtherFailures(len(failures) - 1)] if len(failures) > 1 else []
    evidence = Together((failures[0].finding.evidence, finding.evidence, *further))
    return replace(finding, evidence=evidence, place=finding.place if finding.point else failures[0].finding.place)


def _as_caution(cause: NamedCause, is_first: bool) -> Finding:
    """Only the first says why a job that closes gets a caution."""
    finding, fit = cause.finding, cause.examination.first.fit
    # With few checks, rough work looks just like one small slip.
    may_be_rough = cause.suspect.lead.dof < 3 and fit.vtpv < _AS_WITH_A_TAPE**2 * fit.dof
    may_be_rough |= cause.examination.is_rough
    parts = (Remark.BEYOND_THE_INSTRUMENT, finding.evidence, *([Remark.ROUGH_WORK] if may_be_rough else []))
    rivals = tuple(replace(rival, severity=Severity.CAUTION) for rival in finding.rivals)
    return replace(
        finding, severity=Severity.CAUTION, evidence=Together(parts) if is_first else finding.evidence, rivals=rivals
    )


def _what_is_left(examinations: Examinations, named: list[NamedCause], failed_unexplained: set[int]) -> list[Finding]:
    """One caution for a misfit that lies all over, and the candidates where nothing is named."""
    findings, factors = [], []
    for examination in examinations.each:
        suspects, fit = examination.suspects, examination.first.fit
        has_cause = any(cause.examination is examination for cause in named)
        factor = _scatter(examination, has_cause) if _misfits(examination) and fit.dof > 0 else 0.0
        is_told = id(examination) in failed_unexplained
        factors += [factor] * (factor > _FAR_OUTSIDE and not is_told)
        if is_told or (factor > _FAR_OUTSIDE and not has_cause):
            findings += [each for each in suspect_findings(suspects, None) if each.severity is Severity.NOTE]
    if factors:
        evidence = Together((Scatter(max(factors)), Remark.ROUGH_WORK))
        findings.insert(0, Finding(Severity.CAUTION, Cause.SEVERAL, evidence, size=max(factors)))
    return findings


def _scatter(examination: Examination, has_cause: bool) -> float:
    """Times the stated precision, of what no named slip explains; 0 if it may be chance, or is not known."""
    suspects, fit = examination.suspects, examination.first.fit
    if has_cause and examination.is_rough:
        return 0.0
    vtpv, dof = (suspects.vtpv, suspects.dof) if has_cause else (fit.vtpv, fit.dof)
    return math.sqrt(vtpv / dof) if dof > 0 and vtpv > special.chdtri(dof, _LEVEL_OF_THE_WHOLE) else 0.0
