"""Each leg's share of a linear misclosure.

Legs, misclosures and corrections are complex numbers north + i·east in metres, so that a leg's argument
is its azimuth. A rule returns None where it is undefined.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ....survey.arrays import Complexes, Floats
from ...options import LinearRule

_LEAST_SIGNED_SUM = 0.1
_LEAST_EIGENVALUE = 1e-4
# Of the length: less than this is the wobble of a straight line along the other axis.
_LEAST_MOVEMENT = 1e-3


def by_length(legs: Complexes, misclosure: complex) -> Complexes:
    """The Bowditch (compass) rule: corrections in proportion to the legs' lengths."""
    lengths = np.abs(legs)
    return misclosure * lengths / lengths.sum()


def by_absolute_difference(legs: Complexes, misclosure: complex) -> Complexes | None:
    """The transit rule: on each axis, corrections in proportion to the legs' absolute differences."""
    return _axis_by_axis(np.abs(legs.real), np.abs(legs.imag), misclosure)


def by_signed_difference(legs: Complexes, misclosure: complex) -> Complexes | None:
    """After Tadić: on each axis, corrections in proportion to the signed differences, as for a scale error."""
    doubles_back = any(abs(axis.sum()) < _LEAST_SIGNED_SUM * np.abs(axis).sum() for axis in (legs.real, legs.imag))
    if doubles_back or _is_loop(legs, misclosure):
        return None
    return _axis_by_axis(legs.real, legs.imag, misclosure)


def crandall(legs: Complexes, misclosure: complex) -> Complexes | None:
    """Crandall's rule: only lengths change, by least squares with variances proportional to length."""
    lengths = np.abs(legs)
    units = np.array([legs.real, legs.imag]) / np.where(lengths > 0, lengths, 1)
    normal = (units * lengths) @ units.T
    smaller, larger = np.linalg.eigvalsh(normal)
    if smaller < _LEAST_EIGENVALUE * larger:
        return None
    return legs * (np.linalg.solve(normal, [misclosure.real, misclosure.imag]) @ units)


def rotate_and_scale(legs: Complexes, misclosure: complex) -> Complexes | None:
    """A similarity transformation about the start, which takes the computed end onto the known one."""
    chord = legs.sum()
    if abs(chord) < _LEAST_SIGNED_SUM * np.abs(legs).sum() or _is_loop(legs, misclosure):
        return None
    return legs * misclosure / chord


LINEAR_CORRECTIONS: dict[LinearRule, Callable[[Complexes, complex], Complexes | None]] = {
    LinearRule.BY_LENGTH: by_length,
    LinearRule.BY_ABSOLUTE_DIFFERENCE: by_absolute_difference,
    LinearRule.BY_SIGNED_DIFFERENCE: by_signed_difference,
    LinearRule.CRANDALL: crandall,
    LinearRule.ROTATE_AND_SCALE: rotate_and_scale,
}


def linear_corrections(rule: LinearRule, legs: Complexes, misclosure: complex) -> tuple[Complexes, bool]:
    """The corrections, and whether the rule was undefined so that they are by length."""
    corrections = LINEAR_CORRECTIONS[rule](legs, misclosure)
    return (by_length(legs, misclosure), True) if corrections is None else (corrections, False)


def _is_loop(legs: Complexes, misclosure: complex) -> bool:
    """A gross mistake gives even a loop a long chord, and scaling that to nothing would shrink it to a point."""
    return bool(abs(legs.sum() + misclosure) < 1e-6)


def _axis_by_axis(north: Floats, east: Floats, misclosure: complex) -> Complexes | None:
    least = _LEAST_MOVEMENT * np.hypot(north, east).sum()
    if min(np.abs(north).sum(), np.abs(east).sum()) <= least:
        return None
    return misclosure.real * north / north.sum() + 1j * misclosure.imag * east / east.sum()
