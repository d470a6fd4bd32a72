"""Sets and angles at each station into one direction for each target."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ...plugin.survey.language import tr_noop
from ...plugin.tables.schema import Shape
from ...plugin.tables.schemas import networks, stations
from ...plugin.tables.schemas.findings import FINDINGS
from ..algorithm import Algorithm
from ..parameters import common, least_squares

if TYPE_CHECKING:
    from ..output.outcome import Outcome
    from ..run.job import Job


class AdjustStations(Algorithm):
    ID = "adjuststations"
    TITLE = tr_noop("Adjust stations (sets and angles)")
    GROUP = "prepare"
    HELP = (
        tr_noop(
            "Turns what was read at each station into one direction, zenith angle and distance for each target. It "
            "takes complete or incomplete sets in one or two faces, and angles in any combination."
        ),
        tr_noop(
            "Give each setting of the circle its own value in a setup field. The run reports collimation, index "
            "error and the scatter of the sets, and names a reading that stands out."
        ),
        tr_noop("The reduced observations go into a traverse or network adjustment with nothing to set."),
    )
    PARAMETERS = (
        common.OBSERVATIONS,
        common.CONTROL_FOR_DRAWING,
        common.ANGLE_UNIT,
        common.DISTANCE_UNIT,
        replace(least_squares.SD_DIRECTION, advanced=False),
        least_squares.BLUNDERS,
        replace(common.CRS, advanced=True),
        replace(common.GRID_CRS, advanced=True),
        *least_squares.PRECISIONS[1:],
        least_squares.VARIANCE,
        least_squares.CONFIDENCE,
        *common.READING_PARAMETERS,
    )
    LAYERS = (stations.REDUCED, stations.STATIONS, networks.RESIDUALS, FINDINGS)

    def compute(self, job: Job) -> Outcome:
        from ...plugin.adjust.stations.adjustment import adjust_stations
        from ...plugin.adjust.stations.mean_weights import mean_weights
        from ...plugin.diagnosis.stations import check_stations, diagnose_stations
        from ...plugin.report.messages.verdict import wording_in
        from ...plugin.report.stations import write_report
        from ...plugin.tables.results.stations import reduced_layer, residuals_layer, stations_layer
        from ..output.outcome import Outcome

        survey, table = job.survey(), job.table(common.OBSERVATIONS.name)
        result = adjust_stations(survey, least_squares.stochastic_model_of(job), least_squares.testing_of(job), job.log)
        checks, points, units = check_stations(result), survey.points, survey.units
        diagnosis = diagnose_stations(result, checks)
        verdict, findings = job.judge(diagnosis, units, points.ids, points.sketch_east, points.sketch_north)

        shape = Shape.NONE if table.ends is None else Shape.LINE if table.has_lines else Shape.POINT
        reduced = reduced_layer(result, mean_weights(result), checks, shape)
        job.log.progress()
        tables = reduced, stations_layer(result, checks, wording_in(units)), residuals_layer(result)
        return Outcome(verdict, survey.grid, units, [*tables, findings], lambda page: write_report(page, *tables))


ALGORITHM = AdjustStations
