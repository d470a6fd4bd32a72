"""Each observation's standard deviation: the row's own, or else from the instrument's precision and the centring."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...survey.arrays import Floats, Ints, first_given
from ...survey.survey import Sightings
from .equations import Kind
from .observations import Observations, of_sightings
from .options import StochasticModel

_KILOMETRE = 1000.0
# No sight is taken to be shorter, so that none gets a boundless weight or none at all.
_SHORTEST = 0.5
# Stands in for a standard deviation of zero.
_LEAST_SD = 1e-9
# The columns in which a row states its own standard deviation, and the kinds that each serves.
OWN_SD_COLUMNS = {
    "sd_angle": (Kind.DIRECTION, Kind.ANGLE, Kind.AZIMUTH),
    "sd_dist": (Kind.DISTANCE, Kind.SLOPE_DIST, Kind.LEVELLED_SLOPE),
    "sd_zenith": (Kind.ZENITH,),
    "sd_dh": (Kind.DH,),
}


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

    def column(name: str) -> Floats:
        return np.nan if sightings is None else of_sightings(observations, getattr(sightings, name))

    sight = _lengths(coordinates, observations.station, observations.target)
    route = first_given(column("length"), column("distance"), column("slope_dist"), sight, _KILOMETRE)
    reading = _reading_variances(observations, stochastic_model, sight, route) / first_given(column("weight"), 1.0)
    sd = np.sqrt(reading + stochastic_model.centring**2 * _centring_effects(observations, coordinates, sight))
    for name, kinds in OWN_SD_COLUMNS.items():
        sd = np.where(observations.among(*kinds), first_given(column(name), sd), sd)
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


def _reading_variances(
    observations: Observations, stochastic_model: StochasticModel, sight: Floats, route: Floats
) -> Floats:
    """Of one reading, without centring. A kind that is not listed counts as a distance."""
    among = observations.among
    return np.select(
        [among(Kind.DIRECTION, Kind.AZIMUTH), among(Kind.ANGLE), among(Kind.ZENITH), among(Kind.DH)],
        [
            stochastic_model.direction**2,
            2 * stochastic_model.direction**2,
            stochastic_model.zenith**2,
            stochastic_model.levelling**2 * np.maximum(route, _SHORTEST) / _KILOMETRE,
        ],
        (stochastic_model.distance + stochastic_model.proportional * first_given(observations.value, sight, 0.0)) ** 2,
    )


def _centring_effects(observations: Observations, coordinates: Floats, sight: Floats) -> Floats:
    """The variance that a unit error in setting up the instrument and each target adds, in any direction."""
    back = _lengths(coordinates, observations.station, observations.back)
    base = _lengths(coordinates, observations.target, observations.back)
    among = observations.among
    effects = np.select(
        [among(Kind.DIRECTION, Kind.AZIMUTH, Kind.ZENITH), among(Kind.ANGLE), among(Kind.DH)],
        [2 / sight**2, 1 / sight**2 + 1 / back**2 + (base / (sight * back)) ** 2, 0.0],
        2.0,
    )
    return first_given(effects, 0.0)
