"""The sparse solver against dense linear algebra."""

import numpy as np
import pytest
from scipy import sparse

from traverse_adjustment.plugin.adjust.lsq.datum import Datum
from traverse_adjustment.plugin.adjust.lsq.normal_equations import NormalEquations, solve


def differences(start, end, count):
    rows = np.arange(len(start))
    values = np.r_[-np.ones(len(rows)), np.ones(len(rows))]
    return sparse.csr_matrix((values, (np.r_[rows, rows], np.r_[start, end])), shape=(len(rows), count))


def dense_cofactors(design, sd):
    with_standard_deviations = design.toarray() / sd[:, None]
    return np.linalg.pinv(with_standard_deviations.T @ with_standard_deviations, hermitian=True, rcond=1e-12)


@pytest.mark.parametrize("seed", range(12))
def test_selected_inverse_equals_a_dense_one(seed):
    random = np.random.default_rng(seed)
    count = int(random.integers(2, 120))
    design = sparse.random(2 * count, count, density=min(1, 2.5 / count), random_state=seed, format="csr")
    # Entries of ±1 and stored zeros make the factor's entries cancel, so that SuperLU drops them.
    design.data = random.choice([-1.0, 0.0, 1.0], design.nnz) if seed % 2 else design.data
    design = sparse.vstack([design, sparse.identity(count)], format="csr")
    sd = np.ones(3 * count) if seed % 2 else random.uniform(0.1, 3, 3 * count)
    normal_equations, cofactors = NormalEquations(design, sd), dense_cofactors(design, sd)
    assert normal_equations.variances(sparse.identity(count)) == pytest.approx(np.diag(cofactors))
    assert normal_equations.redundancy == pytest.approx(1 - np.diag(design @ cofactors @ design.T) / sd**2, abs=1e-10)
    assert normal_equations.redundancy.sum() == pytest.approx(normal_equations.dof)
    anything = sparse.random(20, count, density=0.2, random_state=seed, format="csr")
    assert normal_equations.variances(anything) == pytest.approx(np.diag(anything @ cofactors @ anything.T))


def test_entries_that_a_row_repeats_are_summed():
    design = sparse.csr_matrix(([1.0, 1, 1, 1, 1, 2], [0, 0, 0, 1, 1, 1], [0, 4, 5, 6]), shape=(3, 2))
    assert NormalEquations(design, 1.0).redundancy == pytest.approx([0, 0.8, 0.2], abs=1e-12)


def test_correlated_observations_have_the_redundancy_of_a_dense_solution():
    """In threes, as vectors come: some name the same unknowns and some do not."""
    random = np.random.default_rng(5)
    start, end = np.append(np.arange(59), random.integers(0, 30, 40)), np.append(np.arange(1, 60), np.arange(20, 60))
    lines = differences(start[start != end], end[start != end], 60)[:, 1:].toarray()
    turns = [random.normal(size=(3, 3)) if at % 2 else np.eye(3) for at in range(len(lines))]
    design = np.vstack([np.kron(line, turn) for line, turn in zip(lines, turns)])
    correlation = sparse.block_diag([np.corrcoef(random.normal(size=(3, 9))) for _ in lines], format="csr")
    sd = random.uniform(0.5, 2, len(design))
    weights = np.linalg.inv(correlation.toarray() * np.outer(sd, sd))
    shown = np.eye(len(sd)) - design @ np.linalg.solve(design.T @ weights @ design, design.T @ weights)
    equations = NormalEquations(design, sd, correlation=correlation)
    assert equations.redundancy == pytest.approx(np.diag(shown), abs=1e-8)
    assert equations.detectability == pytest.approx(np.diag(weights @ shown) * sd**2, abs=1e-8)


def test_each_floating_part_gets_the_minimum_norm_solution():
    random = np.random.default_rng(1)
    design = differences([0, 1, 2, 0, 4, 5, 4, 2], [1, 2, 0, 3, 5, 6, 6, 3], 7)
    values, sd = random.normal(size=8), random.uniform(0.5, 2, 8)
    solution, cofactors = solve(design, values, sd, Datum.of_shifts(7)), dense_cofactors(design, sd)
    assert solution.dof == 3
    assert solution.x == pytest.approx(cofactors @ design.T @ (values / sd**2))
    rows, columns = (np.eye(7)[each.ravel()] for each in np.indices((7, 7)))
    assert solution.normal_equations.covariances(rows, columns) == pytest.approx(cofactors.ravel(), abs=1e-10)
    across = differences([0, 1], [5, 3], 7)
    assert solution.variances(across) == pytest.approx(np.diag(across @ cofactors @ across.T))
    assert not solution.undetermined().any()


def test_one_datum_unknown_is_as_good_as_held():
    design = differences([0, 1], [1, 2], 3)
    solution = solve(design, [1.0, 2.0], 1.0, Datum.of_shifts(3, [0, 1, 0]))
    assert solution.x == pytest.approx([-1, 0, 2])
    assert solution.variances(sparse.identity(3)) == pytest.approx([1, 0, 1], abs=1e-12)
    assert solution.sigma0 is None


def test_what_nothing_holds_is_named():
    design = sparse.vstack([differences([0, 2], [1, 3], 5), sparse.csr_matrix([[1.0, 0, 0, 0, 0]])])
    assert NormalEquations(design, 1.0).undetermined().tolist() == [False, False, True, True, True]


def test_observations_with_no_unknowns_are_wholly_redundant():
    solution = solve(sparse.csr_matrix((2, 0)), [3.0, 4.0], 1.0, Datum.of_shifts(0))
    assert (solution.dof, solution.vtpv, solution.redundancy.tolist()) == (2, 25, [1, 1])
