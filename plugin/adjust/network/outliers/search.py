"""Finds which observations and control points are wrong, by taking out the likeliest until the rest agree."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ....survey.arrays import Floats, blank
from ....survey.log import Log
from ....survey.survey import Role
from ...lsq.equations import PLANE, SPACE
from ...lsq.statistics import OutlierTest, sigma0_bounds
from ..solving import NetworkSolution, solve_problem, start_for
from . import leave_one_out
from .control_test import ControlTest, test_control
from .data_snooping import EQUALLY_LIKELY, Blunder, SnoopingResult, data_snooping

_MOST_ROUNDS, _MOST_ROUNDS_OF_TRIALS = 60, 10
# Counts of observations. Trials are made on a small network as a whole, and never on the whole of a very large one.
_SMALL, _VERY_LARGE = 1_000, 50_000
# Relative sizes of an error. Past the first, the residuals that it leaves must be computed afresh; past the
# second, they may not even point at it.
_NOT_LINEAR, _MISLEADING = 3e-3, 1e-2
# What a control point must explain beyond the worst observation, in variance factors.
_CLEARLY_BETTER = 9.0
_HARDLY_BETTER = 0.85
_LEAST_SHIFT = 1e-3
_WELL_CHECKED = 0.01


@dataclass(frozen=True)
class WrongControl:
    point: int
    axes: tuple[int, ...]
    # Control points that would explain the same misfit about as well.
    rivals: tuple[int, ...] = ()
    # Where the measurements put it; None if it could not be let go.
    place: Floats | None = None


@dataclass(frozen=True)
class Outliers:
    """What does not fit. Observations are numbered as in the problem."""

    # The last adjustment made, without them.
    clean: NetworkSolution
    blunders: tuple[Blunder, ...]
    control: tuple[WrongControl, ...]
    # For a blunder: control points that would explain it about as well.
    or_control: Mapping[int, list[int]]
    # Baarda's w of the other observations, with the blunders out.
    w: Floats
    test: OutlierTest


class OutlierSearch:
    """Observations are numbered as in the task. `current` is the last adjustment made, without what was found."""

    def __init__(self, first: NetworkSolution, log: Log) -> None:
        self.current, self._log = first, log
        self.blunders: list[Blunder] = []
        self.control: list[WrongControl] = []
        # For a blunder: control points that would explain it about as well.
        self.or_control: dict[int, list[int]] = {}
        # Of the other observations, with the blunders out.
        self.w: Floats = blank(len(first.observations))
        self.test: OutlierTest
        self._taken_when_bent: set[int] = set()
        self._rounds_of_trials = 0

    def run(self, *, settle: bool) -> Outliers:
        """Unless it must `settle`, it ends without adjusting again where the outcome can be foreseen."""
        for _ in range(_MOST_ROUNDS):
            if not self._step(settle) and not self._put_back():
                break
        self._measure()
        return self._found()

    def without(self, misplaced: Sequence[int]) -> OutlierSearch:
        reweighting, problem = self.current.reweighting, self.current.problem
        is_fixed = problem.roles(reweighting.freed) == Role.FIXED
        for point in misplaced:
            self.control.append(WrongControl(point, SPACE if problem.spatial and is_fixed[point].all() else PLANE))
            reweighting = reweighting.with_control_freed(point, self.control[-1].axes)
        if misplaced:
            self.current = solve_problem(problem, reweighting, start_for(problem, reweighting, self._log), self._log)
        return self

    def note(self) -> Outliers:
        """Only what one adjustment's residuals show."""
        self.blunders += self._numbered(self._snoop())
        return self._found()

    def _found(self) -> Outliers:
        return Outliers(self.current, tuple(self.blunders), tuple(self.control), self.or_control, self.w, self.test)

    def _snoop(self) -> SnoopingResult:
        snooping = data_snooping(self.current.fit.last_step, self.current.problem.method.testing, self._log)
        self.w[:] = np.nan
        self.w[self.current.used], self.test = snooping.w, snooping.test
        return snooping

    def _numbered(self, snooping: SnoopingResult) -> list[Blunder]:
        used, known = self.current.used, {blunder.observation for blunder in self.blunders}
        return [
            replace(each, observation=int(used[each.observation]), rivals=tuple(used[list(each.rivals)].tolist()))
            for each in snooping.blunders
            if used[each.observation] not in known
        ]

    def _step(self, settle: bool) -> bool:
        """Whether it adjusted again."""
        current, fit = self.current, self.current.fit
        found, dof = self._numbered(self._snoop()), fit.dof
        too_bad = dof > 0 and (fit.sigma0 or 0) > sigma0_bounds(dof, current.problem.method.testing.confidence)[1]
        if fit.converged and not found and not too_bad:
            return False
        control_tests = test_control(fit, current.problem.roles(current.reweighting.freed) == Role.FIXED, self._log)
        # Gross errors can hide each other from the test, but still leave gross residuals.
        chosen, sizes = [each.observation for each in found], [each.size for each in found]
        relative = leave_one_out.relative_sizes(current, *((chosen, sizes) if found else (current.used, fit.residuals)))
        bend = max(relative.max(initial=0), 0 if fit.converged else 1)
        if bend > (_MISLEADING if len(current.used) <= _SMALL else leave_one_out.ABSURD / 2) and self._by_trial(
            control_tests
        ):
            return True
        worst = found[0].w ** 2 if found else np.nanmax(self.w**2, initial=0)
        control_tests = [control_test for control_test in control_tests if control_test.is_significant(self.test)]
        if control_tests and control_tests[0].omega_reduction > worst + _CLEARLY_BETTER * control_tests[0].variance:
            return self._release(control_tests if fit.converged else control_tests[:1])
        if not found:
            return False
        self.or_control[found[0].observation] = _as_good(control_tests, worst)
        is_bent = bend > _NOT_LINEAR
        sure = [each for each in found if not is_bent or abs(each.w) >= abs(found[0].w) * min(2 * bend, 0.5)]
        # The last degree of freedom is kept: without it nothing would be checked.
        taken = [each.observation for each in sure[: dof - 1]]
        is_foreseen = not (settle or is_bent or np.nanmax(np.abs(self.w), initial=0) > self.test.limit)
        if is_foreseen or not taken:
            self.blunders += found
            return False
        self.blunders += sure[: len(taken)]
        if bend > leave_one_out.ABSURD:
            taken += self._reject_its_row(found[0].observation, taken)
        self._taken_when_bent.update(taken if is_bent else ())
        self._solve(
            replace(current, reweighting=current.reweighting.with_weight_factors(taken, 0.0)),
            afresh=bend > leave_one_out.ABSURD,
        )
        return True

    def _reject_its_row(self, observation: int, taken: list[int]) -> list[int]:
        """A wrong id spoils every value of its row. Those that are sound come back later."""
        current = self.current
        sighting = current.observations.sighting
        own = (sighting[current.used] == sighting[observation]) & (current.fit.redundancy > _WELL_CHECKED)
        mates = [mate for mate in current.used[own].tolist() if mate not in taken and sighting[mate] >= 0]
        mates = mates if len(mates) + len(taken) < current.fit.dof - 2 else []
        self.blunders += [Blunder(mate, np.nan, np.nan) for mate in mates]
        return mates

    def _solve(self, changed: NetworkSolution, *, afresh: bool) -> None:
        problem, reweighting = changed.problem, changed.reweighting
        start = changed.resumed()
        if afresh:
            start = replace(
                start, coordinates=start_for(problem, reweighting, self._log, start.coordinates).coordinates
            )
        self.current = solve_problem(problem, reweighting, start, self._log)

    def _release(self, control_tests: list[ControlTest]) -> bool:
        best, current = control_tests[0], self.current
        rivals = tuple(point for point in _as_good(control_tests, best.omega_reduction) if point != best.point)
        self.control.append(WrongControl(best.point, best.axes, rivals))
        if rivals or current.fit.dof <= best.rank:
            return False
        self._solve(
            replace(current, reweighting=current.reweighting.with_control_freed(best.point, best.axes)), afresh=True
        )
        return True

    def _by_trial(self, control_tests: list[ControlTest]) -> bool:
        self._rounds_of_trials += 1
        current, count = self.current, len(self.current.used)
        if self._rounds_of_trials > _MOST_ROUNDS_OF_TRIALS:
            return False
        if count > _SMALL and (nearby := leave_one_out.best_trials_nearby(current, self._log)):
            self._reject(nearby, [])
            self._solve(
                replace(current, reweighting=current.reweighting.with_weight_factors(list(nearby[0]), 0.0)), afresh=True
            )
            return True
        trials = leave_one_out.best_trials(current, control_tests, self._log) if count < _VERY_LARGE else []
        if not trials:
            return False
        if trials[0].solution.fit.vtpv > _HARDLY_BETTER * current.fit.vtpv:
            # The fault lies all over, and more trials would only keep the user waiting.
            self._rounds_of_trials += _MOST_ROUNDS_OF_TRIALS // 2
        control = [each.control.point for each in trials[1:] if each.control]
        if control_test := trials[0].control:
            self.control.append(WrongControl(control_test.point, control_test.axes, tuple(control)))
        self._reject([each.observations for each in trials], control)
        self.current = trials[0].solution
        return True

    def _reject(self, rereadings: list[tuple[int, ...]], control: list[int]) -> None:
        """The first of these sets of observations; the others are its rivals."""
        best = rereadings[0]
        rivals = tuple(dict.fromkeys(one for each in rereadings for one in each if one not in best))
        for at, one in enumerate(best):
            self.blunders.append(Blunder(one, np.nan, np.nan, () if at else rivals))
            self.or_control[one] = [] if at else control
        self._taken_when_bent.update(best)

    def _put_back(self) -> bool:
        """What only seemed wrong while a gross error bent the network. Whether it adjusted again."""
        current = self.current
        taken, self._taken_when_bent = np.array(sorted(self._taken_when_bent), dtype=np.int64), set()
        sound = taken[np.abs(current.predicted_w(taken)) < self.test.limit]
        reweighting = current.reweighting.with_weight_factors(sound, 1.0)
        unmoved = [wrong for wrong in self.control if self._has_not_moved(wrong)]
        if not current.fit.converged or not (len(sound) or unmoved):
            return False
        for wrong in unmoved:
            reweighting = reweighting.with_control_freed(wrong.point, wrong.axes, False)
        back = set(sound.tolist())
        self.blunders = [blunder for blunder in self.blunders if blunder.observation not in back]
        self.control = [wrong for wrong in self.control if wrong not in unmoved]
        self._solve(replace(current, reweighting=reweighting), afresh=False)
        return True

    def _has_not_moved(self, wrong: WrongControl) -> bool:
        current, point = self.current, np.array([wrong.point])
        if not current.reweighting.freed[wrong.point, wrong.axes[0]]:
            return False
        fit, given = current.fit, current.problem.given(current.reweighting.freed).hints[wrong.point]
        return all(
            abs(fit.coordinates[wrong.point, axis] - given[axis])
            < max(2 * np.sqrt(fit.variances(fit.unknowns.functions(point, axis))[0]), _LEAST_SHIFT)
            for axis in wrong.axes
        )

    def _measure(self) -> None:
        """Set each error against the last adjustment, which it had no part in."""
        current = self.current
        aside = np.flatnonzero(current.reweighting.weight_factors == 0)
        measured = dict(zip(aside.tolist(), zip(current.misclosures(aside)[1], current.predicted_w(aside))))
        for at, blunder in enumerate(self.blunders):
            size, w = measured.get(blunder.observation, (np.nan, np.nan))
            blunder = replace(blunder, rivals=tuple(rival for rival in blunder.rivals if rival not in measured))
            self.blunders[at] = replace(blunder, size=float(size), w=float(w)) if np.isfinite(w) else blunder
        self.control = [
            replace(wrong, place=current.fit.coordinates[wrong.point])
            if current.reweighting.freed[wrong.point, wrong.axes[0]]
            else wrong
            for wrong in self.control
        ]


def _as_good(control_tests: list[ControlTest], omega_reduction: float) -> list[int]:
    return [
        control_test.point
        for control_test in control_tests
        if control_test.omega_reduction > omega_reduction * (1 - 1e-4) - EQUALLY_LIKELY * control_test.variance
    ]
