"""The search for stable points: the congruence test of the candidates, and dropping the worst while it fails."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import sparse

from ...survey.arrays import Bools, Floats
from ...survey.log import Log
from ..lsq.gauss_newton import Fit
from ..lsq.normal_equations import NormalEquations
from .differences import Differences
from .testing import QuadraticFormTest

# A tie's standard deviation, as a share of its coordinate's. It changes a variance by a millionth.
_TIE = 1e-3
# Of the weight that a coordinate would have with all other unknowns held. Less is the datum's, and tests nothing.
_NO_WEIGHT = 1e-6


@dataclass(frozen=True)
class Congruence:
    # By point.
    stable: Bools
    # Dropped, and significant by itself against the points that were left.
    strained: Bools
    # dᵀQ⁺d of the stable points, its rank, and what the test allows. A rank of 0 tests nothing.
    form: float = 0.0
    rank: int = 0
    limit: float = 0.0

    @property
    def holds(self) -> bool:
        return self.rank > 0 and self.form <= self.limit


class _WeightMatrix:
    """Q⁻¹ of the candidates' differences, as an operator and as its 3 × 3 diagonal blocks.

    Q is dense, so both epochs are put into one sparse adjustment, with the candidates' differences as unknowns that
    are observed almost exactly. The weighted residuals of those ties are Q⁻¹ times their values.
    """

    def __init__(self, differences: Differences, candidates: Bools, log: Log) -> None:
        self.candidates = candidates
        (first, own_first), (later, own_later) = (_regular_design(epoch.fit) for epoch in differences.epochs)
        in_first, in_later = (columns[candidates] for columns in differences.columns)
        count, start = len(in_first), first.shape[1]
        # A candidate's later coordinate is its first one plus the difference, which takes the later one's column.
        shared = sparse.csr_matrix((np.ones(count), (in_later, in_first)), shape=(later.shape[1], start))
        self.own_sd = np.ones(candidates.shape)
        self.own_sd[candidates] = np.hypot(own_first[in_first], own_later[in_later])
        self._sd = _TIE * self.own_sd[candidates]
        number = np.where(candidates, np.cumsum(candidates).reshape(candidates.shape) - 1, -1)
        point, one, other = np.nonzero(candidates[:, :, None] & candidates[:, None, :])
        rows, columns = number[point, one], number[point, other]
        # The stored zeros link a point's axes, which makes their covariances cheap.
        entries = np.where(one == other, 1 / self._sd[rows], 0.0)
        ties = sparse.coo_matrix((entries, (rows, in_later[columns])), shape=(count, later.shape[1]))
        design = sparse.bmat([[first, None], [later @ shared, later], [None, ties]], format="csr")
        self._equations = NormalEquations(design, 1.0, log=log)
        picked = sparse.csr_matrix((1 / self._sd, (np.arange(count), start + in_later)), shape=(count, design.shape[1]))
        redundancy = (one == other) - self._equations.covariances(picked[rows], picked[columns])
        self.blocks = np.zeros((len(candidates), 3, 3))
        self.blocks[point, one, other] = redundancy / self._sd[rows] / self._sd[columns]

    def times(self, columns: Floats) -> Floats:
        """Both are shaped (point, axis, column)."""
        count = len(self._sd)
        errors = np.zeros((len(self._equations.sd), columns.shape[2]))
        errors[-count:] = columns[self.candidates] / self._sd[:, None]
        product = np.zeros_like(columns)
        product[self.candidates] = self._equations.whitened_misfit(errors)[-count:] / self._sd[:, None]
        return product


class _QuadraticForm:
    """dᵀQ⁺d, from which motions and points are taken out one after another, each by an update of low rank."""

    def __init__(self, weights: _WeightMatrix, values: Floats) -> None:
        self._weights, self._blocks = weights, weights.blocks.copy()
        # Q⁺d.
        self._weighted = weights.times(values[:, :, None])[:, :, 0]
        self.value, self.rank = float((values * self._weighted).sum()), int(weights.candidates.sum())
        # Its first rows are L, with Q⁺ = Q⁻¹ − LᵀL.
        self._taken, self._count = np.zeros((0, values.size)), 0

    def release(self, motions: Floats) -> None:
        """Let the differences be anything along these `motions`, shaped (point, axis, motion)."""
        flat, taken = motions.reshape(-1, motions.shape[2]), self._taken[: self._count]
        moving = np.flatnonzero(flat.any(axis=1))
        product = self._weights.times(motions).reshape(flat.shape) - taken.T @ (taken[:, moving] @ flat[moving])
        sizes, axes = np.linalg.eigh(flat.T @ product)
        kept = sizes > (0 if len(moving) > 3 else _NO_WEIGHT)
        axes = axes[:, kept] / np.sqrt(sizes[kept])
        along, rows = axes.T @ (flat.T @ self._weighted.ravel()), (product @ axes).T
        self.value, self.rank = max(self.value - along @ along, 0.0), self.rank - len(rows)
        self._weighted -= (along @ rows).reshape(self._weighted.shape)
        by_point = rows.reshape(len(rows), *self._weighted.shape)
        self._blocks -= np.einsum("kpa,kpb->pab", by_point, by_point)
        if self._count + len(rows) > len(self._taken):
            self._taken = np.vstack([taken, np.zeros((self._count // 2 + 32 + len(rows), taken.shape[1]))])
        self._taken[self._count : self._count + len(rows)] = rows
        self._count += len(rows)

    def release_point(self, point: int) -> None:
        motions = np.zeros((*self._weighted.shape, 3))
        motions[point] = np.diag(self._weights.own_sd[point] * self._weights.candidates[point])
        self.release(motions)

    def point_terms(self) -> tuple[Floats, Floats]:
        """By how much the removal of each point would lower the form, and its rank."""
        own = self._weights.own_sd
        sizes, axes = np.linalg.eigh(self._blocks * own[:, :, None] * own[:, None, :])
        along, counts = np.einsum("pak,pa->pk", axes, self._weighted * own), sizes > _NO_WEIGHT
        return (along**2 / np.where(counts, sizes, np.inf)).sum(axis=1), counts.sum(axis=1)


def find_stable(differences: Differences, candidates: Bools, test: QuadraticFormTest, log: Log) -> Congruence:
    """`candidates` is shaped (point, axis), and carries the datum.

    Among thousands of points the test of all together overlooks a few that moved, so each is also tested by itself.
    """
    stable, strained = candidates.any(axis=1), np.zeros(len(candidates), dtype=bool)
    if candidates.sum() <= differences.motions.shape[2]:
        return Congruence(stable, strained)
    form = _QuadraticForm(
        _WeightMatrix(differences, candidates, log), np.where(candidates, differences.in_datum(candidates), 0)
    )
    form.release(differences.motions * candidates[:, :, None])
    single = test.shared_by(int(stable.sum()))
    limits = np.array([np.inf, *(single.limit(rank) for rank in (1, 2, 3))])
    while form.rank > 0:
        log.progress()
        terms, ranks = form.point_terms()
        # The rest must still carry the datum, and check each other.
        can_go = stable & (ranks == candidates.sum(axis=1)) & (ranks < form.rank)
        is_strained = can_go & (terms > limits[ranks])
        choice = can_go if form.value > test.limit(form.rank) else is_strained
        if not choice.any():
            break
        worst = int(np.argmax(np.where(choice, terms, -1)))
        stable[worst], strained[worst] = False, is_strained[worst]
        form.release_point(worst)
    return Congruence(stable, strained, form.value, form.rank, test.limit(max(form.rank, 1)))


def _regular_design(fit: Fit) -> tuple[Any, Floats]:
    """The whitened design with a row that holds each open motion, and each unknown's deviation with all others held."""
    equations = fit.normal_equations
    design = sparse.csr_matrix(equations.covariance.decorrelated(sparse.diags(1 / equations.sd) @ equations.design))
    weights = np.bincount(design.indices, design.data**2, design.shape[1])
    own_sd, held = 1 / np.sqrt(np.where(weights > 0, weights, 1)), equations.defect.held
    holding = sparse.csr_matrix((1 / own_sd[held], (np.arange(len(held)), held)), shape=(len(held), len(own_sd)))
    return sparse.vstack([design, holding], format="csr"), own_sd
