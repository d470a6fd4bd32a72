"""Orients a traverse, and shares out its angular misclosure."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping

import numpy as np

from ...survey.angles import TURN, wrap
from ...survey.arrays import Floats, Ints
from .direction_sets import Circles
from .legs import Legs
from .routes import Route
from .rules.angular import ANGLE_SHARES
from .traverse import Closure, TraverseMethod, summed
from .worksheet import Worksheet

References = Callable[[int], Mapping[int, tuple[float, float]]]


def measured_traverse(route: Route, legs: Legs, scale: Floats, circles: Circles, references: References) -> Worksheet:
    """A route's measurements, tied at each end that is no node. `references` gives what a station can orient on."""
    points, chosen = route.points, np.array(route.legs)
    given = legs.azimuth[chosen] + math.pi * (np.diff(points) < 0)
    # Legs that all have their azimuths skip the angular step.
    by_angles = np.isnan(given).any()
    angles = [
        circles.angle(at, back, fore) if by_angles else math.nan
        for back, at, fore in zip(points, points[1:], points[2:])
    ]
    traverse = Worksheet(route, legs.distance[chosen] * scale[chosen], given, np.array(angles))
    if not by_angles:
        return traverse
    _orient_on_marks(traverse, legs, circles)
    own = {points[1], points[-2]} if traverse.is_loop else set()
    for end, neighbour in ((0, points[1]), (-1, points[-2])):
        if points[end] in route.anchors():
            outside = {point: sight for point, sight in references(points[end]).items() if point not in own}
            traverse.ties[end] = circles.tie(points[end], neighbour, outside)
    both_direct = all(tie and tie.direct for tie in traverse.ties)
    if traverse.is_loop and not both_direct and circles.joins(points[0], points[-2], points[1]):
        _close_on_own_angles(traverse, circles)
        return traverse
    for end, tie in zip((0, -1), traverse.ties):
        if tie:
            traverse.set_tie(end, tie.point, tie.azimuth, tie.sight, tie.angle)
    return traverse


def _orient_on_marks(traverse: Worksheet, legs: Legs, circles: Circles) -> None:
    """An azimuth from an inner point to a mark gives the azimuth of the leg ahead, and is not corrected."""
    points = traverse.points
    for line, (at, fore) in enumerate(zip(points[1:], points[2:]), 2):
        if at in legs.marks and np.isnan(traverse.given[line]):
            marks = {mark: (legs.azimuth_from(at, mark), math.inf) for mark in legs.marks[at]}
            if tie := circles.tie(at, fore, marks):
                traverse.given[line] = tie.azimuth + tie.angle
                traverse.inner_ties.append(tie)


def _close_on_own_angles(traverse: Worksheet, circles: Circles) -> None:
    points, ties = traverse.points, traverse.ties
    traverse.is_ring = True
    traverse.outside[0], traverse.sights[0] = points[-2], traverse.distance[-1]
    traverse.angles[0] = circles.angle(points[0], points[-2], points[1])
    kept = -1 if ties[-1] and (not ties[0] or (ties[-1].direct and not ties[0].direct)) else 0
    tie, ties[-1 - kept] = ties[kept], None
    line = -2 if kept else 1
    if tie and np.isnan(traverse.given[line]):
        traverse.given[line] = tie.azimuth + tie.angle + (math.pi if kept else 0)


def stretches(traverse: Worksheet) -> list[tuple[Ints, Ints]]:
    """Runs of lines that measured angles join, each as its lines and the angles between them."""
    count = len(traverse.distance)
    lines, angles = np.arange(count + 2), np.arange(count + 1)
    if traverse.is_ring:
        # Round the polygon, from a gap in its angles or else from a given azimuth, back to there.
        gaps, anchors = np.flatnonzero(np.isnan(traverse.angles[:count])), np.flatnonzero(~np.isnan(traverse.given))
        first = gaps[0] if len(gaps) else anchors[0] - 1 if len(anchors) else 0
        lines = (first + np.arange(count + (not len(gaps)))) % count + 1
        angles = lines[:-1] % count
    cuts = [-1, *np.flatnonzero(np.isnan(traverse.angles[angles])).tolist(), len(angles)]
    runs = [(lines[before + 1 : after + 1], angles[before + 1 : after]) for before, after in zip(cuts, cuts[1:])]
    return [(run, between) for run, between in runs if len(run) > 1 or 0 < run[0] <= count]


def turned(traverse: Worksheet, angles: Ints) -> Floats:
    """Each line's azimuth minus the first one's, through these angles."""
    return np.concatenate([[0.0], np.cumsum(traverse.angles[angles] - math.pi)])


def carry_azimuths(
    traverse: Worksheet, method: TraverseMethod, new_frame: Callable[[], int], frames: Mapping[int, int]
) -> None:
    """Set every leg's azimuth. A stretch with no given azimuth gets a new frame; `frames` holds the given lines'."""
    azimuth, frame = traverse.given.copy(), np.zeros(len(traverse.given), dtype=np.int64)
    for lines, angles in stretches(traverse):
        given, relative = traverse.given[lines], turned(traverse, angles)
        anchors = np.flatnonzero(~np.isnan(given)).tolist()
        for first, last in zip(anchors, anchors[1:]):
            members = angles[first:last]
            misclosure = wrap(given[last] - given[first] - (relative[last] - relative[first]))
            ties = ((members == 0) | (members == len(traverse.distance))) & (not traverse.is_ring)
            shares = ANGLE_SHARES[method.angle_rule](traverse.sights[lines[first : last + 1]], ties)
            traverse.v_angle[members] = misclosure * shares
            traverse.angle_sections.append(Closure(misclosure, method.tolerances.angle(len(members)), members))
        relative[1:] += np.cumsum(np.nan_to_num(traverse.v_angle[angles]))
        azimuth[lines] = relative + (given[anchors[0]] - relative[anchors[0]] if anchors else 0)
        frame[lines] = frames.get(int(lines[anchors[0]]), 0) if anchors else new_frame()
    traverse.azimuth, traverse.frame = azimuth[1:-1] % TURN, frame[1:-1]
    shared = sum(len(section.members) for section in traverse.angle_sections)
    traverse.angular = summed(traverse.angle_sections, method.tolerances.angle(shared))
    traverse.legs = traverse.distance * np.exp(1j * traverse.azimuth)
