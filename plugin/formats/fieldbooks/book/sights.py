"""A book's rows as arrays, for the checks that look at all of them at once."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from itertools import count, repeat
from operator import attrgetter
from typing import Any

import numpy as np

from ....adjust.reductions.slope import horizontal_distance, vertical_from_horizontal
from .positions import Origin, Positions
from .rows import Row

# Places in the plane are complex numbers, north + i·east, whose argument is the azimuth.
Array = Any
NOWHERE = complex(math.nan, math.nan)


def column_of(records: Collection[Any], name: str, kind: type = float) -> Array:
    return np.fromiter(map(attrgetter(name), records), kind, len(records))


class PositionColumns:
    """The stored positions as arrays. `row` is the last row before each."""

    def __init__(self, positions: Positions, point: Array) -> None:
        self.point, self.row, self.height = point, positions.column("row"), positions.column("height")
        self.place = positions.column("north").astype(complex)
        self.place.imag = positions.column("east")
        origin = positions.column("origin")
        self.is_result, self.is_keyed = origin == Origin.RESULT.value, origin == Origin.KEYED.value


class Sights:
    """Points are numbered in `names`. The values of rows that are not enabled are NaN."""

    def __init__(self, rows: Sequence[Row], points: Iterable[str], positions: Positions) -> None:
        number: defaultdict[str, int] = defaultdict(count().__next__)

        def numbered(names: Iterable[str]) -> Array:
            return np.fromiter(map(number.__getitem__, names), np.int64)

        self.station, self.target = (numbered(map(attrgetter(end), rows)) for end in ("from_id", "to_id"))
        numbered(points)
        self.positions = PositionColumns(positions, numbered(positions.names))
        self.number, self.names = dict(number), list(number)
        self.setup, self.enabled = column_of(rows, "setup", np.int64), column_of(rows, "enabled", bool)

        def column(name: str) -> Array:
            return np.where(self.enabled, column_of(rows, name), np.nan)

        self.direction, self.zenith, self.azimuth = column("direction"), column("zenith"), column("azimuth")
        self.slope, self.distance, self.dh = column("slope_dist"), column("distance"), column("dh")
        # The instrument's height less the target's.
        self.lift = np.nan_to_num(column("hi")) - np.nan_to_num(column("ht"))
        # The rows that share a station and a circle zero.
        self.circle = groups_of(self.setup, self.station)
        self.face_one = in_face_one(self.direction, self.zenith)
        self.horizontal = horizontal_of(self.zenith, self.slope, self.distance)
        self.rise = rise_of(self.zenith, self.horizontal, self.dh, self.lift)

    def __len__(self) -> int:
        return len(self.setup)

    def numbers(self, names: Iterable[str]) -> Array:
        """-1 for a name that no row or point has."""
        return np.fromiter(map(self.number.get, names, repeat(-1)), np.int64)


def in_face_one(direction: Array, zenith: Array) -> Array:
    return np.where(zenith > math.pi, direction - math.pi, direction)


def horizontal_of(zenith: Array, slope: Array, distance: Array) -> Array:
    return np.where(np.isnan(distance), horizontal_distance(slope, zenith), distance)


def rise_of(zenith: Array, horizontal: Array, dh: Array, lift: Array) -> Array:
    """From mark to mark, over a flat earth."""
    return np.where(np.isnan(dh), vertical_from_horizontal(horizontal, zenith) + lift, dh)


def groups_of(first: Array, second: Array) -> Array:
    """Numbers the distinct pairs from 0."""
    return np.unique(first * (second.max(initial=0) + 2) + second, return_inverse=True)[1]


def group_sum(group: Array, values: Array) -> Array:
    """For each element, the sum over its group."""
    if np.iscomplexobj(values):
        return group_sum(group, values.real) + 1j * group_sum(group, values.imag)
    return np.bincount(group, values)[group]


def group_max(group: Array, values: Array) -> Array:
    """For each element, the largest in its group. NaN counts as 0."""
    largest = np.zeros(group.max(initial=0) + 1)
    np.maximum.at(largest, group, np.nan_to_num(values))
    return largest[group]


def median_member(group: Array, values: Array, weights: Array) -> Array:
    """For each element, the index of its group's weighted median. NaNs have no weight."""
    if not len(group):
        return np.zeros(0, dtype=np.int64)
    weights = np.where(np.isnan(values), 0.0, np.nan_to_num(weights))
    order = np.lexsort((values, group))
    ordered = group[order]
    is_start = np.r_[True, ordered[1:] != ordered[:-1]]
    starts = np.flatnonzero(is_start)
    # Each group's weights sum to 1, so that a light group is not lost in the running sum of all.
    running = np.cumsum((weights / np.maximum(group_sum(group, weights), 1e-300))[order])
    middle = np.searchsorted(running, np.r_[0.0, running][starts] + 0.5 - 1e-9)
    members = np.empty(len(group), dtype=np.int64)
    members[order] = order[np.minimum(middle, np.r_[starts[1:], len(group)] - 1)][np.cumsum(is_start) - 1]
    return members


def last_before(keys: Array, times: Array, wanted: Array, at: Array) -> Array:
    """For each wanted key, the index of its latest element whose time is not after `at`, or -1."""
    if not len(keys):
        return np.full(len(wanted), -1)
    span = max(times.max(), np.max(at, initial=0)) + 2
    stamps = keys * span + times + 1
    order = np.argsort(stamps, kind="stable")
    place = np.searchsorted(stamps[order], wanted * span + at + 1, side="right") - 1
    return np.where((place >= 0) & (keys[order[place]] == wanted), order[place], -1)


def first_of(keys: Array, wanted: Array) -> Array:
    """For each wanted key, the index of its first element, or -1."""
    if not len(keys):
        return np.full(len(wanted), -1)
    distinct, first = np.unique(keys, return_index=True)
    place = np.minimum(np.searchsorted(distinct, wanted), len(distinct) - 1)
    return np.where(distinct[place] == wanted, first[place], -1)


def picked(values: Array, index: Array, missing: Any = math.nan) -> Array:
    """`values[index]`, and `missing` where the index is -1."""
    return np.append(values, missing)[index]
