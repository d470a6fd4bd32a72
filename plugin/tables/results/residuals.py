"""RESIDUALS holds angles and lengths in the same fields, so those are filled in each row's own unit."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...survey.angles import TURN
from ...survey.arrays import Bools, Floats
from ...survey.units import Quantity, Units


def adjusted_values(observed: Floats, residual: Floats, angular: Bools) -> Floats:
    return np.where(angular, (observed + residual) % TURN, observed + residual)


def in_row_units(
    units: Units, angular: Bools, *, observed: Floats, adjusted: Floats, residual: Floats, sd: Floats, mdb: Floats
) -> dict[str, Any]:
    """These columns from metres and radians, and `unit`, which names that of the last three."""
    whole = np.where(angular, units.size(Quantity.ANGLE), units.size(Quantity.LENGTH))
    small = np.where(angular, units.size(Quantity.SMALL_ANGLE), units.size(Quantity.SMALL_LENGTH))
    symbols = np.array([units.symbol(Quantity.SMALL_LENGTH), units.symbol(Quantity.SMALL_ANGLE)], dtype=object)
    return {
        "observed": observed / whole,
        "adjusted": adjusted / whole,
        "residual": residual / small,
        "sd": sd / small,
        "mdb": mdb / small,
        "unit": symbols[angular.astype(int)],
    }
