"""Tries the cheap explanations of a network that fits badly all over."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...survey.log import Log, QuietLog
from ..alternatives import Rereader, alternatives
from .solving import Doubted, Solved, solve_task, start_for
from .statistics import sigma0_bounds
from .task import Task, network_task

_ITERATIONS = 8
# The middle residual of a sound network is about half its standard deviation.
_WIDESPREAD = 1.0
_MOST_OBSERVATIONS = 20_000
_FAR_BETTER = 30.0


def closes(task: Task, log: Log, sigma0: float) -> bool:
    """Whether it fits about as well as its precision says, or to this `sigma0`."""
    doubted = Doubted.nothing(task)
    fit = solve_task(task, doubted, start_for(task, doubted, log, quick=True), log, _ITERATIONS).fit
    dof = fit.solution.dof
    if not fit.converged or dof <= 0:
        return False
    return (fit.solution.sigma0 or 0) <= max(sigma0_bounds(dof, task.method.testing.confidence)[1], sigma0)


def cheap_explanations(first: Solved, reread: Rereader, log: Log) -> list[str]:
    """The other readings of the input under which the network fits."""
    task, solution = first.task, first.fit.solution
    checked = solution.redundancy > 0.01
    if solution.dof <= 0 or not checked.any() or len(first.used) > _MOST_OBSERVATIONS:
        return []
    sigma0 = np.sqrt(first.fit.misfit / solution.dof)
    middle = np.median(np.abs(solution.residuals / solution.system.sd)[checked])
    # Another reading may fit a little better by chance.
    if sigma0 < 1.5 * sigma0_bounds(solution.dof, task.method.testing.confidence)[1] or middle < _WIDESPREAD:
        return []
    enough = min(sigma0 / _FAR_BETTER, _FAR_BETTER)
    return [
        text
        for text, survey, reductions in alternatives(task.survey, task.method.reductions, reread)
        if closes(network_task(survey, replace(task.method, reductions=reductions)), QuietLog(log), enough)
    ]
