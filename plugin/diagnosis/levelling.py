"""What a levelling adds to the findings of its adjustment."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..adjust.levelling.adjustment import Levelling
from ..survey.units import Quantity
from .findings import Cause, Diagnosis, Finding, Severity
from .network.diagnose import diagnosis_of, network_findings
from .undetermined import RowIssue, about_rows

# Metres. With a median length below this, the lengths were probably written in kilometres.
_SHORTEST_LIKELY = 10.0
_MOST_CLOSURES = 5


@dataclass(frozen=True)
class ClosureExceeded:
    route: tuple[str, ...]
    misclosure: float
    allowed: float
    # Further closures that fail, and get no finding of their own.
    others: int = 0


@dataclass(frozen=True)
class VeryShortLengths:
    median: float


@dataclass(frozen=True)
class FromZenithAngles:
    pass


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
    if result.is_trigonometric:
        findings.append(Finding(Severity.NOTE, Cause.METHOD, FromZenithAngles()))
    return diagnosis_of(result.adjustment, findings)


def _exceeded_closures(result: Levelling) -> list[Finding]:
    closures, ids, findings = result.closures, result.adjustment.survey.points.ids, []
    failed, suspects = int((closures.share > 1).sum()), result.adjustment.suspects
    # A named mistake spoils every closure that it lies on, and the worst speaks for all.
    worst_first = np.argsort(-closures.share, kind="stable")[
        : min(failed, 1 if suspects.found else _MOST_CLOSURES)
    ].tolist()
    for at in worst_first:
        route, size = tuple(ids[point] for point in closures.routes[at]), closures.misclosure[at]
        evidence, ends = (
            ClosureExceeded(route, size, closures.allowed[at], (failed - len(worst_first)) * (at == worst_first[-1])),
            (route[0], route[-1]),
        )
        findings.append(
            Finding(Severity.FAULT, Cause.MISCLOSURE, evidence, *ends, size=size, quantity=Quantity.SMALL_LENGTH)
        )
    return findings
