"""The datum that the control does not supply."""

from __future__ import annotations

from enum import Enum, auto

import numpy as np

from ...adjust.lsq.equations import EAST, HEIGHT
from ...adjust.network.adjustment import Adjustment
from ...survey.survey import Role, is_known
from ..findings import Cause, Finding, Severity
from ..measurements import ids_where
from ..undetermined import PointIssue, about_points


class FreeDatum(Enum):
    LOCAL_FRAME = auto()
    FROM_APPROXIMATE = auto()
    FREE_HEIGHTS = auto()
    MAY_BE_MIRRORED = auto()


def datum_findings(result: Adjustment) -> list[Finding]:
    """Faults where the control was meant to hold the network and does not; notes where it is free by design."""
    solution, points, faults, notes = result.solution, result.survey.points, [], []
    known = is_known(result.roles) & solution.fit.observations.reach(len(points))
    free = solution.free_datum & result.adjusted
    is_wholly_free = (solution.free_datum | ~result.adjusted).all(axis=0)
    if free[:, EAST].any():
        if not known[:, EAST].any() and np.isnan(points.east).all():
            notes.append(FreeDatum.LOCAL_FRAME)
        elif (result.roles[free[:, EAST], EAST] == Role.FREE).any() and is_wholly_free[EAST]:
            notes.append(FreeDatum.FROM_APPROXIMATE)
        else:
            faults += about_points(Severity.FAULT, PointIssue.FREE_POSITION, ids_where(result, free[:, EAST]))
    if free[:, HEIGHT].any():
        if known[:, HEIGHT].any() and not is_wholly_free[HEIGHT]:
            faults += about_points(Severity.FAULT, PointIssue.FREE_HEIGHT, ids_where(result, free[:, HEIGHT]))
        else:
            notes.append(FreeDatum.FREE_HEIGHTS)
    if solution.start.may_be_mirrored:
        notes.append(FreeDatum.MAY_BE_MIRRORED)
    return faults + [Finding(Severity.NOTE, Cause.DATUM, note) for note in notes]
