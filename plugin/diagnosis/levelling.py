"""What a levelling adds to the findings of its adjustment."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..adjust.levelling.adjustment import Levelling
from ..survey.problems import MOST_LISTED
from ..survey.units import Quantity
from .findings import Cause, Diagnosis, Finding, Severity
from .network.diagnose import diagnosis_of, network_findings
from .undetermined import RowIssue, about_rows

# Metres. With a median length below this, the lengths were probably written in kilometres.
_SHORTEST_LIKELY = 10.0


@dataclass(frozen=True)
class ClosureExceeded:
    route: tuple[str, ...]
    misclosure: float
    allowed: float


@dataclass(frozen=True)
class VeryShortLengths:
    median: float


def diagnose_levelling(result: Levelling) -> Diagnosis:
    findings = [
        *about_rows(Severity.NOTE, RowIssue.NO_LENGTH, result.rows_without_length),
        *network_findings(result.adjustment),
        *_exceeded_closures(result),
    ]
    lengths = result.adjustment.survey.sightings.length
    if any(finding.exceeds_a_limit for finding in findings) and not np.isnan(lengths).all():
        median = float(np.nanmedian(lengths))
        if median < _SHORTEST_LIKELY:
            findings.append(Finding(Severity.NOTE, Cause.UNIT, VeryShortLengths(median)))
    findings += about_rows(Severity.NOTE, RowIssue.NO_HEIGHT_DIFFERENCE, result.rows_without_dh, 50)
    return diagnosis_of(result.adjustment, findings)


def _exceeded_closures(result: Levelling) -> list[Finding]:
    closures, ids, findings = result.closures, result.adjustment.survey.points.ids, []
    for at in np.argsort(-closures.share, kind="stable")[: min((closures.share > 1).sum(), MOST_LISTED)].tolist():
        route, size = tuple(ids[point] for point in closures.routes[at]), closures.misclosure[at]
        evidence, ends = ClosureExceeded(route, size, closures.allowed[at]), (route[0], route[-1])
        findings.append(
            Finding(Severity.FAULT, Cause.MISCLOSURE, evidence, *ends, size=size, quantity=Quantity.SMALL_LENGTH)
        )
    return findings
