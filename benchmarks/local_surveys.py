"""A large survey on assumed coordinates, with one point in a hundred as control."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import numpy as np
from answers import Answer
from timing import Failed

_FACTOR, _ORIGIN, _RISE = 1.00004 * np.exp(0.7j), 460_000 + 5_070_000j, 42.0
# Metres: the control's noise, and the error that a fit to so many points stays within.
_NOISE, _WORST = 0.004, 0.005


@dataclass(frozen=True)
class LocalSurvey:
    # Each shaped (point, 3). The control is the first points.
    local: np.ndarray
    truth: np.ndarray
    control: np.ndarray

    def write(self, folder: Path) -> None:
        for name, points in (("local.csv", self.local), ("control.csv", self.control)):
            rows = (f"P{at},{e:.3f},{n:.3f},{h:.3f}\n" for at, (e, n, h) in enumerate(points.tolist()))
            (folder / name).write_text("id,easting,northing,height\n" + "".join(rows))


def simulate(count: int) -> LocalSurvey:
    random = np.random.default_rng(1)
    local = random.uniform([0, 0, 80], [5000, 5000, 120], (count, 3)).round(3)
    placed = _ORIGIN + _FACTOR * (local[:, 0] + 1j * local[:, 1])
    truth = np.column_stack([placed.real, placed.imag, local[:, 2] + _RISE])
    return LocalSurvey(local, truth, random.normal(truth[: count // 100], _NOISE))


def check(survey: LocalSurvey, answer: Answer) -> str:
    found = np.column_stack(answer.columns("POINTS", "easting", "northing", "height"))
    if found.shape != survey.truth.shape or answer.count("RESIDUALS", "ok") != len(survey.control):
        raise Failed("points are missing, or fail")
    worst = np.abs(found - survey.truth).max()
    if not worst < _WORST:
        raise Failed(f"a point is {worst:.3f} m out")
    return f"{1000 * worst:.1f} mm at worst"
