"""The report of a levelling network."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from ..adjust.levelling.adjustment import Levelling
from ..adjust.levelling.sections import Lines, Route, sections_of
from ..adjust.lsq.equations import HEIGHT, Kind
from ..survey.language import tr
from ..survey.survey import Role
from ..survey.units import MILLIMETRE
from ..tables.output import Output
from ..tables.results.networks import route_text
from .messages.options import height_formula, title_of
from .networks import add_caution, add_network_sketch, add_residuals, add_statistics, add_worst, listing_order
from .page import Page, number

_MOST_JUNCTIONS = 40


def write_report(page: Page, result: Levelling, points: Output, residuals: Output, closures: Output) -> None:
    adjustment, method = result.adjustment, result.method
    add_network_sketch(page, adjustment)
    if len(closures):
        page.heading(tr("Closures, worst first"))
        order = np.argsort(-result.closures.share, kind="stable")
        page.layer_table(closures, ("route", "kind", "length", "f_height", "tol_height", "ok"), order, 100)
    add_worst(page, residuals)
    sigma0, is_ruled = adjustment.tests.sigma0, np.isnan(adjustment.problem.sightings.sd_dh).all()
    factor = next((each.value for each in adjustment.estimates if each.name == "sd_dh"), 1.0)
    add_statistics(
        page,
        adjustment,
        [
            (tr("Height rule"), title_of(method.rule)),
            (tr("Height misclosure allowed"), height_formula(method.limit)),
            (
                tr("Standard deviation of 1 km, as found"),
                f"{sigma0 * factor * method.sd / MILLIMETRE:.2f} mm" if sigma0 is not None and is_ruled else "",
            ),
        ],
    )
    page.heading(tr("Heights"))
    add_caution(page, adjustment)
    page.layer_table(points, ("id", "role", "height", "sd_height"), listing_order(points))
    _junctions(page, result, points)
    add_residuals(page, residuals)


def _junctions(page: Page, result: Levelling, points: Output) -> None:
    """Baturić's check, on the lines and weights that the adjustment used."""
    adjustment, unit = result.adjustment, page.units.distance
    used = adjustment.solution.fit.observations
    runs, ids, height = used.take(used.among(Kind.DH)), adjustment.survey.points.ids, adjustment.height
    is_held = np.isin(adjustment.roles[:, HEIGHT], (Role.FIXED, Role.WEIGHTED))
    is_unchanged = (
        adjustment.solution.reweighting.weight_factors == 1
    ).all() and not adjustment.solution.reweighting.freed.any()
    sections = result.closures.sections if is_unchanged else sections_of(Lines.of(runs, np.ones(len(runs))), is_held)
    arriving: dict[int, list[Route]] = defaultdict(list)
    for section in sections:
        if section.points[0] != section.points[-1]:
            arriving[section.points[-1]].append(section)
            arriving[section.points[0]].append(section.reversed())
    junctions = [point for point in sorted(arriving) if not is_held[point] and len(arriving[point]) > 1]
    if not junctions:
        return
    page.heading(tr("Junctions"))
    page.paragraph(
        tr(
            "A check by hand, after Baturić: each junction's adjusted height is the weighted mean of the heights "
            "that its lines carry to it."
        ),
        muted=True,
    )
    in_unit = f" [{unit.code}]"
    headers = (tr("Route"), tr("Height at its start") + in_unit, tr("Height difference") + in_unit)
    for point in junctions[:_MOST_JUNCTIONS]:
        routes = arriving[point]
        starts = height[[route.points[0] for route in routes]]
        carried = starts + [route.dh for route in routes]
        weights = np.array([result.method.sd**2 / route.variance for route in routes])
        rows = [
            [
                route_text([ids[each] for each in route.points], 6),
                *(number(value / unit.metres, 4) for value in lengths),
                number(weight, 3),
            ]
            for route, weight, *lengths in zip(routes, weights, starts, carried - starts, carried)
        ]
        mean = np.average(carried, weights=weights) / unit.metres
        rows.append([tr("Weighted mean"), "", "", number(mean, 4), number(weights.sum(), 3)])
        page.heading(f"{ids[point]}: {number(height[point] / unit.metres, 4)} {unit.code}", 3)
        page.table((*headers, tr("Height carried") + in_unit, tr("Weight")), rows, sums=1)
    if len(junctions) > _MOST_JUNCTIONS:
        page.cut_short(_MOST_JUNCTIONS, len(junctions), points.schema.title)
