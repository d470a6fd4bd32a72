"""The heights of a table of points: from its field, or else from the geometry's Z, each in its own unit."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats, first_given
from ..crs.projection import Vertical
from ..language import tr
from ..log import Log
from ..problems import listed
from .cells import Cells, is_foot

_SAME_HEIGHT = 0.001


def read_heights(cells: Cells, metres: Floats, log: Log) -> Floats:
    """`metres` is the size of each row's distance unit. Z is in that unit too, unless the CRS has one for heights."""
    table, height = cells.table, cells.lengths("height", metres)
    vertical, filled = table.vertical, ~np.isnan(height)
    z = np.full(len(table), np.nan) if table.ends is None else table.ends[:, 0, 2]
    z = _without_placeholders(cells, z, filled, log)
    from_z, both = z * (vertical.unit if vertical else metres), filled & ~np.isnan(z)
    unit_stated = bool(cells.written_units.get("height")) or cells.given("dist_unit").any()
    if vertical and len(table) and not same_unit(vertical.unit, metres).all():
        # A field that repeats Z is in the unit of Z.
        repeats_z = both.any() and not unit_stated and (np.abs(height / metres - z)[both] < _SAME_HEIGHT).all()
        if repeats_z:
            height = height / metres * vertical.unit
        if repeats_z or (~filled & ~np.isnan(z)).any():
            tell_of_z_unit(table.name, vertical, log)
        if filled.any() and not (repeats_z or unit_stated):
            log.warn(
                tr(
                    '{source}: "{field}" is read in the distance unit, although the heights of its CRS are in another: '
                    "{unit}. If that is wrong, state the unit in the header, as in height [ft].",
                    source=table.name,
                    field=cells.columns["height"].header,
                    unit=vertical.unit_name,
                )
            )
    differing = both & (np.abs(height - from_z) > _SAME_HEIGHT + 3e-6 * np.abs(height))
    if differing.any():
        log.warn(
            tr(
                '{source}: "{field}" and Z differ for {points}. The field is used, and Z only where it is empty.',
                source=table.name,
                field=cells.columns["height"].header,
                points=_names(cells, differing),
            )
        )
    return first_given(height, from_z)


def same_unit(one: float, other: Floats) -> Bools:
    """The feet count as one."""
    return np.asarray((np.abs(one - other) < 1e-9) | (is_foot(one) & is_foot(other)))


def tell_of_z_unit(source: str, vertical: Vertical, log: Log) -> None:
    log.warn(
        tr(
            "{source}: Z is read in the unit of {crs}, which is not the distance unit: {unit}.",
            source=source,
            crs=vertical.name,
            unit=vertical.unit_name,
        )
    )


def _without_placeholders(cells: Cells, z: Floats, filled: Bools, log: Log) -> Floats:
    """A layer with Z stores 0 for a point that has no height."""
    zero = z == 0
    if filled.any():
        return np.where(zero, np.nan, z)
    if len(z) > 1 and zero.all():
        log.info(tr("{source}: every Z is 0, so the points are taken to have no heights.", source=cells.table.name))
        return np.full(len(z), np.nan)
    if zero.any() and np.nanmax(np.abs(z)) > 0:
        names = _names(cells, zero)
        log.warn(tr("{source}: a Z of 0 is taken as the height of: {points}.", source=cells.table.name, points=names))
    return z


def _names(cells: Cells, rows: Bools) -> str:
    return listed(cells.ids("id")[index] or cells.table.rows[index] for index in np.flatnonzero(rows).tolist())
