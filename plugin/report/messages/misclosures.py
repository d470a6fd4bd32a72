"""Sentences that measured and drawn traverses share."""

from __future__ import annotations

from ...diagnosis.misclosures import (
    Closing,
    EquallyLikely,
    Misclosure,
    NearMiss,
    Unchecked,
    UndefinedRule,
    WrongDistance,
)
from ...survey.language import tr
from ...survey.problems import listed
from ...survey.units import Units
from .dispatch import sentence
from .options import title_of


@sentence.register
def _near_miss(evidence: NearMiss, units: Units) -> str:
    return tr(
        "Its end {point} is {gap} from {other}. To tie them, raise the snapping distance (SNAP).",
        point=evidence.point,
        gap=units.length(evidence.gap),
        other=evidence.other,
    )


@sentence.register
def _misclosure(evidence: Misclosure, units: Units) -> str:
    text, shown = {
        Closing.ANGULAR: (tr("Its angles miss by {size} (allowed {allowed})."), units.small_angle),
        Closing.LINEAR: (tr("It misses by {size} (allowed {allowed})."), units.length),
        Closing.HEIGHT: (tr("Its heights miss by {size} (allowed {allowed})."), units.small_length),
    }[evidence.closing]
    return text.format(size=shown(evidence.size), allowed=shown(evidence.allowed))


@sentence.register
def _unchecked(evidence: Unchecked, units: Units) -> str:
    if evidence is Unchecked.OPEN_TRAVERSE:
        return tr("It is open, so nothing checks it.")
    return tr("Some of its heights are carried from one known height, and nothing checks them.")


@sentence.register
def _undefined_rule(evidence: UndefinedRule, units: Units) -> str:
    return tr(
        'The rule "{rule}" is undefined for this shape, so the misclosure was shared by length.',
        rule=title_of(evidence.rule),
    )


@sentence.register
def _wrong_distance(evidence: WrongDistance, units: Units) -> str:
    if evidence.lacking > 0:
        text = tr("The misclosure runs along {leg}: check that distance, which may be {size} too short.")
    else:
        text = tr("The misclosure runs along {leg}: check that distance, which may be {size} too long.")
    return text.format(leg=evidence.leg, size=units.length(abs(evidence.lacking)))


@sentence.register
def _equally_likely(evidence: EquallyLikely, units: Units) -> str:
    return tr("Equally likely: {others}.", others=listed(evidence.names, 4))
