"""The nodes of SQLite's two-dimensional R*Tree, packed all at once by the sort-tile-recursive method."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..survey.arrays import Floats, Ints

_ROOT = 1
_HEADER_BYTES = 4
_CELL = np.dtype([("id", ">i8"), ("box", ">f4", 4)])
_LOWER = np.array([True, False, True, False])


@dataclass(frozen=True)
class PackedTree:
    """The rows of the three tables in which SQLite keeps a tree."""

    nodes: list[tuple[int, bytes]]
    # Pairs: a feature and its leaf, and a node and its parent.
    leaves: Ints
    parents: Ints


def packed(ids: Ints, boxes: Floats, node_bytes: int) -> PackedTree:
    """Each of `boxes`, of which there is at least one, is least x, greatest x, least y, greatest y. `ids` rise."""
    capacity = (node_bytes - _HEADER_BYTES) // _CELL.itemsize
    layout = np.dtype(
        {"names": ["depth", "count", "cells"], "formats": [">u2", ">u2", (_CELL, capacity)], "itemsize": node_bytes}
    )
    bounds = _rounded_outwards(boxes)
    nodes: list[tuple[int, bytes]] = []
    links: list[Ints] = []
    while True:
        count = math.ceil(len(ids) / capacity)
        numbers = np.arange(count) + (_ROOT if count == 1 else _ROOT + 1 + len(nodes))
        # Shared out evenly, so that no node is nearly empty.
        node = np.arange(len(ids), dtype=np.int64) * count // len(ids)
        firsts = np.searchsorted(node, np.arange(count))
        order = _in_tiles(bounds, node // math.ceil(math.sqrt(count)))
        bounds, place, above = bounds.take(order, axis=0), np.arange(len(ids)) - firsts[node], np.empty_like(node)
        above[order] = numbers[node]
        level = np.zeros(count, layout)
        level["depth"], level["count"] = len(links) if count == 1 else 0, np.bincount(node)
        level["cells"]["id"][node, place], level["cells"]["box"][node, place] = ids[order], bounds
        nodes += zip(numbers.tolist(), map(bytes, level.view(np.uint8).reshape(count, node_bytes)))
        links.append(np.column_stack([ids, above]))
        if count == 1:
            return PackedTree(nodes, links[0], np.concatenate(links)[len(links[0]) :])
        ids, bounds = (
            numbers,
            np.where(_LOWER, np.minimum.reduceat(bounds, firsts), np.maximum.reduceat(bounds, firsts)),
        )


def _in_tiles(bounds: Any, strip: Ints) -> Ints:
    """The order that fills strips from west to east, and each of them from south to north."""
    by_x, y = np.argsort(bounds[:, 0] + bounds[:, 1], kind="stable"), bounds[:, 2] + bounds[:, 3]
    strips = np.split(by_x, np.flatnonzero(np.diff(strip)) + 1)
    return np.concatenate([each[np.argsort(y[each], kind="stable")] for each in strips])


def _rounded_outwards(boxes: Floats) -> Any:
    """To single precision, by the step that SQLite takes."""
    nearest = boxes.astype(np.float32)
    outwards = boxes + np.where(_LOWER, -1, 1) * np.abs(boxes) * np.finfo(np.float32).eps
    return np.where(np.where(_LOWER, nearest > boxes, nearest < boxes), outwards.astype(np.float32), nearest)
