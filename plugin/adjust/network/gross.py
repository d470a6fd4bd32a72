"""Errors so large that they bend the adjustment, and its residuals with it. Each suspect is tried by leaving it out."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...survey.arrays import NO_POINT, Floats, Ints
from ...survey.log import Log, QuietLog
from .control_check import ControlDoubt
from .kinds import is_angular
from .model import misclosures, orientations_for
from .snooping import EQUALLY_LIKELY
from .solving import Doubted, Solved, solve_task, start_for
from .statistics import baarda

MOST_OBSERVATIONS = 6_000
_ITERATIONS = 15
# As many suspects are tried as make this many observations in all, within bounds.
_EFFORT, _FEWEST, _MOST = 2_400, 4, 40
_MOST_ROWS, _MOST_CONTROL = 8, 4
# What leaving out one more value must gain, in variance factors.
_PRICE = 6.0


@dataclass(frozen=True)
class Trial:
    observations: tuple[int, ...]
    control: ControlDoubt | None
    solved: Solved


def relative_sizes(solved: Solved, chosen: Ints, sizes: Floats) -> Floats:
    """Errors in these observations, as angles or as shares of their lines' lengths. In levelling all are 0."""
    observations, coordinates = solved.observations, solved.fit.coordinates
    lengths = np.hypot(*(coordinates[observations.target, :2] - coordinates[observations.station, :2]).T)
    measured = (observations.station != NO_POINT) & (lengths > 0)
    if not measured.any():
        return np.zeros(len(chosen))
    lengths = np.where(measured, lengths, np.median(lengths[measured]))
    return np.abs(sizes) / np.where(is_angular(observations.kind[chosen]), 1.0, lengths[chosen])


def best_trials(solved: Solved, control: Sequence[ControlDoubt], log: Log) -> list[Trial]:
    """The explanation that leaves the best fit, and after it those that are as good. None if nothing helps."""
    doubted, quiet = solved.doubted, QuietLog(log)

    def trial(observations: tuple[int, ...], doubt: ControlDoubt | None, without: Doubted) -> Trial:
        start = start_for(solved.task, without, quiet, solved.fit.coordinates, quick=True)
        return Trial(observations, doubt, solve_task(solved.task, without, start, quiet, _ITERATIONS))

    suspects = _suspects(solved)
    trials = [trial((one,), None, doubted.weighing([one], 0.0)) for one in suspects]
    trials += [trial((), doubt, doubted.releasing(doubt.point, doubt.axes)) for doubt in control[:_MOST_CONTROL]]
    if all(each.solved.fit.misfit > 4 * each.solved.fit.solution.dof for each in trials):
        # A wrong id spoils every value of its row.
        rows, sighting = [], solved.observations.sighting
        for each in sorted(trials[: len(suspects)], key=lambda each: each.solved.fit.misfit):
            row = sighting[each.observations[0]]
            rows.append(tuple(solved.used[sighting[solved.used] == row].tolist()) if row >= 0 else ())
        rows = [row for row in dict.fromkeys(rows) if len(row) > 1]
        trials += [trial(row, None, doubted.weighing(list(row), 0.0)) for row in rows[:_MOST_ROWS]]
    trials = [each for each in trials if each.solved.fit.solution.dof > 0]
    if not trials:
        return []
    misfits = np.array([each.solved.fit.misfit for each in trials])
    dofs = np.array([each.solved.fit.solution.dof for each in trials])
    variance = max(float(np.min(misfits / dofs)), 1.0)
    costs = misfits + _PRICE * variance * (solved.fit.solution.dof - dofs)
    if misfits[costs.argmin()] >= solved.fit.misfit:
        return []
    return [
        trials[at] for at in np.argsort(costs, kind="stable") if costs[at] < costs.min() + EQUALLY_LIKELY * variance
    ]


def _suspects(solved: Solved) -> list[int]:
    """Those that fit the adjustment worst, and those that fit the approximate coordinates worst."""
    fit, count = solved.fit, int(np.clip(_EFFORT / len(solved.used), _FEWEST, _MOST))
    observations, start = fit.observations, solved.start.coordinates
    w = np.nan_to_num(np.abs(baarda(fit.residuals / observations.sd, fit.solution.redundancy)))
    at_start = np.abs(misclosures(observations, start, orientations_for(observations, start))) / observations.sd
    order = np.append(np.argsort(-w)[:count], np.argsort(-np.nan_to_num(at_start))[:_FEWEST])
    return list(dict.fromkeys(solved.used[order[w[order] > 0]].tolist()))
