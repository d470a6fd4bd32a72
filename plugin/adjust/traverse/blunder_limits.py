"""How far repeated or spare measurements may disagree before one of them must be a blunder.

These limits are far wider than any instrument's error, and do not depend on the tolerance class.
"""

from __future__ import annotations

from ...survey.arrays import Floats
from ...survey.units import ARCSECOND
from ..tolerances import PRESETS, Preset

# Wide enough for the collimation and index errors that two faces exist to cancel.
_ANGLE = 300 * ARCSECOND


def distance_limit(distance: Floats) -> Floats:
    """Metres between two measurements of one distance."""
    return PRESETS[Preset.ORDINARY].linear(distance)


def pointing_limit(distance: Floats) -> Floats:
    """Radians between readings to one target."""
    return _ANGLE + 0.02 / distance


def orientation_limit(distance: Floats) -> Floats:
    """Radians between a reading and the azimuth from coordinates, which have their own error."""
    return _ANGLE + 0.1 / distance


def height_limit(distance: Floats) -> Floats:
    """Metres between two measurements of one height difference."""
    return 0.05 + _ANGLE * distance
