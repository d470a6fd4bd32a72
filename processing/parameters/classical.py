"""The rules and tolerances of the classical adjustment, as parameters."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ...plugin.adjust.options import AngleRule, LinearRule
from ...plugin.adjust.tolerances import PRESETS, TRAVERSE_HEIGHT, Limit, Preset, Tolerances
from ...plugin.survey.language import tr_noop
from ...plugin.survey.units import ARCSECOND, MILLIMETRE, Units
from .common import HEIGHT_RULE
from .types import Choice, Number
from .values import Values

if TYPE_CHECKING:
    from ...plugin.adjust.traverse.traverse import TraverseMethod

ANGLE_RULE = Choice(
    "ANGLE_RULE",
    tr_noop("Angle rule"),
    tr_noop(
        "How the angular misclosure is shared among the angles. By sight length suits legs of very unequal length."
    ),
    advanced=False,
    options=AngleRule,
)
LINEAR_RULE = Choice(
    "LINEAR_RULE",
    tr_noop("Linear rule"),
    tr_noop("How the linear misclosure is shared among the legs. By length is the usual choice."),
    advanced=False,
    options=LinearRule,
)
TOLERANCE = Choice(
    "TOLERANCE",
    tr_noop("Tolerance"),
    tr_noop(
        "What a traverse may miss by. The presets have no legal standing; enter your own under the advanced parameters."
    ),
    advanced=False,
    options=Preset,
)
TOL_ANGLE = Number(
    "TOL_ANGLE",
    tr_noop("Own angular tolerance [″ × √n]"),
    tr_noop("Replaces the preset's. n is the number of angles that share the misclosure."),
    size=ARCSECOND,
)
TOL_ANGLE_CONSTANT = Number(
    "TOL_ANGLE_CONSTANT",
    tr_noop("Own angular tolerance: constant [″]"),
    tr_noop("Added to the angular tolerance."),
    size=ARCSECOND,
)
TOL_ANGLE_EACH = Number(
    "TOL_ANGLE_EACH",
    tr_noop("Own angular tolerance: for each angle [″]"),
    tr_noop("Added to the angular tolerance."),
    size=ARCSECOND,
)
TOL_RATIO = Number(
    "TOL_RATIO",
    tr_noop("Own linear tolerance: the N of 1:N"),
    tr_noop("Replaces the preset's linear tolerance. The other own linear terms are added to it."),
    minimum=1,
    decimals=0,
)
TOL_LINEAR_CONSTANT = Number(
    "TOL_LINEAR_CONSTANT",
    tr_noop("Own linear tolerance: constant [mm]"),
    tr_noop("Setting any own linear term replaces the preset's linear tolerance with the sum of those that are set."),
    size=MILLIMETRE,
)
TOL_LINEAR_ROOT = Number(
    "TOL_LINEAR_ROOT",
    tr_noop("Own linear tolerance: [mm × √m]"),
    tr_noop("Setting any own linear term replaces the preset's linear tolerance with the sum of those that are set."),
    size=MILLIMETRE,
)

OWN_ANGLE_TOLERANCE = (TOL_ANGLE, TOL_ANGLE_CONSTANT, TOL_ANGLE_EACH)
OWN_LINEAR_TOLERANCE = (TOL_RATIO, TOL_LINEAR_CONSTANT, TOL_LINEAR_ROOT)


def tolerances_of(values: Values) -> Tolerances:
    preset = PRESETS[values[TOLERANCE]]
    angle = replace(
        preset.angle,
        constant=values.get(TOL_ANGLE_CONSTANT, 0.0),
        per_root=values.get(TOL_ANGLE, preset.angle.per_root),
        per_unit=values.get(TOL_ANGLE_EACH, 0.0),
    )
    own = Limit(
        values.get(TOL_LINEAR_CONSTANT, 0.0), values.get(TOL_LINEAR_ROOT, 0.0), 1 / values.get(TOL_RATIO, float("inf"))
    )
    return Tolerances(angle, preset.linear if own == Limit() else own, values.height_limit(TRAVERSE_HEIGHT))


def method_of(values: Values, units: Units) -> TraverseMethod:
    """An algorithm that lacks a rule's parameter gets the usual rule."""
    from ...plugin.adjust.traverse.traverse import TraverseMethod

    return TraverseMethod(
        values.get(ANGLE_RULE, TraverseMethod.angle_rule),
        values.get(LINEAR_RULE, TraverseMethod.linear_rule),
        values.get(HEIGHT_RULE, TraverseMethod.height_rule),
        tolerances_of(values),
        values.reductions(units),
        values.height_errors(),
    )
