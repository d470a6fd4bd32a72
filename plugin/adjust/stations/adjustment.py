"""The station adjustment of every station of a survey."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace

import numpy as np
from scipy import special

from ...survey.arrays import Bools, Floats, Ints, blank, group, group_mean
from ...survey.log import Log
from ...survey.survey import Survey
from ..lsq.equations import Kind
from ..lsq.observations import Observations
from ..lsq.options import StochasticModel, Testing
from ..lsq.stochastic_model import with_standard_deviations
from ..side_shot_rows import with_side_shots_apart
from ..survey_observations import observations_of
from .face_checks import FaceChecks, check_faces, group_median, without_instrument_errors
from .means import AVERAGED, Means, mean_directions, mean_values
from .sights import Sights, find_sights


@dataclass(frozen=True)
class Readings:
    """The residual and the outlier test of each observation, in metres or radians."""

    residual: Floats
    against_the_rest: Floats
    sd: Floats
    redundancy: Floats
    std_resid: Floats
    mdb: Floats
    # Its w-test against the other readings, over the critical value.
    test_ratio: Floats
    outlier: Bools
    outvoted: Bools
    used: Bools


@dataclass(frozen=True)
class Scatter:
    """The global test of some kinds of reading, for each point as a station. NaN with no redundancy."""

    dof: Ints
    # A posteriori over a priori, and that over the most that chance explains.
    sigma0: Floats
    test_ratio: Floats
    # Of one observation.
    sd: Floats


@dataclass(frozen=True)
class StationAdjustment:
    survey: Survey
    stochastic_model: StochasticModel
    testing: Testing
    # In face I, as they were read.
    observations: Observations
    readings: Readings
    faces: FaceChecks
    sights: Sights
    # The directions, under Kind.DIRECTION, come from angles too.
    means: dict[Kind, Means]
    rounds: Ints

    @property
    def stations(self) -> Ints:
        """In the order of the rows."""
        return self.sights.station[np.sort(group(self.sights.station)[1])]

    @property
    def test_ratio(self) -> Floats:
        """For each observation, the worse of its tests: against the other sets, and between its two faces."""
        return np.fmax(self.readings.test_ratio, self.faces.test_ratio)

    def scatter(self, *kinds: Kind) -> Scatter:
        """Each station's chi-squared test of its readings of these kinds."""
        readings, count = self.readings, len(self.survey.points)
        chosen = self.observations.among(*kinds) & readings.used
        station = self.observations.station[chosen]
        dof = np.round(np.bincount(station, readings.redundancy[chosen], count)).astype(np.int64)
        checked = np.where(dof > 0, dof, np.nan)
        sigma0 = np.sqrt(np.bincount(station, (readings.residual / readings.sd)[chosen] ** 2, count) / checked)
        # As with outliers, a clean job of any size seldom raises an alarm.
        level = (1 - self.testing.confidence) / (5 * max(int((dof > 0).sum()), 2))
        most = np.sqrt(special.chdtri(checked, level) / checked)
        usual = group_mean(station, self.observations.sd[chosen] ** -2.0, count) ** -0.5
        return Scatter(dof, sigma0, sigma0 / most, sigma0 * usual)

    def sets(self) -> Floats:
        """For each station: how often its setups went round their targets. NaN where it has only angles."""
        directions = self.observations.take(self.observations.among(Kind.DIRECTION))
        target, first = group(directions.setup, directions.target)
        setup, leading = group(directions.setup[first])
        repeats = np.floor(group_median(setup, np.bincount(target).astype(float), len(leading)))
        sets = np.bincount(directions.station[first][leading], repeats, len(self.survey.points))
        return np.where(sets > 0, sets, np.nan)


def adjust_stations(survey: Survey, stochastic_model: StochasticModel, testing: Testing, log: Log) -> StationAdjustment:
    """Least-squares means of each station's readings to each target, in metres and radians, with outlier tests."""
    apart = with_side_shots_apart(survey)
    sightings = apart.sightings
    # The tripods stay where they are from set to set, so centring adds nothing to the scatter.
    observations = with_standard_deviations(
        observations_of(sightings), sightings, replace(stochastic_model, centring=0.0)
    )
    log.progress(25)
    faces = check_faces(observations, sightings, len(survey.points), testing)
    log.progress(28)
    sights, levelled = find_sights(without_instrument_errors(observations, sightings, faces), sightings.side_shot > 0)
    suspects = faces.test_ratio > 1
    means, rounds = {}, np.full(len(sights), -1)
    log.progress(32)
    if observations.among(Kind.DIRECTION, Kind.ANGLE).any():
        means[Kind.DIRECTION], rounds = mean_directions(levelled, sights, suspects, testing, log)
    for number, kind in enumerate(AVERAGED):
        log.progress(45 + 3 * number)
        if observations.among(kind).any():
            means[kind] = mean_values(kind, levelled, sights, suspects, testing, log)
    readings = _readings(list(means.values()), len(observations))
    # The next adjustment sets the shots apart again, so they go on under the ids that they came with.
    named = np.arange(len(apart.points))
    named[list(apart.shot_copies)] = list(apart.shot_copies.values())
    observations = replace(observations, target=named[observations.target])
    sights = replace(sights, target=named[sights.target])
    return StationAdjustment(survey, stochastic_model, testing, observations, readings, faces, sights, means, rounds)


def _readings(every: list[Means], count: int) -> Readings:
    def gathered(name: str) -> Floats:
        values = np.zeros(count, dtype=getattr(every[0].screened, name).dtype)
        for means in every:
            values[means.observations] = getattr(means.screened, name)
        return values

    std_resid, mdb = blank(count), blank(count)
    for means in every:
        screened = means.screened
        std_resid[means.observations] = np.copysign(screened.test_ratio * screened.test.critical, screened.residual)
        mdb[means.observations] = screened.test.minimal_detectable_bias(screened.sd, screened.redundancy)
    shared = (field.name for field in fields(Readings) if field.name not in ("std_resid", "mdb"))
    return Readings(std_resid=std_resid, mdb=mdb, **{name: gathered(name) for name in shared})
