"""Interpolation in a geoid's raster."""

import numpy as np
import pytest

from traverse_adjustment.plugin.survey.geoid import Geoid, Raster


def geoid_of(value, width, height, wraps=False, read=None):
    def values(windows):
        (read if read is not None else []).extend(windows)
        cells = (np.mgrid[row : row + down, column : column + across] for column, row, across, down in windows)
        return [value(columns, rows) * 1.0 for rows, columns in cells]

    return Geoid(raster=Raster("geoid", width, height, wraps, lambda x, y: (x, y), values))


def test_bilinear_up_to_the_outermost_centres_and_no_further():
    geoid = geoid_of(lambda x, y: 2 + x - 3 * y + x * y, 130, 65)
    x, y = np.array([[0, 0], [129, 64], [63.25, 63.5], [-0.01, 5], [5, 64.01], [np.nan, 1]]).T
    expected = np.where([1, 1, 1, 0, 0, 0], 2 + x - 3 * y + x * y, np.nan)
    assert geoid.covered(x, y) == pytest.approx(expected, nan_ok=True)


def test_a_world_grid_joins_its_ends_and_is_read_only_under_the_points():
    read = []
    geoid = geoid_of(lambda x, y: np.where(x == 0, 10, 20), 21_600, 10_801, wraps=True, read=read)
    for _ in range(2):
        assert geoid.covered(np.array([21_599.75]), np.array([2000.0])) == pytest.approx([12.5])
    assert sum(window.width * window.height for window in read) < 10_000
