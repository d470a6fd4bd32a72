"""Finds the segments near a point with shapely's STRtree, whose interface differs between 1.8 and 2."""

from __future__ import annotations

import warnings
from collections.abc import Callable
from typing import Any

import numpy as np

from ..survey.arrays import Complexes, Floats, Ints

# Shapely 1.8 makes each geometry in Python, so the tree holds stretches of a line with up to this many segments.
_STRETCH = 64


class SegmentIndex:
    """Segments from `start` to `end`, as north + i·east in metres. Those of one `line` follow each other."""

    def __init__(self, start: Complexes, end: Complexes, line: Ints) -> None:
        ends = np.array([[start.imag, start.real], [end.imag, end.real]])
        self._low, self._high = ends.min(axis=0).T, ends.max(axis=0).T
        first = np.flatnonzero((np.diff(line, prepend=-1) != 0) | (np.arange(len(line)) % _STRETCH == 0))
        self._bounds = np.append(first, len(line))
        self._query: Callable[[Floats], Any] = lambda _: []
        if len(first):
            corners = np.minimum.reduceat(self._low, first), np.maximum.reduceat(self._high, first)
            self._query = tree_of(np.stack(corners, axis=1))

    def near(self, point: complex, radius: float) -> Ints:
        """In ascending order, the segments whose bounding boxes come within `radius` of the point along both axes."""
        window = np.array([point.imag, point.real]) + np.array([[-radius], [radius]])
        stretches = np.sort(np.array(self._query(window), dtype=np.int64))
        first, after = self._bounds[stretches], self._bounds[stretches + 1]
        found = np.repeat(after - np.cumsum(after - first), after - first) + np.arange((after - first).sum())
        return found[((self._low[found] <= window[1]) & (self._high[found] >= window[0])).all(axis=1)]


def tree_of(boxes: Floats) -> Callable[[Floats], Any]:
    """A function from a box to the numbers of those `boxes` that it meets. Each is given by its diagonal."""
    # Imported here, so that whatever searches no segments runs without shapely.
    import shapely
    from shapely.geometry import LineString
    from shapely.strtree import STRtree

    if hasattr(shapely, "linestrings"):
        tree = STRtree(shapely.linestrings(boxes))
        return lambda box: tree.query(LineString(box))
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "STRtree will be changed")
        tree = STRtree([LineString(box) for box in boxes.tolist()])
    return lambda box: tree.query_items(LineString(box.tolist()))
