"""The datum defect (rank defect) of each connected part of a problem, and the minimum-norm datum that removes it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import sparse
from scipy.linalg.blas import dgemm

from ...survey.arrays import Bools, Floats, Ints, components

# Limits on eigenvalues, and so on the squares of relative sizes.
_DEPENDENT = 1e-13
_UNSEEN = 1e-12
_CANNOT_CARRY = 1e-11
_SPARE_WEIGHT = 1e-8


@dataclass(frozen=True)
class Datum:
    """The inner constraints of a free network: which motions may be open, and over which unknowns to minimise."""

    # Shaped (unknown, motion): ways in which a part might move as a whole. Which of them, or which combinations,
    # the observations leave open is found for each connected part.
    motions: Floats
    # The solution has the least weighted sum of squares over the unknowns; a weight is usually 1 or 0.
    weights: Floats
    # The weights that settle whatever the first ones cannot.
    spare: Floats = 1.0
    # How far each unknown has already come from the value that it should stay near.
    offset: Floats = 0.0

    @classmethod
    def of_shifts(cls, count: int, weights: Floats = None) -> Datum:
        """For problems in which only differences are observed: heights, or directions at a station."""
        return cls(np.ones((count, 1)), np.ones(count) if weights is None else np.asarray(weights, dtype=float))


@dataclass(frozen=True)
class DatumDefect:
    """The shifts, rotations and changes of scale that no observation detects, in each connected part.

    The S-transformation x − G·Bᵀ·x takes any solution to the minimum-norm one. G is `null_space` and B `projector`;
    both are shaped (unknown, slot), with a slot for each open motion.
    """

    # The connected part that each unknown belongs to.
    part: Ints
    null_space: Floats
    projector: Floats
    # For each part: how many motions are open, and whether the datum's own weights settle them all.
    sizes: Ints
    carried: Bools
    # One unknown for each open motion. With these held, the rest can be solved for.
    held: Ints

    @classmethod
    def of(cls, design: Any, datum: Datum | None) -> DatumDefect:
        count = design.shape[1]
        if datum is None or not count:
            none, one = np.zeros((count, 0)), np.zeros(1, dtype=np.int64)
            return cls(np.zeros(count, dtype=np.int64), none, none, one, one == 0, one[:0])
        parts, part, part_of_row = _parts(design)
        motions = _orthonormal(datum.motions, part, parts)
        motions, is_open = _unseen(design, motions, part, part_of_row, parts)
        projector, carried = _projector(motions, is_open, datum, part)
        observed = np.bincount(design.indices, minlength=count)
        return cls(part, motions, projector, is_open.sum(axis=1), carried, _to_hold(motions, is_open, part, observed))

    def spread(self, slots: Floats) -> Any:
        """As a sparse matrix in which each part has columns of its own."""
        count, width = slots.shape
        columns = self.part[:, None] * width + np.arange(width)
        return sparse.csr_matrix(
            (slots.ravel(), columns.ravel(), np.arange(count + 1) * width), shape=(count, len(self.sizes) * width)
        )


def _parts(design: Any) -> tuple[int, Ints, Ints]:
    """The number of connected parts, and the part of each unknown and of each observation."""
    counts = np.diff(design.indptr)
    leading = np.append(design.indices, 0)[design.indptr[:-1]]
    part = components(design.shape[1], np.repeat(leading, counts), design.indices)
    return int(part.max()) + 1, part, part[leading]


def _grams(vectors: Floats, part: Ints, parts: int, weights: Floats = 1.0) -> Floats:
    """VᵀWV over each part's rows."""
    width = vectors.shape[1]
    if parts == 1 and vectors.size:
        # In QGIS, numpy's own product may have no fast BLAS.
        return dgemm(1.0, vectors.T, (vectors * np.reshape(weights, (-1, 1))).T, trans_b=1)[None]
    member = sparse.csc_matrix((np.ones(len(part)) * weights, part, np.arange(len(part) + 1)), shape=(parts, len(part)))
    grams = np.empty((parts, width, width))
    for column in range(width):
        grams[:, column] = member @ (vectors * vectors[:, column, None])
    return grams


def _combined(vectors: Floats, matrices: Floats, part: Ints) -> Floats:
    """Each row times the matrix of its part."""
    result = np.zeros((len(vectors), matrices.shape[2]))
    for column in range(vectors.shape[1]):
        result += vectors[:, column, None] * matrices[part, column]
    return result


def _orthonormal(motions: Floats, part: Ints, parts: int) -> Floats:
    """A motion that the others already make, as a lone point's rotation is a shift, becomes zero."""
    sizes, axes = np.linalg.eigh(_grams(motions, part, parts))
    independent = sizes > _DEPENDENT * sizes[:, -1:]
    return _combined(motions, axes * (independent / np.sqrt(np.where(independent, sizes, 1)))[:, None, :], part)


def _unseen(design: Any, motions: Floats, part: Ints, part_of_row: Ints, parts: int) -> tuple[Floats, Bools]:
    """The combinations that change no observation, and which slots of each part hold one."""
    width = motions.shape[1]
    # Each row's change is set against the terms that it is the sum of, so that its unit does not matter.
    terms = abs(design) @ np.abs(motions).sum(axis=1)
    changes = _grams((design @ motions) / np.where(terms > 0, terms, 1)[:, None], part_of_row, parts)
    absent = np.eye(width) * (_grams(motions, part, parts) < 0.5)
    sizes, axes = np.linalg.eigh(changes + absent)
    is_open = sizes < _UNSEEN * np.maximum(1, sizes[:, -1:] / 100)
    slots = int(is_open.sum(axis=1).max())
    return _combined(motions, (axes * is_open[:, None, :])[:, :, :slots], part), is_open[:, :slots]


def _projector(motions: Floats, is_open: Bools, datum: Datum, part: Ints) -> tuple[Floats, Bools]:
    parts, width = is_open.shape
    if not width:
        return motions, np.ones(parts, dtype=bool)
    unused = np.eye(width) * ~is_open[:, None, :]
    carried = np.linalg.eigvalsh(_grams(motions, part, parts, datum.weights) + unused)[:, 0] > _CANNOT_CARRY
    has_weights = np.bincount(part, datum.weights, parts) > 0
    weights = datum.weights + np.where(carried, 0.0, np.where(has_weights, _SPARE_WEIGHT, 1.0))[part] * datum.spare
    inverse = np.linalg.pinv(_grams(motions, part, parts, weights) + unused * _SPARE_WEIGHT, hermitian=True)
    return _combined(motions * weights[:, None], inverse, part), carried


def _to_hold(motions: Floats, is_open: Bools, part: Ints, observed: Ints) -> Ints:
    """The unknowns to hold for a minimally constrained solution: in each part, those that move most independently.

    This is Gram–Schmidt with pivoting, in all parts at once. Well observed unknowns go first, since holding an
    undetermined one would not hold the rest.
    """
    held = [np.zeros(0, dtype=np.int64)]
    rest = motions * np.minimum(observed, 12)[:, None] ** 2.0 + motions * 1e-3
    for slot in range(motions.shape[1]):
        sizes = np.linalg.norm(rest, axis=1)
        order = np.lexsort((-sizes, part))
        best = order[np.searchsorted(part[order], np.arange(len(is_open)))]
        held.append(best[is_open[:, slot]])
        along = (rest[best] / np.where(sizes[best] > 0, sizes[best], 1)[:, None])[part]
        rest = rest - along * (rest * along).sum(axis=1, keepdims=True)
    return np.concatenate(held)
