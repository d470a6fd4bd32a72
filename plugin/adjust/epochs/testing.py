"""The F-test, or with a known variance the χ²-test, of a quadratic form of differences."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from scipy import optimize, special

from ..lsq.gauss_newton import Fit
from ..lsq.options import Testing, Variance
from ..lsq.statistics import POWER, largest_vtpv

# A fit this far under the stated precision is rounding, beside which any difference would be significant.
_LEAST_VARIANCE = 0.01
_LARGEST_LIMIT = 1000.0


@dataclass(frozen=True)
class QuadraticFormTest:
    # The variance factor, and its degrees of freedom; None if it is taken as known.
    variance: float
    dof: int | None
    level: float

    @classmethod
    def of(cls, fits: Sequence[Fit], testing: Testing) -> QuadraticFormTest:
        """With the pooled variance. So it is even a priori if an epoch fits poorly: its noise would pass for shifts."""
        dof, vtpv = sum(fit.dof for fit in fits), sum(fit.vtpv for fit in fits)
        is_poor = any(fit.dof > 0 and fit.vtpv > largest_vtpv(fit.dof, testing) for fit in fits)
        if dof > 0 and (testing.variance is Variance.A_POSTERIORI or is_poor):
            return cls(max(vtpv / dof, _LEAST_VARIANCE), dof, 1 - testing.confidence)
        return cls(1.0, None, 1 - testing.confidence)

    def shared_by(self, count: int) -> QuadraticFormTest:
        """For each of so many tests, so that together they keep this one's level (Šidák)."""
        return QuadraticFormTest(self.variance, self.dof, 1 - (1 - self.level) ** (1 / max(count, 1)))

    def limit(self, rank: int) -> float:
        """The largest dᵀQ⁺d of this rank that passes."""
        if self.dof is None:
            return float(self.variance * special.chdtri(rank, self.level))
        return float(self.variance * rank * special.fdtri(rank, self.dof, 1 - self.level))

    def detectable(self, rank: int) -> float:
        """The dᵀQ⁺d of a true movement that fails the test with the probability POWER."""
        limit = self.limit(rank) / self.variance

        def excess(centrality: float) -> float:
            if self.dof is None:
                return float(special.chndtr(limit, rank, centrality)) - (1 - POWER)
            return float(special.ncfdtr(rank, self.dof, centrality, limit / rank)) - (1 - POWER)

        if self.level >= POWER:
            return 0.0
        # With one or two degrees of freedom the limit is beyond what the distribution functions can compute.
        if limit > _LARGEST_LIMIT:
            return float(self.variance * limit * special.chdtri(self.dof, 1 - POWER) / self.dof)
        return float(self.variance * optimize.brentq(excess, 1e-9, 4 * limit + 30))
