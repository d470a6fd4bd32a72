"""The entries of a sparse matrix's inverse that lie in the pattern of its factor, by Takahashi's recurrence.

Each supernode is worked as one dense block, and needs only its parent's block of the inverse.
"""

from __future__ import annotations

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


class SelectedInverse:
    def __init__(self, factor: Factor, wanted: Any, log: Log) -> None:
        """`wanted` is the symmetric pattern that must be held. It includes that of the matrix."""
        order, lower, wanted = factor.order(), factor.lower(), wanted.tocoo()
        rows, columns = order[wanted.row], order[wanted.col]
        under = rows > columns
        nodes = Supernodes.of(rows[under], columns[under], np.diff(lower.indptr), log)
        widths, sizes = np.diff(nodes.firsts), np.diff(nodes.runs)
        self._order = np.argsort(nodes.columns).astype(np.int32)[order]
        self._node = np.repeat(np.arange(len(widths), dtype=np.int32), widths)
        # A column holds a value for each row of its supernode.
        self._starts = np.append(0, np.cumsum(sizes[self._node]))
        places = np.arange(1, len(nodes.rows) + 1) - np.repeat(nodes.runs[:-1], sizes)
        self._places = sparse.csr_matrix((places, nodes.rows, nodes.runs), shape=(len(widths), len(order)))
        self._values = _recurrence(nodes, lower, factor.pivots(), self._starts, log)

    def entries(self, rows: Ints, columns: Ints) -> Floats:
        """NaN for an entry outside the pattern. The two arrays are broadcast, and must not be empty."""
        rows, columns = self._order[rows], self._order[columns]
        rows, columns = np.maximum(rows, columns), np.minimum(rows, columns)
        places = np.asarray(self._places[self._node.take(columns).ravel(), rows.ravel()]).reshape(rows.shape)
        return np.where(places == 0, np.nan, self._values.take(self._starts.take(columns) + places - 1))


def _recurrence(nodes: Supernodes, lower: Any, pivots: Floats, starts: Ints, log: Log) -> Floats:
    """The inverse's columns, each from its `starts`, worked from the roots down."""
    pivots, rows, lengths = pivots[nodes.columns], nodes.columns[nodes.rows], np.diff(lower.indptr)[nodes.columns]
    # Where the factor's entries would stand in the new order of its columns, and how far from there they do.
    stored = np.append(0, np.cumsum(lengths))
    shifts = lower.indptr[nodes.columns] - stored[:-1]
    values, place = np.empty(starts[-1]), np.zeros_like(nodes.columns)
    firsts, runs = nodes.firsts.tolist(), nodes.runs.tolist()
    parents = nodes.parent.tolist()
    blocks: dict[int, Floats] = {}
    last_child = {parent: node for node, parent in reversed(list(enumerate(parents))) if parent != node}
    for node in reversed(range(len(parents))):
        log.progress()
        first, end, parent = firsts[node], firsts[node + 1], parents[node]
        own, width, size = slice(first, end), end - first, runs[node + 1] - runs[node]
        place[rows[runs[node] : runs[node + 1]]] = np.arange(size)
        columns = values[starts[first] : starts[end]].reshape(width, size).T
        columns.fill(0)
        entries = np.arange(stored[first], stored[end]) + shifts[own].repeat(lengths[own])
        values[starts[own].repeat(lengths[own]) + place.take(lower.indices.take(entries))] = lower.data.take(entries)
        known = np.empty((0, 0))
        if parent != node:
            above = nodes.rows[runs[parent] : runs[parent + 1]]
            under = above.searchsorted(nodes.rows[runs[node] + width : runs[node + 1]])
            known = blocks[parent].take(under, axis=0).take(under, axis=1)
            if last_child[parent] == node:
                del blocks[parent]
        _invert(columns, pivots[own], known)
        if node in last_child:
            blocks[node] = _whole_block(columns, known)
    return values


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
