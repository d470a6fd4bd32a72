"""What has moved between two epochs, and what stands in the way of saying so."""

from __future__ import annotations

from ...diagnosis.epochs import (
    EpochFailure,
    FewStable,
    InEpoch,
    PointsMoved,
    ShiftIssue,
    ShiftList,
    UnlikePrecision,
)
from ...survey.language import tr, tr_noop
from ...survey.problems import MOST_LISTED, listed
from ...survey.units import Units
from .dispatch import hint, sentence

_FAILURES = {
    EpochFailure.NOTHING_COMMON: tr_noop(
        "The two epochs have no point in common that can be compared. Ids must match exactly."
    ),
    EpochFailure.FAULTY_EPOCH: tr_noop(
        "An epoch fails its own checks. The shifts are computed without the suspect data: mend it and run again."
    ),
    EpochFailure.NOT_TESTED: tr_noop("An epoch holds a mistake that would pass for movement, so no shifts are given."),
}
_ISSUES = {
    ShiftIssue.NOT_COMPARED: tr_noop("Not compared, for want of a sound position in both epochs: {points}."),
    ShiftIssue.UNCHECKED: tr_noop(
        "Nothing checks the measurements to these points, so a blunder would look like their movement: {points}."
    ),
    ShiftIssue.STRAINED: tr_noop(
        "These points have moved against their neighbours, though their shifts pass the test: {points}."
    ),
    ShiftIssue.WEIGHTED_CONTROL: tr_noop(
        "The network needs its weighted control, whose errors count in both epochs. The shifts' standard deviations "
        "are too large, and a small movement may be missed. Weighted points: {points}."
    ),
}


def epoch_title(is_later: bool) -> str:
    return tr("Later epoch") if is_later else tr("First epoch")


@sentence.register
def _failure(evidence: EpochFailure, units: Units) -> str:
    return tr(_FAILURES[evidence])


@sentence.register
def _in_epoch(evidence: InEpoch, units: Units) -> str:
    return f"{epoch_title(evidence.is_later)}: {sentence(evidence.said, units)}"


@hint.register
def _in_epoch_hint(evidence: InEpoch) -> str:
    return hint(evidence.said)


@sentence.register
def _shift_list(evidence: ShiftList, units: Units) -> str:
    return tr(_ISSUES[evidence.issue], points=listed(evidence.points, MOST_LISTED))


@sentence.register
def _points_moved(evidence: PointsMoved, units: Units) -> str:
    return tr("Points that have moved: {moved} of {compared}.", moved=evidence.moved, compared=evidence.compared)


@sentence.register
def _few_stable(evidence: FewStable, units: Units) -> str:
    return tr(
        "Too few points are shown to be stable: {stable} of {candidates}. The shifts may be those of the datum. "
        "Measure more points on firm ground, and give them the role datum.",
        stable=evidence.stable,
        candidates=evidence.candidates,
    )


@sentence.register
def _unlike_precision(evidence: UnlikePrecision, units: Units) -> str:
    return tr(
        "The epochs differ in precision: the later one's standard deviations are {ratio} times the first's. Check "
        "what each states, since the tests rest on both.",
        ratio=f"{evidence.ratio:.2g}" if evidence.ratio < 10 else f"{evidence.ratio:.0f}",
    )
