"""The slips in ids: points are given other names, and the job is adjusted again. Each is one function."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import combinations, islice

import numpy as np

from ....survey.arrays import NO_POINT, Bools, Floats, Ints
from ....survey.log import Log
from ....survey.survey import Sightings, is_known
from ...lsq.equations import EAST, HEIGHT, Kind
from ...side_shot_rows import names_of_copies
from ..problem import NetworkProblem
from ..solving import NetworkSolution
from .hypothesis import Hypothesis, Slip
from .suspicion import Suspicion
from .swapped_control import swapped_by_shape

_ENDS = ("station", "target", "back")
_MOST_CONTROL_PAIRED = 6
_MOST_VISITS, _MOST_SINGLE, _MOST_SETUPS = 4, 3, 8


def reused_id(suspicion: Suspicion) -> Iterator[Hypothesis]:
    """One id stands for two points. Points that were occupied twice come first."""
    problem, misfit = suspicion.tests.solution.problem, _misfit_by_point(suspicion)
    rows, count = problem.survey.sightings, len(problem.survey.points)
    arrives = np.append(True, np.diff(rows.station) != 0)
    visits = np.bincount(rows.station[arrives], minlength=count)
    worst_first = np.argsort(-misfit, kind="stable")[: (misfit > 0).sum()]
    for point in [
        *worst_first[visits[worst_first] > 1].tolist(),
        *worst_first[visits[worst_first] < 2][:_MOST_SINGLE].tolist(),
    ]:
        for second in _second_points(rows, point, arrives, is_known(problem.survey.points.role[point])):
            observations = np.isin(suspicion.observations.sighting, np.flatnonzero(second))
            yield Hypothesis(
                Slip.REUSED_ID,
                0.04 / count,
                suspicion.numbered(np.flatnonzero(observations)),
                points=(point,),
                reread=partial(_split, problem, point, second),
            )


def swapped_sights(suspicion: Suspicion) -> Iterator[Hypothesis]:
    """A setup's backsight and foresight have each other's ids."""
    problem, observations = suspicion.tests.solution.problem, suspicion.observations
    rows = problem.survey.sightings
    turned = observations.among(Kind.DIRECTION, Kind.ANGLE)
    misfit = np.bincount(observations.setup[turned], suspicion.w_squared[turned])
    for setup in np.argsort(-misfit, kind="stable")[: min((misfit > 0).sum(), _MOST_SETUPS)].tolist():
        own = np.flatnonzero((observations.setup == setup) & (observations.sighting >= 0))
        worst_first = own[np.argsort(-suspicion.w_squared[own], kind="stable")]
        ends = np.column_stack([observations.target[worst_first], observations.back[worst_first]]).ravel()
        pair = list(dict.fromkeys(ends[ends != NO_POINT].tolist()))[:2]
        if len(pair) == 2:
            swapped = {name: _exchanged(getattr(rows, name), pair, rows.setup == setup) for name in ("target", "back")}
            yield Hypothesis(
                Slip.SWAPPED_SIGHTS,
                0.04 / len(misfit),
                suspicion.numbered(own[np.isin(observations.target[own], pair)]),
                points=(int(observations.station[own[0]]), *pair),
                reread=partial(problem.with_sightings, **swapped),
            )


def swapped_control(suspicion: Suspicion, log: Log) -> Iterator[Hypothesis]:
    """Two control points have each other's ids."""
    problem = suspicion.tests.solution.problem
    pull = np.where(suspicion.tests.control[0].of_points >= 0, suspicion.tests.pull_on_control(), -1).max(axis=1)
    held = np.argsort(-pull, kind="stable")[: (pull >= 0).sum()]
    by_shape = swapped_by_shape(problem, log) if len(held) > 4 else None
    # Pairs of the most strained points come first.
    pairs = sorted(combinations(held[:_MOST_CONTROL_PAIRED].tolist(), 2), key=lambda pair: -pull[list(pair)].min())
    for pair in dict.fromkeys(tuple(sorted(pair)) for pair in ([by_shape] if by_shape else []) + pairs):
        prior = 0.03 / (len(held) * (len(held) - 1) / 2)
        yield Hypothesis(Slip.SWAPPED_CONTROL, prior, points=pair, reread=partial(_control_exchanged, problem, pair))


def same_point(first: NetworkSolution) -> Iterator[Hypothesis]:
    """Two ids stand for one point, so that the job falls apart there."""
    problem = first.problem
    rows, count = problem.survey.sightings, len(problem.survey.points)
    is_station = np.bincount(rows.station, minlength=count) > 0
    axis = HEIGHT if first.observations.among(Kind.DH, Kind.HEIGHT).all() else EAST
    is_placed = ~np.isnan(first.fit.coordinates[:, axis])
    is_placed &= ~first.free_datum[:, axis]
    orphans = np.flatnonzero(is_station & ~is_placed)
    if not len(orphans):
        return
    # Only a station that no row before its own has led to.
    first_sighted, first_occupied = np.full((2, count), len(rows))
    np.minimum.at(first_sighted, rows.target, np.arange(len(rows)))
    np.minimum.at(first_occupied, rows.station, np.arange(len(rows)))
    orphans = orphans[first_occupied[orphans] < first_sighted[orphans]]
    for orphan in orphans.tolist():
        # The foresight that it continues stands just above it.
        ends = rows.target[: first_occupied[orphan]][::-1]
        for end in islice(dict.fromkeys(ends[~is_station[ends]].tolist()), 3):
            renamed = {name: np.where(getattr(rows, name) == orphan, end, getattr(rows, name)) for name in _ENDS}
            if (renamed["station"] != renamed["target"]).all():
                again = partial(problem.with_sightings, **renamed)
                yield Hypothesis(Slip.SAME_POINT, 0.04, points=(orphan, end), reread=again)


def _misfit_by_point(suspicion: Suspicion) -> Floats:
    observations, count = suspicion.observations, len(suspicion.tests.coordinates)
    sums = (np.bincount(getattr(observations, name) + 1, suspicion.w_squared, count + 1)[1:] for name in _ENDS)
    return np.sum(list(sums), axis=0)


def _second_points(rows: Sightings, point: int, arrives: Bools, is_control: bool) -> Iterator[Bools]:
    """Ways to choose the rows in which the id means another point."""
    at_it = rows.station == point
    to_it = (rows.target == point) | (rows.back == point)
    visit, naming = np.cumsum(arrives), np.flatnonzero(at_it | to_it)
    visits = np.unique(visit[at_it])[::-1][:_MOST_VISITS]
    choices = []
    for own in (visit == number for number in visits[: len(visits) - (not is_control)]):
        # With the sights to it from the points that it saw on that visit alone.
        seen, seen_else = (np.append(rows.target[each], rows.back[each]) for each in (own, at_it & ~own))
        # Where lines are measured one way, with the sight that led to it.
        leading = np.append(own[1:], False) & to_it
        choices += [own | leading | to_it & np.isin(rows.station, np.setdiff1d(seen, seen_else)), own]
    if len(naming) > 1:
        later = np.arange(len(rows)) > naming[np.argmax(np.diff(naming))]
        choices += [(at_it | to_it) & later, *([(at_it | to_it) & ~later] if is_control else [])]
    yield from {each.tobytes(): each for each in choices if 0 < each.sum() < len(naming)}.values()


def _split(problem: NetworkProblem, point: int, second: Bools) -> NetworkProblem:
    survey = problem.survey
    rows, points = survey.sightings, survey.points
    ends = {name: np.where(second & (getattr(rows, name) == point), len(points), getattr(rows, name)) for name in _ENDS}
    moved = second & (rows.station == point)
    fresh = np.append(rows.setup, survey.left_out.setup).max() + 1
    setup = rows.setup.copy()
    setup[moved] = fresh + np.unique(rows.setup[moved], return_inverse=True)[1]
    points = points.for_ids([*points.ids, *names_of_copies(points.ids, [point])])
    return problem.anew(replace(survey, points=points, sightings=replace(rows, setup=setup, **ends)))


def _exchanged(points: Ints, pair: list[int], where: Bools) -> Ints:
    return np.where(where & np.isin(points, pair), sum(pair) - points, points)


def _control_exchanged(problem: NetworkProblem, pair: tuple[int, ...]) -> NetworkProblem:
    points = problem.survey.points
    order = _exchanged(np.arange(len(points)), list(pair), True)
    return problem.anew(replace(problem.survey, points=replace(points.take(order), ids=points.ids)))
