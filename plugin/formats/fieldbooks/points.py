"""The coordinates that a file stores."""

from __future__ import annotations

from dataclasses import dataclass

from ...survey.language import later
from ...survey.survey import Role
from .remarks import Remarks
from .values import NOT_GIVEN, given

# Collectors repeat a point with fewer decimals than they stored it with.
_SAME = 0.00051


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


class StoredPoints(dict[str, Point]):
    """The last values of an id hold, and a point that was ever more than an approximation stays so."""

    def __init__(self, remarks: Remarks) -> None:
        super().__init__()
        self._remarks = remarks

    def put_position(
        self, name: str, east: float, north: float, role: Role, sd_east: float = NOT_GIVEN, sd_north: float = NOT_GIVEN
    ) -> None:
        if not (given(east) and given(north)):
            return
        point = self._point(name)
        self._compare(name, point, (point.east - east, point.north - north))
        point.east, point.north = east, north
        if role is not Role.FREE or point.role is Role.NEW:
            point.role, point.sd_east, point.sd_north = role, sd_east, sd_north

    def put_height(self, name: str, height: float, role: Role, sd_height: float = NOT_GIVEN) -> None:
        if not given(height):
            return
        point = self._point(name)
        self._compare(name, point, (point.height - height,))
        point.height = height
        if role is not Role.FREE or point.role_h is Role.NEW:
            point.role_h, point.sd_height = role, sd_height

    def release(self, name: str) -> None:
        """Keep the point's coordinates as approximations only."""
        point = self.get(name)
        if point and point.role is not Role.NEW:
            point.role, point.sd_east, point.sd_north = Role.FREE, NOT_GIVEN, NOT_GIVEN
        if point and point.role_h is not Role.NEW:
            point.role_h, point.sd_height = Role.FREE, NOT_GIVEN

    def is_placed(self, name: str) -> bool:
        return name in self and given(self[name].east)

    def _point(self, name: str) -> Point:
        return self.setdefault(name, Point(self._remarks.line))

    def _compare(self, name: str, point: Point, changes: tuple[float, ...]) -> None:
        if any(abs(change) > _SAME for change in changes):
            self._remarks.warn(later("Point {point} is stored again with other values; the last hold."), point=name)
            point.src_line = self._remarks.line
