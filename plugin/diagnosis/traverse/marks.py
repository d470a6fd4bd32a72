"""Where a fitted hypothesis lies in the classical traverses: at which of their angles and legs."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from ...adjust.lsq.equations import Kind
from ...adjust.network.hypotheses.hypothesis import Hypothesis, Slip
from ...adjust.traverse.adjustment import Adjustment
from ...adjust.traverse.examination import Examination
from ...adjust.traverse.traverse import Traverse
from ...survey.arrays import NO_POINT


class Mark(NamedTuple):
    traverse: Traverse
    # A station or a point, "P2", or a leg, "P1-P2".
    name: str
    # Positions in the traverse. With neither, it is the point itself that is suspected.
    angle: int | None = None
    leg: int | None = None


def leg_mark(traverse: Traverse, leg: int, ids: list[str]) -> Mark:
    return Mark(traverse, f"{ids[traverse.points[leg]]}-{ids[traverse.points[leg + 1]]}", leg=leg)


class Marker:
    def __init__(self, result: Adjustment) -> None:
        self._traverses, self._ids = result.traverses, result.survey.points.ids

    def marks(self, hypothesis: Hypothesis, examination: Examination) -> list[Mark]:
        problem, points = examination.first.problem, [*examination.neighbourhood.points.tolist(), NO_POINT]
        named, observations = [points[point] for point in hypothesis.points], problem.observations
        if hypothesis.slip is Slip.SWAPPED_SIGHTS:
            return self._angles(named[0], set(named[1:]))
        if named:
            return [Mark(traverse, self._ids[point]) for point in named for traverse in self._resting_on[point]]
        found = []
        for at in hypothesis.wrong_values(problem):
            station, target = points[observations.station[at]], points[observations.target[at]]
            if observations.kind[at] in (Kind.DIRECTION, Kind.ANGLE):
                back = observations.back[at] if hypothesis.twin is None else observations.target[hypothesis.twin]
                found += self._angles(station, {target, points[back]} - {NO_POINT})
            else:
                found += self._legs(station, target)
        return list(dict.fromkeys(found))

    def _angles(self, station: int, sighted: set[int]) -> list[Mark]:
        """In each traverse the one that fits best, since a loop passes its first point twice."""
        fits: dict[Traverse, list[tuple[int, bool, int]]] = defaultdict(list)
        for traverse, at in self._visits[station]:
            tie = traverse.ties[-1 if at else 0] if at in (0, len(traverse.legs)) else None
            used = {*traverse.neighbours(at), *(reference.point for reference in (tie.references if tie else ()))}
            if sighted & used:
                fits[traverse].append((-len(sighted & used), math.isnan(traverse.angles[at]), at))
        return [Mark(traverse, self._ids[station], angle=min(own)[-1]) for traverse, own in fits.items()]

    def _legs(self, station: int, target: int) -> Iterator[Mark]:
        for traverse, at in self._visits[station]:
            for leg in (at - 1, at):
                if 0 <= leg < len(traverse.legs) and target in traverse.points[leg : leg + 2]:
                    yield leg_mark(traverse, leg, self._ids)

    @cached_property
    def _visits(self) -> dict[int, list[tuple[Traverse, int]]]:
        visits = defaultdict(list)
        for traverse in self._traverses:
            for at, point in enumerate(traverse.points):
                visits[point].append((traverse, at))
        return visits

    @cached_property
    def _resting_on(self) -> dict[int, list[Traverse]]:
        found = defaultdict(list)
        for traverse in self._traverses:
            sighted = (reference.point for tie in traverse.ties if tie for reference in tie.references)
            for point in {*traverse.points, *sighted}:
                found[point].append(traverse)
        return found
