"""Weighted control that is given several times, or with a covariance: each row is an observation of its point."""

from __future__ import annotations

from collections import Counter, defaultdict
from dataclasses import replace

import numpy as np

from ..arrays import Bools, Floats, Ints, first_given
from ..correlations import Correlation
from ..crs.grid import Grid
from ..fixes import Fix
from ..options import Reading
from ..survey import Points, Role
from .cells import Cells
from .correlations import has_correlations, read_correlations

# Standard deviations. A row that is further from the mean is another point, or a mistake.
_APART = 5.0


def with_fixes(points: Points, covariances: Floats, cells: Cells, reading: Reading) -> Points:
    """`points` has an entry for each row. The weighted rows of one id all get their mean, and their fixes.

    `covariances` are shaped (row, 3, 3); only what lies off their diagonals is used. Unless the run tests its
    control, rows that contradict each other are left as they are, to be refused.
    """
    weighted = np.column_stack([points.role, points.role, points.role_h]) == Role.WEIGHTED
    rows = np.flatnonzero(weighted.any(axis=1))
    counts = Counter(points.ids[row] for row in rows.tolist())
    table_rows, links = cells.table.rows, _correlations(points, covariances, cells)
    covariances = np.where(np.eye(3, dtype=bool), 0.0, covariances)
    linked = [row for own in links.values() for link in own for row in (link.row, link.other_row)]
    is_correlated = covariances[rows].any(axis=(1, 2)) | np.isin(table_rows[rows], linked)
    rows = rows[is_correlated | np.array([counts[points.ids[row]] > 1 for row in rows.tolist()], dtype=bool)]
    if not len(rows):
        return points
    grid = Grid.around(reading.crs, points.east[rows], points.north[rows], reading.distance_unit, reading.in_plane)
    values = np.column_stack([*grid.to_plane(points.east, points.north), points.height])
    sd = np.column_stack([points.sd_east, points.sd_north, points.sd_height])
    covariances[:, range(3), range(3)] = sd**2
    by_id: dict[str, list[int]] = {}
    for row in rows.tolist():
        by_id.setdefault(points.ids[row], []).append(row)
    every: dict[str, list[int]] = {}
    for row, name in enumerate(points.ids):
        every.setdefault(name, []).append(row)
    plane_fixes, height_fixes = points.plane_fixes.copy(), points.height_fixes.copy()
    moved = np.zeros(len(points), dtype=bool)
    for name, own in by_id.items():
        mean, mean_sd, fixes = _combined(values[own], covariances[own], weighted[own], table_rows[own])
        fixes = tuple(replace(fix, source=cells.table.name, correlations=links.get(fix.row, ())) for fix in fixes)
        if not reading.tests_control and any(
            (fix.offset**2 > _APART**2 * np.diag(fix.covariance)).any() for fix in fixes
        ):
            continue
        values[own], sd[own] = np.where(weighted[own], mean, values[own]), np.where(weighted[own], mean_sd, sd[own])
        moved[own] = weighted[own, 0] & (len(fixes) > 1)
        for row in every[name]:
            plane_fixes[row] = height_fixes[row] = fixes
    east, north = points.east.copy(), points.north.copy()
    east[moved], north[moved] = grid.from_plane(values[moved, 0], values[moved, 1])
    deviations = dict(zip(("sd_east", "sd_north", "sd_height"), sd.T))
    merged = replace(points, east=east, north=north, height=values[:, 2], **deviations)
    return replace(merged, plane_fixes=plane_fixes, height_fixes=height_fixes)


def _correlations(points: Points, covariances: Floats, cells: Cells) -> dict[int, tuple[Correlation, ...]]:
    """By the number of the row that states them. Those of a coordinate that is not weighted are never used."""
    if not has_correlations(cells):
        return {}
    variances = first_given(np.column_stack([points.sd_east, points.sd_north, points.sd_height]) ** 2, 1.0)
    own = np.where(np.eye(3, dtype=bool), variances[:, :, None], covariances)
    rows, by_row = cells.table.rows.tolist(), defaultdict(list)
    for link in read_correlations(cells, own, np.zeros(len(points), dtype=bool)):
        by_row[rows[link.row]].append(link._replace(row=rows[link.row], other_row=rows[link.other_row]))
    return {row: tuple(links) for row, links in by_row.items()}


def _combined(
    values: Floats, covariances: Floats, observed: Bools, rows: Ints
) -> tuple[Floats, Floats, tuple[Fix, ...]]:
    """The weighted mean of one point's rows, its standard deviations, and the rows as fixes."""
    both = observed[:, :, None] & observed[:, None, :]
    values, covariances = np.where(observed, values, np.nan), np.where(both, covariances, np.nan)
    # A row that is merely written twice is one observation.
    distinct = list(
        {one.tobytes() + other.tobytes(): at for at, (one, other) in enumerate(zip(values, covariances))}.values()
    )
    values, covariances, both = values[distinct], covariances[distinct], both[distinct]
    weights = np.linalg.inv(np.where(both, covariances, np.eye(3))) * both
    origin = np.fmin.reduce(values, axis=0)
    cofactors = np.linalg.inv(weights.sum(axis=0) + np.diag(1.0 * np.isnan(origin)))
    mean = origin + cofactors @ np.einsum("rij,rj->i", weights, np.nan_to_num(values - origin))
    return mean, np.sqrt(np.diag(cofactors)), tuple(map(Fix, values - mean, covariances, rows[distinct].tolist()))
