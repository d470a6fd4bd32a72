"""The observation equations at given coordinates: computed values, misclosures and the design matrix."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product
from typing import Any

import numpy as np
from scipy import sparse

from ...survey.angles import group_mean_angle, wrap
from ...survey.arrays import Bools, Floats, Ints, first_given
from .equations import EQUATIONS, HEIGHT, SPACE, Kind, is_angular
from .observations import Observations
from .unknowns import AdditionalParameter, Unknowns


def _lines(observations: Observations, coordinates: Floats) -> Iterator[tuple[Any, ...]]:
    """Each kind's lines: the kind, its rows, the name of their far end, their sign, and the model's answer."""
    padded = np.vstack([coordinates, np.zeros(3)])
    for kind in np.flatnonzero(np.bincount(observations.kind)):
        equation, rows = EQUATIONS[Kind(kind)], np.flatnonzero(observations.kind == kind)
        scale, station = observations.scale[rows], padded.take(observations.station[rows], axis=0)
        for end, sign in (("target", 1), ("back", -1))[: 2 if kind == Kind.ANGLE else 1]:
            east, north, up = (padded.take(getattr(observations, end)[rows], axis=0) - station).T
            value, slopes = equation.model(east / scale, north / scale, up + observations.rise[rows])
            by_axis = {axis: slope if axis == HEIGHT else slope / scale for axis, slope in zip(equation.axes, slopes)}
            yield kind, rows, end, sign, value, by_axis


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
    count, of_points = len(observations), np.vstack([unknowns.of_points, np.full(3, -1)])
    # By end and axis, each row's derivative, and whether the row names that coordinate at all.
    slopes: dict[tuple[str, int], Floats] = defaultdict(lambda: np.zeros(count))
    named: dict[tuple[str, int], Bools] = defaultdict(lambda: np.zeros(count, dtype=bool))
    for _, rows, far_end, sign, _, by_axis in _lines(observations, coordinates):
        for (axis, slope), (end, factor) in product(by_axis.items(), ((far_end, sign), ("station", -sign))):
            slopes[end, axis][rows] += factor * slope
            named[end, axis][rows] = True
    if observations.coupling is not None:
        for (number, end), axis in product(enumerate(("target", "station")), SPACE):
            slopes[end, axis] += observations.coupling[:, number, axis]
            named[end, axis] |= observations.coupling[:, number, axis] != 0
    values, of_axis = list(slopes.values()), of_points.T.astype(np.int32, order="C")
    columns = [np.where(named[end, axis], of_axis[axis].take(getattr(observations, end)), -1) for end, axis in slopes]
    circles, is_direction = np.full(count, -1, np.int32), observations.among(Kind.DIRECTION)
    circles[is_direction] = unknowns.of_setups[observations.setup[is_direction]]
    values.append(np.full(count, -1.0))
    columns.append(circles)
    for parameter, column in zip(parameters, unknowns.of_parameters):
        values.append(parameter.coefficients(observations, coordinates))
        columns.append(np.where(values[-1] != 0, column, -1))
    return _by_rows(np.column_stack(values), np.column_stack(columns), unknowns.count)


def _by_rows(values: Floats, columns: Ints, width: int) -> Any:
    """A sparse matrix from arrays shaped (row, entry), in which a column of -1 stands for no entry."""
    kept = np.flatnonzero(columns >= 0)
    starts = kept.searchsorted(np.arange(len(columns) + 1) * columns.shape[1])
    matrix = sparse.csr_matrix((values.take(kept), columns.take(kept), starts), shape=(len(values), width))
    matrix.sum_duplicates()
    return matrix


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
