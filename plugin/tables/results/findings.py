"""A diagnosis as the FINDINGS layer."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

import numpy as np

from ...diagnosis.findings import Diagnosis, Finding
from ...survey.arrays import Floats
from ...survey.row_keys import row_of
from ...survey.units import Units
from ..output import Output, Shapes
from ..schemas.findings import FINDINGS

if TYPE_CHECKING:
    from .remedies import Remedies

# Nobody mends more than so many one by one.
_MOST_WITH_CELLS = 100


def findings_table(
    diagnosis: Diagnosis,
    word: Callable[[object], str],
    units: Units,
    ids: Sequence[str],
    east: Floats,
    north: Floats,
    remedies: Remedies | None = None,
) -> Output:
    """`word` gives evidence its sentence. A finding is drawn at its point, or halfway to its target."""
    rows = list(diagnosis.with_rivals())
    findings = [finding for finding, _ in rows]
    named = {name for finding in findings for name in (finding.point, finding.target)}
    places = {name: (east[at], north[at]) for at, name in enumerate(ids) if name in named and not np.isnan(east[at])}
    columns = {
        "seq": np.arange(1, len(rows) + 1),
        "severity": [finding.severity.value for finding in findings],
        "cause": [finding.cause.value for finding in findings],
        "id": [finding.point for finding in findings],
        "to_id": [finding.target for finding in findings],
        "row": np.array([math.nan if finding.row is None else row_of(finding.row) for finding in findings]),
        "size": np.array([finding.size / units.size(finding.quantity) for finding in findings]),
        "unit": ["" if math.isnan(finding.size) else units.symbol(finding.quantity) for finding in findings],
        "rival_of": np.array([math.nan if rivalled is None else rivalled + 1 for _, rivalled in rows]),
        "text": [word(finding.evidence) for finding in findings],
        "source": [finding.source for finding in findings],
        "remedy": [remedies.remedy(finding) if remedies else "" for finding in findings],
        "cells": [
            remedies.cells(each) if remedies and at < _MOST_WITH_CELLS else "" for at, each in enumerate(findings)
        ],
    }
    drawn = np.array([_place(finding, places) for finding in findings], dtype=float).reshape(-1, 2)
    return Output(FINDINGS, columns, Shapes.even(drawn[:, 0], drawn[:, 1]))


def _place(finding: Finding, places: dict[str, tuple[float, float]]) -> tuple[float, float]:
    ends = [places[name] for name in (finding.point, finding.target) if name in places]
    return finding.place or (tuple(np.mean(ends, axis=0)) if ends else (math.nan, math.nan))
