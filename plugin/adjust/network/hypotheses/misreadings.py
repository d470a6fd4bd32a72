"""The slips that have no size: the input is read in another way, and adjusted again. Each is one function."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from ....survey.angles import TURN
from ....survey.arrays import first_given, line_keys
from ....survey.options import AngleUnit, DistanceUnit
from ....survey.survey import Survey
from ....survey.value_columns import IN_METRES, IN_RADIANS
from ...graph.carrying import Medians
from ...lsq.equations import HEIGHT
from ..problem import NetworkProblem
from ..solving import NetworkSolution
from .hypothesis import Hypothesis, Slip
from .turned_circles import with_more_setups

# Reads the input again with plain numbers in another unit; None if it cannot be read so.
Rereader = Callable[[AngleUnit], "Survey | None"]
MisreadingMaker = Callable[[NetworkSolution, Rereader], Iterator[Hypothesis]]


def slope_as_horizontal(first: NetworkSolution, reread: Rereader) -> Iterator[Hypothesis]:
    """The field of horizontal distances holds slope distances."""
    problem, rows = first.problem, first.problem.survey.sightings
    lines, heights = (
        line_keys(rows.station, rows.target, len(problem.survey.points)),
        first.start.coordinates[:, HEIGHT],
    )
    rise = first_given(Medians(lines, np.abs(rows.dh)).at(lines), heights[rows.target] - heights[rows.station])
    level = np.sqrt(np.maximum(rows.distance**2 - rise**2, 0))
    level = first_given(rows.distance * np.abs(np.sin(rows.zenith)), level, rows.distance)
    if (rows.distance - level > problem.method.stochastic_model.distance).any() and not (level <= 0).any():
        yield Hypothesis(Slip.SLOPE_AS_HORIZONTAL, 0.03, reread=partial(problem.with_sightings, distance=level))


def other_reductions(first: NetworkSolution, reread: Rereader) -> Iterator[Hypothesis]:
    """Ground distances were taken for grid distances, or the other way round."""
    problem = first.problem
    if problem.survey.grid.scale_field is not None:
        reductions = replace(problem.method.reductions, on_ground=not problem.method.reductions.on_ground)
        method = replace(problem.method, reductions=reductions)
        yield Hypothesis(
            Slip.REDUCTIONS, 0.03, setting=reductions.on_ground, reread=lambda: problem.anew(method=method)
        )


def feet(first: NetworkSolution, reread: Rereader) -> Iterator[Hypothesis]:
    """The measurements are in feet and the coordinates in metres, or the other way round."""
    problem = first.problem
    survey, rows = problem.survey, problem.survey.sightings
    in_metres = survey.units.distance is DistanceUnit.METRES
    for measured, given in ((DistanceUnit.FEET, DistanceUnit.METRES), (DistanceUnit.METRES, DistanceUnit.FEET)):
        factor = measured.metres / given.metres
        scaled = {name: getattr(rows, name) * factor for name in (*IN_METRES, "hi", "ht")}
        again = partial(problem.with_sightings, **scaled)
        if in_metres == (given is DistanceUnit.METRES):
            yield Hypothesis(Slip.DISTANCE_UNIT, 0.03, setting=measured, reread=again)
        elif not survey.grid.crs:
            yield Hypothesis(Slip.COORDINATE_UNIT, 0.01, setting=given, reread=again)


def other_angle_unit(first: NetworkSolution, reread: Rereader) -> Iterator[Hypothesis]:
    """Plain numbers are degrees, gon or D.MMSS, and were read as another of the three."""
    problem = first.problem

    def read_as(unit: AngleUnit) -> NetworkProblem | None:
        other = reread(unit)
        same = other is None or all(
            np.array_equal(getattr(other.sightings, name), getattr(problem.survey.sightings, name), equal_nan=True)
            for name in IN_RADIANS
        )
        return None if same else problem.anew(other)

    for unit in list(AngleUnit)[1:] if _has_angles(problem.survey) else ():
        yield Hypothesis(Slip.ANGLE_UNIT, 0.02, setting=unit, reread=partial(read_as, unit))


def anticlockwise(first: NetworkSolution, reread: Rereader) -> Iterator[Hypothesis]:
    """Angles and circle readings were turned to the left."""
    rows = first.problem.survey.sightings
    if not np.isnan(np.fmax(rows.angle, rows.direction)).all():
        mirrored = partial(first.problem.with_sightings, angle=-rows.angle % TURN, direction=-rows.direction % TURN)
        yield Hypothesis(Slip.ANTICLOCKWISE, 0.02, reread=mirrored)


def swapped_axes(first: NetworkSolution, reread: Rereader) -> Iterator[Hypothesis]:
    """The control's eastings are its northings."""
    survey, points = first.problem.survey, first.problem.survey.points
    if _has_angles(survey) and not np.isnan(points.east).all() and not first.problem.geocentric:
        # Swapping would take the control out of the area that its scale is known for.
        swapped = replace(
            survey, points=points.moved(points.north, points.east), grid=replace(survey.grid, scale_field=None)
        )
        yield Hypothesis(Slip.SWAPPED_AXES, 0.02, reread=partial(first.problem.anew, swapped))


def turned_circle(first: NetworkSolution, reread: Rereader) -> Iterator[Hypothesis]:
    """A circle was set anew between sets or visits, with no `setup` column to say so."""
    if survey := with_more_setups(first.problem.survey):
        yield Hypothesis(Slip.TURNED_CIRCLE, 0.05, reread=partial(first.problem.anew, survey))


# These leave errors of centimetres; the others leave gross ones.
SLIGHT_MISREADINGS: tuple[MisreadingMaker, ...] = (slope_as_horizontal, other_reductions)
GROSS_MISREADINGS: tuple[MisreadingMaker, ...] = (feet, other_angle_unit, anticlockwise, swapped_axes)


def _has_angles(survey: Survey) -> bool:
    rows = survey.sightings
    return not np.isnan([rows.angle, rows.direction, rows.azimuth]).all()
