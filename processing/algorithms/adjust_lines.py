"""Drawn lines closed onto their control, each other or their own start."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ...plugin.survey.language import tr_noop
from ...plugin.tables.schemas import lines, traverses
from ...plugin.tables.schemas.findings import FINDINGS
from ..algorithm import Algorithm
from ..parameters import classical, common
from ..parameters.drawn_lines import GRID_CRS, LINES

if TYPE_CHECKING:
    from ..output.outcome import Outcome
    from ..run.job import Job


class AdjustLines(Algorithm):
    ID = "adjustlines"
    TITLE = tr_noop("Adjust drawn lines")
    HELP = (
        tr_noop(
            "For geometry with no field book: lines drawn from bearings and distances, or imported from CAD, that "
            "miss their control or their own start. The misclosure is shared among the segments by the rule you choose."
        ),
        tr_noop(
            "Choose the lines and any control. Set the snapping distance a little above the largest gap. Within it, "
            "a vertex is moved onto a control point, and the ends of lines are joined."
        ),
        tr_noop(
            "Fields, parts, arcs and M values are kept, and Z is adjusted too. A line that ties to nothing is "
            "passed through and named."
        ),
    )
    PARAMETERS = (
        LINES,
        replace(common.CONTROL, optional=True),
        replace(common.SNAP, advanced=False),
        common.DISTANCE_UNIT,
        classical.LINEAR_RULE,
        common.HEIGHT_RULE,
        classical.TOLERANCE,
        common.CRS,
        GRID_CRS,
        common.ON_EXCEED,
        *classical.OWN_LINEAR_TOLERANCE,
        common.TOL_HEIGHT,
        common.TOL_HEIGHT_Q,
        common.DH_ANGLE_ERROR,
        common.DH_DISTANCE_ERROR,
        common.EXCLUDE,
        common.CORRECTIONS,
        common.AXES,
        common.ENCODING,
    )
    LAYERS = (lines.ADJUSTED, lines.POINTS, traverses.TRAVERSES, FINDINGS)

    def compute(self, job: Job) -> Outcome:
        from ...plugin.adjust.lines.adjustment import LineMethod, adjust_lines
        from ...plugin.diagnosis.lines import diagnose_lines
        from ...plugin.report.lines import write_report
        from ...plugin.report.messages.verdict import wording_in
        from ...plugin.tables.results.lines import adjusted_layer, points_layer, traverses_layer
        from ..output.outcome import Outcome
        from ..run.drawn_inputs import read_drawn_job

        given = read_drawn_job(job)
        rules = job[classical.LINEAR_RULE], job[common.HEIGHT_RULE]
        method = LineMethod(*rules, job.height_errors(), classical.tolerances_of(job), job[common.SNAP])
        result = adjust_lines(given.drawing, given.control, method, job.log)
        if result.heights:
            job.warn_if_heights_may_be_feet(given.units.distance)
        diagnosed, position = diagnose_lines(result, given.linework.curved, job.log), result.point_positions
        verdict, findings = job.judge(diagnosed.diagnosis, given.units, result.ids, position.imag, position.real)

        job.log.progress(55)
        by_traverse = traverses_layer(result, diagnosed, wording_in(given.units))
        points = points_layer(result, by_traverse).with_codes(job.codes(common.CONTROL))
        moved = given.moved(result.positions, result.vertex_heights)
        layers = [adjusted_layer(result, by_traverse, moved, given.linework.curved), points, by_traverse, findings]
        return Outcome(
            verdict,
            given.grid,
            given.units,
            layers,
            lambda page: write_report(page, result, given.grid, by_traverse, points),
        )


ALGORITHM = AdjustLines
