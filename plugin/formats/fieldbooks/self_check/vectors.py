"""Compares each vector, and its antenna heights, with the positions that the file gives its two marks."""

from __future__ import annotations

import math

import numpy as np

from ..book.check_results import Cause, CheckKind, Disagreement, Tally
from ..book.field_book import FieldBook

# Metres. A receiver averages its positions and its vectors apart, and rounds both.
_TOLERANCE = 0.003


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
