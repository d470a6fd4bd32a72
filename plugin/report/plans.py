"""The report on a planned network."""

from __future__ import annotations

import numpy as np

from ..adjust.planning.plan import PlannedNetwork
from ..diagnosis.planning_rules import PlanChecks
from ..survey.arrays import first_given
from ..survey.language import tr
from ..tables.output import Output
from .messages.options import angle_formula, linear_formula
from .page import Page
from .sketch import Plan, add_sketch


def write_report(
    page: Page, plan: PlannedNetwork, checks: PlanChecks, points: Output, legs: Output, traverses: Output
) -> None:
    routes, rules, units = plan.routes, checks.rules, page.units
    measured, bad = ~routes.is_orientation, checks.legs.ok == 0
    bad[routes.chains.leg] |= (checks.traverses.breaches.ok == 0)[routes.chains.of_step]
    lines = routes.start[measured], routes.end[measured], bad[measured]
    sights = np.column_stack([routes.start, routes.end])[~measured]
    add_sketch(
        page, Plan(routes.points.ids, routes.points.east, routes.points.north, routes.is_control, *lines, sights)
    )
    page.heading(tr("Method"))
    page.facts(
        [
            (tr("Legs"), f"{units.length(rules.shortest_leg)} – {units.length(rules.longest_leg)}"),
            (tr("Neighbouring legs, at most"), f"1:{rules.leg_ratio:g}"),
            (tr("Length over chord"), f"≤ {rules.detour:g}"),
            (tr("Points seen"), f"≥ {rules.least_sights}"),
            (tr("New points on an open traverse"), f"≤ {rules.most_open_points}"),
            (tr("Angular misclosure allowed"), angle_formula(rules.tolerances.angle)),
            (tr("Linear misclosure allowed"), linear_formula(rules.tolerances.linear)),
        ]
    )
    page.heading(tr("Traverses, worst first"))
    page.paragraph(
        tr(
            "The misclosures to expect are root mean squares, from the instrument and the centring alone. Errors in "
            "the control come on top."
        ),
        muted=True,
    )
    names = "traverse kind from_id to_id legs length detour f_angle tol_angle f_linear tol_linear ratio ok"
    page.layer_table(traverses, names.split(), np.argsort(-first_given(traverses.columns["share"], 1.0), kind="stable"))
    page.heading(tr("Points, weakest first"))
    names = "id role easting northing sights sd_east sd_north ell_a ell_b ok"
    page.layer_table(points, names.split(), np.argsort(-first_given(points.columns["ell_a"], 0.0), kind="stable"))
    page.heading(tr("Legs"))
    names = "traverse from_id to_id distance ok notes"
    page.layer_table(legs, names.split(), np.argsort(legs.columns["ok"] != 0, kind="stable"))
