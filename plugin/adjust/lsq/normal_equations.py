"""Sparse linear least squares by the normal equations of the Gauss–Markov model."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from scipy import sparse

from ...survey.arrays import Bools, Floats, Ints
from ...survey.log import Log
from .covariance import ObservationCovariance
from .datum import Datum, DatumDefect
from .factor import Factor
from .selected_inverse import SelectedInverse

# Added to the unit diagonal, at the level of rounding, so that even a singular matrix can be factored and examined.
_RIDGE = 4e-15
# On a building grid, lines run along the axes and many coefficients are exactly zero. An ordering that does not know
# of those links fills the inverse in, so beyond this share of zeros it is told of them.
_FEW_ZEROS = 0.01
_MOST_PROBES = 40
_PAIRS_AT_ONCE = 250_000
_SOLVES_AT_ONCE = 16


class NormalEquations:
    """AᵀPA, factored, with the cofactors and redundancies that follow from it. Variances are a priori."""

    def __init__(
        self, design: Any, sd: Floats, datum: Datum | None = None, log: Log | None = None, correlation: Any = None
    ) -> None:
        """`correlation` is the observations' block-diagonal matrix of correlations, if they have any.

        Zeros stored in `design` count as links: the covariances of the unknowns that a row names come cheaply.
        """
        self.design = sparse.csr_matrix(design, dtype=float)
        self.sd = np.ones(self.design.shape[0]) * sd
        self.covariance = ObservationCovariance(self.sd, correlation)
        self.defect = DatumDefect.of(self._links, datum)
        self.dof = self.design.shape[0] - self.design.shape[1] + len(self.defect.held)
        self._datum, self._log = datum, log or Log()
        self._log.progress()
        whitened = self.covariance.decorrelated(self._standardised_design())
        diagonal = np.bincount(whitened.indices, whitened.data**2, whitened.shape[1])
        # Scales the normal matrix to a unit diagonal; 0 takes a held unknown out of it.
        self._scale = 1 / np.sqrt(np.where(diagonal > 0, diagonal, 1))
        self._scale[self.defect.held] = 0
        self._scaled = _with_values(whitened, whitened.data * self._scale[whitened.indices])
        self._transposed = self._scaled.T
        normal = self._transposed @ self._scaled + _diagonal(np.where(self._scale > 0, _RIDGE, 1.0))
        if np.count_nonzero(self.design.data == 0) > _FEW_ZEROS * self.design.nnz:
            normal = _with_zeros_at(normal, *self._linked_unknowns().nonzero())
        self._log.progress()
        self._factor: Any = Factor(normal) if len(diagonal) else None
        self._log.progress()

    def solve(self, misclosure: Floats) -> LinearSolution:
        """`misclosure` is observed minus computed."""
        misclosure = np.asarray(misclosure, dtype=float)
        x = self._particular(misclosure)
        # Normal equations lose digits in a weak network; solving for what is left over wins them back.
        x += self._particular(misclosure - self.design @ x)
        residuals = self.design @ x - misclosure
        if self._datum is not None and len(self.defect.held):
            motions, projector = self.defect.spread(self.defect.null_space), self.defect.spread(self.defect.projector)
            x -= motions @ (projector.T @ (x + self._datum.offset))
        return LinearSolution(self, x, residuals)

    def apply_redundancy_matrix(self, errors: Floats) -> Floats:
        """S·P·Qvv·P·S times errors, each in its standard deviations: what they take from the weighted residuals.

        For uncorrelated observations this matrix is Qvv·P, with the redundancy numbers on its diagonal.
        """
        return self.covariance.recorrelated(self.whitened_misfit(self.covariance.decorrelated(errors)))

    def whitened_misfit(self, whitened: Floats) -> Floats:
        """What the adjustment leaves of whitened errors."""
        return whitened - self._scaled @ self._solved(self._transposed @ whitened)

    def undetermined(self) -> Bools:
        """Unknowns that can move without changing any observation, beyond what the datum settles."""
        return np.abs(self._unobserved_movement) > 1e-7

    @cached_property
    def _unobserved_movement(self) -> Floats:
        """What cannot be adjusted away of a vector that has something of every direction."""
        probe = np.cos(np.arange(1, len(self._scale) + 1) ** 2.0) * (self._scale > 0)
        for _ in range(_MOST_PROBES if len(probe) else 0):
            step = self._solved(self._transposed @ (self._scaled @ probe))
            probe -= step
            if np.abs(probe).max() < 1e-8 or np.abs(step).max() < 1e-9:
                break
        return probe

    @cached_property
    def redundancy(self) -> Floats:
        """The redundancy numbers, diag(Qvv·P): each observation's share of the degrees of freedom."""
        if self.covariance.correlation is None:
            return np.clip(1 - self._products(self.design, self.design) / self.sd**2, 0, 1)
        return 1 - self._absorbed[0]

    @cached_property
    def detectability(self) -> Floats:
        """diag(S·P·Qvv·P·S): the variance of each weighted residual. Without correlations, its redundancy number."""
        if self.covariance.correlation is None:
            return self.redundancy
        weights = self.covariance.decorrelation.power(2).T @ np.ones(len(self.sd))
        return np.maximum(weights - self._absorbed[1], 0)

    def variances(self, functions: Any) -> Floats:
        """Of each row of `functions`, a linear function of the unknowns."""
        return np.maximum(self.covariances(functions, functions), 0)

    def covariances(self, first: Any, second: Any) -> Floats:
        """Of each row of `first` with the same row of `second`. Quick where observations link their unknowns."""
        first, second = sparse.csr_matrix(first), sparse.csr_matrix(second)
        result = self._products(first, second)
        if len(self.defect.held):
            motions, carried = self._datum_terms
            for one, other in ((first, second), (second, first)):
                result -= _row_products(one @ motions, other @ carried)
        return result

    def cofactors_times(self, columns: Floats) -> Floats:
        """Q times these columns, shaped (unknown, column), in the solution's datum."""
        product = self._times_cofactors(columns)
        if len(self.defect.held):
            motions, carried = self._datum_terms
            product -= motions @ (carried.T @ columns) + carried @ (motions.T @ columns)
        return product

    def _standardised_design(self) -> Any:
        return _with_values(self.design, self.design.data / np.repeat(self.sd, np.diff(self.design.indptr)))

    @cached_property
    def _absorbed(self) -> tuple[Floats, Floats]:
        """What the unknowns take of correlated observations: the diagonals of A·Q·Aᵀ·P and of S·P·A·Q·Aᵀ·P·S."""
        standardised = self._standardised_design()
        weighted = sparse.csr_matrix(self.covariance.recorrelated(self.covariance.decorrelated(standardised)))
        cofactors = _with_values(self._links, self._times_cofactors_at(weighted, self._links))
        return _row_products(standardised, cofactors), _row_products(weighted, cofactors)

    @cached_property
    def _links(self) -> Any:
        """The design, with a stored zero wherever a correlation ties a row to another row's unknown."""
        if self.covariance.correlation is None:
            return self.design
        named, groups = self._named_by_groups, self.covariance.groups
        if self.design.has_canonical_format and np.diff(named.indptr)[groups].sum() == self.design.nnz:
            return self.design
        # Imaginary parts keep the sum from dropping its zeros.
        links = self.design + 1j * named[groups]
        return _with_values(links, links.data.real.copy())

    @cached_property
    def _named_by_groups(self) -> Any:
        """A row for each group of correlated observations, with an entry for each unknown that it names."""
        groups, count = self.covariance.groups, len(self.sd)
        members = sparse.csr_matrix((np.ones(count, dtype=np.float32), (groups, np.arange(count))))
        return members @ _ones_of(self.design)

    def _solved(self, right: Floats) -> Floats:
        return right if self._factor is None else self._factor.solve(right)

    def _particular(self, misclosure: Floats) -> Floats:
        return self._scale * self._solved(self._transposed @ self.covariance.whitened(misclosure))

    def _times_cofactors(self, columns: Floats) -> Floats:
        return self._scale[:, None] * self._solved(self._scale[:, None] * columns)

    @cached_property
    def _datum_terms(self) -> tuple[Any, Any]:
        """G and K, with which the minimum-norm cofactors are Q − G·Kᵀ − K·Gᵀ; K = Q·B − G·(BᵀQB)/2."""
        defect = self.defect
        motions, projector = defect.spread(defect.null_space), defect.spread(defect.projector)
        solved = defect.spread(self._times_cofactors(defect.projector))
        return motions, solved - motions @ (projector.T @ solved) / 2

    @cached_property
    def _inverse(self) -> SelectedInverse:
        return SelectedInverse(self._factor, self._linked_unknowns(), self._log)

    def _linked_unknowns(self) -> Any:
        """The pattern that the normal matrix would have if no coefficient were zero."""
        links = _ones_of(self.design) if self.covariance.correlation is None else self._named_by_groups
        return links.T @ links

    def _times_cofactors_at(self, functions: Any, pattern: Any) -> Floats:
        """`functions` times Q at each stored entry of `pattern`. NaN where it takes more than the selected inverse."""
        product = np.zeros(pattern.nnz)
        for at_left, at_right in _rows_alike(pattern, functions):
            self._log.progress()
            left, right = pattern.indices[at_left], functions.indices[at_right]
            # A vector's three rows name the same unknowns, and share one block of Q.
            is_new = np.append(True, np.diff(np.hstack([left, right]), axis=0).any(axis=1))
            blocks = self._inverse.entries(left[is_new, :, None], right[is_new, None, :])[np.cumsum(is_new) - 1]
            scaled = functions.data[at_right] * self._scale[right]
            product[at_left] = np.einsum("rij,rj->ri", blocks, scaled) * self._scale[left]
        return product

    def _products(self, first: Any, second: Any) -> Floats:
        """f·Q·gᵀ row by row, with the datum's unknowns held."""
        result = _with_values(second, second.data * self._times_cofactors_at(first, second)) @ np.ones(second.shape[1])
        outside = np.flatnonzero(np.isnan(result))
        for start in range(0, len(outside), _SOLVES_AT_ONCE):
            self._log.progress()
            chosen = outside[start : start + _SOLVES_AT_ONCE]
            result[chosen] = (first[chosen].toarray().T * self._times_cofactors(second[chosen].toarray().T)).sum(axis=0)
        return result


@dataclass(frozen=True)
class LinearSolution:
    """The estimated unknowns of a linear problem, and its residuals."""

    normal_equations: NormalEquations
    x: Floats
    # Adjusted minus observed.
    residuals: Floats

    @property
    def dof(self) -> int:
        return self.normal_equations.dof

    @property
    def vtpv(self) -> float:
        return self.normal_equations.covariance.vtpv(self.residuals)

    @property
    def weighted_residuals(self) -> Floats:
        """S·P·v. Without correlations, each residual in its observation's standard deviations."""
        covariance = self.normal_equations.covariance
        return covariance.recorrelated(covariance.whitened(self.residuals))

    @property
    def shares_of_vtpv(self) -> Floats:
        """Each observation's term of Ω. Among correlated ones, a term may be negative."""
        return self.weighted_residuals * self.residuals / self.normal_equations.sd

    @property
    def sigma0(self) -> float | None:
        """A posteriori over a priori; None with no redundancy."""
        return math.sqrt(self.vtpv / self.dof) if self.dof > 0 else None

    @property
    def redundancy(self) -> Floats:
        return self.normal_equations.redundancy

    def variances(self, functions: Any) -> Floats:
        return self.normal_equations.variances(functions)

    def undetermined(self) -> Bools:
        return self.normal_equations.undetermined()


def solve(
    design: Any, misclosure: Floats, sd: Floats, datum: Datum | None = None, log: Log | None = None
) -> LinearSolution:
    """The x that brings design·x nearest to `misclosure`, each row weighted by 1/sd²."""
    return NormalEquations(design, sd, datum, log).solve(misclosure)


def _with_values(matrix: Any, values: Floats) -> Any:
    return sparse.csr_matrix((values, matrix.indices, matrix.indptr), shape=matrix.shape)


def _diagonal(values: Floats) -> Any:
    places = np.arange(len(values) + 1)
    return sparse.csc_matrix((values, places[:-1], places), shape=(len(values), len(values)))


def _ones_of(matrix: Any) -> Any:
    return _with_values(matrix, np.ones(matrix.nnz, dtype=np.float32))


def _row_products(first: Any, second: Any) -> Floats:
    return first.multiply(second) @ np.ones(first.shape[1])


def _with_zeros_at(matrix: Any, rows: Ints, columns: Ints) -> Any:
    """Stored by columns, with a zero at each of these places that had no entry."""
    own = matrix.tocoo()
    places = np.append(own.row, rows), np.append(own.col, columns)
    return sparse.csc_matrix((np.append(own.data, np.zeros(len(rows))), places), shape=own.shape)


def _rows_alike(left: Any, right: Any) -> Iterator[tuple[Ints, Ints]]:
    """Batches of rows of equal lengths: their entries' positions in both matrices, shaped (row, entry)."""
    on_left, on_right = np.diff(left.indptr).astype(np.int64), np.diff(right.indptr)
    base = int(on_right.max(initial=0)) + 1
    shapes = (on_left * base + on_right) * (on_left * on_right > 0)
    for shape in np.unique(shapes[shapes > 0]).tolist():
        rows, (one, other) = np.flatnonzero(shapes == shape), divmod(shape, base)
        for batch in np.array_split(rows, min(len(rows) * one * other // _PAIRS_AT_ONCE + 1, len(rows))):
            yield left.indptr[batch, None] + np.arange(one), right.indptr[batch, None] + np.arange(other)
