"""A rereading under which the work closes, as a finding."""

from __future__ import annotations

from ..adjust.rereadings import Misreading, Rereading
from .findings import Cause, Finding, Severity

CAUSES = {
    Misreading.ANGLE_UNIT: Cause.UNIT,
    Misreading.ANTICLOCKWISE: Cause.ANTICLOCKWISE,
    Misreading.SWAPPED_AXES: Cause.SWAPPED_AXES,
    Misreading.DISTANCE_UNIT: Cause.UNIT,
    Misreading.COORDINATE_UNIT: Cause.UNIT,
    Misreading.REDUCTIONS_ON: Cause.REDUCTIONS,
    Misreading.REDUCTIONS_OFF: Cause.REDUCTIONS,
    Misreading.CIRCLE_RESET: Cause.SETUP,
    Misreading.SWAPPED_CONTROL: Cause.CONTROL,
}


def rereading_finding(rereading: Rereading) -> Finding:
    point, target, *_ = (*rereading.points, "", "")
    is_pair = rereading.kind is Misreading.SWAPPED_CONTROL
    return Finding(Severity.FAULT, CAUSES[rereading.kind], rereading, point, target if is_pair else "")
