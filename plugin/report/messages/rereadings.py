"""The other readings of the input under which the work closes."""

from __future__ import annotations

from ...adjust.rereadings import Misreading, Rereading
from ...survey.language import tr, tr_noop
from ...survey.problems import listed
from ...survey.units import Units
from .dispatch import sentence

_TEXTS = {
    Misreading.ANGLE_UNIT: tr_noop("It closes if the angles are read as: {unit}."),
    Misreading.ANTICLOCKWISE: tr_noop("It closes if the angles were turned the other way, anticlockwise."),
    Misreading.SWAPPED_AXES: tr_noop("It closes if the control's east and north (X and Y) are swapped."),
    Misreading.DISTANCE_UNIT: tr_noop("It closes if the distances, but not the coordinates, are in: {unit}."),
    Misreading.COORDINATE_UNIT: tr_noop("It closes if the coordinates, but not the distances, are in: {unit}."),
    Misreading.REDUCTIONS_ON: tr_noop("It closes with the reductions to the grid turned on."),
    Misreading.REDUCTIONS_OFF: tr_noop("It closes with the reductions to the grid turned off."),
    Misreading.CIRCLE_RESET: tr_noop(
        "It closes if the circle was set anew between the sets or visits at: {points}. Give each its own number in a "
        "field named setup."
    ),
}


@sentence.register
def _rereading(evidence: Rereading, units: Units) -> str:
    if evidence.kind is Misreading.SWAPPED_CONTROL:
        one, other = evidence.points
        return tr("It closes if the control points {one} and {other} swap their ids.", one=one, other=other)
    return tr(_TEXTS[evidence.kind], unit=evidence.unit.title if evidence.unit else "", points=listed(evidence.points))
