"""Brings drawn lines into one plane with their control."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...plugin.layers.linework import Linework
from ...plugin.survey.arrays import Complexes, Floats
from ...plugin.survey.crs.grid import Grid
from ...plugin.survey.drawing import Drawing
from ...plugin.survey.language import tr
from ...plugin.survey.problems import InputError
from ...plugin.survey.reading.assembly import in_grid, without_control_roles
from ...plugin.survey.reading.exclusions import Exclusions
from ...plugin.survey.reading.point_heights import same_unit, tell_of_z_unit
from ...plugin.survey.survey import Points, is_known
from ...plugin.survey.units import Units
from ...plugin.tables.output import Carried
from ..parameters import common
from ..parameters.drawn_lines import LINES
from .job import Job


@dataclass(frozen=True)
class DrawnJob:
    linework: Linework
    # Both in the plane of `grid`. Control that is only an approximation has no coordinates here.
    drawing: Drawing
    control: Points
    grid: Grid
    units: Units
    # Metres in one unit of the lines' Z.
    z_unit: float

    def moved(self, positions: Complexes, heights: Floats) -> Carried:
        """The features with their vertices here in the plane. One given as NaN stays exactly as it was."""
        x, y = self.grid.from_plane(positions.imag, positions.real)
        return replace(self.linework.moved(x, y, heights / self.z_unit), z_unit=self.z_unit)


def _read_control(job: Job) -> Points:
    """Lines meet their control by position, so points from CAD, which have no ids, serve too."""
    control = job.points(common.CONTROL, named=False)
    if len(control):
        job.require_positions(common.CONTROL, control)
    return control


def read_drawn_job(job: Job) -> DrawnJob:
    lines = job.inputs[LINES.name]
    if not job.crs.isValid():
        # Lines meet their control by position, so control with no CRS can only be in the lines'.
        job.crs = lines.crs
    linework = Linework(lines, job.transform(lines.crs, job.crs), job.log)
    drawn, reading = linework.drawing, job.reading()
    if not len(drawn.segments()):
        raise InputError(tr("{source} holds no lines.", source=lines.name))
    exclusions = Exclusions.parse(reading.exclude)
    if exclusions.rows or exclusions.values:
        raise InputError(tr("Leave out (EXCLUDE) takes only control here, as in control:T5. Select the lines to use."))
    control = without_control_roles(_read_control(job), exclusions)
    control = replace(
        control,
        east=np.where(is_known(control.role), control.east, np.nan),
        height=np.where(is_known(control.role_h), control.height, np.nan),
    )
    unit = reading.distance_unit
    grid = Grid.around(reading.crs, drawn.east, drawn.north, unit, in_plane=True)
    job.log.progress(20)
    vertical = None if np.isnan(drawn.height).all() else job.vertical(LINES.name)
    if vertical and not same_unit(vertical.unit, np.array(unit.metres)):
        tell_of_z_unit(lines.name, vertical, job.log)
    z_unit = vertical.unit if vertical else unit.metres
    return DrawnJob(linework, drawn.in_grid(grid, z_unit), in_grid(control, grid), grid, Units(unit), z_unit)
