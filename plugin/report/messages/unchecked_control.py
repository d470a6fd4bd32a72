"""What a closure proves nothing about."""

from __future__ import annotations

from ...diagnosis.unchecked_control import NothingChecks
from ...survey.language import tr
from ...survey.problems import listed
from ...survey.units import Units
from .dispatch import sentence


@sentence.register
def _nothing_checks(evidence: NothingChecks, units: Units) -> str:
    parts = []
    if evidence.positions:
        text = tr(
            "Nothing checks the control at {points}: if its coordinates are wrong, so are the results, and the work "
            "still closes. Measure to one more known point."
        )
        parts.append(text.format(points=listed(evidence.positions)))
    if evidence.heights:
        text = tr(
            "Nothing checks the height of {point}: if it is wrong, so are the results, and the work still closes. "
            "Tie the heights to one more benchmark."
        )
        parts.append(text.format(point=listed(evidence.heights)))
    if evidence.scale:
        parts.append(tr("No known length checks the unit or the scale of the distances."))
    return " ".join(parts)
