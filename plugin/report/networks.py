"""The report of a least-squares adjustment."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..adjust.lsq.equations import EAST, HEIGHT, Kind
from ..adjust.lsq.statistics import POWER, global_level, sigma0_bounds
from ..adjust.network.adjustment import Adjustment
from ..diagnosis.measurements import column_of
from ..diagnosis.network.diagnose import suspect_control
from ..survey.arrays import NO_POINT, Ints
from ..survey.language import tr
from ..survey.survey import is_known
from ..survey.units import MILLIMETRE
from ..tables.codes import estimate_title, natural_key, word_for
from ..tables.output import Output
from ..tables.results.networks import drawn_positions
from .heights import add_kinds_of_height
from .messages.options import title_of
from .messages.reductions import describe_reductions
from .page import MOST_TABLE_ROWS, Page, number
from .sketch import Plan, add_sketch
from .vectors import add_vectors

_WORST_SHOWN = 10
_MOST_ELLIPSES = 120
# A kind with less redundancy than this has no variance of its own worth showing.
_LEAST_DOF = 0.5
_TESTED = ("row", "kind", "from_id", "back_id", "to_id", "residual", "unit", "sd", "redundancy", "std_resid")


def write_report(
    page: Page,
    result: Adjustment,
    points: Output,
    residuals: Output,
    ellipses: Output,
    relative: Output,
    closures: Output,
) -> None:
    method, survey = result.problem.method, result.survey
    limit = method.relative_limit
    add_network_sketch(page, result, ellipses)
    add_worst(page, residuals)
    add_statistics(
        page,
        result,
        [
            (tr("Dimension"), tr("Plane and height together") if result.problem.spatial else tr("Plane")),
            (
                tr("Relative precision allowed"),
                f"{limit.constant / MILLIMETRE:g} mm + {limit.proportional * 1e6:g} ppm",
            ),
            (tr("Reductions"), describe_reductions(method.reductions, survey.grid, survey.units)),
            (tr("Computed in"), survey.grid.description()),
        ],
    )
    page.heading(tr("Coordinates"))
    add_caution(page, result)
    page.paragraph(
        f"{page.presentation.crs_name}. {tr('The ellipses are the standard ones.')}".removeprefix(". "), muted=True
    )
    heights = add_kinds_of_height(page, survey)
    figures = ("easting", "northing", *heights, "sd_east", "sd_north", "sd_height", "ell_a", "ell_b")
    page.layer_table(points, ("id", "role", *figures), listing_order(points))
    if len(relative):
        page.heading(tr("Relative precision, worst first"))
        confidence = f"{100 * method.testing.confidence:g}"
        page.paragraph(tr("The {confidence} % ellipse between connected points.", confidence=confidence), muted=True)
        if result.tests.global_test_failed and result.tests.a_posteriori:
            page.paragraph(tr("The poor fit has enlarged every ellipse. Judge them once its cause is mended."))
        elif result.tests.a_posteriori:
            page.paragraph(
                tr("The measurements fit their stated precision, so the tolerance is tested by that."), muted=True
            )
        order = np.argsort(-result.relative.share, kind="stable")
        names = ("from_id", "to_id", "ell_a", "ell_b", "tolerance", "ok")
        page.layer_table(_as_tested(relative), names, order, 2 * _WORST_SHOWN)
    add_vectors(page, result, closures)
    add_residuals(page, residuals)


def _as_tested(relative: Output) -> Output:
    """The layer's axes may be a posteriori where the test was not, and would then contradict its outcome."""
    columns = relative.columns
    major = columns["share"] * columns["tolerance"]
    factor = np.divide(major, columns["ell_a"], out=np.ones(len(major)), where=columns["ell_a"] > 0)
    return replace(relative, columns={**columns, "ell_a": major, "ell_b": factor * columns["ell_b"]})


def add_caution(page: Page, result: Adjustment) -> None:
    """The table of results may be read, or photocopied, without the verdict."""
    if (result.residuals.outlier & result.residuals.used).any():
        page.caution(
            tr("These values were computed with the suspect data in them. Mend it or leave it out, and run again.")
        )


def listing_order(points: Output) -> Ints:
    """Suspects, then control, then new points, each by id. A list that gets cut short keeps the survey's order."""
    columns = points.columns
    by_id = (
        [] if len(points) > MOST_TABLE_ROWS else [list(map(natural_key, columns["id"])), columns["role"] == "adjusted"]
    )
    return np.lexsort([*by_id, ~columns["suspected"]])


def add_worst(page: Page, residuals: Output) -> None:
    share, outliers = np.nan_to_num(residuals.columns["share"]), int(residuals.columns["outlier"].sum())
    if share.any():
        page.heading(tr("The observations that fit worst"))
        count = min(max(outliers, _WORST_SHOWN), int((share > 0).sum()))
        note = tr("An observation is an outlier if it takes over 100 % of what the test allows.")
        if outliers:
            note += " " + tr("A blunder spreads into its neighbours' residuals, so their share is judged without it.")
        page.paragraph(note, muted=True)
        worst = np.argsort(-share, kind="stable")[:count]
        page.layer_table(residuals, (*_TESTED, "share", *_if_any_unused(residuals, worst)), worst, 10 * _WORST_SHOWN)


def _if_any_unused(residuals: Output, rows: Ints | slice) -> tuple[str, ...]:
    return () if residuals.columns["used"][rows].all() else ("used",)


def add_residuals(page: Page, residuals: Output) -> None:
    page.heading(tr("Observations and residuals"))
    page.paragraph(
        tr(
            "A residual is adjusted minus observed. Redundancy is the share of an error that shows in its own "
            "residual: at 0 the observation is not checked."
        ),
        muted=True,
    )
    names = (*_TESTED[:5], "observed", *_TESTED[5:], "mdb", *_if_any_unused(residuals, slice(None)))
    is_telling = ~np.isnan(residuals.columns["share"]) | ~residuals.columns["used"]
    if len(residuals) <= MOST_TABLE_ROWS or not is_telling.any():
        page.layer_table(residuals, names)
    else:
        # Side shots would fill the pages with zeros, and push out the observations that were tested.
        order = np.argsort(~is_telling, kind="stable")
        page.layer_table(residuals, names, order, min(int(is_telling.sum()), MOST_TABLE_ROWS))


def add_network_sketch(page: Page, result: Adjustment, ellipses: Output | None = None) -> None:
    residuals, east_north = result.residuals, drawn_positions(result)
    observations = residuals.observations
    drawn = (residuals.used | residuals.outlier) & (observations.station != NO_POINT)
    is_sight = (
        drawn & ~residuals.outlier & ~observations.among(Kind.DISTANCE, Kind.SLOPE_DIST, Kind.LEVELLED_SLOPE, Kind.DH)
    )
    lines, has_back = drawn & ~is_sight, drawn & (observations.back != NO_POINT)
    sights = np.column_stack(
        [
            np.append(observations.station[is_sight], observations.station[has_back]),
            np.append(observations.target[is_sight], observations.back[has_back]),
        ]
    )
    is_control = is_known(result.roles[:, EAST if result.adjusted[:, EAST].any() else HEIGHT])
    ends = observations.station[lines], observations.target[lines]
    ids, bad = result.survey.points.ids, residuals.outlier[lines]
    plan, notes = Plan(ids, *east_north, is_control, *ends, bad, sights, suspect_control(result)), []
    if ellipses is not None and 0 < len(ellipses) <= _MOST_ELLIPSES:
        plan = replace(plan, rings=ellipses.shapes)
        confidence, factor = ellipses.columns["confidence"][0], ellipses.columns["magnified"][0]
        notes = [
            tr(
                "The green ellipses are at {confidence} %, magnified {factor} times.",
                confidence=f"{confidence:g}",
                factor=f"{factor:.10g}",
            )
        ]
    add_sketch(page, plan, *notes)


def add_statistics(page: Page, result: Adjustment, method: Sequence[tuple[str, str]]) -> None:
    tests, testing, residuals = result.tests, result.problem.method.testing, result.residuals
    test, bounds = tests.test, tests.bounds
    page.heading(tr("Method and statistics"))
    page.facts(
        [
            *method,
            (tr("Points adjusted"), str(result.adjusted.any(axis=1).sum())),
            (tr("Observations used"), str(residuals.used.sum())),
            (tr("Observations not checked"), str(residuals.unchecked.sum())),
            (tr("Degrees of freedom"), str(tests.dof)),
            (tr("Standard deviation of unit weight, a posteriori over a priori"), number(tests.sigma0, 3)),
            (
                tr("Expected at {confidence} %", confidence=f"{100 * (1 - global_level(testing.confidence)):g}"),
                f"{bounds[0]:.3f} – {bounds[1]:.3f}" if bounds else "",
            ),
            (tr("Standard deviations of the results"), "a posteriori" if tests.a_posteriori else "a priori"),
            (
                tr("Test for outliers"),
                tr(
                    "{test}, with the limit {limit} (level {level}, power {power} %)",
                    test=tr("Pope's τ") if test.is_tau else tr("Baarda's w"),
                    limit=f"{test.critical:.2f}",
                    level=f"{test.level:.2g}",
                    power=f"{100 * POWER:g}",
                )
                if bounds
                else "",
            ),
            (tr("Blunders"), title_of(testing.blunders)),
        ]
    )
    _by_kind(page, result)
    _estimates(page, result)


def _estimates(page: Page, result: Adjustment) -> None:
    rows = [
        [estimate_title(each.name), number(each.value, 2), number(each.sd, 2), each.unit, "✓" * each.is_significant]
        for each in result.estimates
    ]
    if rows:
        page.heading(tr("Estimates"), 3)
        page.table(
            (tr("Name"), tr("Value"), tr("Standard deviation"), tr("Unit"), tr("Significant")), rows, text=(0, 3)
        )


def _by_kind(page: Page, result: Adjustment) -> None:
    """A kind that scatters more than the others was given too good a precision."""
    fit, tests, confidence = result.solution.fit, result.tests, result.problem.method.testing.confidence
    real = ~result.problem.pseudo_observation[result.solution.used]
    kinds = np.array([column_of(result.problem, kind) for kind in Kind])[fit.observations.kind]
    squares = fit.last_step.shares_of_vtpv
    rows: list[list[str]] = []
    marked = []
    for kind in dict.fromkeys(column_of(result.problem, kind) for kind in np.unique(fit.observations.kind[real])):
        own = real & (kinds == kind)
        dof = float(tests.redundancy[own].sum())
        row = [word_for("kind", kind), str(own.sum()), number(dof, 1), "", ""]
        if dof >= _LEAST_DOF:
            sigma0 = float(np.sqrt(max(squares[own].sum(), 0) / dof))
            low, high = sigma0_bounds(dof, confidence)
            row[3:] = number(sigma0, 3), f"{low:.3f} – {high:.3f}"
            marked += [len(rows)] if sigma0 > high else []
        rows.append(row)
    if len(rows) > 1 and tests.dof > 0:
        page.heading(tr("Fit of each kind of observation"), 3)
        headers = (tr("Kind"), tr("Count"), tr("Redundancy"), tr("Scatter over stated precision"), tr("Expected"))
        page.table(headers, rows, marked=marked)
