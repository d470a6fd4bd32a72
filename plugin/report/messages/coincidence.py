"""Ids that fall on one place, and side shots to one id that do not."""

from __future__ import annotations

from ...diagnosis.coincidence import CoincidentIds, RepeatedShots
from ...survey.language import tr
from ...survey.problems import MOST_LISTED, listed
from ...survey.reading.same_points import same_points_hint, same_points_in_words
from ...survey.units import Units
from .dispatch import hint, sentence

_MOST_IN_WORDS = 12


@sentence.register
def _coincident_ids(evidence: CoincidentIds, units: Units) -> str:
    return tr(
        "Some ids fall on the place of another point. Check whether {pairs}.",
        pairs=same_points_in_words(evidence.pairs[:_MOST_IN_WORDS]) + "; …" * (len(evidence.pairs) > _MOST_IN_WORDS),
    )


@hint.register
def _coincident_ids_hint(evidence: CoincidentIds) -> str:
    return same_points_hint(evidence.pairs[:MOST_LISTED])


@sentence.register
def _repeated_shots(evidence: RepeatedShots, units: Units) -> str:
    return tr(
        "Side shots to a point that has another position are listed apart, and miss it by: {shots}.",
        shots=listed(f"{point} {units.small_length(apart)}" for point, apart in evidence.misses),
    )
