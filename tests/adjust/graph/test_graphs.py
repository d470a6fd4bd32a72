import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from traverse_adjustment.plugin.adjust.graph.biconnected import checked_lines
from traverse_adjustment.plugin.adjust.graph.node_means import NodeMeans
from traverse_adjustment.plugin.survey.arrays import components


@given(st.lists(st.tuples(st.integers(0, 9), st.integers(0, 9)), min_size=1, max_size=14))
def test_a_line_is_checked_if_both_its_ends_reach_a_known_point_without_it(lines):
    start, end = np.array(lines).T
    known = np.arange(10) < 2
    for line, checked in enumerate(checked_lines(start, end, known)):
        others = np.arange(len(lines)) != line
        piece = components(10, start[others], end[others])
        assert checked == ({piece[start[line]], piece[end[line]]} <= set(piece[known]))


def test_a_very_long_traverse_needs_no_recursion():
    points = np.arange(20_001)
    assert checked_lines(points[:-1], points[1:], np.isin(points, (0, 20_000))).all()


def test_a_node_is_the_weighted_mean_also_across_north():
    values = np.radians([0.0, np.nan])
    carried = np.radians([359.99, 0.02, 0.04])
    means = NodeMeans(
        values, np.zeros(3, dtype=int), np.ones(3, dtype=int), carried, np.array([1.0, 2, 4]), angular=True
    )
    assert np.degrees(means.values[1]) == pytest.approx((-0.01 + 0.02 / 2 + 0.04 / 4) / 1.75)
