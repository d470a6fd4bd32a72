"""Rounds corrections so that a printed column still adds up."""

from __future__ import annotations

import numpy as np

from ..survey.arrays import Floats


def largest_remainder(values: Floats, total: float, step: float) -> Floats:
    """Multiples of `step`, each near its value, that sum to `total` rounded to `step`."""
    units = np.asarray(values) / step
    whole = np.floor(units)
    each, extra = divmod(int(round(total / step) - whole.sum()), len(units))
    whole[np.argsort(whole - units, kind="stable")[:extra]] += 1
    return (whole + each) * step
