"""The report of a fit onto control."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ..adjust.fitting.fit import ControlFit
from ..adjust.fitting.options import HeightFit, PlaneFit
from ..adjust.fitting.transformation import Transformation
from ..survey.crs.grid import Grid
from ..survey.language import tr
from ..survey.units import MILLIMETRE, PPM, round_down
from ..tables.output import Output
from ..tables.results.fits import is_used
from .page import Page, number
from .sketch import Plan, add_sketch

_RESIDUALS = ("id", "diff_e", "diff_n", "diff_h", "miss", "miss_h", "share", "ok", "used")
# The share of the sketch that the longest arrow fills, which is within its margin.
_FILL = 0.1


def write_report(page: Page, fit: ControlFit, grid: Grid, pipeline: str, points: Output, residuals: Output) -> None:
    _sketch(page, fit, points)
    page.heading(tr("Method and statistics"))
    rows = [*_plane_rows(page, fit.plane.transformation)]
    rows += _height_rows(page, fit.heights.transformation) if fit.heights else ()
    page.table((tr("Parameter"), tr("Value"), tr("Standard deviation")), rows)
    page.facts([(tr("Computed in"), grid.description())])
    page.heading(tr("PROJ pipeline"))
    target = f"{grid.crs_name} (λ, φ) [°]" if grid.stand_in else grid.description()
    page.paragraph(f"{tr('Local points')} → {target}", muted=True)
    page.paragraph(pipeline)
    page.heading(tr("Residuals"))
    page.paragraph(tr(residuals.schema.help), muted=True)
    if any(part.suspects.points and not part.suspects.rivals for part in fit.parts):
        text = tr("A blunder spreads into its neighbours' residuals, so their share is judged without it.")
        page.paragraph(text, muted=True)
    page.layer_table(residuals, _RESIDUALS, np.argsort(residuals.columns["ok"] != 0, kind="stable"))
    page.heading(tr("Coordinates"))
    page.layer_table(points, ("id", "easting", "northing", "height"))


def _sketch(page: Page, fit: ControlFit, points: Output) -> None:
    none, residual = np.zeros(0, dtype=np.int64), np.nan_to_num(fit.plane.residual)
    east, north, longest = fit.positions.real, fit.positions.imag, np.abs(residual).max()
    size = max(np.nanmax(east) - np.nanmin(east), np.nanmax(north) - np.nanmin(north))
    magnified = round_down(max(_FILL * size / max(longest, MILLIMETRE), 1))
    arrows, suspect = magnified * np.column_stack([residual.real, residual.imag]), points.columns["suspected"]
    plan = Plan(fit.local.ids, east, north, is_used(fit), none, none, none > 0, None, suspect, None, arrows, suspect)
    add_sketch(page, plan, f"{tr('Residuals')} × {magnified:.10g}.")


def _plane_rows(page: Page, plane: Transformation) -> Iterator[list[str]]:
    units, is_affine = page.units, plane.model is PlaneFit.AFFINE
    shift, sd = plane.target_centre - plane.source_centre, page.small(plane.sigma / math.sqrt(plane.count))
    centre = plane.source_centre
    yield [tr("Local centroid"), f"{units.length(centre.real)}, {units.length(centre.imag)}", ""]
    yield [tr("Shift east"), units.length(shift.real), sd]
    yield [tr("Shift north"), units.length(shift.imag), sd]
    # Each axis as the factor that would take it there.
    axes = ((tr("Easting"), plane.per_east), (tr("Northing"), plane.per_north / 1j))
    for (name, factor), cofactor in list(zip(axes, np.diag(plane.cofactors)))[: 1 + is_affine]:
        suffix, deviation = f" ({name})" if is_affine else "", plane.sigma * math.sqrt(cofactor)
        turn = units.angle(-float(np.angle(factor))) + (" gon" if units.gon else "")
        yield [tr("Rotation, clockwise") + suffix, turn, page.small(deviation / abs(factor), angle=True)]
        if plane.model is not PlaneFit.RIGID:
            yield [tr("Scale") + suffix, number(abs(factor), 8), _ppm(deviation)]
    yield [tr("Degrees of freedom"), str(plane.dof), ""]
    yield [tr("Residuals"), "", page.small(plane.sigma)]


def _height_rows(page: Page, rise: Transformation) -> Iterator[list[str]]:
    sd = page.small(rise.sigma / math.sqrt(rise.count))
    yield [tr("Shift in height"), page.units.length(rise.target_centre.real), sd]
    if rise.model is HeightFit.TILTED_PLANE:
        centre = rise.source_centre
        at = f"{page.units.length(centre.real)}, {page.units.length(centre.imag)}"
        yield [f"{tr('Local centroid')} ({tr('Height')})", at, ""]
        axes = ((tr("Easting"), rise.per_east), (tr("Northing"), rise.per_north))
        for (name, slope), cofactor in zip(axes, np.diag(rise.cofactors)):
            yield [f"{tr('Tilt')} ({name})", _ppm(slope.real), _ppm(rise.sigma * math.sqrt(cofactor))]
    yield [f"{tr('Residuals')} ({tr('Height')})", "", page.small(rise.sigma)]


def _ppm(value: float) -> str:
    return f"{number(value / PPM, 1)} ppm" if math.isfinite(value) else ""
