"""A network that fails the global test, or whose points are less precise than allowed."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...adjust.lsq.design import misclosures
from ...adjust.lsq.precision import confidence_factor
from ...adjust.network.adjustment import Adjustment
from ...survey.units import Quantity
from ..findings import Cause, Finding, Severity
from .measurements import Measurement, measurement_of

# With more of the degrees of freedom than this spent on outliers, the precision is the likelier fault.
_TOO_MANY = 0.25
_FEW_DEGREES_OF_FREEDOM = 10


@dataclass(frozen=True)
class GlobalTestFailed:
    sigma0: float
    upper_bound: float
    # No few outliers explain it, so the stated precision may be too good.
    questions_precision: bool


@dataclass(frozen=True)
class LargeMisclosure:
    measurement: Measurement
    size: float


@dataclass(frozen=True)
class RelativeLimitExceeded:
    count: int
    # The worst line, with the semi-major axis of its confidence ellipse.
    start: str
    end: str
    size: float
    allowed: float
    passes_a_priori: bool


def largest_misclosures(result: Adjustment, most: int) -> list[Finding]:
    """The observations that miss by the most standard deviations."""
    solution, fit = result.solution, result.solution.fit
    sizes = np.abs(misclosures(fit.observations, fit.coordinates, fit.orientations))
    worst = np.argsort(-np.nan_to_num(sizes / fit.observations.sd), kind="stable")[:most]
    misses = [LargeMisclosure(measurement_of(result.problem, solution.used[at]), sizes[at]) for at in worst]
    return [miss.measurement.fault(Cause.POOR_FIT, miss, miss.size) for miss in misses if np.isfinite(miss.size)]


def global_test_findings(result: Adjustment) -> list[Finding]:
    tests, outliers = result.tests, result.outliers
    if not tests.global_test_failed or tests.sigma0 is None or tests.bounds is None:
        return []
    has_few = bool(outliers.blunders or outliers.control) and len(outliers.blunders) <= max(_TOO_MANY * tests.dof, 2)
    evidence = GlobalTestFailed(tests.sigma0, tests.bounds[1], not (result.rereadings or has_few))
    failed = Finding(Severity.FAULT, Cause.POOR_FIT, evidence, size=tests.sigma0)
    return [failed] if result.rereadings or result.outlier_count else [failed, *largest_misclosures(result, 3)]


def relative_precision_findings(result: Adjustment) -> list[Finding]:
    relative, ids, tests = result.relative, result.survey.points.ids, result.tests
    over = np.flatnonzero(relative.share > 1)
    # A blunder widens every ellipse, which says nothing of the network.
    if not len(over) or (tests.global_test_failed and (result.outlier_count or result.rereadings)):
        return []
    worst = over[relative.share[over].argmax()]
    widening = tests.scale * result.to_confidence / confidence_factor(result.problem.method.testing.confidence)
    is_widened = tests.dof < _FEW_DEGREES_OF_FREEDOM and not tests.global_test_failed
    ends, size = (ids[relative.start[worst]], ids[relative.end[worst]]), relative.ellipses.major[worst]
    evidence = RelativeLimitExceeded(
        len(over), *ends, size, relative.allowed[worst], bool(is_widened and relative.share[worst] <= widening)
    )
    return [Finding(Severity.FAULT, Cause.PRECISION, evidence, *ends, size=size, quantity=Quantity.SMALL_LENGTH)]
