"""Levelling lines and networks onto their benchmarks, by least squares."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ...plugin.adjust.tolerances import LEVELLING_HEIGHT
from ...plugin.survey.language import tr_noop
from ...plugin.tables.schemas import networks as schemas
from ...plugin.tables.schemas.findings import FINDINGS
from ..algorithm import Algorithm
from ..parameters import common, least_squares
from ..parameters.types import Source

if TYPE_CHECKING:
    from ..output.outcome import Outcome
    from ..run.job import Job

POSITIONS = Source(
    "POSITIONS",
    tr_noop("Positions of the points"),
    tr_noop("Points with an id. They only put the results on the map."),
    advanced=False,
    optional=True,
    columns=("id", "easting", "northing", "dist_unit"),
)


class AdjustLevelling(Algorithm):
    ID = "adjustlevelling"
    TITLE = tr_noop("Adjust levelling")
    HELP = (
        tr_noop(
            "Adjusts levelling lines and networks onto benchmarks by least squares. It checks each line between "
            "benchmarks and each loop against its tolerance, and names the height difference or benchmark that does "
            "not fit."
        ),
        tr_noop(
            "Observations can be lines (from_id, to_id, dh, length) or a level book (id, backsight, intermediate, "
            "foresight, length). Lengths are in the distance unit, not in kilometres. With no benchmarks, the result "
            "is a free network."
        ),
    )
    PARAMETERS = (
        common.OBSERVATIONS,
        common.BENCHMARKS,
        POSITIONS,
        common.DISTANCE_UNIT,
        common.HEIGHT_RULE,
        least_squares.BLUNDERS,
        common.GRID_CRS,
        common.CRS,
        least_squares.SD_LEVELLING,
        common.TOL_HEIGHT,
        common.TOL_HEIGHT_Q,
        common.ON_EXCEED,
        least_squares.ESTIMATE,
        least_squares.VARIANCE,
        least_squares.CONFIDENCE,
        common.DH_ANGLE_ERROR,
        common.DH_DISTANCE_ERROR,
        *common.READING_PARAMETERS,
        replace(common.ANGLE_UNIT, optional=True, advanced=True),
    )
    LAYERS = (schemas.POINTS, schemas.RESIDUALS, schemas.CLOSURES, FINDINGS, schemas.ESTIMATES)
    RESULTS = least_squares.RESULTS

    def compute(self, job: Job) -> Outcome:
        from ...plugin.adjust.levelling.adjustment import LevellingMethod, adjust_levelling
        from ...plugin.diagnosis.levelling import diagnose_levelling
        from ...plugin.report.levelling import write_report
        from ...plugin.tables.results import networks as layers
        from ..output.outcome import Outcome

        survey = job.survey()
        limit, testing = job.height_limit(LEVELLING_HEIGHT), least_squares.testing_of(job)
        method = LevellingMethod(
            job[least_squares.SD_LEVELLING],
            job[common.HEIGHT_RULE],
            job.height_errors(),
            limit,
            testing,
            job[least_squares.ESTIMATE],
        )
        result = adjust_levelling(survey, method, job.log)
        adjustment = result.adjustment
        ids, positions = adjustment.survey.points.ids, layers.drawn_positions(adjustment)
        verdict, findings = job.judge(diagnose_levelling(result), survey.units, ids, *positions)
        outputs = layers.points_layer(adjustment), layers.residuals_layer(adjustment), layers.closures_layer(result)
        return Outcome(
            verdict,
            survey.grid,
            survey.units,
            [*outputs, findings, layers.estimates_layer(adjustment)],
            lambda page: write_report(page, result, *outputs),
            results=least_squares.results_of(adjustment),
        )


ALGORITHM = AdjustLevelling
