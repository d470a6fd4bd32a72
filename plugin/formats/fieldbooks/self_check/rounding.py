"""How coarsely a file's numbers were rounded, told from the numbers themselves."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ....survey.units import ARCSECOND, DEGREE, GON
from ..book.sights import Array

_ANGLE_STEPS = (60 * ARCSECOND, DEGREE / 100, GON / 100, 20 * ARCSECOND, 10 * ARCSECOND, GON / 500, 5 * ARCSECOND)
_SAMPLE = 2000
# Fewer values than this may be whole tenths by chance, or by design.
_ENOUGH_FOR_TENTHS = 8


def length_step(metres: Array, unit: float) -> float:
    """In metres. `unit` is the size of the unit that the lengths were written in."""
    values = _sample(metres)
    steps = (0.1, 0.01, 0.001) if len(np.unique(values)) >= _ENOUGH_FOR_TENTHS else (0.01, 0.001)
    return _coarsest(values, (step * unit for step in steps))


def angle_step(radians: Array) -> float:
    return _coarsest(_sample(radians), _ANGLE_STEPS)


def _sample(values: Array) -> Array:
    values = values[~np.isnan(values)]
    return values[:: len(values) // _SAMPLE + 1]


def _coarsest(values: Array, steps: Iterable[float]) -> float:
    for step in steps if len(values) else ():
        if np.abs(values / step - np.round(values / step)).max() < 0.01:
            return step
    return 0.0
