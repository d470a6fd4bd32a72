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
        vectors, ends = self.vectors, np.column_stack([observations.target[rows], observations.station[rows]])
        sighting, axis = observations.sighting[rows], observations.kind[rows] - Kind.VEC_E
        east, north, height = coordinates.T
        height = first_given(height + self.height_offset, self.heights)
        marks, slopes = vectors.surface.at(east, north, height + geoid_heights(self.reductions, self.grid, east, north))
        along = vectors.horizons[sighting, axis]
        gradients = np.einsum("rx,rexa->rea", along, slopes[ends])
        exact = np.einsum("rx,rx->r", along, marks[ends[:, 0]] - marks[ends[:, 1]])
        exact += gradients[:, 0, HEIGHT] * vectors.ht[sighting] - gradients[:, 1, HEIGHT] * vectors.hi[sighting]
        floats = ~self.is_held[ends[:, 0]]
        gradients[floats] = (gradients[floats].mean(axis=1) * _PLANE_APART_FROM_HEIGHT[axis[floats]])[:, None]
        gradients[:, 1] *= -1
        coupling, turn = np.zeros((len(observations), 2, 3)), observations.turn.copy()
        coupling[rows] = gradients - np.eye(3)[axis][:, None] * np.array([[1], [-1]])
        linear = np.einsum("rea,rea->r", gradients, np.nan_to_num(coordinates)[ends])
        turn[rows] = linear + observations.rise[rows] - exact
        return replace(observations, turn=turn, coupling=coupling)


def held_by_vectors(used: Observations, is_fixed: Bools) -> Bools:
    """The points from which whole vectors lead to fixed or weighted control, both in the plane and in height."""
    count, upward = len(is_fixed), used.take(used.among(Kind.VEC_H))
    is_control = is_fixed | used.take(used.station < 0).reach(count)
    part = components(count, upward.station, upward.target)
    return np.all([np.bincount(part, is_control[:, axis])[part] > 0 for axis in (EAST, HEIGHT)], axis=0)
