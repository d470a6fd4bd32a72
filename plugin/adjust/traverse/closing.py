"""Closes traverses onto the coordinates of their ends."""

from __future__ import annotations

import numpy as np

from ...survey.arrays import Complexes, running_sums
from ...survey.log import Log
from .rules.linear import linear_corrections
from .traverse import Closure, Missing, TraverseKind, TraverseMethod
from .worksheet import Worksheet

# Metres. A shorter line gives no direction.
_LEAST_CHORD = 1e-3


def orient_by_ends(sheet: Worksheet, ends: Complexes) -> dict[int, Missing]:
    """In each traverse with no node, turn the legs that have no true azimuth onto what is left of its chord.

    Returns what the systems lack in which that cannot be done.
    """
    loose = sheet.is_leg & (sheet.frame > 0) & ~sheet.has_nodes[sheet.traverse]
    has_loose, all_loose = sheet.sums(loose) > 0, sheet.sums(sheet.is_leg & ~loose) == 0
    chord, needed = sheet.sums(sheet.legs * loose), ends[1::2] - ends[::2] - sheet.sums(sheet.legs * ~loose)
    highest = np.maximum.reduceat(sheet.frame * loose, sheet.first)
    several_frames = sheet.sums(loose & (sheet.frame != highest[sheet.traverse])) > 0
    unoriented = has_loose & (sheet.is_open | sheet.is_loop & all_loose)
    unjoined = has_loose & (several_frames | (np.minimum(np.abs(chord), np.abs(needed)) < _LEAST_CHORD))
    sheet.turn(np.where(loose, np.angle(needed * np.conj(chord))[sheet.traverse], 0.0))
    return {
        **dict.fromkeys(sheet.system[unjoined].tolist(), Missing.ANGLES),
        **dict.fromkeys(sheet.system[unoriented].tolist(), Missing.ORIENTATION),
    }


def close(sheet: Worksheet, ends: Complexes, method: TraverseMethod, log: Log) -> None:
    """Share out the linear misclosures, in metres, and set the positions. An open traverse's end is ignored."""
    sheet.kind, closed = _kinds(sheet), np.flatnonzero(~sheet.is_open)
    sheet.misclosure[closed] = (ends[1::2] - ends[::2] - sheet.sums(sheet.legs))[closed]
    sheet.linear = [None] * len(sheet.routes)
    columns = sheet.first + 1, sheet.last, sheet.misclosure, method.tolerances.linear(sheet.length)
    for at, first, last, misclosure, allowed in log.each(zip(closed.tolist(), *(c[closed].tolist() for c in columns))):
        sheet.linear[at] = Closure(abs(misclosure), allowed)
        sheet.v_legs[first:last], sheet.rule_undefined[at] = linear_corrections(
            method.linear_rule, sheet.legs[first:last], misclosure
        )
    steps = sheet.legs + np.where(sheet.is_leg & ~sheet.is_open[sheet.traverse], sheet.v_legs, 0)
    sheet.positions = ends[2 * sheet.traverse] + running_sums(steps, sheet.first)


def _kinds(sheet: Worksheet) -> list[TraverseKind]:
    orientations = sheet.sums(~np.isnan(sheet.given))
    first_that_holds = {
        TraverseKind.OPEN: sheet.is_open,
        TraverseKind.LOOP: sheet.is_loop,
        TraverseKind.LINKED: (orientations > 1) | ~sheet.lacks_azimuths(),
        TraverseKind.ONE_ORIENTATION: orientations == 1,
        TraverseKind.NO_ORIENTATION: orientations == 0,
    }
    kinds = list(first_that_holds)
    return [kinds[number] for number in np.argmax(list(first_that_holds.values()), axis=0).tolist()]
