"""How well repeated vectors agree, and how well the loops that vectors form close."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import special

from ...survey.arrays import Floats, Ints
from ...survey.log import Log
from ..graph.loops import Loops, short_loops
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
    # Their lines are sightings. Two make a repeated vector.
    loops: Loops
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
        return VectorClosures(loops, np.empty(0), np.empty((0, 3)), np.empty(0))
    line, starts = loops.lines, loops.starts[:-1]
    turns = _turns(result, sighting[line], np.repeat(sighting[line[starts]], np.diff(loops.starts)))[:, :axes, :axes]
    signs = np.where(loops.points == station[line], 1, -1)
    residuals = result.residuals.values[rows].take(line, axis=0) * signs[:, None]
    misclosure = np.add.reduceat(np.einsum("lij,lj->li", turns, residuals), starts)
    covariance = np.add.reduceat(turns @ _covariances(result, rows).take(line, axis=0) @ turns.swapaxes(1, 2), starts)
    tested = np.sum(misclosure * np.linalg.solve(covariance, misclosure[:, :, None])[:, :, 0], axis=1)
    limit = special.chdtri(axes, np.fmin(result.tests.test.level, _HIGHEST_LEVEL))
    return VectorClosures(
        replace(loops, lines=sighting[line]),
        np.add.reduceat(vectors.length[kept][line], starts),
        np.pad(misclosure, [(0, 0), (0, 3 - axes)], constant_values=np.nan),
        np.sqrt(tested / limit),
    )


def _turns(result: Adjustment, own: Ints, wanted: Ints) -> Floats:
    """From the horizons of some sightings to those of others. A vector in the job's own frame is not turned."""
    geocentric = result.problem.geocentric
    if not geocentric:
        return np.tile(np.eye(3), (len(own), 1, 1))
    turns = geocentric.horizons.take(wanted, axis=0) @ geocentric.horizons.take(own, axis=0).swapaxes(1, 2)
    turns[~(geocentric.is_geocentric[own] & geocentric.is_geocentric[wanted])] = np.eye(3)
    return turns


def _covariances(result: Adjustment, rows: Ints) -> Floats:
    observations, size = result.residuals.observations, rows.shape[1]
    sd, at = observations.sd[rows], observations.correlated[rows]
    correlations = observations.correlations.tocsr()[np.repeat(at, size, axis=1).ravel(), np.tile(at, size).ravel()]
    return np.asarray(correlations).reshape(-1, size, size) * sd[:, :, None] * sd[:, None, :]
