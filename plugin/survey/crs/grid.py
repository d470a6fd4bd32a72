"""The plane that a job is computed in: metres, with east a right angle clockwise from north."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from numpy.polynomial import polynomial

from ..arrays import Floats
from ..geoid import Geoid
from ..language import tr
from ..options import DistanceUnit
from ..problems import InputError
from . import projection

EARTH_RADIUS = 6_371_000.0
_SAMPLES = 9
_DEGREE_OF_FIT = 6
_LEAST_REACH = 50_000.0
_CONFORMAL = 1e-7
# Measurements that are said to lie in a CRS's plane can do so only if it is this true to scale.
_NEARLY_TRUE = 2e-3


@dataclass(frozen=True)
class ScaleField:
    """The logarithm of a conformal plane's point scale, as a polynomial over the site."""

    centre: tuple[float, float]
    reach: float
    coefficients: Floats

    @classmethod
    def fit(cls, east: Floats, north: Floats, scale: Floats) -> ScaleField:
        centre = float(east.mean()), float(north.mean())
        reach = float(np.abs(east - centre[0]).max())
        terms = polynomial.polyvander2d((east - centre[0]) / reach, (north - centre[1]) / reach, [_DEGREE_OF_FIT] * 2)
        powers = np.arange(_DEGREE_OF_FIT + 1)
        kept = np.add.outer(powers, powers) <= _DEGREE_OF_FIT
        coefficients = np.zeros(kept.shape)
        coefficients[kept] = np.linalg.lstsq(terms[:, kept.ravel()], np.log(scale), rcond=None)[0]
        return cls(centre, reach, coefficients)

    def scale(self, east: Floats, north: Floats) -> Floats:
        return np.exp(self._evaluate(self.coefficients, east, north))

    def gradient(self, east: Floats, north: Floats) -> tuple[Floats, Floats]:
        """Of the scale's logarithm, per metre east and north."""
        by_east, by_north = (polynomial.polyder(self.coefficients, scl=1 / self.reach, axis=axis) for axis in (0, 1))
        return self._evaluate(by_east, east, north), self._evaluate(by_north, east, north)

    def _evaluate(self, coefficients: Floats, east: Floats, north: Floats) -> Floats:
        # A gross blunder can throw a point far outside the fit, where the polynomial means nothing.
        u, v = (np.clip((value - middle) / self.reach, -4, 4) for value, middle in zip((east, north), self.centre))
        return polynomial.polyval2d(u, v, coefficients)


@dataclass(frozen=True)
class Grid:
    # WKT of the coordinates' CRS; empty for a local plane.
    crs: str = ""
    crs_name: str = ""
    geographic: bool = False
    # The transverse Mercator that stands in for a CRS that is not conformal.
    stand_in: str = ""
    # Takes the CRS's (or the stand-in's) x and y to east and north in metres.
    matrix: Floats = field(default_factory=lambda: np.eye(2))
    radius: float = EARTH_RADIUS
    # None where the plane has no place on the Earth.
    scale_field: ScaleField | None = None
    # None in a job that takes no geoid.
    geoid: Geoid | None = None

    @classmethod
    def local(cls, unit: DistanceUnit = DistanceUnit.METRES) -> Grid:
        return cls(matrix=np.eye(2) * unit.metres)

    @classmethod
    def around(cls, crs: str, x: Floats, y: Floats, unit: DistanceUnit, in_plane: bool = False) -> Grid:
        """The plane for data at these positions. `unit` serves coordinates with no CRS."""
        given = np.isfinite(x) & np.isfinite(y)
        if not crs or not given.any():
            return cls.local(unit)
        facts = projection.describe(crs)
        if facts.local:
            return cls(crs, facts.name, matrix=np.eye(2) * facts.unit)
        lon, lat, east, north = _samples(crs, facts.name, x[given], y[given])
        positions, change = projection.distortion(crs, lon, lat, east, north)
        matrix, stand_in = _handedness(change) * facts.unit, ""
        if facts.geographic or not _serves_as_plane(change * facts.unit, in_plane):
            stand_in = f"+proj=tmerc +lon_0={lon:.4f} +lat_0={lat:.4f} +a={facts.semi_major} +b={facts.semi_minor}"
            matrix = np.eye(2) if facts.geographic else _turn_to_grid_north(matrix @ change[len(change) // 2])
            positions, change = projection.distortion(stand_in, lon, lat, east, north)
        plane = positions @ matrix.T
        scale = np.sqrt(np.abs(np.linalg.det(matrix @ change)))
        scale_field = ScaleField.fit(plane[:, 0], plane[:, 1], scale)
        return cls(crs, facts.name, facts.geographic, stand_in, matrix, _gaussian_radius(facts, lat), scale_field)

    def to_plane(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        if self.stand_in:
            x, y = _converted(self.crs, self.stand_in, x, y)
        return _applied(self.matrix, x, y)

    def from_plane(self, east: Floats, north: Floats) -> tuple[Floats, Floats]:
        x, y = _applied(self._inverse, east, north)
        return _converted(self.stand_in, self.crs, x, y) if self.stand_in else (x, y)

    @cached_property
    def _inverse(self) -> Floats:
        """Kept, since each call of LAPACK sets its threads spinning, which slows a long write."""
        return np.linalg.inv(self.matrix)

    def require_geoid_under(self, ids: Sequence[str], east: Floats, north: Floats) -> None:
        """Refuse the points that the geoid's raster does not cover."""
        if self.geoid and self.geoid.raster:
            self.geoid.of_points(ids, *self.from_plane(east, north))

    def description(self) -> str:
        if not self.crs:
            return tr("a local plane with no CRS")
        if self.stand_in:
            return tr(
                "a transverse Mercator centred on the data, since {crs} is not conformal: {definition}",
                crs=self.crs_name,
                definition=self.stand_in,
            )
        return self.crs_name


def _applied(matrix: Floats, x: Floats, y: Floats) -> tuple[Floats, Floats]:
    return matrix[0, 0] * x + matrix[0, 1] * y, matrix[1, 0] * x + matrix[1, 1] * y


def _converted(source: str, target: str, x: Floats, y: Floats) -> tuple[Floats, Floats]:
    if not len(x):
        return x, y
    new_x, new_y = projection.convert(source, target, x, y)
    valid = np.isfinite(new_x) & np.isfinite(new_y)
    return np.where(valid, new_x, np.nan), np.where(valid, new_y, np.nan)


def _samples(crs: str, name: str, x: Floats, y: Floats) -> tuple[float, float, Floats, Floats]:
    """The data's centre in degrees, and a lattice of offsets in metres that covers the site generously."""
    lon, lat = projection.to_degrees(crs, x, y)
    if not (np.isfinite(lon).all() and (np.abs(lat) <= 90).all()):
        raise InputError(tr("Some coordinates are no place on the Earth in {crs}. Check the layer's CRS.", crs=name))
    lon = lon[0] + (lon - lon[0] + 180) % 360 - 180
    centre_lon, centre_lat = float(lon.min() + lon.max()) / 2, float(lat.min() + lat.max()) / 2
    span = max(np.ptp(lon) * math.cos(math.radians(centre_lat)), np.ptp(lat))
    steps = np.linspace(-1, 1, _SAMPLES) * min(_LEAST_REACH + math.radians(span) * EARTH_RADIUS / 2, 1e6)
    east, north = np.meshgrid(steps, steps)
    return (centre_lon + 180) % 360 - 180, centre_lat, east.ravel(), north.ravel()


def _handedness(change: Floats) -> Floats:
    """Swap the axes of a mirrored CRS, such as one whose x runs south and y west."""
    return np.eye(2) if np.linalg.det(change[len(change) // 2]) > 0 else np.eye(2)[::-1]


def _serves_as_plane(change: Floats, in_plane: bool) -> bool:
    if not np.isfinite(change).all():
        return False
    largest, smallest = np.linalg.svd(change, compute_uv=False).T
    middle = len(change) // 2
    nearly_true = max(abs(largest[middle] - 1), abs(smallest[middle] - 1)) < _NEARLY_TRUE
    return bool((largest / smallest - 1).max() < _CONFORMAL or (in_plane and nearly_true))


def _turn_to_grid_north(change: Floats) -> Floats:
    """The rotation nearest to the CRS's own distortion, so that grid azimuths keep their meaning in the stand-in."""
    left, _, right = np.linalg.svd(change)
    return left @ right


def _gaussian_radius(facts: projection.CrsFacts, lat: float) -> float:
    eccentricity_squared = 1 - (facts.semi_minor / facts.semi_major) ** 2
    return facts.semi_minor / (1 - eccentricity_squared * math.sin(math.radians(lat)) ** 2)
