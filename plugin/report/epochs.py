"""The report of a comparison of two epochs."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..adjust.epochs.comparison import EpochComparison
from ..adjust.lsq.equations import HEIGHT
from ..diagnosis.epochs import not_compared
from ..diagnosis.findings import Diagnosis
from ..survey.language import tr
from ..survey.problems import listed
from ..survey.units import Units
from ..tables.output import Output
from ..tables.results.epochs import positions
from .messages.epochs import epoch_title
from .messages.reductions import describe_reductions
from .messages.verdict import wording_in
from .page import MOST_POINTS, MOST_TABLE_ROWS, Page, Verdict, number
from .sketch import Plan, add_sketch

_MOST_ELLIPSES = 120
_SHOWN = ("id", "role", "moved", "shift_e", "shift_n", "shift_h", "share")
_PRECISION = ("id", "sd_east", "sd_north", "sd_height", "detect_pl", "detect_h")


def with_count_of_moved(verdict: Verdict, diagnosis: Diagnosis, units: Units) -> Verdict:
    """The sentence about cautions would stand in place of the result."""
    headline = wording_in(units)(diagnosis.headline)
    return verdict if verdict.sentence == headline else replace(verdict, sentence=f"{headline} {verdict.sentence}")


def write_report(page: Page, result: EpochComparison, shifts: Output, ellipses: Output) -> None:
    _sketch(page, result, shifts, ellipses)
    page.heading(tr("Shifts"))
    page.paragraph(tr(shifts.schema.help), muted=True)
    page.layer_table(shifts, _SHOWN, most=MOST_TABLE_ROWS + int(result.moved.sum()))
    for epoch, is_later in zip(result.epochs, (False, True)):
        if points := not_compared(result, epoch):
            page.paragraph(f"{tr('Not compared')} · {epoch_title(is_later)}: {listed(points, MOST_POINTS)}")
    page.heading(tr("Precision"))
    page.paragraph(tr("A movement of the detectable size is found four times in five."), muted=True)
    page.layer_table(shifts, _PRECISION, np.flatnonzero(shifts.columns["role"] != "fixed"))
    _statistics(page, result)


def _sketch(page: Page, result: EpochComparison, shifts: Output, ellipses: Output) -> None:
    magnified, none = float(shifts.columns["magnified"][0]), np.zeros(0, dtype=np.int64)
    is_datum = result.is_held | result.congruence.stable & ~result.moved
    plan = Plan(result.ids, *positions(result), is_datum, none, none, none > 0, moved=result.moved)
    plan = replace(plan, arrows=magnified * np.nan_to_num(result.shifts[:, :HEIGHT]))
    if 0 < len(ellipses) <= _MOST_ELLIPSES:
        plan = replace(plan, rings=ellipses.shapes)
    notes = [tr("Moved points are orange.")] * bool(result.moved.any())
    if len(ellipses):
        notes.append(tr("Arrows and ellipses are magnified {factor} times.", factor=f"{magnified:.10g}"))
    add_sketch(page, plan, *notes)


def _statistics(page: Page, result: EpochComparison) -> None:
    problem, congruence = result.epochs[0].solution.problem, result.congruence
    method, survey = problem.method, problem.survey
    page.heading(tr("Method and statistics"))
    fits = [epoch.fit for epoch in result.epochs]
    rows = [
        [tr("Observations used"), *(str(len(fit.observations)) for fit in fits)],
        [tr("Degrees of freedom"), *(str(fit.dof) for fit in fits)],
        [tr("Standard deviation of unit weight, a posteriori over a priori"), *(number(f.sigma0, 3) for f in fits)],
    ]
    page.table(("", epoch_title(False), epoch_title(True)), rows)
    stable = f"{congruence.stable.sum()} / {result.candidates.sum()}" if result.candidates.any() else ""
    sign, scale = "≤" if congruence.holds else ">", congruence.rank * result.test.variance
    tested = (
        f"{congruence.form / scale:.2f} {sign} {congruence.limit / scale:.2f} (h = {congruence.rank})" if scale else ""
    )
    page.facts(
        [
            (tr("Stable"), stable),
            (tr("Congruence test of the stable points"), tested),
            (tr("Confidence level [%]"), f"{100 * method.testing.confidence:g}"),
            (tr("Level of one shift's test"), f"{result.test.level:.2g}"),
            (tr("Standard deviations of the results"), "a posteriori" if result.test.dof else "a priori"),
            (tr("Reductions"), describe_reductions(method.reductions, survey.grid, survey.units)),
            (tr("Computed in"), survey.grid.description()),
        ]
    )
