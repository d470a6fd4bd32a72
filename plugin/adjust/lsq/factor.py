"""The sparse factor of a symmetric (or Hermitian) positive definite matrix, by SuperLU with no pivoting."""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from ...survey.arrays import Ints

# A column is dense with more entries than this many times the root of the matrix's size.
_DENSE = 10


class Factor:
    """Unknowns are eliminated in minimum-degree order, except that those with dense columns come last.

    A station with thousands of side shots makes such columns, and the ordering takes time as their length squared.
    """

    def __init__(self, matrix: Any) -> None:
        matrix = sparse.csc_matrix(matrix)
        lengths = np.diff(matrix.indptr)
        is_dense = lengths > _DENSE * np.sqrt(len(lengths))
        # The unknowns as SuperLU is given them.
        self._given = np.arange(len(lengths))
        if is_dense.any():
            rest, dense = np.flatnonzero(~is_dense), np.flatnonzero(is_dense)
            if len(rest):
                rest = rest[np.argsort(_superlu(matrix[rest][:, rest], "MMD_AT_PLUS_A").perm_c)]
            self._given = np.append(rest, dense[np.argsort(lengths[dense], kind="stable")])
            matrix = matrix[self._given][:, self._given]
        self._taken = np.argsort(self._given)
        self._superlu = _superlu(matrix, "NATURAL" if is_dense.any() else "MMD_AT_PLUS_A")

    def solve(self, right: Any) -> Any:
        """`right` is a vector, or has a column for each right-hand side."""
        return self._superlu.solve(right[self._given])[self._taken]

    def order(self) -> Ints:
        """Each unknown's place in the elimination."""
        return self._superlu.perm_c[self._taken]

    def lower(self) -> Any:
        """L of L·D·Lᵀ, by columns, in the order of elimination."""
        return self._superlu.L

    def pivots(self) -> Any:
        """The diagonal of D."""
        return self._superlu.U.diagonal()


def _superlu(matrix: Any, ordering: str) -> Any:
    # Small panels suit the many small supernodes of a survey network, and take far less memory.
    return splu(
        matrix, permc_spec=ordering, diag_pivot_thresh=0.0, relax=1, panel_size=2, options={"SymmetricMode": True}
    )
