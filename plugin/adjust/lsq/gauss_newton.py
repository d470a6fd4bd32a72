"""Coordinates and orientations from observations: linearised, solved and repeated until nothing moves."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import sparse

from ...survey.angles import group_mean_angle, wrap
from ...survey.arrays import Bools, Floats, Ints, first_given
from ...survey.log import Log
from .datum import Datum
from .equations import EAST, EQUATIONS, HEIGHT, NORTH, Kind, is_angular
from .normal_equations import LinearSolution, NormalEquations
from .observations import Observations

CONVERGED = 1e-5
MOST_ITERATIONS = 40
_MOST_HALVINGS = 8
# A step this small cannot overshoot, and may not lower the sum of squares by more than its rounding.
_SURE_STEP = 1e-3
# Keeps a point that runs away from overflowing.
_LONGEST_STEP = 1e6


@dataclass(frozen=True)
class GaussMarkovModel:
    """Arrays are shaped (point, axis), with the axes east, north and height."""

    observations: Observations
    # To start from. NaN only where no observation depends on it.
    coordinates: Floats
    # A coordinate that no observation depends on is no unknown, whatever this says.
    adjustable: Bools
    # What fixed coordinates leave open is settled by keeping the `datum` ones nearest to `reference`; in a part
    # that has too few of them, all its coordinates.
    datum: Bools
    reference: Floats
    # Gives the observations their reductions for these coordinates.
    reduce: Callable[[Observations, Floats], Observations] | None = None

    @classmethod
    def of(
        cls, observations: Observations, coordinates: Floats, adjustable: Bools, datum: Bools = False
    ) -> GaussMarkovModel:
        coordinates = np.asarray(coordinates, dtype=float)
        adjustable, datum = (np.array(np.broadcast_to(mask, coordinates.shape), bool) for mask in (adjustable, datum))
        return cls(observations, coordinates, adjustable, datum, coordinates)

    def reduced(self, coordinates: Floats) -> Observations:
        return self.reduce(self.observations, coordinates) if self.reduce else self.observations


@dataclass(frozen=True)
class Unknowns:
    """The column of each coordinate, shaped (point, axis), and of each setup's orientation; -1 where there is none."""

    of_points: Ints
    of_setups: Ints
    count: int

    @classmethod
    def of(cls, observations: Observations, adjustable: Bools) -> Unknowns:
        unknown = adjustable & observations.reach(len(adjustable))
        oriented = np.bincount(observations.setup[observations.among(Kind.DIRECTION)]) > 0
        every = np.concatenate([unknown.ravel(), oriented])
        columns = np.where(every, np.cumsum(every) - 1, -1)
        return cls(columns[: unknown.size].reshape(unknown.shape), columns[unknown.size :], int(every.sum()))

    def gather(self, of_points: Floats, of_setups: float = 0.0) -> Floats:
        """One value for each unknown."""
        unknown = self.of_points >= 0
        values = np.full(self.count, of_setups)
        values[: unknown.sum()] = np.broadcast_to(of_points, unknown.shape)[unknown]
        return values

    def scatter(self, values: Floats) -> tuple[Floats, Floats]:
        """The unknowns' values by point and axis, and by setup; 0 where there is no unknown."""
        padded = np.append(values, np.zeros(1, dtype=values.dtype))
        return padded[self.of_points], padded[self.of_setups]

    def functions(self, points: Ints, axis: int) -> Any:
        """One coordinate of each of these points as a linear function of the unknowns; zero for a fixed one."""
        columns = self.of_points[points, axis]
        rows = np.flatnonzero(columns >= 0)
        return sparse.csr_matrix((np.ones(len(rows)), (rows, columns[rows])), shape=(len(columns), self.count))


@dataclass(frozen=True)
class Fit:
    # With their reductions.
    observations: Observations
    unknowns: Unknowns
    coordinates: Floats
    # By setup: the azimuth of the circle's zero.
    orientations: Floats
    last_step: LinearSolution
    iterations: int = 0
    converged: bool = True

    @property
    def residuals(self) -> Floats:
        return self.last_step.residuals

    @property
    def vtpv(self) -> float:
        """The weighted sum of squares. Unlike the solution's, it holds even if the iteration has not converged."""
        observations = self.observations
        return float(np.sum((misclosures(observations, self.coordinates, self.orientations) / observations.sd) ** 2))

    def computed(self, observations: Observations) -> Floats:
        """What these observations, measured or not, would read between the adjusted points."""
        return computed(observations, self.coordinates, self.orientations)

    def derivatives(self, observations: Observations) -> Any:
        """The same as linear functions of the unknowns, for their variances."""
        return design_matrix(observations, self.coordinates, self.unknowns)


def _lines(observations: Observations, coordinates: Floats) -> Iterator[tuple[Any, ...]]:
    """Each kind's lines: its rows, their far ends, the sign that they count with, and the model's answer."""
    padded = np.vstack([coordinates, np.zeros(3)])
    for kind in np.flatnonzero(np.bincount(observations.kind)):
        equation, rows = EQUATIONS[Kind(kind)], np.flatnonzero(observations.kind == kind)
        scale, station = observations.scale[rows], padded[observations.station[rows]]
        for ends, sign in ((observations.target, 1), (observations.back, -1))[: 1 + equation.from_backsight]:
            east, north, up = (padded[ends[rows]] - station).T
            value, slopes = equation.model(east / scale, north / scale, up + observations.rise[rows])
            by_axis = {axis: slope if axis == HEIGHT else slope / scale for axis, slope in zip(equation.axes, slopes)}
            yield equation, rows, ends[rows], sign, value, by_axis


def computed(observations: Observations, coordinates: Floats, orientations: Floats) -> Floats:
    values = -observations.turn
    for equation, rows, _, sign, value, _ in _lines(observations, coordinates):
        values[rows] += sign * value - (orientations[observations.setup[rows]] if equation.oriented else 0)
    return values


def misclosures(observations: Observations, coordinates: Floats, orientations: Floats) -> Floats:
    """Observed minus computed."""
    differences = observations.value - computed(observations, coordinates, orientations)
    return np.where(is_angular(observations.kind), wrap(differences), differences)


def design_matrix(observations: Observations, coordinates: Floats, unknowns: Unknowns) -> Any:
    of_points = np.vstack([unknowns.of_points, np.full(3, -1)])
    entries = [(np.zeros(0), np.zeros(0, dtype=np.int64), np.zeros(0, dtype=np.int64))]
    for equation, rows, ends, sign, _, slopes in _lines(observations, coordinates):
        for axis, slope in slopes.items():
            entries.append((sign * slope, rows, of_points[ends, axis]))
            entries.append((-sign * slope, rows, of_points[observations.station[rows], axis]))
        if equation.oriented:
            entries.append((-np.ones(len(rows)), rows, unknowns.of_setups[observations.setup[rows]]))
    values, rows, columns = map(np.concatenate, zip(*entries))
    kept = columns >= 0
    return sparse.csr_matrix((values[kept], (rows[kept], columns[kept])), shape=(len(observations), unknowns.count))


def orientations_for(observations: Observations, coordinates: Floats) -> Floats:
    """Each setup's mean orientation, with the weights of its directions."""
    directions = observations.take(observations.among(Kind.DIRECTION))
    count = int(directions.setup.max(initial=-1)) + 1
    turned = computed(directions, coordinates, np.zeros(count)) - directions.value
    return first_given(group_mean_angle(directions.setup, turned, count, directions.sd**-2.0), 0.0)


def predict(network: GaussMarkovModel, log: Log | None = None) -> Fit:
    """The precision that the observations would give at the network's coordinates. Their values are not read."""
    observations = network.observations
    unknowns = Unknowns.of(observations, network.adjustable)
    normal_equations = _normal_equations(network, observations, network.coordinates, unknowns, log)
    solution = LinearSolution(normal_equations, np.zeros(unknowns.count), np.zeros(len(observations)))
    return Fit(observations, unknowns, network.coordinates, np.zeros(len(unknowns.of_setups)), solution)


def undetermined_coordinates(fit: Fit) -> Bools:
    """Shaped (point, axis): the coordinates that neither the observations nor the datum hold."""
    return fit.unknowns.scatter(fit.last_step.undetermined())[0]


def left_to_datum(fit: Fit) -> Bools:
    """Shaped (point, axis): the coordinates that a shift, rotation or change of scale left open would move."""
    return fit.unknowns.scatter(np.linalg.norm(fit.normal_equations.defect.null_space, axis=1))[0] > 1e-6


def adjust(network: GaussMarkovModel, log: Log | None = None, most_iterations: int = MOST_ITERATIONS) -> Fit:
    """Gauss–Newton. A step that would make the fit worse is shortened, so that a gross error cannot run away."""
    coordinates = network.coordinates
    observations = network.reduced(coordinates)
    unknowns = Unknowns.of(observations, network.adjustable)
    orientations = orientations_for(observations, coordinates)
    is_linear = observations.among(Kind.DH, Kind.HEIGHT).all()
    iterations = 0
    while True:
        iterations += 1
        misclosure = misclosures(observations, coordinates, orientations)
        solution = _normal_equations(network, observations, coordinates, unknowns, log).solve(misclosure)
        moves, turns = unknowns.scatter(solution.x)
        largest = np.abs(moves).max(initial=0)
        converged = bool(is_linear or largest < CONVERGED)
        part = 1.0
        if not converged and largest > _SURE_STEP:
            part = _step_length(observations, (coordinates, orientations), (moves, turns), misclosure)
        coordinates, orientations = coordinates + part * moves, orientations + part * turns
        if converged or iterations >= most_iterations or not np.isfinite(largest):
            return Fit(observations, unknowns, coordinates, orientations, solution, iterations, converged)
        # The factor is the largest thing in memory: let it go before the next one is made.
        del solution
        observations = network.reduced(coordinates)


def _step_length(observations: Observations, state: tuple[Any, Any], step: tuple[Any, Any], before: Floats) -> float:
    # A little slack lets a step through that only moves the datum, or that bends a stiff network slightly.
    allowed = np.sum((before / observations.sd) ** 2) * 1.01 + len(before)
    part = min(1.0, _LONGEST_STEP / np.abs(step[0]).max())
    for _ in range(_MOST_HALVINGS):
        after = misclosures(observations, state[0] + part * step[0], state[1] + part * step[1])
        if np.sum((after / observations.sd) ** 2) <= allowed:
            break
        part /= 2
    return part


def _normal_equations(
    network: GaussMarkovModel, observations: Observations, coordinates: Floats, unknowns: Unknowns, log: Log | None
) -> NormalEquations:
    datum = Datum(
        _motions(coordinates, unknowns),
        unknowns.gather(network.datum),
        unknowns.gather(1.0),
        unknowns.gather(first_given(coordinates - network.reference, 0.0)),
    )
    return NormalEquations(design_matrix(observations, coordinates, unknowns), observations.sd, datum, log)


def _motions(coordinates: Floats, unknowns: Unknowns) -> Floats:
    """Shifts, rotations and changes of scale, each of about unit size."""
    unknown = unknowns.of_points >= 0
    centre = np.where(unknown, coordinates, 0).sum(axis=0) / np.maximum(unknown.sum(axis=0), 1)
    offsets = np.where(unknown, coordinates - centre, 0)
    radius = max(np.abs(offsets).max(initial=0), 1.0)
    east, north, up = offsets.T / radius
    one, zero = np.ones(len(east)), np.zeros(len(east))
    # Each is what it does to east, north and height, and to an orientation.
    motions = [((zero, zero, one), 0.0)]
    if unknown[:, [EAST, NORTH]].any():
        motions += [((one, zero, zero), 0.0), ((zero, one, zero), 0.0)]
        motions += [((north, -east, zero), 1 / radius), ((east, north, zero), 0.0)]
        if unknown[:, HEIGHT].any():
            motions += [((zero, zero, up), 0.0), ((up, zero, -east), 0.0), ((zero, up, -north), 0.0)]
    return np.column_stack([unknowns.gather(np.column_stack(moves), turn) for moves, turn in motions])
