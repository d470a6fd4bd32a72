"""One adjustment of a network: of every point that can be placed and is determined, without what is set aside."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...survey.arrays import NO_POINT, Bools, Floats, Ints, blank, first_given
from ...survey.log import Log
from ...survey.survey import Role
from ..approximate.heights import level_lengths
from ..approximate.start import Given, Start, find_start, levelled
from ..lsq.design import misclosures
from ..lsq.equations import EAST, HEIGHT, IN_HEIGHT, LENGTHS, NORTH, Kind
from ..lsq.gauss_newton import MOST_ITERATIONS, Fit, GaussMarkovModel, adjust, left_to_datum, undetermined_coordinates
from ..lsq.observations import Observations
from ..lsq.stochastic_model import with_standard_deviations
from ..lsq.unknowns import AdditionalParameter
from ..reductions.grid import AssumedHeight, heights_for_reduction, reduces_to_grid
from ..vectors.observing import GeocentricVectors
from ..vectors.reducing import VectorReducer, held_by_vectors
from .problem import NetworkProblem
from .reducing import Reducer

# A fit this bad has been bent by a gross error, which can make a sound point look undetermined.
_BENT = 100.0
# Weights are made again if the approximate coordinates misjudged a sight's length by more than this share.
_MISJUDGED = 0.01
# Of the longest move in a step: a point that moves less has come to rest.
_AT_REST = 0.01
_PLANE_AND_HEIGHT = ([EAST, NORTH], [HEIGHT])


@dataclass(frozen=True)
class Reweighting:
    """How one adjustment departs from its problem: changed weights, freed control and additional parameters."""

    # What each observation's weight is multiplied by; 0 sets it aside.
    weight_factors: Floats
    # Shaped (point, axis): control that is not held.
    freed: Bools
    # Errors that are estimated along with the coordinates.
    parameters: tuple[AdditionalParameter, ...] = ()

    @classmethod
    def nothing(cls, problem: NetworkProblem) -> Reweighting:
        freed = np.zeros((len(problem.direction_marks), 3), dtype=bool)
        return cls(np.ones(len(problem.observations)), freed, problem.parameters)

    def with_weight_factors(self, observations: Ints, weight_factors: Floats) -> Reweighting:
        changed = self.weight_factors.copy()
        changed[observations] = weight_factors
        return replace(self, weight_factors=changed)

    def equals(self, other: Reweighting) -> bool:
        same_weights = np.array_equal(self.weight_factors, other.weight_factors)
        return same_weights and np.array_equal(self.freed, other.freed) and self.parameters == other.parameters

    def with_parameter(self, parameter: AdditionalParameter) -> Reweighting:
        return replace(self, parameters=(*self.parameters, parameter))

    def with_control_freed(self, point: int, axes: tuple[int, ...], freed: bool = True) -> Reweighting:
        changed = self.freed.copy()
        changed[point, list(axes)] = freed
        return replace(self, freed=changed)


@dataclass(frozen=True)
class NetworkSolution:
    problem: NetworkProblem
    reweighting: Reweighting
    start: Start
    # All the problem's, with their own standard deviations and not reduced.
    observations: Observations
    # Which of them the fit holds, in its order.
    used: Ints
    reduce: Reducer
    model: GaussMarkovModel
    fit: Fit
    # Shaped (point, axis). These coordinates could be placed, but can move without changing any measurement.
    undetermined: Bools
    # The control leaves these open to a shift, a rotation or a change of scale: they form a free network.
    free_datum: Bools

    def resumed(self) -> Start:
        return replace(self.start, coordinates=self.fit.coordinates)

    def misclosures(self, chosen: Ints) -> tuple[Observations, Floats]:
        """These observations, in the fit or not, reduced; and observed minus computed, NaN where nothing is."""
        fit, observations = self.fit, self.reduce(self.observations.take(chosen), self.fit.coordinates)
        observations = fit.with_parameters(observations)
        oriented = np.append(fit.unknowns.of_setups >= 0, False)
        setups = np.minimum(observations.setup, len(oriented) - 1)
        possible = ~observations.among(Kind.DIRECTION) | oriented[setups]
        differences = blank(len(observations))
        differences[possible] = misclosures(observations.take(possible), fit.coordinates, fit.orientations)
        return observations, differences

    def predicted_w(self, chosen: Ints) -> Floats:
        """Baarda's w that these observations, which have no weight in the fit, would get if each alone were put in."""
        observations, differences = self.misclosures(chosen)
        known, variances = ~np.isnan(differences), blank(len(differences))
        variances[known] = self.fit.variances(self.fit.derivatives(observations.take(known)))
        return -differences / np.sqrt(observations.sd**2 + variances)


def start_for(
    problem: NetworkProblem,
    reweighting: Reweighting,
    log: Log,
    hints: Floats = None,
    *,
    quick: bool = False,
    use_rough: bool = True,
) -> Start:
    """Approximate coordinates. `hints` come from an earlier fit, for points that the measurements no longer place."""
    given = problem.given(reweighting.freed)
    given = given if use_rough else Given(given.known, np.full_like(given.hints, np.nan))
    given = given if hints is None else Given(given.known, first_given(given.hints, hints))
    active = problem.observations.take(~problem.excluded & (reweighting.weight_factors > 0))
    return find_start(
        with_standard_deviations(active, problem.sightings, problem.method.stochastic_model),
        given,
        problem.curvature_coefficient,
        problem.spatial,
        log,
        quick=quick,
    )


def solve_problem(
    problem: NetworkProblem,
    reweighting: Reweighting,
    start: Start,
    log: Log,
    most_iterations: int = MOST_ITERATIONS,
    hopeless: float = np.inf,
) -> NetworkSolution:
    """Weight, reduce and adjust the observations; again without any point that turns out to be undetermined.

    It stops after the first step if that promises no Ω below `hopeless`.
    """
    coordinates, undetermined = start.coordinates, np.zeros(start.coordinates.shape, dtype=bool)
    reduce = Reducer(problem.survey.grid, problem.method.reductions, reduction_heights(problem, start)[0])
    reweighted = False

    def is_futile(first: Fit) -> bool:
        # What is undetermined shows after one step, and would keep the others from converging.
        return first.last_step.vtpv > hopeless or bool(_given_up(problem, reweighting, first, is_bent=False)[0].any())

    while True:
        observations = _prepared(problem, reweighting, coordinates, undetermined)
        used = np.flatnonzero(_usable(problem, reweighting, observations, coordinates))
        if problem.geocentric:
            of_vectors = _vector_reducer(problem, problem.geocentric, reweighting, observations.take(used), start)
            reduce = replace(reduce, of_vectors=of_vectors)
        network = _network(problem, reweighting, observations, used, coordinates, reduce)
        fit = adjust(network, log, most_iterations, is_futile)
        went_on = fit.iterations > 1
        is_bent = went_on and (not fit.converged or (fit.sigma0 or 0) > _BENT)
        given_up, free_datum = _given_up(problem, reweighting, fit, is_bent)
        if went_on:
            given_up |= _runaways(fit)
            if not (is_bent or reweighted or given_up.any()) and _misjudged(fit, coordinates):
                coordinates, reweighted = fit.coordinates, True
                continue
        if not given_up.any():
            return NetworkSolution(
                problem, reweighting, start, observations, used, reduce, network, fit, undetermined, free_datum
            )
        coordinates, undetermined = np.where(given_up, np.nan, coordinates), undetermined | given_up


def _vector_reducer(
    problem: NetworkProblem, vectors: GeocentricVectors, reweighting: Reweighting, used: Observations, start: Start
) -> VectorReducer:
    heights, carried = reduction_heights(problem, start)[0], start.coordinates[:, HEIGHT]
    offsets = (heights - carried)[~np.isnan(carried)]
    offset = 0.0 if _is_tied_in_height(problem) or not len(offsets) else float(offsets.mean())
    is_held = held_by_vectors(used, problem.roles(reweighting.freed) == Role.FIXED)
    return VectorReducer(vectors, problem.survey.grid, problem.method.reductions, heights, offset, is_held)


def _misjudged(fit: Fit, start: Floats) -> bool:
    """Whether a sight's adjusted length is so far from that at the `start` that its weight must be made again."""
    sights = fit.observations.station != NO_POINT
    station, target = fit.observations.station[sights], fit.observations.target[sights]
    before, after = (np.hypot(*(at[target, :HEIGHT] - at[station, :HEIGHT]).T) for at in (start, fit.coordinates))
    return bool((np.abs(after - before) > _MISJUDGED * np.maximum(after, 1.0)).any())


def _runaways(fit: Fit) -> Bools:
    """Shaped (point, axis): the points that alone keep the rest from converging, as their only two loci never meet."""
    is_unknown = fit.unknowns.of_points >= 0
    if fit.converged:
        return np.zeros_like(is_unknown)
    moves = np.abs(fit.unknowns.scatter(fit.last_step.x)[0]).max(axis=1)
    moving = moves > _AT_REST * moves.max()
    plane = fit.observations.take(~fit.observations.among(*IN_HEIGHT))
    ends = np.unique(np.column_stack([plane.kind, plane.station, plane.target, plane.back]), axis=0)[:, 1:]
    loci = np.bincount(ends[ends != NO_POINT], minlength=len(moves))
    alone = (loci[moving] <= 2).all() and is_unknown[~moving].any()
    return is_unknown & (moving & alone)[:, None]


def reduction_heights(problem: NetworkProblem, start: Start) -> tuple[Floats, AssumedHeight | None]:
    """Each point's height for the reduction to the grid, and the assumption made if none is known.

    Approximate heights serve only if they are tied to a known one: others count from an arbitrary zero.
    """
    points, reductions = problem.survey.points, problem.method.reductions
    if not (reduces_to_grid(reductions, problem.survey.grid) or problem.geocentric):
        return points.height, None
    heights = start.coordinates[:, HEIGHT]
    lines = problem.observations.take(problem.observations.among(*LENGTHS, Kind.VEC_E) & ~problem.pseudo_observation)
    heights = heights if _is_tied_in_height(problem) else points.height
    lengths, vectors = lines.value, lines.among(Kind.VEC_E)
    if vectors.any():
        rows = problem.sightings.take(lines.sighting)
        lengths = np.where(vectors, np.sqrt(rows.dx**2 + rows.dy**2 + rows.dz**2), lengths)
    return heights_for_reduction(heights, lines.station, lines.target, lengths, reductions)


def _is_tied_in_height(problem: NetworkProblem) -> bool:
    points = problem.survey.points
    return bool((~np.isnan(points.height) & problem.observations.reach(len(points))[:, HEIGHT]).any())


def _prepared(
    problem: NetworkProblem, reweighting: Reweighting, coordinates: Floats, undetermined: Bools
) -> Observations:
    """Weighted, and with each slope distance levelled that has no heights to adjust."""
    observations, heights = problem.observations, coordinates[:, HEIGHT]
    no_height = np.isnan(heights) | (not problem.spatial)
    slopes = observations.among(Kind.SLOPE_DIST)
    if (slopes & (no_height[observations.station] | no_height[observations.target])).any():
        known = problem.given(reweighting.freed).known[:, HEIGHT]
        measured = observations.station != NO_POINT
        active, lengths = measured & ~problem.excluded & (reweighting.weight_factors > 0), blank(len(observations))
        # What is set aside must not level what is used.
        for chosen in (measured, active):
            lengths[chosen] = level_lengths(observations.take(chosen), known, problem.curvature_coefficient)
        observations = levelled(observations, lengths, no_height)
    stated = with_standard_deviations(observations, problem.sightings, problem.method.stochastic_model, coordinates)
    return stated if problem.sd_factors is None else replace(stated, sd=stated.sd * problem.sd_factors[stated.kind])


def _usable(
    problem: NetworkProblem, reweighting: Reweighting, observations: Observations, coordinates: Floats
) -> Bools:
    lacking = np.isnan(coordinates)
    lacking[:, HEIGHT] |= not problem.spatial
    usable = (
        ~problem.excluded & ~problem.reduction_only & (reweighting.weight_factors > 0) & ~observations.needing(lacking)
    )
    if not len(problem.sightings):
        return usable
    # Weighted control that no measurement reaches is no part of the network.
    is_control = observations.station == NO_POINT
    reached = observations.take(usable & ~is_control).reach(len(coordinates))
    return usable & ~(is_control & observations.needing(~reached))


def _network(
    problem: NetworkProblem,
    reweighting: Reweighting,
    observations: Observations,
    used: Ints,
    coordinates: Floats,
    reduce: Reducer,
) -> GaussMarkovModel:
    roles, given = problem.roles(reweighting.freed), problem.given(reweighting.freed)
    chosen = observations.take(used)
    chosen = replace(chosen, sd=chosen.sd / np.sqrt(reweighting.weight_factors[used]))
    datum = (roles == Role.DATUM) & chosen.reach(len(roles))
    for axes in _PLANE_AND_HEIGHT:
        if not datum[:, axes].any():
            datum[:, axes] = ~(problem.direction_marks | problem.survey.is_side_shot())[:, None]
    coordinates = np.where(roles == Role.FIXED, given.known, coordinates)
    reference = first_given(given.known, given.hints, coordinates)
    return GaussMarkovModel(chosen, coordinates, roles != Role.FIXED, datum, reference, reduce, reweighting.parameters)


def _given_up(problem: NetworkProblem, reweighting: Reweighting, fit: Fit, is_bent: bool) -> tuple[Bools, Bools]:
    """The coordinates that must be given up, and those with a datum defect that are kept as a free network.

    A part that its control does not hold is kept only if no other part is held, and none is larger.
    """
    defect, unknowns = fit.normal_equations.defect, fit.unknowns
    is_unknown = unknowns.of_points >= 0
    given_up = np.zeros(is_unknown.shape, dtype=bool) if is_bent else undetermined_coordinates(fit)
    free_datum = np.zeros(is_unknown.shape, dtype=bool)
    if len(defect.held) and not given_up.any():
        moves = left_to_datum(fit)
        part, count = unknowns.scatter(defect.part)[0], len(defect.sizes)
        is_datum = (problem.roles(reweighting.freed) == Role.DATUM) & is_unknown
        for axes in _PLANE_AND_HEIGHT:
            members, parts = is_unknown[:, axes], part[:, axes]
            sizes = np.bincount(parts[members], minlength=count)
            carried = defect.carried & (np.bincount(parts[is_datum[:, axes]], minlength=count) > 0)
            unfixed = (np.bincount(parts[members & moves[:, axes]], minlength=count) > 0) & ~carried
            # A lone orientation or a side shot is held by its control, but is no reason to give up a network.
            if unfixed.any() and sizes[unfixed].max() > sizes[~unfixed].sum():
                largest = np.argmax(sizes * unfixed)
                unfixed[largest] = False
                free_datum[:, axes] = members & (parts == largest)
            given_up[:, axes] = members & unfixed[parts]
    given_up[:, [EAST, NORTH]] = given_up[:, [EAST, NORTH]].any(axis=1, keepdims=True)
    return given_up, free_datum
