"""How the precision of each mean is handed on, so that the next adjustment weights it rightly."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...survey.arrays import Floats, blank, first_given
from ...survey.survey import Sightings
from ...survey.value_columns import VALUE_COLUMNS
from ..lsq.equations import EQUATIONS, Kind
from ..lsq.observations import Observations, of_sightings
from ..lsq.options import StochasticModel
from ..lsq.stochastic_model import with_standard_deviations
from .adjustment import StationAdjustment

# In the order in which they set a row's weight.
_KINDS = (Kind.DIRECTION, Kind.AZIMUTH, Kind.SLOPE_DIST, Kind.DISTANCE, Kind.ZENITH, Kind.DH)
# A row has one weight. A value whose own differs from it by more than this factor gets a standard deviation.
_MOST_MISMATCH = 1.6


@dataclass(frozen=True)
class MeanWeights:
    # For each sight: the variance of a single reading over that of its mean.
    weight: Floats
    # By column; NaN where the weight says enough.
    own_sd: dict[str, Floats]


def mean_weights(result: StationAdjustment) -> MeanWeights:
    """Each sight's weight, and a standard deviation in metres or radians for a mean that this weight misstates."""
    count, rows = len(result.sights), result.survey.sightings
    weight, own_sd = blank(count), {column.sd_column: blank(count) for column in VALUE_COLUMNS.values()}
    for kind in _KINDS:
        if kind not in result.means:
            continue
        means = result.means[kind]
        column = VALUE_COLUMNS[EQUATIONS[kind].column].sd_column
        single = _variance_of_one(result, kind, replace(result.stochastic_model, centring=0.0))
        own_weight = single / means.variance
        weight = first_given(weight, own_weight)
        stated = ~np.isnan(of_sightings(result.observations, getattr(rows, column))[means.observations])
        is_stated = np.zeros(count + 1, dtype=bool)
        for sights in (result.sights.of_target, result.sights.of_back):
            is_stated[sights[means.observations][stated]] = True
        # A stated deviation is a whole one, but the instrument's precision still lacks the centring.
        centring = np.where(is_stated[:count], 0.0, _variance_of_one(result, kind, result.stochastic_model) - single)
        needed = is_stated[:count] | (np.abs(np.log(own_weight / weight)) > np.log(_MOST_MISMATCH))
        own_sd[column] = np.fmax(own_sd[column], np.where(needed, np.sqrt(means.variance + centring), np.nan))
    return MeanWeights(weight, own_sd)


def _variance_of_one(result: StationAdjustment, kind: Kind, stochastic_model: StochasticModel) -> Floats:
    """For each sight, of a single reading with no deviation or weight of its own."""
    sights, value = result.sights, result.means[kind].value
    lengths = {
        EQUATIONS[each].column: result.means[each].value
        for each in (Kind.DISTANCE, Kind.SLOPE_DIST)
        if each in result.means
    }
    rows = Sightings.of(
        sights.station, sights.target, length=result.survey.sightings.length[sights.sighting], **lengths
    )
    one = Observations.of(kind, sights.station, sights.target, value=value, sighting=np.arange(len(sights)))
    return with_standard_deviations(one, rows, stochastic_model).sd ** 2
