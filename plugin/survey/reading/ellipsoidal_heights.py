"""Control whose heights are above the ellipsoid, brought onto the geoid."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats, blank, first_given
from ..geoid import Geoid
from ..language import tr
from ..log import Log
from ..problems import listed
from ..survey import Points, is_known
from .cells import Cells

# Metres. Two geoids of one country agree more closely than this.
_OTHER_GEOID = 0.1
_SAME_HEIGHT = 0.001


def with_ellipsoidal(
    cells: Cells, height: Floats, x: Floats, y: Floats, metres: Floats, geoid: Geoid | None
) -> tuple[Floats, Floats]:
    """The heights, with h_ellips less the geoid's height where there is none; and 1 where they come from it.

    A point that the geoid does not cover is refused later, and only if it is observed.
    """
    if geoid is None:
        return height, blank(len(height))
    above_ellipsoid = cells.lengths("h_ellips", metres)
    is_above = _is_above_ellipsoid(cells, height, above_ellipsoid, geoid)
    above_ellipsoid = first_given(above_ellipsoid, np.where(is_above, height, np.nan))
    height = np.where(is_above, np.nan, height)
    given = ~np.isnan(above_ellipsoid)
    if not given.any():
        return height, blank(len(height))
    ids, on_geoid = cells.ids("id"), above_ellipsoid - geoid.covered(x, y)
    is_taken = given & np.isnan(height)
    for index in np.flatnonzero(is_taken & np.isnan(x) & np.isnan(on_geoid)).tolist():
        cells.row_fault(index, tr("h_ellips needs the point's position, to find the geoid's height there"))
    differing = np.abs(on_geoid - height) > _OTHER_GEOID
    if geoid.is_given and differing.any():
        cells.log.warn(
            tr(
                "{source}: h_ellips less the geoid's height is up to {size} m from the height of {points}. The height "
                "is used. Check that it is above this geoid.",
                source=cells.table.name,
                size=f"{np.nanmax(np.abs(on_geoid - height)):.2f}",
                points=listed(dict.fromkeys(ids[index] for index in np.flatnonzero(differing).tolist())),
            )
        )
    # A job with no geoid writes the same number in both fields.
    is_repeated = (np.abs(above_ellipsoid - height) < _SAME_HEIGHT) & (not geoid.is_given)
    return first_given(height, on_geoid, above_ellipsoid), np.where(is_taken | is_repeated, 1.0, np.nan)


def _is_above_ellipsoid(cells: Cells, height: Floats, above_ellipsoid: Floats, geoid: Geoid) -> Bools:
    """The heights that are a Z which repeats h_ellips, or that the CRS says are above the ellipsoid.

    A field that differs from such a CRS's Z is the height above the geoid, as receivers export it.
    """
    table, vertical = cells.table, cells.table.vertical
    is_above = ~cells.given("height") & (np.abs(height - above_ellipsoid) < _SAME_HEIGHT)
    if geoid.raster and vertical and vertical.ellipsoidal:
        z = blank(len(table)) if table.ends is None else table.ends[:, 0, 2] * vertical.unit
        by_crs = ~np.isnan(height) & ~((np.abs(height - z) > _SAME_HEIGHT) & (z != 0))
        if (by_crs & np.isnan(above_ellipsoid)).any():
            cells.log.warn(
                tr(
                    "The CRS of {source} says that its heights are above the ellipsoid, so the geoid's height was "
                    "taken off them.",
                    source=table.name,
                )
            )
        is_above |= by_crs
    return np.asarray(is_above)


def given_on_each(points: Points) -> tuple[Bools, Bools]:
    """The control whose height was given above the ellipsoid, and that whose height was given above the geoid."""
    known = is_known(points.role_h) & ~np.isnan(points.height)
    return known & (points.ellipsoidal > 0), known & ~(points.ellipsoidal > 0)


def check_against_geoid(points: Points, geoid: Geoid | None, log: Log) -> None:
    """`points` are the observed ones, still in the CRS."""
    if geoid is None:
        return
    geoid.of_points(points.ids, points.east, points.north)
    on_ellipsoid, on_geoid = given_on_each(points)
    if on_ellipsoid.any() and on_geoid.any() and not geoid.is_given:
        log.warn(
            tr(
                "The job needs a geoid: the heights of {ellipsoidal} are above the ellipsoid, and those of {others} "
                "above the geoid. They were used as they stand, and may be tens of metres apart. Choose a geoid "
                "(GEOID), or set its height (GEOID_HEIGHT).",
                ellipsoidal=listed(points.names(np.flatnonzero(on_ellipsoid)), 6),
                others=listed(points.names(np.flatnonzero(on_geoid)), 6),
            )
        )
    elif on_ellipsoid.any() and not geoid.is_given:
        log.warn(
            tr(
                "No geoid is given, so all heights are above the ellipsoid, as the control's are. For heights above "
                "sea level, choose a geoid (GEOID)."
            )
        )
