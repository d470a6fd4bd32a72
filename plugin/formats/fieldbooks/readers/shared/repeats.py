"""Records that look like readings, but that the instrument computed from the readings before them."""

from __future__ import annotations

import math
from typing import NamedTuple

from .....survey.angles import TURN
from ...book.field_book import FieldBook, Row
from ...book.values import given

# A mean is rounded to the last digit, at worst a whole second.
_ROUNDING = TURN / 360 / 3600 * 0.76


class Reading(NamedTuple):
    direction: float
    zenith: float
    slope_dist: float
    distance: float
    dh: float
    code: str


def sight_once(book: FieldBook, target: str, reading: Reading) -> None:
    """Make a row of a reading. A reduced copy or a mean of two faces is only compared with its readings."""
    direction, zenith, slope_dist, distance, dh, code = reading
    rows = book.rows
    if rows and rows[-1].to_id == target and rows[-1].setup == book.setup and not book.values.fault:
        if _is_reduced(rows[-1], reading):
            book.store_reduced(target, distance=distance, dh=dh)
            return
        if len(rows) > 1 and _is_mean(rows[-2], rows[-1], reading):
            book.store_mean(target, direction=direction, zenith=zenith, slope_dist=slope_dist, distance=distance)
            return
    book.sight(target, direction=direction, zenith=zenith, slope_dist=slope_dist, distance=distance, dh=dh, code=code)


def _is_reduced(last: Row, reading: Reading) -> bool:
    is_level = not (given(reading.slope_dist) or given(reading.zenith)) and given(reading.distance)
    is_same_pointing = not given(reading.direction) or reading.direction == last.direction
    return is_level and is_same_pointing and given(last.slope_dist) and given(last.zenith)


def _is_mean(one: Row, other: Row, reading: Reading) -> bool:
    """A third reading falls on the mean only by chance, provided that the two faces differ."""
    first, second = sorted((one, other), key=lambda row: row.zenith)
    if (one.to_id, one.setup) != (other.to_id, other.setup) or not first.zenith < TURN / 2 < second.zenith:
        return False
    across = math.remainder(second.direction - TURN / 2 - first.direction, TURN) / 2
    upward = (TURN - second.zenith - first.zenith) / 2
    return (
        max(abs(across), abs(upward)) > 2 * _ROUNDING
        and abs(math.remainder(first.direction + across - reading.direction, TURN)) < _ROUNDING
        and abs(first.zenith + upward - reading.zenith) < _ROUNDING
    )
