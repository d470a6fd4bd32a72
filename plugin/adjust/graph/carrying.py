"""Values carried along the lines of a graph."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ...survey.arrays import Bools, Floats, Ints, blank, components


class Medians:
    """The lower median of each key's values, with their count and range. One blunder among three cannot move it."""

    def __init__(self, keys: Ints, values: Floats) -> None:
        given = np.isfinite(values)
        order = np.lexsort((values[given], keys[given]))
        keys, values = keys[given][order], values[given][order]
        self.keys, first, self.counts = np.unique(keys, return_index=True, return_counts=True)
        self.values = values[first + (self.counts - 1) // 2]
        self.ranges = values[first + self.counts - 1] - values[first]

    def at(self, keys: Ints, values: Floats = None) -> Floats:
        """NaN for a key that has none. `values`, one for each distinct key, are looked up in place of the medians."""
        if not len(self.keys):
            return blank(len(keys))
        position = np.minimum(np.searchsorted(self.keys, keys), len(self.keys) - 1)
        return np.where(self.keys[position] == keys, (self.values if values is None else values)[position], np.nan)


def carry(given: Floats, start: Ints, end: Ints, step: Floats) -> tuple[Floats, Ints]:
    """Sum steps along a breadth-first tree from the nodes whose value is given. Returns each node's value and root.

    A line's `step` is its end's value minus its start's. A part with no given value starts from 0 at its first node.
    Values and steps may have a column for each of several axes, and then count only where they are whole.
    """
    count, values, steps = len(given), np.atleast_2d(given.T), np.atleast_2d(step.T)
    is_whole = np.isfinite(steps).all(axis=0)
    before = _breadth_first_tree(~np.isnan(values).any(axis=0), start[is_whole], end[is_whole])
    lines, nodes = np.flatnonzero(is_whole & ((before[start] == end) | (before[end] == start))), np.arange(count)
    start, end, is_root = start[lines], end[lines], before == nodes
    # As from the lower node to the higher, so that the lower median does not depend on where the root is.
    far_end, rising = np.where(before[end] == start, end, start), steps[:, lines] * np.where(start < end, 1, -1)
    medians = np.array([Medians(far_end, along).at(nodes) for along in rising])
    gained = np.where(is_root, 0.0, medians * np.where(before < nodes, 1, -1))
    while not is_root[before].all():
        gained, before = gained + gained.take(before, axis=1), before[before]
    return (np.nan_to_num(values).take(before, axis=1) + gained).T.reshape(given.shape), before


def _breadth_first_tree(is_given: Bools, start: Ints, end: Ints) -> Ints:
    """The node before each. The roots are their own: the given nodes, and the first of a part that has none."""
    count, low, high = len(is_given), np.minimum(start, end), np.maximum(start, end)
    part, is_root = components(count, low, high), is_given.copy()
    is_root[np.unique(part, return_index=True)[1][np.bincount(part, is_root) == 0]] = True
    roots = np.flatnonzero(is_root)
    links = sparse.csr_matrix(
        (np.ones(len(low) + len(roots)), (np.append(low, roots), np.append(high, np.full(len(roots), count)))),
        shape=(count + 1, count + 1),
    )
    before = csgraph.breadth_first_order(links, count, directed=False)[1][:count].astype(np.int64)
    before[roots] = roots
    return before
