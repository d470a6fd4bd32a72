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
from scipy.linalg.lapack import dtrtri

from ...survey.arrays import Bools, Floats, Ints
from ...survey.log import Log


class SelectedInverse:
    def __init__(self, factor: Any, wanted: Any, log: Log) -> None:
        """`factor` is SuperLU's of a symmetric matrix, with no pivoting; `wanted` is the pattern that must be held."""
        self._size = wanted.shape[0]
        self._order = factor.perm_c.astype(np.int64)
        pivots = factor.U.diagonal()
        wanted = sparse.triu(wanted, format="coo")
        self._keys, lower = _complete(factor.L, self._key(wanted.row, wanted.col), log)
        self._values = _recurrence(_Supernodes.of(self._keys, self._size), lower, pivots, log)

    def entries(self, rows: Ints, columns: Ints) -> Floats:
        """NaN for an entry outside the pattern."""
        position, found = _find(self._keys, self._key(rows, columns))
        return np.where(found, self._values[position], np.nan)

    def _key(self, rows: Ints, columns: Ints) -> Ints:
        """An entry of the factor is numbered column × size + row, so that sorted keys are in its storage order."""
        rows, columns = self._order[rows], self._order[columns]
        return np.minimum(rows, columns) * self._size + np.maximum(rows, columns)


def _find(keys: Ints, sought: Ints) -> tuple[Ints, Bools]:
    position = np.minimum(np.searchsorted(keys, sought), len(keys) - 1)
    return position, keys[position] == sought


def _column_starts(keys: Ints, size: int) -> Ints:
    return np.searchsorted(keys, np.arange(size + 1, dtype=np.int64) * size)


def _complete(lower: Any, wanted: Ints, log: Log) -> tuple[Ints, Floats]:
    """The factor's keys and values, with the zeros that SuperLU drops from it put back."""
    size = lower.shape[0]
    lower.sort_indices()
    given = np.repeat(np.arange(size, dtype=np.int64) * size, np.diff(lower.indptr)) + lower.indices
    keys = _with(given, np.unique(wanted[~_find(given, wanted)[1]]))
    log.progress()
    keys = _with(keys, _missing_fill(keys, size, log))
    if len(keys) == len(given):
        return keys, lower.data
    values = np.zeros(len(keys))
    values[np.searchsorted(keys, given)] = lower.data
    return keys, values


def _with(keys: Ints, more: Ints) -> Ints:
    return np.insert(keys, np.searchsorted(keys, more), more) if len(more) else keys


def _missing_fill(keys: Ints, size: int, log: Log) -> Ints:
    """A column's parent is its first row under the diagonal, and must hold all of that column's later rows."""
    starts, rows = _column_starts(keys, size), keys % size
    counts = np.diff(starts)
    parents = np.repeat(rows[starts[:-1] + (counts > 1)], counts)
    lacking = ~_find(keys, parents * size + np.maximum(rows, parents))[1]
    waiting = np.unique(keys[lacking] // size).tolist()
    grown: dict[int, set[int]] = {}

    def under(column: int) -> set[int]:
        return grown.get(column) or set(rows[starts[column] + 1 : starts[column + 1]].tolist())

    added: list[int] = []
    while waiting:
        log.progress()
        own = under(heapq.heappop(waiting))
        parent = min(own)
        new = own - under(parent) - {parent}
        if new:
            grown[parent] = under(parent) | new
            added.extend(parent * size + row for row in new)
            heapq.heappush(waiting, parent)
    return np.sort(np.array(added, dtype=np.int64))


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

    @classmethod
    def of(cls, keys: Ints, size: int) -> _Supernodes:
        starts = _column_starts(keys, size)
        counts = np.diff(starts)
        parent_column = keys[starts[:-1] + (counts > 1)] % size
        begins = np.ones(size, dtype=bool)
        begins[1:] = (parent_column[:-1] != np.arange(1, size)) | (counts[:-1] != counts[1:] + 1)
        first = np.flatnonzero(begins)
        width = np.diff(np.append(first, size))
        height, last = counts[first] - width, first + width - 1
        parent = (np.cumsum(begins) - 1)[parent_column[last]]
        runs = np.cumsum(height) - height
        rows = keys[np.repeat(starts[last] + 1 - runs, height) + np.arange(height.sum())] % size
        above = np.repeat(first[parent], height)
        places = np.searchsorted(keys, above * size + rows) - starts[above]
        return cls(first, starts[first], width, height, parent, places, runs)

    def depths(self) -> Ints:
        """Steps to the root, which is its own parent; found by doubling the steps."""
        ancestor, depth = self.parent, (self.height > 0).astype(np.int64)
        while depth[ancestor].any():
            ancestor, depth = ancestor[ancestor], depth + depth[ancestor]
        return depth


def _recurrence(nodes: _Supernodes, lower: Floats, pivots: Floats, log: Log) -> Floats:
    depth, sizes = nodes.depths(), nodes.width + nodes.height
    order = np.lexsort((nodes.height, nodes.width, depth))
    changes = np.diff(np.stack([depth, nodes.width, nodes.height])[:, order]).any(axis=0)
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
        block = _inverse_blocks(transposed, pivots[nodes.first[stack, None] + np.arange(width)], known)
        values[where] = block[:, :width][:, stored]
        offsets[stack] = filled + np.arange(len(stack)) * (width + height) ** 2
        filled += block.size
        blocks.append(block.ravel())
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


def _inverse_blocks(transposed: Floats, pivots: Floats, known: Floats) -> Floats:
    """With the factor's columns [L; B], pivots D and the inverse Z under them: [L⁻ᵀD⁻¹L⁻¹ + UᵀZU, −UᵀZ], U = BL⁻¹."""
    count, width, size = transposed.shape
    inverted = _inverted(transposed[:, :, :width])
    reduced = inverted @ transposed[:, :, width:]
    side = -(reduced @ known)
    own = (inverted / pivots[:, None, :]) @ inverted.swapaxes(1, 2) - side @ reduced.swapaxes(1, 2)
    block = np.empty((count, size, size))
    # Rounding leaves the block slightly unsymmetric, and that part would grow from one depth to the next.
    block[:, :width, :width], block[:, width:, width:] = (own + own.swapaxes(1, 2)) / 2, known
    block[:, :width, width:], block[:, width:, :width] = side, side.swapaxes(1, 2)
    return block
