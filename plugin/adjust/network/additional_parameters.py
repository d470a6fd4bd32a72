"""Systematic errors of the distances, as unknowns of an adjustment."""

from __future__ import annotations

from ...survey.arrays import Bools
from ..lsq.equations import Kind
from ..lsq.observations import Observations
from ..lsq.unknowns import AdditionalParameter

LENGTHS = (Kind.DISTANCE, Kind.SLOPE_DIST, Kind.LEVELLED_SLOPE)


def _is_measured_length(observations: Observations) -> Bools:
    return observations.among(*LENGTHS) & (observations.sighting >= 0)


# Each is the amount by which the measured distances are too long: in metres, and as a share of their measured length.
CONSTANT = AdditionalParameter("constant", lambda rows, coordinates: 1.0 * _is_measured_length(rows))
SCALE = AdditionalParameter("scale", lambda rows, coordinates: rows.value * _is_measured_length(rows))
