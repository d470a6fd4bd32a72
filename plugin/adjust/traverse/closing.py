"""Closes traverses onto the coordinates of their ends."""

from __future__ import annotations

import numpy as np

from ...survey.arrays import Complexes, running_sums
from ...survey.log import Log
from ..options import LinearRule
from .rules.linear import LINEAR_CORRECTIONS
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
    sizes = zip(
        sheet.is_open.tolist(), np.abs(sheet.misclosure).tolist(), method.tolerances.linear(sheet.length).tolist()
    )
    sheet.linear = [None if is_open else Closure(size, allowed) for is_open, size, allowed in sizes]
    # By length first, for all at once: it is the usual rule, and it stands wherever another is undefined.
    sheet.v_legs = (sheet.misclosure / sheet.length)[sheet.traverse] * np.abs(sheet.legs)
    for at in log.each(closed.tolist() if method.linear_rule is not LinearRule.BY_LENGTH else ()):
        own = slice(sheet.first[at] + 1, sheet.last[at])
        corrections = LINEAR_CORRECTIONS[method.linear_rule](sheet.legs[own], complex(sheet.misclosure[at]))
        if corrections is None:
            sheet.rule_undefined[at] = True
        else:
            sheet.v_legs[own] = corrections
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
