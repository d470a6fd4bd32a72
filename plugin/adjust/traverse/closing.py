"""Closes a traverse onto the coordinates of its ends."""

from __future__ import annotations

import math

import numpy as np

from ...survey.angles import TURN
from ...survey.arrays import Bools
from .rules.linear import linear_corrections
from .traverse import Closure, Missing, TraverseKind, TraverseMethod
from .worksheet import NotComputable, Worksheet


def turn_legs(traverse: Worksheet, chosen: Bools, rotation: float) -> None:
    """Add `rotation`, in radians, to the azimuths of the chosen legs."""
    traverse.azimuth[chosen] = (traverse.azimuth[chosen] + rotation) % TURN
    traverse.legs[chosen] *= np.exp(1j * rotation)


def orient_by_ends(traverse: Worksheet, span: complex) -> None:
    """Turn the legs that have no true azimuth onto what is left of the line between the ends."""
    loose = traverse.frame > 0
    if not loose.any():
        return
    if traverse.route.is_open or (traverse.is_loop and loose.all()):
        raise NotComputable(Missing.ORIENTATION)
    chord, needed = traverse.legs[loose].sum(), span - traverse.legs[~loose].sum()
    if len(set(traverse.frame[loose].tolist())) > 1 or min(abs(chord), abs(needed)) < 1e-3:
        raise NotComputable(Missing.ANGLES)
    turn_legs(traverse, loose, float(np.angle(needed / chord)))


def close(traverse: Worksheet, start: complex, end: complex, method: TraverseMethod) -> None:
    """Share out the linear misclosure, in metres, and set the positions. `end` is ignored for an open traverse."""
    traverse.kind = _kind(traverse)
    steps = traverse.legs
    traverse.v_legs = np.full(len(steps), complex(math.nan, math.nan))
    if traverse.kind is not TraverseKind.OPEN:
        traverse.misclosure = complex(end - start - steps.sum())
        traverse.linear = Closure(abs(traverse.misclosure), method.tolerances.linear(traverse.length))
        traverse.v_legs, traverse.rule_undefined = linear_corrections(method.linear_rule, steps, traverse.misclosure)
        steps = steps + traverse.v_legs
    traverse.positions = start + np.concatenate([[0], np.cumsum(steps)])


def _kind(traverse: Worksheet) -> TraverseKind:
    if traverse.route.is_open:
        return TraverseKind.OPEN
    if traverse.is_loop:
        return TraverseKind.LOOP
    orientations = int((~np.isnan(traverse.given)).sum())
    if orientations > 1 or not np.isnan(traverse.given[1:-1]).any():
        return TraverseKind.LINKED
    return TraverseKind.ONE_ORIENTATION if orientations else TraverseKind.NO_ORIENTATION
