"""Repeated measurements that disagree. Their mean would hide the blunder, so each is named."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np

from ...adjust.traverse import blunder_limits
from ...adjust.traverse.adjustment import Adjustment
from ...adjust.traverse.direction_sets import Tie
from ...survey.arrays import Ints, group_mean
from ...survey.language import tr
from ...survey.problems import listed
from ...survey.row_keys import listed_rows
from ...survey.survey import is_known

_UNKNOWN_SIGHT = 50.0
# Metres across a sight that ordinary control can be out by.
_CONTROL_ERROR = 0.03


@dataclass
class Doubts:
    # Messages by leg, by mean circle reading's (station, target), and those that belong to neither.
    legs: dict[int, list[str]] = field(default_factory=dict)
    sights: dict[tuple[int, int], list[str]] = field(default_factory=dict)
    others: list[str] = field(default_factory=list)
    # Too large to pass over, too small to prove a blunder.
    slight: list[str] = field(default_factory=list)

    def every(self) -> list[str]:
        keyed = [text for found in (self.legs, self.sights) for texts in found.values() for text in texts]
        return list(dict.fromkeys(keyed + self.others))


class RowsOf:
    """The rows behind each leg or mean reading, found without a search."""

    def __init__(self, groups: Ints) -> None:
        self._order = np.argsort(groups, kind="stable")
        self._starts = np.searchsorted(groups[self._order], np.arange(groups.max(initial=0) + 2))

    def __getitem__(self, number: int) -> Ints:
        return self._order[self._starts[number] : self._starts[number + 1]]


def find_doubts(result: Adjustment) -> Doubts:
    doubts = Doubts()
    _of_legs(result, doubts)
    _of_readings(result, doubts)
    _of_orientations(result, doubts)
    _of_side_shots(result, doubts)
    return doubts


def _of_legs(result: Adjustment, doubts: Doubts) -> None:
    survey, legs, units = result.survey, result.plane.legs, result.survey.units
    span, rows_of = np.nan_to_num(legs.distance, nan=_UNKNOWN_SIGHT), RowsOf(legs.of_sighting)
    two_ways = result.heights.two_way_limits()
    tests = (
        (
            legs.distance_range,
            blunder_limits.distance_limit(span),
            units.small_length,
            tr("The distances of {leg} differ by {size} (allowed {allowed}); rows {rows}."),
        ),
        (
            legs.azimuth_range,
            blunder_limits.pointing_limit(span),
            units.small_angle,
            tr("The azimuths of {leg} differ by {size} (allowed {allowed}); rows {rows}."),
        ),
        (
            legs.dh_range,
            np.where(np.isnan(two_ways) & legs.lacks_tripod_heights, np.nan, blunder_limits.height_limit(span)),
            units.small_length,
            tr("The height differences of {leg} differ by {size} (allowed {allowed}); rows {rows}."),
        ),
        (
            np.abs(legs.dh_diff),
            two_ways,
            units.small_length,
            tr("The two ways of {leg} differ in height by {size} (allowed {allowed}); rows {rows}."),
        ),
    )
    for sizes, limits, shown, message in tests:
        for leg in np.flatnonzero(sizes > limits).tolist():
            rows, first = survey.sightings, legs.first[leg]
            name = f"{survey.points.ids[rows.station[first]]}-{survey.points.ids[rows.target[first]]}"
            text = message.format(
                leg=name, size=shown(sizes[leg]), allowed=shown(limits[leg]), rows=listed_rows(rows.row[rows_of[leg]])
            )
            doubts.legs.setdefault(leg, []).append(text)


def _sight(result: Adjustment, station: int, target: int) -> float:
    length = abs(result.plane.positions[target] - result.plane.positions[station])
    return _UNKNOWN_SIGHT if math.isnan(length) else max(length, 0.1)


def _of_readings(result: Adjustment, doubts: Doubts) -> None:
    survey, circles, ids = result.survey, result.plane.circles, result.survey.points.ids
    readings_of = RowsOf(circles.mean_of)
    for mean in np.flatnonzero(circles.range > blunder_limits.pointing_limit(math.inf)).tolist():
        station, target = int(circles.station[mean]), int(circles.target[mean])
        if circles.range[mean] > blunder_limits.pointing_limit(_sight(result, station, target)):
            doubts.sights.setdefault((station, target), []).append(
                tr(
                    "At {station} the readings to {target} differ by {size}; rows {rows}. If the circle was set anew "
                    "between them, number the sets in a setup field.",
                    station=ids[station],
                    target=ids[target],
                    size=survey.units.small_angle(circles.range[mean]),
                    rows=listed_rows(survey.sightings.row[circles.sighting[readings_of[mean]]]),
                )
            )
    for (station, back, fore), size in circles.angle_ranges.items():
        if size > blunder_limits.pointing_limit(min(_sight(result, station, back), _sight(result, station, fore))):
            doubts.sights.setdefault((station, fore), []).append(
                tr(
                    "At {station} the sets give angles from {back} to {target} that differ by {size}.",
                    station=ids[station],
                    back=ids[back],
                    target=ids[fore],
                    size=survey.units.small_angle(size),
                )
            )
    for mean, size in circles.misfits():
        station, target = int(circles.station[mean]), int(circles.target[mean])
        if size > blunder_limits.pointing_limit(_sight(result, station, target)) / 2:
            text = tr("At {station} the angles do not agree with each other.", station=ids[station])
            doubts.sights.setdefault((station, target), [text])


def _of_orientations(result: Adjustment, doubts: Doubts) -> None:
    """A failed traverse bends the azimuths of its own points, so only orientations on sound ones are tested."""
    ids, units, known = result.survey.points.ids, result.survey.units, is_known(result.survey.points.role)
    bent = {point for traverse in result.traverses if not traverse.closes for point in traverse.points[1:-1]}
    ties: list[tuple[int, int | None, Tie]] = [(station, None, tie) for station, tie in result.side_shots.ties]
    for traverse in result.traverses:
        ends = ((traverse.points[0], traverse.points[1]), (traverse.points[-1], traverse.points[-2]))
        ties += [(station, line_to, tie) for (station, line_to), tie in zip(ends, traverse.ties) if tie]
    for station, line_to, tie in ties:
        points, _, sights, offsets = zip(*tie.references)
        size = max(offsets) - min(offsets)
        is_gross = size > blunder_limits.orientation_limit(min(sights)) and bent.isdisjoint((station, *points))
        is_slight = size > result.method.tolerances.angle(2) + _CONTROL_ERROR / min(sights)
        if is_gross or (is_slight and known[[station, *points]].all()):
            text = tr(
                "At {station} the orientations on {points} differ by {size}: check those readings and coordinates.",
                station=ids[station],
                points=listed(ids[point] for point in points),
                size=units.small_angle(size),
            )
            if not is_gross:
                doubts.slight.append(text)
            else:
                (doubts.others if line_to is None else doubts.sights.setdefault((station, line_to), [])).append(text)


def _of_side_shots(result: Adjustment, doubts: Doubts) -> None:
    shots, legs, count = result.side_shots, result.plane.legs, len(result.survey.points)
    several = np.bincount(shots.point, minlength=count)[shots.point] > 1
    carried = result.heights.values[shots.station] + np.sign(shots.point - shots.station) * legs.dh[shots.leg]
    apart = 2 * np.abs(shots.position - result.plane.positions[shots.point])
    above = 2 * np.abs(carried - group_mean(shots.point, carried, count)[shots.point])
    distance = legs.distance[shots.leg]
    bad = several & (
        (apart > 2 * blunder_limits.distance_limit(distance)) | (above > 2 * blunder_limits.height_limit(distance))
    )
    for point, index in dict(zip(shots.point[bad].tolist(), np.flatnonzero(bad).tolist())).items():
        doubts.others.append(
            tr(
                "Point {point} was shot from several stations, which disagree by about {size}. "
                "Two points may share the id.",
                point=result.survey.points.ids[point],
                size=result.survey.units.small_length(np.fmax(apart[index], above[index])),
            )
        )
