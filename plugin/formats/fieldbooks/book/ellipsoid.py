"""Latitude, longitude and height on GRS 80, which is the ellipsoid of every receiver's own results."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ....survey.arrays import Floats

SEMI_MAJOR, SEMI_MINOR = 6_378_137.0, 6_356_752.314140
_ECCENTRICITY_SQUARED = 1 - (SEMI_MINOR / SEMI_MAJOR) ** 2


class Geodetic(NamedTuple):
    """In radians and metres."""

    latitude: float
    longitude: float
    height: float

    @classmethod
    def of_degrees(cls, latitude: float, longitude: float, height: float) -> Geodetic:
        return cls(math.radians(latitude), math.radians(longitude), height)

    @classmethod
    def of_geocentric(cls, position: Floats) -> Geodetic:
        x, y, z = map(float, position)
        from_axis, latitude = math.hypot(x, y), math.atan2(z, math.hypot(x, y))
        for _ in range(6):
            sine = math.sin(latitude)
            latitude = math.atan2(z + _ECCENTRICITY_SQUARED * _normal_radius(latitude) * sine, from_axis)
        along_normal = from_axis * math.cos(latitude) + z * math.sin(latitude)
        return cls(latitude, math.atan2(y, x), along_normal - SEMI_MAJOR**2 / _normal_radius(latitude))

    @property
    def exists(self) -> bool:
        return abs(self.latitude) <= math.pi / 2 and abs(self.longitude) <= math.tau and abs(self.height) < 1e5

    def raised(self, rise: float) -> Geodetic:
        return self._replace(height=self.height + rise)

    def horizon(self) -> Floats:
        """Its rows are the unit vectors east, north and up."""
        sin_lat, cos_lat = math.sin(self.latitude), math.cos(self.latitude)
        sin_lon, cos_lon = math.sin(self.longitude), math.cos(self.longitude)
        north, up = (-sin_lat * cos_lon, -sin_lat * sin_lon, cos_lat), (cos_lat * cos_lon, cos_lat * sin_lon, sin_lat)
        return np.array([(-sin_lon, cos_lon, 0.0), north, up])

    def geocentric(self) -> Floats:
        radius = _normal_radius(self.latitude)
        return self.horizon()[2] * (np.array([radius, radius, radius * (1 - _ECCENTRICITY_SQUARED)]) + self.height)


def _normal_radius(latitude: float) -> float:
    return SEMI_MAJOR / math.sqrt(1 - _ECCENTRICITY_SQUARED * math.sin(latitude) ** 2)
