"""The classical adjustment of a whole survey."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...survey.arrays import Bools, Complexes, Floats, first_given
from ...survey.log import Log
from ...survey.survey import Survey, is_known
from ..graph.node_means import weighted_means
from ..reductions.faces import in_first_face
from ..reductions.grid import AssumedHeight, GridReduction, heights_for_reduction, reduces_to_grid
from ..side_shot_rows import with_side_shots_apart
from .carried_azimuths import Chain, find_chains
from .direction_sets import Circles
from .heights import HeightPass, Heights
from .legs import Legs, mean_legs
from .ranks import Plane, PlanePass, on_chords
from .routes import Routes, find_routes
from .side_shots import SideShots, place_side_shots
from .spare_values import Checks, check_spare_values
from .traverse import Traverse, TraverseMethod

# Where the scale changes by more than this along a traverse, as in a Mercator, one rough pass is too rough.
_EVEN_SCALE = 3e-5
# Metres. Weights a height difference that has no distance.
_USUAL_SIGHT = 100.0


@dataclass(frozen=True)
class Adjustment:
    survey: Survey
    method: TraverseMethod
    routes: Routes
    plane: Plane
    heights: Heights
    side_shots: SideShots
    checks: Checks
    chains: list[Chain]
    # The height that distances were reduced at, if none was known.
    assumed_height: AssumedHeight | None = None

    @property
    def traverses(self) -> list[Traverse]:
        """In the order of computation."""
        return self.plane.traverses

    @property
    def east(self) -> Floats:
        return _east_and_north(self.plane.positions)[0]

    @property
    def north(self) -> Floats:
        return self.plane.positions.real

    def closes(self) -> bool:
        """Something is checked, and all that is checked closes in the plane."""
        return any(t.linear for t in self.traverses) and all(t.closes for t in self.traverses)


class _Pass(NamedTuple):
    plane: PlanePass
    heights: HeightPass
    side_shots: SideShots
    # The legs that gave a position, and those that gave a height.
    used_legs: Bools
    used_dh: Bools


def adjust_traverses(survey: Survey, method: TraverseMethod, log: Log) -> Adjustment:
    """Find the traverses, and close them on the control rank by rank: angles, then coordinates, then heights.

    Side shots are placed last. All values are in metres and radians.
    """
    survey = with_side_shots_apart(survey)
    rows = on_arcs = in_first_face(survey.sightings)
    known_heights = np.where(is_known(survey.points.role_h), survey.points.height, np.nan)
    legs = mean_legs(rows, known_heights, method.reductions, survey.grid)
    circles = Circles(rows)
    log.progress(25)
    routes = find_routes(survey, legs, circles, log)
    log.progress(30)

    def one_pass(circles: Circles, scale: Floats, *, final: bool) -> _Pass:
        plane = PlanePass(survey.points, legs, scale, circles, method)
        plane.compute(routes, log, isolate=final)
        heights = HeightPass(known_heights, [sheet.routes for sheet in plane.sheets], legs, scale, method)
        heights.compute(log, isolate=final)
        used_legs = np.zeros(len(legs), dtype=bool)
        used_legs[heights.leg] = True
        had_height = ~np.isnan(heights.values)
        shots = place_side_shots(plane, routes, heights.values, log)
        used_dh = used_legs | heights.sole_ties
        used_legs[shots.leg] = True
        used_dh[shots.leg] = ~had_height[shots.point]
        used_dh |= _level_the_rest(heights.values, legs)
        return _Pass(plane, heights, shots, used_legs, used_dh)

    scale, assumed = np.ones(len(legs)), None
    if reduces_to_grid(method.reductions, survey.grid):
        # The reductions need rough positions and heights, which a pass with one scale for the whole site gives.
        site_scale, steepness = _scale_of_site(survey)
        scale *= site_scale
        for _ in range(2):
            plane, heights, *_ = one_pass(circles, scale, final=False)
            log.progress(42)
            height, assumed = heights_for_reduction(
                heights.values, legs.low, legs.high, legs.distance, method.reductions
            )
            reduction = GridReduction(survey.grid, method.reductions, *_east_and_north(plane.positions), height)
            rows, scale = on_chords(on_arcs, reduction), reduction.scale(legs.low, legs.high)
            circles = Circles(rows)
            if steepness * max((sheet.length.max() for sheet in plane.sheets), default=0) < _EVEN_SCALE:
                break
    plane, heights, shots, used_legs, used_dh = one_pass(circles, scale, final=True)
    computed = plane.frozen(_traverses(plane, heights, log))
    # Before the spare values are sought, since the angles that join a chain count as used.
    chains = find_chains(computed)
    log.progress(55)
    checks = check_spare_values(rows, computed, heights.values, used_legs, used_dh)
    return Adjustment(survey, method, routes, computed, heights.frozen(), shots, checks, chains, assumed)


def _traverses(plane: PlanePass, heights: HeightPass, log: Log) -> list[Traverse]:
    columns = defaultdict(list, heights.fields())
    for sheet in plane.sheets:
        log.progress()
        for name, values in sheet.fields().items():
            columns[name] += values
    return list(log.each(Traverse.each_of(columns)))


def _east_and_north(positions: Complexes) -> tuple[Floats, Floats]:
    return np.where(np.isnan(positions), np.nan, positions.imag), positions.real


def _scale_of_site(survey: Survey) -> tuple[float, float]:
    """The projection's mean scale at the control, and its steepest relative change per metre."""
    field, known = survey.grid.scale_field, is_known(survey.points.role) & ~np.isnan(survey.points.east)
    if field is None or not known.any():
        return 1.0, 0.0
    east, north = survey.points.east[known], survey.points.north[known]
    return float(field.scale(east, north).mean()), float(np.hypot(*field.gradient(east, north)).max())


def _level_the_rest(heights: Floats, legs: Legs) -> Bools:
    """Give heights to points that only height differences outside the traverses reach; returns the legs that did."""
    lacking = np.isnan(heights)
    chosen = ~np.isnan(legs.dh) & (lacking[legs.low] | lacking[legs.high])
    if not chosen.any():
        return chosen
    lengths = first_given(legs.distance[chosen], _USUAL_SIGHT)
    heights[:] = weighted_means(heights, legs.low[chosen], legs.high[chosen], legs.dh[chosen], lengths)
    # Where several such differences meet, they stay among the checks.
    meeting = np.bincount(np.concatenate([legs.low[chosen], legs.high[chosen]]), minlength=len(heights))
    single = lacking & (meeting == 1) & ~np.isnan(heights)
    return chosen & (single[legs.low] | single[legs.high])
