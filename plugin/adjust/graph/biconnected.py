"""Biconnected components and bridges: the lines of a graph that check each other, and those that nothing checks."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ...survey.arrays import Bools

KNOWN = -1


@dataclass(frozen=True)
class Block:
    """Lines that lie on common loops, all known points counting as one point; or one line that lies on none."""

    lines: list[int]
    # The point that it hangs on, or KNOWN.
    entry: int
    is_bridge: bool


def find_blocks(start: Sequence[int], end: Sequence[int], known: Bools) -> list[Block]:
    """The biconnected components that can be reached from a known point, each after the one that it hangs on.

    Tarjan's search, which scipy lacks, with its own stack so that a long traverse cannot overflow Python's.
    """
    blocks: list[Block] = []
    around: dict[int, list[tuple[int, int]]] = {KNOWN: []}
    ends = (np.asarray(points, dtype=np.int64) for points in (start, end))
    for line, (a, b) in enumerate(zip(*(np.where(known[points], KNOWN, points).tolist() for points in ends))):
        if a == b:
            blocks.append(Block([line], a, is_bridge=False))
        else:
            around.setdefault(a, []).append((b, line))
            around.setdefault(b, []).append((a, line))
    depth, lowest = {KNOWN: 0}, {KNOWN: 0}
    pending: list[int] = []
    # A point, the line that led to it, where that line stands in `pending`, and its lines still to try.
    path: list[tuple[int, int, int, Iterator[tuple[int, int]]]] = [(KNOWN, -1, 0, iter(around[KNOWN]))]
    while path:
        point, arrival, mark, untried = path[-1]
        for other, line in untried:
            if other not in depth:
                depth[other] = lowest[other] = len(path)
                path.append((other, line, len(pending), iter(around[other])))
                pending.append(line)
                break
            if line != arrival and depth[other] < depth[point]:
                pending.append(line)
                lowest[point] = min(lowest[point], depth[other])
        else:
            path.pop()
            if path:
                parent = path[-1][0]
                lowest[parent] = min(lowest[parent], lowest[point])
                if lowest[point] >= depth[parent]:
                    blocks.append(Block(pending[mark:], parent, is_bridge=len(pending) - mark == 1))
                    del pending[mark:]
    return [block for block in reversed(blocks) if block.entry in depth]


def checked_lines(start: Sequence[int], end: Sequence[int], known: Bools) -> Bools:
    """Whether each line lies on a loop, or on a path between known points."""
    checked = np.zeros(len(start), dtype=bool)
    checked[[line for block in find_blocks(start, end, known) if not block.is_bridge for line in block.lines]] = True
    return checked
