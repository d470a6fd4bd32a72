"""The loops that lines form."""

import numpy as np
import pytest

from traverse_adjustment.plugin.adjust.graph.loops import short_loops
from traverse_adjustment.plugin.survey.log import Log

RANDOM = np.random.default_rng(3).integers(0, 90, (260, 2))
TWO_BASES = np.array([(base, rover) for base in (0, 1) for rover in range(2, 400)])
RING = np.array([(point, (point + 1) % 500) for point in range(500)])


@pytest.mark.parametrize("lines", [RANDOM[RANDOM[:, 0] != RANDOM[:, 1]], TWO_BASES, RING])
def test_there_is_an_independent_loop_for_each_spare_line(lines):
    loops = short_loops(*lines.T, Log())
    incidence = np.zeros((len(lines), lines.max() + 1))
    incidence[np.arange(len(lines))[:, None], lines] = -1, 1
    signs = np.zeros((len(loops), len(lines)))
    for at, (start, end) in enumerate(zip(loops.starts, loops.starts[1:])):
        route, along = [*loops.points[start:end], loops.points[start]], loops.lines[start:end]
        assert [set(pair) for pair in zip(route, route[1:])] == [set(each) for each in lines[along].tolist()]
        signs[at, along] = np.where(lines[along, 0] == route[:-1], 1, -1)
    assert not (signs @ incidence).any()
    assert len(loops) == np.linalg.matrix_rank(signs) == len(lines) - np.linalg.matrix_rank(incidence)


def test_rovers_of_two_bases_close_in_four_lines():
    assert set(np.diff(short_loops(*TWO_BASES.T, Log()).starts)) == {4}
