"""The report on an indirect direction."""

from __future__ import annotations

import math

import numpy as np

from ..adjust.indirect.derivation import Derivation
from ..adjust.lsq.equations import EQUATIONS, Kind
from ..adjust.lsq.statistics import TestResults
from ..survey.language import tr
from ..survey.problems import listed
from ..survey.row_keys import row_label
from ..survey.survey import Survey
from ..survey.units import Units
from ..tables.codes import word_for
from ..tables.output import Output
from .page import MOST_TABLE_ROWS, Page, number
from .sketch import Plan, add_figure


def write_report(page: Page, survey: Survey, result: Derivation, tests: TestResults, directions: Output) -> None:
    page.heading(tr("Indirect directions"))
    page.layer_table(
        directions, ["from_id", "setup", "back_id", "to_id", "direction", "angle", "azimuth", "sd_mean", "weight", "ok"]
    )
    page.paragraph(
        tr("In a network these rows take the place of the figure's own, which would otherwise count twice."), muted=True
    )
    page.heading(tr("The figure"))
    _sketch(page, survey, result)
    ids, readings, ends = survey.points.ids, result.readings, result.fit.coordinates[list(result.figure.ends), :2]
    page.facts(
        [
            (tr("Ray"), listed((ids[point] for point in result.figure.ray), 30)),
            (tr("Length"), page.units.length(math.dist(*ends)) if result.has_scale else ""),
            (tr("Kerl's weight"), "; ".join(f"{ids[each.station]}: {each.weight(1):.3f}" for each in readings)),
            (
                tr("Share of the variance that distances cause"),
                "; ".join(f"{ids[each.station]}: {each.from_distances / each.variance:.1%}" for each in readings),
            ),
            (tr("Degrees of freedom"), str(tests.dof)),
            (
                tr("Standard deviation of unit weight, a posteriori over a priori"),
                number(tests.sigma0, 2),
            ),
        ]
    )
    _observations(page, survey, result, tests)


def _sketch(page: Page, survey: Survey, result: Derivation) -> None:
    observations, (east, north, _) = result.fit.observations, result.fit.coordinates.T
    start, end = result.figure.ends
    offset = (north - north[start]) + 1j * (east - east[start])
    place = offset * 1j * abs(offset[end]) / offset[end]
    station, other = np.tile(observations.station, 2), np.r_[observations.target, observations.back]
    lines = station[other >= 0], other[other >= 0], np.zeros((other >= 0).sum(), dtype=bool)
    is_end = np.isin(np.arange(len(place)), result.figure.ends)
    plan = Plan(survey.points.ids, place.imag, place.real, is_end, *lines, np.array([result.figure.ends]))
    caption = tr("The figure, turned so that the dashed line between its ends runs across the page.")
    add_figure(page, plan, caption, to_scale=result.has_scale)


def _observations(page: Page, survey: Survey, result: Derivation, tests: TestResults) -> None:
    observations, share = result.fit.observations, tests.test_ratio
    order = np.argsort(-np.round(np.nan_to_num(share), 6), kind="stable")[:MOST_TABLE_ROWS].tolist()
    rows = []
    for at in order:
        equation, units = EQUATIONS[Kind(observations.kind[at])], page.units
        whole, small = (Units.angle, Units.small_angle) if equation.angular else (Units.length, Units.small_length)
        points = survey.points.names(np.array([observations.station, observations.back, observations.target])[:, at])
        rows.append(
            [
                row_label(result.figure.sightings.row[observations.sighting[at]]),
                word_for("kind", equation.column),
                *(name or "" for name in points),
                whole(units, observations.value[at]),
                "" if np.isnan(share[at]) else small(units, result.fit.residuals[at]),
                small(units, observations.sd[at]),
                "" if np.isnan(share[at]) else f"{100 * share[at]:.0f} %",
            ]
        )
    headers = (
        tr("Source row"),
        tr("Kind"),
        tr("From"),
        tr("Backsight"),
        tr("To"),
        tr("Observed"),
        tr("Residual"),
        tr("SD a priori"),
        tr("Share of tolerance"),
    )
    page.heading(tr("Observations"))
    page.table(headers, rows, text=(1, 2, 3, 4), marked=[row for row, at in enumerate(order) if share[at] > 1])
