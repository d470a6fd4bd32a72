"""A number is printed alike by itself and in a column."""

import math

import numpy as np
import pytest

from traverse_adjustment.plugin.report.page import number, numbers


@pytest.mark.parametrize("decimals", [0, 1, 3, 9])
def test_a_column_is_its_numbers(decimals):
    rng = np.random.default_rng(1)
    halves = (rng.integers(-(10**6), 10**6, 200) + 0.5) / 10**decimals
    values = [None, math.nan, math.inf, -0.0, -1e-12, *halves.tolist(), *rng.normal(0, 5e6, 200).tolist()]
    assert numbers(values, decimals) == [number(value, decimals) for value in values]
