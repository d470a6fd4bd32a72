"""Takes the likeliest hypothesis, allows for it, and looks again, until the rest of the job agrees."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import reduce

import numpy as np
from scipy import special

from ....survey.arrays import Floats, blank
from ....survey.log import Log
from ...lsq.equations import VECTOR
from ...lsq.statistics import OutlierTest, largest_vtpv
from ..solving import NetworkSolution, Reweighting, solve_problem, start_for
from . import effort
from .catalogue import sized_hypotheses
from .evidence import LOG_RIVAL, ranked, variance_factor
from .hypothesis import FittedHypothesis, Slip, Suspect
from .joint_test import absorbed_anew, sized_together, still_needed
from .linear_tests import LinearTests
from .misreadings import Rereader
from .rivals import each_once, lead_and_rivals
from .scatter import slips_amid_scatter
from .suspicion import Suspicion
from .trials import Trials

# Whether a job has a suspect is decided by the global test, the outlier test and the χ² test of a hypothesis, at the
# user's confidence. The constants here choose how it is looked for. They were tuned on the seeds below 900 of the trial
# in benchmarks/verdicts, which measures them on others.

# An adjustment's bend is its largest error, as an angle or a share of its line's length; linearising then errs by about
# that share of the error. Past the first bend, linear tests are good only for the largest errors, and are repeated on a
# new adjustment. Past the second they may not even point at it. In a small job, one is as bad as the other.
_NOT_LINEAR, _MISLEADING = 2e-3, 5e-2
# A |w| that no slight error reaches, so that a misnamed point is worth trying even where all is linear.
_GROSS_W = 25.0
# With more degrees of freedom, a slip does not explain a job whose input is misread.
_AMPLE_DOF = 30
# Of Ω. In a small job, a best trial that leaves more shows a fault that lies all over.
_HARDLY_BETTER = 0.8
# Of its fall in Ω: what another reading of the input may leave although it fails the global test.
_NEXT_TO_NOTHING = 1e-3
# Several blunders inflate the a posteriori variance and hide each other. So up to so many more are taken out on trial,
# using no more than this share of the degrees of freedom, if their |w| is so many times the critical value.
_LOOK_AHEAD, _SHARE_AHEAD, _TIMES_CRITICAL = 10, 0.25, 2.0
# Times the level of one observation's test: that of the χ² test of a slip that alone explains a failed global test.
_LENIENCE = 20
_MOST_CANDIDATES = 3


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
        return _misreading_in(self.found)

    @property
    def is_telling(self) -> bool:
        """False if the adjustment runs away even with the suspects allowed for: their sizes then mean nothing."""
        return bool(self.misreading or self.clean.fit.converged)


def find_suspects(first: NetworkSolution, reread: Rereader, log: Log) -> Suspects:
    """Nothing is tried on a job that passes the global test and the test of every observation."""
    return _Search(first, reread, log).run()


class _Search:
    _test: OutlierTest

    def __init__(self, first: NetworkSolution, reread: Rereader, log: Log) -> None:
        self._first, self._reread, self._log = first, reread, log
        self._testing = first.problem.method.testing
        self._effort = effort.Effort.for_job(len(first.used), first.fit.dof)
        self._current, self._found = first, list[Suspect]()
        self._trials_left, self._may_put_back = self._effort.trials, 2
        self._candidates: tuple[FittedHypothesis, ...] = ()

    def run(self) -> Suspects:
        diverged = 0
        for _ in range(effort.MOST_ROUNDS):
            self._linearise()
            diverged += not self._current.fit.converged
            if diverged > effort.MOST_DIVERGED or not (self._round() or self._put_back()):
                break
        else:
            self._linearise()
        misreading = _misreading_in(self._found)
        if not misreading:
            self._allow_for_scatter()
        vtpv, dof = (misreading.vtpv, misreading.dof) if misreading else self._left
        explained = dof <= 0 or vtpv <= largest_vtpv(dof, self._testing)
        w = blank(len(self._current.observations))
        w[self._current.used] = self._w
        candidates = () if self._found or explained else self._candidates
        joined = None if self._found else Trials(self._tests, [], self._effort.breadth, 0, self._log).same_point()
        return Suspects(each_once(self._found), explained, vtpv, dof, self._current, w, self._test, candidates, joined)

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
        tests, converged, is_small = self._tests, self._current.fit.converged, self._effort.is_small
        if tests.dof <= 0 or (converged and self._passes(self._test)):
            return False
        predicted = self._predicted(self._effort.breadth)
        if not predicted:
            return False
        largest_residual = np.max(np.abs(tests.residuals) * tests.observations.sd / tests.lever_arms)
        bend = max(predicted[0].relative_size, float(largest_residual))
        trials = Trials(tests, predicted, self._effort.breadth, self._trials_left, self._log)
        if self._trials_left > 0 and (not converged or bend > (_NOT_LINEAR if is_small else _MISLEADING)):
            if suspect := self._gross_error(trials):
                return self._accept_trial(suspect)
            # The fault lies all over, and more trials would only keep the user waiting.
            self._trials_left, bend = 0, 0.0 if is_small else bend
        elif not self._found and not (trials.explains(predicted[0]) and predicted[0].dof > _AMPLE_DOF):
            predicted = self._with_misreadings(predicted, trials)
            if predicted[0].hypothesis.reread:
                return self._accept_trial(lead_and_rivals(predicted, tests))
        self._candidates = self._candidates or tuple(filter(self._stands_out, predicted[:_MOST_CANDIDATES]))
        return self._snoop(predicted, bend)

    def _passes(self, test: OutlierTest) -> bool:
        """The outlier test and the global test, with what has been absorbed allowed for."""
        return self._tests.largest_w <= test.limit and not self._tests.fails_global_test()

    def _predicted(self, breadth: int) -> list[FittedHypothesis]:
        fitted = self._tests.fit(sized_hypotheses(Suspicion(self._tests, breadth)))
        return ranked(fitted, self._tests, variance_factor(fitted))

    def _with_misreadings(self, predicted: list[FittedHypothesis], trials: Trials) -> list[FittedHypothesis]:
        """Ranked together with the other readings of the input that explain the job."""
        is_gross = self._tests.largest_w > _GROSS_W
        trials.try_misreadings(self._reread, gross=is_gross)
        if is_gross and not trials.explains(predicted[0]) and self._effort.is_small:
            trials.try_misnamings()
        fitted = [*predicted, *filter(trials.explains, trials.found())]
        return ranked(fitted, self._tests, variance_factor(fitted))

    def _gross_error(self, trials: Trials) -> Suspect | None:
        """By adjusting afresh. What the first misfit leaves of the trials serves the others, with a few for each."""
        trials.search(None if self._found else self._reread)
        suspect = self._suspect_by_trial(trials)
        may_go_on = len(self._found) < self._effort.gross_errors
        self._trials_left = max(trials.budget, effort.LEAST_TRIALS) if may_go_on else 0
        is_hardly_better = suspect and self._effort.is_small and suspect.lead.vtpv >= _HARDLY_BETTER * self._left[0]
        return None if is_hardly_better else suspect

    def _suspect_by_trial(self, trials: Trials) -> Suspect | None:
        """Rivals by the linear tests at the best trial are adjusted too, as far as the budget goes."""
        found = [each for each in trials.found() if each.omega_reduction > 0 and _is_of_use(each, trials)]
        if not found:
            return None
        variance = variance_factor(found)
        best = ranked(found, trials.tests, variance)[0]
        unverified = []
        untried = [each for each in trials.predicted if each.hypothesis not in trials.fitted]
        for each in ranked(untried, trials.tests, variance) if trials.explains(best) else ():
            if each.log_evidence > best.log_evidence + LOG_RIVAL:
                verified = trials.fit(each) if trials.budget > 0 and each.dof > 0 else None
                found += [verified] if verified else []
                unverified += [] if each.hypothesis in trials.fitted else [each]
        every = ranked(found + unverified, trials.tests, variance)
        lead = next((each for each in every if each.solution), best)
        return lead_and_rivals([lead, *(each for each in every if each is not lead)], trials.tests)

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
        accepted, effort_left, most = 0, effort.OF_SNOOPING, self._effort.steps
        # While a large error bends the adjustment, smaller ones cannot be told from its effects.
        least = predicted[0].omega_reduction * min(2 * bend, 0.5) ** 2 if bend > _NOT_LINEAR else 0.0
        while predicted and len(steps) < most:
            suspect = lead_and_rivals(predicted, tests)
            lead = suspect.lead
            fails = tests.largest_w > test.limit or self._is_significant(lead, test)
            fails = fails or (not steps and self._alone_explains(lead, test))
            may_look_ahead = len(steps) - accepted < min(_LOOK_AHEAD, int(_SHARE_AHEAD * tests.dof))
            may_be_hidden = may_look_ahead and lead.omega_reduction > (_TIMES_CRITICAL * test.critical) ** 2
            if lead.omega_reduction < least or not (fails or may_be_hidden):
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
            effort_left -= len(tests.residuals) * self._effort.breadth
            predicted = [] if self._passes(test) else self._predicted(self._effort.breadth if effort_left > 0 else 1)
        self._found += self._tested_together(steps[:accepted])
        if not accepted or (bend <= _NOT_LINEAR and len(steps) < most):
            return False
        self._solve()
        return True

    def _tested_together(self, steps: list[Suspect]) -> list[Suspect]:
        """Without those that later steps have cleared, and with the sizes that they have together."""
        if len(steps) < 2 or not self._current.fit.converged:
            return steps
        needed = still_needed(steps, self._tests, self._test.level)
        if len(needed) < len(steps):
            self._tests = tests = LinearTests.of(self._current, self._log)
            needed = absorbed_anew(needed, tests)
            self._w, self._test, self._left = tests.w, self._test.after(tests.dof, tests.vtpv), (tests.vtpv, tests.dof)
        return sized_together(needed, self._tests)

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
        if self._found or not self._tests.fails_global_test() or self._tests.fails_global_test(fitted):
            return False
        return bool(fitted.omega_reduction > max(special.chdtri(fitted.rank, _LENIENCE * test.level), fitted.vtpv))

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


def _is_of_use(fitted: FittedHypothesis, trials: Trials) -> bool:
    """A slip may be one of several. Another reading of the input must do away with about all of the misfit."""
    leaves_little = fitted.vtpv < _NEXT_TO_NOTHING * fitted.omega_reduction
    return not fitted.hypothesis.reread or leaves_little or trials.explains(fitted)


def _misreading_in(found: Sequence[Suspect]) -> FittedHypothesis | None:
    return found[0].lead if found and found[0].lead.hypothesis.reread else None


def allowing_for(suspects: list[Suspect], reweighting: Reweighting) -> Reweighting:
    return reduce(lambda so_far, suspect: suspect.lead.hypothesis.applied_to(so_far), suspects, reweighting)
