"""Everything measured between two points, averaged: faces and sets first, then the two ways."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...survey.angles import TURN, group_mean_angle, wrap
from ...survey.arrays import Bools, Floats, Ints, first_given, group, group_mean, group_range
from ...survey.crs.grid import Grid
from ...survey.survey import Sightings
from ..options import Reductions
from ..reductions.grid import curvature_and_refraction, to_mean_height
from ..reductions.slope import (
    horizontal_distance,
    horizontal_from_vertical,
    vertical_distance,
    vertical_from_horizontal,
)


@dataclass(frozen=True)
class Legs:
    """One entry for each pair of points that a row joins. Signed values run from `low` to `high`."""

    low: Ints
    high: Ints
    distance: Floats
    azimuth: Floats
    dh: Floats
    # The measured slope angle's size.
    slope: Floats
    # Forward plus backward, where both ways were measured.
    dh_diff: Floats
    # The ranges of the readings behind the means; for dh, the larger of the two ways'.
    distance_range: Floats
    azimuth_range: Floats
    dh_range: Floats
    # Its dh comes from zenith angles, and the instrument or the target heights are missing.
    lacks_tripod_heights: Bools
    traverse: Ints
    # The first sighting of the pair.
    first: Ints
    # +1 if it was measured from `low` alone, −1 from `high` alone, else 0.
    sense: Ints
    # For each sighting: its leg, and its own horizontal distance and height difference.
    of_sighting: Ints
    row_distance: Floats
    row_dh: Floats
    index: dict[tuple[int, int], int]

    def __len__(self) -> int:
        return len(self.low)

    @cached_property
    def marks(self) -> dict[int, list[int]]:
        """For each point, those that it has an azimuth but no distance to."""
        found: dict[int, list[int]] = {}
        chosen = ~np.isnan(self.azimuth) & np.isnan(self.distance)
        for low, high in zip(self.low[chosen].tolist(), self.high[chosen].tolist()):
            found.setdefault(low, []).append(high)
            found.setdefault(high, []).append(low)
        return found

    def between(self, a: int, b: int) -> int | None:
        return self.index.get((a, b) if a < b else (b, a))

    def has_distance(self, a: int, b: int) -> bool:
        leg = self.between(a, b)
        return leg is not None and not math.isnan(self.distance[leg])

    def azimuth_from(self, station: int, target: int) -> float:
        """The given azimuth of a line, measured from either end; NaN if there is none."""
        leg = self.between(station, target)
        return math.nan if leg is None else (self.azimuth[leg] + math.pi * (station > target)) % TURN


def mean_legs(rows: Sightings, heights: Floats, reductions: Reductions, grid: Grid) -> Legs:
    """`rows` are in face I. Known `heights` serve a slope distance that has nothing else to level it by."""
    low, high = np.minimum(rows.station, rows.target), np.maximum(rows.station, rows.target)
    leg, first = group(low, high)
    count, backward = len(first), rows.station > rows.target
    way, sign = 2 * leg + backward, np.where(backward, -1.0, 1.0)

    def each_way(values: Floats) -> Floats:
        return group_mean(way, values, 2 * count, rows.weight).reshape(-1, 2)

    def both_ways(values: Floats) -> Floats:
        return group_mean(np.repeat(np.arange(count), 2), each_way(values).ravel(), count)

    zenith = _zenith_of_sight(rows, way)
    rise = vertical_distance(rows.slope_dist, zenith)
    reduced = horizontal_distance(rows.slope_dist, zenith) * to_mean_height(rise, reductions, grid)
    distance = first_given(rows.distance, reduced)
    level = first_given(distance, both_ways(distance)[leg])
    trigonometric = first_given(rise, vertical_from_horizontal(level, rows.zenith))
    trigonometric += curvature_and_refraction(level, reductions, grid)
    # A levelled difference is far better than a trigonometric one, and is not averaged with it.
    levelled = np.bincount(leg, ~np.isnan(rows.dh), count) > 0
    dh = np.where(levelled[leg], rows.dh, trigonometric + rows.hi - rows.ht)
    mean_dh = both_ways(sign * dh)
    climb = first_given(sign * mean_dh[leg], heights[rows.target] - heights[rows.station]) + rows.ht - rows.hi
    distance = first_given(distance, horizontal_from_vertical(rows.slope_dist, climb))
    # A plumb sight gives a height but no leg.
    distance[distance < 1e-4] = np.nan

    azimuths = (rows.azimuth + math.pi * backward) % TURN
    azimuth = group_mean_angle(leg, azimuths, count, rows.weight)
    measured = ~np.isnan(each_way(first_given(distance, rows.azimuth)))
    return Legs(
        low=low[first],
        high=high[first],
        distance=both_ways(distance),
        azimuth=azimuth,
        dh=mean_dh,
        slope=both_ways(np.where(levelled[leg], np.nan, np.abs(math.pi / 2 - rows.zenith))),
        dh_diff=each_way(dh).sum(axis=1),
        distance_range=group_range(leg, distance, count),
        azimuth_range=group_range(leg, wrap(azimuths - azimuth[leg]), count),
        dh_range=np.fmax(*group_range(way, dh, 2 * count).reshape(-1, 2).T),
        lacks_tripod_heights=~levelled & (np.bincount(leg, rows.hi * rows.ht != 0, count) == 0),
        traverse=_traverse_of_legs(rows, leg),
        first=first,
        sense=measured[:, 0].astype(int) - measured[:, 1],
        of_sighting=leg,
        row_distance=distance,
        row_dh=dh,
        index=dict(zip(zip(low[first].tolist(), high[first].tolist()), range(count))),
    )


def _zenith_of_sight(rows: Sightings, way: Ints) -> Floats:
    """A row's own zenith angle, or else the mean of those read to the same target at the same heights."""
    sight, first = group(way, rows.hi, rows.ht)
    return first_given(rows.zenith, group_mean(sight, rows.zenith, len(first), rows.weight)[sight])


def _traverse_of_legs(rows: Sightings, leg: Ints) -> Ints:
    """Of the traverses that name a leg, the one that also stands on its far end: another only sights back along it."""
    span = int(rows.traverse.max(initial=0)) + 2
    stands_there = np.isin(rows.target * span + rows.traverse, rows.station * span + rows.traverse)
    ranked = np.lexsort((np.isnan(first_given(rows.distance, rows.slope_dist)), ~stands_there, rows.traverse < 0))
    return rows.traverse[ranked][group(leg[ranked])[1]]
