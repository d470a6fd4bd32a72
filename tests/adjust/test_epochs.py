"""Two epochs compared: against the dense formulas of the Hannover method, and against a simulated truth."""

import sys
from dataclasses import replace

import numpy as np
import pytest
from headless import ROOT

from traverse_adjustment.plugin.adjust.epochs.epoch import with_weighted_control_as_datum
from traverse_adjustment.plugin.adjust.network.problem import NetworkMethod
from traverse_adjustment.plugin.diagnosis.epochs import FewStable, diagnose_epochs, epoch_findings
from traverse_adjustment.plugin.diagnosis.findings import Cause, Severity
from traverse_adjustment.plugin.survey.log import Log
from traverse_adjustment.plugin.survey.survey import Role

sys.path.append(str(ROOT / "benchmarks"))
from epochs import KINDS, LEVEL, POWER, SIGHTS, TRUTH, adjusted, chance, compared, rates, rough, survey_of

MOVES = {1: (0.02, -0.01, -0.015), 4: (-0.012, 0.02, 0.01)}


def surveys(kinds, moves=MOVES, roles=None, later_kinds=None, seed=3):
    random, later = np.random.default_rng(seed), TRUTH.copy()
    for point, move in moves.items():
        later[point] += move
    return survey_of(TRUTH, kinds, random, roles), survey_of(later, later_kinds or kinds, random)


def comparison(first, later, **options):
    return compared(adjusted(first, **options), later)


def diagnosis_of(result):
    first, later = result.epochs
    return diagnose_epochs(result, epoch_findings(first, is_later=False) + epoch_findings(later, is_later=True))


def moved(result):
    return set(np.flatnonzero(result.moved).tolist())


def with_values(survey, **columns):
    return replace(survey, sightings=replace(survey.sightings, **columns))


@pytest.mark.parametrize("kind", KINDS)
def test_the_sparse_computation_gives_what_the_dense_formulas_do(kind):
    result = comparison(*surveys(KINDS[kind]))
    assert moved(result) == set(MOVES)
    has = ~np.isnan(result.shifts)
    cofactors = 0
    for epoch in result.epochs:
        equations, columns = epoch.fit.normal_equations, epoch.fit.unknowns.of_points[has]
        inverse = np.linalg.pinv(equations.design.toarray() / equations.sd[:, None], 1e-9)
        cofactors = cofactors + (inverse @ inverse.T)[np.ix_(columns, columns)]
    east, north, _ = np.mean([epoch.fit.coordinates for epoch in result.epochs], axis=0).T
    ways = [*(np.tile(axis, (9, 1)) for axis in np.eye(3)), np.column_stack([north, -east, 0 * east])]
    motions = np.column_stack([way[has] for way in ways if np.nan_to_num(way[has]).any()])
    stable = (has & result.congruence.stable[:, None])[has]
    transformation = np.eye(has.sum()) - motions @ np.linalg.pinv(motions * stable[:, None])
    shifts, cofactors = transformation @ result.differences.values[has], transformation @ cofactors @ transformation.T
    assert result.shifts[has] == pytest.approx(shifts, abs=1e-7)
    own = result.cofactors
    assert np.column_stack([own.east, own.north, own.height])[has] == pytest.approx(np.diag(cofactors), rel=1e-3)
    weights = np.linalg.pinv(cofactors[np.ix_(stable, stable)], 1e-8)
    assert result.congruence.form == pytest.approx(shifts[stable] @ weights @ shifts[stable], rel=1e-3)
    assert result.congruence.rank == stable.sum() - motions.shape[1]


@pytest.mark.parametrize(
    ("roles", "later_kinds"),
    [
        (rough(), None),
        (rough(), ("direction",)),
        (dict.fromkeys((0, 2, 8), Role.FIXED), None),
        ({**rough(), 0: Role.FIXED}, None),
        (dict.fromkeys((0, 1, 2, 6, 8), Role.DATUM), None),
    ],
)
def test_shifts_are_the_true_ones_in_any_datum(roles, later_kinds):
    result = comparison(*surveys(KINDS["plane"], roles=roles, later_kinds=later_kinds))
    true = np.array([MOVES.get(point, (0, 0, 0))[:2] for point in range(9)])
    assert moved(result) == set(MOVES)
    assert result.shifts[:, :2] == pytest.approx(true, abs=0.005)


@pytest.mark.parametrize("kind", ["plane", "space"])
@pytest.mark.parametrize("moves", [{2: (120, 90, 0)}, {0: (5, -2, -1), 1: (4, -3, -1), 3: (2, -2, 0)}])
def test_shifts_of_metres_are_as_exact_as_small_ones(kind, moves):
    result = comparison(*surveys(KINDS[kind], moves, rough()))
    true = np.array([moves.get(point, (0, 0, 0))[:2] for point in range(9)])
    assert moved(result) == set(moves)
    assert result.shifts[:, :2] == pytest.approx(true, abs=0.003)


def test_an_id_that_is_used_again_far_away_moves_no_other_point_in_silence():
    result = comparison(*surveys(KINDS["plane"], {2: (240, 180, 0)}, rough(), seed=1))
    assert moved(result) <= {2} and diagnosis_of(result).passed is False


@pytest.mark.parametrize(("kind", "column"), [("plane", "distance"), ("levelling", "dh")])
@pytest.mark.parametrize("size", [0.03, 10.0])
def test_a_blunder_is_a_fault_of_its_epoch_and_no_movement(kind, column, size):
    first, later = surveys(KINDS[kind], {})
    wrong = getattr(later.sightings, column) + size * (np.arange(len(SIGHTS)) == 1)
    result = comparison(first, with_values(later, **{column: wrong}), a_priori=True)
    lead = diagnosis_of(result).findings[0]
    assert (lead.severity, lead.row, lead.evidence.is_later) == (Severity.FAULT, 2, True)
    assert not moved(result) and np.nanmax(np.abs(result.shifts)) < 0.003


def test_a_point_whose_two_measurements_disagree_is_not_compared():
    first, later = surveys(KINDS["levelling"], {})
    kept = ~(SIGHTS == 8).any(axis=1) | (SIGHTS[:, 0] == 8) & (SIGHTS[:, 1] > 4)
    later = replace(later, sightings=later.sightings.take(kept))
    wrong = later.sightings.dh + 0.03 * (np.arange(kept.sum()) == kept.sum() - 1)
    result = comparison(first, with_values(later, dh=wrong), a_priori=True)
    assert "P8" not in result.ids and not moved(result)
    assert any(each.cause is Cause.NOT_USED and each.point == "P8" for each in diagnosis_of(result).findings)


def test_an_epoch_that_is_misread_as_a_whole_tests_nothing():
    first, later = surveys(KINDS["plane"], {})
    result = comparison(first, with_values(later, direction=2 * np.pi - later.sightings.direction))
    assert np.isnan(result.share).all() and diagnosis_of(result).passed is False


@pytest.mark.parametrize(("held", "expected"), [((0, 2, 8), {0}), ((0, 8), set())])
def test_fixed_control_that_has_moved_is_a_fault_and_moves_no_other_point(held, expected):
    result = comparison(*surveys(KINDS["plane"], {0: (0.03, 0.02, 0)}, dict.fromkeys(held, Role.FIXED)))
    assert moved(result) == expected and diagnosis_of(result).passed is False
    assert not (np.abs(result.shifts[1:]) > 0.005).any()


def test_two_fixed_points_get_a_caution_since_one_can_move_unseen_across_their_line():
    result = comparison(*surveys(KINDS["plane"], {0: (0.02, -0.02, 0)}, dict.fromkeys((0, 8), Role.FIXED)))
    assert FewStable(0, 2) in [each.evidence for each in diagnosis_of(result).of(Severity.CAUTION)]


@pytest.mark.parametrize("kind", ["levelling", "plane"])
def test_with_every_point_moved_none_is_called_stable_in_silence(kind):
    moves = dict(enumerate(np.random.default_rng(1).normal(0, 0.3, (9, 3))))
    diagnosis = diagnosis_of(comparison(*surveys(KINDS[kind], moves)))
    assert diagnosis.passed is False and isinstance(diagnosis.headline, FewStable)


@pytest.mark.parametrize("stated", [1, 6])
def test_epochs_of_unlike_precision_get_a_caution(stated):
    first, later = surveys(KINDS["levelling"], {})
    assert not diagnosis_of(comparison(first, later)).of(Severity.CAUTION)
    rows = later.sightings
    noisy = with_values(later, dh=np.random.default_rng(1).normal(rows.dh, 0.006), sd_dh=rows.sd_dh * stated)
    assert Cause.PRECISION in [each.cause for each in diagnosis_of(comparison(first, noisy)).of(Severity.CAUTION)]


def test_a_small_simulation_keeps_the_levels():
    runs = 45
    alarms, found = rates("levelling", runs)
    assert alarms <= LEVEL + chance(LEVEL, runs)
    assert found == pytest.approx(POWER, abs=chance(POWER, runs))


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize(("weighted", "like"), [((0,), Role.FIXED), ((0, 1, 2, 6, 8), Role.DATUM)])
def test_shifts_on_weighted_control_are_as_precise_as_the_measurements(kind, weighted, like):
    first, later = surveys(KINDS[kind], roles={**rough(), **dict.fromkeys(weighted, Role.WEIGHTED)})
    loose = dict.fromkeys(("sd_east", "sd_north", "sd_height"), np.full(len(TRUTH), 0.05))
    first = replace(first, points=replace(first.points, **loose))
    result = comparison(with_weighted_control_as_datum(first, NetworkMethod(), Log()), later)
    expected = comparison(*surveys(KINDS[kind], roles={**rough(), **dict.fromkeys(weighted, like)}))
    assert moved(result) >= set(MOVES) and diagnosis_of(result).passed
    assert result.share == pytest.approx(expected.share, nan_ok=True)
