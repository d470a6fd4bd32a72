"""Which kind of adjustment suits a survey."""

from __future__ import annotations

from enum import Enum, auto

import numpy as np

from ..survey.arrays import NO_POINT
from ..survey.survey import Role, Sightings, Survey
from .graph.spurs import find_spurs


class JobKind(Enum):
    TRAVERSE = auto()
    NETWORK = auto()
    LEVELLING = auto()


def propose(survey: Survey) -> JobKind:
    """A traverse only where the classical rules would leave no measurement unused, since least squares takes any."""
    rows = survey.sightings
    if not np.isnan(rows.vector).all():
        return JobKind.NETWORK
    has_angles = not np.isnan([rows.angle, rows.direction, rows.azimuth, rows.zenith]).all()
    if not has_angles and not np.isnan(rows.dh).any():
        return JobKind.LEVELLING
    return JobKind.TRAVERSE if has_angles and _is_chain_of_stations(survey) else JobKind.NETWORK


def _is_chain_of_stations(survey: Survey) -> bool:
    """Whether, side shots apart, every new point is a station with one measured leg in and one out."""
    roles, rows = survey.points.role, survey.sightings.take(survey.sightings.side_shot == 0)
    held = roles == Role.FIXED
    oriented = held.sum() > 1 or (held.any() and not np.isnan(rows.azimuth).all())
    if not oriented or np.isin(roles, (Role.WEIGHTED, Role.DATUM)).any():
        return False
    lines, measured = _lines(rows)
    occupied = np.bincount(rows.station, minlength=len(held)) > 0
    sighted = np.bincount(rows.target, minlength=len(held)) > 0
    # A station that nothing sights is a free station.
    if not (occupied & ~held).any() or (occupied & ~held & ~sighted).any():
        return False
    spurs = set(find_spurs(lines, held.tolist()).values())
    legs = [line for at, line in enumerate(lines) if at not in spurs and not (held[line[0]] and held[line[1]])]
    degree = np.bincount(np.array(legs, dtype=np.int64).ravel(), minlength=len(held))
    on_route = (degree > 0) & ~held
    return measured.issuperset(legs) and bool(((degree == 2) & occupied)[on_route].all())


def _lines(rows: Sightings) -> tuple[list[tuple[int, int]], set[tuple[int, int]]]:
    """Each pair of points that a sight joins, and those of them that have a distance."""
    ahead = np.sort([rows.station, rows.target], axis=0).T
    behind = np.sort([rows.station, rows.back], axis=0).T[rows.back != NO_POINT]
    has_distance = ~np.isnan(rows.distance) | ~np.isnan(rows.slope_dist)
    every, measured = (np.unique(pairs, axis=0).tolist() for pairs in (np.vstack([ahead, behind]), ahead[has_distance]))
    return [(one, other) for one, other in every], {(one, other) for one, other in measured}
