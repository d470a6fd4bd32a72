"""The findings of a comparison of two epochs, and its verdict."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from enum import Enum, auto

import numpy as np
from scipy import special

from ..adjust.epochs.comparison import EpochComparison
from ..adjust.epochs.differences import Differences
from ..adjust.epochs.epoch import Epoch
from ..adjust.lsq.equations import EAST
from ..adjust.refusal import NoResult
from ..survey.arrays import NO_POINT, Bools
from .findings import Cause, Diagnosis, Finding, Severity
from .network.datum import FreeDatum
from .network.diagnose import diagnose_network
from .network.unchecked import unchecked_points

# Two points that agree may have moved alike, or agree by chance.
_ENOUGH_STABLE = 3
# Ratios of standard deviations: the least that matters when it is significant, and one that matters in any case.
_UNLIKE_FIT, _UNLIKE_PRECISION = 1.5, 3.0


class EpochFailure(Enum):
    NOTHING_COMMON = auto()
    FAULTY_EPOCH = auto()
    NOT_TESTED = auto()


class ShiftIssue(Enum):
    NOT_COMPARED = auto()
    UNCHECKED = auto()
    STRAINED = auto()
    WEIGHTED_CONTROL = auto()


@dataclass(frozen=True)
class InEpoch:
    is_later: bool
    said: object


@dataclass(frozen=True)
class ShiftList:
    issue: ShiftIssue
    points: tuple[str, ...]


@dataclass(frozen=True)
class PointsMoved:
    moved: int
    compared: int


@dataclass(frozen=True)
class FewStable:
    stable: int
    candidates: int


@dataclass(frozen=True)
class UnlikePrecision:
    ratio: float


def epoch_findings(epoch: Epoch, *, is_later: bool) -> list[Finding]:
    """Those of its own adjustment, each saying which epoch it is about. The comparison chooses the datum anew."""

    def labelled(finding: Finding) -> Finding:
        rivals = tuple(map(labelled, finding.rivals))
        return replace(finding, evidence=InEpoch(is_later, finding.evidence), rivals=rivals)

    with naming_epoch(is_later=is_later):
        findings = diagnose_network(epoch.adjustment).findings
    superseded = (FreeDatum.FROM_APPROXIMATE, FreeDatum.FREE_HEIGHTS)
    return [labelled(each) for each in findings if not any(each.evidence is note for note in superseded)]


@contextmanager
def naming_epoch(*, is_later: bool) -> Iterator[None]:
    """A refusal says which epoch it is about."""
    try:
        yield
    except NoResult as refusal:
        lead = InEpoch(is_later, refusal.evidence[0])
        raise NoResult(lead, *refusal.evidence[1:], units=refusal.units, notes=refusal.notes) from None


def require_common_points(differences: Differences, own: list[Finding]) -> None:
    if not len(differences.values):
        faults = [each.evidence for each in own if each.exceeds_a_limit]
        raise NoResult(EpochFailure.NOTHING_COMMON, *faults, units=differences.epochs[0].adjustment.survey.units)


def diagnose_epochs(result: EpochComparison, own: list[Finding]) -> Diagnosis:
    """`own` are the findings of both epochs. Movement is a result and no fault."""
    datum, moved = _stability(result), result.moved
    findings = [
        *own,
        *datum,
        *_about(Severity.CAUTION, Cause.UNCHECKED, ShiftIssue.UNCHECKED, _ids(result, moved & _unchecked(result))),
    ]
    if result.is_judged:
        strained = _ids(result, result.congruence.strained & ~moved)
        findings += _precisions(result)
        findings += _about(Severity.CAUTION, Cause.MOVED, ShiftIssue.STRAINED, strained)
        findings += _about(Severity.CAUTION, Cause.DATUM, ShiftIssue.WEIGHTED_CONTROL, _weighted_in_both(result))
    elif not any(each.severity is Severity.FAULT for each in own):
        findings.append(Finding(Severity.FAULT, Cause.SEVERAL, EpochFailure.NOT_TESTED))
    findings += _not_compared(result)
    findings.sort(key=lambda each: list(Severity).index(each.severity))
    headline: object = PointsMoved(int(moved.sum()), int((~result.is_held).sum()))
    if not result.is_judged:
        headline = EpochFailure.NOT_TESTED
    elif any(each.severity is Severity.FAULT for each in own):
        headline = EpochFailure.FAULTY_EPOCH
    elif datum and datum[0].severity is Severity.FAULT:
        headline = datum[0].evidence
    return Diagnosis(tuple(findings), headline)


def _stability(result: EpochComparison) -> list[Finding]:
    """Where fixed control gives the whole datum, each epoch's own tests have checked it, if there is any to spare."""
    if not result.is_judged:
        return []
    congruence, held = result.congruence, int(result.is_held.sum())
    if not result.differences.left_to_datum.any():
        is_bare = 0 < held <= (1 if np.isnan(result.shifts[:, EAST]).all() else 2) and result.moved.any()
        return [Finding(Severity.CAUTION, Cause.DATUM, FewStable(0, held))] if is_bare else []
    stable, candidates = int(congruence.stable.sum()) + held, int(result.candidates.sum()) + held
    if not congruence.holds or stable < min(_ENOUGH_STABLE, candidates):
        return [Finding(Severity.FAULT, Cause.DATUM, FewStable(stable if congruence.holds else 0, candidates))]
    is_few = stable < _ENOUGH_STABLE or 2 * stable <= candidates
    return [Finding(Severity.CAUTION, Cause.DATUM, FewStable(stable, candidates))] if is_few else []


def _precisions(result: EpochComparison) -> list[Finding]:
    """The F-test of the two variance factors, and the precision that each epoch states."""
    first, later = (epoch.fit for epoch in result.epochs)
    ratio, is_unlike = 1.0, False
    if first.sigma0 and later.sigma0:
        ratio = later.sigma0 / first.sigma0
        below = special.fdtr(later.dof, first.dof, ratio**2)
        level = 1 - result.epochs[0].solution.problem.method.testing.confidence
        is_unlike = min(below, 1 - below) < level / 2 and max(ratio, 1 / ratio) > _UNLIKE_FIT
    before, after = (np.nansum([own.east, own.north, own.height], axis=0) for own in result.differences.own_covariances)
    both = (before > 0) & (after > 0)
    if not is_unlike and both.any():
        ratio = float(np.sqrt(np.median(after[both] / before[both])))
        is_unlike = max(ratio, 1 / ratio) > _UNLIKE_PRECISION
    return [Finding(Severity.CAUTION, Cause.PRECISION, UnlikePrecision(ratio), size=ratio)] if is_unlike else []


def _weighted_in_both(result: EpochComparison) -> list[str]:
    control = (epoch.fit.observations.take(epoch.fit.observations.station == NO_POINT) for epoch in result.epochs)
    first, later = (np.isin(points, own.target) for points, own in zip(result.differences.points, control))
    return _ids(result, first & later)


def _unchecked(result: EpochComparison) -> Bools:
    """The points that rest, in either epoch, on a measurement that nothing checks."""
    pairs = zip(result.epochs, result.differences.points)
    return np.any([np.logical_or(*unchecked_points(epoch.adjustment))[points] for epoch, points in pairs], axis=0)


def not_compared(result: EpochComparison, epoch: Epoch) -> list[str]:
    """Its points that the other epoch lacks, or that only suspect measurements place."""
    survey, compared = epoch.adjustment.survey, set(result.ids)
    named = (survey.points.ids[point] for point in survey.sightings.points().tolist())
    return [name for name in named if name not in compared]


def _not_compared(result: EpochComparison) -> list[Finding]:
    return [
        replace(finding, evidence=InEpoch(epoch is result.epochs[1], finding.evidence))
        for epoch in result.epochs
        for finding in _about(Severity.NOTE, Cause.NOT_USED, ShiftIssue.NOT_COMPARED, not_compared(result, epoch))
    ]


def _ids(result: EpochComparison, chosen: Bools) -> list[str]:
    return [result.ids[at] for at in np.flatnonzero(chosen)]


def _about(severity: Severity, cause: Cause, issue: ShiftIssue, ids: list[str]) -> list[Finding]:
    return [Finding(severity, cause, ShiftList(issue, tuple(ids)), ids[0])] if ids else []
