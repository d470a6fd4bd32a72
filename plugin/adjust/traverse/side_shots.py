"""Points that are sighted but never occupied, from their adjusted stations."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...survey.arrays import Complexes, Floats, Ints, first_given, group_mean
from ...survey.log import Log
from .direction_sets import Tie
from .ranks import PlanePass
from .routes import Routes


@dataclass(frozen=True)
class SideShots:
    """One entry for each leg to a side shot that could be computed."""

    leg: Ints
    station: Ints
    point: Ints
    # Where this leg alone puts the point.
    position: Complexes
    # One orientation for each station and set of references, for checking them against each other.
    ties: list[tuple[int, Tie]]


def place_side_shots(plane: PlanePass, routes: Routes, heights: Floats, log: Log) -> SideShots:
    """Set their positions and heights by the polar method. Shots from several stations are averaged by 1/length."""
    legs, chosen = plane.legs, routes.side_shots
    from_low = routes.occupied[legs.low[chosen]]
    station = np.where(from_low, legs.low[chosen], legs.high[chosen])
    point = legs.low[chosen] + legs.high[chosen] - station
    azimuth = legs.azimuth[chosen] + math.pi * ~from_low
    ties = {}
    for index in np.flatnonzero(np.isnan(azimuth) & ~np.isnan(plane.positions[station])).tolist():
        log.progress()
        at = int(station[index])
        if tie := plane.circles.tie(at, int(point[index]), plane.references(at)):
            azimuth[index] = tie.azimuth + tie.angle
            ties[at, tuple(reference.point for reference in tie.references)] = tie
    distance = legs.distance[chosen] * plane.scale[chosen]
    position = plane.positions[station] + distance * (np.cos(azimuth) + 1j * np.sin(azimuth))
    done = ~np.isnan(position)
    point, count, weights = point[done], len(heights), 1 / distance[done]
    north, east = (group_mean(point, part[done], count, weights) for part in (position.real, position.imag))
    plane.positions[point] = (north + 1j * east)[point]
    carried = heights[station] + np.where(from_low, 1, -1) * legs.dh[chosen]
    heights[:] = first_given(heights, group_mean(point, carried[done], count, weights))
    return SideShots(chosen[done], station[done], point, position[done], [(key[0], tie) for key, tie in ties.items()])
