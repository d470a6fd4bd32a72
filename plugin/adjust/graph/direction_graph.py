"""The readings at stations as a graph, in which finding their mean directions is a levelling problem."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...survey.arrays import Ints, components, group, in_order_of_appearance


@dataclass(frozen=True)
class DirectionGraph:
    """A node is a line of sight or the zero of a set. A reading is its head's direction less its tail's."""

    # For each reading.
    tail: Ints
    head: Ints
    # For each node: its key, in ascending order, and its round. A round is the nodes that readings link.
    key: Ints
    round: Ints
    # For each round: its first node.
    leading: Ints

    @classmethod
    def of(cls, behind: Ints, ahead: Ints) -> DirectionGraph:
        """For each reading, the key of the zero or backsight that it starts on, and that of its line of sight."""
        ends = np.concatenate([behind, ahead])
        node, first = group(ends)
        tail, head = node.reshape(2, -1)
        return cls(tail, head, ends[first], *in_order_of_appearance(components(len(first), tail, head)))
