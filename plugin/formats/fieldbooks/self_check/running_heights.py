"""Compares a level's running heights with the height differences as imported."""

from __future__ import annotations

import math

import numpy as np

from ..book.check_results import Cause, CheckKind, Disagreement, Tally
from ..book.field_book import FieldBook
from ..book.values import NOT_GIVEN, given
from .causes import LENGTH_FACTORS
from .rounding import length_step

# Besides rounding. A level that has adjusted its line stores heights that differ by less at each turn.
_SLACK = 0.001


def compare_running_heights(book: FieldBook) -> Tally | None:
    """Each height is recomputed from the last one that the level stored, so that a fault shows once, at its line."""
    records, rows = [record for record in book.stored.running_heights if given(record.height)], book.rows
    unit = book.values.shown_units().distance.metres
    step = length_step(np.array([record.height for record in records if not record.starts_line]), unit)
    # By point: the height last stored on the way to it, the rise since then, and the number of rows that make it up.
    held: dict[str, tuple[float, float, int]] = {}
    nothing, reached, sizes, found = (NOT_GIVEN, 0.0, 0), 0, [], []
    for record in book.log.each(records):
        for row in rows[reached : record.place.row + 1]:
            if row.enabled and given(row.dh):
                start, rise, count = held.get(row.from_id, nothing)
                held[row.to_id] = (start, rise + row.dh, count + 1)
            else:
                held.pop(row.to_id, None)
        reached = max(reached, record.place.row + 1)
        if record.starts_line:
            held = {record.name: (record.height, 0.0, 0)}
            if reached < len(rows) and rows[reached].from_id.startswith(record.name):
                # The row may give the point a name of its own.
                held[rows[reached].from_id] = held[record.name]
            continue
        if not reached:
            continue
        target = rows[reached - 1].to_id
        start, rise, count = held.get(target, nothing)
        held[target] = (record.height, 0.0, 0)
        if not (given(start) and count):
            continue
        stored, slack = record.height - start, _SLACK + step * math.sqrt(count)
        if abs(stored - rise) <= slack:
            sizes.append(abs(stored - rise))
            continue
        factor = next((each for each in LENGTH_FACTORS if abs(stored - rise * each) <= slack < abs(stored) / 5), None)
        cause = (Cause.UNKNOWN, "") if factor is None else (Cause.LENGTH_UNIT, factor)
        found.append(Disagreement(record.place.file, record.place.line, target, abs(stored - rise), *cause))
    if not (sizes or found):
        return None
    return Tally(CheckKind.RUNNING_HEIGHT, len(sizes) + len(found), max(sizes, default=0.0), tuple(found))
