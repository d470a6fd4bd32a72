"""A survey on assumed coordinates, or an old plan, fitted onto control."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from ...plugin.survey.language import tr_noop
from ...plugin.tables.schemas import fits as schemas
from ...plugin.tables.schemas.findings import FINDINGS
from ..algorithm import Algorithm
from ..parameters import common, fitting

if TYPE_CHECKING:
    from ..output.outcome import Outcome
    from ..run.job import Job


class FitPoints(Algorithm):
    ID = "fitpoints"
    TITLE = tr_noop("Fit points onto control")
    HELP = (
        tr_noop(
            "Brings a survey on assumed coordinates, or an old plan, onto control by the ids that both have. Each "
            "common point is tested against the fit of the others, so that a wrong one is named."
        ),
        schemas.CARRIED.help,
    )
    PARAMETERS = (
        fitting.INPUT,
        common.CONTROL,
        fitting.CARRY,
        fitting.METHOD,
        fitting.HEIGHT_METHOD,
        fitting.TOLERANCE,
        common.DISTANCE_UNIT,
        common.CRS,
        common.GRID_CRS,
        fitting.LOCAL_UNIT,
        common.ON_EXCEED,
        common.EXCLUDE,
        common.CORRECTIONS,
        common.AXES,
        common.ENCODING,
    )
    LAYERS = (schemas.POINTS, schemas.RESIDUALS, schemas.CARRIED, FINDINGS)
    RESULTS = ("SCALE", "ROTATION", "PASSED")

    def compute(self, job: Job) -> Outcome:
        from ...plugin.adjust.fitting.fit import fit_points
        from ...plugin.adjust.fitting.pipeline import proj_pipeline
        from ...plugin.diagnosis.fits import diagnose_fit
        from ...plugin.report.fits import write_report
        from ...plugin.survey.units import Units
        from ...plugin.tables.results.fits import points_layer, residuals_layer
        from ..output.outcome import Outcome
        from ..run.fit_inputs import carried_layer, read_control, read_local

        control, grid, left_out = read_control(job)
        local, units = read_local(job), Units(job[common.DISTANCE_UNIT])
        job.log.progress(20)
        models = job[fitting.METHOD], job[fitting.HEIGHT_METHOD]
        fit = fit_points(local.points, control, models, job[fitting.TOLERANCE], left_out, job.log)
        if fit.heights:
            job.warn_if_heights_may_be_feet(units.distance)
        carried = carried_layer(job, local, fit, grid)
        is_outside = carried is not None and carried.columns["outside"].any()
        diagnosis = diagnose_fit(fit, [job.inputs[fitting.CARRY.name].name] if is_outside else [])
        verdict, findings = job.judge(diagnosis, units, fit.local.ids, fit.positions.real, fit.positions.imag)
        points = points_layer(fit, diagnosis).with_codes({**job.codes(common.CONTROL), **job.codes(fitting.INPUT)})
        residuals, plane = residuals_layer(fit, points), fit.plane.transformation
        pipeline = proj_pipeline(fit, grid, local.units, units.distance.metres)
        return Outcome(
            verdict,
            grid,
            units,
            [points, residuals, *([] if carried is None else [carried]), findings],
            lambda page: write_report(page, fit, grid, pipeline, points, residuals),
            results={"SCALE": plane.scale, "ROTATION": math.degrees(plane.rotation)},
        )


ALGORITHM = FitPoints
