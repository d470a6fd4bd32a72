"""A comparison of rules as its two layers."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ...adjust.comparison import RuleComparison
from ...diagnosis.misclosures import UndefinedRule
from ...survey.problems import listed
from ..output import Output, Shapes
from ..schemas import comparison as schemas


def differences_layer(comparison: RuleComparison, word: Callable[[object], str]) -> Output:
    trials, base = comparison.trials, comparison.base
    points = np.tile(comparison.points, len(trials))
    east, north, height = np.concatenate([trial.differences for trial in trials]).T
    columns = {
        "id": base.survey.points.names(points),
        "rule": np.repeat(np.array([trial.code for trial in trials], dtype=object), len(comparison.points)),
        "name": np.repeat(np.array([word(trial) for trial in trials], dtype=object), len(comparison.points)),
        "diff_e": east,
        "diff_n": north,
        "diff_h": height,
    }
    return Output(schemas.DIFFERENCES, columns, Shapes.even(base.east[points], base.north[points]))


def summary_layer(comparison: RuleComparison, word: Callable[[object], str]) -> Output:
    trials = comparison.trials
    best = {trial.code: trial is ranking.trials[0] for ranking in comparison.rankings() for trial in ranking.trials}
    columns = {
        "rule": [trial.code for trial in trials],
        "name": [word(trial) for trial in trials],
        "points": [(~np.isnan(trial.differences).all(axis=1)).sum() for trial in trials],
        "rms_plane": [trial.rms(heights=False) for trial in trials],
        "max_plane": [trial.largest(heights=False) for trial in trials],
        "rms_h": [trial.rms(heights=True) for trial in trials],
        "max_h": [trial.largest(heights=True) for trial in trials],
        "best": [best.get(trial.code, np.nan) for trial in trials],
        "notes": [
            f"{listed(trial.undefined_on)}: {word(UndefinedRule(trial.rule))}"
            if trial.rule and trial.undefined_on
            else ""
            for trial in trials
        ],
    }
    return Output(schemas.SUMMARY, columns)
