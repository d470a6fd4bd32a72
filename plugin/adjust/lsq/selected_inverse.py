"""The entries of a sparse matrix's inverse that lie in the matrix's own pattern, by Takahashi's recurrence.

Each supernode is worked as one dense block, and needs only its parent's block of the inverse.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from scipy import sparse

# In QGIS on Linux, numpy gets GSL's unoptimised CBLAS, but scipy the system's BLAS.
from scipy.linalg.blas import dgemm
from scipy.linalg.lapack import dtrtri

from ...survey.arrays import Floats, Ints
from ...survey.log import Log
from .factor import Factor
from .supernodes import Supernodes

_ENTRIES_AT_ONCE = 100_000


class SelectedInverse:
    def __init__(self, factor: Factor, wanted: Any, log: Log) -> None:
        """`wanted` is the symmetric pattern that is kept, with the diagonal. It includes that of the matrix."""
        order, lower, wanted = factor.order(), factor.lower(), wanted.tocoo()
        rows, columns = order.take(wanted.row), order.take(wanted.col)
        rows, columns = rows[rows > columns], columns[rows > columns]
        nodes = Supernodes.of(rows, columns, np.diff(lower.indptr), log)
        renumbered, every = np.argsort(nodes.columns).astype(np.int32), np.arange(len(order), dtype=np.int32)
        places = np.append(renumbered[rows], every), np.append(renumbered[columns], every)
        kept = sparse.csc_matrix((np.zeros(len(places[0])), places), shape=lower.shape)
        _recurrence(nodes, lower, factor.pivots(), kept, log)
        self._order, self._values = renumbered[order], np.append(np.nan, kept.data)
        kept.data = np.arange(1, kept.nnz + 1, dtype=kept.indptr.dtype)
        self._numbered = kept

    def entries(self, rows: Ints, columns: Ints) -> Floats:
        """NaN for an entry outside the pattern. The two arrays are broadcast, and must not be empty."""
        rows, columns = self._order.take(rows), self._order.take(columns)
        rows, columns = np.maximum(rows, columns), np.minimum(rows, columns)
        return self._values.take(np.asarray(self._numbered[rows.ravel(), columns.ravel()]).reshape(rows.shape))


def _recurrence(nodes: Supernodes, lower: Any, pivots: Floats, kept: Any, log: Log) -> None:
    """Fill in `kept`, the inverse's lower triangle in the supernodes' order, from the roots down."""
    pivots, place = pivots[nodes.columns], np.zeros(len(pivots), dtype=np.int64)
    firsts, runs, parents = nodes.firsts.tolist(), nodes.runs.tolist(), nodes.parent.tolist()
    sizes, widths = np.diff(nodes.runs), np.diff(nodes.firsts)
    # Where each column begins in its supernode's block, and with that each kept entry's.
    starts = (np.arange(len(pivots)) - np.repeat(nodes.firsts[:-1], widths)) * np.repeat(sizes, widths)
    kept_starts, kept_rows = np.repeat(starts, np.diff(kept.indptr)), nodes.columns[kept.indices]
    blocks: dict[int, Floats] = {}
    last_child = {parent: node for node, parent in reversed(list(enumerate(parents))) if parent != node}
    for node, (lengths, rows, values) in zip(reversed(range(len(parents))), _columns_of(lower, nodes)):
        log.progress()
        first, end, parent, own = firsts[node], firsts[node + 1], parents[node], nodes.rows[runs[node] : runs[node + 1]]
        place[nodes.columns[own]] = np.arange(len(own))
        laid = np.zeros((end - first) * len(own))
        laid[starts[first:end].repeat(lengths) + place.take(rows)] = values
        columns, known = laid.reshape(end - first, -1).T, np.empty((0, 0))
        if parent != node:
            under = nodes.rows[runs[parent] : runs[parent + 1]].searchsorted(own[end - first :])
            known = blocks[parent].take(under, axis=0).take(under, axis=1)
            if last_child[parent] == node:
                del blocks[parent]
        _invert(columns, pivots[first:end], known)
        entries = slice(kept.indptr[first], kept.indptr[end])
        kept.data[entries] = laid.take(kept_starts[entries] + place.take(kept_rows[entries]))
        if node in last_child:
            blocks[node] = _whole_block(columns, known)


def _columns_of(lower: Any, nodes: Supernodes) -> Iterator[tuple[Ints, Ints, Floats]]:
    """Of each supernode from the last: its columns' lengths in the factor, and their entries' rows and values."""
    lengths = np.diff(lower.indptr)[nodes.columns]
    stored = np.append(0, np.cumsum(lengths))[nodes.firsts]
    cuts = np.flatnonzero(np.diff(stored[:-1] // _ENTRIES_AT_ONCE, prepend=-1, append=-1)).tolist()
    firsts, stored = nodes.firsts.tolist(), stored.tolist()
    for start, end in reversed(list(zip(cuts, cuts[1:]))):
        part = lower[:, nodes.columns[firsts[start] : firsts[end]]]
        for node in reversed(range(start, end)):
            entries = slice(stored[node] - stored[start], stored[node + 1] - stored[start])
            yield lengths[firsts[node] : firsts[node + 1]], part.indices[entries], part.data[entries]


def _invert(columns: Floats, pivots: Floats, known: Floats) -> None:
    """The factor's columns [L; B], with pivots D and the inverse Z under them, become [L⁻ᵀD⁻¹L⁻¹ + UᵀZU; −ZU].

    U is BL⁻¹.
    """
    width = len(pivots)
    inverted = dtrtri(columns[:width], lower=1, unitdiag=1)[0]
    own = dgemm(1.0, inverted.T / pivots, inverted)
    if len(known):
        reduced = dgemm(1.0, columns[width:], inverted)
        columns[width:] = side = dgemm(-1.0, known.T, reduced)
        own = dgemm(-1.0, reduced, side, 1.0, own, trans_a=1, overwrite_c=1)
    # Rounding leaves the block slightly unsymmetric, and that part would grow from one depth to the next.
    columns[:width] = (own + own.T) / 2


def _whole_block(columns: Floats, known: Floats) -> Floats:
    size, width = columns.shape
    block = np.empty((size, size))
    block[:width], block[width:, :width], block[width:, width:] = columns.T, columns[width:], known
    return block
