"""How messages name one measured value, and an amount of it."""

from __future__ import annotations

from ...diagnosis.measurements import Measurement
from ...survey.language import tr
from ...survey.units import Units
from ..amendments import column_title
from .dispatch import sentence


def place_of(measurement: Measurement, units: Units) -> str:
    """How a message about it begins."""
    if measurement.sighting:
        return sentence(measurement.sighting, units)
    if measurement.control_row is not None:
        return tr("Control point {point}, row {row}", point=measurement.target, row=measurement.control_row)
    return tr("Control point {point}", point=measurement.target)


def column_word(column: str) -> str:
    """What a sentence calls the value in this input column."""
    return column_title(column).lower()


def size_of(measurement: Measurement, amount: float, units: Units) -> str:
    return units.small_angle(amount) if measurement.angular else units.small_length(amount)
