"""What a file of points holds, in the file's own unit."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from math import isnan
from typing import NamedTuple

from ....survey.arrays import Floats
from ....survey.options import DistanceUnit


class Point(NamedTuple):
    id: str
    east: float
    north: float
    # NaN where there is none.
    height: float
    code: str


@dataclass(frozen=True)
class Contents:
    points: Sequence[Point]
    # None for a CRS in a unit of its own, such as links.
    unit: DistanceUnit | None = DistanceUnit.METRES
    # Each is shaped (vertex, east north height).
    lines: Sequence[Floats] = ()
    # None leaves these two to the format.
    decimals: int | None = None
    text_height: float | None = None
    epsg_code: str = ""
    # The file's name.
    name: str = ""

    def places(self, usual: int) -> int:
        return usual if self.decimals is None else self.decimals


def fixed(value: float, decimals: int) -> str:
    """Empty for NaN, and never -0.000."""
    return "" if isnan(value) else f"{round(value, decimals) + 0.0:.{decimals}f}"
