"""What the control, the benchmarks and the positions for drawing say of each point, taken together."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ..arrays import first_given
from ..language import tr
from ..log import Log
from ..options import Reading
from ..problems import InputError, Problems, listed
from ..survey import Points, Role, is_known
from ..table import Table
from .control import read_points

# A point's entry in the plane and in height: its role, its coordinates, and what goes with them.
_ENTRY_PARTS = (
    ("role", ("east", "north"), ("sd_east", "sd_north", "sketch_east", "sketch_north")),
    ("role_h", ("height",), ("sd_height",)),
)
# Coordinates are still in their CRS's unit here, which may be the degree, so only rounding may part them.
_SAME_COORDINATE = 1e-8


def read_known_points(tables: Mapping[str, Table], reading: Reading, problems: Problems, log: Log) -> Points:
    """Control, with the benchmarks' heights, and with every position that can serve for drawing."""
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
        sketch_east=first_given(control.east, positions.east, benchmarks.east),
        sketch_north=first_given(control.north, positions.north, benchmarks.north),
    )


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
