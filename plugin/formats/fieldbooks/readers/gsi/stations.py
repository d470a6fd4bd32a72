"""Tells the readings of a stationing, which GSI records before their station and does not mark."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from .....survey.angles import TURN
from ...book.values import given
from ..shared.repeats import Reading

Place = tuple[float, float]
# How well a stationing's readings fit its result: in metres, and as a share of the distance.
_GAP, _SHARE = 0.05, 0.001
_LEAST_WITHOUT_DISTANCES = 3


class Held(NamedTuple):
    """A reading that waits until the next record shows whose it is. `place` is NaN where the file lacks it."""

    line: int
    target: str
    place: Place
    reading: Reading
    hi: float
    ht: float


def count_taken_from(station: Place, before: Place | None, held: Sequence[Held], *, is_computed: bool) -> int:
    """How many of the last readings were taken at `station`, and not at the station `before` it.

    A computed station has readings, so it also takes those that cannot be tested.
    """
    if not held:
        return 0
    fitting = _fitting(station, held, is_computed)
    has_distance = any(given(_level_distance(one.reading)) for one in fitting)
    if not has_distance and len({one.target for one in fitting}) < _LEAST_WITHOUT_DISTANCES:
        return 0
    is_doubtful = before is not None and len(_fitting(before, fitting, False)) == len(fitting)
    return 0 if is_doubtful else len(fitting)


def _fitting(station: Place, held: Sequence[Held], takes_untested: bool) -> Sequence[Held]:
    """The last readings that agree with the station's position, and with one zero of the circle."""
    zero = math.nan
    for count, one in enumerate(reversed(held)):
        if takes_untested and not given(one.place[0]) and given(_level_distance(one.reading)):
            continue
        east, north = one.place[0] - station[0], one.place[1] - station[1]
        distance = math.hypot(east, north)
        turned = math.atan2(east, north) - one.reading.direction + (TURN / 2 if one.reading.zenith > TURN / 2 else 0)
        zero = zero if given(zero) else turned
        allowed = _GAP + _SHARE * distance
        along, across = _level_distance(one.reading) - distance, math.remainder(turned - zero, TURN) * distance
        if not distance > allowed or abs(along) > allowed or abs(across) > 2 * allowed:
            return held[len(held) - count :]
    return held


def _level_distance(reading: Reading) -> float:
    distance = reading.distance if reading.distance > 0 else abs(reading.slope_dist * math.sin(reading.zenith))
    return distance or math.nan
