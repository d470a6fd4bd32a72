"""Cuts the part round a traverse out of a classical job, as a survey that least squares can adjust."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import dijkstra

from ...survey.arrays import NO_POINT, Bools, Ints, components
from ...survey.survey import Role, Survey, is_known
from .adjustment import Adjustment
from .traverse import Traverse

# Points. Twenty traverses of its own length surround a traverse with closed loops.
_LEAST_POINTS, _TRAVERSES_AROUND = 200, 20
# Points. One examination of so many costs no more than those of the few neighbourhoods that one slip spoils.
_EXAMINED_WHOLE = 2_000
# With more known points than these, or more known heights, they check each other.
FEW_POSITIONS, _FEW_HEIGHTS = 3, 1


@dataclass(frozen=True)
class Neighbourhood:
    survey: Survey
    # Its points and its sightings, numbered as in the whole job.
    points: Ints
    sightings: Ints
    # The points that lie so far from its edge that a neighbourhood of their own would show nothing new.
    core: Ints


class Neighbourhoods:
    """A part is all that measurements join. Side shots that one station alone sees check nothing, and are in none."""

    def __init__(self, result: Adjustment) -> None:
        self._survey, self._occupied = result.survey, result.routes.occupied
        rows, count = result.survey.sightings, len(result.survey.points)
        # The sightings of all the parts.
        self.rows = np.flatnonzero(~_lone_shots(result)[rows.target] & (rows.side_shot == 0))
        self._station, self._target, back = (ends[self.rows] for ends in (rows.station, rows.target, rows.back))
        self._back = np.where(back == NO_POINT, self._target, back)
        self.part_of = components(count, np.tile(self._station, 2), np.append(self._target, self._back))
        self._sizes = np.bincount(self.part_of)
        points = result.survey.points
        positions, heights = (np.bincount(self.part_of, is_known(roles)) for roles in (points.role, points.role_h))
        has_heights = np.bincount(self.part_of, ~np.isnan(result.heights.values)) > heights
        # For each part.
        self._has_little_control = (positions <= FEW_POSITIONS) | has_heights & (heights <= _FEW_HEIGHTS)

    def around(self, traverse: Traverse, most_points: int) -> Neighbourhood:
        """Its whole part if that is small, or if it has little control and at most `most_points`.

        Otherwise it reaches on to enough known stations: with one, its orientation and its scale would go unchecked.
        """
        part, wanted = self.part_of[traverse.points[0]], max(_LEAST_POINTS, _TRAVERSES_AROUND * len(traverse.legs))
        inside = self.part_of == part
        if self._sizes[part] <= max(_EXAMINED_WHOLE, 2 * wanted, most_points * self._has_little_control[part]):
            return self.whole(inside)
        steps = dijkstra(self._links, False, traverse.points, unweighted=True, limit=wanted, min_only=True)
        reached = np.flatnonzero(np.isfinite(steps))
        nearest = reached[np.argsort(steps[reached], kind="stable")]
        known = np.flatnonzero(is_known(self._survey.points.role[nearest[:_EXAMINED_WHOLE]]))[:FEW_POSITIONS]
        if len(known):
            # One step more takes in the sights from the last of them.
            wanted = max(wanted, int((steps <= steps[nearest[known[-1]]] + 1).sum()))
        inside = ~self._occupied
        inside[nearest[:wanted]] = True
        return self._cut(inside, nearest[: wanted // 3])

    def whole(self, inside: Bools) -> Neighbourhood:
        """Of the points of one or more whole parts."""
        return self._cut(inside, np.flatnonzero(inside))

    @cached_property
    def _links(self) -> sparse.csr_matrix:
        """A steeple that is seen from everywhere makes no neighbours."""
        kept, count = self._occupied[self._target], len(self.part_of)
        return sparse.csr_matrix((np.ones(kept.sum()), (self._station[kept], self._target[kept])), (count, count))

    def _cut(self, inside: Bools, core: Ints) -> Neighbourhood:
        chosen = self.rows[inside[self._station] & inside[self._target] & inside[self._back]]
        rows = self._survey.sightings.take(chosen)
        named = rows.points()
        station, target, back = (np.searchsorted(named, ends) for ends in (rows.station, rows.target, rows.back))
        rows = replace(rows, station=station, target=target, back=np.where(rows.back == NO_POINT, NO_POINT, back))
        # The classical rules hold all their control, and have no use for rough positions.
        points = self._survey.points.take(named)
        placed, levelled = is_known(points.role), is_known(points.role_h)
        points = replace(
            points.moved(np.where(placed, points.east, np.nan), np.where(placed, points.north, np.nan)),
            height=np.where(levelled, points.height, np.nan),
            role=np.where(placed, Role.FIXED, Role.NEW),
            role_h=np.where(levelled, Role.FIXED, Role.NEW),
        )
        survey = replace(self._survey, points=points, sightings=rows, left_out=rows.take(chosen[:0]), shot_copies={})
        return Neighbourhood(survey, named, chosen, core)


def _lone_shots(result: Adjustment) -> Bools:
    """For each point. One that brings a height or an orientation is more than a shot."""
    rows, points = result.survey.sightings, result.survey.points

    def among(named: Ints) -> Bools:
        return np.bincount(named, minlength=len(points)) > 0

    lone = np.bincount(result.side_shots.point, minlength=len(points)) == 1
    legs = result.plane.legs
    lone &= np.bincount(np.append(legs.low, legs.high), minlength=len(points)) == 1
    is_turned_to = among(rows.target[~np.isnan(np.fmax(rows.direction, rows.angle))])
    orients = among(rows.back[rows.back != NO_POINT]) | is_turned_to & among(rows.target[~np.isnan(rows.azimuth)])
    return lone & ~orients & ~is_known(points.role_h)
