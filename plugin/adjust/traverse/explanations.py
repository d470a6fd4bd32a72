"""Tries the cheap explanations of a traverse that does not close."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from ...survey.angles import TURN
from ...survey.language import tr
from ...survey.log import Log, QuietLog
from ...survey.options import AngleUnit, DistanceUnit
from ...survey.survey import Survey
from .adjustment import Adjustment, adjust_traverses
from .traverse import Method, Traverse

# Reads the input again with plain numbers in another unit; None if it cannot be read so.
Rereader = Callable[[AngleUnit], "Survey | None"]


def cheap_explanations(result: Adjustment, reread: Rereader, log: Log) -> dict[Traverse, list[str]]:
    """For each failed traverse, the other readings of the input under which it closes."""
    failed = {_key(traverse, result.survey): traverse for traverse in result.traverses if not traverse.closes}
    found: dict[Traverse, list[str]] = {}
    for explanation, survey, method in _alternatives(result.survey, result.method, reread) if failed else ():
        for traverse in adjust_traverses(survey, method, QuietLog(log)).traverses:
            if traverse.linear and traverse.closes and _key(traverse, survey) in failed:
                found.setdefault(failed[_key(traverse, survey)], []).append(explanation)
    return found


def _key(traverse: Traverse, survey: Survey) -> tuple[str | None, ...]:
    return tuple(survey.points.names(traverse.points))


def _alternatives(survey: Survey, method: Method, reread: Rereader) -> Iterator[tuple[str, Survey, Method]]:
    rows, points = survey.sightings, survey.points
    for unit in list(AngleUnit)[1:]:
        other = reread(unit)
        if other and not _same_angles(survey, other):
            yield tr("It closes if the angles are read as: {unit}.", unit=unit.title), other, method
    if not np.isnan(np.fmax(rows.angle, rows.direction)).all():
        mirrored = replace(rows, angle=-rows.angle % TURN, direction=-rows.direction % TURN)
        yield (
            tr("It closes if the angles were turned the other way, anticlockwise."),
            replace(survey, sightings=mirrored),
            method,
        )
    # Swapping would take the control out of the area that its scale is known for.
    swapped = replace(
        survey, points=points.moved(points.north, points.east), grid=replace(survey.grid, scale_field=None)
    )
    yield tr("It closes if the control's east and north (X and Y) are swapped."), swapped, method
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
                method,
            )
        elif not survey.grid.crs:
            yield (
                tr("It closes if the coordinates, but not the distances, are in: {unit}.", unit=coordinates.title),
                scaled,
                method,
            )
    if survey.grid.scale_field is not None:
        on_ground = not method.reductions.on_ground
        yield (
            tr("It closes with the reductions to the grid turned on.")
            if on_ground
            else tr("It closes with the reductions to the grid turned off."),
            survey,
            replace(method, reductions=replace(method.reductions, on_ground=on_ground)),
        )


def _same_angles(first: Survey, second: Survey) -> bool:
    return all(
        np.array_equal(getattr(first.sightings, name), getattr(second.sightings, name), equal_nan=True)
        for name in ("angle", "direction", "azimuth", "zenith")
    )
