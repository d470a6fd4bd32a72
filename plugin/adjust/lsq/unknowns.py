"""The unknowns of an adjustment, in blocks: coordinates, orientations of circles, and additional parameters."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import sparse

from ...survey.arrays import Bools, Floats, Ints
from .equations import EAST, HEIGHT, NORTH, Kind
from .observations import Observations


@dataclass(frozen=True)
class AdditionalParameter:
    """An unknown on which computed values depend linearly, such as a prism constant or a scale."""

    name: str
    # From any observations and the coordinates: what a parameter of 1 adds to each computed value.
    coefficients: Callable[[Observations, Floats], Floats]


@dataclass(frozen=True)
class Unknowns:
    """The column of each coordinate, shaped (point, axis), and of each setup's orientation; -1 where there is none."""

    of_points: Ints
    of_setups: Ints
    # The additional parameters come last.
    of_parameters: Ints
    count: int

    @classmethod
    def of(cls, observations: Observations, adjustable: Bools, parameters: int = 0) -> Unknowns:
        unknown = adjustable & observations.reach(len(adjustable))
        oriented = np.bincount(observations.setup[observations.among(Kind.DIRECTION)]) > 0
        every = np.concatenate([unknown.ravel(), oriented])
        columns = np.where(every, np.cumsum(every) - 1, -1)
        of_points, count = columns[: unknown.size].reshape(unknown.shape), int(every.sum())
        return cls(of_points, columns[unknown.size :], count + np.arange(parameters), count + parameters)

    def gather(self, of_points: Floats, of_setups: float = 0.0) -> Floats:
        """One value for each unknown; 0 for an additional parameter."""
        unknown = self.of_points >= 0
        values = np.full(self.count, of_setups)
        values[self.of_parameters] = 0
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


def similarity_motions(coordinates: Floats, unknowns: Unknowns) -> Floats:
    """Shaped (unknown, motion): the shifts, rotations and changes of scale that a datum defect is made of."""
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
