"""How probable each fitted hypothesis is: its prior, times the likelihood averaged over the sizes that it might have.

The averaging is what makes the fewest unknowns win. A slip may be of any size over some four powers of ten, so each of
its unknowns costs the share of that range that the estimate's own uncertainty covers (Occam's factor).
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy import special

from ...lsq.equations import LENGTHS, PLANE
from .hypothesis import FittedHypothesis, Mistake, Slip
from .linear_tests import LinearTests
from .meant_values import Candidate, candidates_for

# A rival is at least this probable beside the lead. With it the trial names only innocents in under 2 % of its slips.
LOG_RIVAL = math.log(1 / 200)
# ln(2·ln(10⁴)/√(2π)): what one unknown costs beyond the logarithm of its test statistic.
_COST_OF_A_RANGE = 2.0
# Metres, or a ratio. A larger one is not made in this way.
_LARGEST = {
    Slip.CONSTANT: 0.2,
    Slip.SCALE: 0.005,
    Slip.REFRACTION: 5.0,
    Slip.ANTENNA_HEIGHT: 5.0,
    Slip.OCCUPATION_HEIGHT: 5.0,
    Slip.VECTOR_DATUM: 2e-4,
    Slip.TARGET_HEIGHT: 5.0,
    Slip.INSTRUMENT_HEIGHT: 2.5,
}
_IMPLAUSIBLE = math.log(1e-3)
# A variance factor. Work whose precision is merely stated too well stays below it.
_UNEXPLAINED = 5.0
# Of the χ² test that a row must pass with another id.
_LEVEL_OF_AN_ID = 0.001
# Of a hypothesis's probability, what one value must hold to be called the one that was probably meant.
_PROBABLY_MEANT = math.log(0.75)


def variance_factor(fitted: Sequence[FittedHypothesis]) -> float:
    """The least Ω/dof that any of them leaves; at least 1, so that a job which fits too well sharpens no comparison."""
    return max(min((each.vtpv / each.dof for each in fitted if each.dof > 0), default=1.0), 1.0)


def ranked(fitted: Sequence[FittedHypothesis], tests: LinearTests, variance: float) -> list[FittedHypothesis]:
    """With their evidence and the values that were probably meant, likeliest first."""
    # Amid other mistakes, a constant of metres would soak up part of them all.
    fitted = [each for each in fitted if not _is_far_fetched(each)] or fitted
    weighed = [replace(each, log_evidence=_log_evidence(each, tests, variance)) for each in fitted]
    least = max((each.log_evidence for each in weighed), default=0.0) + LOG_RIVAL
    # At best, the values that may have been meant spare a hypothesis its Occam's factor, and double it.
    weighed = [
        _refined(each, tests, variance) if _log_likelihood(each, variance) + math.log(2) > least else each
        for each in weighed
    ]
    # Rounded, so that equals keep the order of their rows.
    return sorted(weighed, key=lambda each: round(least - each.log_evidence, 3))


def occam_factor(rank: int, omega_reduction: float, variance: float) -> float:
    """The logarithm of Occam's factor: what a hypothesis pays for its `rank` unknowns of free size."""
    return -rank / 2 * math.log(max(omega_reduction / variance, 1.0)) - _COST_OF_A_RANGE * (rank > 0)


def _log_likelihood(fitted: FittedHypothesis, variance: float) -> float:
    """At the size that fits best, and times the prior."""
    return math.log(fitted.hypothesis.prior) - fitted.vtpv / (2 * variance)


def _log_evidence(fitted: FittedHypothesis, tests: LinearTests, variance: float) -> float:
    cost = occam_factor(fitted.rank, fitted.omega_reduction, variance) + _IMPLAUSIBLE * _is_implausible(fitted, tests)
    return _log_likelihood(fitted, variance) + cost


def _is_far_fetched(fitted: FittedHypothesis) -> bool:
    """Too large for its kind, and no explanation of the job either."""
    largest = _LARGEST.get(fitted.hypothesis.slip)
    return bool(largest and abs(fitted.size[0]) > largest and fitted.vtpv > _UNEXPLAINED * max(fitted.dof, 3))


def _is_implausible(fitted: FittedHypothesis, tests: LinearTests) -> bool:
    hypothesis = fitted.hypothesis
    if hypothesis.slip in _LARGEST:
        return bool(np.abs(fitted.size).max() > _LARGEST[hypothesis.slip])
    if hypothesis.slip not in (Slip.READING, Slip.PRISM):
        return False
    # No distance is too long by more than all of it.
    observations, own = tests.solution.problem.observations, hypothesis.observations[0]
    return bool(observations.kind[own] in LENGTHS and fitted.size[0] >= observations.value[own])


def _refined(fitted: FittedHypothesis, tests: LinearTests, variance: float) -> FittedHypothesis:
    hypothesis = fitted.hypothesis
    if hypothesis.reread:
        return fitted
    base, candidates = _log_likelihood(fitted, variance), list(candidates_for(fitted, tests))
    terms = [base + math.log(each.prior) - each.penalty / (2 * variance) for each in candidates]
    unsized = [fitted.log_evidence]
    if hypothesis.axes == PLANE and fitted.rank == 2:
        # A mistyped point is wrong in one coordinate only.
        penalties = fitted.size**2 / np.diag(np.linalg.pinv(fitted.information, hermitian=True))
        unsized += list(
            base + math.log(0.25) + occam_factor(1, fitted.omega_reduction, variance) - penalties / (2 * variance)
        )
    total = float(np.logaddexp.reduce([*terms, *unsized]))
    best = candidates[int(np.argmax(terms))] if terms and max(terms) - total > _PROBABLY_MEANT else None
    return replace(fitted, log_evidence=total, meant=best.meant if best and _fits(best, fitted, variance) else None)


def _fits(candidate: Candidate, fitted: FittedHypothesis, variance: float) -> bool:
    """Amid other gross errors the variance is so large that the nearest point would pass for the one that was meant."""
    limit = special.chdtri(fitted.rank, _LEVEL_OF_AN_ID) * min(variance, _UNEXPLAINED)
    return candidate.meant.mistake is not Mistake.WRONG_ID or bool(candidate.penalty <= limit)
