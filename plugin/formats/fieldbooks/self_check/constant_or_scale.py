"""Tells a wrong prism constant from a grid's scale: the one is the same on every sight, the other grows with it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..book.sights import Array
from .causes import LARGEST_CONSTANT
from .fit import Pairs

# One explanation is clearly the better if the other's residuals are this many times as large, and add this much to χ².
_LEAST_RATIO, _LEAST_GAIN = 1.5, 25.0
# Residuals below this share of the slack are rounding, and say nothing.
_NOISE = 0.15
_LEAST_TO_DECIDE = 3


class Constant(NamedTuple):
    """In metres. It is clear if no scale explains the stored results nearly as well."""

    value: float
    is_clear: bool


def rival_constant(pairs: Pairs, fitted: Array) -> Constant | None:
    """The constant that could stand in for the scale of the pairs whose scale was `fitted` to them, if any could."""
    measured = pairs.horizontal()
    excess = np.abs(pairs.stored - pairs.station) - measured
    used = fitted & ~np.isnan(excess)
    if not used.any():
        return None
    measured, excess, slack = measured[used], excess[used], pairs.slack[used]
    by_constant = excess - np.median(excess)
    by_scale = excess - measured * np.median(excess / measured)
    if abs(np.median(excess)) > LARGEST_CONSTANT or (np.abs(by_constant) > slack).any():
        return None
    constant_misfit, scale_misfit = (max(_rms(left / slack), _NOISE) for left in (by_constant, by_scale))
    if _is_clearly_less(scale_misfit, constant_misfit, len(excess)):
        return None
    is_clear = len(excess) >= _LEAST_TO_DECIDE and _is_clearly_less(constant_misfit, scale_misfit, len(excess))
    return Constant(round(float(np.median(excess)), 3), is_clear)


def _is_clearly_less(misfit: float, other: float, count: int) -> bool:
    ratio = other / misfit
    return ratio > _LEAST_RATIO and (count - 1) * (ratio**2 - 1) > _LEAST_GAIN


def _rms(values: Array) -> float:
    return float(np.sqrt(np.mean(values**2)))
