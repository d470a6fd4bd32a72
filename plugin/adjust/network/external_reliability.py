"""Baarda's external reliability of the control and of the scale: what an error that no test would show can do."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import sparse

from ...survey.arrays import NO_POINT, Bools, Floats, Ints, components
from ...survey.survey import Role
from ..lsq.design import design_matrix
from ..lsq.equations import HEIGHT, PLANE
from ..lsq.gauss_newton import Fit
from ..lsq.unknowns import Unknowns
from .additional_parameters import SCALE
from .solving import NetworkSolution

# In standard deviations of its own estimate: the error that a test at 0.1 % finds four times in five.
_DETECTABLE = 4.13
# Metres that such an error must move a new point, and the error of scale that must pass, for either to be unchecked.
# A traverse that is tied and oriented at both ends stays below it.
_HARMFUL_SHIFT, _HARMFUL_SCALE = 2.0, 0.01
# Metres. No larger error is asked about.
_LARGEST_ERROR = 1_000.0
# Of an error's effect on the observations, the share that shows in the residuals wherever there is a real check.
_WELL_CHECKED = 1e-3
_PROBES, _MOST_EXAMINED = 6, 20


@dataclass(frozen=True)
class UncheckedControl:
    # Points whose position, and whose height, the result rests on without a check.
    positions: tuple[int, ...] = ()
    heights: tuple[int, ...] = ()
    # The distances would fit as well in any unit.
    scale: bool = False


def unchecked_control(solution: NetworkSolution) -> UncheckedControl:
    """The control in which an undetectable error would harm the new points, and whether the scale is unchecked.

    A few random errors probe the redundancy matrix, so that the cost does not grow with the amount of control.
    """
    fit, observations = solution.fit, solution.fit.observations
    roles = solution.problem.roles(solution.reweighting.freed)
    held = Unknowns.of(observations, np.isin(roles, (Role.FIXED, Role.WEIGHTED)))
    is_own = observations.station < 0
    # With positions alone, no point rests on another.
    if fit.dof <= 0 or is_own.all() or not (held.of_points >= 0).any():
        return UncheckedControl()
    # A wrong fixed point errs in every sight to it; a wrong weighted one, in the observation of its own coordinates.
    # On every axis, since a vector's component also depends a little on the other two.
    tied = np.flatnonzero(observations.needing(np.tile((held.of_points >= 0).any(axis=1, keepdims=True), 3)))
    design = design_matrix(observations.take(tied), fit.coordinates, held).tocoo()
    rows = tied[design.row]
    kept = is_own[rows] == (held.gather(roles == Role.WEIGHTED) > 0)[design.col]
    values = (design.data / observations.sd[rows])[kept]
    columns = sparse.csc_matrix((values, (rows[kept], design.col[kept])), shape=(len(observations), held.count))
    errors = np.random.default_rng(0).normal(size=(len(observations), _PROBES)) / np.sqrt(_PROBES)
    probes = fit.normal_equations.covariance.recorrelated(fit.normal_equations.whitened_misfit(errors))
    positions, heights = (_unchecked(solution, held, columns, probes, list(axes)) for axes in (PLANE, (HEIGHT,)))
    per_scale = SCALE.coefficients(observations, fit.coordinates) / observations.sd
    is_scale_open = per_scale.any() and _HARMFUL_SCALE * np.linalg.norm(per_scale @ probes) < _DETECTABLE
    return UncheckedControl(positions, heights, bool(is_scale_open and SCALE not in fit.parameters))


def _unchecked(
    solution: NetworkSolution, held: Unknowns, columns: Floats, probes: Floats, axes: list[int]
) -> tuple[int, ...]:
    """The control points in which an undetectable error along these axes would move a new point by _HARMFUL_SHIFT.

    `columns` has the effect of each held coordinate on the observations, in their standard deviations.
    """
    points = np.flatnonzero(held.of_points[:, axes[0]] >= 0)
    own = held.of_points[points][:, axes]
    shown = (columns.T @ probes)[own]
    seen = np.einsum("pik,pjk->pij", shown, shown)
    whole = np.empty(seen.shape)
    for i, j in np.ndindex(len(axes), len(axes)):
        whole[:, i, j] = np.ravel(columns[:, own[:, i]].multiply(columns[:, own[:, j]]).sum(axis=0))
    # A point that is only sighted can move along the sight and change nothing, so that way does not count.
    sizes, ways = np.linalg.eigh(whole)
    is_only_sighted = sizes[:, 0] < 1e-9 * sizes[:, -1]
    way = np.where(is_only_sighted[:, None], ways[:, :, -1], np.linalg.eigh(seen)[1][:, :, 0])
    information, effect = (np.einsum("pi,pij,pj->p", way, matrix, way) for matrix in (seen, whole))
    weak = np.flatnonzero(information < _WELL_CHECKED * effect)
    if len(weak) > _MOST_EXAMINED:
        influence = np.einsum("pi,pik->pk", way, (columns.T @ _influence_probes(solution))[own])
        weak = weak[np.linalg.norm(influence[weak], axis=1) * _LARGEST_ERROR > _HARMFUL_SHIFT]
    if not len(weak):
        return ()
    # The least checked come first, since only a few of each part are examined exactly.
    part_of = _parts(solution)
    weak = weak[np.lexsort((information[weak], part_of[points[weak]]))]
    parts = part_of[points[weak]]
    place = np.arange(len(weak)) - np.searchsorted(parts, parts)
    is_harmful = information[weak] * _LARGEST_ERROR**2 < _DETECTABLE**2
    for number in range(min(place.max() + 1, _MOST_EXAMINED)):
        chosen = weak[place == number]
        effects = [columns[:, each] for each in own[chosen].T]
        errors = _undetectable_errors(solution.fit, effects, way[chosen], is_only_sighted[chosen])
        moves = _largest_moves(solution, sum(effect @ error for effect, error in zip(effects, errors.T)), part_of)
        is_harmful[place == number] = moves[parts[place == number]] > _HARMFUL_SHIFT
    return tuple(np.sort(points[weak[is_harmful]]).tolist())


def _influence_probes(solution: NetworkSolution) -> Floats:
    """Shaped (observation, probe). An error's product with them is about as long as all that it moves new points by."""
    fit, equations = solution.fit, solution.fit.normal_equations
    is_point = fit.unknowns.gather(~solution.problem.direction_marks[:, None])
    sums = np.random.default_rng(0).normal(size=(len(is_point), _PROBES)) * is_point[:, None] / np.sqrt(_PROBES)
    standardised = equations.design @ equations.cofactors_times(sums) / equations.sd[:, None]
    return equations.covariance.recorrelated(equations.covariance.decorrelated(standardised))


def _parts(solution: NetworkSolution) -> Ints:
    """For each point, a number that those share whose errors can bear on each other."""
    fit = solution.fit
    observations, count = fit.observations, len(fit.coordinates)
    if fit.parameters:
        return np.zeros(count, dtype=np.int64)
    ends, target = np.append(observations.station, observations.back), np.tile(observations.target, 2)
    ends, target = ends[ends != NO_POINT], target[ends != NO_POINT]
    if (correlation := fit.normal_equations.covariance.correlation) is not None:
        first, second = correlation.nonzero()
        ends, target = np.append(ends, observations.target[first]), np.append(target, observations.target[second])
    return components(count, ends, target)


def _undetectable_errors(fit: Fit, effects: list[Any], way: Floats, is_only_sighted: Bools) -> Floats:
    """Shaped (point, axis): the largest error that the tests would miss, in the direction in which it is largest.

    `effects` has a matrix for each axis, with a column for each point. No two points are in one part, so one solution
    serves them all. It is exact, whereas the probes may estimate what shows ten times too low.
    """
    together = np.column_stack([effect @ np.ones(len(way)) for effect in effects])
    shown = fit.normal_equations.apply_redundancy_matrix(together)
    exact = np.stack([effect.T @ shown for effect in effects], axis=1)
    weakest = np.where(is_only_sighted[:, None], way, np.linalg.eigh(exact)[1][:, :, 0])
    information = np.maximum(np.einsum("pi,pij,pj->p", weakest, exact, weakest), 1e-30)
    return weakest * np.minimum(_DETECTABLE / np.sqrt(information), _LARGEST_ERROR)[:, None]


def _largest_moves(solution: NetworkSolution, errors: Floats, part_of: Ints) -> Floats:
    """In each part, how far these errors of the observations, in their standard deviations, move a new point."""
    fit = solution.fit
    step = fit.normal_equations.solve(errors * fit.observations.sd)
    moves = np.abs(fit.unknowns.scatter(step.x)[0]).max(axis=1) * ~solution.problem.direction_marks
    largest = np.zeros(part_of.max() + 1)
    np.maximum.at(largest, part_of, moves)
    return largest
