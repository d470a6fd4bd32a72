import pytest

from traverse_adjustment.plugin.formats.parcels.esri import read_traverse_file
from traverse_adjustment.plugin.survey.log import Log
from traverse_adjustment.plugin.survey.problems import InputError


def test_a_second_start_point_is_refused():
    with pytest.raises(InputError, match="line 5"):
        read_traverse_file("job", "DT NA\nDU DD\nSP 0 0\nDD 10 50\nSP 500 0\nDD 20 50\n", Log())
