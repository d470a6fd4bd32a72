"""Any mix of measurements together, by least squares."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...plugin.survey.language import tr_noop
from ...plugin.tables.schemas import networks as schemas
from ...plugin.tables.schemas.findings import FINDINGS
from ...plugin.tables.schemas.vectors import CLOSURES
from ..algorithm import Algorithm
from ..parameters import common, least_squares

if TYPE_CHECKING:
    from ..output.outcome import Outcome
    from ..run.job import Job


class AdjustNetwork(Algorithm):
    ID = "adjustnetwork"
    TITLE = tr_noop("Adjust network (least squares)")
    HELP = (
        tr_noop(
            "Adjusts all your measurements together: directions, angles, azimuths, distances, zenith angles and "
            "height differences, in any mix. It finds the points by itself, says how good each is, and names the "
            "measurement or control point that does not fit."
        ),
        tr_noop(
            "Use it for traverses with extra sights, free stations, intersections and triangulation. Set your "
            "instrument's precision under the advanced parameters: the tests compare the measurements with it. "
            "With no control, the result is a free network in a local frame."
        ),
    )
    PARAMETERS = (
        common.OBSERVATIONS,
        least_squares.CONTROL,
        common.BENCHMARKS,
        common.ANGLE_UNIT,
        common.DISTANCE_UNIT,
        least_squares.BLUNDERS,
        common.GRID_CRS,
        common.CRS,
        *least_squares.PRECISIONS,
        *least_squares.VECTOR_PRECISIONS,
        least_squares.DIMENSION,
        least_squares.ESTIMATE,
        least_squares.VARIANCE,
        least_squares.CONFIDENCE,
        least_squares.ELLIPSE_SCALE,
        *least_squares.RELATIVE_LIMIT,
        common.ON_EXCEED,
        *common.REDUCTION_PARAMETERS,
        *common.READING_PARAMETERS,
        common.GNSS,
    )
    LAYERS = (
        schemas.POINTS,
        schemas.RESIDUALS,
        schemas.ELLIPSES,
        schemas.RELATIVE,
        FINDINGS,
        schemas.ESTIMATES,
        CLOSURES,
    )
    RESULTS = least_squares.RESULTS

    def compute(self, job: Job) -> Outcome:
        from ...plugin.adjust.network.adjustment import adjust_network
        from ...plugin.adjust.network.vector_closures import find_closures
        from ...plugin.diagnosis.network.diagnose import diagnose_network
        from ...plugin.report.networks import write_report
        from ...plugin.tables.results import networks as layers
        from ...plugin.tables.results.vectors import closures_layer
        from ..output.outcome import Outcome
        from ..run.surveys import network_survey

        survey = network_survey(job)
        result = adjust_network(survey, least_squares.method_of(job, survey.units), job.log, job.survey_in)
        ids, positions = result.survey.points.ids, layers.drawn_positions(result)
        verdict, findings = job.judge(diagnose_network(result), survey.units, ids, *positions)
        survey.grid.require_geoid_under(ids, result.east, result.north)
        closures = closures_layer(result, find_closures(result, job.log))
        points, residuals = layers.points_layer(result), layers.residuals_layer(result)
        job.log.progress()
        ellipses, relative = layers.ellipse_layers(result, job[least_squares.ELLIPSE_SCALE])
        return Outcome(
            verdict,
            result.survey.grid,
            survey.units,
            [points, residuals, ellipses, relative, findings, layers.estimates_layer(result), closures],
            lambda page: write_report(page, result, points, residuals, ellipses, relative, closures),
            results=least_squares.results_of(result),
        )


ALGORITHM = AdjustNetwork
