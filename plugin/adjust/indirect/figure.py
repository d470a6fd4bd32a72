"""Picks out of a survey the auxiliary figure between two points."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import shortest_path

from ...survey.angles import TURN
from ...survey.arrays import NO_POINT, Bools, Ints, first_given, group
from ...survey.survey import Sightings, Survey
from ..graph.biconnected import find_blocks
from ..lsq.equations import BEARINGS, Kind
from ..lsq.observations import Observations
from ..lsq.options import StochasticModel
from ..lsq.stochastic_model import with_standard_deviations
from ..reductions.slope import horizontal_distance, horizontal_from_vertical
from ..refusal import NoResult
from ..survey_observations import observations_of


@dataclass(frozen=True)
class UnknownEnd:
    parameter: str
    point: str
    source: str
    points: tuple[str, ...]


@dataclass(frozen=True)
class SameEnds:
    """FROM_ID and TO_ID name one point."""


@dataclass(frozen=True)
class UnconnectedEnds:
    start: str
    end: str
    source: str


@dataclass(frozen=True)
class DirectSights:
    """Rows that sight from one end to the other, and so take no part in the figure."""

    start: str
    end: str
    rows: tuple[int, ...]


@dataclass(frozen=True)
class AuxiliaryFigure:
    ends: tuple[int, int]
    # Which of the survey's points belong to it.
    has: Bools
    sightings: Sightings
    observations: Observations
    # An angle to a point outside the figure serves as a direction on a circle whose zero is that point. This gives
    # the point for each such circle.
    zero_of: dict[int, int]
    # The points along the shortest way between the ends, both included.
    ray: list[int]
    # Empty, or one entry.
    direct_sights: tuple[DirectSights, ...]


def find_figure(survey: Survey, from_id: str, to_id: str, stochastic_model: StochasticModel) -> AuxiliaryFigure:
    """The points that lie on some way from one end to the other, with the bearings and distances among them."""
    ends = _point_named(survey, from_id, "FROM_ID"), _point_named(survey, to_id, "TO_ID")
    if ends[0] == ends[1]:
        raise NoResult(SameEnds())
    sightings = _levelled(survey.sightings)
    every = observations_of(sightings, (*BEARINGS, Kind.DISTANCE))
    direct = np.isin(every.station, ends) & (np.isin(every.target, ends) | np.isin(every.back, ends))
    direct_rows = tuple(np.unique(sightings.row[every.sighting[direct]]).tolist())
    direct_sights = (DirectSights(from_id, to_id, direct_rows),) if direct_rows else ()
    every = every.take(~direct)
    start, end = _lines(every)
    # With the wanted line added, the figure is the block of the graph that holds it.
    known = np.arange(len(survey.points)) == ends[0]
    blocks = find_blocks([*start, ends[0]], [*end, ends[1]], known)
    lines = [line for block in blocks if len(start) in block.lines for line in block.lines if line < len(start)]
    if not lines:
        raise NoResult(UnconnectedEnds(from_id, to_id, survey.source), notes=direct_sights)
    has = np.isin(np.arange(len(survey.points)), np.r_[start[lines], end[lines]])
    observations, zero_of = _within(every, has, sightings, stochastic_model)
    return AuxiliaryFigure(
        ends, has, sightings, observations, zero_of, _ray(observations, ends, len(has)), direct_sights
    )


def _point_named(survey: Survey, name: str, parameter: str) -> int:
    if name not in survey.points.ids:
        raise NoResult(UnknownEnd(parameter, name, survey.source, tuple(survey.points.ids)))
    return survey.points.ids.index(name)


def _levelled(sightings: Sightings) -> Sightings:
    """Slope distances as horizontal ones. Their scale is immaterial, so no other reduction is needed."""
    slope, vertical = sightings.slope_dist, sightings.dh + sightings.ht - sightings.hi
    reduced = horizontal_distance(slope, sightings.zenith), horizontal_from_vertical(slope, vertical)
    return replace(sightings, distance=first_given(sightings.distance, *reduced))


def _lines(observations: Observations) -> tuple[Ints, Ints]:
    """Each two points with a sight between them, once."""
    station, other = np.tile(observations.station, 2), np.r_[observations.target, observations.back]
    low, high = np.minimum(station, other)[other != NO_POINT], np.maximum(station, other)[other != NO_POINT]
    once = group(low, high)[1]
    return low[once], high[once]


def _within(
    every: Observations, has: Bools, sightings: Sightings, stochastic_model: StochasticModel
) -> tuple[Observations, dict[int, int]]:
    target_in, back_in = has[every.target], has[every.back] & (every.back != NO_POINT)
    half_in = every.among(Kind.ANGLE) & has[every.station] & (target_in != back_in)
    inside = every.take(has[every.station] & target_in & ~half_in)
    angles, forward = with_standard_deviations(every.take(half_in), sightings, stochastic_model), target_in[half_in]
    first_spare = int(sightings.setup.max()) + 1
    outer = np.where(forward, angles.back, angles.target)
    circle, first = group(angles.station, outer)
    as_directions = replace(
        angles,
        kind=np.full(len(angles), Kind.DIRECTION),
        target=np.where(forward, angles.target, angles.back),
        back=np.full(len(angles), NO_POINT),
        setup=first_spare + circle,
        value=np.where(forward, angles.value, -angles.value) % TURN,
    )
    zero_of = dict(enumerate(outer[first].tolist(), first_spare))
    return Observations.joined([inside, as_directions]), zero_of


def _ray(observations: Observations, ends: tuple[int, int], count: int) -> list[int]:
    """It follows measured distances where it can, and so passes a lateral point by."""
    start, end = _lines(observations)
    taped = _lines(observations.take(observations.among(Kind.DISTANCE)))
    cost = np.where(np.isin(start * count + end, taped[0] * count + taped[1]), 1.0, count)
    graph = sparse.csr_matrix((cost, (start, end)), shape=(count, count))
    before = shortest_path(graph, directed=False, indices=ends[1], return_predecessors=True)[1]
    ray = [ends[0]]
    while ray[-1] != ends[1]:
        ray.append(int(before[ray[-1]]))
    return ray
