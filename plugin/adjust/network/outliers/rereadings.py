"""Tries the cheap explanations of a network that fits badly all over."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....survey.log import Log, QuietLog
from ...lsq.gauss_newton import Fit
from ...lsq.statistics import sigma0_bounds
from ...rereadings import Misreading, Rereader, Rereading, alternatives
from ..problem import NetworkProblem, network_problem
from ..solving import NetworkSolution, Reweighting, solve_problem, start_for
from .turned_circles import turned_stations, with_more_setups

_ITERATIONS = 8
# The middle residual of a sound network is about half its standard deviation.
_WIDESPREAD = 1.0
_MOST_OBSERVATIONS = 20_000
_FAR_BETTER = 30.0


def closes(problem: NetworkProblem, log: Log, sigma0: float) -> bool:
    """Whether it fits about as well as its precision says, or to this `sigma0`."""
    return _closing_fit(problem, log, sigma0) is not None


def _closing_fit(problem: NetworkProblem, log: Log, sigma0: float) -> Fit | None:
    reweighting = Reweighting.nothing(problem)
    fit = solve_problem(problem, reweighting, start_for(problem, reweighting, log, quick=True), log, _ITERATIONS).fit
    dof = fit.dof
    if not fit.converged or dof <= 0:
        return None
    allowed = max(sigma0_bounds(dof, problem.method.testing.confidence)[1], sigma0)
    return fit if (fit.sigma0 or 0) <= allowed else None


def closing_rereadings(first: NetworkSolution, reread: Rereader, log: Log) -> list[Rereading]:
    """The other readings of the input under which the network fits."""
    problem, step = first.problem, first.fit.last_step
    checked = step.redundancy > 0.01
    if step.dof <= 0 or not checked.any() or len(first.used) > _MOST_OBSERVATIONS:
        return []
    sigma0 = np.sqrt(first.fit.vtpv / step.dof)
    middle = np.median(np.abs(step.residuals / step.normal_equations.sd)[checked])
    # Another reading may fit a little better by chance.
    if sigma0 < 1.5 * sigma0_bounds(step.dof, problem.method.testing.confidence)[1]:
        return []
    enough = min(sigma0 / _FAR_BETTER, _FAR_BETTER)
    turned = _circle_turned(problem, QuietLog(log), enough)
    if turned or middle < _WIDESPREAD:
        return turned
    return [
        rereading
        for rereading, survey, reductions in alternatives(problem.survey, problem.method.reductions, reread)
        if closes(network_problem(survey, replace(problem.method, reductions=reductions)), QuietLog(log), enough)
    ]


def _circle_turned(problem: NetworkProblem, log: Log, sigma0: float) -> list[Rereading]:
    survey = with_more_setups(problem.survey)
    fit = _closing_fit(network_problem(survey, problem.method), log, sigma0) if survey else None
    stations = tuple(problem.survey.points.ids[station] for station in turned_stations(fit)) if fit else ()
    return [Rereading(Misreading.CIRCLE_RESET, points=stations)] if stations else []
