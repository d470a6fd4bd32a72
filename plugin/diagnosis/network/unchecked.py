"""The points that rest on a measurement with no redundancy, and the open traverses among them."""

from __future__ import annotations

import numpy as np

from ...adjust.graph.spurs import find_spurs
from ...adjust.lsq.equations import BEARINGS, Kind
from ...adjust.lsq.gauss_newton import CONVERGED, left_to_datum
from ...adjust.network.adjustment import Adjustment
from ...survey.arrays import NO_POINT, Bools, components, line_keys
from ...survey.survey import Role


def unchecked_points(result: Adjustment) -> tuple[Bools, Bools]:
    """Those of open traverses and lines, and the others: side shots, and all that one bearing turns."""
    observations, used = result.residuals.observations, result.residuals.used
    unchecked = result.residuals.unchecked & (observations.station != NO_POINT)
    # A circle's only reading is unchecked too, but moves nothing.
    is_direction = used & observations.among(Kind.DIRECTION)
    readings = np.bincount(observations.setup[is_direction], minlength=observations.setup.max(initial=0) + 1)
    unchecked &= ~is_direction | (readings[observations.setup] > 1)
    is_new = result.adjusted.any(axis=1)
    if not unchecked.any():
        return np.zeros_like(is_new), np.zeros_like(is_new)
    is_open = _open(result, unchecked) & is_new
    return is_open, _resting_on(result, unchecked) & is_new & ~is_open


def _resting_on(result: Adjustment, unchecked: Bools) -> Bools:
    """The points that an error in these observations would move."""
    fit, observations = result.solution.fit, result.residuals.observations
    normal_equations = fit.normal_equations
    # Unequal errors, so that no two cancel.
    errors = (
        unchecked[result.solution.used] * normal_equations.sd * (2 + np.cos(np.arange(len(normal_equations.sd)) ** 2.0))
    )
    moves = fit.unknowns.scatter(normal_equations.solve(errors).x)[0]
    floats = left_to_datum(fit)
    resting = ((np.abs(moves) > CONVERGED) & ~floats).any(axis=1)
    # In a free network any error moves every point, so there it is laid to the far end of its line.
    may_rest = (floats & result.adjusted).any(axis=1)
    may_rest[observations.station[result.residuals.used & ~unchecked & observations.among(*BEARINGS)]] = False
    ends = np.where(may_rest[observations.target], observations.target, observations.station)[unchecked]
    resting[ends[may_rest[ends]]] = True
    return resting


def _open(result: Adjustment, unchecked: Bools) -> Bools:
    """Points that hang on one unchecked line and are measured on from, with those that they lead to."""
    observations, count = result.residuals.observations, len(result.adjusted)
    start, end = np.tile(observations.station, 2), np.append(observations.target, observations.back)
    kept = np.tile(result.residuals.used, 2) & (start != NO_POINT) & (end != NO_POINT)
    kept &= ~result.problem.direction_marks[start] & ~result.problem.direction_marks[end]
    keys, line = np.unique(line_keys(start[kept], end[kept], count), return_inverse=True)
    start, end = np.divmod(keys, count)
    weak = np.bincount(line, np.tile(unchecked, 2)[kept], len(keys)) > 0
    is_held = np.isin(result.roles, (Role.FIXED, Role.WEIGHTED)) & result.solution.fit.observations.reach(count)
    held = np.flatnonzero(is_held.any(axis=1))
    part = components(count, np.append(start[~weak], held[:-1]), np.append(end[~weak], held[1:]))
    root = part[held[0]] if len(held) else np.bincount(part).argmax()
    weak &= part[start] != part[end]
    links = list(zip(part[start[weak]].tolist(), part[end[weak]].tolist()))
    hangs = np.isin(part, list(find_spurs(links, (np.arange(count) == root).tolist())))
    onward = hangs[start] & hangs[end]
    return np.isin(np.arange(count), np.append(start[onward], end[onward]))
