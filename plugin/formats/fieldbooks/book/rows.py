"""A row of the imported observations, and what can be said of one by itself."""

from __future__ import annotations

import math
from typing import NamedTuple

from ....survey.angles import LARGEST_READING
from .values import NOT_GIVEN, given


class Row(NamedTuple):
    """One reading, in metres and radians. The names are those of the observations' columns."""

    from_id: str
    to_id: str
    setup: int
    src_line: int
    hi: float = NOT_GIVEN
    ht: float = NOT_GIVEN
    direction: float = NOT_GIVEN
    zenith: float = NOT_GIVEN
    slope_dist: float = NOT_GIVEN
    distance: float = NOT_GIVEN
    dh: float = NOT_GIVEN
    angle: float = NOT_GIVEN
    azimuth: float = NOT_GIVEN
    length: float = NOT_GIVEN
    sd_angle: float = NOT_GIVEN
    sd_zenith: float = NOT_GIVEN
    sd_dist: float = NOT_GIVEN
    sd_dh: float = NOT_GIVEN
    back_id: str = ""
    code: str = ""
    enabled: bool = True
    side_shot: bool = False
    # Empty for the main file.
    src_file: str = ""

    def has_value(self) -> bool:
        measured = (self.direction, self.zenith, self.slope_dist, self.distance, self.dh, self.angle, self.azimuth)
        return not all(map(math.isnan, measured))


def is_reading(row: Row) -> bool:
    return row.enabled and given(row.direction)


def without_derived(row: Row) -> Row:
    """Instruments also record what they computed from the slope distance and zenith; it must not count twice."""
    if given(row.zenith):
        if given(row.slope_dist) and (given(row.distance) or given(row.dh)):
            return row._replace(distance=NOT_GIVEN, dh=NOT_GIVEN)
        if given(row.distance) and given(row.dh):
            return row._replace(dh=NOT_GIVEN)
    elif given(row.slope_dist) and given(row.distance):
        return row._replace(slope_dist=NOT_GIVEN)
    return row


def impossible_column(row: Row) -> str:
    if row.from_id == row.to_id:
        return "to_id"
    if given(row.angle) and row.back_id in ("", row.from_id, row.to_id):
        return "back_id"
    if row.zenith < 0:
        return "zenith"
    for column in ("direction", "zenith", "angle", "azimuth"):
        if abs(getattr(row, column)) > LARGEST_READING:
            return column
    for column in ("slope_dist", "distance", "length", "sd_angle", "sd_zenith", "sd_dist", "sd_dh"):
        if getattr(row, column) <= 0:
            return column
    return ""
