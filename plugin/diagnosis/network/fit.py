"""A network that fails the global test, or whose points are less precise than allowed."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...adjust.lsq.design import misclosures
from ...adjust.lsq.statistics import sigma0_bounds
from ...adjust.network.adjustment import Adjustment
from ...survey.units import Quantity
from ..findings import Cause, Finding, Severity
from ..measurements import Measurement, measurement_of


@dataclass(frozen=True)
class GlobalTestFailed:
    sigma0: float
    upper_bound: float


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


def largest_misclosures(result: Adjustment, most: int) -> list[Finding]:
    """The observations that miss by the most standard deviations."""
    solution, fit = result.solution, result.solution.fit
    sizes = np.abs(misclosures(fit.observations, fit.coordinates, fit.orientations))
    worst = np.argsort(-np.nan_to_num(sizes / fit.observations.sd), kind="stable")[:most]
    misses = [LargeMisclosure(measurement_of(result.problem, solution.used[at]), sizes[at]) for at in worst]
    return [miss.measurement.fault(Cause.POOR_FIT, miss, miss.size) for miss in misses if np.isfinite(miss.size)]


def global_test_findings(result: Adjustment) -> list[Finding]:
    """On the misfit that the suspects leave unexplained."""
    suspects = result.suspects
    if suspects.explained:
        return []
    sigma0, confidence = math.sqrt(suspects.vtpv / suspects.dof), result.problem.method.testing.confidence
    evidence = GlobalTestFailed(sigma0, sigma0_bounds(suspects.dof, confidence)[1])
    return [Finding(Severity.FAULT, Cause.SEVERAL, evidence, size=sigma0)]


def relative_precision_findings(result: Adjustment) -> list[Finding]:
    relative, ids = result.relative, result.survey.points.ids
    over = np.flatnonzero(relative.share > 1)
    # A blunder widens every ellipse, which says nothing of the network.
    if not len(over) or (result.tests.global_test_failed and result.suspects.found):
        return []
    worst = over[relative.share[over].argmax()]
    ends, size = (ids[relative.start[worst]], ids[relative.end[worst]]), relative.tested[worst]
    evidence = RelativeLimitExceeded(len(over), *ends, size, relative.allowed[worst])
    return [Finding(Severity.FAULT, Cause.PRECISION, evidence, *ends, size=size, quantity=Quantity.SMALL_LENGTH)]
