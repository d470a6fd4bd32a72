"""The symbolic factorisation: a factor's columns in relaxed supernodes, each with the rows that it has under them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import minimum_spanning_tree

from ...survey.arrays import Ints
from ...survey.log import Log

# Columns are merged up to this many, whatever zeros that stores. A narrower block costs more in calls than in sums.
_WIDTH = 40
# Beyond that, a column joins its parent's supernode only if it has this share of its rows.
_FILLED = 0.7


@dataclass(frozen=True)
class Supernodes:
    """Children come before their parents, and the columns are renumbered to match. That is the same elimination."""

    # The factor's columns in their new order. Supernode i has those from firsts[i] up to firsts[i + 1].
    columns: Ints
    firsts: Ints
    # A root is its own parent.
    parent: Ints
    # Supernode i has the run from runs[i] up to runs[i + 1], in rising order, which begins with its own columns.
    rows: Ints
    runs: Ints

    @classmethod
    def of(cls, rows: Ints, columns: Ints, lengths: Ints, log: Log) -> Supernodes:
        """From the matrix's entries under the diagonal, in the order of elimination.

        `lengths` count the entries in the factor's columns, and only guide the merging.
        """
        count = len(lengths)
        tree, subtrees = _elimination_tree(rows, columns, count, log)
        node, parent, depth = _merged(tree, subtrees, lengths.tolist(), log)
        by_depth = np.argsort(-depth, kind="stable")[:-1]
        number = np.empty(len(depth), dtype=np.int64)
        number[by_depth] = np.arange(len(by_depth))
        node, parent = number[node], number[np.where(parent[by_depth] == 0, by_depth, parent[by_depth])]
        in_order, place = np.argsort(node, kind="stable"), np.empty(count, dtype=np.int64)
        place[in_order] = np.arange(count)
        firsts = np.append(0, np.cumsum(np.bincount(node)))
        own = np.append(node * count + place, (node[columns] * count + place[rows])[node[rows] != node[columns]])
        levels = np.flatnonzero(np.diff(depth[by_depth])) + 1
        of_node, filled = np.divmod(_with_fill(own, firsts, parent, levels, log), count)
        return cls(in_order, firsts, parent, filled, np.append(0, np.cumsum(np.bincount(of_node))))


def _elimination_tree(rows: Ints, columns: Ints, count: int, log: Log) -> tuple[list[int], list[int]]:
    """Each column's parent, which is `count` for a root, and the size of its subtree.

    Row by row, each entry hangs the tree that holds its column under its row. Only those of a minimum spanning
    forest, with the row as the weight, find a tree that does not hang there yet.
    """
    forest = minimum_spanning_tree(sparse.csr_matrix((rows + 1.0, (rows, columns)), shape=(count, count))).tocoo()
    later, earlier = np.maximum(forest.row, forest.col), np.minimum(forest.row, forest.col)
    order = np.argsort(later, kind="stable")
    parent, ancestor, sizes = [count] * count, list(range(count)), [1] * count
    for row, top in log.each(zip(later[order].tolist(), earlier[order].tolist())):
        while ancestor[top] != top:
            ancestor[top], top = row, ancestor[top]
        parent[top] = ancestor[top] = row
        sizes[row] += sizes[top]
    return parent, sizes


def _merged(tree: list[int], subtrees: list[int], lengths: list[int], log: Log) -> tuple[Ints, Ints, Ints]:
    """Each column's supernode, and each supernode's parent and depth. Supernode 0 is empty, and parent to the roots.

    A small subtree stays whole, in its parent's supernode if there is room, and otherwise with its siblings.
    """
    count = len(tree)
    node, subtrees = [0] * (count + 1), [*subtrees, count + _WIDTH]
    parent, depth, width, height = [0], [0], [_WIDTH], [2 * count]
    last_of_small: dict[int, int] = {}
    for column in log.each(range(count - 1, -1, -1)):
        above = own = node[tree[column]]
        if subtrees[tree[column]] > _WIDTH:
            is_small = subtrees[column] <= _WIDTH
            added = subtrees[column] if is_small else 1
            if is_small and width[own] + added > _WIDTH:
                own = last_of_small.get(above, above)
            if width[own] + added > _WIDTH and (is_small or lengths[column] < _FILLED * (width[own] + height[own])):
                own = len(parent)
                parent.append(above)
                depth.append(depth[above] + 1)
                width.append(0)
                height.append(lengths[column] - 1)
                if is_small:
                    last_of_small[above] = own
            width[own] += added
        node[column] = own
    return np.array(node[:-1]), np.array(parent), np.array(depth)


def _with_fill(entries: Ints, firsts: Ints, parent: Ints, levels: Ints, log: Log) -> Ints:
    """Entries are supernode × columns + row. A supernode also gets the rows that its children have under them.

    `levels` are the supernodes at which the depth changes.
    """
    count, entries = firsts[-1], np.sort(entries)
    inherited, filled = entries[:0], []
    for level in np.split(entries, np.searchsorted(entries, levels * count)):
        log.progress()
        filled.append(np.unique(np.append(level, inherited)))
        node, row = np.divmod(filled[-1], count)
        inherited = (parent[node] * count + row)[row >= firsts[node + 1]]
    return np.concatenate(filled)
