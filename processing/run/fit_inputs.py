"""Reads the local points of a fit as their numbers stand, its control, and the layer to carry along."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...plugin.adjust.fitting.fit import ControlFit
from ...plugin.adjust.fitting.options import LocalUnit, PlaneFit
from ...plugin.layers.crs import wkt_of
from ...plugin.layers.linework import Linework
from ...plugin.layers.vertical import vertical_of_input
from ...plugin.survey.crs.grid import Grid
from ...plugin.survey.crs.projection import describe
from ...plugin.survey.language import tr
from ...plugin.survey.options import DistanceUnit
from ...plugin.survey.problems import InputError, Problems, listed
from ...plugin.survey.reading.assembly import in_grid, without_control_roles
from ...plugin.survey.reading.control import point_cells, read_points
from ...plugin.survey.reading.exclusions import Exclusions
from ...plugin.survey.survey import Points
from ...plugin.tables.output import Output
from ...plugin.tables.schemas.fits import CARRIED
from ..parameters import common
from ..parameters.fitting import CARRY, INPUT, LOCAL_UNIT
from .job import Job


@dataclass(frozen=True)
class LocalPoints:
    # In metres.
    points: Points
    # Metres in one unit of the positions and of the heights as they are written, and so of the carried layer's.
    units: tuple[float, float]
    # Invalid unless it is a plane that the unit was taken from.
    crs: Any


def read_local(job: Job) -> LocalPoints:
    """A layer on assumed coordinates has whatever CRS QGIS gave it, so that is never used to move the points."""
    given, chosen, no_crs = job.inputs[INPUT.name], job[LOCAL_UNIT], QgsCoordinateReferenceSystem()
    is_stated = chosen is not LocalUnit.NOT_STATED
    crs = given.crs if _is_plane(given.crs) and not is_stated else no_crs
    vertical = vertical_of_input(given) if crs.isValid() else None
    job.inputs[INPUT.name] = replace(given, crs=no_crs)
    table, reading = replace(job.table(INPUT.name), vertical=vertical), job.reading()
    job.inputs[INPUT.name] = given
    if not len(table):
        raise InputError(tr("{source} holds no points.", source=table.name))
    usual = DistanceUnit[chosen.name] if is_stated else reading.distance_unit
    cells = point_cells(table, reading.fields.get(INPUT.name, {}))
    unit = max(DistanceUnit, key=cells.distance_units(usual).count)
    problems = Problems()
    points = read_points(table, INPUT.name, replace(reading, crs=wkt_of(crs), distance_unit=unit), problems, job.log)
    problems.raise_if_any()
    job.require_positions(INPUT, points)
    if unplaced := points.names(np.flatnonzero(np.isnan(points.east))):
        job.log.warn(tr("{source}: points with no position: {points}.", source=table.name, points=listed(unplaced)))
    size = describe(wkt_of(crs)).unit if crs.isValid() else unit.metres
    in_metres = points.moved(points.east * size, points.north * size)
    if table.ends is None:
        size = cells.metres_under("easting" if "easting" in cells.columns else "x", size)
    return LocalPoints(in_metres, (size, vertical.unit if vertical else cells.metres_under("height", unit.metres)), crs)


def read_control(job: Job) -> tuple[Points, Grid, set[str]]:
    """The control in its plane, that plane, and the ids that are left out."""
    control, reading = job.points(common.CONTROL), job.reading()
    job.require_positions(common.CONTROL, control)
    exclusions = Exclusions.parse(reading.exclude)
    if exclusions.rows or exclusions.values:
        raise InputError(tr("Leave out (EXCLUDE) takes only control here, as in control:T5."))
    # Only to refuse unknown ids: control that is left out keeps its coordinates, since it is still tested.
    without_control_roles(control, exclusions)
    control = without_control_roles(control, Exclusions(parts=exclusions.parts))
    grid = Grid.around(reading.crs, control.east, control.north, reading.distance_unit, in_plane=True)
    return in_grid(control, grid), grid, exclusions.control


def carried_layer(job: Job, local: LocalPoints, fit: ControlFit, grid: Grid) -> Output | None:
    given = job.inputs.get(CARRY.name)
    if given is None:
        return None
    transform = job.transform(given.crs if _is_plane(given.crs) else local.crs, local.crs)
    linework = Linework(given, transform, job.log, lambda geometry: bytes(geometry.asWkb()))
    drawn = linework.drawing
    if len(drawn.rows) and not len(drawn.east):
        raise InputError(tr("{source} holds no points.", source=given.name))
    if linework.curved and fit.plane.pairs.model is PlaneFit.AFFINE:
        job.log.warn(f"{given.name}: {tr('Its arcs stay arcs, through their three moved points.')}")
    source = (drawn.east + 1j * drawn.north) * local.units[0]
    placed, heights = fit.plane.transformation(source), drawn.height * local.units[1]
    # A flat drawing stores 0 for no height.
    heights = fit.fitted_heights(source, heights) if np.nan_to_num(heights).any() else heights
    carried = replace(linework.moved_as_they_are(*grid.from_plane(placed.real, placed.imag), heights), z_unit=1.0)
    outside = np.bincount(drawn.feature, fit.is_far_outside(source), len(drawn.rows)) > 0
    return Output(CARRIED, {"outside": outside}, carried=carried)


def _is_plane(crs: Any) -> bool:
    return bool(crs.isValid() and not crs.isGeographic())
