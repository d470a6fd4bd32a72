"""Errors so large that they bend the adjustment, and its residuals with it. Each suspect is tried by leaving it out."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ....survey.arrays import NO_POINT, Floats, Ints
from ....survey.crs.grid import Grid
from ....survey.log import Log, QuietLog
from ....survey.survey import Points
from ...lsq.design import misclosures, orientations_for
from ...lsq.equations import HEIGHT, axes_of, is_angular
from ...lsq.gauss_newton import Fit
from ...lsq.statistics import baarda_w
from ..solving import NetworkSolution, Reweighting, solve_problem, start_for
from .control_test import ControlTest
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
    control: ControlTest | None
    solution: NetworkSolution

    @property
    def closes(self) -> bool:
        return self.solution.fit.vtpv <= _CLOSING * self.solution.fit.dof


def relative_sizes(solution: NetworkSolution, chosen: Ints, sizes: Floats) -> Floats:
    """Errors in these observations, as angles or as shares of their lines' lengths. In levelling all are 0."""
    observations, coordinates = solution.observations, solution.fit.coordinates
    east, north, up = (coordinates[observations.target] - coordinates[observations.station]).T
    lengths = np.sqrt(east**2 + north**2 + np.nan_to_num(up) ** 2 * axes_of(observations.kind)[:, HEIGHT])
    measured = (observations.station != NO_POINT) & (lengths > 0)
    if not measured.any():
        return np.zeros(len(chosen))
    lengths = np.where(measured, lengths, np.median(lengths[measured]))
    return np.abs(sizes) / np.where(is_angular(observations.kind[chosen]), 1.0, lengths[chosen])


def best_trials(solution: NetworkSolution, control: Sequence[ControlTest], log: Log) -> list[Trial]:
    """The explanation that leaves the best fit, and after it those that are as good. None if nothing helps."""
    trials = [each for each in _trials(solution, control, QuietLog(log)) if each.solution.fit.dof > 0]
    if not trials:
        return []
    misfits = np.array([each.solution.fit.vtpv for each in trials])
    dofs = np.array([each.solution.fit.dof for each in trials])
    variance = max(float(np.min(misfits / dofs)), 1.0)
    costs = misfits + _PRICE * variance * (solution.fit.dof - dofs)
    if misfits[costs.argmin()] >= solution.fit.vtpv:
        return []
    # While another gross error remains, the fit is too poor to call any two explanations equal.
    as_good = costs.min() + EQUALLY_LIKELY * min(variance, _PRICE**2)
    return [trials[at] for at in np.argsort(costs, kind="stable") if costs[at] < as_good]


def _trials(solution: NetworkSolution, control: Sequence[ControlTest], log: Log) -> list[Trial]:
    """Once one closes, only what it leaves weakly checked can still rival it, and the rest is not tried."""
    reweighting, sighting = solution.reweighting, solution.observations.sighting
    possible = np.ones(len(sighting), dtype=bool)

    @cache
    def trial(observations: tuple[int, ...], control_test: ControlTest | None = None) -> Trial:
        without = (
            reweighting.with_control_freed(control_test.point, control_test.axes)
            if control_test
            else reweighting.with_weight_factors(list(observations), 0.0)
        )
        start = start_for(solution.problem, without, log, solution.fit.coordinates, quick=True)
        made = Trial(observations, control_test, solve_problem(solution.problem, without, start, log, _ITERATIONS))
        if made.closes:
            possible[made.solution.used[made.solution.fit.redundancy > _CLEARED]] = False
        return made

    def row_of(one: int) -> tuple[int, ...]:
        """A wrong id spoils every value of its row."""
        return tuple(solution.used[sighting[solution.used] == sighting[one]].tolist()) if sighting[one] >= 0 else (one,)

    singles: list[Trial] = []
    freed = [trial((), control_test) for control_test in control[:_MOST_CONTROL]]
    for one in _suspects(solution):
        if possible[one]:
            singles.append(trial((one,)))
            if len(singles) <= _ROWS_AT_ONCE and possible.all():
                trial(row_of(one))
    if any(each.closes for each in singles + freed):
        return singles + freed
    rows = [row_of(each.observations[0]) for each in sorted(singles, key=lambda each: each.solution.fit.vtpv)]
    rows = [row for row in dict.fromkeys(rows) if len(row) > 1 and possible[list(row)].any()]
    return singles + freed + [trial(row) for row in rows[:_MOST_ROWS]]


def best_trials_nearby(solution: NetworkSolution, log: Log) -> list[tuple[int, ...]]:
    """The same for a large network, tried on the worst observation's neighbourhood alone, as a free network."""
    problem, fit, quiet = solution.problem, solution.fit, QuietLog(log)
    w = _w_sizes(fit)
    w[fit.observations.station == NO_POINT] = 0
    checked, count = fit.observations.take(w > 0), len(problem.direction_marks)
    if not len(checked):
        return []
    links = sparse.csr_matrix((np.ones(len(checked)), (checked.station, checked.target)), shape=(count, count))
    nearest = csgraph.breadth_first_order(links, fit.observations.station[w.argmax()], False, False)[:_NEIGHBOURHOOD]
    every, is_near = problem.observations, np.isin(np.arange(count), nearest)
    inside = is_near[every.station] & is_near[every.target] & (is_near[every.back] | (every.back == NO_POINT))
    chosen = np.flatnonzero(
        inside & (every.station != NO_POINT) & ~problem.excluded & (solution.reweighting.weight_factors > 0)
    )
    points, observations = every.take(chosen).renumbered()
    survey = replace(
        problem.survey,
        points=Points.of([problem.survey.points.ids[point] for point in points]),
        grid=Grid(radius=problem.survey.grid.radius),
        # The sightings keep the whole job's point numbers.
        sightings=replace(problem.survey.sightings, side_shot=np.zeros(len(problem.survey.sightings))),
    )
    part = replace(
        problem,
        survey=survey,
        observations=observations,
        excluded=problem.excluded[chosen],
        reduction_only=problem.reduction_only[chosen],
        direction_marks=problem.direction_marks[points],
    )
    reweighting = Reweighting.nothing(part)
    bent = solve_problem(part, reweighting, start_for(part, reweighting, quiet, quick=True), quiet, _ITERATIONS)
    if relative_sizes(bent, bent.used, bent.fit.residuals).max(initial=0) < ABSURD / 100:
        return []
    trials = best_trials(bent, (), quiet)
    if not trials or trials[0].solution.fit.vtpv > _FAR_BETTER * bent.fit.vtpv:
        return []
    return [tuple(chosen[list(trial.observations)].tolist()) for trial in trials]


def _w_sizes(fit: Fit) -> Floats:
    """|w| of each observation; 0 where nothing checks it."""
    return np.nan_to_num(np.abs(baarda_w(fit.residuals / fit.observations.sd, fit.redundancy)))


def _suspects(solution: NetworkSolution) -> list[int]:
    """Those that fit the adjustment worst, and those that fit the approximate coordinates worst."""
    fit, count = solution.fit, int(np.clip(_EFFORT / len(solution.used), 1, _MOST_SUSPECTS))
    observations, start = fit.observations, solution.start.coordinates
    w = _w_sizes(fit)
    at_start = np.abs(misclosures(observations, start, orientations_for(observations, start))) / observations.sd
    order = np.append(np.argsort(-w)[:count], np.argsort(-np.nan_to_num(at_start))[: 1 + count // 8])
    return list(dict.fromkeys(solution.used[order[w[order] > 0]].tolist()))
