"""Every classical rule on the user's own data, against check points or least squares."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ...plugin.survey.language import tr, tr_noop
from ...plugin.survey.problems import InputError
from ...plugin.survey.units import MILLIMETRE
from ...plugin.tables.schemas import comparison as schemas
from ..algorithm import Algorithm
from ..parameters import classical, common, least_squares
from ..parameters.types import Number, Source

if TYPE_CHECKING:
    from ...plugin.survey.arrays import Floats
    from ...plugin.survey.survey import Survey
    from ..output.outcome import Outcome
    from ..run.job import Job

CHECK = Source(
    "CHECK",
    tr_noop("Check points"),
    tr_noop(
        "Some of the new points, with positions or heights from a better source, such as GNSS or precise levelling. "
        "Without them, the rules are set against least squares."
    ),
    advanced=False,
    optional=True,
    columns=("id", "easting", "northing", "height", "dist_unit"),
)
NEGLIGIBLE = Number(
    "NEGLIGIBLE",
    tr_noop("Negligible difference [mm]"),
    tr_noop("Two rules whose RMS differ by no more than this, or than a fifth, are said to do equally well."),
    default=5,
    size=MILLIMETRE,
    decimals=1,
)
_HELD = tr_noop("Used while the rules of the other two kinds are varied.")


class CompareRules(Algorithm):
    ID = "comparerules"
    TITLE = tr_noop("Compare rules")
    HELP = (
        tr_noop(
            "Adjusts your traverses by every angle, linear and height rule, and says which came nearest to the truth "
            "and whether the difference matters."
        ),
        tr_noop(
            "Give the observations and control as for Adjust traverses. Check points are new points that are also "
            "known from a better source; least squares then competes too. Without them, least squares stands for the "
            "truth, so enter your instrument's precision under the advanced parameters."
        ),
    )
    PARAMETERS = (
        common.OBSERVATIONS,
        replace(common.CONTROL, optional=True),
        common.BENCHMARKS,
        CHECK,
        common.ANGLE_UNIT,
        common.DISTANCE_UNIT,
        NEGLIGIBLE,
        common.GRID_CRS,
        common.CRS,
        *(
            replace(rule, help=_HELD, advanced=True)
            for rule in (classical.ANGLE_RULE, classical.LINEAR_RULE, common.HEIGHT_RULE)
        ),
        *least_squares.PRECISIONS,
        *common.REDUCTION_PARAMETERS,
        replace(classical.TOLERANCE, advanced=True),
        *classical.OWN_ANGLE_TOLERANCE,
        *classical.OWN_LINEAR_TOLERANCE,
        common.TOL_HEIGHT,
        common.TOL_HEIGHT_Q,
        common.DH_ANGLE_ERROR,
        common.DH_DISTANCE_ERROR,
        *common.READING_PARAMETERS,
    )
    LAYERS = (schemas.DIFFERENCES, schemas.SUMMARY)
    RESULTS = ()

    def compute(self, job: Job) -> Outcome:
        from ...plugin.adjust.comparison import compare_rules, known_coordinates
        from ...plugin.adjust.traverse.adjustment import adjust_traverses
        from ...plugin.diagnosis.findings import Severity
        from ...plugin.diagnosis.reductions import assumed_height_notes
        from ...plugin.diagnosis.traverse.diagnose import diagnose_traverses
        from ...plugin.report.comparison import caveats_on_check, verdict_of, write_report
        from ...plugin.report.messages.verdict import wording_in
        from ...plugin.survey.log import QuietLog
        from ...plugin.survey.reading.assembly import in_grid
        from ...plugin.tables.results.comparison import differences_layer, summary_layer
        from ..output.outcome import Outcome
        from ..run.surveys import traverse_survey

        survey, has_check = traverse_survey(job), CHECK.name in job.inputs
        check = in_grid(job.points(CHECK, unit=survey.units.distance), survey.grid)
        quiet = QuietLog(job.log)
        base = adjust_traverses(survey, classical.method_of(job, survey.units), quiet)
        survey.grid.require_geoid_under(base.survey.points.ids, base.east, base.north)
        diagnosis = diagnose_traverses(base, least_squares.stochastic_model_of(job), job.survey_in, quiet)
        word = wording_in(survey.units)
        if not base.traverses:
            raise InputError(tr("There are only side shots, so every rule gives the same."))
        job.log.progress(30)

        adjusted, caveats = _by_least_squares(job, survey, needed=not has_check)
        faults = [*assumed_height_notes(base.assumed_height), *diagnosis.of(Severity.FAULT)]
        failures = [word(fault.evidence) for fault in faults if fault.exceeds_a_limit]
        if has_check:
            comparison = compare_rules(base, known_coordinates(check.for_ids(survey.points.ids)), adjusted, job.log)
            caveats += caveats_on_check(comparison, check, job.inputs[CHECK.name].name)
        else:
            comparison = compare_rules(base, adjusted, None, job.log)
        job.warn_of([fault.evidence for fault in faults], survey.units)
        for caveat in caveats:
            job.log.warn(caveat)
        caveats[:0] = [word(fault.evidence) for fault in faults if not fault.exceeds_a_limit]

        layers = summary_layer(comparison, word), differences_layer(comparison, word)
        verdict = verdict_of(comparison, job[NEGLIGIBLE], failures, caveats)
        return Outcome(
            verdict,
            survey.grid,
            survey.units,
            layers,
            lambda page: write_report(page, comparison, diagnosis, has_check, *layers),
        )


def _by_least_squares(job: Job, survey: Survey, *, needed: bool) -> tuple[Floats | None, list[str]]:
    """The coordinates that a network adjustment would give, and any caveat about them."""
    from ...plugin.adjust.network.adjustment import adjust_network
    from ...plugin.adjust.network.problem import NetworkMethod
    from ...plugin.adjust.refusal import NoResult
    from ...plugin.report.messages.verdict import wording_in
    from ...plugin.survey.log import QuietLog

    method = NetworkMethod(least_squares.stochastic_model_of(job), reductions=job.reductions(survey.units))
    try:
        result = adjust_network(survey, method, QuietLog(job.log))
    except (InputError, NoResult) as error:
        if needed:
            raise
        cause = "\n".join(map(wording_in(error.units), error.evidence)) if isinstance(error, NoResult) else error
        return None, [tr("Least squares is not compared: {cause}", cause=cause)]
    if result.outlier_count or result.tests.global_test_failed or not result.solution.fit.converged:
        caveat = tr(
            "In least squares the measurements fit worse than their stated precision, so its weights may be wrong. "
            "Check the standard deviations under the advanced parameters."
        )
        return result.coordinates, [caveat]
    return result.coordinates, []


ALGORITHM = CompareRules
