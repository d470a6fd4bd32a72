"""What the findings on parcels say. Lengths are in metres, and angles in radians."""

from __future__ import annotations

from dataclasses import dataclass

from ...adjust.parcels.slips import Rereading
from ...survey.calls import StatedArea


@dataclass(frozen=True)
class NamedCall:
    parcel: str
    number: int
    row: int
    words: str


@dataclass(frozen=True)
class ParcelsClosed:
    count: int
    failed: int


@dataclass(frozen=True)
class ParcelGap:
    parcel: str
    size: float
    allowed: float
    azimuth: float
    # No slip was found that would close it, though they were tried.
    unexplained: bool


@dataclass(frozen=True)
class WrongCall:
    call: NamedCall
    written: float
    meant: Rereading


@dataclass(frozen=True)
class UnreadCourse:
    call: NamedCall
    # Of the closing line that stands in for it; NaN if there is none.
    azimuth: float
    length: float


@dataclass(frozen=True)
class CurveDisagrees:
    call: NamedCall
    column: str
    written: float
    computed: float


@dataclass(frozen=True)
class NotTangent:
    call: NamedCall
    other: int
    angle: float


@dataclass(frozen=True)
class TangentIfTurned:
    call: NamedCall
    meant: Rereading


@dataclass(frozen=True)
class AreaDiffers:
    parcel: str
    stated: StatedArea
    computed: float


@dataclass(frozen=True)
class CrossesItself:
    parcel: str


@dataclass(frozen=True)
class Neighbours:
    parcel: str
    other: str
    is_overlap: bool
    area: float


@dataclass(frozen=True)
class MissesCorner:
    parcel: str
    corner: str
    size: float
    allowed: float


@dataclass(frozen=True)
class NotPlaced:
    # Empty if none is placed, so that all stand in a local frame.
    parcels: tuple[str, ...]


@dataclass(frozen=True)
class NotTurned:
    parcels: tuple[str, ...]
