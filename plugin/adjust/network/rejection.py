"""What is done about the suspects: the adjustment that is handed out."""

from __future__ import annotations

import math

import numpy as np

from ...survey.log import Log
from ..lsq.options import Blunders
from .hypotheses.hypothesis import Slip, Suspect
from .hypotheses.search import Suspects
from .solving import NetworkSolution, Reweighting, solve_problem, start_for

# An error of this relative size is no measurement of its line at all.
_ABSURD = 0.1
# How fast an observation's robust weight falls once it fails the test.
_ROBUST_POWER = 4
# With such ids as they are booked, every point is bent far out of place.
_MISNAMINGS = (Slip.REUSED_ID, Slip.SWAPPED_SIGHTS, Slip.SWAPPED_CONTROL)


def solution_to_hand_out(first: NetworkSolution, suspects: Suspects, log: Log) -> NetworkSolution:
    """With the suspects kept, left out or down-weighted as BLUNDERS asks. Absurd errors are always left out.

    Wrong ids are put right. An input that is misread as a whole is handed out as it was read.
    """
    if misreading := suspects.misreading:
        trial = misreading.solution
        if trial is None or misreading.hypothesis.slip not in _MISNAMINGS:
            return first
        return solve_problem(trial.problem, trial.reweighting, trial.resumed(), log)
    clean, reweighting = suspects.clean, first.reweighting
    for suspect in suspects.found:
        reweighting = _treated(reweighting, suspect, first, suspects.test.limit)
    for solution in (first, clean):
        if reweighting.equals(solution.reweighting) and solution.fit.converged:
            return solution
    if not suspects.found:
        return first
    start = clean.resumed()
    if np.isnan(start.coordinates[~np.isnan(first.start.coordinates)]).any():
        start = start_for(first.problem, reweighting, log, start.coordinates)
    solution = solve_problem(first.problem, reweighting, start, log)
    return solution if solution.fit.converged or not clean.fit.converged else clean


def _treated(reweighting: Reweighting, suspect: Suspect, first: NetworkSolution, limit: float) -> Reweighting:
    lead, choice = suspect.lead, first.problem.method.testing.blunders
    hypothesis, is_absurd = lead.hypothesis, lead.relative_size >= _ABSURD
    # The last degree of freedom is kept: without it nothing would be checked.
    if lead.dof <= 0 or (choice is Blunders.FLAG and not is_absurd):
        return reweighting
    if hypothesis.axes:
        is_sure = is_absurd or not any(each.hypothesis.axes for each in suspect.about_as_likely()[1:])
        return hypothesis.applied_to(reweighting) if is_sure else reweighting
    # A redescending estimator, with each error measured against the clean solution so that none can hide another.
    weight = min(limit / math.sqrt(lead.omega_reduction), 1) ** _ROBUST_POWER
    is_lowered = choice is Blunders.ROBUST and not is_absurd
    return reweighting.with_weight_factors(hypothesis.wrong_values(first.problem), weight if is_lowered else 0.0)
