"""The control of a classical job that nothing checks, in all its parts at once, however many there are.

This depends on the figure alone and not on how well it closes, so one least-squares step is enough.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...survey.arrays import NO_POINT, Bools, Ints, components, line_keys
from ...survey.log import Log
from ...survey.survey import is_known
from ..lsq.options import Dimension, StochasticModel
from ..network.external_reliability import UncheckedControl, unchecked_control
from ..network.problem import NetworkMethod, network_problem
from ..network.solving import Reweighting, solve_problem, start_for
from .adjustment import Adjustment
from .neighbourhoods import FEW_POSITIONS, Neighbourhoods


def unchecked_classical_control(
    result: Adjustment, neighbourhoods: Neighbourhoods, model: StochasticModel, log: Log, *, is_small: bool
) -> UncheckedControl:
    """Of the parts that hold a closure; any other is a fault already.

    Unless the job `is_small`, a part is passed over if all its control is in well-tied figures.
    """
    rows, part_of = neighbourhoods.rows, neighbourhoods.part_of
    is_closed = np.isin(part_of, part_of[[traverse.points[0] for traverse in result.traverses if traverse.linear]])
    heights = tuple(np.flatnonzero(_sole_benchmarks(result, rows) & is_closed).tolist())
    doubted, has_known_length = _loosely_tied(result, rows)
    is_asked = is_closed & (is_small or np.isin(part_of, part_of[doubted]))
    if not is_asked.any():
        return UncheckedControl(heights=heights)
    parts = neighbourhoods.whole(is_asked)
    method = NetworkMethod(model, reductions=result.method.reductions, dimension=Dimension.PLANE)
    problem = network_problem(parts.survey, method)
    nothing = Reweighting.nothing(problem)
    hints = np.column_stack([result.east, result.north, result.heights.values])[parts.points]
    solution = solve_problem(problem, nothing, start_for(problem, nothing, log, hints, quick=True), log, 1)
    # The normal equations are those of the start, and the control's own coefficients must be so too.
    found = unchecked_control(replace(solution, fit=replace(solution.fit, coordinates=solution.model.coordinates)))
    positions = tuple(parts.points[list(found.positions)].tolist())
    return UncheckedControl(positions, heights, found.scale and not has_known_length)


def _sole_benchmarks(result: Adjustment, rows: Ints) -> Bools:
    """The points that give other points their heights, and that no height differences join to a second benchmark."""
    legs, is_benchmark = result.plane.legs, is_known(result.survey.points.role_h)
    levelled = legs.of_sighting[rows]
    levelled = levelled[~np.isnan(legs.dh[levelled])]
    group = components(len(is_benchmark), legs.low[levelled], legs.high[levelled])
    benchmarks, heights = (np.bincount(group, each) for each in (is_benchmark, ~np.isnan(result.heights.values)))
    return is_benchmark & ((benchmarks == 1) & (heights > 1))[group]


def _loosely_tied(result: Adjustment, chosen: Ints) -> tuple[Ints, bool]:
    """The known points that may be unchecked, and whether any figure has legs to two known points.

    A figure is well tied if it has, and names more than a few known points in all.
    """
    rows, is_known_point = result.survey.sightings, is_known(result.survey.points.role)
    figure_of, has_leg, has_back_leg = _rigid_figures(result, chosen)
    point = np.concatenate([rows.station[chosen], rows.target[chosen], rows.back[chosen]])
    is_named = point != NO_POINT
    point, figure = point[is_named], np.tile(figure_of, 3)[is_named]
    is_on_leg = np.concatenate([has_leg | has_back_leg, has_leg, has_back_leg])[is_named]
    is_control, count = is_known_point[point], len(is_known_point)

    def known_points(kept: Bools) -> Ints:
        """For each entry, how many its figure has among the `kept` ones."""
        pairs = np.unique(figure[kept] * count + point[kept])
        return np.bincount(pairs // count, minlength=figure.max(initial=0) + 1)[figure]

    has_known_length = known_points(is_control & is_on_leg) > 1
    is_well_tied = has_known_length & (known_points(is_control) > FEW_POSITIONS)
    # A figure of known points alone moves nothing.
    has_new_point = np.bincount(figure, ~is_control)[figure] > 0
    doubted = point[is_control & has_new_point & ~is_well_tied]
    return np.setdiff1d(doubted, point[is_control & is_on_leg & is_well_tied]), bool(has_known_length.any())


def _rigid_figures(result: Adjustment, chosen: Ints) -> tuple[Ints, Bools, Bools]:
    """For each of these sightings: its figure, and whether its sight and its backsight are measured legs.

    A figure is the legs that circles and angles join, with the sights taken from them. Legs that only meet in a
    point can turn about it, and are not joined.
    """
    rows, legs, count = result.survey.sightings, result.plane.legs, len(result.survey.points)
    ahead, back = legs.of_sighting[chosen], rows.back[chosen]
    keys, wanted = line_keys(legs.low, legs.high, count), line_keys(rows.station[chosen], back, count)
    behind = np.minimum(np.searchsorted(keys, wanted), len(keys) - 1)
    has_leg = ~np.isnan(legs.distance[ahead])
    has_back_leg = (back != NO_POINT) & (keys[behind] == wanted) & ~np.isnan(legs.distance[behind])
    is_on_circle = ~np.isnan(rows.direction[chosen])
    # The nodes are the legs, then the circles, then the sightings.
    circles = len(legs) + rows.setup[chosen]
    own = circles.max(initial=len(legs)) + 1 + np.arange(len(chosen))
    start = np.concatenate([own[has_leg], own[has_back_leg], own[is_on_circle]])
    end = np.concatenate([ahead[has_leg], behind[has_back_leg], circles[is_on_circle]])
    return components(own.max(initial=0) + 1, start, end)[own], has_leg, has_back_leg
