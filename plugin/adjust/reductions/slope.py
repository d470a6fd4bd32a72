"""The slope reduction: the right triangle of a sight, from instrument to target, over a flat earth.

Lengths are in metres, and zenith angles in radians in either face. Curvature and refraction are in `grid`.
"""

from __future__ import annotations

import numpy as np

from ...survey.arrays import Floats


def horizontal_distance(slope: Floats, zenith: Floats) -> Floats:
    """S·|sin z|."""
    return slope * np.abs(np.sin(zenith))


def vertical_distance(slope: Floats, zenith: Floats) -> Floats:
    """S·cos z: how far the target is above the instrument."""
    return slope * np.cos(zenith)


def slope_from_horizontal(horizontal: Floats, zenith: Floats, least_sine: float = 1e-6) -> Floats:
    """D/|sin z|; NaN for a plumb sight, whose sine is no more than `least_sine`."""
    sine = np.abs(np.sin(zenith))
    return horizontal / np.where(sine > least_sine, sine, np.nan)


def vertical_from_horizontal(horizontal: Floats, zenith: Floats, least_sine: float = 1e-6) -> Floats:
    """D·cot z; NaN for a plumb sight."""
    return vertical_distance(slope_from_horizontal(horizontal, zenith, least_sine), zenith)


def horizontal_from_vertical(slope: Floats, vertical: Floats) -> Floats:
    """√(S² − V²); NaN unless the slope distance is the longer."""
    squared = slope**2 - vertical**2
    return np.sqrt(np.where(squared > 0, squared, np.nan))
