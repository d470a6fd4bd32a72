"""Keeps the rows that are marked as side shots from bearing on any other point."""

from __future__ import annotations

import math
from dataclasses import replace
from itertools import count

import numpy as np

from ..survey.angles import TURN
from ..survey.arrays import group
from ..survey.survey import Survey, is_known
from .reductions.faces import face_pairs, in_first_face, in_second_face


def with_side_shots_apart(survey: Survey) -> Survey:
    """Each shot, in one face or two, leads to a point of its own, which it alone determines.

    The first shot to a new point keeps its id. Any other gets a copy, "12 (2)", so that it checks nothing.
    """
    rows, points = survey.sightings, survey.points
    marked = rows.side_shot > 0
    if not marked.any() or survey.shot_copies:
        return survey
    shot = np.arange(len(rows))
    earlier, later = face_pairs(np.flatnonzero(marked), in_second_face(rows), (rows.setup, rows.target, rows.back))
    shot[later] = earlier
    shots = np.unique(shot[marked])
    is_taken = is_known(points.role) | is_known(points.role_h)
    is_taken[rows.take(~marked).points()] = True
    needs_copy = np.ones(len(shots), dtype=bool)
    needs_copy[group(rows.target[shots])[1]] = False
    copied = shots[needs_copy | is_taken[rows.target[shots]]]
    originals = rows.target[copied].tolist()
    target = rows.target.copy()
    target[copied] = len(points) + np.arange(len(copied))
    # With no zenith angle, only the other readings to its target show a reading's face.
    turned = in_first_face(rows).direction + math.pi * (shot != np.arange(len(rows)))
    direction = np.where(marked & np.isnan(rows.zenith), turned % TURN, rows.direction)
    return replace(
        survey,
        points=points.for_ids([*points.ids, *names_of_copies(points.ids, originals)]),
        sightings=replace(rows, target=target[shot], direction=direction, traverse=np.where(marked, -1, rows.traverse)),
        shot_copies=dict(enumerate(originals, len(points))),
    )


def names_of_copies(ids: list[str], originals: list[int]) -> list[str]:
    taken, numbers = set(ids), {point: count(2) for point in originals}
    return [
        next(name for name in (f"{ids[point]} ({number})" for number in numbers[point]) if name not in taken)
        for point in originals
    ]
