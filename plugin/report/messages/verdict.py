"""A diagnosis in words."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from ...diagnosis.findings import Diagnosis, Severity
from ...survey.language import tr
from ...survey.units import Units
from ..page import Verdict
from .dispatch import sentence


def wording_in(units: Units) -> Callable[[object], str]:
    """From evidence to its sentence."""
    return partial(sentence, units=units)


def verdict_of(diagnosis: Diagnosis, units: Units) -> Verdict:
    word = wording_in(units)
    faults, cautions = diagnosis.of(Severity.FAULT), diagnosis.of(Severity.CAUTION)
    details = [word(finding.evidence) for finding in (*faults, *cautions) if finding.evidence is not diagnosis.headline]
    headline = word(diagnosis.headline)
    if diagnosis.passed and cautions:
        headline = tr("Passed, with cautions: every test is met, but the coordinates may still be wrong.")
    return Verdict(diagnosis.passed, headline, details, len(cautions))
