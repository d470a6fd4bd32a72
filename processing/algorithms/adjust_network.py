"""Any mix of measurements together, by least squares."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...plugin.survey.language import later
from ...plugin.tables.schemas import networks as schemas
from ...plugin.tables.schemas.findings import FINDINGS
from ..algorithm import Algorithm
from ..parameters import common as shared
from ..parameters import least_squares as rigorous

if TYPE_CHECKING:
    from ..output.outcome import Outcome
    from ..run.job import Job


class AdjustNetwork(Algorithm):
    ID = "adjustnetwork"
    TITLE = later("Adjust network (least squares)")
    HELP = (
        later(
            "Adjusts all your measurements together: directions, angles, azimuths, distances, zenith angles and "
            "height differences, in any mix. It finds the points by itself, says how good each is, and names the "
            "measurement or control point that does not fit."
        ),
        later(
            "Use it for traverses with extra sights, free stations, intersections and triangulation. Set your "
            "instrument's precision under the advanced parameters: the tests compare the measurements with it. "
            "With no control, the result is a free network in a local frame."
        ),
    )
    PARAMETERS = (
        shared.OBSERVATIONS,
        rigorous.CONTROL,
        shared.BENCHMARKS,
        shared.ANGLE_UNIT,
        shared.DISTANCE_UNIT,
        rigorous.BLUNDERS,
        shared.GRID_CRS,
        shared.CRS,
        *rigorous.PRECISIONS,
        rigorous.DIMENSION,
        rigorous.VARIANCE,
        rigorous.CONFIDENCE,
        rigorous.ELLIPSE_SCALE,
        *rigorous.RELATIVE_LIMIT,
        shared.ON_EXCEED,
        *shared.REDUCTION_PARAMETERS,
        *shared.READING_PARAMETERS,
    )
    LAYERS = (schemas.POINTS, schemas.RESIDUALS, schemas.ELLIPSES, schemas.RELATIVE, FINDINGS)
    RESULTS = rigorous.RESULTS

    def compute(self, job: Job) -> Outcome:
        from ...plugin.adjust.network.adjustment import adjust_network
        from ...plugin.diagnosis.network.diagnose import diagnose_network
        from ...plugin.report.networks import write_report
        from ...plugin.tables.results import networks as layers
        from ..output.outcome import Outcome
        from ..run.surveys import network_survey

        survey = network_survey(job)
        result = adjust_network(survey, rigorous.method_of(job, survey.units), job.log, job.survey_in)
        ids, positions = result.survey.points.ids, layers.drawn_positions(result)
        verdict, findings = job.judge(diagnose_network(result), survey.units, ids, *positions)
        points, residuals = layers.points_layer(result), layers.residuals_layer(result)
        job.log.progress()
        ellipses, relative = layers.ellipse_layers(result, job[rigorous.ELLIPSE_SCALE])
        return Outcome(
            verdict,
            result.survey.grid,
            survey.units,
            [points, residuals, ellipses, relative, findings],
            lambda page: write_report(page, result, points, residuals, ellipses, relative),
            results=rigorous.results_of(result),
        )


ALGORITHM = AdjustNetwork
