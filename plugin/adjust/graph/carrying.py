"""Values carried along the lines of a graph."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ...survey.arrays import Floats, Ints, blank, components, line_keys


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
    """
    count = len(given)
    steps = Medians(line_keys(start, end, count), np.where(start < end, step, -step))
    low, high = np.divmod(steps.keys, max(count, 1))
    part, is_root = components(count, low, high), ~np.isnan(given)
    is_root[np.unique(part, return_index=True)[1][np.bincount(part, is_root) == 0]] = True
    roots, nodes = np.flatnonzero(is_root), np.arange(count)
    links = sparse.csr_matrix(
        (np.ones(len(low) + len(roots)), (np.append(low, roots), np.append(high, np.full(len(roots), count)))),
        shape=(count + 1, count + 1),
    )
    before = csgraph.breadth_first_order(links, count, directed=False)[1][:count].astype(np.int64)
    before[roots] = roots
    gained = np.where(is_root, 0.0, steps.at(line_keys(before, nodes, count)) * np.where(before < nodes, 1, -1))
    while not is_root[before].all():
        gained, before = gained + gained[before], before[before]
    return np.nan_to_num(given)[before] + gained, before
