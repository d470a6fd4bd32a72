"""Standard deviations and error ellipses of points, and of pairs of points."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import special

from ...survey.arrays import NO_POINT, Floats, Ints, line_keys
from .equations import EAST, HEIGHT, NORTH, axes_of
from .gauss_newton import Fit


@dataclass(frozen=True)
class Ellipses:
    major: Floats
    minor: Floats
    # Of the major axis, from 0 to 180°.
    azimuth: Floats

    def times(self, factor: float) -> Ellipses:
        return Ellipses(self.major * factor, self.minor * factor, self.azimuth)


@dataclass(frozen=True)
class Covariances:
    """Variances in east, north and height, and the covariance of the first two. NaN where nothing was adjusted."""

    east: Floats
    north: Floats
    east_north: Floats
    height: Floats

    def times(self, factor: float) -> Covariances:
        return Covariances(self.east * factor, self.north * factor, self.east_north * factor, self.height * factor)

    def ellipses(self) -> Ellipses:
        """The standard ones."""
        mean, spread = (self.east + self.north) / 2, np.hypot((self.north - self.east) / 2, self.east_north)
        azimuth = np.arctan2(2 * self.east_north, self.north - self.east) / 2 % math.pi
        return Ellipses(np.sqrt(mean + spread), np.sqrt(np.maximum(mean - spread, 0)), azimuth)


def point_covariances(fit: Fit) -> Covariances:
    """A priori, for every point."""
    return relative_covariances(fit, None, np.arange(len(fit.coordinates)))


def relative_covariances(fit: Fit, start: Ints | None, end: Ints) -> Covariances:
    """A priori, of each `end` minus its `start`."""
    unknowns, normal_equations = fit.unknowns, fit.normal_equations
    east, north, up = (
        unknowns.functions(end, axis) - (0 if start is None else unknowns.functions(start, axis))
        for axis in (EAST, NORTH, HEIGHT)
    )
    in_plane = np.where(np.diff(east.indptr) + np.diff(north.indptr) > 0, 1.0, np.nan)
    # The heights of two points that only plane observations link would each cost a solution of the whole system.
    in_height = (
        np.where(np.diff(up.indptr) > 0, normal_equations.variances(up), np.nan) if start is None else np.nan * in_plane
    )
    return Covariances(
        normal_equations.variances(east) * in_plane,
        normal_equations.variances(north) * in_plane,
        normal_equations.covariances(east, north) * in_plane,
        in_height,
    )


def connected_pairs(fit: Fit) -> tuple[Ints, Ints]:
    """Each two points with a plane observation between them, once, unless both are fixed."""
    observations = fit.observations.take(axes_of(fit.observations.kind)[:, EAST])
    start = np.concatenate([observations.station, observations.station])
    end = np.concatenate([observations.target, observations.back])
    adjusted = fit.unknowns.of_points[:, EAST] >= 0
    kept = (start != NO_POINT) & (end != NO_POINT) & (adjusted[start] | adjusted[end])
    start, end = start[kept], end[kept]
    first = np.sort(np.unique(line_keys(start, end, len(adjusted)), return_index=True)[1])
    return start[first], end[first]


def confidence_factor(confidence: float, dof: int | None = None) -> float:
    """From the standard ellipse to the confidence one: √χ²(2) a priori, and √(2·F(2, dof)) a posteriori."""
    return math.sqrt(2 * special.fdtri(2, dof, confidence) if dof else special.chdtri(2, 1 - confidence))
