"""Whether it is the control that keeps an adjustment from converging."""

from __future__ import annotations

from dataclasses import replace

from ...survey.log import Log
from ...survey.survey import Points, is_known
from .adjustment import closes
from .problem import NetworkProblem

# Times the stated precision. The measurements may have blunders of their own.
_ANY_FIT = 1e4


def converges_without_control(problem: NetworkProblem, log: Log) -> bool:
    points = problem.survey.points
    if not is_known(points.role).any():
        return False
    return closes(problem.anew(replace(problem.survey, points=Points.of(points.ids))), log, _ANY_FIT)
