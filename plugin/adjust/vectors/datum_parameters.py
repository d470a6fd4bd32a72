"""The scale, turn and tilts of the vectors against the control's datum, as unknowns of an adjustment."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...survey.arrays import Floats
from ...survey.crs.grid import Grid
from ..lsq.equations import VECTOR, Kind
from ..lsq.observations import Observations
from ..lsq.unknowns import AdditionalParameter


class DatumParameters(NamedTuple):
    """By how much the vectors are too long, turned clockwise, and rise towards the grid's east and north.

    A ratio, and radians in the horizon of the site's centre.
    """

    scale: AdditionalParameter
    turn: AdditionalParameter
    tilt_east: AdditionalParameter
    tilt_north: AdditionalParameter


# What a unit of each does to a position in the centre's horizon.
_MOTIONS = {
    "vec_scale": np.eye(3),
    "vec_turn": np.array([[0, 1, 0], [-1, 0, 0], [0, 0, 0]]),
    "vec_tilt_e": np.array([[0, 0, -1], [0, 0, 0], [1, 0, 0]]),
    "vec_tilt_n": np.array([[0, 0, 0], [0, 0, -1], [0, 1, 0]]),
}


def datum_parameters(grid: Grid) -> DatumParameters:
    return _about(grid.scale_field.centre, 1 / grid.radius) if grid.scale_field else _about((0.0, 0.0), 0.0)


@lru_cache(maxsize=8)
def _about(centre: tuple[float, float], curvature: float) -> DatumParameters:
    def parameter(name: str, motion: Floats) -> AdditionalParameter:
        def coefficients(observations: Observations, coordinates: Floats) -> Floats:
            """What the vectors would gain if every point moved so: with no control, the coordinates take it all up."""
            moves = _moves(np.nan_to_num(coordinates - [*centre, 0.0]), motion, curvature)
            rows, values = np.flatnonzero(observations.among(*VECTOR)), np.zeros(len(observations))
            target, station, axis = (
                observations.target[rows],
                observations.station[rows],
                observations.kind[rows] - Kind.VEC_E,
            )
            values[rows] = moves[target, axis] - moves[station, axis]
            return values + observations.coupled(moves)

        return AdditionalParameter(name, coefficients)

    return DatumParameters(*(parameter(*each) for each in _MOTIONS.items()))


def _moves(offsets: Floats, motion: Floats, curvature: float) -> Floats:
    """In east, north and height, along a surface that falls away from the centre's horizon."""
    plane, lean = offsets[:, :2], offsets[:, :2] * curvature
    moves = np.column_stack([plane, offsets[:, 2] - np.sum(plane * lean, axis=1) / 2]) @ motion.T
    return np.column_stack([moves[:, :2] - lean * moves[:, 2:], moves[:, 2] + np.sum(lean * moves[:, :2], axis=1)])
