"""A survey's vectors as observations: three correlated components each, in the horizon at the vector's middle."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum, auto

import numpy as np
from scipy import sparse

from ...survey.arrays import Bools, Floats, first_given
from ...survey.crs.geocentric import Surface, horizons, surface_of
from ...survey.survey import COVARIANCES, SightingRow, Sightings, Survey, VectorFrame, covariance_matrices
from ..graph.carrying import carry
from ..lsq.equations import VECTOR
from ..lsq.observations import Observations
from ..lsq.options import StochasticModel
from ..options import Reductions
from ..reductions.geoid import geoid_heights
from ..refusal import NoResult

# Metres beyond the vectors that other measurements may lead.
_MARGIN = 50_000.0


class VectorFault(Enum):
    NO_PLACE_ON_EARTH = auto()
    BEYOND_THE_PROJECTION = auto()
    NO_PLANE_OF_ITS_OWN = auto()


@dataclass(frozen=True)
class UnusableVectors:
    fault: VectorFault
    # The first such row, as a message begins.
    place: SightingRow


@dataclass(frozen=True)
class GeocentricVectors:
    """What the reduction of geocentric vectors needs. Arrays have an entry for each sighting."""

    surface: Surface
    is_geocentric: Bools
    # Shaped (sighting, axis, XYZ): the directions of its three observed components.
    horizons: Floats
    hi: Floats
    ht: Floats


def vector_observations(
    survey: Survey, sightings: Sightings, stochastic_model: StochasticModel, reductions: Reductions
) -> tuple[Observations, GeocentricVectors | None]:
    """With their covariances, and roughly reduced: `value` + `turn` − `rise` is about the difference of coordinates."""
    rows = np.flatnonzero(~np.isnan(sightings.vector))
    vectors = sightings.take(rows)
    given, is_geocentric = (
        np.column_stack([vectors.dx, vectors.dy, vectors.dz]),
        vectors.vector == VectorFrame.GEOCENTRIC,
    )
    rise = (vectors.ht - vectors.hi)[:, None] * [0, 0, 1]
    frames, turn, geocentric = np.tile(np.eye(3), (len(rows), 1, 1)), np.zeros(given.shape), None
    if not is_geocentric.all():
        if survey.grid.stand_in:
            raise NoResult(_unusable(VectorFault.NO_PLANE_OF_ITS_OWN, survey, vectors.take(~is_geocentric)))
        frames[~is_geocentric, :2, :2] = survey.grid.matrix / np.abs(survey.grid.matrix).max()
    if is_geocentric.any():
        surface, frames[is_geocentric], differences = _placed(survey, vectors.take(is_geocentric), reductions)
        every = np.zeros((len(sightings), 3, 3))
        every[rows] = frames
        is_own = sightings.vector == VectorFrame.GEOCENTRIC
        geocentric = GeocentricVectors(surface, is_own, every, sightings.hi, sightings.ht)
        turn[is_geocentric] = differences - np.einsum("vij,vj->vi", frames, given)[is_geocentric]
    station, target, setup, sighting = (
        np.repeat(each, 3) for each in (vectors.station, vectors.target, vectors.setup, rows)
    )
    values = {"value": np.einsum("vij,vj->vi", frames, given).ravel(), "rise": rise.ravel(), "turn": turn.ravel()}
    observations = Observations.of(
        np.tile(VECTOR, len(rows)), station, target, setup=setup, sighting=sighting, **values
    )
    blocks = _covariances(vectors, frames, np.linalg.norm(given, axis=1), stochastic_model)
    numbers = np.arange(len(rows) + 1)
    return observations.with_covariance(sparse.bsr_matrix((blocks, numbers[:-1], numbers))), geocentric


def _covariances(vectors: Sightings, frames: Floats, lengths: Floats, model: StochasticModel) -> Floats:
    """A row's own or else the usual one, over its weight; and the centring at both ends, in the plane."""
    own = frames @ covariance_matrices([getattr(vectors, name) for name in COVARIANCES]) @ frames.swapaxes(1, 2)
    sd = np.add.outer(
        model.vector_proportional * lengths, [model.vector_plane, model.vector_plane, model.vector_height]
    )
    stated = np.where(np.isnan(vectors.cxx)[:, None, None], np.eye(3) * sd[:, None, :] ** 2, own)
    return stated / vectors.weight[:, None, None] + 2 * model.centring**2 * np.diag([1.0, 1.0, 0.0])


def _placed(survey: Survey, vectors: Sightings, reductions: Reductions) -> tuple[Surface, Floats, Floats]:
    """The ellipsoid under geocentric vectors, their horizons, and the differences of coordinates that they make.

    They are strung together from the points that have a position. A string with none hangs from the site's centre.
    """
    points, grid = survey.points, survey.grid
    if grid.scale_field is None:
        raise NoResult(_unusable(VectorFault.NO_PLACE_ON_EARTH, survey, vectors))
    given, centre = np.column_stack([vectors.dx, vectors.dy, vectors.dz]), np.array(grid.scale_field.centre)
    at_anchors = np.where(np.isnan(points.east)[:, None], np.nan, np.zeros(3))
    offsets, root = carry(at_anchors, vectors.station, vectors.target, given)
    roots, root = np.unique(root, return_inverse=True)
    anchors = first_given(np.column_stack([points.east, points.north])[roots], centre)
    reach = np.abs(anchors - centre).max(axis=1)[root] + np.linalg.norm(offsets, axis=1)
    surface = surface_of(grid, reach.max() + _MARGIN)
    if surface is None:
        longest = vectors.take(np.argsort(-np.linalg.norm(given, axis=1))[:1])
        raise NoResult(_unusable(VectorFault.BEYOND_THE_PROJECTION, survey, longest))
    heights = first_given(points.height[roots], reductions.mean_height or 0.0)
    heights = heights + geoid_heights(reductions, grid, *anchors.T)
    positions = surface.at(anchors[:, 0], anchors[:, 1], heights)[0][root] + offsets
    coordinates, slopes = surface.in_plane(positions)
    start, end = positions[vectors.station], positions[vectors.target]
    # A vector ends only its loop's misclosure away from its target.
    beside = np.einsum("vax,vx->va", slopes[vectors.target], start + given - end)
    differences = coordinates[vectors.target] - coordinates[vectors.station] + beside
    return surface, horizons(surface.normals(start + given / 2)), differences


def _unusable(fault: VectorFault, survey: Survey, vectors: Sightings) -> UnusableVectors:
    return UnusableVectors(fault, survey.where(int(vectors.row[0]), vectors.station[0], vectors.target[0]))
