"""Reads a run's calls, whatever they are written as, and the corners that place them."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ...plugin.formats.parcels.deed import looks_like_deed, read_deed
from ...plugin.formats.parcels.esri import is_traverse_file, read_traverse_file
from ...plugin.formats.text import decode, read_bytes
from ...plugin.layers.crs import wkt_of
from ...plugin.survey.arrays import Complexes
from ...plugin.survey.calls import Calls, Description
from ...plugin.survey.crs.grid import Grid
from ...plugin.survey.crs.projection import describe
from ...plugin.survey.language import tr
from ...plugin.survey.options import DistanceUnit
from ...plugin.survey.problems import InputError, listed
from ...plugin.survey.reading import calls as call_tables
from ...plugin.survey.reading.booked_values import BookedTable
from ...plugin.survey.reading.cells import is_foot
from ...plugin.survey.survey import is_known
from ..parameters import common
from ..parameters.parcels import BEGINNING, CALLS, DEED
from .job import Job


@dataclass(frozen=True)
class ParcelJob:
    calls: Calls
    grid: Grid
    # For each call, where its start is known to be in the plane, or NaN.
    known: Complexes
    # Of the site, above the ellipsoid.
    height: float


def read_parcel_job(job: Job) -> ParcelJob:
    beginning = job[BEGINNING]
    if beginning and not job.crs.isValid():
        job.crs = beginning[2]
    reading = job.reading()
    named = reading.fields.get(CALLS.name, {})
    description = _description(job, named)
    if description.words:
        named = {}
    if description.words and not description.is_deed and reading.crs:
        # A traverse file is in the unit of its CRS.
        size = describe(reading.crs).unit
        own = (unit for unit in DistanceUnit if abs(unit.metres - size) < 1e-9 and not job.crs.isGeographic())
        reading = replace(reading, distance_unit=next(own, reading.distance_unit))
    booked = BookedTable(description.table, call_tables.CALLS, named, reading.angle_unit)
    description = replace(description, table=job.corrector.corrected_rows(booked, 1))
    calls = call_tables.read_calls(description, reading, named, job.log)
    in_feet = reading.crs and not job.crs.isGeographic() and is_foot(describe(reading.crs).unit)
    if in_feet and not description.words and calls.unit is DistanceUnit.METRES:
        job.log.warn(tr("The CRS is in feet, but the calls are read in metres. Check the distance unit."))
    known, heights = _known_corners(job, calls)
    if beginning:
        x, y, crs = beginning
        x, y = job.transform(crs if crs.isValid() else job.crs, job.crs)(np.array([x]), np.array([y]))
        known[0] = x[0], y[0]
    elif description.start and np.isnan(known).all():
        known[0] = description.start
    grid = Grid.around(wkt_of(job.crs), known[:, 0], known[:, 1], calls.unit)
    east, north = grid.to_plane(known[:, 0], known[:, 1])
    height = job.get(common.MEAN_HEIGHT, math.nan) * calls.unit.metres
    height = height if not math.isnan(height) else float(np.mean(heights)) if heights else 0.0
    job.log.progress(20)
    return ParcelJob(calls, grid, north + 1j * east, height + job[common.GEOID_HEIGHT])


def _description(job: Job, named: Mapping[str, str]) -> Description:
    given, encoding = job.inputs.get(CALLS.name), job[common.ENCODING]
    if bool(given) == bool(job[DEED]):
        raise InputError(tr("Give either the calls (CALLS) or the text of a deed (DEED)."))
    if given is None:
        text, name = job[DEED], tr("Parcel")
        return (read_traverse_file if is_traverse_file(text) else read_deed)(name, text, job.log)
    path = given.location.path
    if path and given.location.is_text and not named:
        text = decode(read_bytes(path), given.name, encoding).text
        if is_traverse_file(text):
            return read_traverse_file(given.name, text, job.log)
        # A table may quote the deed in a field of its own.
        if looks_like_deed(text) and not call_tables.has_header(text):
            return read_deed(given.name, text, job.log)
    job.tables_read[CALLS.name] = table = given.read(call_tables.CALLS, named, encoding, job.log)
    return Description(table)


def _known_corners(job: Job, calls: Calls) -> tuple[np.ndarray, list[float]]:
    """The x and y of each call's start, and the heights of those that are known."""
    known, heights = np.full((len(calls.corners), 2), np.nan), []
    control = job.points(common.CONTROL, unit=calls.unit)
    if not len(control):
        return known, []
    job.require_positions(common.CONTROL, control)
    points = {control.ids[at]: at for at in np.flatnonzero(is_known(control.role)).tolist()}
    for call, (corner, parcel, number) in enumerate(zip(calls.corners, calls.parcel.tolist(), calls.number.tolist())):
        name = calls.names[parcel]
        ids = (corner, f"{name}/{number}", *((name,) if number == 1 else ()), *(("POB",) if call == 0 else ()))
        at = next((points[each] for each in ids if each in points), None)
        if at is not None:
            known[call] = control.east[at], control.north[at]
            heights += [] if math.isnan(control.height[at]) else [control.height[at]]
    if np.isnan(known).all():
        raise InputError(
            tr("No control point is named as a corner. The corners are: {ids}.", ids=listed(calls.corners))
        )
    return known, heights
