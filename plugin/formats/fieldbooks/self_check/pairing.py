"""Finds the reading that each stored result came from, and the station as the instrument held it then."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ....survey.angles import wrap
from ....survey.units import ARCSECOND
from ..book.field_book import FieldBook
from ..book.positions import Place, Position
from ..book.sights import NOWHERE, Array, Sights, first_of, group_max, group_sum, groups_of, last_before, picked
from ..book.stored import Reduced
from .fit import Pairs
from .rounding import angle_step, length_step

# Besides rounding: for a result of one reading; one that may be an average or adjusted; and a station's record,
# which may be control that the survey misses by its misclosure.
_SLACK, _LISTED_SLACK, _STATION_SLACK = 0.002, 0.02, 0.25
_SLACK_ANGLE, _LISTED_SLACK_ANGLE = 5 * ARCSECOND, 15 * ARCSECOND
# Readings of one id that differ by more are of different points.
_LARGEST_SPREAD, _LARGEST_SPREAD_ANGLE = 0.02, 150 * ARCSECOND
_SAME = 0.0006


class _Sight(NamedTuple):
    place: Place
    name: str


@dataclass(frozen=True)
class Paired:
    """A record has more than one pair where it could have come from several readings; `first` marks the likeliest."""

    records: Sequence[Position | Reduced | _Sight]
    record: Array
    first: Array
    row: Array
    pairs: Pairs
    # What else the instrument may have held as its station.
    other_stations: tuple[Array, ...] = ()
    other_heights: tuple[Array, ...] = ()


def pair_positions(book: FieldBook, sights: Sights) -> Paired:
    records, stored = book.stored.positions, sights.positions
    point, at, place, height = stored.point, stored.row, stored.place, stored.height
    own, keyed = ~stored.is_result, stored.is_keyed
    serial = np.arange(len(records))

    measured = np.flatnonzero(~np.isnan(sights.horizontal))
    targets = sights.target[measured]
    latest = picked(measured, last_before(targets, measured, point, at), -1)
    earliest = picked(measured, first_of(targets, point), -1)
    earlier_own = picked(serial[own], last_before(point[own], serial[own], point, serial - 1), -1)
    repeats_own = np.abs(picked(place, earlier_own, NOWHERE) - place) <= _SAME
    from_a_sight = ~keyed & (latest >= 0) & (earlier_own < 0)
    from_a_sight &= ~np.isin(point, sights.numbers([*book.stored.resected, *book.stored.not_known]))
    compared = np.where(own, from_a_sight, ~repeats_own & (earliest >= 0))

    # A list of results, before or after the readings, holds each point's first or last position.
    in_setup = (latest >= 0) & (picked(sights.circle, latest, -1) == picked(sights.circle, at, -2))
    last = picked(measured, last_before(targets, measured, point, np.full(len(point), len(sights))), -1)
    likeliest, other = np.where(in_setup, latest, earliest), np.where(latest >= 0, latest, last)
    other = np.where(in_setup & (latest != at), earliest, other)
    first, second = np.flatnonzero(compared), np.flatnonzero(compared & (other != likeliest))
    record, row = np.r_[first, second], np.r_[likeliest[first], other[second]]
    order = np.lexsort((row, sights.circle[row]))
    record, row = record[order], row[order]

    # A height of exactly 0 is how instruments write that there is none.
    stored_height = np.where((height[record] == 0) | _has_late_height(book, row), np.nan, height[record])
    pairs = _pairs(book, sights, row, place[record], stored_height)
    listed = (~in_setup | (sights.circle[latest] != sights.circle[earliest]))[record]
    slack = np.where(own[record], _STATION_SLACK, np.where(listed, _LISTED_SLACK, 0.0))
    spread, spread_height = _spreads(sights)

    def held(values: Array) -> list[Array]:
        """The station's last own record before the result, its last of any kind, its first, and its very last."""
        station, known = sights.station[row], np.flatnonzero(~np.isnan(values))
        mine = known[own[known]]
        choices = [
            picked(mine, last_before(point[mine], mine, station, record), -1),
            picked(known, last_before(point[known], known, station, record), -1),
            picked(known, first_of(point[known], station), -1),
            picked(known, last_before(point[known], known, station, np.full(len(row), len(records))), -1),
        ]
        usual = np.where(choices[0] >= 0, choices[0], np.where(choices[1] >= 0, choices[1], choices[2]))
        return [picked(values, np.where(choice >= 0, choice, usual)) for choice in choices]

    stations, heights = held(place), held(height)
    pairs = replace(
        pairs,
        station=stations[0],
        station_height=heights[0],
        slack=pairs.slack + slack + spread[row],
        slack_height=pairs.slack_height + slack + spread_height[row],
        slack_angle=pairs.slack_angle + np.where(slack > 0, _LISTED_SLACK_ANGLE, 0.0),
    )
    return Paired(records, record, order < len(first), row, pairs, tuple(stations[1:]), tuple(heights[1:]))


def pair_resections(book: FieldBook, sights: Sights) -> Paired:
    """A resected station's position is a result of its sights to known points. Each is told of at its own line."""
    resected = book.stored.resected.keys() - book.stored.not_known.keys()
    stored, known = sights.positions, book.points.fixed_places(sights.number)
    is_wanted = np.isin(stored.point, sights.numbers(resected)) & ~stored.is_result & ~np.isnan(stored.place.imag)
    point, at, place = stored.point[is_wanted], stored.row[is_wanted], stored.place[is_wanted]
    row = np.flatnonzero(np.isin(sights.station, point) & ~np.isnan(known[sights.target] + sights.horizontal))
    row = row[np.argsort(sights.circle[row], kind="stable")]
    # The result stands before its readings or after them.
    before = last_before(point, at, sights.station[row], row)
    after = last_before(point, len(sights) - at, sights.station[row], len(sights) - row)
    pairs = _pairs(book, sights, row, known[sights.target[row]], np.full(len(row), np.nan))
    pairs = replace(pairs, station=place[np.where(before >= 0, before, after)], slack=pairs.slack + _STATION_SLACK)
    records = [
        _Sight(Place(each.src_line, each.src_file, each.setup, -1), each.from_id)
        for each in map(book.rows.__getitem__, row.tolist())
    ]
    other = place[np.where(after >= 0, after, before)]
    return Paired(records, np.arange(len(row)), np.ones(len(row), dtype=bool), row, pairs, (other,))


def pair_reduced(book: FieldBook, sights: Sights) -> Paired:
    """A horizontal distance and a height difference are a position as seen from 0, in no direction."""
    records = book.stored.reduced
    point = sights.numbers(record.name for record in records)
    at = np.array([record.place.row for record in records], dtype=np.int64)
    row = last_before(sights.target, np.arange(len(sights)), point, at)
    record = np.flatnonzero(row >= 0)
    record = record[np.argsort(sights.circle[row[record]], kind="stable")]
    row = row[record]
    distance, dh = np.array([(each.distance, each.dh) for each in records], dtype=float).reshape(-1, 2)[record].T
    pairs = _pairs(book, sights, row, distance.astype(complex), np.where(_has_late_height(book, row), np.nan, dh))
    spread, spread_height = _spreads(sights)
    pairs = replace(
        pairs,
        direction=np.full(len(row), np.nan),
        slack=pairs.slack + spread[row],
        slack_height=pairs.slack_height + spread_height[row],
    )
    # Some instruments give the height difference from their axis to the prism.
    return Paired(records, record, np.ones(len(row), dtype=bool), row, pairs, other_heights=(-pairs.lift,))


def _has_late_height(book: FieldBook, row: Array) -> Array:
    """The instrument computed these before it knew its height or the target's."""
    return np.isin(row, book.stored.late_heights)


def _pairs(book: FieldBook, sights: Sights, row: Array, stored: Array, stored_height: Array) -> Pairs:
    unit, ones = book.values.shown_units().distance.metres, np.ones(len(row))
    reading = length_step(np.r_[sights.slope[row], sights.distance[row]], unit)
    plane = max(length_step(axis[axis != 0], unit) for axis in (stored.real, stored.imag))
    heights = length_step(stored_height, unit)
    angles = max(angle_step(sights.direction[row]), angle_step(sights.zenith[row]))
    return Pairs(
        circle=sights.circle[row],
        direction=sights.direction[row],
        zenith=sights.zenith[row],
        slope=sights.slope[row],
        distance=sights.distance[row],
        dh=sights.dh[row],
        lift=sights.lift[row],
        scale=ones,
        station=np.zeros(len(row), dtype=complex),
        station_height=np.zeros(len(row)),
        stored=stored,
        stored_height=stored_height,
        slack=ones * (_SLACK + 1.5 * plane + reading / 2),
        slack_height=ones * (_SLACK + 1.5 * heights + reading / 2),
        slack_angle=ones * (_SLACK_ANGLE + angles),
    )


def _spreads(sights: Sights) -> tuple[Array, Array]:
    """How far apart the readings of a row's target in its setup lie, since a result may be any mean of them."""
    group = groups_of(sights.circle, sights.target)
    length = np.nan_to_num(sights.horizontal)
    turn = sights.face_one - picked(sights.face_one, first_of(group, group))
    spreads = []
    for values in (sights.horizontal, wrap(turn), sights.rise):
        mean = group_sum(group, np.nan_to_num(values)) / np.maximum(group_sum(group, ~np.isnan(values)), 1)
        spreads.append(2 * group_max(group, np.abs(values - mean)))
    largest = _LARGEST_SPREAD + length * _LARGEST_SPREAD_ANGLE
    plane, height = np.hypot(spreads[0], spreads[1] * length), spreads[2]
    return np.where(plane <= largest, plane, 0.0), np.where(height <= largest, height, 0.0)
