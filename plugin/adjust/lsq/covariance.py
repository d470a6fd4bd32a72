"""The covariance matrix of the observations: standard deviations, and blocks of correlations within groups."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ...survey.arrays import Floats, Ints


@dataclass(frozen=True)
class ObservationCovariance:
    """Σ = S·R·S, with S the diagonal of `sd`, and R the block-diagonal `correlation`; None where R is the identity."""

    sd: Floats
    correlation: Any = None

    @cached_property
    def groups(self) -> Ints:
        """The number of each observation's block, where there is a `correlation`."""
        return connected_components(self.correlation, directed=False)[1]

    @cached_property
    def decorrelation(self) -> Any:
        """W with WᵀW = R⁻¹: the inverse of each block's Cholesky factor. None for uncorrelated observations."""
        return None if self.correlation is None else _inverse_cholesky(sparse.csr_matrix(self.correlation), self.groups)

    @cached_property
    def _recorrelation(self) -> Any:
        return self.decorrelation.T.tocsr()

    def decorrelated(self, standardised: Any) -> Any:
        """W times values, or rows of a matrix, that are each in their observation's standard deviations."""
        return standardised if self.correlation is None else self.decorrelation @ standardised

    def recorrelated(self, whitened: Any) -> Any:
        """Wᵀ times whitened values."""
        return whitened if self.correlation is None else self._recorrelation @ whitened

    def whitened(self, values: Floats) -> Floats:
        """Errors in metres and radians as independent ones of unit variance."""
        return self.decorrelated(values / self.sd)

    def vtpv(self, residuals: Floats) -> float:
        """The weighted sum of squares, Ω = vᵀPv."""
        return float(np.sum(self.whitened(residuals) ** 2))


def _inverse_cholesky(correlation: Any, block: Ints) -> Any:
    """Blocks of one size are factored together. Raises LinAlgError for one that is not positive definite."""
    order, sizes = np.argsort(block, kind="stable"), np.bincount(block)
    parts = []
    for size in np.unique(sizes).tolist():
        members = order[sizes[block[order]] == size].reshape(-1, size)
        rows, columns = np.repeat(members, size, axis=1).ravel(), np.tile(members, size).ravel()
        blocks = np.asarray(correlation[rows, columns]).reshape(-1, size, size)
        lower = np.tile(np.tri(size, dtype=bool).ravel(), len(members))
        parts.append((_inverted(np.linalg.cholesky(blocks)).ravel()[lower], rows[lower], columns[lower]))
    values, rows, columns = map(np.concatenate, zip(*parts))
    return sparse.csr_matrix((values, (rows, columns)), shape=correlation.shape)


def _inverted(lower: Floats) -> Floats:
    """A stack of lower triangles. Many small ones go row by row, since numpy's inverse calls LAPACK for each."""
    count, size, _ = lower.shape
    if count < size:
        return np.linalg.inv(lower)
    inverted = np.tile(np.eye(size), (count, 1, 1))
    for row in range(size):
        inverted[:, row] -= np.einsum("nk,nkj->nj", lower[:, row, :row], inverted[:, :row])
        inverted[:, row] /= lower[:, row, row, None]
    return inverted
