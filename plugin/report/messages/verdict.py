"""A diagnosis in words."""

from __future__ import annotations

import re
from collections.abc import Callable

from ...diagnosis.findings import Diagnosis, Severity
from ...survey.language import tr
from ...survey.units import Units
from ..page import Verdict
from .dispatch import hint, sentence

# The parameters whose code a sentence gives in brackets, after saying the same in words.
CODES = (
    *("ESTIMATE", "GEOID", "GRID_CRS", "LOCAL_UNIT", "MEAN_HEIGHT"),
    *("SD_DIRECTION", "SD_DISTANCE", "SNAP", "TOL_HEIGHT"),
)
_CODE = re.compile(rf" \((?:{'|'.join(CODES)})\)")


def wording_in(units: Units) -> Callable[[object], str]:
    """From evidence to its sentence, as layers, the panel and the report give it."""
    return lambda evidence: _CODE.sub("", sentence(evidence, units))


def for_log(evidence: object, units: Units) -> str:
    """The sentence for those who run a model or a script: with parameters' codes, and the text to paste."""
    return " ".join(filter(None, (sentence(evidence, units), hint(evidence))))


def verdict_of(diagnosis: Diagnosis, units: Units) -> Verdict:
    word = wording_in(units)
    faults, cautions = diagnosis.of(Severity.FAULT), diagnosis.of(Severity.CAUTION)
    details = [word(finding.evidence) for finding in (*faults, *cautions) if finding.evidence is not diagnosis.headline]
    headline = word(diagnosis.headline)
    if diagnosis.passed and cautions:
        headline = tr("Passed, with cautions: every test is met, but the coordinates may still be wrong.")
    return Verdict(diagnosis.passed, headline, details, len(cautions))
