"""Errors so large that they bend the adjustment, and its residuals with it. Each hypothesis is adjusted afresh."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import chain, islice, zip_longest

import numpy as np

from ....survey.log import Log, QuietLog
from ..solving import NetworkSolution, Reweighting, solve_problem, start_for
from . import misnamings
from .catalogue import sized_hypotheses
from .evidence import ranked, variance_factor
from .hypothesis import FittedHypothesis, Hypothesis, Slip
from .linear_tests import LinearTests, with_trial
from .misreadings import GROSS_MISREADINGS, SLIGHT_MISREADINGS, MisreadingMaker, Rereader, turned_circle
from .suspicion import Suspicion

# From a start that the error has no part in, a true hypothesis has converged by then.
_ITERATIONS = 3
_FIRST_TRIED, _MOST_RELINEARISATIONS, _MOST_JOININGS = 2, 4, 6
# With this many degrees of freedom left, a hypothesis that explains the job does not do so by chance.
_CONVINCING_DOF = 10
# The middle |w| of a sound job is 0.67.
_WIDESPREAD = 1.2
_FEW_CONTROL = 4
# Another reading of the input is given up if its first step does not lower Ω so many times, and leaves it as
# many times too large.
_FAR = 100.0
# Observations.
_CHEAP = 400


class Trials:
    """The hypotheses that have been adjusted for one misfit, within a budget of adjustments."""

    def __init__(
        self, tests: LinearTests, predicted: list[FittedHypothesis], breadth: int, budget: int, log: Log
    ) -> None:
        """`predicted` are the hypotheses as linear tests rank them."""
        self._before, self._breadth, self._log = tests.solution, breadth, QuietLog(log)
        self.budget = budget
        # Linearised at the best trial so far.
        self.tests, self._linearised_at = tests, tests.solution
        self._first = Suspicion(tests, breadth)
        self.fitted: dict[Hypothesis, FittedHypothesis | None] = {}
        self.predicted = predicted

    def explains(self, fitted: FittedHypothesis) -> bool:
        """What is left passes the global test, and there is something left to test."""
        return fitted.dof > 0 and not self.tests.fails_global_test(fitted)

    def found(self) -> list[FittedHypothesis]:
        return [each for each in self.fitted.values() if each]

    def search(self, reread: Rereader | None) -> None:
        """Without `reread`, the input is not read in other ways."""
        for _ in range(_MOST_RELINEARISATIONS):
            least = self._linearised_at.fit.vtpv
            self._try_until_explained(islice(self._untried(), _FIRST_TRIED))
            if not self._relinearise() or self._is_explained() or self._linearised_at.fit.vtpv > least / 2:
                break
        if reread and not self._is_explained(_CONVINCING_DOF):
            self.try_misreadings(reread, gross=True)
        if reread and not self._is_explained():
            self.try_misnamings()
        elif reread and any(each.hypothesis.axes and self.explains(each) for each in self.found()):
            self._try_swaps_among_few()
        if reread:
            self._try_until_explained(self._untried())
        for each in filter(self.explains, self.found()):
            if each.rank > 1 and not each.hypothesis.reread:
                self.try_parts_of(each.hypothesis)
        self._relinearise()

    def try_misreadings(self, reread: Rereader, *, gross: bool) -> None:
        """Those that are `gross` are tried only if asked for, or where they cost little and nothing else explains."""
        squares = self._first.w_squared
        is_cheap = len(squares) < _CHEAP and not any(map(self.explains, self.predicted[:1]))
        makers: list[MisreadingMaker] = [turned_circle] if gross else []
        if is_cheap or self._first.tests.dof < _CONVINCING_DOF or np.median(squares[squares > 0]) > _WIDESPREAD**2:
            makers += SLIGHT_MISREADINGS
            makers += GROSS_MISREADINGS if gross or is_cheap else ()
        for hypothesis in chain.from_iterable(make(self._before, reread) for make in makers):
            if not self._is_explained(_CONVINCING_DOF, rank=0) or self._is_mirror_of_a_cause(hypothesis):
                self.fit(hypothesis)

    def _is_mirror_of_a_cause(self, hypothesis: Hypothesis) -> bool:
        """Anticlockwise angles and swapped axes give mirror images, and so are rivals."""
        explaining = {each.hypothesis.slip for each in self.found() if self.explains(each)}
        return hypothesis.slip is Slip.SWAPPED_AXES and Slip.ANTICLOCKWISE in explaining

    def try_misnamings(self) -> None:
        """One of each kind in turn, since there is no telling which kind is likelier."""
        suspicion = Suspicion(self.tests, self._breadth)
        kinds = (
            misnamings.reused_id(self._first),
            misnamings.swapped_sights(suspicion),
            misnamings.swapped_control(self._first, self._log),
            (each for each in self._untried() if each.hypothesis.slip is Slip.SIGHT),
        )
        self.budget = max(self.budget, len(kinds))
        self._try_until_explained(each for turn in zip_longest(*kinds) for each in turn if each)

    def _try_swaps_among_few(self) -> None:
        """Swapping two of three control points turns the job half round, so that the third seems to be wrong."""
        if (self._first.tests.control[0].of_points >= 0).any(axis=1).sum() <= _FEW_CONTROL:
            for hypothesis in misnamings.swapped_control(self._first, self._log):
                self.fit(hypothesis)

    def fit(self, candidate: Hypothesis | FittedHypothesis) -> FittedHypothesis | None:
        """Adjust under a misreading, or under a hypothesis that linear tests have sized."""
        hypothesis = candidate if isinstance(candidate, Hypothesis) else candidate.hypothesis
        if hypothesis not in self.fitted:
            fitted = self._reread(candidate) if isinstance(candidate, Hypothesis) else self._sized(candidate)
            self.fitted[hypothesis] = fitted
        return self.fitted[hypothesis]

    def _sized(self, predicted: FittedHypothesis) -> FittedHypothesis | None:
        before, reweighting = self._before, predicted.hypothesis.applied_to(self._before.reweighting)
        self.budget -= 1
        hints = self._linearised_at.fit.coordinates
        start = start_for(before.problem, reweighting, self._log, hints, quick=True)
        fitted = with_trial(
            predicted, before, solve_problem(before.problem, reweighting, start, self._log, _ITERATIONS)
        )
        # One that loses more than its own unknowns has explained nothing, but dropped what does not fit.
        return (
            fitted
            if fitted.solution and fitted.solution.fit.dof >= predicted.dof and np.isfinite(fitted.vtpv)
            else None
        )

    def _reread(self, hypothesis: Hypothesis) -> FittedHypothesis | None:
        problem = hypothesis.reread() if hypothesis.reread else None
        if problem is None:
            return None
        self.budget -= 1
        before, nothing = self._before.fit, Reweighting.nothing(problem)
        start = start_for(problem, nothing, self._log, quick=True)
        hopeless = max(before.vtpv / _FAR, _FAR * len(before.observations))
        trial = solve_problem(problem, nothing, start, self._log, _ITERATIONS, hopeless)
        vtpv, dof = trial.fit.vtpv, trial.fit.dof
        if not np.isfinite(vtpv) or dof <= 0 or _placed(trial) < _placed(self._before):
            return None
        rank = max(before.dof - dof, 0) if hypothesis.slip in (Slip.REUSED_ID, Slip.TURNED_CIRCLE) else 0
        return FittedHypothesis(hypothesis, vtpv, dof, rank, before.vtpv - vtpv, solution=trial)

    def same_point(self) -> FittedHypothesis | None:
        """Two ids whose joining places more points, and fits."""
        for fitted in map(self.fit, islice(misnamings.same_point(self._before), _MOST_JOININGS)):
            if (
                fitted
                and fitted.solution
                and self.explains(fitted)
                and _placed(fitted.solution) > _placed(self._before)
            ):
                return fitted
        return None

    def try_parts_of(self, whole: Hypothesis) -> None:
        """Fewer of the same observations may explain as much."""
        own = set(whole.observations)
        parts = [
            each
            for each in self._untried()
            if each.hypothesis.observations and own >= set(each.hypothesis.observations)
        ]
        for each in sorted(parts, key=lambda each: each.vtpv)[:_FIRST_TRIED]:
            self.fit(each)
        self._relinearise()

    def _untried(self) -> Iterator[FittedHypothesis]:
        return (each for each in self.predicted if each.hypothesis not in self.fitted and each.dof > 0)

    def _is_explained(self, least_dof: int = 1, rank: int | None = None) -> bool:
        found = [each for each in self.found() if rank in (None, each.rank)]
        # A scale that explains the job may yet be a unit.
        found = [each for each in found if least_dof == 1 or each.hypothesis.slip is not Slip.SCALE]
        return any(self.explains(each) and each.dof >= least_dof for each in found)

    def _try_until_explained(self, candidates: Iterable[Hypothesis | FittedHypothesis]) -> None:
        remaining = iter(candidates)
        while self.budget > 0 and not self._is_explained() and (candidate := next(remaining, None)):
            self.fit(candidate)

    def _relinearise(self) -> bool:
        """Test all hypotheses again at the best trial's coordinates, if that is a new one."""
        sized = [each for each in self.found() if not each.hypothesis.reread]
        best = min(sized, key=lambda each: each.vtpv / max(each.dof, 1), default=None)
        if best is None or best.solution is None or best.solution is self._linearised_at or best.omega_reduction <= 0:
            return False
        self.tests, self._linearised_at = LinearTests.at(self._before, best.solution, self._log), best.solution
        hypotheses = [*sized_hypotheses(Suspicion(self.tests, self._breadth)), best.hypothesis]
        fitted = self.tests.fit(list(dict.fromkeys(hypotheses)))
        self.predicted = ranked(fitted, self.tests, variance_factor(fitted))
        for each in fitted:
            if each.hypothesis == best.hypothesis:
                self.fitted[best.hypothesis] = with_trial(each, self._before, best.solution)
        return True


def _placed(solution: NetworkSolution) -> int:
    """The coordinates that its observations reach."""
    return int(solution.fit.observations.reach(len(solution.fit.coordinates)).sum())
