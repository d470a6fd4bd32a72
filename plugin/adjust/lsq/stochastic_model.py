"""Each observation's standard deviation: the row's own, or else from the instrument's precision and the centring."""

from __future__ import annotations

from dataclasses import replace
from functools import cache

import numpy as np

from ...survey.arrays import Floats, Ints, blank, first_given
from ...survey.survey import Sightings
from ...survey.value_columns import VALUE_COLUMNS
from .equations import EQUATIONS, Kind
from .observations import Observations, of_sightings
from .options import StochasticModel
from .variances import KILOMETRE, SightLengths

# No sight is taken to be shorter, so that none gets a boundless weight or none at all.
_SHORTEST = 0.5
# Stands in for a standard deviation of zero.
_LEAST_SD = 1e-9


def with_standard_deviations(
    observations: Observations,
    sightings: Sightings | None,
    stochastic_model: StochasticModel,
    coordinates: Floats = None,
) -> Observations:
    """The observations with their `sd`; one that has it already keeps it.

    `coordinates`, shaped (point, axis), give the sights' lengths; without them there is no centring error in angles.
    Without `sightings`, as in a plan, everything comes from `stochastic_model`.
    """
    if not np.isnan(observations.sd).any():
        return replace(observations, sd=np.maximum(observations.sd, _LEAST_SD))

    @cache
    def column(name: str) -> Floats:
        return blank(len(observations)) if sightings is None else of_sightings(observations, getattr(sightings, name))

    station, target, back = observations.station, observations.target, observations.back
    sight = _lengths(coordinates, station, target)
    route = first_given(column("length"), column("distance"), column("slope_dist"), sight, KILOMETRE)
    lengths = SightLengths(
        sight,
        _lengths(coordinates, station, back),
        _lengths(coordinates, target, back),
        first_given(observations.value, sight, 0.0),
        np.maximum(route, _SHORTEST),
    )
    reading, centring, own = (blank(len(observations)) for _ in range(3))
    for kind in np.flatnonzero(np.bincount(observations.kind[np.isnan(observations.sd)])):
        equation, rows = EQUATIONS[Kind(kind)], np.flatnonzero(observations.kind == kind)
        if equation.variances is None:
            raise ValueError(f"{equation.column} needs a standard deviation of its own")
        reading[rows], centring[rows] = equation.variances(
            stochastic_model, SightLengths(*(each[rows] for each in lengths))
        )
        own[rows] = column(VALUE_COLUMNS[equation.column].sd_column)[rows]
    variances = reading / first_given(column("weight"), 1.0) + stochastic_model.centring**2 * first_given(centring, 0.0)
    sd = first_given(own, np.sqrt(variances))
    # S·sin z takes on the zenith angle's error too.
    levelled = observations.among(Kind.LEVELLED_SLOPE)
    lean = np.sqrt(np.maximum(1 / observations.scale**2 - 1, 0)) * first_given(
        column("sd_zenith"), stochastic_model.zenith
    )
    sd = np.where(levelled, np.hypot(sd, observations.value * lean), sd)
    return replace(observations, sd=np.maximum(first_given(observations.sd, sd), _LEAST_SD))


def _lengths(coordinates: Floats, start: Ints, end: Ints) -> Floats:
    if coordinates is None:
        return np.full(len(start), np.nan)
    return np.maximum(np.hypot(*(coordinates[end, :2] - coordinates[start, :2]).T), _SHORTEST)
