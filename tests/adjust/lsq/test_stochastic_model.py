import math

import pytest

from traverse_adjustment.plugin.adjust.lsq.options import StochasticModel
from traverse_adjustment.plugin.adjust.lsq.stochastic_model import with_standard_deviations
from traverse_adjustment.plugin.adjust.survey_observations import observations_of
from traverse_adjustment.plugin.survey.survey import Sightings
from traverse_adjustment.plugin.survey.units import ARCSECOND


@pytest.mark.parametrize("stated", [[60, math.nan], [math.nan, 60], [50, 70]])
def test_a_pair_takes_its_standard_deviation_from_either_face(stated):
    sightings = Sightings.of([0, 0], [1, 1], direction=[1, 1 + math.pi], sd_angle=[sd * ARCSECOND for sd in stated])
    pair = with_standard_deviations(observations_of(sightings), sightings, StochasticModel())
    assert pair.sd / ARCSECOND == pytest.approx([60])
