"""Applies to the rows those settings of a job that an adjustment's default parameters would miss."""

from __future__ import annotations

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

from .....adjust.options import Reductions
from .....survey.angles import TURN
from .....survey.arrays import Floats, first_given
from .....survey.crs.grid import EARTH_RADIUS
from .....survey.language import tr
from .....survey.survey import Role
from ...book.field_book import FieldBook
from ...book.values import given
from .project import Project
from .table import Table


def level_where_no_height(table: Table) -> None:
    """A freed zenith still levels its slope distance, where nothing else gives both ends a height."""
    values = table.values
    freed = ~np.isnan(table.freed_zenith + values["slope_dist"])
    if not freed.any():
        return
    vertical = table.enabled & ~np.isnan(first_given(values["zenith"], values["dh"]))
    count = len(table.index)
    links = coo_matrix((np.ones(vertical.sum()), (table.station[vertical], table.target[vertical])), (count, count))
    part = connected_components(links, directed=False)[1]
    held = np.isin(table.of_points("role_h", Role.NEW), (Role.FIXED, Role.WEIGHTED))
    has_height = np.isin(part, part[held])
    level = values["slope_dist"] * table.sine
    freed &= ~(has_height[table.station] & has_height[table.target]) & (level > 0)
    values["distance"] = np.where(freed, level, values["distance"])
    values["slope_dist"] = np.where(freed, np.nan, values["slope_dist"])


def reduce(table: Table, project: Project | None, exported: bool) -> None:
    if project and project.kind == "LEV":
        return
    applied = [*_bend_zeniths(table, project, exported), *_scale_distances(table, project)]
    if applied:
        table.book.log.info(
            tr(
                "Applied to the imported rows, so that the adjustment repeats the job with its default parameters: "
                "{settings}.",
                settings="; ".join(applied),
            )
        )


def _bend_zeniths(table: Table, project: Project | None, exported: bool) -> list[str]:
    """Turn each zenith angle by the difference between the job's curvature and refraction and the adjustment's."""
    zenith, usual = table.values["zenith"], Reductions().refraction
    measured, straight = ~np.isnan(zenith), ~table.condition("curved")
    stated = 2 * table.condition("refraction")
    if project:
        stated = np.where(straight, 1.0, stated)
    elif (measured & straight).any():
        # The plugin's own exports are reduced already, say so at their head, and must come back as they are.
        tell = table.book.log.info if exported else table.book.log.warn
        tell(tr("To repeat the other program's adjustment, set the reductions (REDUCTIONS) to none."))
        stated = np.where(straight, np.nan, stated)
    rows = measured & ~np.isnan(stated)
    if not rows.any():
        return []
    radius = project.radius if project and not project.on_grid else EARTH_RADIUS
    bending = (1 - stated) / (2 * radius) - (1 - usual) / (2 * EARTH_RADIUS)
    turn = first_given(bending * table.lengths(table.target, rows), 0.0) * np.sign(np.sin(zenith))
    table.values["zenith"] = np.where(
        rows, np.clip(zenith - turn, np.minimum(zenith, 0), np.maximum(zenith, TURN)), zenith
    )
    return [tr("refraction k = {k}", k=_listed(stated[rows]))]


def _scale_distances(table: Table, project: Project | None) -> list[str]:
    """Stretch each sight's horizontal part, and keep its vertical one."""
    values, factor, applied = table.values, table.condition("scale"), []
    if (factor != 1).any():
        applied.append(tr("scale factor {factor}", factor=_listed(factor)))
    if project and project.geoid_height and table.book.crs:
        factor = factor * EARTH_RADIUS / (EARTH_RADIUS + project.geoid_height)
        applied.append(tr("geoid height {height} m", height=f"{project.geoid_height:g}"))
    if project and given(project.common_elevation):
        to_common = (project.radius + project.common_elevation) / (project.radius + _heights(table, project))
        factor = np.where(factor == 1, to_common, factor)
        applied.append(tr("reduction to an elevation of {height} m", height=f"{project.common_elevation:g}"))
    if applied:
        zenith = values["zenith"]
        values["slope_dist"] = values["slope_dist"] * np.sqrt(1 + (factor**2 - 1) * table.sine**2)
        values["distance"] = values["distance"] * factor
        turned = np.arctan2(factor * np.sin(zenith), np.cos(zenith)) % TURN
        values["zenith"] = np.where(table.enabled, turned, zenith)
    return applied


def _heights(table: Table, project: Project) -> Floats:
    """Each sight's mean height: from the heights that are given, and the height differences that lead on from them."""
    heights = table.of_points("height") if project.kind == "2D" else table.approximate_heights()
    heights = first_given(heights, project.elevation)
    return (heights[table.station] + heights[table.target]) / 2


def set_project_elevation(project: Project, book: FieldBook) -> None:
    """A plane job on a grid is reduced from the project's elevation, which travels as the control's rough height."""
    if project.kind != "2D" or not project.on_grid:
        return
    if any(given(point.height) for point in book.points.values()):
        book.log.warn(
            tr(
                "The project gives an elevation to points that have none. To repeat the listing, set the adjustment's "
                "mean height (MEAN_HEIGHT) to {height}.",
                height=f"{project.elevation / book.values.shown_units().distance.metres:g}",
            )
        )
        return
    for point in book.points.values():
        point.height, point.role_h = project.elevation, Role.FREE
    book.log.info(
        tr(
            "The control's heights are the project's elevation, {height}, and serve only to reduce the distances.",
            height=book.values.shown_units().length(project.elevation),
        )
    )


def _listed(values: Floats) -> str:
    return ", ".join(f"{value:.10g}" for value in np.unique(values)[:12])
