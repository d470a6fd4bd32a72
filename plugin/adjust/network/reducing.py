"""The reductions of a network's observations: scale, arc-to-chord correction, curvature and refraction."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...survey.arrays import Floats, first_given
from ...survey.crs.grid import Grid
from ..lsq.equations import HEIGHT, IN_SPACE, Kind, ReducedBy, kinds_reduced_by
from ..lsq.observations import Observations
from ..options import Reductions
from ..reductions.grid import GridReduction, curvature_and_refraction, reduces_to_grid, to_mean_height
from ..vectors.reducing import VectorReducer

_SLOPING = kinds_reduced_by(ReducedBy.SCALE_AND_SLOPE, ReducedBy.SIGHT_IN_SPACE)
_SCALED = (*kinds_reduced_by(ReducedBy.SCALE), *_SLOPING)
_TURNED = kinds_reduced_by(ReducedBy.ARC_TO_CHORD)


@dataclass(frozen=True)
class Reducer:
    """Fills in the observations' `scale`, `rise` and `turn` at given coordinates. Their values stay as measured."""

    grid: Grid
    reductions: Reductions
    # Above the geoid, for every point.
    heights: Floats
    of_vectors: VectorReducer | None = None

    def __call__(self, observations: Observations, coordinates: Floats) -> Observations:
        station, target, among = observations.station, observations.target, observations.among
        in_space = np.flatnonzero(among(*IN_SPACE))
        scale, rise, turn = observations.scale.copy(), observations.rise.copy(), observations.turn.copy()
        if reduces_to_grid(self.reductions, self.grid):
            to_grid = GridReduction(self.grid, self.reductions, coordinates[:, 0], coordinates[:, 1], self.heights)
            lines = np.flatnonzero(among(*_SCALED))
            scale[lines] *= to_grid.scale(station[lines], target[lines])
            sloping = np.flatnonzero(among(*_SLOPING))
            up = coordinates[target[sloping], HEIGHT] - coordinates[station[sloping], HEIGHT] + rise[sloping]
            scale[sloping] *= to_mean_height(first_given(up, 0.0), self.reductions, self.grid)
            sights, angles = np.flatnonzero(among(*_TURNED)), np.flatnonzero(among(Kind.ANGLE))
            turns = to_grid.arc_to_chord(
                np.append(station[sights], station[angles]), np.append(target[sights], observations.back[angles])
            )
            turn[sights] = turns[: len(sights)]
            turn[angles] -= turns[len(sights) :]
        level = np.hypot(*(coordinates[target[in_space], :2] - coordinates[station[in_space], :2]).T)
        rise[in_space] -= curvature_and_refraction(level / scale[in_space], self.reductions, self.grid)
        reduced = replace(observations, scale=scale, rise=rise, turn=turn)
        return self.of_vectors(reduced, coordinates) if self.of_vectors else reduced
