"""What the two faces of a pair tell of the instrument, and of each other."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...survey.angles import wrap
from ...survey.arrays import Bools, Floats, Ints, blank, first_given, group_mean
from ...survey.survey import Sightings
from ..lsq.equations import EQUATIONS, Kind
from ..lsq.observations import Observations
from ..lsq.options import Testing, Variance
from ..lsq.statistics import OutlierTest
from ..reductions.faces import in_first_face, in_second_face

# With fewer pairs a station cannot tell its instrument's error from a blunder, and the whole job's is taken.
_LEAST_PAIRS = 3
# Keeps a plumb sight's collimation effect finite.
_LEAST_SINE = 0.01


@dataclass(frozen=True)
class FaceChecks:
    # For each point as a station; NaN where it has no pair. Both are what face I reads too much.
    collimation: Floats
    index_error: Floats
    # For each observation that is a pair: how far its half difference is from the station's, and that over the limit.
    departure: Floats
    test_ratio: Floats


def group_median(groups: Ints, values: Floats, count: int) -> Floats:
    """Of each group's values that are not NaN; NaN where it has none."""
    given = ~np.isnan(values)
    groups, values = groups[given], values[given]
    ordered = np.append(values[np.lexsort((values, groups))], np.nan)
    sizes = np.bincount(groups, minlength=count)
    starts = np.cumsum(sizes) - sizes
    return np.where(sizes > 0, (ordered[starts + (sizes - 1) // 2] + ordered[starts + sizes // 2]) / 2, np.nan)


def check_faces(observations: Observations, sightings: Sightings, points: int, testing: Testing) -> FaceChecks:
    """Each station's collimation and index error in radians, and a test of each pair of faces against them.

    Half the difference of two faces scatters as their mean does, so it is tested with the pair's deviation.
    """
    upright, sign = in_first_face(sightings), np.where(in_second_face(sightings), -1, 1)
    departure, errors = blank(len(observations)), {}
    paired = observations.partner >= 0
    test = OutlierTest.of(int(paired.sum()), 0, 0.0, replace(testing, variance=Variance.A_PRIORI))
    for kind in (Kind.DIRECTION, Kind.ZENITH, Kind.ANGLE, Kind.DISTANCE, Kind.SLOPE_DIST):
        pairs = np.flatnonzero(paired & (observations.kind == kind))
        own, other, station = observations.sighting[pairs], observations.partner[pairs], observations.station[pairs]
        values = getattr(upright, EQUATIONS[kind].column)
        half = (
            sign[own]
            * (wrap(values[own] - values[other]) if EQUATIONS[kind].angular else values[own] - values[other])
            / 2
        )
        if kind in (Kind.DIRECTION, Kind.ZENITH):
            half *= _sine(upright.zenith[own]) if kind is Kind.DIRECTION else 1
            half, usual = _usual(half, station, np.isnan(sightings.zenith[own]), points)
            sound = np.abs(half - usual) <= test.limit * observations.sd[pairs]
            errors[kind] = group_mean(station[sound], half[sound], points)
            half -= usual
        departure[pairs] = half
    test_ratio = np.abs(departure) / observations.sd / test.limit
    return FaceChecks(errors[Kind.DIRECTION], errors[Kind.ZENITH], departure, test_ratio)


def without_instrument_errors(observations: Observations, sightings: Sightings, checks: FaceChecks) -> Observations:
    """The observations with their station's collimation and index error taken off those read in one face only."""
    row, station = observations.sighting, observations.station
    error = np.select(
        [observations.kind == Kind.DIRECTION, observations.kind == Kind.ZENITH],
        [checks.collimation[station] / _sine(sightings.zenith[row]), checks.index_error[station]],
    )
    sign = np.where(in_second_face(sightings)[row], -1, 1) * (observations.partner < 0)
    return replace(observations, value=observations.value - sign * first_given(error, 0.0))


def _sine(zenith: Floats) -> Floats:
    return np.maximum(np.abs(np.sin(first_given(zenith, np.pi / 2))), _LEAST_SINE)


def _usual(half: Floats, station: Ints, face_unknown: Bools, points: int) -> tuple[Floats, Floats]:
    """The half differences, and for each the median that it should be near.

    With no zenith angle, a set that began in face II shows the collimation with the other sign.
    """
    if not len(half):
        return half, half
    few = np.bincount(station, minlength=points) < _LEAST_PAIRS

    def medians(values: Floats) -> Floats:
        return np.where(few, np.median(values), group_median(station, values, points))[station]

    usual = medians(half)
    either_way = np.copysign(medians(np.abs(half)), usual)
    # Only where the collimation stands clear of the scatter can a turned sign be told.
    clear = np.abs(either_way) > 4 * medians(np.abs(np.abs(half) - np.abs(either_way)))
    turned = face_unknown & clear & (half * either_way < 0)
    half = np.where(turned, -half, half)
    return half, medians(half)
