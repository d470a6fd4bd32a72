"""Observation kinds, the datum and predicted precision."""

import math
from dataclasses import replace
from itertools import permutations

import numpy as np
import pytest

from traverse_adjustment.plugin.adjust.lsq import gauss_newton
from traverse_adjustment.plugin.adjust.lsq.equations import EQUATIONS, Kind
from traverse_adjustment.plugin.adjust.lsq.observations import Observations
from traverse_adjustment.plugin.adjust.lsq.precision import confidence_factor, point_covariances


@pytest.mark.parametrize("kind", list(Kind))
def test_derivatives_equal_finite_differences(kind):
    coordinates = np.random.default_rng(int(kind)).uniform(-100, 100, (3, 3))
    back = 2 if EQUATIONS[kind].from_backsight else -1
    observation = Observations.of(kind, 0, [1], back=back, scale=0.97, rise=0.4, turn=1e-5)
    unknowns = gauss_newton.Unknowns.of(observation, np.ones((3, 3), dtype=bool))

    def value(step):
        moves, turns = unknowns.scatter(step)
        return gauss_newton.computed(observation, coordinates + moves, turns)[0]

    expected = [(value(step) - value(-step)) / 2e-4 for step in np.eye(unknowns.count) * 1e-4]
    assert gauss_newton.design_matrix(observation, coordinates, unknowns).toarray()[0] == pytest.approx(
        expected, abs=1e-8
    )


def measured(kinds, truth, random):
    start, end = np.array(list(permutations(range(len(truth)), 2))).T
    exact = Observations.joined(
        [Observations.of(kind, start, end, sd=2e-5 if EQUATIONS[kind].angular else 0.003) for kind in kinds]
    )
    return replace(exact, value=gauss_newton.computed(exact, truth, np.arange(len(truth))) + random.normal(0, exact.sd))


@pytest.mark.parametrize(
    ("kinds", "defect"),
    [
        ([Kind.DIRECTION], 4),
        ([Kind.DISTANCE], 3),
        ([Kind.AZIMUTH], 3),
        ([Kind.DIRECTION, Kind.DISTANCE, Kind.DH], 4),
        ([Kind.DIRECTION, Kind.ZENITH], 5),
        ([Kind.SLOPE_DIST], 6),
        ([Kind.DIRECTION, Kind.SLOPE_DIST, Kind.ZENITH], 4),
    ],
)
def test_residuals_do_not_depend_on_the_datum(kinds, defect):
    random = np.random.default_rng(3)
    truth = random.uniform(0, 300, (7, 3)) + np.array([500_000, 5_000_000, 0])
    observations, rough = measured(kinds, truth, random), truth + random.normal(0, 0.3, truth.shape)
    fits = [
        gauss_newton.adjust(
            gauss_newton.GaussMarkovModel.of(observations, rough, True, (np.arange(7) < carrying)[:, None])
        )
        for carrying in (0, 1, 3)
    ]
    for fit in fits:
        assert fit.converged
        assert fit.dof == len(observations) - fit.unknowns.count + defect
        assert fit.redundancy.sum() == pytest.approx(fit.dof)
        assert fit.residuals / observations.sd == pytest.approx(fits[0].residuals / observations.sd, abs=1e-3)
        assert not gauss_newton.undetermined(fit).any()
    assert (fits[0].coordinates - rough).sum(axis=0) == pytest.approx(0, abs=1e-6)
    assert (fits[2].coordinates - rough)[:3].sum(axis=0) == pytest.approx(0, abs=1e-6)


@pytest.mark.parametrize("legs", [3, 400])
def test_cross_error_of_a_straight_open_traverse(legs):
    coordinates = np.column_stack([np.zeros(legs + 2), 150.0 * np.arange(legs + 2), np.zeros(legs + 2)])
    at = np.arange(1, legs + 1)
    planned = Observations.joined(
        [
            Observations.of(Kind.ANGLE, at, at + 1, back=at - 1, sd=3e-5),
            Observations.of(Kind.DISTANCE, at, at + 1, sd=0.004),
        ]
    )
    fit = gauss_newton.predict(
        gauss_newton.GaussMarkovModel.of(planned, coordinates, (np.arange(legs + 2) > 1)[:, None])
    )
    variances = point_covariances(fit)
    cross = 3e-5 * 150 * math.sqrt(legs * (legs + 1) * (2 * legs + 1) / 6)
    assert math.sqrt(variances.east[-1]) == pytest.approx(cross, rel=1e-4)
    assert math.sqrt(variances.north[-1]) == pytest.approx(0.004 * math.sqrt(legs))
    assert np.isnan(variances.east[:2]).all()
    assert not gauss_newton.undetermined(fit).any()


def test_confidence_factors_meet_the_tables():
    assert confidence_factor(0.95) == pytest.approx(math.sqrt(5.991), abs=1e-3)
    assert confidence_factor(0.95, 3) == pytest.approx(math.sqrt(2 * 9.552), abs=1e-3)
