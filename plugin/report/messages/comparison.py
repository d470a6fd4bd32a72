"""The names of the rules in a comparison, and why there can be none."""

from __future__ import annotations

from ...adjust.comparison import Family, NothingToCompare, Trial
from ...survey.language import tr, tr_noop
from ...survey.problems import listed
from ...survey.units import Units
from .dispatch import sentence
from .options import title_of

_FAMILIES = {
    Family.ANGLE_RULE: tr_noop("Angle rule"),
    Family.LINEAR_RULE: tr_noop("Linear rule"),
    Family.HEIGHT_RULE: tr_noop("Height rule"),
}


def family_title(family: Family) -> str:
    return tr(_FAMILIES[family])


def trial_title(trial: Trial) -> str:
    return tr("Least squares") if trial.rule is None else title_of(trial.rule)


@sentence.register
def _name(trial: Trial, units: Units) -> str:
    return f"{family_title(trial.family)}: {trial_title(trial)}" if trial.family else trial_title(trial)


@sentence.register
def _nothing_to_compare(evidence: NothingToCompare, units: Units) -> str:
    if not evidence.new_points:
        return tr("The traverses have no new points, so every rule gives the same.")
    return tr(
        "No adjusted point can be compared. The check must hold the position or the height of some of the new "
        "points, under the same ids: {points}.",
        points=listed(evidence.new_points),
    )
