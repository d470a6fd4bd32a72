"""Traverses closed on their control by the classical rules."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ...plugin.survey.language import tr_noop
from ...plugin.tables.schemas import traverses as schemas
from ...plugin.tables.schemas.findings import FINDINGS
from ..algorithm import Algorithm
from ..parameters import classical, common, least_squares

if TYPE_CHECKING:
    from ..output.outcome import Outcome
    from ..run.job import Job


class AdjustTraverses(Algorithm):
    ID = "adjusttraverses"
    TITLE = tr_noop("Adjust traverses")
    HELP = (
        tr_noop(
            "Finds the traverses in your measurements, closes them on the control by the classical rules, and says "
            "whether each is within its tolerance. If one is not, it names the angle or distance to check."
        ),
        tr_noop(
            "Observations can be sightings (from_id, to_id, direction or angle, distance), a traverse sheet (id, "
            "angle, distance) or lines on the map. Two faces, sets, side shots, heights and node points are handled "
            "with nothing to set."
        ),
    )
    PARAMETERS = (
        common.OBSERVATIONS,
        replace(common.CONTROL, optional=True),
        common.BENCHMARKS,
        common.ANGLE_UNIT,
        common.DISTANCE_UNIT,
        classical.ANGLE_RULE,
        classical.LINEAR_RULE,
        common.HEIGHT_RULE,
        classical.TOLERANCE,
        common.GRID_CRS,
        common.CRS,
        *common.REDUCTION_PARAMETERS,
        common.ON_EXCEED,
        *classical.OWN_ANGLE_TOLERANCE,
        *classical.OWN_LINEAR_TOLERANCE,
        common.TOL_HEIGHT,
        common.TOL_HEIGHT_Q,
        common.DH_ANGLE_ERROR,
        common.DH_DISTANCE_ERROR,
        *(replace(each, optional=True) for each in least_squares.PRECISIONS),
        *common.READING_PARAMETERS,
    )
    LAYERS = (schemas.POINTS, schemas.LEGS, schemas.ANGLES, schemas.TRAVERSES, FINDINGS)

    def compute(self, job: Job) -> Outcome:
        from ...plugin.adjust.traverse.adjustment import adjust_traverses
        from ...plugin.diagnosis.traverse.diagnose import diagnose_traverses
        from ...plugin.report.messages.verdict import wording_in
        from ...plugin.report.traverses import write_report
        from ...plugin.tables.results import traverses as layers
        from ..output.outcome import Outcome
        from ..run.surveys import traverse_survey

        survey = traverse_survey(job)
        result = adjust_traverses(survey, classical.method_of(job, survey.units), job.log)
        survey.grid.require_geoid_under(result.survey.points.ids, result.east, result.north)
        diagnosis = diagnose_traverses(result, least_squares.stochastic_model_of(job), job.survey_in, job.log)
        verdict, findings = job.judge(diagnosis, survey.units, result.survey.points.ids, result.east, result.north)
        points, traverses = (
            layers.points_layer(result),
            layers.traverses_layer(result, diagnosis, wording_in(survey.units)),
        )
        job.log.progress()
        legs, angles = layers.legs_layer(result, diagnosis), layers.angles_layer(result, diagnosis, job.log)
        outputs = [points, legs, angles, traverses, findings]
        return Outcome(
            verdict,
            survey.grid,
            survey.units,
            outputs,
            lambda page: write_report(page, result, diagnosis, points, traverses),
        )


ALGORITHM = AdjustTraverses
