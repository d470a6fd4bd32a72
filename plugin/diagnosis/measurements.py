"""The observations and points of a network, named as the user wrote them."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..adjust.lsq.equations import BEARINGS, EQUATIONS, IN_HEIGHT, VECTOR, Kind
from ..adjust.network.adjustment import Adjustment
from ..adjust.network.problem import NetworkProblem
from ..adjust.survey_observations import fix_of
from ..survey.arrays import Bools
from ..survey.reading.exclusions import Exclusions, value_in
from ..survey.survey import SightingRow
from ..survey.units import Quantity
from .findings import Cause, Finding, Severity


@dataclass(frozen=True)
class Measurement:
    """One value of a row or, with no sighting, a coordinate of the weighted control point `target`."""

    kind: Kind
    column: str
    target: str
    sighting: SightingRow | None = None
    # The row of the other face, if the value is the mean of two.
    other_face: int | None = None
    # A slope distance that its zenith angle only makes horizontal.
    is_levelled: bool = False
    # The row of the control, where the point may have several.
    control_row: int | None = None

    @property
    def angular(self) -> bool:
        return EQUATIONS[self.kind].angular

    @property
    def cause(self) -> Cause:
        return cause_of(self.kind) if self.sighting else Cause.CONTROL

    def fault(self, cause: Cause, evidence: object, size: float = math.nan) -> Finding:
        """A finding that points to this measurement."""
        if self.sighting:
            row, ends = self.sighting.row, (self.sighting.station, self.target)
            entry = Exclusions(values={(face, self.column) for face in (row, self.other_face) if face is not None})
        else:
            row, ends, entry = None, (self.target, ""), Exclusions(control={self.target})
        quantity = Quantity.SMALL_ANGLE if self.angular else Quantity.SMALL_LENGTH
        return Finding(Severity.FAULT, cause, evidence, *ends, row, str(entry), size, quantity)


def cause_of(kind: Kind) -> Cause:
    if kind in VECTOR:
        return Cause.VECTOR
    if kind in BEARINGS:
        return Cause.ANGLE
    return Cause.HEIGHT if kind in IN_HEIGHT else Cause.DISTANCE


def column_of(problem: NetworkProblem, kind: int) -> str:
    """The input column that holds this kind of observation."""
    column = EQUATIONS[Kind(kind)].column
    return "vertical" if column == "zenith" and problem.survey.elevation_angles else column


def measurement_of(problem: NetworkProblem, at: int) -> Measurement:
    observations, ids, rows = problem.observations, problem.survey.points.ids, problem.sightings.row
    kind, sighting, partner = Kind(observations.kind[at]), observations.sighting[at], observations.partner[at]
    column, target = column_of(problem, kind), ids[observations.target[at]]
    column = value_in(column) if kind in VECTOR else column
    if sighting < 0:
        fix = fix_of(problem.survey.points, observations, at) if observations.station[at] < 0 else None
        return Measurement(kind, column, target, control_row=fix.row if fix else None)
    row = problem.survey.where(int(rows[sighting]), observations.station[at], observations.target[at])
    is_levelled = not problem.spatial and not np.isnan(problem.sightings.zenith[sighting])
    return Measurement(kind, column, target, row, int(rows[partner]) if partner >= 0 else None, is_levelled)


def ids_where(result: Adjustment, chosen: Bools) -> list[str]:
    return [result.survey.points.ids[point] for point in np.flatnonzero(chosen).tolist()]
