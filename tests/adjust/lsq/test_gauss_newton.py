"""Observation kinds, the datum and predicted precision."""

import math
from dataclasses import replace
from itertools import permutations

import numpy as np
import pytest
from scipy import linalg

from traverse_adjustment.plugin.adjust.lsq import design, gauss_newton, options
from traverse_adjustment.plugin.adjust.lsq.equations import EQUATIONS, Kind
from traverse_adjustment.plugin.adjust.lsq.observations import Observations
from traverse_adjustment.plugin.adjust.lsq.precision import confidence_factor, point_covariances
from traverse_adjustment.plugin.adjust.lsq.statistics import run_tests
from traverse_adjustment.plugin.adjust.lsq.unknowns import AdditionalParameter, Unknowns


@pytest.mark.parametrize("kind", list(Kind))
def test_derivatives_equal_finite_differences(kind):
    coordinates = np.random.default_rng(int(kind)).uniform(-100, 100, (3, 3))
    back = 2 if kind is Kind.ANGLE else -1
    observation = Observations.of(kind, 0, [1], back=back, scale=0.97, rise=0.4, turn=1e-5)
    unknowns = Unknowns.of(observation, np.ones((3, 3), dtype=bool))

    def value(step):
        moves, turns = unknowns.scatter(step)
        return design.computed(observation, coordinates + moves, turns)[0]

    expected = [(value(step) - value(-step)) / 2e-4 for step in np.eye(unknowns.count) * 1e-4]
    assert design.design_matrix(observation, coordinates, unknowns).toarray()[0] == pytest.approx(expected, abs=1e-8)


def measured(kinds, truth, random):
    start, end = np.array(list(permutations(range(len(truth)), 2))).T
    exact = Observations.joined(
        [Observations.of(kind, start, end, sd=2e-5 if EQUATIONS[kind].angular else 0.003) for kind in kinds]
    )
    return replace(exact, value=design.computed(exact, truth, np.arange(len(truth))) + random.normal(0, exact.sd))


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
        assert not gauss_newton.undetermined_coordinates(fit).any()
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
    assert not gauss_newton.undetermined_coordinates(fit).any()


def test_confidence_factors_meet_the_tables():
    assert confidence_factor(0.95) == pytest.approx(math.sqrt(5.991), abs=1e-3)
    assert confidence_factor(0.95, 3) == pytest.approx(math.sqrt(2 * 9.552), abs=1e-3)


@pytest.mark.parametrize("fixed", [2, 0])
def test_correlated_groups_and_an_extra_unknown_equal_a_dense_solution(fixed):
    random = np.random.default_rng(3)
    truth = np.column_stack([random.uniform(0, 300, (6, 2)), np.zeros(6)])
    scalars, distances = (measured([kind], truth, random) for kind in (Kind.DIRECTION, Kind.DISTANCE))
    blocks = [(factor := random.normal(0, 0.002, (size, size + 2))) @ factor.T for size in (3, 3, 5, 1, 3, 15)]
    groups = [distances.take(np.arange(6)), distances.take(np.arange(6, 30))]
    groups = [group.with_covariance(linalg.block_diag(*own)) for group, own in zip(groups, (blocks[:2], blocks[2:]))]
    every = Observations.joined([groups[0], scalars, groups[1]])
    covariance = linalg.block_diag(*blocks[:2], np.diag(scalars.sd**2), *blocks[2:])
    # Out of order, and with one member of a group left out.
    chosen = random.permutation(np.delete(np.arange(len(every)), 1))
    observations, weights = every.take(chosen), np.linalg.inv(covariance[np.ix_(chosen, chosen)])
    is_distance = observations.among(Kind.DISTANCE)
    observations = replace(observations, value=observations.value + 0.03 * is_distance)
    constant = AdditionalParameter("constant", lambda rows, coordinates: 1.0 * rows.among(Kind.DISTANCE))
    model = gauss_newton.GaussMarkovModel.of(observations, truth, np.arange(6)[:, None] >= fixed, True)
    fit = gauss_newton.adjust(replace(model, parameters=(constant,)))

    def misclosures(x):
        east, north = np.append(truth[:fixed, :2], x[: 12 - 2 * fixed]).reshape(6, 2).T
        across, up = (each[observations.target] - each[observations.station] for each in (east, north))
        turned = observations.value - np.arctan2(across, up) + x[-7:-1][observations.station]
        return np.where(is_distance, observations.value - np.hypot(across, up) - x[-1], np.angle(np.exp(1j * turned)))

    x = np.concatenate([truth[fixed:, :2].ravel(), np.arange(6.0), [0]])
    for _ in range(5):
        matrix = (
            np.column_stack([misclosures(x - step) - misclosures(x + step) for step in np.eye(len(x)) * 1e-4]) / 2e-4
        )
        cofactors = np.linalg.pinv(matrix.T @ weights @ matrix, rcond=1e-11, hermitian=True)
        x += cofactors @ matrix.T @ weights @ misclosures(x)
    residuals, of_residuals = -misclosures(x), np.linalg.inv(weights) - matrix @ cofactors @ matrix.T
    tests = run_tests(fit.last_step, options.Testing(options.Variance.A_PRIORI))
    assert fit.coordinates[fixed:, :2].ravel() == pytest.approx(x[: 12 - 2 * fixed], abs=1e-6)
    assert fit.parameter_values == pytest.approx([x[-1]], abs=1e-7)
    assert x[-1] == pytest.approx(0.03, abs=0.005)
    assert fit.variances(np.eye(len(x))[-1:]) == pytest.approx([cofactors[-1, -1]], rel=1e-4)
    assert fit.vtpv == pytest.approx(residuals @ weights @ residuals, rel=1e-6)
    assert fit.redundancy == pytest.approx(np.diag(of_residuals @ weights), abs=1e-4)
    assert fit.redundancy.sum() == pytest.approx(fit.dof)
    w = weights @ residuals / np.sqrt(np.diag(weights @ of_residuals @ weights))
    assert tests.std_resid == pytest.approx(w, abs=1e-3)
