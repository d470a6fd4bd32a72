"""Errors so large that they bend the adjustment, and its residuals with it. Each suspect is tried by leaving it out."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ....survey.arrays import NO_POINT, Floats, Ints
from ....survey.grid import Grid
from ....survey.log import Log, QuietLog
from ....survey.survey import Points
from ...lsq.equations import HEIGHT, axes_of, is_angular
from ...lsq.gauss_newton import Fit, misclosures, orientations_for
from ...lsq.statistics import baarda
from ..solving import Doubted, Solved, solve_task, start_for
from .control_test import ControlDoubt
from .data_snooping import EQUALLY_LIKELY

# An error of this relative size is no measurement of its line at all.
ABSURD = 0.1
_ITERATIONS = 15
# As many suspects are tried as make this many observations in all.
_EFFORT, _MOST_SUSPECTS = 30_000, 36
_NEIGHBOURHOOD = 150
_FAR_BETTER = 0.5
_MOST_ROWS, _ROWS_AT_ONCE, _MOST_CONTROL = 8, 3, 4
# A variance factor.
_CLOSING = 4.0
# An observation that keeps this redundancy in a fit that closes is sound.
_CLEARED = 0.1
# What leaving out one more value must gain, in variance factors.
_PRICE = 6.0


@dataclass(frozen=True)
class Trial:
    observations: tuple[int, ...]
    control: ControlDoubt | None
    solved: Solved

    @property
    def closes(self) -> bool:
        return self.solved.fit.misfit <= _CLOSING * self.solved.fit.solution.dof


def relative_sizes(solved: Solved, chosen: Ints, sizes: Floats) -> Floats:
    """Errors in these observations, as angles or as shares of their lines' lengths. In levelling all are 0."""
    observations, coordinates = solved.observations, solved.fit.coordinates
    east, north, up = (coordinates[observations.target] - coordinates[observations.station]).T
    lengths = np.sqrt(east**2 + north**2 + np.nan_to_num(up) ** 2 * axes_of(observations.kind)[:, HEIGHT])
    measured = (observations.station != NO_POINT) & (lengths > 0)
    if not measured.any():
        return np.zeros(len(chosen))
    lengths = np.where(measured, lengths, np.median(lengths[measured]))
    return np.abs(sizes) / np.where(is_angular(observations.kind[chosen]), 1.0, lengths[chosen])


def best_trials(solved: Solved, control: Sequence[ControlDoubt], log: Log) -> list[Trial]:
    """The explanation that leaves the best fit, and after it those that are as good. None if nothing helps."""
    trials = [each for each in _trials(solved, control, QuietLog(log)) if each.solved.fit.solution.dof > 0]
    if not trials:
        return []
    misfits = np.array([each.solved.fit.misfit for each in trials])
    dofs = np.array([each.solved.fit.solution.dof for each in trials])
    variance = max(float(np.min(misfits / dofs)), 1.0)
    costs = misfits + _PRICE * variance * (solved.fit.solution.dof - dofs)
    if misfits[costs.argmin()] >= solved.fit.misfit:
        return []
    # While another gross error remains, the fit is too poor to call any two explanations equal.
    as_good = costs.min() + EQUALLY_LIKELY * min(variance, _PRICE**2)
    return [trials[at] for at in np.argsort(costs, kind="stable") if costs[at] < as_good]


def _trials(solved: Solved, control: Sequence[ControlDoubt], log: Log) -> list[Trial]:
    """Once one closes, only what it leaves weakly checked can still rival it, and the rest is not tried."""
    doubted, sighting = solved.doubted, solved.observations.sighting
    possible = np.ones(len(sighting), dtype=bool)

    @cache
    def trial(observations: tuple[int, ...], doubt: ControlDoubt | None = None) -> Trial:
        without = doubted.releasing(doubt.point, doubt.axes) if doubt else doubted.weighing(list(observations), 0.0)
        start = start_for(solved.task, without, log, solved.fit.coordinates, quick=True)
        made = Trial(observations, doubt, solve_task(solved.task, without, start, log, _ITERATIONS))
        if made.closes:
            possible[made.solved.used[made.solved.fit.solution.redundancy > _CLEARED]] = False
        return made

    def row_of(one: int) -> tuple[int, ...]:
        """A wrong id spoils every value of its row."""
        return tuple(solved.used[sighting[solved.used] == sighting[one]].tolist()) if sighting[one] >= 0 else (one,)

    singles: list[Trial] = []
    released = [trial((), doubt) for doubt in control[:_MOST_CONTROL]]
    for one in _suspects(solved):
        if possible[one]:
            singles.append(trial((one,)))
            if len(singles) <= _ROWS_AT_ONCE and possible.all():
                trial(row_of(one))
    if any(each.closes for each in singles + released):
        return singles + released
    rows = [row_of(each.observations[0]) for each in sorted(singles, key=lambda each: each.solved.fit.misfit)]
    rows = [row for row in dict.fromkeys(rows) if len(row) > 1 and possible[list(row)].any()]
    return singles + released + [trial(row) for row in rows[:_MOST_ROWS]]


def best_trials_nearby(solved: Solved, log: Log) -> list[tuple[int, ...]]:
    """The same for a large network, tried on the worst observation's neighbourhood alone, as a free network."""
    task, fit, quiet = solved.task, solved.fit, QuietLog(log)
    w = _w_sizes(fit)
    w[fit.observations.station == NO_POINT] = 0
    checked, count = fit.observations.take(w > 0), len(task.marks)
    if not len(checked):
        return []
    links = sparse.csr_matrix((np.ones(len(checked)), (checked.station, checked.target)), shape=(count, count))
    nearest = csgraph.breadth_first_order(links, fit.observations.station[w.argmax()], False, False)[:_NEIGHBOURHOOD]
    every, is_near = task.observations, np.isin(np.arange(count), nearest)
    inside = is_near[every.station] & is_near[every.target] & (is_near[every.back] | (every.back == NO_POINT))
    chosen = np.flatnonzero(inside & (every.station != NO_POINT) & ~task.excluded & (solved.doubted.weights > 0))
    points, observations = every.take(chosen).renumbered()
    survey = replace(
        task.survey,
        points=Points.of([task.survey.points.ids[point] for point in points]),
        grid=Grid(radius=task.survey.grid.radius),
        # The sightings keep the whole job's point numbers.
        sightings=replace(task.survey.sightings, side_shot=np.zeros(len(task.survey.sightings))),
    )
    part = replace(
        task,
        survey=survey,
        observations=observations,
        excluded=task.excluded[chosen],
        idle=task.idle[chosen],
        marks=task.marks[points],
    )
    doubted = Doubted.nothing(part)
    bent = solve_task(part, doubted, start_for(part, doubted, quiet, quick=True), quiet, _ITERATIONS)
    if relative_sizes(bent, bent.used, bent.fit.residuals).max(initial=0) < ABSURD / 100:
        return []
    trials = best_trials(bent, (), quiet)
    if not trials or trials[0].solved.fit.misfit > _FAR_BETTER * bent.fit.misfit:
        return []
    return [tuple(chosen[list(trial.observations)].tolist()) for trial in trials]


def _w_sizes(fit: Fit) -> Floats:
    """|w| of each observation; 0 where nothing checks it."""
    return np.nan_to_num(np.abs(baarda(fit.residuals / fit.observations.sd, fit.solution.redundancy)))


def _suspects(solved: Solved) -> list[int]:
    """Those that fit the adjustment worst, and those that fit the approximate coordinates worst."""
    fit, count = solved.fit, int(np.clip(_EFFORT / len(solved.used), 1, _MOST_SUSPECTS))
    observations, start = fit.observations, solved.start.coordinates
    w = _w_sizes(fit)
    at_start = np.abs(misclosures(observations, start, orientations_for(observations, start))) / observations.sd
    order = np.append(np.argsort(-w)[:count], np.argsort(-np.nan_to_num(at_start))[: 1 + count // 8])
    return list(dict.fromkeys(solved.used[order[w[order] > 0]].tolist()))
