"""The Rijeka paper's experiment on the user's own data: every rule, set against positions known otherwise.

Coordinates and their differences are shaped (point, axis), with the axes east, north and height.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from enum import Enum, auto
from functools import partial
from typing import Any

import numpy as np

from ..survey.arrays import Bools, Floats, Ints
from ..survey.log import Log, QuietLog
from ..survey.survey import Points, is_known
from .options import AngleRule, HeightRule, LinearRule
from .refusal import NoResult
from .traverse.adjustment import Adjustment, adjust_traverses

# A gap in RMS under this share of the best one is within what the measurements' own errors decide.
_NOTICEABLE = 0.2


class Family(Enum):
    """One kind of rule, named as its parameter. TraverseMethod has it in lower case."""

    ANGLE_RULE = auto()
    LINEAR_RULE = auto()
    HEIGHT_RULE = auto()

    @property
    def of_heights(self) -> bool:
        return self is Family.HEIGHT_RULE


_RULES: dict[Family, type[Enum]] = {
    Family.ANGLE_RULE: AngleRule,
    Family.LINEAR_RULE: LinearRule,
    Family.HEIGHT_RULE: HeightRule,
}


@dataclass(frozen=True)
class NothingToCompare:
    new_points: tuple[str | None, ...]


@dataclass(frozen=True)
class Trial:
    # Both None for least squares.
    family: Family | None
    rule: Enum | None
    # As "LINEAR_RULE=2".
    code: str
    # Result minus check; NaN where either lacks it.
    differences: Floats
    # Traverses on which the rule was undefined, and so by length.
    undefined_on: list[str]

    def sizes(self, heights: bool) -> Floats:
        """Each point's difference, in height or in the plane."""
        return np.abs(self.differences[:, 2]) if heights else np.hypot(*self.differences[:, :2].T)

    def count(self, heights: bool) -> int:
        return int(np.isfinite(self.sizes(heights)).sum())

    def rms(self, heights: bool) -> float:
        return math.sqrt(np.nanmean(self.sizes(heights) ** 2)) if self.count(heights) else math.nan

    def largest(self, heights: bool) -> float:
        return float(np.fmax.reduce(self.sizes(heights)))


@dataclass(frozen=True)
class Ranking:
    """One family's rules, best first."""

    family: Family
    trials: list[Trial]

    @property
    def best(self) -> float:
        return self.trials[0].rms(self.family.of_heights)

    @property
    def worst(self) -> float:
        return self.trials[-1].rms(self.family.of_heights)

    def matters(self, negligible: float) -> bool:
        return is_clearly_better(self.best, self.worst, negligible)


@dataclass(frozen=True)
class RuleComparison:
    base: Adjustment
    # The points compared.
    points: Ints
    trials: list[Trial]

    @property
    def least_squares(self) -> Trial | None:
        return next((trial for trial in self.trials if trial.family is None), None)

    def rankings(self) -> list[Ranking]:
        """Of the families that the check says something about."""
        found = []
        for family in Family:
            trials = [trial for trial in self.trials if trial.family is family and trial.count(family.of_heights)]
            if trials:
                found.append(Ranking(family, sorted(trials, key=partial(_standing, family.of_heights))))
        return found

    def far_off(self) -> Ints:
        """The points that every rule puts further from their check than the longest traverse may miss by."""
        length, tolerances = max(traverse.length for traverse in self.base.traverses), self.base.method.tolerances
        plane, height = (np.fmin.reduce([trial.sizes(heights) for trial in self.trials]) for heights in (False, True))
        return self.points[(plane > tolerances.linear(length)) | (height > tolerances.height(length))]


def is_clearly_better(rms: float, other: float, negligible: float) -> bool:
    """Whether `rms` is below `other` by more than is negligible or likely by chance. All are in metres."""
    return other - rms > max(negligible, _NOTICEABLE * rms)


def _standing(heights: bool, trial: Trial) -> float:
    """To a micrometre, so that of rules that give the same points the usual one wins."""
    return round(trial.rms(heights), 6)


def known_axes(points: Points) -> Bools:
    """Which of each point's coordinates are known."""
    return np.column_stack([is_known(points.role), is_known(points.role), is_known(points.role_h)])


def known_coordinates(points: Points) -> Floats:
    """In metres; NaN where not known."""
    return np.where(known_axes(points), np.column_stack([points.east, points.north, points.height]), np.nan)


def compare_rules(base: Adjustment, check: Floats, least_squares: Floats | None, log: Log) -> RuleComparison:
    """Vary one rule at a time from `base`'s. Least squares, if it is given, is one more contestant."""
    survey, held = base.survey, known_axes(base.survey.points)
    # What the adjustment holds fixed says nothing about its rules.
    check = np.where(held, np.nan, check)
    points = np.flatnonzero(~np.isnan(_coordinates(base) - check).all(axis=1))
    if not len(points):
        new = np.flatnonzero((~np.isnan(_coordinates(base)) & ~held).any(axis=1))
        raise NoResult(NothingToCompare(tuple(survey.points.names(new))))
    contestants = [(family, number, rule) for family in Family for number, rule in enumerate(_RULES[family])]
    trials = []
    for done, (family, number, rule) in enumerate(contestants):
        log.progress(40 + 20 * done / len(contestants))
        change: dict[str, Any] = {family.name.lower(): rule}
        method = replace(base.method, **change)
        result = base if method == base.method else adjust_traverses(survey, method, QuietLog(log))
        differences = (_coordinates(result) - check)[points]
        trials.append(Trial(family, rule, f"{family.name}={number}", differences, _undefined(result, rule)))
    if least_squares is not None:
        trials.append(Trial(None, None, "least_squares", (least_squares - check)[points], []))
    return RuleComparison(base, points, trials)


def _coordinates(result: Adjustment) -> Floats:
    return np.column_stack([result.east, result.north, result.heights.values])


def _undefined(result: Adjustment, rule: Enum) -> list[str]:
    if isinstance(rule, HeightRule):
        return [traverse.name for traverse in result.traverses if traverse.height_rule_undefined]
    return [traverse.name for traverse in result.traverses if traverse.rule_undefined and isinstance(rule, LinearRule)]
