"""Readings in face II brought into face I."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...survey.angles import TURN, wrap
from ...survey.arrays import Bools, Ints, group
from ...survey.survey import Sightings


def in_second_face(sightings: Sightings) -> Bools:
    """A zenith past 180° shows face II. Without one, a reading is set against its target's first in the setup."""
    second = sightings.zenith > math.pi
    read = np.flatnonzero(~np.isnan(sightings.direction))
    # Readings with a zenith come first, so that they set the reference wherever there is one.
    read = read[np.argsort(np.isnan(sightings.zenith[read]), kind="stable")]
    targets, first = group(sightings.setup[read], sightings.target[read])
    reference = (sightings.direction[read] - math.pi * second[read])[first]
    opposite = np.abs(wrap(sightings.direction[read] - reference[targets])) > math.pi / 2
    second[read] = np.where(np.isnan(sightings.zenith[read]), opposite, second[read])
    return second


def in_first_face(sightings: Sightings) -> Sightings:
    second = in_second_face(sightings)
    return replace(
        sightings,
        direction=np.where(second, (sightings.direction - math.pi) % TURN, sightings.direction),
        zenith=np.where(second, TURN - sightings.zenith, sightings.zenith),
    )


def face_pairs(rows: Ints, second: Bools, keys: Sequence[Any]) -> tuple[Ints, Ints]:
    """A sight's n-th reading in face I goes with its n-th in face II. Returns each pair's earlier and later row."""
    if not second[rows].any():
        return rows[:0], rows[:0]
    sight = group(*(key[rows] for key in keys))[0]
    face = 2 * sight + second[rows]
    order = np.argsort(face, kind="stable")
    repeat = np.empty(len(rows), dtype=np.int64)
    repeat[order] = np.arange(len(rows)) - np.searchsorted(face[order], face[order])
    pair, first = group(sight, repeat)
    is_later = first[pair] != np.arange(len(rows))
    return rows[first[pair[is_later]]], rows[is_later]
