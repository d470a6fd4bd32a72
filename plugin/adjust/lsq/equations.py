"""The kinds of observation. Each is a function of the line from station to target, and one row of EQUATIONS.

That is all that the solver needs. A network takes a kind from the sightings only if it is also in MEASURED.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ...survey.arrays import Bools, Floats, Ints

EAST, NORTH, HEIGHT = 0, 1, 2
PLANE, SPACE = (EAST, NORTH), (EAST, NORTH, HEIGHT)
# Keeps the derivatives finite where two points coincide, or a sight is plumb.
_SHORTEST = 1e-6

# From a line's differences in east, north and height: the value, and its derivative by each axis that it depends on.
Model = Callable[[Floats, Floats, Floats], tuple[Floats, tuple[Floats, ...]]]


def azimuth(east: Floats, north: Floats, up: Floats) -> tuple[Floats, tuple[Floats, ...]]:
    """A line's grid azimuth in radians, and its derivatives by east and north."""
    squared = np.maximum(east**2 + north**2, _SHORTEST**2)
    return np.arctan2(east, north), (north / squared, -east / squared)


def distance(east: Floats, north: Floats, up: Floats) -> tuple[Floats, tuple[Floats, ...]]:
    """A line's horizontal length in metres, and its derivatives by east and north."""
    length = np.maximum(np.hypot(east, north), _SHORTEST)
    return length, (east / length, north / length)


def slope_distance(east: Floats, north: Floats, up: Floats) -> tuple[Floats, tuple[Floats, ...]]:
    """A line's length in space in metres, and its derivatives by east, north and height."""
    length = np.maximum(np.sqrt(east**2 + north**2 + up**2), _SHORTEST)
    return length, (east / length, north / length, up / length)


def zenith(east: Floats, north: Floats, up: Floats) -> tuple[Floats, tuple[Floats, ...]]:
    """A line's zenith angle in radians, and its derivatives by east, north and height."""
    level = np.maximum(np.hypot(east, north), _SHORTEST)
    squared = level**2 + up**2
    along = up / (level * squared)
    return np.arctan2(level, up), (east * along, north * along, -level / squared)


def _difference(axis: int) -> Model:
    return lambda *line: (line[axis], (np.ones(len(line[axis])),))


def _in_plane(axis: int) -> Model:
    """A difference that counts as depending on the whole position, so that none is adjusted by halves."""
    return lambda *line: (line[axis], tuple(np.full(len(line[axis]), float(axis == each)) for each in PLANE))


class Kind(IntEnum):
    DIRECTION = 0
    ANGLE = 1
    AZIMUTH = 2
    DISTANCE = 3
    SLOPE_DIST = 4
    ZENITH = 5
    DH = 6
    # A slope distance in a plane adjustment: its observation's `scale` holds the sine of the zenith angle.
    LEVELLED_SLOPE = 7
    # The coordinates of weighted control. They have no station, so their line starts at the origin.
    EASTING = 8
    NORTHING = 9
    HEIGHT = 10
    # The components of a GNSS vector. The `coupling` of a geocentric one turns them into its horizon.
    VEC_E = 11
    VEC_N = 12
    VEC_H = 13


@dataclass(frozen=True)
class ObservationEquation:
    """How one kind of observation follows from the coordinates."""

    # The input column that holds it.
    column: str
    model: Model
    axes: tuple[int, ...]
    angular: bool = False
    # What is subtracted from the line's value: that of the line to the backsight, or the orientation of the circle.
    from_backsight: bool = False
    oriented: bool = False


EQUATIONS = {
    Kind.DIRECTION: ObservationEquation("direction", azimuth, PLANE, angular=True, oriented=True),
    Kind.ANGLE: ObservationEquation("angle", azimuth, PLANE, angular=True, from_backsight=True),
    Kind.AZIMUTH: ObservationEquation("azimuth", azimuth, PLANE, angular=True),
    Kind.DISTANCE: ObservationEquation("distance", distance, PLANE),
    Kind.SLOPE_DIST: ObservationEquation("slope_dist", slope_distance, SPACE),
    Kind.ZENITH: ObservationEquation("zenith", zenith, SPACE, angular=True),
    Kind.DH: ObservationEquation("dh", _difference(HEIGHT), (HEIGHT,)),
    Kind.LEVELLED_SLOPE: ObservationEquation("slope_dist", distance, PLANE),
    Kind.EASTING: ObservationEquation("easting", _difference(EAST), (EAST,)),
    Kind.NORTHING: ObservationEquation("northing", _difference(NORTH), (NORTH,)),
    Kind.HEIGHT: ObservationEquation("height", _difference(HEIGHT), (HEIGHT,)),
    Kind.VEC_E: ObservationEquation("vec_e", _in_plane(EAST), PLANE),
    Kind.VEC_N: ObservationEquation("vec_n", _in_plane(NORTH), PLANE),
    Kind.VEC_H: ObservationEquation("vec_h", _difference(HEIGHT), (HEIGHT,)),
}
# Those that are read from the column of `Sightings` that their equation names.
MEASURED = (Kind.DIRECTION, Kind.ANGLE, Kind.AZIMUTH, Kind.DISTANCE, Kind.SLOPE_DIST, Kind.ZENITH, Kind.DH)
VECTOR = (Kind.VEC_E, Kind.VEC_N, Kind.VEC_H)
# Those that a plane adjustment leaves out.
IN_HEIGHT = (Kind.ZENITH, Kind.DH, Kind.VEC_H)
BEARINGS = (Kind.DIRECTION, Kind.ANGLE, Kind.AZIMUTH)
# Sights from instrument to target: their heights, the Earth's curvature and refraction bear on them.
IN_SPACE = tuple(kind for kind, equation in EQUATIONS.items() if equation.axes == SPACE)


def is_angular(kinds: Ints) -> Bools:
    """Which of these kinds are in radians; the others are in metres."""
    return np.array([EQUATIONS[kind].angular for kind in Kind])[kinds]


def axes_of(kinds: Ints) -> Bools:
    """Shaped (observation, axis): the coordinates that each depends on."""
    return np.array([[axis in EQUATIONS[kind].axes for axis in SPACE] for kind in Kind])[kinds]
