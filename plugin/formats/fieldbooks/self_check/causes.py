"""Names the misreading that would make readings and stored results agree."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from itertools import permutations
from typing import NamedTuple

import numpy as np

from ....survey.language import tr
from ....survey.options import AngleUnit, DistanceUnit
from ....survey.units import DEGREE, GON
from ..book.check_results import Cause
from ..book.sights import NOWHERE, Array, first_of, group_sum, median_member, picked
from ..book.values import MIL, PACKED
from .fit import Misfit, Pairs, fit_heights, fit_plane, implied_scale, keeps_shape, lengths_both_ways

# A projection and a height of 4000 m together stay within this of 1.
LARGEST_GRID_SCALE = 1.5e-3
_FOOT = DistanceUnit.FEET.metres
LENGTH_FACTORS = (_FOOT, 1 / _FOOT, 10.0, 0.1, 100.0, 0.01, 1000.0, 0.001)
_USUAL_CONSTANTS = (0.030, 0.0344, 0.0175, 0.040)
LARGEST_CONSTANT, _LARGEST_SCALE_ERROR = 0.2, 0.1
# A cause is tried on this many pairs before it is tried on all.
_SAMPLE = 1000
_CURED_SHARE, _LEAST_FOR_A_FIT = 2 / 3, 3


class _Trial(NamedTuple):
    cause: Cause
    value: float | str
    change: Callable[[Pairs], Pairs]
    # A value that is fitted to a pair or two explains nothing.
    least_cured: int = 1


class Causes:
    """The cause of each pair's disagreement, and the value that goes with it."""

    def __init__(self, count: int) -> None:
        self.cause = np.full(count, Cause.UNKNOWN, dtype=object)
        self.value = np.full(count, "", dtype=object)

    def blame(self, index: Array, cause: Cause, value: object = "") -> None:
        self.cause[index], self.value[index] = cause, value


def explain_plane(pairs: Pairs, wrong: Array, wrong_height: Array, causes: Causes) -> None:
    """Try each misreading, the one that cures most first. It also takes the blame for the heights that it cures."""
    left = wrong.copy()
    sample = np.flatnonzero(group_sum(pairs.circle, left) > 0)[:_SAMPLE]
    few = pairs.take(sample)
    trials = [(_cured(few, left[sample], trial).sum(), trial) for trial in _trials(few, left[sample])]
    for promise, trial in sorted(trials, key=lambda tried: -tried[0]):
        if not (promise and left[sample].any()):
            break
        index = np.flatnonzero(group_sum(pairs.circle, left) > 0)
        cured = index[_cured(pairs.take(index), left[index], trial)]
        causes.blame(cured, trial.cause, trial.value)
        left[cured] = False
        alongside = wrong_height & ~wrong & np.isin(pairs.circle, pairs.circle[cured])
        if alongside.any():
            causes.blame(alongside & ~fit_heights(trial.change(pairs)).wrong, trial.cause, trial.value)
    if not left.any():
        return
    scale = implied_scale(replace(pairs, station=np.full(len(pairs), NOWHERE)), pairs.circle)
    scaled = replace(pairs, scale=np.where(np.abs(scale - 1) <= LARGEST_GRID_SCALE, scale, 1.0))
    together = (keeps_shape(pairs) | keeps_shape(scaled)) & left & np.roll(left, 1)
    moved = together | np.roll(together, -1)
    causes.blame(moved, Cause.MISSED_SETUP)
    # After a setup that was missed, the results before it still agree, or the station is that of the setup before.
    whole = group_sum(pairs.circle, ~left & ~np.isnan(pairs.stored + pairs.horizontal())) == 0
    before = picked(pairs.station, first_of(pairs.circle, pairs.circle) - 1, NOWHERE)
    causes.blame(moved & whole & ~np.isnan(pairs.station) & (pairs.station != before), Cause.STATION)


def explain_heights(pairs: Pairs, heights: Misfit, only_height: Array, causes: Causes) -> None:
    """One offset over a whole setup is the instrument's height; anything else is the targets'."""
    compared = ~np.isnan(heights.size)
    usual = heights.size[median_member(pairs.circle, heights.size, 1 / pairs.slack_height)]
    slack = 2 * (pairs.slack_height + np.nan_to_num(pairs.horizontal()) * pairs.slack_angle)
    alike = heights.wrong & (np.abs(heights.size - usual) <= slack)
    count = group_sum(pairs.circle, compared)
    whole = only_height & (group_sum(pairs.circle, alike) == count) & (count > 1)
    causes.blame(only_height, Cause.TARGET_HEIGHT)
    # Setups that are off by one amount, to the rounding, share a message.
    step = 0.01 if len(np.unique(np.round(usual[whole], 3))) > 1 else 0.001
    causes.blame(whole, Cause.INSTRUMENT_HEIGHT, np.round(usual[whole] / step) * step)


def _cured(pairs: Pairs, wrong: Array, trial: _Trial) -> Array:
    """The wrong pairs that agree after the change, in setups where most of them do."""
    changed = trial.change(pairs)
    cured = np.zeros(len(pairs), dtype=bool)
    scale = implied_scale(changed, np.zeros(len(pairs), dtype=int))
    scales = [np.ones(len(pairs))]
    if trial.cause is not Cause.SCALE and abs(scale[0] - 1) <= LARGEST_GRID_SCALE:
        scales.append(scale)
    for scale in scales:
        fit = fit_plane(replace(changed, scale=scale))
        # A sight that has shrunk to within its slack agrees with anything near the station.
        agrees = ~fit.wrong & ~np.isnan(fit.size) & (changed.horizontal() > changed.slack)
        enough = group_sum(pairs.circle, agrees & wrong) >= _CURED_SHARE * group_sum(pairs.circle, wrong)
        if scale is not scales[0] and trial.cause is not Cause.CONSTANT:
            # A setup that the scale cures by itself is no evidence for the change.
            enough &= group_sum(pairs.circle, fit_plane(replace(pairs, scale=scale)).wrong) > 0
        if trial.cause is not Cause.CONSTANT:
            # Only a constant changes from one target to the next.
            enough &= group_sum(pairs.circle, agrees) > group_sum(pairs.circle, fit.wrong)
        cured |= agrees & wrong & enough
    return cured & (cured.sum() >= trial.least_cured)


def _trials(pairs: Pairs, wrong: Array) -> Iterator[_Trial]:
    for factor in LENGTH_FACTORS:
        yield _Trial(Cause.LENGTH_UNIT, factor, partial(_lengths, factor=factor))
    units = {DEGREE: AngleUnit.DEGREES.title, GON: AngleUnit.GON.title, PACKED: AngleUnit.PACKED.title, MIL: "mil"}
    for read, meant in permutations(units, 2):
        yield _Trial(Cause.ANGLE_UNIT, tr(units[meant]), partial(_angles, read=read, meant=meant))
    yield _Trial(Cause.MIRRORED, "", lambda pairs: replace(pairs, direction=-pairs.direction))
    measured, stored = (lengths[wrong] for lengths in lengths_both_ways(pairs))
    known = ~np.isnan(measured + stored)
    measured, stored = measured[known], stored[known]
    constants = [sign * constant for constant in _USUAL_CONSTANTS for sign in (1, -1)]
    if len(measured) > 1:
        scale = float(np.median(stored / measured))
        if abs(scale - 1) < _LARGEST_SCALE_ERROR:
            yield _Trial(Cause.SCALE, round(scale, 6), partial(_lengths, factor=scale), _LEAST_FOR_A_FIT)
        fitted = [np.median(stored - measured)]
        if len(measured) > 3 and np.ptp(measured) > 1:
            fitted.append(np.polyfit(measured, stored - measured, 1)[1])
        constants[:0] = [round(float(constant), 3) for constant in fitted if abs(constant) < LARGEST_CONSTANT]
    for constant in constants:
        yield _Trial(Cause.CONSTANT, constant, partial(_lengths, constant=constant), _LEAST_FOR_A_FIT)


def _lengths(pairs: Pairs, factor: float = 1.0, constant: float = 0.0) -> Pairs:
    return replace(pairs, slope=pairs.slope * factor + constant, distance=pairs.distance * factor + constant)


def _angles(pairs: Pairs, read: float, meant: float) -> Pairs:
    def reread(radians: Array) -> Array:
        written = radians / read if read != PACKED else _recounted(radians / DEGREE, 60, 100)
        return written * meant if meant != PACKED else _recounted(written, 100, 60) * DEGREE

    return replace(pairs, direction=reread(pairs.direction), zenith=reread(pairs.zenith))


def _recounted(value: Array, parts: int, new_parts: int) -> Array:
    """Between decimal degrees and D.MMSS: the same minutes and seconds, counted in another base."""
    whole, rest = np.divmod(np.round(value * parts**2, 4), parts**2)
    minutes, seconds = np.divmod(rest, parts)
    return whole + minutes / new_parts + seconds / new_parts**2
