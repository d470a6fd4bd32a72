"""Other readings of the input: the cheap explanations of work that does not close."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from enum import Enum, auto

import numpy as np

from ..survey.angles import TURN
from ..survey.options import AngleUnit, DistanceUnit
from ..survey.survey import Survey
from .options import Reductions

# Reads the input again with plain numbers in another unit; None if it cannot be read so.
Rereader = Callable[[AngleUnit], "Survey | None"]


class Misreading(Enum):
    ANGLE_UNIT = auto()
    ANTICLOCKWISE = auto()
    SWAPPED_AXES = auto()
    DISTANCE_UNIT = auto()
    COORDINATE_UNIT = auto()
    REDUCTIONS_ON = auto()
    REDUCTIONS_OFF = auto()
    CIRCLE_RESET = auto()
    SWAPPED_CONTROL = auto()


@dataclass(frozen=True)
class Rereading:
    """One way to read the input differently."""

    kind: Misreading
    # The unit to read in, for the kinds that name one.
    unit: AngleUnit | DistanceUnit | None = None
    # The stations whose circle was reset, or the two control points that swap their ids.
    points: tuple[str, ...] = ()


def alternatives(
    survey: Survey, reductions: Reductions, reread: Rereader
) -> Iterator[tuple[Rereading, Survey, Reductions]]:
    """Each rereading that applies, with the survey and the reductions that it leads to."""
    rows, points = survey.sightings, survey.points
    for unit in list(AngleUnit)[1:]:
        other = reread(unit)
        if other and not _same_angles(survey, other):
            yield Rereading(Misreading.ANGLE_UNIT, unit), other, reductions
    if not np.isnan(np.fmax(rows.angle, rows.direction)).all():
        mirrored = replace(rows, angle=-rows.angle % TURN, direction=-rows.direction % TURN)
        yield Rereading(Misreading.ANTICLOCKWISE), replace(survey, sightings=mirrored), reductions
    # Swapping would take the control out of the area that its scale is known for.
    swapped = replace(
        survey, points=points.moved(points.north, points.east), grid=replace(survey.grid, scale_field=None)
    )
    yield Rereading(Misreading.SWAPPED_AXES), swapped, reductions
    stated = survey.units.distance
    for unit_of_distance, coordinates in (
        (DistanceUnit.METRES, DistanceUnit.FEET),
        (DistanceUnit.FEET, DistanceUnit.METRES),
    ):
        factor = unit_of_distance.metres / coordinates.metres
        scaled = replace(
            survey, sightings=replace(rows, distance=rows.distance * factor, slope_dist=rows.slope_dist * factor)
        )
        if (stated is DistanceUnit.METRES) == (coordinates is DistanceUnit.METRES):
            yield Rereading(Misreading.DISTANCE_UNIT, unit_of_distance), scaled, reductions
        elif not survey.grid.crs:
            yield Rereading(Misreading.COORDINATE_UNIT, coordinates), scaled, reductions
    if survey.grid.scale_field is not None:
        kind = Misreading.REDUCTIONS_OFF if reductions.on_ground else Misreading.REDUCTIONS_ON
        yield Rereading(kind), survey, replace(reductions, on_ground=not reductions.on_ground)


def _same_angles(first: Survey, second: Survey) -> bool:
    return all(
        np.array_equal(getattr(first.sightings, name), getattr(second.sightings, name), equal_nan=True)
        for name in ("angle", "direction", "azimuth", "zenith")
    )
