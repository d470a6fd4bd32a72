"""What a job's inputs hold, told before it is adjusted."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..adjust.proposal import JobKind, propose
from ..survey.crs import projection
from ..survey.language import tr
from ..survey.options import DistanceUnit
from ..survey.survey import Role, Survey, is_known

# Degrees.
_EDGE_OF_AREA = 0.5


class KnownPoint(NamedTuple):
    """Coordinates are as the control gives them, the height in the job's unit, and NaN is "not given"."""

    id: str
    east: float
    north: float
    height: float
    # In the plane; in height for a point that has no position, and in levelling.
    role: Role


@dataclass(frozen=True)
class Preview:
    kind: JobKind
    sentences: list[str]
    warnings: list[str]
    # Those that the observations name, the held ones first.
    control: list[KnownPoint]
    ids: list[str]
    has_crs: bool
    distance_unit: DistanceUnit

    def has_control(self) -> bool:
        return any(point.role is not Role.FREE for point in self.control)

    def may_lie_in(self, crs: str) -> bool:
        """Whether a plane CRS, given as WKT, is in the job's unit and is used where the held points would lie."""
        held = [point for point in self.control if point.role is not Role.FREE and not np.isnan(point.east)]
        if not held or abs(projection.describe(crs).unit / self.distance_unit.metres - 1) > 1e-5:
            return False
        east, north = np.array([(point.east, point.north) for point in held]).T
        return bool(projection.within_area(crs, east, north, _EDGE_OF_AREA).all())


def preview_of(survey: Survey, crs_name: str, notes: Sequence[str], warnings: Sequence[str]) -> Preview:
    """`notes` are what reading the inputs has told, and `crs_name` is empty for a local plane."""
    kind, points, units = propose(survey), survey.points, survey.units
    roles = (
        points.role_h if kind is JobKind.LEVELLING else np.where(points.role == Role.NEW, points.role_h, points.role)
    )
    given = np.flatnonzero(roles != Role.NEW)
    east, north = survey.grid.from_plane(points.east[given], points.north[given])
    values = zip(given.tolist(), east.tolist(), north.tolist(), (points.height[given] / units.distance.metres).tolist())
    control = [KnownPoint(points.ids[at], x, y, height, Role(roles[at])) for at, x, y, height in values]
    angle_unit = [] if kind is JobKind.LEVELLING else [tr("Gon") if units.gon else tr("Degrees")]
    facts = tr(
        "Stations: {stations}. Control points: {held}. New points: {new}. Units: {units}. CRS: {crs}.",
        stations=len(np.unique(survey.sightings.station)),
        new=int((~is_known(roles)).sum()),
        held=int(is_known(roles).sum()),
        units=", ".join([units.distance.title, *angle_unit]),
        crs=crs_name or tr("None (a local plane)"),
    )
    control.sort(key=lambda point: point.role is Role.FREE)
    return Preview(
        kind, [*notes[:1], facts, *notes[1:]], list(warnings), control, points.ids, bool(crs_name), units.distance
    )
