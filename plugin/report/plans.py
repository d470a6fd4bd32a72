"""The report on a planned network."""

from __future__ import annotations

from collections.abc import Callable, Iterator

import numpy as np

from ..adjust.planning.plan import PlannedNetwork
from ..diagnosis.planning_rules import Breaches
from ..survey.arrays import first_given
from ..survey.language import tr
from ..survey.units import Units
from ..tables.output import Output
from .messages.options import angle_formula, linear_formula
from .page import Page, Verdict
from .sketch import Plan, add_sketch

_MOST_NAMED = 100


def verdict_of(plan: PlannedNetwork, units: Units) -> Verdict:
    routes, traverses, ids = plan.routes, plan.traverses, plan.routes.points.ids
    start, end = routes.chains.start, routes.chains.end

    def of_traverse(at: int, notes: str) -> str:
        text = tr(
            "Traverse {name} ({start} to {end}): {notes}",
            name=traverses.names[at],
            start=ids[start[at]],
            end=ids[end[at]],
            notes=notes,
        )
        return text if traverses.names[at] else ""

    def of_leg(at: int, notes: str) -> str:
        leg, length = f"{ids[routes.start[at]]}-{ids[routes.end[at]]}", units.length(abs(offset[at]))
        return "" if is_orientation[at] else tr("Leg {leg} ({length}): {notes}", leg=leg, length=length, notes=notes)

    offset, is_orientation = routes.offset, routes.is_orientation
    details = [
        *_messages(traverses.breaches, of_traverse),
        *_messages(plan.legs, of_leg),
        *_messages(plan.points, lambda at, notes: tr("Point {point}: {notes}", point=ids[at], notes=notes)),
    ]
    broken = [int((breaches.ok == 0).sum()) for breaches in (plan.legs, plan.points, traverses.breaches)]
    if not routes.is_control.any():
        return Verdict(
            False, tr("Not passed: no route meets the control. Check the snapping distance and the CRS."), details
        )
    if any(broken):
        sentence = tr(
            "Not passed. Legs that break a rule: {legs}; points: {points}; traverses: {traverses}.",
            **dict(zip(("legs", "points", "traverses"), broken)),
        )
        return Verdict(False, sentence, details)
    if np.isnan(traverses.breaches.share[np.array(traverses.names) != ""]).any():
        return Verdict(False, tr("Not passed: some of the work would be open, or not tied to enough control."), details)
    major = plan.prediction.covariances.ellipses().major
    sentence = tr(
        "Passed: the plan keeps every rule. The weakest point is {point}, with a standard deviation of {size}.",
        point=ids[int(np.nanargmax(major))],
        size=units.small_length(np.nanmax(major)),
    )
    return Verdict(True, sentence, details)


def _messages(breaches: Breaches, message: Callable[[int, str], str]) -> Iterator[str]:
    share = first_given(breaches.share, 1.0)
    worst = sorted(breaches.notes, key=lambda at: (-share[at], at))[:_MOST_NAMED]
    return filter(None, (message(at, " ".join(breaches.notes[at])) for at in worst))


def write_report(page: Page, plan: PlannedNetwork, points: Output, legs: Output, traverses: Output) -> None:
    routes, rules, units = plan.routes, plan.rules, page.units
    measured, bad = ~routes.is_orientation, plan.legs.ok == 0
    bad[routes.chains.leg] |= (plan.traverses.breaches.ok == 0)[routes.chains.of_step]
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
