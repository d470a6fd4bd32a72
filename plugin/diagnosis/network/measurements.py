"""The observations and points of a network, named as the user wrote them."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...adjust.lsq.equations import BEARINGS, EQUATIONS, Kind
from ...adjust.network.adjustment import Adjustment
from ...adjust.network.problem import NetworkProblem
from ...survey.arrays import Bools
from ...survey.reading.exclusions import Exclusions
from ...survey.row_keys import input_of
from ...survey.units import Quantity
from ..findings import Cause, Finding, Severity


@dataclass(frozen=True)
class Measurement:
    """One value of a row or, with no row, a coordinate of the weighted control point `target`."""

    kind: Kind
    column: str
    target: str
    station: str = ""
    row: int | None = None
    # The input's name, and whether its rows are lines of a file.
    origin: tuple[str, bool] = ("", False)
    # The row of the other face, if the value is the mean of two.
    other_face: int | None = None

    @property
    def angular(self) -> bool:
        return EQUATIONS[self.kind].angular

    @property
    def cause(self) -> Cause:
        if self.row is None:
            return Cause.CONTROL
        if self.kind in BEARINGS:
            return Cause.ANGLE
        return Cause.HEIGHT if self.kind in (Kind.DH, Kind.ZENITH) else Cause.DISTANCE

    def fault(self, cause: Cause, evidence: object, size: float = math.nan) -> Finding:
        """A finding that points to this measurement."""
        if self.row is None:
            ends, entry = (self.target, ""), Exclusions(control={self.target})
        else:
            values = {(row, self.column) for row in (self.row, self.other_face) if row is not None}
            ends, entry = (self.station, self.target), Exclusions(values=values)
        quantity = Quantity.SMALL_ANGLE if self.angular else Quantity.SMALL_LENGTH
        return Finding(Severity.FAULT, cause, evidence, *ends, self.row, str(entry), size, quantity)


def column_of(problem: NetworkProblem, kind: int) -> str:
    """The input column that holds this kind of observation."""
    column = EQUATIONS[Kind(kind)].column
    return "vertical" if column == "zenith" and problem.survey.elevation_angles else column


def measurement_of(problem: NetworkProblem, at: int) -> Measurement:
    observations, ids, rows = problem.observations, problem.survey.points.ids, problem.sightings.row
    kind, sighting, partner = Kind(observations.kind[at]), observations.sighting[at], observations.partner[at]
    column, target = column_of(problem, kind), ids[observations.target[at]]
    if sighting < 0:
        return Measurement(kind, column, target)
    row, other_face = int(rows[sighting]), int(rows[partner]) if partner >= 0 else None
    origin = problem.survey.inputs[input_of(row) - 1]
    return Measurement(kind, column, target, ids[observations.station[at]], row, origin, other_face)


def ids_where(result: Adjustment, chosen: Bools) -> list[str]:
    return [result.survey.points.ids[point] for point in np.flatnonzero(chosen).tolist()]
