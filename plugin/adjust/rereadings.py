"""Other readings of the input: the cheap explanations of work that does not close."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from ..survey.angles import TURN
from ..survey.language import tr
from ..survey.options import AngleUnit, DistanceUnit
from ..survey.survey import Survey
from .options import Reductions

# Reads the input again with plain numbers in another unit; None if it cannot be read so.
Rereader = Callable[[AngleUnit], "Survey | None"]


def alternatives(survey: Survey, reductions: Reductions, reread: Rereader) -> Iterator[tuple[str, Survey, Reductions]]:
    """Each with the sentence to say if the work closes so."""
    rows, points = survey.sightings, survey.points
    for unit in list(AngleUnit)[1:]:
        other = reread(unit)
        if other and not _same_angles(survey, other):
            yield tr("It closes if the angles are read as: {unit}.", unit=unit.title), other, reductions
    if not np.isnan(np.fmax(rows.angle, rows.direction)).all():
        mirrored = replace(rows, angle=-rows.angle % TURN, direction=-rows.direction % TURN)
        yield (
            tr("It closes if the angles were turned the other way, anticlockwise."),
            replace(survey, sightings=mirrored),
            reductions,
        )
    # Swapping would take the control out of the area that its scale is known for.
    swapped = replace(
        survey, points=points.moved(points.north, points.east), grid=replace(survey.grid, scale_field=None)
    )
    yield tr("It closes if the control's east and north (X and Y) are swapped."), swapped, reductions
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
            yield (
                tr("It closes if the distances, but not the coordinates, are in: {unit}.", unit=unit_of_distance.title),
                scaled,
                reductions,
            )
        elif not survey.grid.crs:
            yield (
                tr("It closes if the coordinates, but not the distances, are in: {unit}.", unit=coordinates.title),
                scaled,
                reductions,
            )
    if survey.grid.scale_field is not None:
        on_ground = not reductions.on_ground
        yield (
            tr("It closes with the reductions to the grid turned on.")
            if on_ground
            else tr("It closes with the reductions to the grid turned off."),
            survey,
            replace(reductions, on_ground=on_ground),
        )


def _same_angles(first: Survey, second: Survey) -> bool:
    return all(
        np.array_equal(getattr(first.sightings, name), getattr(second.sightings, name), equal_nan=True)
        for name in ("angle", "direction", "azimuth", "zenith")
    )
