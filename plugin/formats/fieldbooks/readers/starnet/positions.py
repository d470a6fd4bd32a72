"""The records that give a point's coordinates (C), latitude and longitude (P) or height (E)."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from .....survey.arrays import Floats
from .....survey.crs import projection
from .....survey.language import tr_noop
from .....survey.options import DistanceUnit
from .....survey.survey import Role
from .....survey.units import MILLIMETRE
from ...book.field_book import FieldBook
from ...book.values import NOT_GIVEN, PACKED, given
from .options import InlineOptions
from .statements import SEXAGESIMAL, read_angle, with_marks_apart

# What a length that is held fixed gets where it needs some weight, and one that is free.
HELD_LENGTH, _FREE_LENGTH = 0.001 * MILLIMETRE, 1000.0
_CODES = ("C", "CH", "P", "PH", "E", "EH", "H")
_MARKS = ("!", "*", "&")
# Only its degrees serve: positions are on the datum of the job's CRS.
_DEGREES = "EPSG:4326"
_AREA_MARGIN = 1.0


class _Standing(NamedTuple):
    role: Role
    sd_east: float
    sd_north: float


class _Geodetic(NamedTuple):
    line: int
    file: str
    name: str
    latitude: float
    longitude: float
    west_positive: bool | None
    standing: _Standing


class Positions:
    def __init__(self, book: FieldBook, options: InlineOptions) -> None:
        self._book, self._values, self._options = book, book.values, options
        self._geodetic: list[_Geodetic] = []
        self._units: set[DistanceUnit | None] = set()

    def read(self, words: list[str]) -> bool:
        """Whether the record is one of these."""
        code = words[0].upper()
        if code not in _CODES or len(words) < 2:
            return False
        ellipsoidal = code[1:] == "H" or self._options.now.ellipsoidal
        name, words = words[1], with_marks_apart(words[2:])
        if code[0] in "CP":
            self._position(name, words, code[0] == "P", ellipsoidal)
        else:
            self._elevation(name, words, ellipsoidal)
        return True

    def finish(self) -> None:
        crs = self._book.crs
        facts = projection.describe(crs) if crs else None
        if facts and not self._options.project:
            self._show_in_unit_of(facts)
        if facts and not facts.local and not facts.geographic and self._geodetic:
            self._project(crs, facts.unit)
            return
        for point in self._geodetic:
            with self._book.remarks.about(point.line, point.file):
                self._book.remarks.warn(tr_noop("A latitude and longitude are left out, since they need GRID_CRS."))

    def _has_height(self, words: list[str]) -> bool:
        if len(words) < 3 or words[2] in _MARKS:
            return False
        now = self._options.now
        # Four words are a position with two standard errors, or a position and a height with one.
        return len(words) != 4 or (
            now.spatial and words[3] not in _MARKS[1:] if now.dimension_stated else words[3] == "!"
        )

    def _position(self, name: str, words: list[str], geodetic: bool, ellipsoidal: bool) -> None:
        count = 3 if self._has_height(words) else 2
        first = self._degrees if geodetic else self._options.length
        values = [*map(first, words[:2]), *map(self._options.length, words[2:count])]
        errors = [self._standing(error) for error in [*words[count:], "*", "*", "*"][:3]]
        if len(values) < 2 or len(words) > 6 or self._values.fault or (geodetic and abs(values[0]) > 90):
            self._values.damaged(" ".join(words) or name)
            return
        east, north = (0, 1) if not geodetic and self._options.east_first else (1, 0)
        standing = _Standing(errors[0][0], errors[east][1], errors[north][1])
        if errors[0][0] is not errors[1][0]:
            # One coordinate is held and the other is not: only weights can say that.
            sizes = {Role.FIXED: HELD_LENGTH, Role.FREE: _FREE_LENGTH}
            standing = _Standing(Role.WEIGHTED, *(sizes.get(*errors[axis]) for axis in (east, north)))
        remarks = self._book.remarks
        if geodetic:
            west_positive = self._options.now.west_positive
            self._geodetic.append(
                _Geodetic(remarks.line, remarks.file, name, values[0], values[1], west_positive, standing)
            )
        else:
            self._units.add(self._values.distance_unit)
            self._put_position(name, values[east], values[north], standing)
        if count == 3:
            self._put_height(name, values[2], errors[2], ellipsoidal)

    def _elevation(self, name: str, words: list[str], ellipsoidal: bool) -> None:
        height, error = [*words, "", ""][:2]
        value, standing = self._options.length(height), self._standing(error or "*")
        if given(value) and not self._values.fault:
            self._put_height(name, value, standing, ellipsoidal)
        else:
            self._values.damaged(name)

    def _put_position(self, name: str, east: float, north: float, standing: _Standing) -> None:
        """An approximation never replaces control; nor does it in height."""
        point = self._book.points.get(name)
        if standing.role is not Role.FREE or not point or point.role in (Role.NEW, Role.FREE):
            self._book.points.put_position(name, east, north, *standing)

    def _put_height(self, name: str, height: float, standing: tuple[Role, float], ellipsoidal: bool) -> None:
        project, point = self._options.project, self._book.points.get(name)
        if ellipsoidal:
            if not project or not project.on_grid or project.geoid_modelled:
                self._book.points.put_ellipsoidal_height(name, height, *standing)
                return
            height -= project.geoid_height
        if standing[0] is not Role.FREE or not point or point.role_h in (Role.NEW, Role.FREE):
            self._book.points.put_height(name, height, *standing)

    def _standing(self, error: str) -> tuple[Role, float]:
        if error in _MARKS:
            return Role.FIXED if error == "!" else Role.FREE, NOT_GIVEN
        deviation = self._options.length(error)
        if deviation < 0:
            self._values.damaged(error)
        return (Role.WEIGHTED, deviation) if deviation > 0 else (Role.FIXED, NOT_GIVEN)

    def _degrees(self, text: str) -> float:
        """D-M-S or D.MMSS, also in a job in gon."""
        values = self._values
        return math.degrees(read_angle(text, values) if SEXAGESIMAL.fullmatch(text) else values.angle(text, PACKED))

    def _show_in_unit_of(self, facts: projection.CrsFacts) -> None:
        """With no project to name the job's unit, it is the CRS's, unless the coordinates are all in another."""
        for unit in DistanceUnit:
            if math.isclose(unit.metres, facts.unit, rel_tol=1e-9) and (unit in self._units or not self._units):
                self._values.show_in(unit)

    def _project(self, crs: str, unit: float) -> None:
        points = self._geodetic
        latitude, longitude = np.array([(point.latitude, point.longitude) for point in points]).T
        unstated = np.array([point.west_positive is None for point in points])
        signs = np.array([1 if point.west_positive is False else -1 for point in points])
        x, y = projection.convert(_DEGREES, crs, signs * longitude, latitude)
        if unstated.any():
            other = projection.convert(_DEGREES, crs, np.where(unstated, 1, signs) * longitude, latitude)
            turned = _inside(crs, *other) > _inside(crs, x, y)
            x, y = other if turned else (x, y)
            first = points[int(unstated.argmax())]
            with self._book.remarks.about(first.line, first.file):
                self._options.assume(".LONGITUDE NegativeWest" if turned else ".LONGITUDE PositiveWest")
        for point, east, north in zip(points, x.tolist(), y.tolist()):
            with self._book.remarks.about(point.line, point.file):
                if math.isfinite(east + north):
                    self._put_position(point.name, east * unit, north * unit, point.standing)
                else:
                    self._book.remarks.warn(tr_noop('"{text}" cannot be read, and is left out.'), text=point.name)


def _inside(crs: str, x: Floats, y: Floats) -> int:
    return int(projection.within_area(crs, x, y, _AREA_MARGIN).sum())
