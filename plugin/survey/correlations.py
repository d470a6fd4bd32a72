"""Correlations between the values of different rows."""

from __future__ import annotations

from typing import NamedTuple

# The axis of a row that holds a single value.
SINGLE = -1


class Correlation(NamedTuple):
    """Axes are in the order of a vector's components, or of east, north and height."""

    row: int
    axis: int
    other_row: int
    other_axis: int
    coefficient: float
