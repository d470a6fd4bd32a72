"""Closes parcels on their chords, and measures them. Every curve keeps its Δ."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ...survey.arrays import Bools, Complexes, Floats
from ...survey.calls import Calls
from ...survey.log import Log
from ..options import LinearRule
from ..tolerances import Limit
from ..traverse.rules.linear import linear_corrections
from .curves import Sides, segment_areas, sides_of


@dataclass(frozen=True)
class Closure:
    calls: Calls
    rule: LinearRule
    limit: Limit
    # For each call. One that is `unread` is the closing line, if its parcel has no other such.
    sides: Sides
    unread: Bools
    corrections: Complexes
    # For each parcel. The misclosure leads from the computed end to the beginning, and is NaN if unchecked.
    misclosure: Complexes
    allowed: Floats
    perimeter: Floats
    area: Floats
    area_given: Floats
    rule_undefined: Bools

    @property
    def share(self) -> Floats:
        return np.abs(self.misclosure) / self.allowed

    def corners(self, *, adjusted: bool = True) -> Complexes:
        """Where each call starts, from its parcel's point of beginning."""
        return _corners(self.calls, self.sides.offsets + (self.corrections if adjusted else 0))


def close_parcels(calls: Calls, rule: LinearRule, limit: Limit, log: Log) -> Closure:
    sides = sides_of(calls.elements)
    unread = np.isnan(sides.offsets)
    missing = _sums(calls, unread.astype(int))
    gap = -_sums(calls, np.where(unread, 0, sides.offsets))
    # Two lines at least must stand beside a closing line, or there is no area.
    is_closing = unread & ((missing == 1) & (np.diff(calls.starts) > 2))[calls.parcel]
    sides = _with_closing_lines(sides, is_closing, gap[calls.parcel])
    misclosure = np.where(missing > 0, np.nan, gap)
    corrections, undefined = _corrections(calls, sides, np.where(missing > 0, 0, gap), rule, log)
    perimeter, written = _sums(calls, sides.arc), sides.offsets
    area, as_written = (_areas(calls, legs, sides.bend) for legs in (written + corrections, written))
    return Closure(
        calls,
        rule,
        limit,
        sides,
        unread,
        corrections,
        misclosure,
        limit(perimeter),
        perimeter,
        area,
        as_written,
        undefined,
    )


def _with_closing_lines(sides: Sides, is_closing: Bools, gap: Complexes) -> Sides:
    """A curve whose size is known, but not its direction, keeps its Δ."""
    chord = np.where(is_closing, np.abs(gap), sides.chord)
    return replace(
        sides,
        chord=chord,
        arc=np.where(is_closing & (sides.bend == 0), chord, sides.arc),
        azimuth=np.where(is_closing, np.angle(gap) % (2 * math.pi), sides.azimuth),
    )


def _corrections(calls: Calls, sides: Sides, gap: Complexes, rule: LinearRule, log: Log) -> tuple[Complexes, Bools]:
    with np.errstate(invalid="ignore", divide="ignore"):
        corrections = gap[calls.parcel] * sides.chord / _sums(calls, sides.chord)[calls.parcel]
    undefined, legs = np.zeros(len(gap), dtype=bool), sides.offsets
    for parcel in log.each(np.flatnonzero(gap != 0).tolist() if rule is not LinearRule.BY_LENGTH else ()):
        span = calls.span(parcel)
        corrections[span], undefined[parcel] = linear_corrections(rule, legs[span], gap[parcel])
    return corrections, undefined


def _sums(calls: Calls, values: Floats) -> Floats:
    return np.add.reduceat(values, calls.starts[:-1])


def _corners(calls: Calls, legs: Complexes) -> Complexes:
    known = np.nan_to_num(legs)
    reached = np.cumsum(known) - known
    return np.where(np.isnan(_sums(calls, legs))[calls.parcel], np.nan, reached - reached[calls.starts[calls.parcel]])


def _areas(calls: Calls, legs: Complexes, bend: Floats) -> Floats:
    """A line from the end to the beginning adds nothing to the sum, since the beginning is its origin."""
    triangles = (np.conj(_corners(calls, legs)) * legs).imag / 2
    return np.abs(_sums(calls, triangles + segment_areas(np.abs(legs), bend)))
