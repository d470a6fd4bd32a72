"""Geocentric vectors at given coordinates: X(to, ht) − X(from, hi), and its derivatives by east, north and height."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...survey.arrays import Bools, Floats, components, first_given
from ...survey.crs.grid import Grid
from ..lsq.equations import EAST, HEIGHT, VECTOR, Kind
from ..lsq.observations import Observations
from ..options import Reductions
from ..reductions.geoid import geoid_heights
from .observing import GeocentricVectors

_PLANE_APART_FROM_HEIGHT = np.array([[1.0, 1.0, 0.0], [1.0, 1.0, 0.0], [0.0, 0.0, 1.0]])


@dataclass(frozen=True)
class VectorReducer:
    vectors: GeocentricVectors
    grid: Grid
    reductions: Reductions
    # Above the geoid, for the points whose coordinates have no height.
    heights: Floats
    # What the coordinates' heights lack of heights above the geoid, where they count from an arbitrary zero.
    height_offset: float
    # The points that vectors tie to control, in the plane and in height.
    is_held: Bools

    def __call__(self, observations: Observations, coordinates: Floats) -> Observations:
        """Computed values are exact. So are the derivatives where the vectors are held.

        Elsewhere both ends get the mean of their two, so that a shift of the coordinates stays a datum defect, as it is
        for every other kind. That leaves out the angle between the two verticals, 1/6,000 for each kilometre.
        """
        rows = np.flatnonzero(observations.among(*VECTOR))
        rows = rows[self.vectors.is_geocentric[observations.sighting[rows]]]
        if not len(rows):
            return observations
        # A vector's components follow each other, and are reduced together.
        lines = np.stack([observations.sighting, observations.target, observations.station]).take(rows, axis=1)
        is_first = np.diff(lines, prepend=-1).any(axis=0)
        vectors, sighting, ends = self.vectors, lines[0, is_first], lines[1:, is_first]
        east, north, height = coordinates.T
        height = first_given(height + self.height_offset, self.heights)
        marks, slopes = vectors.surface.at(east, north, height + geoid_heights(self.reductions, self.grid, east, north))
        # With the vectors last, each sum runs over whole rows of them: (component, XYZ, vector), and so on.
        horizons = np.ascontiguousarray(vectors.horizons.take(sighting, axis=0).transpose(1, 2, 0))
        gradients = np.stack([np.einsum("cxv,axv->cav", horizons, slopes.T.take(end, axis=2)) for end in ends])
        exact = np.einsum("cxv,xv->cv", horizons, marks.T.take(ends[0], axis=1) - marks.T.take(ends[1], axis=1))
        exact += gradients[0, :, HEIGHT] * vectors.ht[sighting] - gradients[1, :, HEIGHT] * vectors.hi[sighting]
        floats = np.flatnonzero(~self.is_held[ends[0]])
        gradients[..., floats] = gradients[..., floats].mean(axis=0) * _PLANE_APART_FROM_HEIGHT[:, :, None]
        gradients[1] *= -1
        linear = np.einsum("ecav,aev->cv", gradients, np.nan_to_num(coordinates).T.take(ends, axis=1))
        gradients -= np.array([np.eye(3), -np.eye(3)])[..., None]
        own = (observations.kind[rows] - Kind.VEC_E) * len(sighting) + np.cumsum(is_first) - 1
        coupling, turn = np.zeros((2, 3, len(observations))), observations.turn.copy()
        for end, axis in np.ndindex(2, 3):
            coupling[end, axis][rows] = gradients[end, :, axis].take(own)
        turn[rows] = observations.rise[rows] + (linear - exact).take(own)
        return replace(observations, turn=turn, coupling=coupling.transpose(2, 0, 1))


def held_by_vectors(used: Observations, is_fixed: Bools) -> Bools:
    """The points from which whole vectors lead to fixed or weighted control, both in the plane and in height."""
    count, upward = len(is_fixed), used.take(used.among(Kind.VEC_H))
    is_control = is_fixed | used.take(used.station < 0).reach(count)
    part = components(count, upward.station, upward.target)
    return np.all([np.bincount(part, is_control[:, axis])[part] > 0 for axis in (EAST, HEIGHT)], axis=0)
