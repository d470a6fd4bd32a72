"""Sketched routes against the rules of reconnaissance, with the precision to expect."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ...plugin.survey.language import tr_noop
from ...plugin.tables.schemas import networks, plans
from ...plugin.tables.schemas.findings import FINDINGS
from ..algorithm import Algorithm
from ..parameters import classical, common, least_squares
from ..parameters.drawn_lines import GRID_CRS, LINES
from ..parameters.types import Number

if TYPE_CHECKING:
    from ..output.outcome import Outcome
    from ..run.job import Job

_RULE = tr_noop("A rule of reconnaissance. Whatever breaks it is flagged.")
SHORTEST_LEG = Number("SHORTEST_LEG", tr_noop("Shortest leg [m]"), _RULE, default=50)
LONGEST_LEG = Number("LONGEST_LEG", tr_noop("Longest leg [m]"), _RULE, default=500, minimum=0.001)
LEG_RATIO = Number("LEG_RATIO", tr_noop("Neighbouring legs: the N of 1:N, at most"), _RULE, default=3, minimum=1)
DETOUR = Number("DETOUR", tr_noop("A traverse's length over its chord, at most"), _RULE, default=1.3, minimum=1.001)
LEAST_SIGHTS = Number("LEAST_SIGHTS", tr_noop("Points that a new point sees, at least"), _RULE, default=2, whole=True)
MOST_OPEN_POINTS = Number(
    "MOST_OPEN_POINTS", tr_noop("New points on an open traverse, at most"), _RULE, default=2, whole=True
)
# Each is named for its field of Rules.
RULES = (SHORTEST_LEG, LONGEST_LEG, LEG_RATIO, DETOUR, LEAST_SIGHTS, MOST_OPEN_POINTS)


class PlanNetwork(Algorithm):
    ID = "plannetwork"
    TITLE = tr_noop("Plan a network")
    GROUP = "prepare"
    HELP = (
        tr_noop(
            "Judges routes before anything is measured: the rules of reconnaissance that each leg and point breaks, "
            "the error ellipses to expect, and whether each traverse is likely to close."
        ),
        tr_noop(
            "Sketch the routes as lines with a vertex at each station, snapped to the control and to each other. Draw "
            "each orientation sight as a segment between two control points. Then enter your instrument's precision."
        ),
    )
    PARAMETERS = (
        LINES,
        common.CONTROL,
        *(replace(parameter, advanced=False) for parameter in (common.SNAP, *least_squares.PLANE_PRECISIONS)),
        classical.TOLERANCE,
        common.DISTANCE_UNIT,
        common.CRS,
        GRID_CRS,
        *RULES,
        *classical.OWN_ANGLE_TOLERANCE,
        *classical.OWN_LINEAR_TOLERANCE,
        least_squares.CONFIDENCE,
        least_squares.ELLIPSE_SCALE,
        common.EXCLUDE,
        common.CORRECTIONS,
        common.AXES,
        common.ENCODING,
    )
    LAYERS = (plans.POINTS, plans.LEGS, networks.ELLIPSES, plans.TRAVERSES, FINDINGS)

    def compute(self, job: Job) -> Outcome:
        from ...plugin.adjust.planning.plan import plan_network
        from ...plugin.diagnosis.findings import Cause
        from ...plugin.diagnosis.planning import diagnose_plan
        from ...plugin.diagnosis.planning_rules import Rules, check_plan
        from ...plugin.report.messages.verdict import wording_in
        from ...plugin.report.plans import write_report
        from ...plugin.tables.results.plans import ellipses_layer, legs_layer, points_layer, traverses_layer
        from ..output.outcome import Outcome
        from ..run.drawn_inputs import read_drawn_job

        given = read_drawn_job(job)
        limits = {rule.name.lower(): job[rule] for rule in RULES}
        rules = Rules(classical.tolerances_of(job), job[least_squares.CONFIDENCE], **limits)
        plan = plan_network(
            given.drawing, given.control, job[common.SNAP], least_squares.stochastic_model_of(job), job.log
        )
        checks, points, word = check_plan(plan, rules), plan.routes.points, wording_in(given.units)
        job.log.progress(55)
        diagnosis = diagnose_plan(plan, checks)
        verdict, findings = job.judge(diagnosis, given.units, points.ids, points.east, points.north)
        # A plan is there to be improved, so its report opens with the notes on its routes too.
        details = [word(each.evidence) for each in diagnosis.details if each.cause is not Cause.NOT_USED]
        verdict = replace(verdict, details=details)

        tables = [layer(plan, checks, word) for layer in (points_layer, legs_layer, traverses_layer)]
        tables[0] = tables[0].with_codes(job.codes(common.CONTROL))
        layers = [*tables, ellipses_layer(plan, rules.confidence, job[least_squares.ELLIPSE_SCALE]), findings]
        return Outcome(verdict, given.grid, given.units, layers, lambda page: write_report(page, plan, checks, *tables))


ALGORITHM = PlanNetwork
