"""The worked values of Tadić's paper and the Rijeka paper."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from traverse_adjustment.plugin.adjust.height_rules import HEIGHT_SHARES, expected_height_error
from traverse_adjustment.plugin.adjust.options import HeightErrors, HeightRule, LinearRule
from traverse_adjustment.plugin.adjust.tolerances import PRESETS, HeightLimit, Preset
from traverse_adjustment.plugin.adjust.traverse.rules import angular as angle_rules
from traverse_adjustment.plugin.adjust.traverse.rules.linear import linear_corrections
from traverse_adjustment.plugin.report.rounding import largest_remainder
from traverse_adjustment.plugin.survey.units import ARCSECOND

STAIRCASE = np.array([200j, -200, 200j, -200])
SQUARE = np.array([100, 100j, -100, -100j])


def test_half_shares_on_the_tie_angles():
    ties = np.array([True, False, False, False, False, True])
    weights = angle_rules.half_on_ties(np.ones(6), np.ones(6), ties)
    assert 20 * weights / weights.sum() == pytest.approx([2, 4, 4, 4, 4, 2])


def test_shares_by_sight_length():
    sights = np.array([1000.0, 250, 100, 50, 150, 2000])
    weights = angle_rules.by_sight_length(sights[:-1], sights[1:], np.zeros(5, dtype=bool))
    assert 60 * weights / weights.sum() == pytest.approx([3.62, 10.14, 21.73, 19.32, 5.19], abs=0.005)


@pytest.mark.parametrize(
    ("rule", "millimetres"),
    [
        (LinearRule.BY_LENGTH, [-50 + 50j] * 4),
        (LinearRule.BY_ABSOLUTE_DIFFERENCE, [100j, -100] * 2),
        (LinearRule.BY_SIGNED_DIFFERENCE, [100j, -100] * 2),
    ],
)
def test_staircase(rule, millimetres):
    corrections, undefined = linear_corrections(rule, STAIRCASE, -0.2 + 0.2j)
    assert not undefined
    assert 1000 * corrections == pytest.approx(millimetres)


def test_crandall_changes_only_lengths_and_the_similarity_only_scale_and_rotation():
    legs = np.array([120 + 30j, 40 + 200j, 90 - 10j])
    assert (linear_corrections(LinearRule.CRANDALL, legs, 0.1 - 0.2j)[0] / legs).imag == pytest.approx(0)
    factors = linear_corrections(LinearRule.ROTATE_AND_SCALE, legs, 0.1 - 0.2j)[0] / legs
    assert factors == pytest.approx([factors[0]] * 3)


@pytest.mark.parametrize(
    ("rule", "legs"),
    [
        (LinearRule.BY_SIGNED_DIFFERENCE, SQUARE),
        (LinearRule.ROTATE_AND_SCALE, SQUARE),
        (LinearRule.BY_SIGNED_DIFFERENCE, np.array([100 + 50j, 100 - 45j])),
        (LinearRule.BY_ABSOLUTE_DIFFERENCE, np.array([100 + 0j, 300 + 0j])),
        (LinearRule.CRANDALL, np.array([100 + 100j, 200 + 200.1j])),
    ],
)
def test_an_undefined_rule_falls_back_to_length(rule, legs):
    corrections, undefined = linear_corrections(rule, legs, 0.1 + 0.1j)
    assert undefined
    assert corrections == pytest.approx((0.1 + 0.1j) * abs(legs) / abs(legs).sum())


@pytest.mark.parametrize(
    ("distance", "printed"),
    [(50, [7, 13, 15, 22, 29]), (100, [14, 20, 28, 37, 50]), (200, [29, 37, 48, 62, 84]), (250, [36, 46, 59, 78, 106])],
)
def test_expected_height_error_meets_the_printed_table(distance, printed):
    slopes = np.radians([0, 10, 20, 30, 40])
    assert 1000 * expected_height_error(distance, np.nan, slopes, HeightErrors()) == pytest.approx(printed, abs=4.5)


@pytest.mark.parametrize(
    ("rule", "centimetres"),
    [
        (HeightRule.BY_EXPECTED_ERROR, [3, 3, 2, 2, 2, 4]),
        (HeightRule.BY_LENGTH, [3, 3, 3, 2, 2, 3]),
        (HeightRule.BY_HEIGHT_DIFFERENCE, [1, 2, 0, 1, 1, 11]),
    ],
)
def test_rijeka_example_as_printed(rule, centimetres):
    distance, dh = np.array([220.0, 250, 200, 190, 170, 220]), np.array([5.76, 8.00, 1.80, 6.64, 4.92, 59.20])
    shares = HEIGHT_SHARES[rule](distance, dh, expected_height_error(distance, dh, np.nan, HeightErrors()))
    assert largest_remainder(16 * shares / shares.sum(), 16, 1).tolist() == centimetres


def test_tolerances():
    assert PRESETS[Preset.ORDINARY].angle(9) == pytest.approx(135 * ARCSECOND)
    assert PRESETS[Preset.ORDINARY].linear(900) == pytest.approx(0.135 + 0.27 + 0.05)
    assert PRESETS[Preset.RATIO_20_000].linear(1000) == pytest.approx(0.05)
    assert HeightLimit()(1600) == pytest.approx(0.05 * math.sqrt(16), abs=2e-4)


@given(st.lists(st.floats(-500, 500), min_size=1, max_size=30))
def test_rounded_corrections_keep_their_sum(values):
    rounded = largest_remainder(np.array(values), sum(values), 1)
    assert rounded.sum() == round(sum(values))
    assert np.abs(rounded - values).max() <= 1
