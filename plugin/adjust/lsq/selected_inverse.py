"""The entries of a sparse matrix's inverse that lie in the pattern of its factor, by Takahashi's recurrence.

Columns of the factor that share their rows form a supernode, which is worked as one dense block. A supernode needs
only its parent's block of the inverse, so all those of one depth and shape are worked in one stack of matrices.
"""

from __future__ import annotations

import heapq
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import sparse
from scipy.linalg.blas import dgemm
from scipy.linalg.lapack import dtrtri

from ...survey.arrays import Bools, Floats, Ints
from ...survey.log import Log
from .factor import Factor

# Entries in one stack of blocks. In a dense figure, each orientation has a block as large as the whole inverse.
_STACK = 250_000
# Multiplications. A product of so many is worth a call of its own.
_LARGE_PRODUCT = 8_000


class SelectedInverse:
    def __init__(self, factor: Factor, wanted: Any, log: Log) -> None:
        """`wanted` is the pattern that must be held."""
        self._order = factor.order()
        lower, wanted = factor.lower(), sparse.triu(wanted, format="coo")
        lower.sort_indices()
        # SuperLU drops the zeros from its factor. They are put back: those that are wanted, and then their fill.
        rows, columns = self._in_factor(wanted.row, wanted.col)
        lacking = _Positions(lower).of(rows, columns) < 0
        lower = with_zeros_at(lower, rows[lacking], columns[lacking])
        log.progress()
        nodes = _Supernodes.of(lower)
        if len(nodes.unfilled):
            lower = with_zeros_at(lower, *_missing_fill(lower, nodes.unfilled.tolist(), log))
            nodes = _Supernodes.of(lower)
        self._positions = _Positions(lower)
        self._values = _recurrence(nodes, lower.data, factor.pivots(), log)

    def entries(self, rows: Ints, columns: Ints) -> Floats:
        """NaN for an entry outside the pattern."""
        positions = self._positions.of(*self._in_factor(rows, columns))
        return np.where(positions < 0, np.nan, self._values[positions])

    def _in_factor(self, rows: Ints, columns: Ints) -> tuple[Ints, Ints]:
        rows, columns = self._order[rows], self._order[columns]
        return np.maximum(rows, columns), np.minimum(rows, columns)


def with_zeros_at(matrix: Any, rows: Ints, columns: Ints) -> Any:
    """Stored by columns, with a zero at each of these places that had no entry."""
    if not len(rows):
        return matrix.tocsc()
    own = matrix.tocoo()
    places = np.append(own.row, rows), np.append(own.col, columns)
    return sparse.csc_matrix((np.append(own.data, np.zeros(len(rows))), places), shape=own.shape)


class _Positions:
    """Finds entries among the stored values of a matrix."""

    def __init__(self, matrix: Any) -> None:
        numbers = np.arange(1, matrix.nnz + 1, dtype=matrix.indptr.dtype)
        self._numbered = sparse.csc_matrix((numbers, matrix.indices, matrix.indptr), shape=matrix.shape)

    def of(self, rows: Ints, columns: Ints) -> Ints:
        """-1 for one that is not stored."""
        return np.asarray(self._numbered[rows, columns]).ravel() - 1 if len(rows) else rows


def _missing_fill(lower: Any, waiting: list[int], log: Log) -> tuple[Ints, Ints]:
    """A column's parent is its first row under the diagonal, and must hold all of that column's later rows.

    `waiting` are the columns, in order, whose parents do not. Returns the rows and the columns of what is to be added.
    """
    grown: dict[int, set[int]] = {}

    def under(column: int) -> set[int]:
        return grown.get(column) or set(lower.indices[lower.indptr[column] + 1 : lower.indptr[column + 1]].tolist())

    added: list[tuple[int, int]] = []
    while waiting:
        log.progress()
        own = under(heapq.heappop(waiting))
        parent = min(own)
        new = own - under(parent) - {parent}
        if new:
            grown[parent] = under(parent) | new
            added.extend((row, parent) for row in new)
            heapq.heappush(waiting, parent)
    rows, columns = np.array(added).T
    return rows, columns


@dataclass(frozen=True)
class _Supernodes:
    # Its first column, and where that begins among the factor's values.
    first: Ints
    start: Ints
    # Its own columns, and the rows under them.
    width: Ints
    height: Ints
    parent: Ints
    # Where each of those rows stands in the parent's block; supernode i has the run from runs[i].
    places: Ints
    runs: Ints
    # The columns that have a row which their parent lacks.
    unfilled: Ints

    @classmethod
    def of(cls, lower: Any) -> _Supernodes:
        starts, counts = lower.indptr.astype(np.int64), np.diff(lower.indptr).astype(np.int64)
        begins = np.append(True, ~_shares_rows_with_next(lower)[:-1])
        first = np.flatnonzero(begins)
        width = np.diff(np.append(first, len(counts)))
        height, last = counts[first] - width, first + width - 1
        parent = (np.cumsum(begins) - 1)[lower.indices[starts[last] + (height > 0)]]
        runs = np.cumsum(height) - height
        rows = lower.indices[np.repeat(starts[last] + 1 - runs, height) + np.arange(height.sum())]
        above = np.repeat(first[parent], height)
        places = _Positions(lower).of(rows, above) - starts[above]
        unfilled = np.unique(np.repeat(last, height)[places < 0])
        return cls(first, starts[first], width, height, parent, places, runs, unfilled)

    def depths(self) -> Ints:
        """Steps to the root, which is its own parent; found by doubling the steps."""
        ancestor, depth = self.parent, (self.height > 0).astype(np.int64)
        while depth[ancestor].any():
            ancestor, depth = ancestor[ancestor], depth + depth[ancestor]
        return depth


def _shares_rows_with_next(lower: Any) -> Bools:
    """For each column, whether its rows under the diagonal are just those of the next column."""
    rows, starts, counts = lower.indices, lower.indptr[:-1], np.diff(lower.indptr)
    beside = np.arange(-1, len(rows) - 1, dtype=rows.dtype) + np.repeat(counts, counts)
    differs = rows != rows.take(beside, mode="clip")
    differs[starts] = np.append(counts[:-1] != counts[1:] + 1, True)
    return ~np.logical_or.reduceat(differs, starts)


def _recurrence(nodes: _Supernodes, lower: Floats, pivots: Floats, log: Log) -> Floats:
    depth, sizes = nodes.depths(), nodes.width + nodes.height
    is_parent = np.bincount(nodes.parent, nodes.height, len(depth)) > 0
    keys = np.stack([is_parent, nodes.height, nodes.width, depth])
    order = np.lexsort(keys)
    changes = np.diff(np.vstack([keys[:, order], np.cumsum(sizes[order] ** 2) // _STACK])).any(axis=0)
    values, offsets = np.empty(len(lower)), np.zeros(len(order), dtype=np.int64)
    level, filled, parents_blocks, blocks = 0, 0, np.empty(0), [np.empty(0)]
    for stack in np.split(order, np.flatnonzero(changes) + 1):
        log.progress()
        if depth[stack[0]] != level:
            level, filled, parents_blocks, blocks = level + 1, 0, np.concatenate(blocks), []
        width, height, parent = nodes.width[stack[0]], nodes.height[stack[0]], nodes.parent[stack, None, None]
        places = nodes.places[nodes.runs[stack, None] + np.arange(height)]
        known = parents_blocks[offsets[parent] + places[:, :, None] * sizes[parent] + places[:, None, :]]
        stored = np.arange(width)[:, None] <= np.arange(width + height)
        where = nodes.start[stack, None] + np.arange(stored.sum())
        transposed = np.zeros((len(stack), width, width + height))
        transposed[:, stored] = lower[where]
        rows = _rows_of_inverse(transposed, pivots[nodes.first[stack, None] + np.arange(width)], known)
        values[where] = rows[:, stored]
        if is_parent[stack[0]]:
            offsets[stack] = filled + np.arange(len(stack)) * (width + height) ** 2
            blocks.append(_whole_blocks(rows, known).ravel())
            filled += len(blocks[-1])
    return values


def _inverted(upper: Floats) -> Floats:
    """A stack of unit upper triangles. numpy's inverse wakes its threads for each, which is slow on a busy machine."""
    count, width, _ = upper.shape
    if count < width:
        return np.array([dtrtri(triangle, unitdiag=1)[0] for triangle in upper])
    inverted = np.tile(np.eye(width), (count, 1, 1))
    for row in range(width - 2, -1, -1):
        inverted[:, row] -= np.einsum("nk,nkj->nj", upper[:, row, row + 1 :], inverted[:, row + 1 :])
    return inverted


def _rows_of_inverse(transposed: Floats, pivots: Floats, known: Floats) -> Floats:
    """With the factor's columns [L; B], pivots D and the inverse Z under them: [L⁻ᵀD⁻¹L⁻¹ + UᵀZU, −UᵀZ], U = BL⁻¹."""
    width = transposed.shape[1]
    inverted = _inverted(transposed[:, :, :width])
    reduced = _times(inverted, transposed[:, :, width:])
    side = -_times(reduced, known)
    own = _times(inverted / pivots[:, None, :], inverted.swapaxes(1, 2)) - _times(side, reduced.swapaxes(1, 2))
    # Rounding leaves the block slightly unsymmetric, and that part would grow from one depth to the next.
    return np.concatenate([(own + own.swapaxes(1, 2)) / 2, side], axis=2)


def _times(left: Floats, right: Floats) -> Floats:
    """The products of two stacks. In QGIS on Linux, numpy gets GSL's unoptimised CBLAS, but scipy the system's BLAS."""
    if left[0].size * right.shape[2] < _LARGE_PRODUCT:
        return left @ right
    return np.array([dgemm(1.0, other.T, one.T).T for one, other in zip(left, right)])


def _whole_blocks(rows: Floats, known: Floats) -> Floats:
    count, width, size = rows.shape
    block = np.empty((count, size, size))
    block[:, :width], block[:, width:, :width], block[:, width:, width:] = (
        rows,
        rows[:, :, width:].swapaxes(1, 2),
        known,
    )
    return block
