"""Notes on what a traverse's closure does not check."""

from __future__ import annotations

import numpy as np

from ...adjust.traverse.adjustment import Adjustment
from ...adjust.traverse.traverse import Traverse, TraverseKind
from ...survey.survey import is_known
from ..misclosures import Unchecked
from .evidence import LongOpenTraverse, Mention, Remark, Topic

_MOST_NEW_POINTS_IF_OPEN = 2


def unchecked_parts(traverse: Traverse, result: Adjustment, *, in_chain: bool) -> list[object]:
    """The angles and heights of a closed traverse that nothing checks."""
    notes: list[object] = []
    if traverse.kind is TraverseKind.OPEN:
        return notes
    inner, ids = traverse.angles[1:-1], result.survey.points.ids
    if traverse.angular is None and np.isnan(inner).any() and np.isnan(traverse.given[1:-1]).any():
        missing = np.array(traverse.points[1:-1])[np.isnan(inner)]
        notes.append(Mention(Topic.NO_ANGLE, tuple(ids[point] for point in missing)))
    if traverse.kind is TraverseKind.NO_ORIENTATION and len(inner) and not (in_chain or traverse.route.nodes):
        notes.append(Remark.NO_ORIENTATION)
    if traverse.heights_unchecked:
        notes.append(Unchecked.CARRIED_HEIGHTS)
    return notes


def loop_notes(traverse: Traverse) -> list[object]:
    """On a loop that has just one orientation."""
    if not traverse.is_loop or traverse.route.nodes:
        return []
    sighted = {reference.point for tie in (*traverse.ties, *traverse.inner_ties) if tie for reference in tie.references}
    if max(len(sighted), int((~np.isnan(traverse.given[1:-1])).sum())) != 1:
        return []
    reached = np.cumsum(traverse.legs)
    clockwise = (np.conj(reached[:-1]) * reached[1:]).imag.sum() > 0
    return [Remark.LOOP_CAN_BE_TURNED, Remark.CLOCKWISE if clockwise else Remark.ANTICLOCKWISE]


def open_notes(traverse: Traverse, result: Adjustment) -> list[object]:
    """On an open traverse, and what might close it."""
    notes: list[object] = [Unchecked.OPEN_TRAVERSE]
    if len(traverse.legs) > _MOST_NEW_POINTS_IF_OPEN:
        notes.append(LongOpenTraverse(len(traverse.legs)))
    end, legs, ids = traverse.points[-1], result.plane.legs, result.survey.points.ids
    sighted = [target for target in result.plane.circles.targets(end) if target != traverse.points[-2]]
    if is_known(result.survey.points.role[sighted]).any():
        notes.append(Mention(Topic.MISSPELT_CONTROL, (ids[end],)))
    for target in result.plane.circles.targets(end):
        leg = legs.between(end, target)
        if leg is not None and np.isnan(legs.distance[leg]) and result.routes.occupied[target]:
            notes.append(Mention(Topic.MISSING_DISTANCE, (ids[end], ids[target])))
    return notes
