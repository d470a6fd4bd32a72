"""Ids that fall on one place, and side shots to one id that do not."""

from __future__ import annotations

from ...diagnosis.coincidence import CoincidentIds, RepeatedShots
from ...survey.language import tr
from ...survey.problems import MOST_LISTED, listed
from ...survey.reading.same_points import same_points_text
from ...survey.units import Units
from .dispatch import sentence


@sentence.register
def _coincident_ids(evidence: CoincidentIds, units: Units) -> str:
    return tr(
        "Some ids fall on the place of another point. If they are that point, paste this into Same points "
        "(SAME_POINTS): {entries}",
        entries=same_points_text(list(evidence.pairs[:MOST_LISTED])),
    )


@sentence.register
def _repeated_shots(evidence: RepeatedShots, units: Units) -> str:
    return tr(
        "Side shots to a point that has another position are listed apart, and miss it by: {shots}.",
        shots=listed(f"{point} {units.small_length(apart)}" for point, apart in evidence.misses),
    )
