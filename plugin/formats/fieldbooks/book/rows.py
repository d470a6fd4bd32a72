"""A row of the imported observations, and what can be said of one by itself."""

from __future__ import annotations

from math import isnan
from typing import Any, NamedTuple

from ....survey.angles import LARGEST_READING
from .values import NOT_GIVEN, given

_ANGLES = ("direction", "zenith", "angle", "azimuth")
_SIZES = ("slope_dist", "distance", "length", "sd_angle", "sd_zenith", "sd_dist", "sd_dh")


class Vector(NamedTuple):
    """Along X, Y and Z, or else along the job's east, north and height. The covariance is the upper triangle."""

    components: tuple[float, ...]
    covariance: tuple[float, ...]
    is_geocentric: bool = True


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
    # A Vector, or None.
    vector: Any = None
    # As the columns cov_id and correl hold them.
    cov_id: str = ""
    correlations: str = ""

    def has_value(self) -> bool:
        if not (isnan(self.direction) and isnan(self.dh)) or self.vector:
            return True
        return not all(map(isnan, (self.zenith, self.slope_dist, self.distance, self.angle, self.azimuth)))


def is_reading(row: Row) -> bool:
    return row.enabled and given(row.direction)


def without_derived(row: Row) -> Row:
    """Instruments also record what they computed from the slope distance and zenith; it must not count twice."""
    if isnan(row.distance) and isnan(row.dh):
        return row
    if given(row.zenith):
        if given(row.slope_dist):
            return row._replace(distance=NOT_GIVEN, dh=NOT_GIVEN)
        if given(row.distance) and given(row.dh):
            return row._replace(dh=NOT_GIVEN)
    elif given(row.slope_dist) and given(row.distance):
        return row._replace(slope_dist=NOT_GIVEN)
    return row


def impossible_column(row: Row) -> str:
    """The first column whose value no measurement can have. Written out, since it runs for every row."""
    if row.from_id == row.to_id:
        return "to_id"
    if not isnan(row.angle) and row.back_id in ("", row.from_id, row.to_id):
        return "back_id"
    if row.zenith < 0:
        return "zenith"
    most = LARGEST_READING
    if abs(row.direction) > most or row.zenith > most or abs(row.angle) > most or abs(row.azimuth) > most:
        return next(column for column in _ANGLES if abs(getattr(row, column)) > most)
    has_no_size = row.slope_dist <= 0 or row.distance <= 0 or row.length <= 0
    if has_no_size or row.sd_angle <= 0 or row.sd_zenith <= 0 or row.sd_dist <= 0 or row.sd_dh <= 0:
        return next(column for column in _SIZES if getattr(row, column) <= 0)
    return ""
