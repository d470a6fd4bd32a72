"""Reads the points and lines to export, and brings them into the output's CRS and unit."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...plugin.formats.exports.points.contents import Contents, Point
from ...plugin.layers.crs import name_of, wkt_of
from ...plugin.layers.linework import Linework, outline_bytes
from ...plugin.survey.arrays import Floats
from ...plugin.survey.crs.projection import describe
from ...plugin.survey.language import tr
from ...plugin.survey.options import DistanceUnit
from ...plugin.survey.problems import InputError, listed
from ...plugin.survey.reading.cells import is_foot
from ...plugin.survey.reading.control import check_area_of_use, point_cells, read_coordinates
from ..parameters import common
from ..parameters.types import Source
from .job import Job

# The two feet differ by two parts in a million.
_SAME_UNIT = 1e-7


def read_contents(job: Job, points_input: Source, lines_input: Source) -> Contents:
    if not job.inputs[points_input.name].crs.isValid() and job[common.GRID_CRS].isValid():
        # Not that of the lines.
        job.crs = job[common.GRID_CRS]
    table, reading = job.table(points_input.name), job.reading()
    if not len(table):
        raise InputError(tr("{source} holds no points.", source=table.name))
    crs = job.output_crs(job.crs)
    if crs.isValid() and crs.isGeographic():
        raise InputError(tr("{crs} is in degrees. Choose a projected output CRS.", crs=name_of(crs)))

    cells = point_cells(table, reading.fields.get(points_input.name, {}))
    # Heights that state no unit are in that of their coordinates, unless the user has chosen another.
    usual = reading.distance_unit
    usual = (_unit_of(job.crs) or usual) if usual is DistanceUnit.METRES else usual
    own = max(DistanceUnit, key=cells.distance_units(usual).count)
    given = read_coordinates(table, points_input.name, replace(reading, distance_unit=own), job.log)
    job.require_positions(points_input, given)
    check_area_of_use(reading.crs, table.name, given)

    unit = _unit_of(crs) if crs.isValid() else own
    # The number of a height is kept between the two feet, since people write "ft" for either.
    height_unit = own if unit is None or (is_foot(unit.metres) and is_foot(own.metres)) else unit
    if height_unit is not own and not np.isnan(given.height).all():
        job.log.warn(tr("Heights are converted to the unit of the coordinates: {unit}.", unit=height_unit.title))
    east, north = job.transform(job.crs, crs)(given.east, given.north)
    rows = zip(
        given.ids, east.tolist(), north.tolist(), (given.height / height_unit.metres).tolist(), cells.texts("code")
    )
    placed = np.isfinite(east)
    if unplaced := [name for name in given.names(np.flatnonzero(~placed)) if name]:
        job.log.warn(tr("{source}: points with no position: {points}.", source=table.name, points=listed(unplaced)))
    return Contents(
        [Point(*row) for row, is_placed in zip(rows, placed) if is_placed],
        unit,
        _read_lines(job, lines_input, crs, own.metres, height_unit.metres),
        epsg_code=crs.authid().removeprefix("EPSG:") if crs.authid().startswith("EPSG:") else "",
    )


def _unit_of(crs: Any) -> DistanceUnit | None:
    if not crs.isValid() or crs.isGeographic():
        return None
    metres = describe(wkt_of(crs)).unit
    return next((unit for unit in DistanceUnit if abs(unit.metres / metres - 1) < _SAME_UNIT), None)


def _read_lines(job: Job, source: Source, crs: Any, z_unit: float, height_unit: float) -> list[Floats]:
    """Lines with no CRS are in the points', and their Z is in the unit of the points' heights."""
    given = job.inputs.get(source.name)
    if given is None:
        return []
    transform = job.transform(given.crs if given.crs.isValid() else job.crs, crs)
    drawing, vertical = Linework(given, transform, job.log, outline_bytes).drawing, job.vertical(source.name)
    height = drawing.height * (vertical.unit if vertical else z_unit) / height_unit
    vertices = np.column_stack([drawing.east, drawing.north, height])
    return [run for run in np.split(vertices, np.flatnonzero(np.diff(drawing.run)) + 1) if len(run) > 1]
