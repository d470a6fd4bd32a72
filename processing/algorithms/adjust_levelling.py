"""Levelling lines and networks onto their benchmarks, by least squares."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...plugin.adjust.tolerances import LEVELLING_HEIGHT
from ...plugin.survey.language import later
from ...plugin.tables.schemas import networks as schemas
from ...plugin.tables.schemas.findings import FINDINGS
from ..algorithm import Algorithm
from ..parameters import common as shared
from ..parameters import least_squares as rigorous
from ..parameters.types import Source

if TYPE_CHECKING:
    from ..output.outcome import Outcome
    from ..run.job import Job

POSITIONS = Source(
    "POSITIONS",
    later("Positions of the points"),
    later("Points with an id. They only put the results on the map."),
    advanced=False,
    optional=True,
    columns=("id", "easting", "northing", "dist_unit"),
)


class AdjustLevelling(Algorithm):
    ID = "adjustlevelling"
    TITLE = later("Adjust levelling")
    HELP = (
        later(
            "Adjusts levelling lines and networks onto benchmarks by least squares. It checks each line between "
            "benchmarks and each loop against its tolerance, and names the height difference or benchmark that does "
            "not fit."
        ),
        later(
            "Observations can be lines (from_id, to_id, dh, length) or a level book (id, backsight, intermediate, "
            "foresight, length). Lengths are in the distance unit, not in kilometres. With no benchmarks, the result "
            "is a free network."
        ),
    )
    PARAMETERS = (
        shared.OBSERVATIONS,
        shared.BENCHMARKS,
        POSITIONS,
        shared.DISTANCE_UNIT,
        shared.HEIGHT_RULE,
        rigorous.BLUNDERS,
        shared.GRID_CRS,
        shared.CRS,
        rigorous.SD_LEVELLING,
        shared.TOL_HEIGHT,
        shared.TOL_HEIGHT_Q,
        shared.ON_EXCEED,
        rigorous.VARIANCE,
        rigorous.CONFIDENCE,
        shared.DH_ANGLE_ERROR,
        shared.DH_DISTANCE_ERROR,
        *shared.READING_PARAMETERS,
    )
    LAYERS = (schemas.POINTS, schemas.RESIDUALS, schemas.CLOSURES, FINDINGS)
    RESULTS = rigorous.RESULTS

    def compute(self, job: Job) -> Outcome:
        from ...plugin.adjust.levelling.adjustment import LevellingMethod, adjust_levelling
        from ...plugin.diagnosis.levelling import diagnose_levelling
        from ...plugin.report.levelling import write_report
        from ...plugin.tables.results import networks as layers
        from ..output.outcome import Outcome

        survey = job.survey()
        limit, testing = job.height_limit(LEVELLING_HEIGHT), rigorous.testing_of(job)
        method = LevellingMethod(
            job[rigorous.SD_LEVELLING], job[shared.HEIGHT_RULE], job.height_errors(), limit, testing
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
            [*outputs, findings],
            lambda page: write_report(page, result, *outputs),
            results=rigorous.results_of(adjustment),
        )


ALGORITHM = AdjustLevelling
