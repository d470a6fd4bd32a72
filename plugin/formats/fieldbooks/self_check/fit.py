"""Recomputes targets from their readings, and measures how far the stored results lie from them."""

from __future__ import annotations

import math
from dataclasses import dataclass, fields
from typing import NamedTuple

import numpy as np

from ....survey.angles import wrap
from ..book.sights import Array, group_max, group_sum, horizontal_of, in_face_one, median_member, rise_of

_EARTH_RADIUS = 6_371_000.0
# Instruments differ by this much in how they reduce a distance, and a grid's scale varies so over a site.
_PROPORTIONAL = 20e-6


@dataclass(frozen=True)
class Pairs:
    """Readings, each with the result that was stored for it, ordered by `circle`. Every field is an array."""

    circle: Array
    direction: Array
    zenith: Array
    slope: Array
    distance: Array
    dh: Array
    lift: Array
    scale: Array
    # NaN where the file does not say where the instrument stood.
    station: Array
    station_height: Array
    stored: Array
    stored_height: Array
    # What rounding and repeated readings explain, in metres and radians.
    slack: Array
    slack_height: Array
    slack_angle: Array

    def __len__(self) -> int:
        return len(self.circle)

    def take(self, index: Array) -> Pairs:
        return Pairs(*(getattr(self, field.name)[index] for field in fields(self)))

    def horizontal(self) -> Array:
        return horizontal_of(self.zenith, self.slope, self.distance)

    def polar(self) -> Array:
        """The targets as seen from the station, with the circle's zero for north."""
        return self.horizontal() * self.scale * np.exp(1j * in_face_one(self.direction, self.zenith))


class Misfit(NamedTuple):
    """`size` is NaN where there is nothing to compare."""

    size: Array
    wrong: Array


class PlaneFit(NamedTuple):
    size: Array
    wrong: Array
    # The azimuth of the circle's zero that the stored results imply, and how far off it may be.
    orientation: Array
    orientation_slack: Array


def fit_plane(pairs: Pairs) -> PlaneFit:
    """Each circle takes the orientation that most of its results agree on."""
    length, polar = pairs.horizontal() * pairs.scale, pairs.polar()
    station, slack = pairs.station.copy(), pairs.slack.copy()
    unplaced = np.flatnonzero(np.isnan(station) & ~np.isnan(polar + pairs.stored))
    if len(unplaced):
        station[unplaced], slack[unplaced] = _implied_stations(pairs.take(unplaced))
    offset = pairs.stored - station
    along = np.abs(offset) - length
    climb = np.nan_to_num(np.abs(rise_of(pairs.zenith, length, pairs.dh, 0.0)))
    too_far = np.abs(along) > slack + length * _PROPORTIONAL + climb * (pairs.slack_angle + length / _EARTH_RADIUS)

    turn = np.angle(offset) - np.angle(polar)
    turn_slack = slack / length + pairs.slack_angle
    weight = np.where(too_far, 1e-6, 1.0) / turn_slack
    # Angles have no order, so their median is taken about one of them.
    about = turn[median_member(pairs.circle, np.cos(turn), weight)]
    middle = median_member(pairs.circle, wrap(turn - about), weight)
    aside = np.abs(wrap(turn - turn[middle]))
    wrong = too_far | (aside > turn_slack + turn_slack[middle])
    size = np.where(np.isnan(aside), np.abs(along), np.abs(offset - polar * np.exp(1j * turn[middle])))
    return PlaneFit(size, wrong, turn[middle], turn_slack[middle])


def fit_heights(pairs: Pairs) -> Misfit:
    """`size` is signed, stored less recomputed. Curvature and refraction may have been applied, or not."""
    length = pairs.horizontal()
    excess = pairs.stored_height - rise_of(pairs.zenith, length, pairs.dh, pairs.lift)
    curvature = np.where(np.isnan(pairs.dh), length**2 / (2 * _EARTH_RADIUS), 0.0)
    slack = pairs.slack_height + np.nan_to_num(length) * pairs.slack_angle
    station, least, most = pairs.station_height, np.zeros(len(pairs)), curvature
    unknown = np.isnan(station)
    if unknown.any():
        middle = median_member(pairs.circle, excess, 1 / (slack + curvature))
        alone = group_sum(pairs.circle, ~np.isnan(excess)) < 2
        station = np.where(unknown & ~alone, excess[middle], station)
        least, slack = np.where(unknown, -curvature[middle], 0.0), slack + np.where(unknown, slack[middle], 0.0)
    size = excess - station - np.clip(excess - station, least, most)
    return Misfit(size, np.abs(size) > slack)


def lengths_both_ways(pairs: Pairs) -> tuple[Array, Array]:
    """Measured and stored lengths: from the station or, if it is not placed, from the target before."""
    placed, same = ~np.isnan(pairs.station), _follows(pairs.circle)
    between = np.where(same, np.abs(_steps(pairs.polar() / pairs.scale)), np.nan)
    measured = np.where(placed, pairs.horizontal(), between)
    stored = np.abs(np.where(placed, pairs.stored - pairs.station, _steps(pairs.stored)))
    return np.where(measured > 0, measured, np.nan), stored


def implied_scale(pairs: Pairs, group: Array) -> Array:
    """For each pair, the ratio of stored to measured lengths in its group."""
    measured, stored = lengths_both_ways(pairs)
    ratio = stored / measured
    return ratio[median_member(group, ratio, measured / pairs.slack)]


def keeps_shape(pairs: Pairs) -> Array:
    """Whether a target lies as far from the one before it by the readings as by the stored results."""
    measured = np.abs(_steps(pairs.polar()))
    slack = pairs.slack + pairs.horizontal() * (pairs.slack_angle + _PROPORTIONAL)
    return _follows(pairs.circle) & (np.abs(np.abs(_steps(pairs.stored)) - measured) <= slack + np.roll(slack, 1))


def _implied_stations(pairs: Pairs) -> tuple[Array, Array]:
    """Where each circle stood by its longest run of results that fit together, and the slack that this leaves."""
    polar, circle = pairs.polar(), pairs.circle
    run = np.cumsum(~keeps_shape(pairs))
    # Of equally long runs the first.
    rank = group_sum(run, np.ones(len(pairs))) + 1 / (1 + run)
    longest = group_max(circle, rank)
    used = (rank == longest) | (longest < 2)
    for _ in range(2):
        count = np.maximum(group_sum(circle, used), 1)
        centre, stored_centre = group_sum(circle, polar * used) / count, group_sum(circle, pairs.stored * used) / count
        turn = np.exp(1j * np.angle(group_sum(circle, (pairs.stored - stored_centre) * np.conj(polar - centre) * used)))
        station = stored_centre - centre * turn
        extent = np.sqrt(group_sum(circle, np.abs(polar - centre) ** 2 * used) / count)
        reach = np.abs(polar - centre) / np.maximum(extent, pairs.slack)
        slack = pairs.slack * (1 + reach / np.sqrt(count))
        used |= np.abs(station + polar * turn - pairs.stored) <= slack
    return np.where(group_sum(circle, np.ones(len(pairs))) > 1, station, math.nan), slack


def _follows(circle: Array) -> Array:
    return np.diff(circle, prepend=-1) == 0


def _steps(values: Array) -> Array:
    return values - np.roll(values, 1)
