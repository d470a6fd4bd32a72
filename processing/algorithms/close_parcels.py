"""Boundary descriptions closed into polygons with their areas."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ...plugin.survey.language import tr_noop
from ...plugin.tables.schemas import parcels
from ...plugin.tables.schemas.findings import FINDINGS
from ..algorithm import Algorithm
from ..parameters import classical, common
from ..parameters.parcels import BEGINNING, CALLS, DEED

if TYPE_CHECKING:
    from ..output.outcome import Outcome
    from ..run.job import Job


class CloseParcels(Algorithm):
    ID = "closeparcels"
    TITLE = tr_noop("Close parcels")
    HELP = (
        tr_noop(
            "Reads a deed or a table of bearings, distances and curves, closes each parcel and gives its area. Where "
            "one does not close, it names the call that may be wrong."
        ),
        tr_noop(
            "To put a parcel on the map, give its point of beginning, or control points that are named as its "
            "corners: 1, 2, 3, or Lot 7/1 among several parcels. Two corners turn it onto the grid."
        ),
    )
    PARAMETERS = (
        CALLS,
        DEED,
        common.DISTANCE_UNIT,
        BEGINNING,
        replace(common.CONTROL, optional=True),
        classical.LINEAR_RULE,
        classical.TOLERANCE,
        common.CRS,
        common.GRID_CRS,
        replace(common.ANGLE_UNIT, advanced=True),
        common.ON_EXCEED,
        *classical.OWN_LINEAR_TOLERANCE,
        common.GEOID_HEIGHT,
        common.MEAN_HEIGHT,
        common.CORRECTIONS,
        common.AXES,
        common.ENCODING,
    )
    LAYERS = (parcels.PARCELS, parcels.LEGS, parcels.POINTS, parcels.GAPS, FINDINGS)

    def compute(self, job: Job) -> Outcome:
        from ...plugin.adjust.parcels.closing import close_parcels
        from ...plugin.adjust.parcels.placing import place_parcels
        from ...plugin.diagnosis.parcels.diagnose import diagnose_parcels
        from ...plugin.report.parcels import write_report
        from ...plugin.survey.units import Units
        from ...plugin.tables.results.parcels import CallRemedies, ParcelLayers
        from ..output.outcome import Outcome
        from ..run.parcel_inputs import read_parcel_job

        given = read_parcel_job(job)
        calls, units = given.calls, Units(given.calls.unit, given.calls.gon)
        closure = close_parcels(calls, job[classical.LINEAR_RULE], classical.tolerances_of(job).linear, job.log)
        placement = place_parcels(closure, given.known, given.grid, given.height)
        diagnosed = diagnose_parcels(closure, placement, job.log)
        job.log.progress(50)
        true_arcs = not (given.grid.stand_in or (job[common.CRS].isValid() and job[common.CRS].isGeographic()))
        layers = ParcelLayers(closure, placement, diagnosed, true_arcs)
        drawn, remedies = layers.drawn_corners(), CallRemedies(job.corrector, job.reading(), closure)
        verdict, findings = job.judge(diagnosed.diagnosis, units, calls.corners, drawn.imag, drawn.real, remedies)
        polygons, points = layers.parcels(), layers.points()
        return Outcome(
            verdict,
            given.grid,
            units,
            [polygons, layers.legs(), points, layers.gaps(), findings],
            lambda page: write_report(page, layers, given.grid, polygons, points),
        )


ALGORITHM = CloseParcels
