"""A correlation that is stated on either reading of a face pair reaches the pair's mean."""

import numpy as np
import pytest

from traverse_adjustment.plugin.adjust.lsq.options import StochasticModel
from traverse_adjustment.plugin.adjust.network.problem import NetworkMethod, network_problem
from traverse_adjustment.plugin.survey.log import Log
from traverse_adjustment.plugin.survey.options import AngleUnit, Reading
from traverse_adjustment.plugin.survey.reading.assembly import read_survey
from traverse_adjustment.plugin.survey.table import Table


@pytest.mark.parametrize(
    ("first", "second", "expected"), [("c=0.4", "", 0.2), ("", "c=0.4", 0.2), ("c=0.4 b=0.5", "c=0.2", 0.3)]
)
def test_the_mean_has_half_of_each_covariance(first, second, expected):
    columns = {
        "from_id": ["A", "A", "A"],
        "to_id": ["B", "B", "C"],
        "direction": ["10", "190.001", "70"],
        "cov_id": ["a", "b", "c"],
        "correl": [first, second, ""],
    }
    table = Table("job", list(columns), list(columns.values()), np.arange(1, 4))
    survey = read_survey({"OBSERVATIONS": table}, Reading(angle_unit=AngleUnit.DEGREES, takes_every_kind=True), Log())
    matrix = network_problem(survey, NetworkMethod(StochasticModel())).observations.covariance().correlation
    assert matrix.toarray()[:2, :2] == pytest.approx(np.array([[1, expected], [expected, 1]]))
