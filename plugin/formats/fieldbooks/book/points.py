"""The coordinates that a file stores."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from math import isnan

import numpy as np

from ....survey.language import tr_noop
from ....survey.survey import Role
from .positions import Position
from .remarks import Remarks
from .sights import NOWHERE, Array, column_of
from .values import NOT_GIVEN, given

# Collectors repeat a point with fewer decimals than they stored it with.
_SAME = 0.00051
APPROXIMATE = (Role.FREE, Role.NEW)


@dataclass
class Point:
    src_line: int
    east: float = NOT_GIVEN
    north: float = NOT_GIVEN
    height: float = NOT_GIVEN
    role: Role = Role.NEW
    role_h: Role = Role.NEW
    sd_east: float = NOT_GIVEN
    sd_north: float = NOT_GIVEN
    sd_height: float = NOT_GIVEN
    src_file: str = ""
    h_ellips: float = NOT_GIVEN
    # The upper triangle, in east, north and height, of a point whose coordinates are correlated.
    covariance: tuple[float, ...] = (NOT_GIVEN,) * 6
    cov_id: str = ""
    correlations: str = ""
    # The other observations of a weighted point, each of which is a row of the control.
    earlier: tuple[Point, ...] = ()

    def weigh(self, covariance: Array) -> None:
        """By a matrix in east, north and height, with NaN for what is not observed."""
        self.sd_east, self.sd_north, self.sd_height = np.sqrt(np.diag(covariance)).tolist()
        if np.nan_to_num(np.triu(covariance, 1)).any():
            self.covariance = tuple(covariance[np.triu_indices(3)].tolist())


class StoredPoints(dict[str, Point]):
    """The last values of an id hold, but an approximation never replaces values that are more than that."""

    def __init__(self, remarks: Remarks) -> None:
        super().__init__()
        self._remarks = remarks
        # The approximations that were set aside for a fixed value.
        self._rough: dict[str, Point] = {}

    def put_position(
        self, name: str, east: float, north: float, role: Role, sd_east: float = NOT_GIVEN, sd_north: float = NOT_GIVEN
    ) -> None:
        if isnan(east) or isnan(north):
            return
        point = self.get(name) or self._add(name)
        differs = abs(point.east - east) > _SAME or abs(point.north - north) > _SAME
        if _yields(role, point.role):
            rough = self._set_aside(name, differs)
            rough.east, rough.north = east, north
            return
        if differs:
            self._replace(name, point)
        point.east, point.north = east, north
        point.role, point.sd_east, point.sd_north = role, sd_east, sd_north

    def put_height(self, name: str, height: float, role: Role, sd_height: float = NOT_GIVEN) -> None:
        if isnan(height):
            return
        point = self.get(name) or self._add(name)
        differs = abs(point.height - height) > _SAME
        if _yields(role, point.role_h):
            self._set_aside(name, differs).height = height
            return
        if differs:
            self._replace(name, point)
        point.height, point.role_h, point.sd_height = height, role, sd_height

    def put_ellipsoidal_height(self, name: str, height: float, role: Role, sd_height: float = NOT_GIVEN) -> None:
        point = self.get(name) or self._add(name)
        if not _yields(role, point.role_h):
            point.height, point.h_ellips, point.role_h, point.sd_height = NOT_GIVEN, height, role, sd_height

    def add_approximations(self, results: Iterable[Position]) -> None:
        """Of points that have no record of their own. A point's last result holds, without a remark."""
        unheard = Remarks(self._remarks.source)
        computed = StoredPoints(unheard)
        for place, name, east, north, height, _ in results:
            unheard.line = place.line
            computed.put_position(name, east, north, Role.FREE)
            computed.put_height(name, height, Role.FREE)
        self.update(computed)

    def release(self, name: str) -> None:
        """Keep the point's coordinates as approximations only."""
        point, rough = self.get(name), self._rough.get(name)
        if point and rough and given(rough.east):
            point.east, point.north = rough.east, rough.north
        if point and rough and given(rough.height):
            point.height = rough.height
        if point and point.role is not Role.NEW:
            point.role, point.sd_east, point.sd_north = Role.FREE, NOT_GIVEN, NOT_GIVEN
        if point and point.role_h is not Role.NEW:
            point.role_h, point.sd_height = Role.FREE, NOT_GIVEN

    def forget(self, name: str) -> None:
        """Its coordinates would mislead even as approximations."""
        point = self[name]
        point.east = point.north = point.height = NOT_GIVEN
        self.release(name)

    def forget_height(self, name: str) -> None:
        point = self[name]
        point.height, point.role_h, point.sd_height = NOT_GIVEN, Role.FREE, NOT_GIVEN

    def places(self, number: Mapping[str, int]) -> Array:
        """By a point's number, north + i·east."""
        return _places(self, number)

    def fixed_places(self, number: Mapping[str, int]) -> Array:
        fixed = Role.FIXED
        return _places({name: point for name, point in self.items() if point.role is fixed}, number)

    def is_placed(self, name: str) -> bool:
        return name in self and given(self[name].east)

    def _add(self, name: str) -> Point:
        point = self[name] = Point(self._remarks.line)
        point.src_file = self._remarks.file
        return point

    def _set_aside(self, name: str, differs: bool) -> Point:
        if differs:
            self._remarks.warn(
                tr_noop("Point {point} is stored again with computed or rough values; the fixed ones hold."), point=name
            )
        return self._rough.setdefault(name, Point(self._remarks.line, src_file=self._remarks.file))

    def _replace(self, name: str, point: Point) -> None:
        self._remarks.warn(tr_noop("Point {point} is stored again with other values; the last hold."), point=name)
        point.src_line, point.src_file = self._remarks.line, self._remarks.file


def _yields(role: Role, to: Role) -> bool:
    return role in APPROXIMATE and to not in APPROXIMATE


def _places(points: Mapping[str, Point], number: Mapping[str, int]) -> Array:
    places = np.full(len(number), NOWHERE)
    at = np.fromiter(map(number.__getitem__, points), np.int64)
    places.real[at], places.imag[at] = (column_of(points.values(), axis) for axis in ("north", "east"))
    return places
