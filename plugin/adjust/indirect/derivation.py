"""One free adjustment of the figure, from which each end's reading and its variance follow (Janković).

It covers the broken ray, the rhombus and Danilov's lateral point alike.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...survey.angles import TURN
from ...survey.arrays import NO_POINT, Floats, group
from ...survey.log import Log
from ...survey.survey import Survey
from ..approximate.start import Given, find_start
from ..lsq.equations import Kind
from ..lsq.gauss_newton import Fit, GaussMarkovModel, adjust, predict
from ..lsq.observations import Observations
from ..lsq.options import StochasticModel
from ..lsq.stochastic_model import with_standard_deviations
from ..refusal import NoResult
from .figure import AuxiliaryFigure

# The step by which the distances' variances are raised, to see how much of the result's they make.
_NUDGE = 1e-3
# A reading with this many times the variance of a measured one is not determined by the figure at all.
_UNDETERMINED = 1e7


@dataclass(frozen=True)
class NotRigid:
    """The measurements do not fix the line between the first and the last point of the ray."""

    ray: tuple[str, ...]


@dataclass(frozen=True)
class DerivedReading:
    """What one end would have read, in radians."""

    station: int
    target: int
    # A direction on the circle of `setup`, an angle from `back`, or an azimuth.
    kind: Kind
    setup: int
    back: int
    value: float
    # A priori, and the part of it that the distances cause.
    variance: float
    from_distances: float
    # Its variance over that of the same thing measured directly.
    k: float

    def weight(self, error_share: float) -> float:
        """Pinkwart's weight, where reading error is this share of a network direction's variance; Kerl's at 1."""
        return 1 / (1 + error_share * (self.k - 1))


@dataclass(frozen=True)
class Derivation:
    figure: AuxiliaryFigure
    fit: Fit
    # With no distance the figure has a shape but no size.
    has_scale: bool
    readings: list[DerivedReading]
    # Points of the figure that its observations do not place, and that were left out.
    unplaced: list[int]


def derive(survey: Survey, figure: AuxiliaryFigure, stochastic_model: StochasticModel, log: Log) -> Derivation:
    """Each end's reading to the other in radians, and its variance, by a free adjustment of the figure (Janković)."""
    rough = with_standard_deviations(figure.observations, figure.sightings, stochastic_model)
    nothing = np.full((len(survey.points), 3), np.nan)
    coordinates = find_start(rough, Given(nothing, nothing), 0.0, False, log).coordinates
    log.progress(40)
    lacking = figure.has & np.isnan(coordinates[:, 0])
    if lacking[list(figure.ends)].any():
        raise _not_rigid(survey, figure)
    observations = figure.observations.take(~figure.observations.needing(np.isnan(coordinates)))
    has_scale = bool(observations.among(Kind.DISTANCE).any())
    observations = with_standard_deviations(
        observations, figure.sightings, stochastic_model, coordinates if has_scale else None
    )
    fit = adjust(GaussMarkovModel.of(observations, coordinates, True), log)
    log.progress(50)
    sd = np.where(observations.among(Kind.DISTANCE), np.sqrt(1 + _NUDGE), 1.0) * observations.sd
    nudged = predict(GaussMarkovModel.of(replace(observations, sd=sd), fit.coordinates, True), log)
    found = (_reading(figure, fit, nudged, ends, stochastic_model) for ends in (figure.ends, figure.ends[::-1]))
    readings = [reading for reading in found if reading]
    if not readings or any(not reading.k < _UNDETERMINED for reading in readings):
        raise _not_rigid(survey, figure)
    return Derivation(figure, fit, has_scale, readings, np.flatnonzero(lacking).tolist())


def _not_rigid(survey: Survey, figure: AuxiliaryFigure) -> NoResult:
    return NoResult(NotRigid(tuple(survey.points.ids[point] for point in figure.ray)), notes=figure.direct_sights)


def _reading(
    figure: AuxiliaryFigure, fit: Fit, nudged: Fit, ends: tuple[int, int], stochastic_model: StochasticModel
) -> DerivedReading | None:
    options = _ways_to_state(fit.observations, *ends)
    if not len(options):
        return None
    variances: Floats = fit.variances(fit.derivatives(options))
    best = int(np.argmin(variances))
    chosen, variance = options.take(np.array([best])), float(variances[best])
    from_distances = (float(nudged.variances(nudged.derivatives(chosen))[0]) - variance) / _NUDGE
    kind, setup, back = Kind(chosen.kind[0]), int(chosen.setup[0]), int(chosen.back[0])
    if kind is Kind.DIRECTION and setup in figure.zero_of:
        kind, back = Kind.ANGLE, figure.zero_of[setup]
    direct = stochastic_model.direction**2 * (2 if kind is Kind.ANGLE else 1)
    value = float(fit.computed(chosen)[0] % TURN)
    return DerivedReading(*ends, kind, setup, back, value, variance, max(from_distances, 0.0), variance / direct)


def _ways_to_state(observations: Observations, station: int, target: int) -> Observations:
    """On any of the station's circles; else as an angle from one of its backsights; else as an azimuth."""
    own = observations.take(observations.station == station)
    for kind in (Kind.DIRECTION, Kind.ANGLE):
        read = own.take(own.among(kind))
        if len(read):
            once = group(read.setup, read.back)[1]
            return Observations.of(
                kind, station, np.full(len(once), target), setup=read.setup[once], back=read.back[once]
            )
    oriented = int(observations.among(Kind.AZIMUTH).any())
    return Observations.of(Kind.AZIMUTH, station, np.full(oriented, target), back=NO_POINT)
