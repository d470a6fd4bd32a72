"""The precision of the planned points, and the misclosures to expect."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...survey.arrays import Bools, Floats, blank, group_mean
from ...survey.log import Log
from ...survey.survey import Role
from ..lsq.equations import Kind
from ..lsq.gauss_newton import GaussMarkovModel, predict
from ..lsq.observations import Observations
from ..lsq.options import StochasticModel
from ..lsq.precision import Covariances, point_covariances
from ..lsq.stochastic_model import with_standard_deviations
from ..survey_observations import control_observations
from .routes import PlannedRoutes


@dataclass(frozen=True)
class Prediction:
    # For each point; NaN for fixed control, and where the routes cannot be placed.
    covariances: Covariances
    # The rest is for each chain.
    # How many of its two ends have a sight to take an azimuth from.
    oriented_ends: Floats
    # Root mean squares, were it computed as a traverse of its own. The angular one is NaN where there is no check.
    f_angle: Floats
    f_linear: Floats


def predict_plan(routes: PlannedRoutes, stochastic_model: StochasticModel, log: Log) -> Prediction:
    """The points' a priori covariances, and each traverse's expected misclosures, in metres and radians.

    Each leg is measured once, and each of its ends reads one direction along it.
    """
    points, start, end = routes.points, routes.start, routes.end
    coordinates = np.column_stack([points.east, points.north, blank(len(points))])
    directions = with_standard_deviations(
        Observations.of(Kind.DIRECTION, start, end), None, stochastic_model, coordinates
    )
    distances = with_standard_deviations(
        Observations.of(Kind.DISTANCE, start, end), None, stochastic_model, coordinates
    )
    placed = routes.control_in_piece() >= 2
    known = control_observations(points)
    observations = Observations.joined(
        [
            directions.take(placed[start]),
            Observations.of(Kind.DIRECTION, end, start, sd=directions.sd).take(placed[start]),
            distances.take(placed[start] & ~routes.is_orientation),
            known.take(placed[known.target] & known.among(Kind.EASTING, Kind.NORTHING)),
        ]
    )
    covariances = Covariances(*(blank(len(points)) for _ in range(4)))
    if len(observations):
        adjustable = ~routes.is_control | (points.role == Role.WEIGHTED)
        fit = predict(GaussMarkovModel.of(observations, coordinates, adjustable[:, None]), log)
        log.progress(40)
        covariances = point_covariances(fit)
    log.progress(50)
    return Prediction(covariances, *_misclosures(routes, directions.sd**2, distances.sd**2))


def _misclosures(routes: PlannedRoutes, of_direction: Floats, of_distance: Floats) -> tuple[Floats, Floats, Floats]:
    """An error in the angle at a station swings the rest of the traverse about that station.

    Once an angular misclosure is shared equally, each error acts about the stations' centre of gravity instead.
    """
    chains, position, count = routes.chains, routes.position, len(routes.chains)
    tie = _tie_variances(routes, of_direction)
    # The angles at a chain's stations, from its start to its end.
    firsts, chain = chains.bounds[:-1], np.repeat(np.arange(count), np.diff(chains.bounds) + 1)
    station = position[np.insert(chains.head, firsts, chains.start)]
    along = of_direction[chains.leg]
    variance = np.insert(along, firsts, tie[chains.start]) + np.insert(along, chains.bounds[1:], tie[chains.end])
    has_start, has_end = ~np.isnan(tie[chains.start]), ~np.isnan(tie[chains.end])
    is_loop = chains.start == chains.end
    # A loop with no sight to orient it has the polygon's own angle at its start.
    ends: Bools = np.isnan(variance)
    variance = np.where(
        ends, np.where(is_loop[chain], (along[firsts] + along[chains.bounds[1:] - 1])[chain] / 2, 0), variance
    )
    closes = (has_start & has_end) | is_loop
    centre = group_mean(chain, station.real, count) + 1j * group_mean(chain, station.imag, count)
    pivot = np.select([closes, has_start], [centre, position[chains.end]], position[chains.start])
    swing = 1j * (station - pivot[chain])
    legs = position[chains.head] - position[chains.tail]
    stretch = legs / np.abs(legs)
    # With no orientation the traverse is turned onto its chord, so only what lies along that shows.
    chord = np.exp(-1j * np.angle(position[chains.end] - position[chains.start]))
    free = ~(closes | has_start | has_end)
    swing = np.where(free[chain], (swing * chord[chain]).real, swing)
    stretch = np.where(free[chains.of_step], (stretch * chord[chains.of_step]).real, stretch)
    linear = np.bincount(chain, variance * np.abs(swing) ** 2) + chains.sums(
        of_distance[chains.leg] * np.abs(stretch) ** 2
    )
    angular = np.where(closes, np.bincount(chain, variance), np.nan)
    return 1.0 * has_start + has_end, np.sqrt(angular), np.sqrt(linear)


def _tie_variances(routes: PlannedRoutes, of_direction: Floats) -> Floats:
    """For each point: the variance of the direction that orients a traverse there; NaN if there is none.

    Control takes its best sight to other control. A junction is oriented by the checked traverses that meet in it.
    """
    best = blank(len(routes.points))
    meeting = np.bincount(np.r_[routes.start[routes.checked], routes.end[routes.checked]], minlength=len(best))
    junction = ~routes.is_control & (meeting > 2)
    for ends in (routes.start, routes.end):
        serves = routes.is_orientation | (junction[ends] & routes.checked)
        np.fmin.at(best, ends[serves], of_direction[serves])
    return best
