"""How well repeated vectors agree, and how well the loops that vectors form close."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import chain

import numpy as np
from scipy import special

from ...survey.arrays import Floats, Ints
from ...survey.log import Log
from ..graph.loops import short_loops
from ..lsq.equations import VECTOR, Kind
from .adjustment import Adjustment

_HIGHEST_LEVEL = 0.001


@dataclass(frozen=True)
class Vectors:
    """Those that the results list, each once."""

    # Shaped (vector, axis): the numbers of its components among the observations.
    components: Ints
    sighting: Ints
    station: Ints
    target: Ints
    # Between the adjusted points, in the plane of computation.
    length: Floats


@dataclass(frozen=True)
class VectorClosures:
    # Each ends on its first point.
    routes: list[list[int]]
    # The sightings along each route. Two make a repeated vector.
    sightings: list[list[int]]
    length: Floats
    # Should be minus is, shaped (loop, axis): east, north and up where the loop begins. Up is NaN in a plane job.
    misclosure: Floats
    # Over the largest that the vectors' covariances allow in its direction.
    share: Floats


def vectors_of(result: Adjustment) -> Vectors:
    observations, listed = result.residuals.observations, result.residuals.listed
    first = listed[observations.kind[listed] == Kind.VEC_E]
    station, target = observations.station[first], observations.target[first]
    length = np.hypot(result.east[target] - result.east[station], result.north[target] - result.north[station])
    return Vectors(first[:, None] + np.arange(len(VECTOR)), observations.sighting[first], station, target, length)


def find_closures(result: Adjustment, log: Log) -> VectorClosures:
    """The misclosure of each repeated vector and short loop, with its χ² test.

    The adjusted vectors close exactly, so a misclosure is the sum of the loop's residuals, in one frame. That holds
    whatever the coordinates are, and has the antenna heights taken off. Vectors that were rejected take part, and
    those that the user left out do not.
    """
    vectors, axes = vectors_of(result), 3 if result.problem.spatial else 2
    rows = vectors.components[:, :axes]
    kept = np.isfinite(result.residuals.values[rows]).all(axis=1) & ~result.problem.excluded[rows[:, 0]]
    rows, sighting, station = rows[kept], vectors.sighting[kept], vectors.station[kept]
    loops = short_loops(station, vectors.target[kept], log)
    if not loops:
        return VectorClosures([], [], np.empty(0), np.empty((0, 3)), np.empty(0))
    counts = np.array([len(lines) for _, lines in loops])
    line, starts = np.fromiter(chain.from_iterable(lines for _, lines in loops), np.int64), np.cumsum(counts) - counts
    leaves = np.fromiter(chain.from_iterable(route[:-1] for route, _ in loops), np.int64)
    turns = _turns(result, sighting[line], np.repeat(sighting[line[starts]], counts))[:, :axes, :axes]
    residuals = result.residuals.values[rows[line]] * np.where(leaves == station[line], 1, -1)[:, None]
    misclosure = np.add.reduceat(np.einsum("lij,lj->li", turns, residuals), starts)
    covariance = np.add.reduceat(turns @ _covariances(result, rows)[line] @ turns.swapaxes(1, 2), starts)
    tested = np.sum(misclosure * np.linalg.solve(covariance, misclosure[:, :, None])[:, :, 0], axis=1)
    limit = special.chdtri(axes, np.fmin(result.tests.test.level, _HIGHEST_LEVEL))
    sightings = sighting.tolist()
    return VectorClosures(
        [route for route, _ in loops],
        [[sightings[each] for each in lines] for _, lines in loops],
        np.add.reduceat(vectors.length[kept][line], starts),
        np.pad(misclosure, [(0, 0), (0, 3 - axes)], constant_values=np.nan),
        np.sqrt(tested / limit),
    )


def _turns(result: Adjustment, own: Ints, wanted: Ints) -> Floats:
    """From the horizons of some sightings to those of others. A vector in the job's own frame is not turned."""
    turns, geocentric = np.tile(np.eye(3), (len(own), 1, 1)), result.problem.geocentric
    if geocentric:
        both = geocentric.is_geocentric[own] & geocentric.is_geocentric[wanted]
        turns[both] = geocentric.horizons[wanted[both]] @ geocentric.horizons[own[both]].swapaxes(1, 2)
    return turns


def _covariances(result: Adjustment, rows: Ints) -> Floats:
    observations, size = result.residuals.observations, rows.shape[1]
    sd, at = observations.sd[rows], observations.correlated[rows]
    correlations = observations.correlations.tocsr()[np.repeat(at, size, axis=1).ravel(), np.tile(at, size).ravel()]
    return np.asarray(correlations).reshape(-1, size, size) * sd[:, :, None] * sd[:, None, :]
