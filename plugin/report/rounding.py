"""Rounds figures for print: a value the same wherever it stands, and corrections so that a column adds up."""

from __future__ import annotations

import numpy as np

from ..survey.arrays import Floats, Ints, blank, first_given


def denoised(values: Floats, decimals: int) -> Floats:
    """Without the noise of conversions, which would tip a value that ends in 5 now up and now down."""
    scale = 10.0 ** (decimals + 4)
    return np.rint(values * scale) / scale


def rounded(value: float, decimals: int) -> float:
    return round(float(denoised(value, decimals)), decimals) + 0.0


def largest_remainder(values: Floats, total: float, step: float) -> Floats:
    """Multiples of `step`, each near its value, that sum to `total` rounded to `step`."""
    units = np.asarray(values) / step
    whole = np.floor(units)
    each, extra = divmod(int(round(total / step) - whole.sum()), len(units))
    whole[np.argsort(whole - units, kind="stable")[:extra]] += 1
    return (whole + each) * step


def printed_column(values: Floats, steps: Floats, sections: list[Ints], decimals: int) -> tuple[Floats, Floats, Floats]:
    """A sheet's values, differences and corrections, rounded so that each line adds up to the next.

    Each section of legs shares one misclosure. The values are rounded as in the coordinate list, and the
    corrections take up what rounding leaves over.
    """
    step, shown = 10.0**-decimals, np.array([rounded(value, decimals) for value in values])
    differences = first_given(np.diff(shown), np.round(steps / step) * step)
    small = blank(len(steps))
    for legs in sections:
        differences[legs] = largest_remainder(steps[legs], steps[legs].sum(), step)
        small[legs] = shown[legs + 1] - shown[legs] - differences[legs]
    return shown, differences, small
