"""Two control points under each other's ids. Neither alone explains the misfit, so the network's shape is asked."""

from __future__ import annotations

from itertools import chain, combinations, product

import numpy as np

from ....survey.arrays import Complexes
from ....survey.log import Log, QuietLog
from ....survey.survey import is_known
from ...approximate.start import Given, find_start
from ...lsq.equations import EAST
from ...lsq.stochastic_model import with_standard_deviations
from ...similarity import fit_similarity
from ..problem import NetworkProblem

_MOST_SUSPECTS, _MOST_WITH_SIGHTED = 24, 4
# The share of the control's misfit that the swap may leave.
_LEFT_OVER = 0.03


def swapped_by_shape(problem: NetworkProblem, log: Log) -> tuple[int, int] | None:
    """The two whose exchange lets the measurements' own shape fit the control, if there are such."""
    points, active = problem.survey.points, problem.observations.take(~problem.excluded)
    control = np.flatnonzero(is_known(points.role) & active.reach(len(points))[:, EAST])
    if len(control) < 3:
        return None
    nothing = np.full((len(points), 3), np.nan)
    active = with_standard_deviations(active, problem.sightings, problem.method.stochastic_model)
    start = find_start(
        active, Given(nothing, nothing), problem.curvature_coefficient, spatial=False, log=QuietLog(log), quick=True
    )
    is_placed = ~np.isnan(start.coordinates[control, EAST])
    # Those that are only sighted have no place in the shape, but one of them may be the other of the two.
    control, placed = np.append(control[is_placed], control[~is_placed]), int(is_placed.sum())
    if placed < 3:
        return None
    shape = start.coordinates[control[:placed], 1] + 1j * start.coordinates[control[:placed], 0]
    shapes = (shape, shape.conj()) if start.may_be_mirrored else (shape,)
    given = points.north[control] + 1j * points.east[control]

    def misfit(order: list[int]) -> float:
        exchanged = given.copy()
        exchanged[order] = given[order[::-1]]
        return min(float(np.linalg.norm(_misfits(each, exchanged[:placed]))) for each in shapes)

    suspects = np.argsort(-np.abs(_misfits(shape, given[:placed])))[:_MOST_SUSPECTS].tolist()
    pairs = chain(
        combinations(sorted(suspects), 2), product(suspects[:_MOST_WITH_SIGHTED], range(placed, len(control)))
    )
    best = min(map(list, pairs), key=misfit)
    return (int(control[best[0]]), int(control[best[1]])) if misfit(best) < _LEFT_OVER * misfit([]) else None


def _misfits(shape: Complexes, given: Complexes) -> Complexes:
    """After the similarity that takes the one best onto the other."""
    return given - fit_similarity(shape, given)(shape)
