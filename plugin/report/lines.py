"""The report on drawn lines."""

from __future__ import annotations

import numpy as np

from ..adjust.lines.adjustment import LineAdjustment
from ..survey.arrays import NO_POINT, first_given
from ..survey.crs.grid import Grid
from ..survey.language import tr
from ..survey.problems import listed
from ..tables.output import Output
from .messages.options import height_formula, linear_formula, title_of
from .page import Page
from .sketch import Plan, add_sketch


def write_report(page: Page, result: LineAdjustment, grid: Grid, traverses: Output, points: Output) -> None:
    chains, method, position = result.plane.chains, result.method, result.point_positions
    share, is_control = traverses.columns["share"], result.joined.control != NO_POINT
    bad = share[chains.of_step] > 1
    add_sketch(page, Plan(result.ids, position.imag, position.real, is_control, chains.tail, chains.head, bad))
    page.heading(tr("Method"))
    page.facts(
        [
            (tr("Linear rule"), title_of(method.linear_rule)),
            (tr("Height rule"), title_of(method.height_rule) if result.heights else ""),
            (tr("Linear misclosure allowed"), linear_formula(method.tolerances.linear)),
            (tr("Height misclosure allowed"), height_formula(method.tolerances.height) if result.heights else ""),
            (tr("Held as drawn, for want of control"), listed(result.ids[point] for point in result.plane.held)),
            (tr("Computed in"), grid.description()),
        ]
    )
    page.heading(tr("Traverses, worst first"))
    names = "traverse kind from_id to_id length f_east f_north f_linear tol_linear ratio f_height tol_height ok"
    # Those that nothing checks come between the failed and the passed.
    page.layer_table(traverses, names.split(), np.argsort(-first_given(share, 1.0), kind="stable"))
    if len(points):
        page.heading(tr("Coordinates"))
        if page.presentation.crs_name:
            page.paragraph(page.presentation.crs_name, muted=True)
        page.layer_table(points, ("id", "role", "easting", "northing", "height", "shift_e", "shift_n", "shift_h"))
