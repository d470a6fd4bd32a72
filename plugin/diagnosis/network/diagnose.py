"""All the findings of a least-squares adjustment, and its verdict."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto

import numpy as np

from ...adjust.network.adjustment import Adjustment
from ...adjust.network.hypotheses.hypothesis import Slip
from ...adjust.network.solving import reduction_heights
from ...adjust.network.without_control import converges_without_control
from ...adjust.refusal import NoResult
from ...survey.arrays import NO_POINT, Bools
from ...survey.log import Log
from ...survey.problems import MOST_LISTED
from ...survey.survey import Role
from ..coincidence import identity_findings
from ..findings import Cause, Diagnosis, Finding, Severity
from ..geoid import geoid_findings
from ..measurements import ids_where
from ..reductions import assumed_height_notes
from ..suspects import marked, suspect_findings
from ..unchecked_control import unchecked_control_findings
from ..undetermined import PointIssue, about_points
from .datum import datum_findings
from .estimates import estimate_findings
from .fit import global_test_findings, largest_misclosures, relative_precision_findings
from .unchecked import unchecked_points
from .undetermined import undetermined_findings

_WORST_NAMED = 5
# Metres. A position from a map or a hand-held receiver is nearer than this.
_ROUGH = 20.0
# Metres. A larger misclosure is the iteration's doing, and says nothing of its row.
_RUN_AWAY = 1e5


class NetworkFailure(Enum):
    NOTHING_COMPUTED = auto()
    NO_CONVERGENCE = auto()
    CONVERGES_WITHOUT_CONTROL = auto()
    NO_REDUNDANCY = auto()
    MISREAD = auto()
    WRONG_CONTROL = auto()
    POOR_FIT = auto()
    LIMIT_EXCEEDED = auto()
    INCOMPLETE = auto()
    UNCHECKED = auto()


@dataclass(frozen=True)
class NetworkPassed:
    # The point with the largest standard deviation, if any has one.
    weakest: str | None = None
    sd: float = math.nan


@dataclass(frozen=True)
class OutliersFound:
    count: int


def diagnose_network(result: Adjustment) -> Diagnosis:
    return diagnosis_of(result, network_findings(result))


def network_findings(result: Adjustment) -> list[Finding]:
    """Every check of a network is listed here. Raises NoResult if there are no coordinates to hand out."""
    undetermined = undetermined_findings(result)
    _refuse_if_unsolved(result, [each.evidence for each in undetermined if each.severity is Severity.FAULT])
    datum, (is_open, is_resting) = datum_findings(result), unchecked_points(result)
    misfits = misfit_findings(result)
    return [
        *reduction_notes(result),
        *geoid_findings(result),
        *misfits,
        *estimate_findings(result),
        *relative_precision_findings(result),
        *(each for each in undetermined if each.severity is Severity.FAULT),
        *datum,
        *(each for each in undetermined if each.severity is not Severity.FAULT),
        *_contradicted_rough_positions(result),
        *_identities(result, is_open),
        *_unchecked(result, is_open, is_resting),
        *unchecked_control_findings(result.unchecked_control, result.survey.points.ids, misfits),
    ]


def misfit_findings(result: Adjustment) -> list[Finding]:
    """The suspects, and what they leave unexplained. That comes first where there are only candidates."""
    findings = suspect_findings(result.suspects, result.solution)
    unexplained = global_test_findings(result)
    findings = [each for each in findings if not (unexplained and each.cause is Cause.SEVERAL)] + unexplained
    if result.outlier_count and not any(each.severity is Severity.FAULT for each in findings):
        findings += largest_misclosures(result, 1)
    return findings


def suspect_control(result: Adjustment) -> Bools:
    """The control points that do not fit the measurements, and those that would explain the misfit about as well."""
    about_control = (Slip.CONTROL, Slip.SWAPPED_CONTROL)
    named = [
        p for each in marked(result.suspects) if each.hypothesis.slip in about_control for p in each.hypothesis.points
    ]
    observations = result.residuals.observations
    weighted = observations.target[result.residuals.outlier & (observations.station == NO_POINT)]
    return np.isin(np.arange(len(result.survey.points)), [*named, *weighted])


def reduction_notes(result: Adjustment) -> list[Finding]:
    return assumed_height_notes(reduction_heights(result.problem, result.solution.start)[1])


def diagnosis_of(result: Adjustment, findings: Sequence[Finding]) -> Diagnosis:
    """Exceeded limits come first, then other faults, cautions and notes. Two ids for one point lead their severity."""
    ordered = sorted(
        findings,
        key=lambda each: (
            list(Severity).index(each.severity),
            each.cause is not Cause.SAME_POINT,
            not each.exceeds_a_limit,
        ),
    )
    return Diagnosis(tuple(ordered), _headline(result, [each for each in ordered if each.severity is Severity.FAULT]))


def _refuse_if_unsolved(result: Adjustment, undetermined: list[object]) -> None:
    if not result.adjusted.any() and (undetermined or result.tests.dof <= 0):
        evidence = [
            NetworkFailure.NOTHING_COMPUTED,
            *(each.evidence for each in misfit_findings(result)),
            *undetermined[:MOST_LISTED],
        ]
    elif not result.solution.fit.converged:
        is_telling = result.suspects.is_telling
        suspects = suspect_findings(result.suspects, None)[:_WORST_NAMED] if is_telling else []
        evidence = [NetworkFailure.NO_CONVERGENCE, *(each.evidence for each in suspects)]
        if not is_telling and converges_without_control(result.problem, Log()):
            evidence.append(NetworkFailure.CONVERGES_WITHOUT_CONTROL)
        elif not result.suspects.misreading:
            misses = largest_misclosures(result, _WORST_NAMED)
            evidence += [each.evidence for each in misses if each.size < _RUN_AWAY]
    else:
        return
    raise NoResult(*evidence, units=result.survey.units, notes=tuple(note.evidence for note in reduction_notes(result)))


def _headline(result: Adjustment, faults: list[Finding]) -> object:
    if not faults:
        sd = np.fmax(result.covariances.ellipses().major, np.sqrt(result.covariances.height))
        if np.isnan(sd).all():
            return NetworkPassed()
        return NetworkPassed(result.survey.points.ids[np.nanargmax(sd)], np.nanmax(sd))
    if faults[0].cause is Cause.CONTROL:
        return NetworkFailure.WRONG_CONTROL
    if result.suspects.misreading:
        return NetworkFailure.MISREAD
    if result.outlier_count:
        return OutliersFound(result.outlier_count)
    if result.tests.global_test_failed or result.suspects.found:
        return NetworkFailure.POOR_FIT
    if any(fault.exceeds_a_limit for fault in faults):
        return NetworkFailure.LIMIT_EXCEEDED
    if any(fault.cause in (Cause.NOT_COMPUTED, Cause.NOT_USED) for fault in faults):
        return NetworkFailure.INCOMPLETE
    return NetworkFailure.UNCHECKED


def _contradicted_rough_positions(result: Adjustment) -> list[Finding]:
    points = result.survey.points
    moved = np.hypot(result.east - points.east, result.north - points.north)
    ids = ids_where(result, (points.role == Role.FREE) & (moved > _ROUGH))
    return about_points(Severity.NOTE, PointIssue.ROUGH_POSITION_DROPPED, ids)


def _identities(result: Adjustment, is_open: Bools) -> list[Finding]:
    """Two ids for one point are the likely cause where open work ends on them, or where they cut weak work."""
    open_ids, is_weak = set(ids_where(result, is_open)), bool(relative_precision_findings(result))

    def is_the_cause(finding: Finding) -> bool:
        is_cut = is_weak and finding.severity is Severity.CAUTION
        return bool(is_cut or result.tests.dof <= 0 or open_ids & {finding.point, finding.target})

    return [
        replace(each, severity=Severity.FAULT) if each.cause is Cause.SAME_POINT and is_the_cause(each) else each
        for each in identity_findings(result.survey, result.coordinates, is_open)
    ]


def _unchecked(result: Adjustment, is_open: Bools, is_resting: Bools) -> list[Finding]:
    """Open work, which fails the run, and a note on what else has no check."""
    if result.tests.dof <= 0:
        return [Finding(Severity.FAULT, Cause.UNCHECKED, NetworkFailure.NO_REDUNDANCY)]
    return [
        *about_points(Severity.FAULT, PointIssue.OPEN, ids_where(result, is_open)),
        *about_points(Severity.NOTE, PointIssue.NO_REDUNDANCY, ids_where(result, is_resting)),
    ]
