"""The sparse factor against numpy's dense algebra, with and without dense columns."""

import numpy as np
import pytest
from scipy import sparse

from traverse_adjustment.plugin.adjust.lsq import selected_inverse
from traverse_adjustment.plugin.adjust.lsq.factor import Factor
from traverse_adjustment.plugin.adjust.lsq.selected_inverse import SelectedInverse
from traverse_adjustment.plugin.survey.log import Log

SIZE = 300


def normal_matrix(hubs):
    """Of a chain of unknowns, of which the `hubs` take part in every observation."""
    rng = np.random.default_rng(1)
    design = np.diag(rng.uniform(2, 3, SIZE)) + np.diag(rng.uniform(-1, 1, SIZE - 1), 1)
    design[:, hubs] += rng.uniform(-0.1, 0.1, (SIZE, len(hubs)))
    return design.T @ design


@pytest.mark.parametrize("hubs", [[], [0, 150], list(range(SIZE))], ids=len)
def test_solutions_and_selected_entries_are_those_of_the_dense_inverse(hubs):
    matrix = normal_matrix(hubs)
    factor, inverse = Factor(sparse.csc_matrix(matrix)), np.linalg.inv(matrix)
    assert np.abs(factor.solve(np.eye(SIZE)[:, :3]) - inverse[:, :3]).max() < 1e-12
    rows, columns = matrix.nonzero()
    selected = SelectedInverse(factor, sparse.csr_matrix(matrix), Log())
    assert np.abs(selected.entries(rows, columns) - inverse[rows, columns]).max() < 1e-12
    assert (factor.order()[hubs] >= SIZE - len(hubs)).all()


def lines_of(shape):
    """Between 400 unknowns, which is many supernodes."""
    every, square = np.arange(1, 400), np.arange(400).reshape(20, 20)
    return {
        "star": (0 * every, every),
        "chain": (every - 1, every),
        "tree": ((every - 1) // 2, every),
        "separate pairs": (every[::2] - 1, every[::2]),
        "lattice": (np.append(square[1:], square[:, 1:]), np.append(square[:-1], square[:, :-1])),
        "random": np.random.default_rng(2).integers(0, 400, (2, 900)),
    }[shape]


@pytest.mark.parametrize("zeros", [0, 0.5])
@pytest.mark.parametrize("shape", ["star", "chain", "tree", "separate pairs", "lattice", "random"])
def test_every_shape_of_network_gets_the_wanted_entries(shape, zeros, monkeypatch):
    """Links of no weight are wanted too, although the factor lacks them."""
    monkeypatch.setattr(selected_inverse, "_ENTRIES_AT_ONCE", 300)
    rng, (start, end) = np.random.default_rng(3), lines_of(shape)
    design = np.eye(400)[start] - np.eye(400)[end]
    weights = rng.uniform(1, 9, len(start)) * (rng.random(len(start)) >= zeros)
    matrix, wanted = design.T * weights @ design + np.eye(400), np.abs(design.T) @ np.abs(design) + np.eye(400)
    selected = SelectedInverse(Factor(sparse.csc_matrix(matrix)), sparse.csr_matrix(wanted), Log())
    found = selected.entries(np.arange(400)[:, None], np.arange(400))
    assert np.array_equal(np.isnan(found), wanted == 0)
    assert np.abs(found - np.linalg.inv(matrix))[wanted > 0].max() < 1e-12
