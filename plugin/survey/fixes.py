"""The single observations of a weighted control point, such as its RTK occupations."""

from __future__ import annotations

from dataclasses import dataclass

from .arrays import Floats
from .correlations import Correlation


@dataclass(frozen=True, eq=False)
class Fix:
    """One row of the control, in metres along east, north and height. NaN is what it does not observe."""

    # From the point's coordinates, which are the weighted mean of its fixes.
    offset: Floats
    covariance: Floats
    row: int
    # Its table, and its correlations with that table's other rows.
    source: str = ""
    correlations: tuple[Correlation, ...] = ()
