"""Every observation with its residual and its test, whether or not the adjustment used it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...survey.arrays import NO_POINT, Bools, Floats, Ints, blank, first_given
from ..lsq.observations import Observations
from ..lsq.statistics import Assessment
from .outliers.rejection import Treated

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
    share: Floats

    @property
    def unchecked(self) -> Bools:
        return self.used & np.isnan(self.std_resid)


def residuals_of(treated: Treated, assessment: Assessment) -> Residuals:
    solved, search = treated.solved, treated.search
    task, observations, count = solved.task, solved.observations, len(solved.observations)

    def spread(values: Floats) -> Floats:
        every = blank(count)
        every[solved.used] = values
        return every

    used = np.zeros(count, dtype=bool)
    used[solved.used] = True
    # A plane adjustment's zenith angles and height differences are no observations of it.
    is_listed = ~task.made_up & (~task.idle | task.spatial) & (used | (observations.station != NO_POINT))
    is_listed |= solved.doubted.weights == 0
    values, std_resid, mdb = spread(solved.fit.residuals), spread(assessment.std_resid), spread(assessment.mdb)
    unused = np.flatnonzero(is_listed & ~used & ~task.idle)
    values[unused] = -solved.misclosures(unused)[1]

    plain_share = spread(assessment.share)
    share = first_given(np.abs(search.w) / search.test.limit, np.minimum(plain_share, 1))
    outlier = share > 1
    for wrong in search.control:
        if not solved.doubted.released[wrong.point, wrong.axes[0]]:
            at_fault = np.zeros(solved.loose.shape, dtype=bool)
            at_fault[np.ix_([wrong.point, *wrong.rivals], wrong.axes)] = True
            tied = np.where(observations.needing(at_fault), np.nan_to_num(plain_share), 0)
            chosen = (tied > 1) | (tied == tied.max()) & (tied > 0)
            outlier[chosen], share[chosen] = True, np.maximum(tied[chosen], _JUST_OVER)
    for blunder in search.blunders:
        own = np.fmax(abs(blunder.w) / search.test.limit, _JUST_OVER)
        rivals = [rival for rival in blunder.rivals if not outlier[rival]]
        outlier[rivals], share[rivals] = True, np.fmax(own / _JUST_OVER, _JUST_OVER)
        outlier[blunder.observation], share[blunder.observation] = True, own
        if solved.doubted.weights[blunder.observation] < 1:
            std_resid[blunder.observation] = blunder.w / assessment.test.scale
            mdb[blunder.observation] = np.nan
    share[~used & ~outlier] = np.nan
    redundancy, listed = spread(assessment.redundancy), np.flatnonzero(is_listed)
    return Residuals(
        observations, listed, used & is_listed, values, redundancy, std_resid, mdb, outlier & is_listed, share
    )
