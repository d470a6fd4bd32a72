"""The slope reduction on a 3-4-5 triangle."""

import numpy as np
import pytest

from traverse_adjustment.plugin.adjust.reductions import slope


@pytest.mark.parametrize("up", [30, -30])
def test_both_faces_give_the_same_triangle(up):
    zenith = np.array([np.arctan2(40, up), 2 * np.pi - np.arctan2(40, up)])
    assert slope.horizontal_distance(50, zenith) == pytest.approx([40, 40])
    assert slope.vertical_distance(50, zenith) == pytest.approx([up, up])
    assert slope.slope_from_horizontal(40, zenith) == pytest.approx([50, 50])
    assert slope.vertical_from_horizontal(40, zenith) == pytest.approx([up, up])
    assert slope.horizontal_from_vertical(50, up) == pytest.approx(40)


@pytest.mark.filterwarnings("error")
def test_what_is_no_triangle_has_no_value():
    assert np.isnan(slope.vertical_from_horizontal(1.0, np.array([0, np.pi, np.nan]))).all()
    assert np.isnan(slope.horizontal_from_vertical(5.0, np.array([5, -6, np.nan]))).all()
