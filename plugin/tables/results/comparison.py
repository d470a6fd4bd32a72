"""A comparison of rules as its two layers."""

from __future__ import annotations

import numpy as np

from ...adjust.comparison import Comparison
from ...adjust.traverse.rules.linear import undefined_rule_note
from ...survey.problems import listed
from ..output import Output, Shapes
from ..schemas import comparison as schemas


def differences_layer(comparison: Comparison) -> Output:
    trials, base = comparison.trials, comparison.base
    points = np.tile(comparison.points, len(trials))
    east, north, height = np.concatenate([trial.differences for trial in trials]).T
    columns = {
        "id": base.survey.points.names(points),
        "rule": np.repeat(np.array([trial.rule for trial in trials], dtype=object), len(comparison.points)),
        "name": np.repeat(np.array([trial.name for trial in trials], dtype=object), len(comparison.points)),
        "diff_e": east,
        "diff_n": north,
        "diff_h": height,
    }
    return Output(schemas.DIFFERENCES, columns, Shapes.even(base.east[points], base.north[points]))


def summary_layer(comparison: Comparison) -> Output:
    trials = comparison.trials
    best = {trial.rule: trial is ranking.trials[0] for ranking in comparison.rankings() for trial in ranking.trials}
    columns = {
        "rule": [trial.rule for trial in trials],
        "name": [trial.name for trial in trials],
        "points": [(~np.isnan(trial.differences).all(axis=1)).sum() for trial in trials],
        "rms_plane": [trial.rms(heights=False) for trial in trials],
        "max_plane": [trial.largest(heights=False) for trial in trials],
        "rms_h": [trial.rms(heights=True) for trial in trials],
        "max_h": [trial.largest(heights=True) for trial in trials],
        "best": [best.get(trial.rule, np.nan) for trial in trials],
        "notes": [
            f"{listed(trial.undefined_on)}: {undefined_rule_note(trial.title)}" if trial.undefined_on else ""
            for trial in trials
        ],
    }
    return Output(schemas.SUMMARY, columns)
