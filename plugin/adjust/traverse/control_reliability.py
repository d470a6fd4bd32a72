"""The control of a classical job that nothing checks, in all its parts at once, however many there are.

This depends on the figure alone and not on how well it closes, so one least-squares step is enough.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...survey.arrays import NO_POINT, Bools, Ints, components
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
    """Unless the job `is_small`, a part is passed over if all its control is in well-tied figures."""
    if not any(traverse.linear for traverse in result.traverses):
        return UncheckedControl()
    rows, part_of = neighbourhoods.rows, neighbourhoods.part_of
    heights = _sole_benchmarks(result, rows)
    doubted, any_well_tied = (result.survey.sightings.station, False) if is_small else _loosely_tied(result, rows)
    if not len(doubted):
        return UncheckedControl(heights=heights)
    parts = neighbourhoods.whole(np.isin(part_of, part_of[doubted]))
    method = NetworkMethod(model, reductions=result.method.reductions, dimension=Dimension.PLANE)
    problem = network_problem(parts.survey, method)
    nothing = Reweighting.nothing(problem)
    hints = np.column_stack([result.east, result.north, result.heights.values])[parts.points]
    solution = solve_problem(problem, nothing, start_for(problem, nothing, log, hints, quick=True), log, 1)
    # The normal equations are those of the start, and the control's own coefficients must be so too.
    found = unchecked_control(replace(solution, fit=replace(solution.fit, coordinates=solution.model.coordinates)))
    positions = tuple(parts.points[list(found.positions)].tolist())
    return UncheckedControl(positions, heights, found.scale and not any_well_tied)


def _sole_benchmarks(result: Adjustment, rows: Ints) -> tuple[int, ...]:
    """Those that give other points their heights, and that no height differences join to a second benchmark."""
    legs, is_benchmark = result.plane.legs, is_known(result.survey.points.role_h)
    levelled = legs.of_sighting[rows]
    levelled = levelled[~np.isnan(legs.dh[levelled])]
    group = components(len(is_benchmark), legs.low[levelled], legs.high[levelled])
    benchmarks, heights = (np.bincount(group, each) for each in (is_benchmark, ~np.isnan(result.heights.values)))
    return tuple(np.flatnonzero(is_benchmark & ((benchmarks == 1) & (heights > 1))[group]).tolist())


def _loosely_tied(result: Adjustment, chosen: Ints) -> tuple[Ints, bool]:
    """The known points that may be unchecked, and whether any figure is well tied.

    A figure is what new points and circles join; a known point joins nothing, since it does not yield. One is well
    tied if it names more than a few known points, and has distances to two of them.
    """
    rows, is_control = result.survey.sightings, is_known(result.survey.points.role)
    count, own = len(is_control), np.arange(len(chosen))
    point = np.concatenate([rows.station[chosen], rows.target[chosen], rows.back[chosen]])
    row, is_named = np.tile(own, 3), point != NO_POINT
    is_known_end = is_named & is_control[point]
    is_new, on_circle = is_named & ~is_known_end, ~np.isnan(rows.direction[chosen])
    joined = np.append(point[is_new], count + rows.setup[chosen][on_circle])
    nodes = len(own) + joined.max(initial=0) + 1
    figure_of = components(nodes, np.append(row[is_new], own[on_circle]), len(own) + joined)
    has_length = ~np.isnan(result.plane.legs.row_distance[chosen])
    is_measured = np.concatenate([has_length, has_length, np.zeros(len(own), dtype=bool)])[is_known_end]
    point, figure = point[is_known_end], figure_of[row[is_known_end]]

    def known_points(kept: Bools) -> Ints:
        return np.bincount(np.unique((figure * count + point)[kept]) // count, minlength=nodes)

    is_well_tied = ((known_points(np.ones(len(point), bool)) > FEW_POSITIONS) & (known_points(is_measured) > 1))[figure]
    # A sight between known points alone moves nothing.
    bears = np.bincount(figure_of[row[is_new]], minlength=nodes)[figure] > 0
    doubted = np.setdiff1d(point[bears & ~is_well_tied], point[is_well_tied & is_measured])
    return doubted, bool(is_well_tied.any())
