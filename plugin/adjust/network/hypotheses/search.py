"""Takes the likeliest hypothesis, allows for it, and looks again, until the rest of the job agrees."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import reduce

import numpy as np
from scipy import special

from ....survey.arrays import Floats, blank
from ....survey.log import Log
from ...lsq.equations import VECTOR
from ...lsq.statistics import OutlierTest, largest_vtpv
from ..solving import NetworkSolution, Reweighting, solve_problem, start_for
from .catalogue import sized_hypotheses
from .evidence import ranked, variance_factor
from .hypothesis import FittedHypothesis, Slip, Suspect
from .linear_tests import LinearTests
from .misreadings import Rereader
from .scatter import slips_amid_scatter
from .suspicion import Suspicion
from .trials import Trials

# A rival is at least this probable beside the lead. With it the trial names only innocents in under 1 % of its slips.
_RIVAL = math.log(1 / 200)
# Of what two hypotheses explain. Below it they speak of different misfits, and both may be true.
_LEAST_OVERLAP = 0.7
# Relative sizes of an error. Past the first, linear tests are good only for the largest errors, and are repeated on a
# new adjustment; past the second they may not even point at it. In a small job, one is as bad as the other.
_NOT_LINEAR, _MISLEADING = 2e-3, 5e-2
_FEW_OBSERVATIONS = 1_000
# A |w| that no slight error reaches, so that a misnamed point is worth trying even where all is linear.
_GROSS_W = 25.0
# Of Ω, in a job of few observations.
_HARDLY_BETTER = 0.8
_MOST_CANDIDATES = 3
# Several blunders inflate the a posteriori variance and hide each other, so a few more are taken out on trial.
_LOOK_AHEAD = 10
# After so many adjustments that do not converge, the job has more gross errors than can be told apart.
_MOST_DIVERGED = 5
_MOST_ROUNDS, _MOST_STEPS, _MOST_NUMBERS_KEPT = 30, 400, 2e7
# Efforts, counted in observations, so that a run gives the same answer on any computer.
_EFFORT_OF_TESTS, _EFFORT_OF_TRIALS, _OVERHEAD_OF_A_TRIAL = 300_000, 16_000, 400


@dataclass(frozen=True)
class Suspects:
    # In the order in which they were found.
    found: tuple[Suspect, ...]
    # With all their leads allowed for, the rest passes the global test.
    explained: bool
    # Ω and the degrees of freedom that are left then.
    vtpv: float
    dof: int
    # The last adjustment made. It allows for the gross ones at least.
    clean: NetworkSolution
    # Baarda's w of each of the problem's observations with the leads allowed for, and its test.
    w: Floats
    test: OutlierTest
    # The likeliest hypotheses, where none was found although the job does not fit.
    candidates: tuple[FittedHypothesis, ...] = ()
    # Two ids whose being one point would let the rest of the job be computed.
    same_point: FittedHypothesis | None = None

    @property
    def misreading(self) -> FittedHypothesis | None:
        """The lead, if it is another reading of the input, under which nothing else was looked for."""
        return self.found[0].lead if self.found and self.found[0].lead.hypothesis.reread else None


def find_suspects(first: NetworkSolution, reread: Rereader, log: Log) -> Suspects:
    """Nothing is tried on a job that passes the global test and the test of every observation."""
    return _Search(first, reread, log).run()


class _Search:
    _test: OutlierTest

    def __init__(self, first: NetworkSolution, reread: Rereader, log: Log) -> None:
        self._first, self._reread, self._log = first, reread, log
        self._testing, count = first.problem.method.testing, len(first.used)
        self._current, self._found = first, list[Suspect]()
        self._breadth = int(np.clip(_EFFORT_OF_TESTS / max(count, 1) / 10, 3, 40))
        self._budget = int(np.clip(_EFFORT_OF_TRIALS / (count + _OVERHEAD_OF_A_TRIAL), 10 if count < 20_000 else 6, 60))
        self._candidates: tuple[FittedHypothesis, ...] = ()
        self._may_put_back = 2
        self._is_small = count <= _FEW_OBSERVATIONS

    def run(self) -> Suspects:
        diverged = 0
        for _ in range(_MOST_ROUNDS):
            self._linearise()
            diverged += not self._current.fit.converged
            if diverged > _MOST_DIVERGED or not (self._round() or self._put_back()):
                break
        else:
            self._linearise()
        misreading = self._found[0].lead if self._found and self._found[0].lead.hypothesis.reread else None
        if not misreading:
            self._allow_for_scatter()
        vtpv, dof = (misreading.vtpv, misreading.dof) if misreading else self._left
        explained = dof <= 0 or vtpv <= largest_vtpv(dof, self._testing)
        w = blank(len(self._current.observations))
        w[self._current.used] = self._w
        candidates = () if self._found or explained else self._candidates
        joined = None if self._found else Trials(self._tests, [], self._breadth, 0, self._log).same_point()
        return Suspects(_each_once(self._found), explained, vtpv, dof, self._current, w, self._test, candidates, joined)

    def _allow_for_scatter(self) -> None:
        """In a job with vectors, drop the suspects that mere scatter explains, and change to Pope's τ.

        Baarda's test believes the stated precision, and would call most of such a job wrong.
        """
        fit, leads = self._first.fit, [suspect.lead for suspect in self._found]
        if self._test.is_tau or len(leads) < 2 or not fit.converged or not fit.observations.among(*VECTOR).any():
            return
        count = slips_amid_scatter(leads, fit.vtpv, fit.dof, self._test.level)
        if count < len(leads):
            self._found, self._candidates = self._found[:count], ()
            self._solve()
            self._linearise()
            self._test = replace(self._test, is_tau=True).after(self._tests.dof, self._tests.vtpv)

    def _linearise(self) -> None:
        self._tests = tests = LinearTests.of(self._current, self._log)
        self._w, self._left = tests.w, (self._current.fit.vtpv, tests.dof)
        self._test = OutlierTest.of(int(np.isfinite(self._w).sum()), tests.dof, tests.vtpv, self._testing)

    def _round(self) -> bool:
        """Fit the hypotheses to the current misfit and accept the likeliest. Returns whether it adjusted again."""
        tests, converged = self._tests, self._current.fit.converged
        worst = float(np.fmax.reduce(np.abs(self._w), initial=0))
        if tests.dof <= 0 or (converged and worst <= self._test.limit and not self._fails_global_test(tests)):
            return False
        predicted = self._predicted(self._breadth)
        if not predicted:
            return False
        bend = max(
            predicted[0].relative_size,
            float(np.max(np.abs(tests.residuals) * tests.observations.sd / tests.lever_arms)),
        )
        trials = Trials(tests, predicted, self._breadth, self._budget, self._log)
        is_first = not self._found
        if self._budget > 0 and (not converged or bend > (_NOT_LINEAR if self._is_small else _MISLEADING)):
            trials.search(self._reread if is_first else None)
            suspect = self._suspect_by_trial(trials)
            # What the first misfit leaves of the budget serves the others, with a little for each.
            self._budget = max(trials.budget, 3) if len(self._found) < self._most_gross() else 0
            if suspect and (suspect.lead.vtpv < _HARDLY_BETTER * self._left[0] or not self._is_small):
                return self._accept_trial(suspect)
            # The fault lies all over, and more trials would only keep the user waiting.
            self._budget, bend = 0, bend * (not self._is_small)
        elif is_first and not (trials.explains(predicted[0]) and predicted[0].dof > 30):
            trials.try_misreadings(self._reread, gross=worst > _GROSS_W)
            if worst > _GROSS_W and not trials.explains(predicted[0]) and self._is_small:
                trials.try_misnamings()
            fitted = [*predicted, *(each for each in trials.found() if trials.explains(each))]
            predicted = ranked(fitted, tests, variance_factor(fitted))
            if predicted[0].hypothesis.reread:
                return self._accept_trial(self._suspect(predicted, tests))
        self._candidates = self._candidates or tuple(filter(self._stands_out, predicted[:_MOST_CANDIDATES]))
        return self._snoop(predicted, bend)

    def _most_gross(self) -> int:
        return 3 if self._is_small and self._first.fit.dof < 10 else 12

    def _predicted(self, breadth: int) -> list[FittedHypothesis]:
        fitted = self._tests.fit(sized_hypotheses(Suspicion(self._tests, breadth)))
        return ranked(fitted, self._tests, variance_factor(fitted))

    def _fails_global_test(self, left: LinearTests | FittedHypothesis) -> bool:
        return left.dof > 0 and left.vtpv > largest_vtpv(left.dof, self._testing)

    def _suspect(self, likeliest_first: list[FittedHypothesis], tests: LinearTests) -> Suspect:
        """The lead with its rivals. One that leaves no redundancy explains anything, and leads only if all do."""
        lead = next((each for each in likeliest_first if each.dof > 0), likeliest_first[0])
        rivals = [
            each for each in likeliest_first if each is not lead and each.log_evidence > lead.log_evidence + _RIVAL
        ]
        if self._fails_global_test(lead) and rivals and not lead.hypothesis.reread:
            sized = [each for each in rivals if not each.hypothesis.reread]
            rivals = [each for each, overlap in zip(sized, tests.overlaps(lead, sized)) if overlap > _LEAST_OVERLAP]
        elif not self._fails_global_test(lead):
            rivals = [each for each in rivals if not self._fails_global_test(each)]
        # A hypothesis that holds the lead's error and more is the same finding.
        own = set(lead.hypothesis.observations)
        rivals = [
            each for each in rivals if not (own and own <= set(each.hypothesis.observations) and each.rank > lead.rank)
        ]
        return Suspect(lead, tuple(rivals))

    def _suspect_by_trial(self, trials: Trials) -> Suspect | None:
        """Rivals by the linear tests at the best trial are adjusted too, as far as the budget goes."""
        found = [each for each in trials.found() if each.omega_reduction > 0]
        # Another reading of the input is no half of an explanation, unless it leaves next to nothing of the misfit.
        found = [
            each
            for each in found
            if not each.hypothesis.reread or each.vtpv < each.omega_reduction / 1e3 or trials.explains(each)
        ]
        if not found:
            return None
        variance = variance_factor(found)
        best = ranked(found, trials.tests, variance)[0]
        unverified = []
        untried = [each for each in trials.predicted if each.hypothesis not in trials.fitted]
        for each in ranked(untried, trials.tests, variance) if trials.explains(best) else ():
            if each.log_evidence > best.log_evidence + _RIVAL:
                verified = trials.fit(each) if trials.budget > 0 and each.dof > 0 else None
                found += [verified] if verified else []
                unverified += [] if each.hypothesis in trials.fitted else [each]
        every = ranked(found + unverified, trials.tests, variance)
        lead = next((each for each in every if each.solution), best)
        return self._suspect([lead, *(each for each in every if each is not lead)], trials.tests)

    def _accept_trial(self, suspect: Suspect) -> bool:
        self._found.append(suspect)
        if suspect.lead.hypothesis.reread or suspect.lead.solution is None:
            return False
        trial = suspect.lead.solution
        self._current = solve_problem(trial.problem, trial.reweighting, trial.resumed(), self._log)
        return True

    def _snoop(self, predicted: list[FittedHypothesis], bend: float) -> bool:
        """Baarda's iterated data snooping, on one factorisation. Whether it adjusted again."""
        tests, test = self._tests, self._test
        steps: list[Suspect] = []
        accepted, effort = 0, 20 * _EFFORT_OF_TESTS
        most = int(np.clip(_MOST_NUMBERS_KEPT / len(tests.residuals), 40, _MOST_STEPS))
        # While a large error bends the adjustment, smaller ones cannot be told from its effects.
        least = predicted[0].omega_reduction * min(2 * bend, 0.5) ** 2 if bend > _NOT_LINEAR else 0.0
        while predicted and len(steps) < most:
            suspect = self._suspect(predicted, tests)
            lead = suspect.lead
            fails = np.fmax.reduce(np.abs(tests.w), initial=0) > test.limit or self._is_significant(lead, test)
            fails = fails or (not steps and self._alone_explains(lead, test))
            on_trial = len(steps) - accepted < min(_LOOK_AHEAD, tests.dof // 4)
            if lead.omega_reduction < least or not (
                fails or (on_trial and lead.omega_reduction > 4 * test.critical**2)
            ):
                break
            if lead.dof <= 0:
                # The last degree of freedom is kept: without it nothing would be checked.
                if not (steps or self._found):
                    self._found, self._left = [suspect], (lead.vtpv, lead.dof)
                    self._w = np.full(len(self._w), np.nan)
                break
            steps.append(suspect)
            tests.absorb(lead)
            test = test.after(tests.dof, tests.vtpv)
            if fails:
                accepted, self._w, self._test, self._left = len(steps), tests.w, test, (tests.vtpv, tests.dof)
            effort -= len(tests.residuals) * self._breadth
            is_clean = np.fmax.reduce(np.abs(tests.w), initial=0) <= test.limit and not self._fails_global_test(tests)
            predicted = [] if is_clean else self._predicted(self._breadth if effort > 0 else 1)
        self._found += steps[:accepted]
        if not accepted or (bend <= _NOT_LINEAR and len(steps) < most):
            return False
        self._solve()
        return True

    def _is_significant(self, fitted: FittedHypothesis, test: OutlierTest) -> bool:
        """The χ² test of its fall in Ω, over the variance factor left. One observation has the outlier test instead."""
        if fitted.hypothesis.slip is Slip.READING:
            return False
        variance = max(fitted.vtpv / fitted.dof, 1.0) if fitted.dof > 0 else 1.0
        return fitted.omega_reduction / variance > special.chdtri(fitted.rank, test.level)

    def _stands_out(self, fitted: FittedHypothesis) -> bool:
        """Where the stated precision is merely too good, the likeliest hypothesis is still no more than scatter."""
        return fitted.omega_reduction > fitted.vtpv or self._is_significant(fitted, self._test)

    def _alone_explains(self, fitted: FittedHypothesis, test: OutlierTest) -> bool:
        """A job that just fails the global test can have a cause that just passes its own."""
        is_telling = fitted.omega_reduction > max(special.chdtri(fitted.rank, 20 * test.level), fitted.vtpv)
        return (
            not self._found
            and self._fails_global_test(self._tests)
            and not self._fails_global_test(fitted)
            and is_telling
        )

    def _solve(self) -> None:
        problem = self._first.problem
        reweighting = allowing_for(self._found, self._first.reweighting)
        start = self._current.resumed()
        if not self._current.fit.converged:
            start = start_for(problem, reweighting, self._log, start.coordinates)
        self._current = solve_problem(problem, reweighting, start, self._log)

    def _put_back(self) -> bool:
        """Clear the suspects that only seemed wrong while another error bent the fit. Whether it adjusted again."""
        current = self._current
        if len(self._found) < 2 or not current.fit.converged or not self._may_put_back:
            return False
        self._may_put_back -= 1
        kept: list[Suspect] = []
        for suspect in self._found:
            hypothesis = suspect.lead.hypothesis
            aside = np.array(hypothesis.observations, dtype=np.int64)
            if hypothesis.bias or hypothesis.axes or (current.reweighting.weight_factors[aside] > 0).any():
                kept += filter(None, [self._measured_control(suspect) if hypothesis.axes else suspect])
            elif not (np.abs(current.predicted_w(aside)) < self._test.limit).all():
                size = np.where(np.isnan(now := current.misclosures(aside)[1]), suspect.lead.size, now)
                kept.append(replace(suspect, lead=replace(suspect.lead, size=size)))
        changed, self._found = len(kept) < len(self._found), kept
        if changed:
            self._solve()
        return changed

    def _measured_control(self, suspect: Suspect) -> Suspect | None:
        """With its shift in the last adjustment; None if it has not moved there."""
        lead, current = suspect.lead, self._current
        point, axes = lead.hypothesis.points[0], list(lead.hypothesis.axes)
        shift = (current.fit.coordinates - self._first.model.coordinates)[point, axes]
        if not current.reweighting.freed[point, axes[0]] or np.isnan(shift).any():
            return suspect
        moved = shift @ lead.information @ shift > self._test.limit**2
        return replace(suspect, lead=replace(lead, size=shift)) if moved else None


def _each_once(found: list[Suspect]) -> tuple[Suspect, ...]:
    """What turned out to be a mistake of its own is no rival of another."""
    leads = {replace(suspect.lead.hypothesis, prior=0.0) for suspect in found}
    return tuple(
        Suspect(lead, tuple(each for each in rivals if replace(each.hypothesis, prior=0.0) not in leads))
        for lead, rivals in ((suspect.lead, suspect.rivals) for suspect in found)
    )


def allowing_for(suspects: list[Suspect], reweighting: Reweighting) -> Reweighting:
    return reduce(lambda so_far, suspect: suspect.lead.hypothesis.applied_to(so_far), suspects, reweighting)
