"""Reduces an adjustment's observations to a Cartesian frame, so that a program with no reductions gets its answer."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...adjust.lsq.design import computed
from ...adjust.lsq.equations import EAST, EQUATIONS, HEIGHT, VECTOR, Kind
from ...adjust.lsq.observations import Observations
from ...adjust.network.solving import NetworkSolution
from ...survey.arrays import NO_POINT, Floats
from ...survey.survey import Points, Role, is_known
from .network import MADE_UP, PlainNetwork, Value
from .vectors import flat_vectors, geocentric_vectors


def flattened(solution: NetworkSolution) -> PlainNetwork:
    """The observations that the fit holds. It supplies the lines that they are reduced along, and approximations."""
    sightings = solution.problem.sightings
    # A fit that has run away is no place for another program to start from.
    coordinates = solution.fit.coordinates if solution.fit.converged else solution.start.coordinates
    # The fit's own weights are the robust ones, where there are such.
    used = replace(solution.observations.take(solution.used), sd=solution.fit.observations.sd)
    every = used.take(used.station != NO_POINT)
    reduced, is_vector = solution.reduce(every, coordinates), every.among(*VECTOR)
    vectors, used = flat_vectors(reduced.take(is_vector), coordinates, sightings.row), every.take(~is_vector)
    hi, ht, length = (
        np.append(values, 0.0)[used.sighting] for values in (sightings.hi, sightings.ht, sightings.length)
    )
    plain = _in_flat_frame(used, reduced.take(~is_vector), coordinates)
    columns = (
        [EQUATIONS[Kind(kind)].column for kind in plain.kind.tolist()],
        *(values.tolist() for values in (plain.station, plain.target, plain.back, plain.setup, plain.value, plain.sd)),
        *(values.tolist() for values in (hi, ht, length, np.append(sightings.row, MADE_UP)[used.sighting])),
    )
    points, is_free = _points(solution, every, coordinates), bool(len(solution.fit.normal_equations.defect.held))
    survey, values = solution.problem.survey, list(map(Value, *columns))
    geocentric = geocentric_vectors(vectors, coordinates, survey.grid)
    has_redundancy = solution.fit.dof > 0
    return PlainNetwork(points, values, survey.units, coordinates, (), is_free, vectors, geocentric, has_redundancy)


def _in_flat_frame(measured: Observations, reduced: Observations, coordinates: Floats) -> Observations:
    level = measured.among(Kind.DISTANCE, Kind.LEVELLED_SLOPE)
    flat = replace(
        measured, kind=np.where(level, Kind.DISTANCE, measured.kind), scale=np.ones(len(measured)), coupling=None
    )
    zeros = np.zeros(measured.setup.max(initial=0) + 1)
    change = computed(flat, coordinates, zeros) - computed(reduced, coordinates, zeros)
    value = np.where(level, measured.value * reduced.scale, measured.value + change)
    return replace(flat, value=value, sd=measured.sd * np.where(level, reduced.scale, 1.0))


def _points(solution: NetworkSolution, observations: Observations, coordinates: Floats) -> Points:
    given, problem = solution.problem.survey.points, solution.problem
    roles, reached = problem.roles(solution.reweighting.freed), observations.reach(len(given))
    # Where the control leaves a network open, its own coordinates as datum keep it where it was put.
    free_datum = solution.free_datum & (roles != Role.WEIGHTED) & ~problem.direction_marks[:, None]
    # A point keeps a known height that the adjustment has no use for, and a benchmark its known position.
    beside = is_known(roles) & ~reached & reached.any(axis=1, keepdims=True)
    held = is_known(roles) & ~free_datum
    coordinates = np.where(held, np.column_stack([given.east, given.north, given.height]), coordinates)
    roles = np.select([beside, ~reached, free_datum, held], [Role.FIXED, Role.NEW, Role.DATUM, roles], Role.FREE)
    east, north, height = np.where(roles == Role.NEW, np.nan, coordinates).T
    return replace(given, east=east, north=north, height=height, role=roles[:, EAST], role_h=roles[:, HEIGHT])
