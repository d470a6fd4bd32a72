"""Enters the measured angles of traverses on their worksheet, and ties their ends to what they were oriented on."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping

import numpy as np

from ...survey.arrays import Ints
from ...survey.log import Log
from .direction_sets import Circles
from .legs import Legs
from .worksheet import Worksheet

References = Callable[[int], Mapping[int, tuple[float, float]]]


def enter_angles(sheet: Worksheet, legs: Legs, circles: Circles, references: References, log: Log) -> None:
    """Each end that is no node is tied. `references` gives what a station can be oriented on."""
    by_angles = sheet.lacks_azimuths()
    inner = np.flatnonzero(sheet.is_leg & np.roll(sheet.is_leg, -1) & by_angles[sheet.traverse])
    corners = zip(*(sheet.point[inner + step].tolist() for step in (0, -1, 1)))
    sheet.angles[inner] = [circles.angle(*corner) for corner in log.each(corners)]
    _orient_on_marks(sheet, inner, legs, circles)
    _find_ties(sheet, np.flatnonzero(by_angles), circles, references, log)
    for loop in np.flatnonzero(by_angles & sheet.is_loop & ~sheet.has_nodes).tolist():
        points, both_direct = (
            sheet.routes[loop].points,
            all(t and t.direct for t in sheet.ties[2 * loop : 2 * loop + 2]),
        )
        if not both_direct and circles.joins(points[0], points[-2], points[1]):
            _close_on_own_angles(sheet, loop, circles)
    tied = [
        (end, tie.point, tie.azimuth, tie.sight, tie.angle)
        for end, tie in enumerate(sheet.ties)
        if tie and not sheet.is_ring[end // 2]
    ]
    if tied:
        sheet.tie(*map(np.array, zip(*tied)))


def _orient_on_marks(sheet: Worksheet, inner: Ints, legs: Legs, circles: Circles) -> None:
    """An azimuth from an inner point to a mark gives the azimuth of the leg ahead, and is not corrected."""
    for row, at in zip(inner.tolist(), sheet.point[inner].tolist()):
        if at in legs.marks and np.isnan(sheet.given[row + 1]):
            marks = {mark: (legs.azimuth_from(at, mark), math.inf) for mark in legs.marks[at]}
            if tie := circles.tie(at, int(sheet.point[row + 1]), marks):
                sheet.given[row + 1] = tie.azimuth + tie.angle
                sheet.inner_ties[sheet.traverse[row]] += (tie,)


def _find_ties(sheet: Worksheet, traverses: Ints, circles: Circles, references: References, log: Log) -> None:
    for traverse in traverses.tolist():
        route = sheet.routes[traverse]
        points, anchors = route.points, route.anchors()
        for end, (station, neighbour) in enumerate((points[:2], points[:-3:-1]), 2 * traverse):
            if station in anchors:
                log.progress()
                own = (points[1], points[-2]) if points[0] == points[-1] else ()
                outside = {point: sight for point, sight in references(station).items() if point not in own}
                sheet.ties[end] = circles.tie(station, neighbour, outside)


def _close_on_own_angles(sheet: Worksheet, loop: int, circles: Circles) -> None:
    """Its first angle is the polygon's own. One tie, a direct one if there is any, gives a leg its azimuth."""
    points, first, start, end = sheet.routes[loop].points, sheet.first[loop], 2 * loop, 2 * loop + 1
    sheet.is_ring[loop] = True
    sheet.outside[start], sheet.sights[first] = points[-2], sheet.sights[sheet.leg_row[end]]
    sheet.angles[first] = circles.angle(points[0], points[-2], points[1])
    at_start, at_end = sheet.ties[start], sheet.ties[end]
    kept = end if at_end and (not at_start or (at_end.direct and not at_start.direct)) else start
    tie, sheet.ties[start + end - kept] = sheet.ties[kept], None
    if tie and np.isnan(sheet.given[sheet.leg_row[kept]]):
        sheet.given[sheet.leg_row[kept]] = tie.azimuth + tie.angle + math.pi * (kept == end)
