"""What the control, the benchmarks and the positions for drawing say of each point, taken together."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from ..arrays import first_given
from ..crs import projection
from ..language import tr
from ..log import Log, QuietLog
from ..options import Reading
from ..problems import InputError, Problems, listed
from ..survey import Points, Role, is_known
from ..table import Table
from .control import read_points

# A point's entry in the plane and in height: its role, its coordinates, and what goes with them.
_ENTRY_PARTS = (
    ("role", ("east", "north"), ("sd_east", "sd_north", "sketch_east", "sketch_north", "plane_fixes")),
    ("role_h", ("height",), ("sd_height", "height_fixes", "ellipsoidal")),
)
# Coordinates are still in their CRS's unit here, which may be the degree, so only rounding may part them.
_SAME_COORDINATE = 1e-8
# Metres. Control is keyed into an instrument to the millimetre.
_RETYPED = 0.0011
# Metres. A file that is further than this from the control at every common point has a system of its own.
_OTHER_SYSTEM = 1.0
# Metres in a degree of latitude, which is near enough for those two.
_DEGREE = 111_000.0


def read_known_points(
    tables: Mapping[str, Table], reading: Reading, problems: Problems, log: Log, stored: Sequence[Table] = ()
) -> Points:
    """Control, with the benchmarks' heights, and with every position that can serve for drawing.

    The points `stored` in instruments' files serve where these inputs give none.
    """
    read = {
        name: read_points(tables[name], name, reading, problems, log) if name in tables else Points.of([])
        for name in ("CONTROL", "BENCHMARKS", "POSITIONS")
    }
    for name, column, lack in (
        (
            "CONTROL",
            "east",
            tr(
                "{source} gives no positions. It needs point geometry, or the fields easting and northing. "
                "Its fields are: {fields}."
            ),
        ),
        (
            "BENCHMARKS",
            "height",
            tr(
                "{source} gives no heights. It needs a field named height, or geometry with Z. "
                "Its fields are: {fields}."
            ),
        ),
    ):
        points = read[name]
        if len(points) and not problems and np.isnan(getattr(points, column)).all() and np.isnan(points.height).all():
            raise InputError(lack.format(source=tables[name].name, fields=listed(tables[name].headers, 40)))
    for table in stored:
        # The import has told of this table already, and the FIELD_ parameters do not speak of it.
        own = read_points(table, reading.stored_as, replace(reading, fields={}), problems, QuietLog(log))
        read[reading.stored_as] = _with_stored(read[reading.stored_as], own, table.name, reading, log)
    ids = list(dict.fromkeys(name for points in read.values() for name in points.ids))
    control, benchmarks, positions = (points.for_ids(ids) for points in read.values())
    levelled = benchmarks.role_h != Role.NEW
    differing = np.flatnonzero(is_known(control.role_h) & (np.abs(control.height - benchmarks.height) > 1e-4))
    if len(differing):
        log.warn(
            tr(
                "The control and the benchmarks give different heights for {points}; the benchmarks' are used.",
                points=listed(control.names(differing)),
            )
        )
    return replace(
        control,
        height=np.where(levelled, benchmarks.height, control.height),
        role_h=np.where(levelled, benchmarks.role_h, control.role_h),
        sd_height=np.where(levelled, benchmarks.sd_height, control.sd_height),
        height_fixes=np.where(levelled, benchmarks.height_fixes, control.height_fixes),
        ellipsoidal=np.where(levelled, benchmarks.ellipsoidal, control.ellipsoidal),
        sketch_east=first_given(control.east, positions.east, benchmarks.east),
        sketch_north=first_given(control.north, positions.north, benchmarks.north),
    )


def _with_stored(given: Points, stored: Points, source: str, reading: Reading, log: Log) -> Points:
    """An entry of `given` holds, in the plane and in height, whatever its role."""
    ids = list(dict.fromkeys([*given.ids, *stored.ids]))
    merged, stored = given.for_ids(ids), stored.for_ids(ids)
    facts = projection.describe(reading.crs) if reading.crs else None
    plane_unit = reading.distance_unit.metres if facts is None else _DEGREE if facts.geographic else facts.unit
    held = np.zeros(len(ids), dtype=bool)
    differing = held.copy()
    for (role, coordinates, others), metres in zip(_ENTRY_PARTS, (plane_unit, 1.0)):
        ours, theirs = getattr(merged, role), getattr(stored, role)
        apart = metres * np.max([np.abs(getattr(merged, name) - getattr(stored, name)) for name in coordinates], axis=0)
        shared = is_known(ours) & is_known(theirs)
        if shared.sum() > 1 and (apart[shared] > _OTHER_SYSTEM).all():
            log.warn(
                tr("{source}: its coordinates are not in the control's system, and are not used.", source=source)
                if role == "role"
                else tr("{source}: its heights are not in the control's system, and are not used.", source=source)
            )
            break
        differing |= shared & (apart > _RETYPED)
        taken = (ours == Role.NEW) & (theirs != Role.NEW)
        held |= taken & is_known(theirs)
        for column in (role, *coordinates, *others):
            getattr(merged, column)[taken] = getattr(stored, column)[taken]
    if differing.any():
        points = listed(merged.names(np.flatnonzero(differing)))
        log.warn(tr("{source} stores other values for {points}; the control's are used.", source=source, points=points))
    if held.any():
        points = listed(merged.names(np.flatnonzero(held)))
        log.info(tr("{source}: stored points that serve as control: {points}.", source=source, points=points))
    return merged


def under_own_ids(known: Points, same: Mapping[str, str], observed: set[str]) -> Points:
    """The points with the other names of SAME_POINTS gone.

    Of two entries for one point the better known holds, in the plane and in height.
    """
    if not same:
        return known
    absent = {*same, *same.values()} - observed - set(known.ids)
    if absent:
        raise InputError(
            tr("Same points (SAME_POINTS) names ids that do not exist: {points}.", points=listed(sorted(absent)))
        )
    merged = known.for_ids(list(dict.fromkeys(same.get(name, name) for name in known.ids)))
    index = {name: at for at, name in enumerate(merged.ids)}
    for other, name in enumerate(known.ids):
        for role, coordinates, others in _ENTRY_PARTS if name in same else ():
            own, theirs = index[same[name]], getattr(known, role)[other]
            ours = getattr(merged, role)[own]
            if is_known(ours) and is_known(theirs):
                apart = [getattr(merged, c)[own] - getattr(known, c)[other] for c in coordinates]
                if np.abs(apart).max() > _SAME_COORDINATE:
                    raise InputError(
                        tr(
                            "Same points (SAME_POINTS): the control gives {one} and {other} different coordinates. "
                            "Remove one of the two from it, or give it the role free.",
                            one=name,
                            other=same[name],
                        )
                    )
            elif is_known(theirs) or ours == Role.NEW:
                for column in (role, *coordinates, *others):
                    getattr(merged, column)[own] = getattr(known, column)[other]
    return merged
