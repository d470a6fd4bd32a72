"""Finds the blunder in work with a tape or an old theodolite, for which the stated precision is too fine.

The hypotheses are fitted again at the precision that the tolerance was made for, and the two results are compared.
"""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...survey.log import Log
from ..lsq.options import StochasticModel
from ..network.hypotheses.evidence import LOG_RIVAL
from ..network.hypotheses.hypothesis import FittedHypothesis, Suspect
from ..network.hypotheses.misreadings import Rereader
from ..network.hypotheses.search import Suspects, find_suspects
from ..network.problem import NetworkProblem
from ..network.solving import NetworkSolution, Reweighting, solve_problem, start_for
from ..tolerances import Tolerances
from .traverse import Traverse

# How many standard deviations a tolerance is. The linear one also has to cover the angles and the control.
_IN_ANGLE, _IN_LENGTH, _IN_HEIGHT = 2.2, 5.0, 2.5
# The odds that work is rough although its precision was left as for a total station.
_LOG_ODDS = math.log(0.1)
# With so many degrees of freedom left, rough work does not fit the stated precision by chance.
_CONVINCING_DOF = 5
# What has not converged by then holds a gross error, which is sought by trials from a fresh start.
_ITERATIONS = 12


def first_solution_of(problem: NetworkProblem, log: Log) -> NetworkSolution:
    nothing = Reweighting.nothing(problem)
    return solve_problem(problem, nothing, start_for(problem, nothing, log), log, _ITERATIONS)


def suspects_allowing_for_rough_work(
    first: NetworkSolution, traverse: Traverse, tolerances: Tolerances, reread: Rereader, log: Log, *, has_failed: bool
) -> tuple[Suspects, bool]:
    """The suspects, and whether they are those of the coarser precision."""
    fine = find_suspects(first, reread, log)
    is_single = fine.explained and len(fine.found) == 1
    if fine.misreading or (fine.explained and (not fine.found or fine.dof >= _CONVINCING_DOF)):
        return fine, False
    if is_single and (not has_failed or fine.found[0].lead.rank < 2):
        return fine, False
    problem = _coarser(first.problem, traverse, tolerances)
    second = solve_problem(problem, first.reweighting, first.start, log)
    rough = find_suspects(second, reread, log)
    if not is_single:
        is_better = rough.explained and (len(rough.found) < len(fine.found) or not fine.explained)
        return (rough, True) if is_better or rough.misreading else (fine, False)
    if not rough.explained or len(rough.found) != 1 or not np.array_equal(first.used, second.used):
        return fine, False
    # Larger standard deviations spread the likelihood thinner, by each observation's share of the redundancy.
    redundancy = (first.fit.last_step.redundancy + second.fit.last_step.redundancy) / 2
    offset = _LOG_ODDS - float(np.nansum(redundancy * np.log(second.fit.observations.sd / first.fit.observations.sd)))
    own, other = _every(fine.found[0], 0.0), _every(rough.found[0], offset)
    is_rough = other[0].log_evidence > own[0].log_evidence
    return replace(rough if is_rough else fine, found=(_merged(own + other),)), is_rough


def _coarser(problem: NetworkProblem, traverse: Traverse, tolerances: Tolerances) -> NetworkProblem:
    """No finer than stated, whether in the settings or in a row."""
    count, stated, rows = len(traverse.legs), problem.method.stochastic_model, problem.survey.sightings
    angle = float(tolerances.angle(count + 1)) / math.sqrt(count + 1) / _IN_ANGLE
    distance = float(tolerances.linear(traverse.length)) / math.sqrt(count) / _IN_LENGTH
    dh = float(tolerances.height(traverse.length)) / math.sqrt(count) / _IN_HEIGHT
    model: StochasticModel = replace(
        stated,
        direction=max(stated.direction, angle / math.sqrt(2)),
        zenith=max(stated.zenith, dh * count / traverse.length),
        distance=max(stated.distance, distance),
        centring=max(stated.centring, distance / 10),
    )
    least = {"sd_angle": angle, "sd_dist": distance, "sd_zenith": model.zenith, "sd_dh": dh}
    rows = replace(rows, **{name: np.maximum(getattr(rows, name), sd) for name, sd in least.items()})
    return problem.anew(replace(problem.survey, sightings=rows), replace(problem.method, stochastic_model=model))


def _every(suspect: Suspect, offset: float) -> list[FittedHypothesis]:
    return [replace(each, log_evidence=each.log_evidence + offset) for each in (suspect.lead, *suspect.rivals)]


def _merged(fitted: list[FittedHypothesis]) -> Suspect:
    """Each hypothesis once, at the precision that suits it best."""
    best: dict[object, FittedHypothesis] = {}
    for each in sorted(fitted, key=lambda each: -each.log_evidence):
        best.setdefault(replace(each.hypothesis, prior=0.0), each)
    lead, *others = best.values()
    return Suspect(lead, tuple(each for each in others if each.log_evidence > lead.log_evidence + LOG_RIVAL))
