"""Between the plane of computation and geocentric coordinates, on the ellipsoid of the job's CRS."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.polynomial import chebyshev

from ..arrays import Floats
from . import projection
from .grid import Grid

# Metres. The degree is that which fits a conformal projection to a hundredth of a millimetre.
_LEAST_REACH, _DEGREE_OF_A_TOWN, _DEGREE = 100_000.0, 7, 16
_LARGEST_REACH, _LARGEST_MISFIT = 1_600_000.0, 1e-3


@dataclass(frozen=True)
class Surface:
    """The ellipsoid's geocentric X, Y and Z as Chebyshev series in east and north.

    It is fitted once, so that an iteration needs no call of the projection and has exact derivatives.
    """

    centre: Floats
    reach: float
    # Shaped (degree in east, degree in north, XYZ).
    coefficients: Floats
    # The ellipsoid's semi-axes along X, Y and Z.
    semi_axes: Floats
    radius: float

    def at(self, east: Floats, north: Floats, height: Floats) -> tuple[Floats, Floats]:
        """Of points at these heights above the ellipsoid: XYZ, and its derivatives, shaped (point, XYZ, axis)."""
        # A gross blunder can throw a point far outside the fit, where the series mean nothing.
        given = (np.stack([east, north]) - self.centre[:, None]) / self.reach
        inside = np.clip(given, -1, 1)
        # With the points last, each sum runs over whole rows of them.
        along_east, along_north = (chebyshev.chebvander(each, len(self.coefficients) - 1).T for each in inside)

        def summed_east(series: Floats) -> Floats:
            return np.einsum("ijk,ip->jkp", series, along_east[: len(series)])

        def summed_north(series: Floats, terms: Floats = along_north) -> Floats:
            return np.einsum("jkp,jp->kp", series, terms)

        derivative = chebyshev.chebder(np.eye(len(self.coefficients)), scl=1 / self.reach)
        partly, north_slopes = summed_east(self.coefficients), np.einsum("ij,ip->jp", derivative, along_north[:-1])
        by_east = summed_north(summed_east(chebyshev.chebder(self.coefficients, scl=1 / self.reach)))
        foot, by_north = summed_north(partly), summed_north(partly, north_slopes)
        up, beyond, lifted = self.normals(foot.T).T, (given - inside) * self.reach, 1 + height / self.radius
        positions = foot + by_east * beyond[0] + by_north * beyond[1] + up * height
        return positions.T, np.stack([by_east * lifted, by_north * lifted, up]).T

    def normals(self, positions: Floats) -> Floats:
        """The unit vertical at geocentric positions on or near the ellipsoid."""
        normals = positions / self.semi_axes**2
        return normals / np.sqrt(np.einsum("px,px->p", normals, normals))[:, None]

    def in_plane(self, positions: Floats) -> tuple[Floats, Floats]:
        """East, north and height above the ellipsoid of geocentric positions, by Newton's method.

        Also their derivatives, shaped (point, axis, XYZ).
        """
        coordinates = np.array([[*self.centre, 0.0]])
        for _ in range(3 if self.reach <= _LEAST_REACH else 6):
            found, slopes = self.at(*coordinates.T)
            inverse = _inverted(slopes)
            coordinates = coordinates + np.einsum("...ax,...x->...a", inverse, positions - found)
        return coordinates, inverse


def _inverted(matrices: Floats) -> Floats:
    """A stack of 3 × 3 matrices, by Cramer's rule. numpy's inverse calls LAPACK for each."""
    columns = matrices.swapaxes(1, 2)
    adjugate = np.cross(columns[:, [1, 2, 0]], columns[:, [2, 0, 1]])
    return adjugate / np.einsum("px,px->p", adjugate[:, 0], columns[:, 0])[:, None, None]


def horizons(up: Floats) -> Floats:
    """Shaped (place, axis, XYZ): the unit vectors east, north and up, from the last."""
    longitude = np.arctan2(up[:, 1], up[:, 0])
    east = np.column_stack([-np.sin(longitude), np.cos(longitude), np.zeros(len(up))])
    return np.stack([east, np.cross(up, east), up], axis=1)


def surface_of(grid: Grid, reach: float) -> Surface | None:
    """For all within `reach` metres of the grid's centre. None if the grid has no place on the Earth, or ends there."""
    if grid.scale_field is None:
        return None
    reach = _LEAST_REACH * 1.5 ** math.ceil(math.log(max(reach / _LEAST_REACH, 1), 1.5))
    return _fitted(grid.crs, grid.stand_in, tuple(grid.matrix.ravel()), grid.scale_field.centre, reach, grid.radius)


@lru_cache(maxsize=8)
def _fitted(
    crs: str, stand_in: str, matrix: tuple[float, ...], centre: tuple[float, float], reach: float, radius: float
) -> Surface | None:
    degree, reach = _DEGREE_OF_A_TOWN if reach <= _LEAST_REACH else _DEGREE, min(reach, _LARGEST_REACH)
    nodes = chebyshev.chebpts1(degree + 4)
    east, north = (each.ravel() for each in np.meshgrid(nodes, nodes, indexing="ij"))
    x, y = np.linalg.solve(np.reshape(matrix, (2, 2)), [centre[0] + reach * east, centre[1] + reach * north])
    longitude, latitude = np.radians(projection.to_degrees(stand_in or crs, x, y))
    if not np.isfinite(longitude + latitude).all():
        return None
    facts = projection.describe(crs)
    longitude += facts.prime_meridian
    semi_axes = np.array([facts.semi_major, facts.semi_major, facts.semi_minor])
    up = np.column_stack([np.cos(latitude) * np.cos(longitude), np.cos(latitude) * np.sin(longitude), np.sin(latitude)])
    positions = up * semi_axes**2 / np.linalg.norm(up * semi_axes, axis=1, keepdims=True)
    terms = chebyshev.chebvander2d(east, north, [degree] * 2)
    # At these nodes the terms are orthogonal.
    coefficients = terms.T @ positions / np.sum(terms**2, axis=0)[:, None]
    if np.abs(terms @ coefficients - positions).max() > _LARGEST_MISFIT:
        return None
    return Surface(np.array(centre), reach, coefficients.reshape(degree + 1, degree + 1, 3), semi_axes, radius)
