"""Every observation with its residual and its test, whether or not the adjustment used it."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...survey.arrays import NO_POINT, Bools, Floats, Ints, blank, first_given
from ..lsq.observations import Observations
from ..lsq.statistics import TestResults
from .hypotheses.hypothesis import Suspect
from .hypotheses.search import Suspects
from .solving import NetworkSolution

_JUST_OVER = 1.01


@dataclass(frozen=True)
class Residuals:
    """Numbered like the problem's observations. What does not apply is NaN."""

    observations: Observations
    # Those that the results list: the measured values and the weighted control.
    listed: Ints
    used: Bools
    # Adjusted minus observed.
    values: Floats
    redundancy: Floats
    std_resid: Floats
    mdb: Floats
    outlier: Bools
    # Of the test's limit. A blunder's neighbours are judged without it, so that only the blunder stands out.
    test_ratio: Floats

    @property
    def unchecked(self) -> Bools:
        return self.used & np.isnan(self.std_resid)


def residuals_of(solution: NetworkSolution, suspects: Suspects, tests: TestResults) -> Residuals:
    """In metres and radians. Only the suspects are outliers, not the neighbours into whose residuals they spread."""
    problem, observations, count = solution.problem, solution.observations, len(solution.observations)

    def spread(values: Floats) -> Floats:
        every = blank(count)
        every[solution.used] = values
        return every

    used = np.zeros(count, dtype=bool)
    used[solution.used] = True
    # A plane adjustment's zenith angles and height differences are no observations of it.
    is_listed = (
        ~problem.pseudo_observation
        & (~problem.reduction_only | problem.spatial)
        & (used | (observations.station != NO_POINT))
    )
    is_listed |= solution.reweighting.weight_factors == 0
    values, std_resid, mdb = spread(solution.fit.residuals), spread(tests.std_resid), spread(tests.mdb)
    unused = np.flatnonzero(is_listed & ~used & ~problem.reduction_only)
    values[unused] = -solution.misclosures(unused)[1]

    plain_ratio = spread(tests.test_ratio)
    test_ratio = np.minimum(plain_ratio, 1)
    if not suspects.misreading:
        test_ratio = first_given(np.abs(suspects.w) / suspects.test.limit, test_ratio)
        for suspect in suspects.found:
            _flag(suspect, solution, plain_ratio, suspects.test.limit, test_ratio)
        lowered = np.flatnonzero(solution.reweighting.weight_factors < 1)
        std_resid[lowered], mdb[lowered] = suspects.clean.predicted_w(lowered) / tests.test.scale, np.nan
    outlier = test_ratio > 1
    test_ratio[~used & ~outlier] = np.nan
    redundancy, listed = spread(tests.redundancy), np.flatnonzero(is_listed)
    return Residuals(
        observations, listed, used & is_listed, values, redundancy, std_resid, mdb, outlier & is_listed, test_ratio
    )


def _flag(suspect: Suspect, solution: NetworkSolution, plain_ratio: Floats, limit: float, test_ratio: Floats) -> None:
    """Raise the `test_ratio` of the values that it and its close rivals call wrong."""
    lead = suspect.lead.hypothesis
    worst = max(math.sqrt(suspect.lead.omega_reduction) / limit, _JUST_OVER**2)
    is_unchecked = np.zeros(len(plain_ratio), dtype=bool)
    is_unchecked[solution.used] = np.isnan(plain_ratio[solution.used])
    is_unchecked &= solution.reweighting.weight_factors == 1
    for fitted in reversed(suspect.about_as_likely()):
        hypothesis = fitted.hypothesis
        values = [*hypothesis.wrong_values(solution.problem), *([] if hypothesis.twin is None else [hypothesis.twin])]
        # A wrong instrument height spoils side shots too, but they disagree with nothing.
        values = [each for each in values if not is_unchecked[each]]
        test_ratio[values] = np.fmax(test_ratio[values], worst if hypothesis is lead else worst / _JUST_OVER)
    if lead.axes and not solution.reweighting.freed[lead.points[0], lead.axes[0]]:
        # A wrong point that is still held shows in the measurements to it.
        at_fault = np.zeros(solution.undetermined.shape, dtype=bool)
        at_fault[lead.points[0], list(lead.axes)] = True
        tied = np.where(solution.observations.needing(at_fault), np.nan_to_num(plain_ratio), 0)
        chosen = (tied > 1) | (tied == tied.max()) & (tied > 0)
        test_ratio[chosen] = np.maximum(tied[chosen], _JUST_OVER)
