"""Systematic errors of the measurements, as unknowns of an adjustment."""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from ...survey.arrays import Bools, Floats
from ..lsq.equations import HEIGHT, LENGTHS, Kind
from ..lsq.observations import Observations
from ..lsq.unknowns import AdditionalParameter


def _is_measured_length(observations: Observations) -> Bools:
    return observations.among(*LENGTHS) & (observations.sighting >= 0)


# Each is the amount by which the measured distances are too long: in metres, and as a share of their measured length.
CONSTANT = AdditionalParameter("constant", lambda rows, coordinates: 1.0 * _is_measured_length(rows))
SCALE = AdditionalParameter("scale", lambda rows, coordinates: rows.value * _is_measured_length(rows))


@lru_cache(maxsize=8)
def refraction_on(radius: float) -> AdditionalParameter:
    """What the coefficient of refraction exceeds the one that is set by. A unit of it lifts a target by D²/2R."""

    def coefficients(observations: Observations, coordinates: Floats) -> Floats:
        rows, values = np.flatnonzero(observations.among(Kind.ZENITH)), np.zeros(len(observations))
        line = coordinates[observations.target[rows]] - coordinates[observations.station[rows]]
        level, up = np.hypot(*line[:, :HEIGHT].T), line[:, HEIGHT] + observations.rise[rows]
        values[rows] = -(level**3) / np.maximum(level**2 + up**2, 1e-12) / (2 * radius)
        return values

    return AdditionalParameter("refraction", coefficients)
