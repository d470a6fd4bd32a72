"""Finds which observations and control points are wrong, by taking out the likeliest until the rest agree."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ....survey.arrays import Floats, blank
from ....survey.log import Log
from ....survey.survey import Role
from ...lsq.equations import PLANE, SPACE
from ...lsq.statistics import OutlierTest, sigma0_bounds
from ..solving import Solved, solve_task, start_for
from . import leave_one_out as gross
from .control_test import ControlDoubt, doubt_control
from .data_snooping import EQUALLY_LIKELY, Blunder, Snooping, snoop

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


class Search:
    """Observations are numbered as in the task. `current` is the last adjustment made, without what was found."""

    def __init__(self, first: Solved, log: Log) -> None:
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

    def run(self, *, settle: bool) -> Search:
        """Unless it must `settle`, it ends without adjusting again where the outcome can be foreseen."""
        for _ in range(_MOST_ROUNDS):
            if not self._step(settle) and not self._put_back():
                break
        self._measure()
        return self

    def without(self, misplaced: Sequence[int]) -> Search:
        doubted, task = self.current.doubted, self.current.task
        is_fixed = task.roles(doubted.released) == Role.FIXED
        for point in misplaced:
            self.control.append(WrongControl(point, SPACE if task.spatial and is_fixed[point].all() else PLANE))
            doubted = doubted.releasing(point, self.control[-1].axes)
        if misplaced:
            self.current = solve_task(task, doubted, start_for(task, doubted, self._log), self._log)
        return self

    def note(self) -> Search:
        """Only what one adjustment's residuals show."""
        self.blunders += self._numbered(self._snoop())
        return self

    def _snoop(self) -> Snooping:
        snooping = snoop(self.current.fit.solution, self.current.task.method.testing, self._log)
        self.w[:] = np.nan
        self.w[self.current.used], self.test = snooping.w, snooping.test
        return snooping

    def _numbered(self, snooping: Snooping) -> list[Blunder]:
        used, known = self.current.used, {blunder.observation for blunder in self.blunders}
        return [
            replace(each, observation=int(used[each.observation]), rivals=tuple(used[list(each.rivals)].tolist()))
            for each in snooping.blunders
            if used[each.observation] not in known
        ]

    def _step(self, settle: bool) -> bool:
        """Whether it adjusted again."""
        current, fit = self.current, self.current.fit
        found, dof = self._numbered(self._snoop()), fit.solution.dof
        too_bad = dof > 0 and (fit.solution.sigma0 or 0) > sigma0_bounds(dof, current.task.method.testing.confidence)[1]
        if fit.converged and not found and not too_bad:
            return False
        doubts = doubt_control(fit, current.task.roles(current.doubted.released) == Role.FIXED, self._log)
        # Gross errors can hide each other from the test, but still leave gross residuals.
        chosen, sizes = [each.observation for each in found], [each.size for each in found]
        relative = gross.relative_sizes(current, *((chosen, sizes) if found else (current.used, fit.residuals)))
        bend = max(relative.max(initial=0), 0 if fit.converged else 1)
        if bend > (_MISLEADING if len(current.used) <= _SMALL else gross.ABSURD / 2) and self._by_trial(doubts):
            return True
        worst = found[0].w ** 2 if found else np.nanmax(self.w**2, initial=0)
        doubts = [doubt for doubt in doubts if doubt.is_significant(self.test)]
        if doubts and doubts[0].gain > worst + _CLEARLY_BETTER * doubts[0].variance:
            return self._release(doubts if fit.converged else doubts[:1])
        if not found:
            return False
        self.or_control[found[0].observation] = _as_good(doubts, worst)
        is_bent = bend > _NOT_LINEAR
        sure = [each for each in found if not is_bent or abs(each.w) >= abs(found[0].w) * min(2 * bend, 0.5)]
        # The last degree of freedom is kept: without it nothing would be checked.
        taken = [each.observation for each in sure[: dof - 1]]
        is_foreseen = not (settle or is_bent or np.nanmax(np.abs(self.w), initial=0) > self.test.limit)
        if is_foreseen or not taken:
            self.blunders += found
            return False
        self.blunders += sure[: len(taken)]
        if bend > gross.ABSURD:
            taken += self._blame_its_row(found[0].observation, taken)
        self._taken_when_bent.update(taken if is_bent else ())
        self._solve(replace(current, doubted=current.doubted.weighing(taken, 0.0)), afresh=bend > gross.ABSURD)
        return True

    def _blame_its_row(self, observation: int, taken: list[int]) -> list[int]:
        """A wrong id spoils every value of its row. Those that are sound come back later."""
        current = self.current
        sighting = current.observations.sighting
        own = (sighting[current.used] == sighting[observation]) & (current.fit.solution.redundancy > _WELL_CHECKED)
        mates = [mate for mate in current.used[own].tolist() if mate not in taken and sighting[mate] >= 0]
        mates = mates if len(mates) + len(taken) < current.fit.solution.dof - 2 else []
        self.blunders += [Blunder(mate, np.nan, np.nan) for mate in mates]
        return mates

    def _solve(self, changed: Solved, *, afresh: bool) -> None:
        task, doubted = changed.task, changed.doubted
        start = changed.resumed()
        if afresh:
            start = replace(start, coordinates=start_for(task, doubted, self._log, start.coordinates).coordinates)
        self.current = solve_task(task, doubted, start, self._log)

    def _release(self, doubts: list[ControlDoubt]) -> bool:
        best, current = doubts[0], self.current
        rivals = tuple(point for point in _as_good(doubts, best.gain) if point != best.point)
        self.control.append(WrongControl(best.point, best.axes, rivals))
        if rivals or current.fit.solution.dof <= best.rank:
            return False
        self._solve(replace(current, doubted=current.doubted.releasing(best.point, best.axes)), afresh=True)
        return True

    def _by_trial(self, doubts: list[ControlDoubt]) -> bool:
        self._rounds_of_trials += 1
        current, count = self.current, len(self.current.used)
        if self._rounds_of_trials > _MOST_ROUNDS_OF_TRIALS:
            return False
        if count > _SMALL and (nearby := gross.best_trials_nearby(current, self._log)):
            self._blame(nearby, [])
            self._solve(replace(current, doubted=current.doubted.weighing(list(nearby[0]), 0.0)), afresh=True)
            return True
        trials = gross.best_trials(current, doubts, self._log) if count < _VERY_LARGE else []
        if not trials:
            return False
        if trials[0].solved.fit.misfit > _HARDLY_BETTER * current.fit.misfit:
            # The fault lies all over, and more trials would only keep the user waiting.
            self._rounds_of_trials += _MOST_ROUNDS_OF_TRIALS // 2
        control = [each.control.point for each in trials[1:] if each.control]
        if doubt := trials[0].control:
            self.control.append(WrongControl(doubt.point, doubt.axes, tuple(control)))
        self._blame([each.observations for each in trials], control)
        self.current = trials[0].solved
        return True

    def _blame(self, explanations: list[tuple[int, ...]], control: list[int]) -> None:
        """The first of these sets of observations; the others are its rivals."""
        best = explanations[0]
        rivals = tuple(dict.fromkeys(one for each in explanations for one in each if one not in best))
        for at, one in enumerate(best):
            self.blunders.append(Blunder(one, np.nan, np.nan, () if at else rivals))
            self.or_control[one] = [] if at else control
        self._taken_when_bent.update(best)

    def _put_back(self) -> bool:
        """What only seemed wrong while a gross error bent the network. Whether it adjusted again."""
        current = self.current
        taken, self._taken_when_bent = np.array(sorted(self._taken_when_bent), dtype=np.int64), set()
        sound = taken[np.abs(current.predicted_w(taken)) < self.test.limit]
        doubted = current.doubted.weighing(sound, 1.0)
        unmoved = [wrong for wrong in self.control if self._has_not_moved(wrong)]
        if not current.fit.converged or not (len(sound) or unmoved):
            return False
        for wrong in unmoved:
            doubted = doubted.releasing(wrong.point, wrong.axes, False)
        back = set(sound.tolist())
        self.blunders = [blunder for blunder in self.blunders if blunder.observation not in back]
        self.control = [wrong for wrong in self.control if wrong not in unmoved]
        self._solve(replace(current, doubted=doubted), afresh=False)
        return True

    def _has_not_moved(self, wrong: WrongControl) -> bool:
        current, point = self.current, np.array([wrong.point])
        if not current.doubted.released[wrong.point, wrong.axes[0]]:
            return False
        fit, given = current.fit, current.task.given(current.doubted.released).hints[wrong.point]
        return all(
            abs(fit.coordinates[wrong.point, axis] - given[axis])
            < max(2 * np.sqrt(fit.solution.variances(fit.unknowns.functions(point, axis))[0]), _LEAST_SHIFT)
            for axis in wrong.axes
        )

    def _measure(self) -> None:
        """Set each error against the last adjustment, which it had no part in."""
        current = self.current
        aside = np.flatnonzero(current.doubted.weights == 0)
        measured = dict(zip(aside.tolist(), zip(current.misclosures(aside)[1], current.predicted_w(aside))))
        for at, blunder in enumerate(self.blunders):
            size, w = measured.get(blunder.observation, (np.nan, np.nan))
            blunder = replace(blunder, rivals=tuple(rival for rival in blunder.rivals if rival not in measured))
            self.blunders[at] = replace(blunder, size=float(size), w=float(w)) if np.isfinite(w) else blunder
        self.control = [
            replace(wrong, place=current.fit.coordinates[wrong.point])
            if current.doubted.released[wrong.point, wrong.axes[0]]
            else wrong
            for wrong in self.control
        ]


def _as_good(doubts: list[ControlDoubt], gain: float) -> list[int]:
    return [doubt.point for doubt in doubts if doubt.gain > gain * (1 - 1e-4) - EQUALLY_LIKELY * doubt.variance]
