"""Traverses closed on their control by the classical rules."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...plugin.survey.language import later
from ...plugin.tables.schemas import traverses as schemas
from ..algorithm import Algorithm
from ..parameters import classical
from ..parameters import common as shared

if TYPE_CHECKING:
    from ..output.outcome import Outcome
    from ..run.job import Job


class AdjustTraverses(Algorithm):
    ID = "adjusttraverses"
    TITLE = later("Adjust traverses")
    HELP = (
        later(
            "Finds the traverses in your measurements, closes them on the control by the classical rules, and says "
            "whether each is within its tolerance. If one is not, it names the angle or distance to check."
        ),
        later(
            "Observations can be sightings (from_id, to_id, direction or angle, distance), a traverse sheet (id, "
            "angle, distance) or lines on the map. Two faces, sets, side shots, heights and node points are handled "
            "with nothing to set."
        ),
    )
    PARAMETERS = (
        shared.OBSERVATIONS,
        shared.CONTROL,
        shared.BENCHMARKS,
        shared.ANGLE_UNIT,
        shared.DISTANCE_UNIT,
        classical.ANGLE_RULE,
        classical.LINEAR_RULE,
        shared.HEIGHT_RULE,
        classical.TOLERANCE,
        shared.GRID_CRS,
        shared.CRS,
        *shared.REDUCTION_PARAMETERS,
        shared.ON_EXCEED,
        *classical.OWN_ANGLE_TOLERANCE,
        *classical.OWN_LINEAR_TOLERANCE,
        shared.TOL_HEIGHT,
        shared.TOL_HEIGHT_Q,
        shared.DH_ANGLE_ERROR,
        shared.DH_DISTANCE_ERROR,
        *shared.READING_PARAMETERS,
    )
    LAYERS = (schemas.POINTS, schemas.LEGS, schemas.ANGLES, schemas.TRAVERSES)

    def compute(self, job: Job) -> Outcome:
        from ...plugin.adjust.traverse.adjustment import adjust_traverses
        from ...plugin.diagnosis.traverse.diagnose import examine
        from ...plugin.diagnosis.traverse.rereadings import cheap_explanations
        from ...plugin.report.traverses import verdict_of, write_report
        from ...plugin.tables.results import traverses as layers
        from ..output.outcome import Outcome
        from ..run.job import MOST_ROWS_TRIED
        from ..run.surveys import traverse_survey

        survey = traverse_survey(job)
        result = adjust_traverses(survey, classical.method_of(job, survey.units), job.log)
        small = len(survey.sightings) <= MOST_ROWS_TRIED
        findings = examine(result, cheap_explanations(result, job.survey_in, job.log) if small else {}, job.log)
        findings.require_a_result(result)
        job.stop_on(findings.failures)
        verdict = verdict_of(result, findings)
        for text in (*verdict.details, *findings.remarks):
            job.log.warn(text)
        for text in findings.asides:
            job.log.info(text)
        points, traverses = layers.points_layer(result), layers.traverses_layer(result)
        job.log.progress()
        outputs = [points, layers.legs_layer(result, findings.doubts), layers.angles_layer(result, job.log), traverses]
        return Outcome(
            verdict, survey.grid, survey.units, outputs, lambda page: write_report(page, result, points, traverses)
        )


ALGORITHM = AdjustTraverses
