"""Every observation with its residual and its test, whether or not the adjustment used it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...survey.arrays import NO_POINT, Bools, Floats, Ints, blank, first_given
from ..lsq.observations import Observations
from ..lsq.statistics import TestResults
from .outliers.search import Outliers
from .solving import NetworkSolution

_JUST_OVER = 1.01


@dataclass(frozen=True)
class Residuals:
    """Numbered as in the task. What does not apply is NaN."""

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


def residuals_of(solution: NetworkSolution, outliers: Outliers, tests: TestResults) -> Residuals:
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
    test_ratio = first_given(np.abs(outliers.w) / outliers.test.limit, np.minimum(plain_ratio, 1))
    outlier = test_ratio > 1
    for wrong in outliers.control:
        if not solution.reweighting.freed[wrong.point, wrong.axes[0]]:
            at_fault = np.zeros(solution.undetermined.shape, dtype=bool)
            at_fault[np.ix_([wrong.point, *wrong.rivals], wrong.axes)] = True
            tied = np.where(observations.needing(at_fault), np.nan_to_num(plain_ratio), 0)
            chosen = (tied > 1) | (tied == tied.max()) & (tied > 0)
            outlier[chosen], test_ratio[chosen] = True, np.maximum(tied[chosen], _JUST_OVER)
    for blunder in outliers.blunders:
        own = np.fmax(abs(blunder.w) / outliers.test.limit, _JUST_OVER)
        rivals = [rival for rival in blunder.rivals if not outlier[rival]]
        outlier[rivals], test_ratio[rivals] = True, np.fmax(own / _JUST_OVER, _JUST_OVER)
        outlier[blunder.observation], test_ratio[blunder.observation] = True, own
        if solution.reweighting.weight_factors[blunder.observation] < 1:
            std_resid[blunder.observation] = blunder.w / tests.test.scale
            mdb[blunder.observation] = np.nan
    test_ratio[~used & ~outlier] = np.nan
    redundancy, listed = spread(tests.redundancy), np.flatnonzero(is_listed)
    return Residuals(
        observations, listed, used & is_listed, values, redundancy, std_resid, mdb, outlier & is_listed, test_ratio
    )
