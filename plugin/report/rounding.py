"""Rounds corrections so that a printed column still adds up."""

from __future__ import annotations

import numpy as np

from ..survey.arrays import Floats, Ints, blank, first_given


def largest_remainder(values: Floats, total: float, step: float) -> Floats:
    """Multiples of `step`, each near its value, that sum to `total` rounded to `step`."""
    units = np.asarray(values) / step
    whole = np.floor(units)
    each, extra = divmod(int(round(total / step) - whole.sum()), len(units))
    whole[np.argsort(whole - units, kind="stable")[:extra]] += 1
    return (whole + each) * step


def printed_column(
    values: Floats, steps: Floats, corrections: Floats, sections: list[Ints], step: float
) -> tuple[Floats, Floats, Floats]:
    """A sheet's values, differences and corrections, rounded so that each line adds up to the next.

    Each section of legs shares one misclosure. Inside one, a value is the running sum of what is printed.
    """
    shown = np.round(values / step) * step
    differences = first_given(np.diff(shown), np.round(steps / step) * step)
    small = blank(len(steps))
    for legs in sections:
        differences[legs] = largest_remainder(steps[legs], steps[legs].sum(), step)
        misclosure = shown[legs[-1] + 1] - shown[legs[0]] - differences[legs].sum()
        small[legs] = largest_remainder(corrections[legs], misclosure, step)
        shown[legs + 1] = shown[legs[0]] + np.cumsum(differences[legs] + small[legs])
    return shown, differences, small
