"""Which covariance matrices can exist."""

import numpy as np

from traverse_adjustment.plugin.survey.reading.covariances import _is_singular
from traverse_adjustment.plugin.survey.survey import covariance_matrices


def test_correlations_are_refused_just_when_an_eigenvalue_is_not_positive():
    xy, xz, yz = np.random.default_rng(1).uniform(-2, 2, (3, 5_000))
    on_the_edge = np.array([[1, 0, 0], [1, 1, 1], [0.6, 0.8, 0], [0.5, 0.5, -0.5], [0.9999, 0.9999, 0.9999]]).T
    xy, xz, yz = np.hstack([[xy, xz, yz], on_the_edge])
    one = np.ones(len(xy))
    correlations = covariance_matrices([one, xy, xz, one, yz, one])
    expected = np.linalg.eigvalsh(correlations)[:, 0] < 1e-9
    assert 100 < (~expected).sum() < 1_000
    assert np.array_equal(_is_singular(correlations), expected)
