"""What the estimates show, and where the data call for an estimate of precision."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...adjust.lsq.options import Estimate
from ...adjust.lsq.statistics import sigma0_bounds
from ...adjust.lsq.variance_components import LEAST_GROUP_REDUNDANCY, sum_by_group
from ...adjust.network.adjustment import Adjustment
from ...adjust.network.precision_of_kinds import COLUMNS, groups_of, median_factors, shared_factors
from ...adjust.network.systematic_errors import Estimated
from ..findings import Cause, Finding, Severity

_CAUSES = {"constant": Cause.CONSTANT, "scale": Cause.SCALE, "refraction": Cause.REFRACTION}
# No stated precision is exact, and a smaller factor hardly changes a coordinate.
_CLEARLY_MISSTATED = 1.4
# Suspects, and the share of a kind's observations that they must leave for the rest to show its scatter.
_MANY, _MOSTLY_KEPT = 3, 0.75


@dataclass(frozen=True)
class StatedPrecisionKept:
    columns: tuple[str, ...]


@dataclass(frozen=True)
class MisstatedPrecision:
    # Each kind's column, and its scatter over its stated precision.
    factors: tuple[tuple[str, float], ...]


def estimate_findings(result: Adjustment) -> list[Finding]:
    findings = [_of_estimate(each) for each in result.estimates if each.is_significant]
    if result.kept_precisions:
        findings.append(Finding(Severity.NOTE, Cause.PRECISION, StatedPrecisionKept(result.kept_precisions)))
    return findings + _misstated_precision(result)


def _cause(name: str) -> Cause:
    return _CAUSES.get(name, Cause.VECTOR_DATUM if name.startswith("vec_") else Cause.PRECISION)


def _of_estimate(estimate: Estimated) -> Finding:
    severity = Severity.CAUTION if estimate.is_implausible else Severity.NOTE
    return Finding(severity, _cause(estimate.name), estimate, routine=not estimate.is_implausible)


def _misstated_precision(result: Adjustment) -> list[Finding]:
    """Judged with the suspects allowed for, so that no blunder passes for scatter.

    Where much of a kind is suspected, the scatter is what the suspects are, and its median is taken.
    """
    suspects, method, clean = result.suspects, result.problem.method, result.suspects.clean
    if Estimate.PRECISION in method.estimated or suspects.misreading or clean.fit.dof < LEAST_GROUP_REDUNDANCY:
        return []
    w, groups, count = suspects.w[clean.used], groups_of(clean, shared_factors(clean)), len(COLUMNS)
    shares = np.where(np.isnan(w), 0, clean.fit.redundancy)
    redundancy = sum_by_group(groups, shares, count)
    factors = np.sqrt(
        np.maximum(sum_by_group(groups, np.nan_to_num(w) ** 2 * shares, count), 0) / np.maximum(redundancy, 1)
    )
    whole = sum_by_group(groups, clean.fit.redundancy, count)
    if len(suspects.found) >= _MANY and (is_suspected := redundancy < _MOSTLY_KEPT * whole).any():
        factors, redundancy = np.where(is_suspected, [median_factors(clean, groups), whole], [factors, redundancy])
    is_pooled = not (groups == COLUMNS.index("vec_n")).any()
    misstated = tuple(
        ("vector" if column == "vec_e" and is_pooled else column, factor)
        for column, factor, dof in zip(COLUMNS, factors.tolist(), redundancy.tolist())
        if dof >= LEAST_GROUP_REDUNDANCY
        and factor > max(sigma0_bounds(dof, method.testing.confidence)[1], _CLEARLY_MISSTATED)
    )
    return [Finding(Severity.NOTE, Cause.PRECISION, MisstatedPrecision(misstated))] if misstated else []
