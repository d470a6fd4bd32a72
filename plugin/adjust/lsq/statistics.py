"""The tests of an adjustment: of its variance factor, and of each observation."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy import special

from ...survey.arrays import Bools, Floats
from .normal_equations import LinearSolution
from .options import Testing, Variance

# An observation with less is not checked: a blunder of a thousand standard deviations would not show.
LEAST_REDUNDANCY = 1e-6
POWER = 0.8
LEAST_DOF_FOR_TAU = 30
# Residuals this far under the stated precision are rounding, in which Pope's τ would find outliers.
_LEAST_SIGMA0 = 0.1


@dataclass(frozen=True)
class OutlierTest:
    """An observation fails if |w|/scale exceeds `critical`: Baarda's w with a scale of 1, or else Pope's τ."""

    level: float
    critical: float
    scale: float
    is_tau: bool

    @classmethod
    def of(cls, checked: int, dof: int, vtpv: float, testing: Testing) -> OutlierTest:
        """A clean network of any size raises a false alarm a fifth as often as the confidence level allows.

        At 95 percent that is once in a hundred, and for up to ten observations it is Baarda's level of 0.001.
        """
        level = (1 - testing.confidence) / (5 * max(checked, 10))
        if testing.variance is Variance.A_PRIORI or dof < LEAST_DOF_FOR_TAU:
            return cls(level, float(-special.ndtri(level / 2)), 1.0, False)
        return cls(level, math.nan, math.nan, True).after(dof, vtpv)

    def after(self, dof: int, vtpv: float) -> OutlierTest:
        """The same test, once some observations have been taken out."""
        if not self.is_tau or dof < 2:
            return self
        student = -special.stdtrit(dof - 1, self.level / 2)
        critical = float(student * math.sqrt(dof / (dof - 1 + student**2)))
        return replace(self, critical=critical, scale=max(math.sqrt(max(vtpv, 0) / dof), _LEAST_SIGMA0))

    @property
    def limit(self) -> float:
        """For |w|. Work that fits better than its stated precision is still held only to that."""
        return max(self.critical * self.scale, float(-special.ndtri(self.level / 2)))

    def minimal_detectable_bias(self, sd: Floats, redundancy: Floats) -> Floats:
        """Baarda's internal reliability: the smallest error that the test detects with the probability POWER.

        In the unit of `sd`, and NaN for an observation that nothing checks.
        """
        return baarda_w((self.critical + special.ndtri(POWER)) * self.scale * sd, redundancy)


@dataclass(frozen=True)
class TestResults:
    """Of the global test and of the test of each observation."""

    dof: int
    sigma0: float | None
    # Between which sigma0 should lie; None with no redundancy.
    bounds: tuple[float, float] | None
    # What a priori standard deviations are multiplied by, and whether that is sigma0.
    scale: float
    a_posteriori: bool
    test: OutlierTest
    redundancy: Floats
    # NaN where an observation is not checked.
    std_resid: Floats
    mdb: Floats

    @property
    def test_ratio(self) -> Floats:
        return np.abs(self.std_resid) * self.test.scale / self.test.limit

    @property
    def exceeds(self) -> Bools:
        return self.test_ratio > 1

    @property
    def global_test_failed(self) -> bool:
        return self.sigma0 is not None and self.bounds is not None and self.sigma0 > self.bounds[1]


def baarda_w(standardised: Floats, redundancy: Floats) -> Floats:
    """The statistic of Baarda's w-test: v/(σ·√r), from v/σ and the redundancy number r. NaN where r is 0."""
    return standardised / np.sqrt(np.where(redundancy > LEAST_REDUNDANCY, redundancy, np.nan))


def global_level(confidence: float) -> float:
    """The two-sided level of the global test: a tenth of what the confidence level allows.

    No stated precision is exact. At the plain 5 %, one clean job in twenty of the trial in benchmarks/ would fail.
    """
    return (1 - confidence) / 10


def sigma0_bounds(dof: float, confidence: float) -> tuple[float, float]:
    """The range of sigma0 that the global test, a χ² test, accepts."""
    tail = global_level(confidence) / 2
    return math.sqrt(special.chdtri(dof, 1 - tail) / dof), math.sqrt(special.chdtri(dof, tail) / dof)


def largest_vtpv(dof: float, testing: Testing) -> float:
    """The global test: the largest Ω = vᵀPv that it accepts, a quantile of χ²."""
    return float(special.chdtri(dof, global_level(testing.confidence) / 2))


def run_tests(solution: LinearSolution, testing: Testing) -> TestResults:
    """The global test of the variance factor, and Baarda's w-test or Pope's τ-test of each observation."""
    sd, redundancy, sigma0 = solution.normal_equations.sd, solution.redundancy, solution.sigma0
    detectability = solution.normal_equations.detectability
    if solution.dof <= 0:
        redundancy = detectability = np.zeros(len(sd))
    w = baarda_w(solution.weighted_residuals, detectability)
    test = OutlierTest.of(int(np.isfinite(w).sum()), solution.dof, solution.vtpv, testing)
    a_posteriori = sigma0 is not None and testing.variance is Variance.A_POSTERIORI
    return TestResults(
        solution.dof,
        sigma0,
        None if sigma0 is None else sigma0_bounds(solution.dof, testing.confidence),
        sigma0 if sigma0 is not None and a_posteriori else 1.0,
        a_posteriori,
        test,
        redundancy,
        w / test.scale,
        test.minimal_detectable_bias(sd, detectability),
    )
