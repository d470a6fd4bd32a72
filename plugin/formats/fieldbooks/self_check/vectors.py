"""Compares each vector, and its antenna heights, with the positions that the file gives its two marks."""

from __future__ import annotations

import math

import numpy as np

from ..book.check_results import Cause, CheckKind, Disagreement, Tally
from ..book.field_book import FieldBook
from .causes import LARGEST_GRID_SCALE, LENGTH_FACTORS

# Metres. A receiver averages its positions and its vectors apart, and rounds both.
_TOLERANCE = 0.003
# Metres, and a share of the length. Positions in a grid may be averaged or adjusted, and its scale varies over a site.
_IN_GRID, _IN_GRID_SHARE = 0.05, 100e-6


def compare_vectors(book: FieldBook) -> Tally:
    within, disagreements = 0.0, []
    for index, start, end in book.gnss.checks:
        row = book.gnss.vectors[index]
        hi, ht = np.nan_to_num([row.hi, row.ht]).tolist()
        between = end.raised(ht).geocentric() - start.raised(hi).geocentric()
        east, north, up = end.horizon() @ (between - row.vector.components)
        size = math.hypot(east, north, up)
        if size <= _TOLERANCE:
            within = max(within, size)
        else:
            cause = Cause.TARGET_HEIGHT if math.hypot(east, north) <= _TOLERANCE else Cause.UNKNOWN
            disagreements.append(Disagreement(row.src_file, row.src_line, row.to_id, size, cause))
    return Tally(CheckKind.VECTOR, len(book.gnss.checks), within, tuple(disagreements))


def compare_vector_lengths(book: FieldBook) -> Tally:
    """For ends in a grid, whose turn against the vectors' axes is not known. The grid's scale is fitted."""
    rows = [book.gnss.vectors[index] for index in book.gnss.stored_lengths]
    stored = np.array(list(book.gnss.stored_lengths.values()))
    measured = np.linalg.norm([row.vector.components for row in rows], axis=1)
    ratios = stored / measured
    plausible = ratios[np.abs(ratios - 1) <= LARGEST_GRID_SCALE]
    scale = float(np.median(plausible)) if 2 * len(plausible) > len(ratios) else 1.0
    sizes = np.abs(stored - measured * scale)
    agrees = sizes <= _IN_GRID + _IN_GRID_SHARE * stored
    disagreements = []
    for index in np.flatnonzero(~agrees).tolist():
        row, units = rows[index], [each for each in LENGTH_FACTORS if abs(ratios[index] / each - 1) < 0.01]
        cause, value = (Cause.LENGTH_UNIT, units[0]) if units else (Cause.UNKNOWN, "")
        disagreements.append(Disagreement(row.src_file, row.src_line, row.to_id, float(sizes[index]), cause, value))
    return Tally(CheckKind.VECTOR_LENGTH, len(rows), float(sizes[agrees].max(initial=0)), tuple(disagreements))
