"""The kinds of observation. Each is a function of the line from station to target, and one row of EQUATIONS.

A kind that users give also has a row in `survey/value_columns.py`. The sets of kinds below are derived from the two.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, IntEnum, auto

import numpy as np

from ...survey.arrays import Bools, Floats, Ints
from ...survey.value_columns import IN_RADIANS, Measurand, columns_of
from .variances import Variances, of_angle, of_direction, of_distance, of_levelling, of_zenith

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
    """Numbered from 0 without a gap, since they index arrays."""

    # The line's azimuth, less the orientation of the circle; and less the azimuth of the line to the backsight.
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
    # The components of a GNSS vector. A geocentric one is reduced in `vectors/reducing.py`.
    VEC_E = 11
    VEC_N = 12
    VEC_H = 13


class ReducedBy(Enum):
    """What stands between the grid's coordinates and the measured value. `network/reducing.py` computes it."""

    NOTHING = auto()
    ARC_TO_CHORD = auto()
    # The scale of the grid, and that of the line's height above the ellipsoid.
    SCALE = auto()
    # That, and the step from the station's horizon to the line's mean height.
    SCALE_AND_SLOPE = auto()
    # Those, the heights of instrument and target, the Earth's curvature and refraction.
    SIGHT_IN_SPACE = auto()


@dataclass(frozen=True)
class ObservationEquation:
    """How one kind of observation follows from the coordinates, and how precise it is."""

    # The input column that holds it.
    column: str
    model: Model
    axes: tuple[int, ...]
    reduced_by: ReducedBy
    # None for a kind that always brings its own standard deviation.
    variances: Variances | None

    @property
    def angular(self) -> bool:
        return self.column in IN_RADIANS


EQUATIONS = {
    Kind.DIRECTION: ObservationEquation("direction", azimuth, PLANE, ReducedBy.ARC_TO_CHORD, of_direction),
    Kind.ANGLE: ObservationEquation("angle", azimuth, PLANE, ReducedBy.ARC_TO_CHORD, of_angle),
    # It is a grid azimuth already.
    Kind.AZIMUTH: ObservationEquation("azimuth", azimuth, PLANE, ReducedBy.NOTHING, of_direction),
    Kind.DISTANCE: ObservationEquation("distance", distance, PLANE, ReducedBy.SCALE, of_distance),
    Kind.SLOPE_DIST: ObservationEquation("slope_dist", slope_distance, SPACE, ReducedBy.SIGHT_IN_SPACE, of_distance),
    Kind.ZENITH: ObservationEquation("zenith", zenith, SPACE, ReducedBy.SIGHT_IN_SPACE, of_zenith),
    Kind.DH: ObservationEquation("dh", _difference(HEIGHT), (HEIGHT,), ReducedBy.NOTHING, of_levelling),
    Kind.LEVELLED_SLOPE: ObservationEquation("slope_dist", distance, PLANE, ReducedBy.SCALE_AND_SLOPE, of_distance),
    Kind.EASTING: ObservationEquation("easting", _difference(EAST), (EAST,), ReducedBy.NOTHING, None),
    Kind.NORTHING: ObservationEquation("northing", _difference(NORTH), (NORTH,), ReducedBy.NOTHING, None),
    Kind.HEIGHT: ObservationEquation("height", _difference(HEIGHT), (HEIGHT,), ReducedBy.NOTHING, None),
    Kind.VEC_E: ObservationEquation("vec_e", _in_plane(EAST), PLANE, ReducedBy.NOTHING, None),
    Kind.VEC_N: ObservationEquation("vec_n", _in_plane(NORTH), PLANE, ReducedBy.NOTHING, None),
    Kind.VEC_H: ObservationEquation("vec_h", _difference(HEIGHT), (HEIGHT,), ReducedBy.NOTHING, None),
}


def kinds_measuring(*measurands: Measurand) -> tuple[Kind, ...]:
    return tuple(kind for kind in Kind if EQUATIONS[kind].column in columns_of(*measurands))


def kinds_reduced_by(*reductions: ReducedBy) -> tuple[Kind, ...]:
    return tuple(kind for kind in Kind if EQUATIONS[kind].reduced_by in reductions)


# Those that are read from a column of `Sightings`.
MEASURED = tuple(kind for kind in kinds_measuring(*Measurand) if kind is not Kind.LEVELLED_SLOPE)
BEARINGS = kinds_measuring(Measurand.HORIZONTAL_ANGLE)
LENGTHS = kinds_measuring(Measurand.DISTANCE)
# Those that measure heights, which a plane adjustment leaves out.
IN_HEIGHT = (*kinds_measuring(Measurand.ZENITH_ANGLE), *(kind for kind in Kind if EQUATIONS[kind].axes == (HEIGHT,)))
IN_SPACE = kinds_reduced_by(ReducedBy.SIGHT_IN_SPACE)
VECTOR = (Kind.VEC_E, Kind.VEC_N, Kind.VEC_H)
_IS_ANGULAR = np.array([EQUATIONS[kind].angular for kind in Kind])
_AXES = np.array([[axis in EQUATIONS[kind].axes for axis in SPACE] for kind in Kind])


def is_angular(kinds: Ints) -> Bools:
    """Which of these kinds are in radians; the others are in metres."""
    return _IS_ANGULAR[kinds]


def axes_of(kinds: Ints) -> Bools:
    """Shaped (observation, axis): the coordinates that each depends on."""
    return _AXES.take(kinds, axis=0)
