"""What one adjustment has to solve: a survey's observations, and which of them bear on which dimensions."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace

import numpy as np

from ...survey.arrays import NO_POINT, Bools, Floats, Ints, blank
from ...survey.crs.grid import Grid
from ...survey.survey import Points, Role, Sightings, Survey, is_known
from ..approximate.heights import level_lengths
from ..approximate.start import Given
from ..lsq.equations import BEARINGS, EAST, HEIGHT, IN_HEIGHT, MEASURED, Kind, axes_of
from ..lsq.observations import Observations
from ..lsq.options import Dimension, Estimate, RelativeLimit, StochasticModel, Testing
from ..lsq.unknowns import AdditionalParameter
from ..options import Reductions
from ..reductions.faces import in_first_face
from ..side_shot_rows import with_side_shots_apart
from ..survey_observations import control_observations, observations_of
from ..vectors.observing import GeocentricVectors, vector_observations
from .correlating import with_correlations

# Far enough that centring on the mark counts for nothing.
_MARK_DISTANCE = 10_000.0


@dataclass(frozen=True)
class NetworkMethod:
    stochastic_model: StochasticModel = field(default_factory=StochasticModel)
    testing: Testing = field(default_factory=Testing)
    reductions: Reductions = field(default_factory=Reductions)
    dimension: Dimension = Dimension.AS_DATA_ALLOW
    relative_limit: RelativeLimit = field(default_factory=RelativeLimit)
    estimated: frozenset[Estimate] = frozenset()


@dataclass(frozen=True)
class NetworkProblem:
    survey: Survey
    method: NetworkMethod
    # The survey's sightings, and after them those that the user left out.
    sightings: Sightings
    observations: Observations
    excluded: Bools
    # Not adjusted, and not missed: a plane adjustment's zenith angles only level its slope distances.
    reduction_only: Bools
    spatial: bool
    # Points that one station only takes bearings on. Each stands at a made-up distance, and is never a result.
    direction_marks: Bools
    # Makes the same kind of problem of another survey.
    make: Callable[[Survey, NetworkMethod], NetworkProblem]
    geocentric: GeocentricVectors | None = None
    # The systematic errors that every adjustment of it estimates.
    parameters: tuple[AdditionalParameter, ...] = ()
    # By kind: what the stated standard deviations are multiplied by.
    sd_factors: Floats | None = None

    def anew(self, survey: Survey | None = None, method: NetworkMethod | None = None) -> NetworkProblem:
        made = self.make(survey or self.survey, method or self.method)
        return replace(made, parameters=self.parameters, sd_factors=self.sd_factors)

    def with_sightings(self, **columns: Floats) -> NetworkProblem:
        return self.anew(replace(self.survey, sightings=replace(self.survey.sightings, **columns)))

    @property
    def curvature_coefficient(self) -> float:
        """(1 − k)/2R."""
        reductions = self.method.reductions
        return (1 - reductions.refraction) / (2 * self.survey.grid.radius) * reductions.on_ground

    @property
    def pseudo_observation(self) -> Bools:
        return (self.observations.sighting < 0) & (self.observations.station != NO_POINT)

    def roles(self, freed: Bools) -> Ints:
        """Shaped (point, axis), like `freed`: control that is doubted serves as an approximation only."""
        points = self.survey.points
        return np.where(freed, Role.FREE, np.column_stack([points.role, points.role, points.role_h]))

    def given(self, freed: Bools) -> Given:
        points, roles = self.survey.points, self.roles(freed)
        coordinates = np.column_stack([points.east, points.north, points.height])
        return Given(np.where(is_known(roles), coordinates, np.nan), np.where(roles == Role.FREE, coordinates, np.nan))


def network_problem(survey: Survey, method: NetworkMethod) -> NetworkProblem:
    survey = with_side_shots_apart(survey)
    survey = _in_local_frame(survey) if np.isnan(survey.points.east).all() else survey
    sightings, observations, excluded = measurements_of(survey, MEASURED)
    geocentric = None
    if not np.isnan(sightings.vector).all():
        vectors, geocentric = vector_observations(survey, sightings, method.stochastic_model, method.reductions)
        observations = Observations.joined([observations, vectors])
        observations = observations.take(np.argsort(observations.sighting, kind="stable"))
        excluded = observations.sighting >= len(survey.sightings)
    observations = with_correlations(observations, survey, sightings, geocentric)
    active = observations.take(~excluded)
    spatial = _is_spatial(active, survey.points, method.dimension)
    direction_marks, ties = _direction_marks(active, survey.points)
    survey = _without_positions(survey, direction_marks)
    control = control_observations(survey.points)
    every = Observations.joined([observations, control.take(spatial | ~control.among(Kind.HEIGHT)), ties])
    reduction_only = every.among(Kind.ZENITH) & direction_marks[every.target] if spatial else every.among(*IN_HEIGHT)
    excluded = np.append(excluded, np.zeros(len(every) - len(excluded), dtype=bool))
    return NetworkProblem(
        survey,
        method,
        sightings,
        every,
        excluded,
        reduction_only,
        spatial,
        direction_marks,
        network_problem,
        geocentric,
    )


def measurements_of(survey: Survey, kinds: tuple[Kind, ...]) -> tuple[Sightings, Observations, Bools]:
    """All the sightings and their observations, and which of these the user left out."""
    used, count = survey.sightings, len(survey.sightings)
    both, observations = used, observations_of(used, kinds)
    if len(survey.left_out):
        both = Sightings.joined([used, survey.left_out])
        # A reading that was left out may have only the others to show its face.
        unused = observations_of(in_first_face(both).take(np.arange(count, len(both))), kinds)
        observations = Observations.joined([observations, replace(unused, sighting=unused.sighting + count)])
    return both, observations, observations.sighting >= count


def _in_local_frame(survey: Survey) -> Survey:
    """With no coordinates given, positions that were only drawn must not lend the results their CRS."""
    count = len(survey.points)
    points = replace(survey.points, sketch_east=blank(count), sketch_north=blank(count))
    return replace(survey, points=points, grid=Grid.local(survey.units.distance))


def _without_positions(survey: Survey, direction_marks: Bools) -> Survey:
    """A mark's rough position is only for drawing."""
    points = survey.points
    east, north = (np.where(direction_marks, np.nan, values) for values in (points.east, points.north))
    return replace(
        survey, points=replace(points, east=east, north=north, role=np.where(direction_marks, Role.NEW, points.role))
    )


def _is_spatial(observations: Observations, points: Points, dimension: Dimension) -> bool:
    if not len(observations):
        # A job of observed positions alone.
        return dimension is not Dimension.PLANE and bool((points.role_h == Role.WEIGHTED).any())
    in_height = observations.take(axes_of(observations.kind)[:, HEIGHT])
    if dimension is not Dimension.AS_DATA_ALLOW or not len(in_height):
        return dimension is Dimension.SPACE and len(in_height) > 0
    has_height = ~np.isnan(points.height)
    tied = has_height[in_height.station].any() or has_height[in_height.target].any()
    if in_height.among(*IN_HEIGHT).any():
        return bool(tied or np.isnan(points.east).all() or not axes_of(observations.kind)[:, EAST].any())
    # Slope distances alone: between known heights they are simply levelled.
    lengths = level_lengths(in_height, np.where(is_known(points.role_h), points.height, np.nan), 0.0)
    return bool(tied and np.isnan(lengths).any())


def _direction_marks(observations: Observations, points: Points) -> tuple[Bools, Observations]:
    """The marks, and the made-up distances that hold them.

    A mark has no place, but still joins an azimuth to a circle, or two angles to each other.
    """
    count = len(points)
    seen = observations.take(axes_of(observations.kind)[:, EAST] & ~observations.among(*IN_HEIGHT))
    is_bearing, is_azimuth = seen.among(*BEARINGS), seen.among(Kind.AZIMUTH)
    has_azimuth = seen.take(is_azimuth).reach(count)[:, EAST]
    possible = np.isnan(points.east) | (points.role == Role.FREE) & has_azimuth
    possible[np.concatenate([seen.station[~is_azimuth], seen.target[~is_bearing]])] = False
    has_back = seen.back != NO_POINT
    point = np.concatenate([seen.target, seen.back[has_back], seen.station[is_azimuth]])
    station = np.concatenate([seen.station, seen.station[has_back], seen.target[is_azimuth]])
    # What each bearing ties the point to: north, a circle, or the angle's other point.
    anchor = np.select([is_azimuth, has_back], [NO_POINT, seen.back], count + seen.setup)
    anchor = np.concatenate([anchor, seen.target[has_back], anchor[is_azimuth]])
    chosen = possible[point]
    point, station, anchor = point[chosen], station[chosen], anchor[chosen]

    def distinct(others: Ints) -> Ints:
        return np.bincount(np.unique(np.column_stack([point, others]), axis=0)[:, 0], minlength=count)

    direction_marks = (distinct(station) == 1) & (distinct(anchor) > 1) if len(point) else np.zeros(count, dtype=bool)
    held, first = np.unique(point[direction_marks[point]], return_index=True)
    return direction_marks, Observations.of(
        Kind.DISTANCE, station[direction_marks[point]][first], held, value=_MARK_DISTANCE, sd=1.0
    )
