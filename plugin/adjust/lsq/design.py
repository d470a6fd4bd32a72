"""The observation equations at given coordinates: computed values, misclosures and the design matrix."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from scipy import sparse

from ...survey.angles import group_mean_angle, wrap
from ...survey.arrays import Floats, first_given
from .equations import EQUATIONS, HEIGHT, Kind, is_angular
from .observations import Observations
from .unknowns import AdditionalParameter, Unknowns


def _lines(observations: Observations, coordinates: Floats) -> Iterator[tuple[Any, ...]]:
    """Each kind's lines: the kind, its rows, their far ends, the sign that they count with, and the model's answer."""
    padded = np.vstack([coordinates, np.zeros(3)])
    for kind in np.flatnonzero(np.bincount(observations.kind)):
        equation, rows = EQUATIONS[Kind(kind)], np.flatnonzero(observations.kind == kind)
        scale, station = observations.scale[rows], padded[observations.station[rows]]
        for ends, sign in ((observations.target, 1), (observations.back, -1))[: 2 if kind == Kind.ANGLE else 1]:
            east, north, up = (padded[ends[rows]] - station).T
            value, slopes = equation.model(east / scale, north / scale, up + observations.rise[rows])
            by_axis = {axis: slope if axis == HEIGHT else slope / scale for axis, slope in zip(equation.axes, slopes)}
            yield kind, rows, ends[rows], sign, value, by_axis


def computed(observations: Observations, coordinates: Floats, orientations: Floats) -> Floats:
    """What each observation would read at these coordinates, in metres or radians."""
    values = observations.coupled(coordinates) - observations.turn
    for kind, rows, _, sign, value, _ in _lines(observations, coordinates):
        values[rows] += sign * value - (orientations[observations.setup[rows]] if kind == Kind.DIRECTION else 0)
    return values


def misclosures(observations: Observations, coordinates: Floats, orientations: Floats) -> Floats:
    """Observed minus computed."""
    differences = observations.value - computed(observations, coordinates, orientations)
    return np.where(is_angular(observations.kind), wrap(differences), differences)


def design_matrix(
    observations: Observations, coordinates: Floats, unknowns: Unknowns, parameters: Sequence[AdditionalParameter] = ()
) -> Any:
    """A: the derivative of each computed value by each unknown, as a sparse matrix."""
    of_points = np.vstack([unknowns.of_points, np.full(3, -1)])
    entries = [(np.zeros(0), np.zeros(0, dtype=np.int64), np.zeros(0, dtype=np.int64))]
    for kind, rows, ends, sign, _, slopes in _lines(observations, coordinates):
        for axis, slope in slopes.items():
            entries.append((sign * slope, rows, of_points[ends, axis]))
            entries.append((-sign * slope, rows, of_points[observations.station[rows], axis]))
        if kind == Kind.DIRECTION:
            entries.append((-np.ones(len(rows)), rows, unknowns.of_setups[observations.setup[rows]]))
    if observations.coupling is not None:
        rows, end, axes = np.nonzero(observations.coupling)
        points = np.where(end, observations.station[rows], observations.target[rows])
        entries.append((observations.coupling[rows, end, axes], rows, of_points[points, axes]))
    for parameter, column in zip(parameters, unknowns.of_parameters):
        coefficients = parameter.coefficients(observations, coordinates)
        rows = np.flatnonzero(coefficients)
        entries.append((coefficients[rows], rows, np.full(len(rows), column)))
    values, rows, columns = map(np.concatenate, zip(*entries))
    kept = columns >= 0
    return sparse.csr_matrix((values[kept], (rows[kept], columns[kept])), shape=(len(observations), unknowns.count))


def orientations_for(observations: Observations, coordinates: Floats) -> Floats:
    """Each setup's mean orientation, with the weights of its directions."""
    directions = observations.take(observations.among(Kind.DIRECTION))
    count = int(directions.setup.max(initial=-1)) + 1
    turned = computed(directions, coordinates, np.zeros(count)) - directions.value
    return first_given(group_mean_angle(directions.setup, turned, count, directions.sd**-2.0), 0.0)


def with_parameters(
    observations: Observations, coordinates: Floats, parameters: Sequence[AdditionalParameter], values: Floats
) -> Observations:
    """The observations, with what these values of the additional parameters add to each computed value."""
    added = sum(each.coefficients(observations, coordinates) * value for each, value in zip(parameters, values))
    return replace(observations, turn=observations.turn - added) if len(parameters) else observations
