"""Repeated measurements that disagree. Their mean would hide the blunder, so each is named."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace

import numpy as np

from ...adjust.traverse import blunder_limits
from ...adjust.traverse.adjustment import Adjustment
from ...adjust.traverse.direction_sets import Tie
from ...adjust.traverse.traverse import Traverse
from ...survey.arrays import group_mean
from ...survey.survey import is_known
from ...survey.units import Quantity
from ..findings import Cause, Finding, Severity
from .evidence import (
    LegDisagrees,
    Mention,
    OrientationsDisagree,
    ReadingsDisagree,
    Repeated,
    SetsDisagree,
    ShotsDisagree,
    Topic,
)
from .marks import Mark, leg_mark
from .sources import RowsOf

_UNKNOWN_SIGHT = 50.0
# Metres across a sight that ordinary control can be out by.
_CONTROL_ERROR = 0.03


@dataclass(frozen=True)
class Disagreements:
    # Faults by leg, by mean circle reading's (station, target), and those that belong to neither.
    legs: dict[int, list[Finding]] = field(default_factory=dict)
    sights: dict[tuple[int, int], list[Finding]] = field(default_factory=dict)
    others: list[Finding] = field(default_factory=list)
    # Too large to pass over, too small to prove a blunder.
    slight: list[Finding] = field(default_factory=list)

    def faults(self) -> list[Finding]:
        keyed = [fault for found in (self.legs, self.sights) for faults in found.values() for fault in faults]
        return distinct(keyed + self.others)

    def along(self, traverse: Traverse, ids: list[str]) -> list[tuple[Finding, Mark]]:
        """Those on a traverse's legs and angles. They fail it."""
        return [
            (fault, leg_mark(traverse, index, ids))
            for index, leg in enumerate(traverse.route.legs if self.legs else ())
            for fault in self.legs.get(leg, ())
        ] + [
            (fault, Mark(traverse, ids[point], angle=index))
            for index, point in enumerate(traverse.points if self.sights else ())
            for target in traverse.neighbours(index)
            for fault in self.sights.get((point, target), ())
        ]


def quantity_of(cause: Cause) -> Quantity:
    return Quantity.SMALL_ANGLE if cause is Cause.ANGLE else Quantity.LENGTH


def distinct(findings: list[Finding]) -> list[Finding]:
    return list({finding.evidence: finding for finding in findings}.values())


def check_repeats(result: Adjustment) -> Disagreements:
    """Test repeated distances, heights, readings, orientations and side shots against `blunder_limits`."""
    found = Disagreements()
    _of_legs(result, found)
    _of_readings(result, found)
    _of_orientations(result, found)
    _of_side_shots(result, found)
    return found


def _fault(
    cause: Cause, evidence: object, size: float, point: str, target: str = "", row: int | None = None
) -> Finding:
    return Finding(Severity.FAULT, cause, evidence, point, target, row, size=float(size), quantity=quantity_of(cause))


def _of_legs(result: Adjustment, found: Disagreements) -> None:
    rows, ids, legs = result.survey.sightings, result.survey.points.ids, result.plane.legs
    span, rows_of = np.nan_to_num(legs.distance, nan=_UNKNOWN_SIGHT), RowsOf(legs.of_sighting)
    two_ways = result.heights.two_way_limits
    one_way = np.where(np.isnan(two_ways) & legs.lacks_tripod_heights, np.nan, blunder_limits.height_limit(span))
    for repeated, cause, sizes, limits in (
        (Repeated.DISTANCES, Cause.DISTANCE, legs.distance_range, blunder_limits.distance_limit(span)),
        (Repeated.AZIMUTHS, Cause.ANGLE, legs.azimuth_range, blunder_limits.pointing_limit(span)),
        (Repeated.HEIGHT_DIFFERENCES, Cause.HEIGHT, legs.dh_range, one_way),
        (Repeated.TWO_WAYS, Cause.HEIGHT, np.abs(legs.dh_diff), two_ways),
    ):
        for leg in np.flatnonzero(sizes > limits).tolist():
            start, end = ids[rows.station[legs.first[leg]]], ids[rows.target[legs.first[leg]]]
            keys = tuple(rows.row[rows_of[leg]].tolist())
            evidence = LegDisagrees(repeated, f"{start}-{end}", sizes[leg], limits[leg], keys)
            found.legs.setdefault(leg, []).append(_fault(cause, evidence, sizes[leg], start, end, keys[0]))


def _sight(result: Adjustment, station: int, target: int) -> float:
    length = abs(result.plane.positions[target] - result.plane.positions[station])
    return _UNKNOWN_SIGHT if math.isnan(length) else max(length, 0.1)


def _of_readings(result: Adjustment, found: Disagreements) -> None:
    survey, circles, ids = result.survey, result.plane.circles, result.survey.points.ids
    readings_of = RowsOf(circles.mean_of)
    for mean in np.flatnonzero(circles.range > blunder_limits.pointing_limit(math.inf)).tolist():
        station, target = int(circles.station[mean]), int(circles.target[mean])
        if circles.range[mean] > blunder_limits.pointing_limit(_sight(result, station, target)):
            size, keys = circles.range[mean], tuple(survey.sightings.row[circles.sighting[readings_of[mean]]].tolist())
            readings = ReadingsDisagree(ids[station], ids[target], size, keys)
            fault = _fault(Cause.ANGLE, readings, size, ids[station], ids[target], keys[0])
            found.sights.setdefault((station, target), []).append(fault)
    for (station, back, fore), size in circles.angle_ranges.items():
        if size > blunder_limits.pointing_limit(min(_sight(result, station, back), _sight(result, station, fore))):
            sets = SetsDisagree(ids[station], ids[back], ids[fore], size)
            found.sights.setdefault((station, fore), []).append(
                _fault(Cause.ANGLE, sets, size, ids[station], ids[fore])
            )
    for mean, size in circles.misfits():
        station, target = int(circles.station[mean]), int(circles.target[mean])
        if size > blunder_limits.pointing_limit(_sight(result, station, target)) / 2:
            fault = _fault(Cause.ANGLE, Mention(Topic.ANGLES_DISAGREE, (ids[station],)), math.nan, ids[station])
            found.sights.setdefault((station, target), [fault])


def _of_orientations(result: Adjustment, found: Disagreements) -> None:
    """A failed traverse bends the azimuths of its own points, so only orientations on sound ones are tested."""
    ids, known = result.survey.points.ids, is_known(result.survey.points.role)
    failed = (traverse for traverse in result.traverses if traverse.share > 1)
    bent = {point for traverse in failed if not traverse.closes for point in traverse.points[1:-1]}
    ties: list[tuple[int, int | None, Tie]] = [(station, None, tie) for station, tie in result.side_shots.ties]
    for traverse in result.traverses:
        ends = ((traverse.points[0], traverse.points[1]), (traverse.points[-1], traverse.points[-2]))
        ties += [(station, line_to, tie) for (station, line_to), tie in zip(ends, traverse.ties) if tie]
    for station, line_to, tie in ties:
        points, _, sights, offsets = zip(*tie.references)
        size = max(offsets) - min(offsets)
        is_blunder = size > blunder_limits.orientation_limit(min(sights)) and bent.isdisjoint((station, *points))
        is_slight = size > result.method.tolerances.angle(2) + _CONTROL_ERROR / min(sights)
        if is_blunder or (is_slight and known[[station, *points]].all()):
            # Rounded, so that the ties of several lines at one station give one finding.
            evidence = OrientationsDisagree(ids[station], tuple(ids[point] for point in points), round(size, 10))
            fault = _fault(Cause.ANGLE, evidence, size, ids[station])
            if not is_blunder:
                found.slight.append(replace(fault, severity=Severity.NOTE))
            else:
                (found.others if line_to is None else found.sights.setdefault((station, line_to), [])).append(fault)


def _of_side_shots(result: Adjustment, found: Disagreements) -> None:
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
        name, size = result.survey.points.ids[point], np.fmax(apart[index], above[index])
        found.others.append(_fault(Cause.REUSED_ID, ShotsDisagree(name, size), size, name))
