"""An adjustment's vectors from mark to mark, with the antenna heights and the geoid taken out."""

from __future__ import annotations

import numpy as np

from ...adjust.lsq.design import computed
from ...adjust.lsq.equations import VECTOR
from ...adjust.lsq.observations import Observations
from ...survey.arrays import Floats, Ints
from ...survey.crs.geocentric import surface_of
from ...survey.crs.grid import Grid
from ...survey.language import tr
from ...survey.problems import InputError
from .network import Baseline


def flat_vectors(reduced: Observations, coordinates: Floats, rows: Ints) -> list[Baseline]:
    """As differences of coordinates that keep the vectors' residuals. `rows` are by sighting."""
    if not len(reduced):
        return []
    if len(reduced) % 3 or (reduced.kind.reshape(-1, 3) != VECTOR).any():
        raise InputError(tr("Vectors can be exported only from an adjustment in three dimensions (DIMENSION)."))
    station, target = reduced.station[::3], reduced.target[::3]
    misfit = reduced.value - computed(reduced, coordinates, np.zeros(reduced.setup.max() + 1))
    slopes = np.tile(np.eye(3), (len(station), 1, 1))
    slopes[:, :2] /= reduced.scale.reshape(-1, 3)[:, :2, None]
    if reduced.coupling is not None:
        slopes += (reduced.coupling[:, 0] - reduced.coupling[:, 1]).reshape(-1, 3, 3) / 2
    to_grid = np.linalg.inv(slopes)
    differences = coordinates[target] - coordinates[station] + np.einsum("vij,vj->vi", to_grid, misfit.reshape(-1, 3))
    members, sd = reduced.correlated.reshape(-1, 3), reduced.sd.reshape(-1, 3)
    correlations = reduced.correlations[np.repeat(members, 3, axis=1).ravel(), np.tile(members, 3).ravel()]
    covariances = np.asarray(correlations).reshape(-1, 3, 3) * sd[:, :, None] * sd[:, None, :]
    covariances = to_grid @ covariances @ to_grid.swapaxes(1, 2)
    own_rows = rows[reduced.sighting[::3]].tolist()
    return list(map(Baseline, station.tolist(), target.tolist(), differences, covariances, own_rows))


def geocentric_vectors(vectors: list[Baseline], coordinates: Floats, grid: Grid) -> list[Baseline] | None:
    """The same, with the heights taken as above the ellipsoid. None for a grid that has no place on the Earth."""
    if not vectors or grid.scale_field is None:
        return None
    start = coordinates[[vector.station for vector in vectors]]
    end = start + [vector.components for vector in vectors]
    surface = surface_of(grid, np.abs(np.vstack([start, end])[:, :2] - grid.scale_field.centre).max())
    if surface is None:
        return None
    (first, slopes), (second, other_slopes) = surface.at(*start.T), surface.at(*end.T)
    return [
        vector._replace(components=components, covariance=slope @ vector.covariance @ slope.T)
        for vector, components, slope in zip(vectors, second - first, (slopes + other_slopes) / 2)
    ]
