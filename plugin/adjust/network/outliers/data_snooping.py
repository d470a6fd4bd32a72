"""Baarda's data snooping: the worst observation is taken out, and the rest are tested again, on one factorisation."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ....survey.arrays import Floats
from ....survey.log import Log
from ...lsq.normal_equations import LinearSolution
from ...lsq.options import Testing
from ...lsq.statistics import OutlierTest, baarda_w

# Explanations whose sums of squares differ by fewer variance factors than this cannot be told apart.
EQUALLY_LIKELY = 4.0
# Several blunders inflate the a posteriori variance and hide each other, so a few more are taken out on trial.
_LOOK_AHEAD = 10
_MOST_NUMBERS_KEPT = 2e7
_FEWEST_STEPS, _MOST_STEPS = 40, 400


@dataclass(frozen=True)
class Blunder:
    observation: int
    # Observed minus what the other measurements make it.
    size: float
    w: float
    # Observations that would explain the same misfit about as well.
    rivals: tuple[int, ...] = ()


@dataclass(frozen=True)
class SnoopingResult:
    # Worst first.
    blunders: list[Blunder]
    # Of the other observations, once the blunders are out.
    w: Floats
    test: OutlierTest


def data_snooping(step: LinearSolution, testing: Testing, log: Log) -> SnoopingResult:
    """It stops after some dozens in a large network; what then still exceeds the test's limit has not been sorted."""
    sd, dof, total = step.normal_equations.sd, step.dof, step.vtpv
    residuals, redundancy = step.weighted_residuals, step.normal_equations.detectability * (dof > 0)
    w = baarda_w(residuals, redundancy)
    test = OutlierTest.of(int(np.isfinite(w).sum()), dof, total, testing)
    accepted = SnoopingResult([], w, test)
    steps: list[Blunder] = []
    columns: list[Floats] = []
    most = int(np.clip(_MOST_NUMBERS_KEPT / max(len(sd), 1), _FEWEST_STEPS, _MOST_STEPS))
    while np.isfinite(w).any() and dof > 0 and len(steps) < most:
        log.progress()
        worst = int(np.nanargmax(np.abs(w)))
        fails = abs(w[worst]) > test.limit
        on_trial = len(steps) - len(accepted.blunders) < min(_LOOK_AHEAD, dof // 4)
        if not fails and not (on_trial and abs(w[worst]) > test.critical * 2):
            break
        column = _column(step, worst, columns)
        blunder = Blunder(worst, float(-residuals[worst] / redundancy[worst] * sd[worst]), float(w[worst]))
        explained = column**2 > redundancy / 2
        residuals, redundancy = residuals - column * w[worst], redundancy - column**2
        redundancy[worst] = 0
        dof, total = dof - 1, total - blunder.w**2
        test = test.after(dof, total)
        alike = w**2 > blunder.w**2 * (1 - 1e-4) - EQUALLY_LIKELY * test.scale**2
        rivals = np.flatnonzero(explained & alike & (np.abs(w) > test.limit))
        steps.append(replace(blunder, rivals=tuple(rivals[rivals != worst].tolist())))
        columns.append(column)
        w = baarda_w(residuals, redundancy * (dof > 0))
        if fails:
            accepted = SnoopingResult(list(steps), w, test)
    return accepted


def _column(step: LinearSolution, observation: int, earlier: list[Floats]) -> Floats:
    """How an error in this observation shows in each residual, with the earlier ones out; of unit length."""
    error = np.zeros(len(step.residuals))
    error[observation] = 1
    column = step.normal_equations.apply_redundancy_matrix(error)
    for other in earlier:
        column -= other * other[observation]
    return column / np.sqrt(max(column[observation], 1e-12))
