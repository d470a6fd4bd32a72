"""The sparse factor against numpy's dense algebra, with and without dense columns."""

import numpy as np
import pytest
from scipy import sparse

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
