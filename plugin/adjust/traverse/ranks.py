"""Computes every traverse in the plane, rank by rank."""

from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import dataclass, replace
from functools import partial
from itertools import count

import numpy as np

from ...survey.angles import TURN
from ...survey.arrays import NO_POINT, Complexes, Floats
from ...survey.log import Log
from ...survey.survey import Points, Sightings, is_known
from ..reductions.grid import GridReduction
from .azimuths import carry_azimuths, measured_traverse
from .closing import close, orient_by_ends
from .direction_sets import Circles
from .legs import Legs
from .nodes import Node, adjust_system
from .routes import Route, Routes
from .traverse import Missing, Traverse, TraverseMethod
from .worksheet import NotComputable, Worksheet


def on_chords(rows: Sightings, reduction: GridReduction) -> Sightings:
    """Directions and angles reduced from arcs to chords. Azimuths are grid azimuths already."""
    ahead = reduction.arc_to_chord(rows.station, rows.target)
    behind = reduction.arc_to_chord(rows.station, np.where(rows.back == NO_POINT, rows.target, rows.back))
    return replace(rows, direction=rows.direction + ahead, angle=rows.angle + ahead - behind)


@dataclass(frozen=True)
class Plane:
    """The traverses as computed in east and north."""

    legs: Legs
    # Each leg's scale factor to the grid.
    scale: Floats
    circles: Circles
    method: TraverseMethod
    # North + i·east; NaN where a point could not be placed.
    positions: Complexes
    traverses: list[Traverse]
    nodes: list[Node]
    # Routes that could not be computed, with what each lacks.
    lacking: list[tuple[Route, Missing]]


class PlanePass:
    """The state of one pass through the traverses."""

    def __init__(self, points: Points, legs: Legs, scale: Floats, circles: Circles, method: TraverseMethod) -> None:
        self.legs, self.scale, self.circles, self.method = legs, scale, circles, method
        # North + i·east; NaN until a point is placed.
        self.positions = np.where(is_known(points.role), points.north + 1j * points.east, complex(math.nan, math.nan))
        self.traverses: list[Worksheet] = []
        self.nodes: list[Node] = []
        self.lacking: list[tuple[Route, Missing]] = []
        self._references: dict[int, dict[int, tuple[float, float]]] = {}

    def references(self, station: int) -> dict[int, tuple[float, float]]:
        """The azimuth and distance of each target that a placed station can be oriented on."""
        if station not in self._references:
            found = self._references[station] = {}
            for target in self.circles.targets(station):
                offset = complex(self.positions[target] - self.positions[station])
                if abs(offset) > 1e-6:
                    found[target] = math.atan2(offset.imag, offset.real) % TURN, abs(offset)
                elif not math.isnan(azimuth := self.legs.azimuth_from(station, target)):
                    found[target] = azimuth, math.inf
        return self._references[station]

    def compute(self, routes: Routes, log: Log, *, isolate: bool) -> None:
        """Place every route's points. All systems of one rank see the same known points, whatever their order."""
        systems = routes.systems
        missing = [
            {p for route in system for p in route.anchors() if np.isnan(self.positions[p])} for system in systems
        ]
        waiting: dict[int, list[int]] = defaultdict(list)
        for index, points in enumerate(missing):
            for point in points:
                waiting[point].append(index)
        lacks = dict.fromkeys(range(len(systems)), Missing.START)
        ready = [index for index, points in enumerate(missing) if not points]
        owner = {point: index for index, system in enumerate(systems) for route in system for point in route.points}
        # Systems that could be computed now, but would be oriented on a point that is still to come.
        patient: set[int] = set()
        rank, may_wait = 1, True
        while ready:
            done: list[Worksheet] = []
            for index in ready:
                awaited = self._awaited(systems[index], index, owner) if may_wait else set()
                if awaited:
                    patient.add(index)
                    for target in awaited:
                        waiting[target].append(index)
                    continue
                patient.discard(index)
                try:
                    done += self._system(systems[index], rank, log, isolate)
                    del lacks[index]
                except NotComputable as error:
                    lacks[index] = error.missing
                    # A point of a later rank may yet orient it.
                    for target in self._unplaced_targets(systems[index]):
                        waiting[target].append(index)
            woken = set()
            for point in self._place(done) if done else ():
                for index in waiting.pop(point, ()):
                    missing[index].discard(point)
                    woken.add(index)
            ready = sorted(index for index in woken if index in lacks and not missing[index])
            rank, may_wait = rank + bool(done), bool(ready)
            ready = ready or sorted(patient)
        self.lacking = [(route, lack) for index, lack in lacks.items() for route in systems[index]]

    def frozen(self) -> Plane:
        traverses = [sheet.frozen() for sheet in self.traverses]
        return Plane(
            self.legs, self.scale, self.circles, self.method, self.positions, traverses, self.nodes, self.lacking
        )

    def _system(self, routes: list[Route], rank: int, log: Log, isolate: bool) -> list[Worksheet]:
        traverses = []
        for route in routes:
            log.progress()
            traverses.append(measured_traverse(route, self.legs, self.scale, self.circles, self.references))
            traverses[-1].rank = rank
        if routes[0].nodes:
            nodes = adjust_system(traverses, self.positions, self.circles, self.method, log, isolate=isolate)
            self.nodes += nodes
            return traverses
        traverse = traverses[0]
        start, end = self.positions[traverse.points[0]], self.positions[traverse.points[-1]]
        carry_azimuths(traverse, self.method, count(1).__next__, {})
        orient_by_ends(traverse, end - start)
        close(traverse, start, end, self.method)
        return traverses

    def _awaited(self, routes: list[Route], index: int, owner: dict[int, int]) -> set[int]:
        """Far points of other systems that would orient an end which has no orientation yet."""
        awaited: set[int] = set()
        for route in routes:
            for end, neighbour in ((route.points[0], route.points[1]), (route.points[-1], route.points[-2])):
                if end in route.anchors() and np.isnan(self.legs.azimuth[route.legs]).any():
                    joined = partial(self.circles.joins, end, neighbour)
                    coming = [
                        target
                        for target in self.circles.targets(end)
                        if owner.get(target, index) != index
                        and np.isnan(self.positions[target])
                        and not self.legs.has_distance(end, target)
                    ]
                    if coming and not any(joined(point) for point in self.references(end) if point != neighbour):
                        awaited.update(filter(joined, coming))
        return awaited

    def _unplaced_targets(self, routes: list[Route]) -> set[int]:
        targets = {target for route in routes for end in route.anchors() for target in self.circles.targets(end)}
        return {target for target in targets if np.isnan(self.positions[target])}

    def _place(self, traverses: list[Worksheet]) -> list[int]:
        points = np.concatenate([traverse.points for traverse in traverses])
        new = np.isnan(self.positions[points])
        self.positions[points[new]] = np.concatenate([traverse.positions for traverse in traverses])[new]
        self.traverses += traverses
        self._references.clear()
        return points[new].tolist()
