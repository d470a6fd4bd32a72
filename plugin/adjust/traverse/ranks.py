"""Computes every traverse in the plane, rank by rank."""

from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ...survey.angles import TURN
from ...survey.arrays import NO_POINT, Complexes, Floats
from ...survey.log import Log
from ...survey.survey import Points, Sightings, is_known
from ..reductions.grid import GridReduction
from .azimuths import carry_azimuths
from .closing import close, orient_by_ends
from .direction_sets import Circles
from .legs import Legs
from .measuring import enter_angles
from .nodal_lines import NodalLines, Node
from .nodes import orient_by_fitting, place_nodes
from .routes import Route, Routes
from .traverse import Missing, Traverse, TraverseMethod
from .worksheet import Worksheet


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
        # One for each rank.
        self.sheets: list[Worksheet] = []
        self.nodes: list[Node] = []
        self.lacking: list[tuple[Route, Missing]] = []
        # By station, until more points are placed.
        self._references: dict[int, dict[int, tuple[float, float]]] = {}
        self._unplaced_sights: dict[int, list[int]] = {}

    def references(self, station: int) -> dict[int, tuple[float, float]]:
        """The azimuth and distance of each target that a placed station can be oriented on."""
        if station not in self._references:
            found = self._references[station] = {}
            targets = list(self.circles.targets(station))
            offsets = self.positions[targets] - self.positions[station]
            # Python's own abs() of a complex NaN raises OverflowError if any earlier computation has overflowed.
            for target, offset, length in zip(targets, offsets.tolist(), np.abs(offsets).tolist()):
                if length > 1e-6:
                    found[target] = math.atan2(offset.imag, offset.real) % TURN, length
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
        may_wait = True
        while ready:
            due = []
            for index in log.each(ready):
                awaited = self._awaited(systems[index], index, owner) if may_wait else set()
                if awaited:
                    patient.add(index)
                    for target in awaited:
                        waiting[target].append(index)
                else:
                    patient.discard(index)
                    due.append(index)
            sheet, failed = self._rank({index: systems[index] for index in due}, log, isolate)
            for index in due:
                del lacks[index]
            for index, lack in failed.items():
                lacks[index] = lack
                # A point of a later rank may yet orient it.
                for target in self._unplaced_targets(systems[index]):
                    waiting[target].append(index)
            woken = set()
            for point in self._place(sheet) if sheet else ():
                for index in waiting.pop(point, ()):
                    missing[index].discard(point)
                    woken.add(index)
            ready = sorted(index for index in woken if index in lacks and not missing[index])
            may_wait = bool(ready)
            ready = ready or sorted(patient)
        self.lacking = [(route, lack) for index, lack in sorted(lacks.items()) for route in systems[index]]

    def frozen(self, traverses: list[Traverse]) -> Plane:
        return Plane(
            self.legs, self.scale, self.circles, self.method, self.positions, traverses, self.nodes, self.lacking
        )

    def _rank(
        self, systems: dict[int, list[Route]], log: Log, isolate: bool
    ) -> tuple[Worksheet | None, dict[int, Missing]]:
        """The worksheet of those systems that can be computed, and what each of the others lacks."""
        failed: dict[int, Missing] = {}
        while numbers := [number for number in systems if number not in failed]:
            sheet = Worksheet([systems[number] for number in numbers], len(self.sheets) + 1, self.legs, self.scale)
            lacks = self._fill(sheet, log, isolate)
            if not lacks:
                return sheet, failed
            failed.update((numbers[system], lack) for system, lack in lacks.items())
        return None, failed

    def _fill(self, sheet: Worksheet, log: Log, isolate: bool) -> dict[int, Missing]:
        """Angles first, then coordinates. It stops if any system cannot be oriented, and returns what those lack."""
        ends = self.positions[sheet.end_point]
        enter_angles(sheet, self.legs, self.circles, self.references, log)
        nodal_lines = NodalLines(sheet, self.circles, log) if sheet.has_nodes.any() else None
        if nodal_lines:
            nodal_lines.give_azimuths(self.method, log, isolate=isolate)
        carry_azimuths(sheet, self.method, log)
        if lacks := {**orient_by_ends(sheet, ends), **orient_by_fitting(sheet, ends)}:
            return lacks
        if nodal_lines:
            ends = place_nodes(sheet, ends, self.method, log, isolate=isolate)
            self.nodes += nodal_lines.nodes()
        close(sheet, ends, self.method, log)
        return {}

    def _awaited(self, routes: list[Route], index: int, owner: dict[int, int]) -> set[int]:
        """Far points of other systems that would orient an end which has no orientation yet."""
        awaited: set[int] = set()
        for route in routes:
            anchors = route.anchors()
            for end, neighbour in (route.points[:2], route.points[:-3:-1]):
                coming = (
                    [far for far in self._sights_ahead(end) if owner.get(far, index) != index] if end in anchors else []
                )
                if coming and np.isnan(self.legs.azimuth[route.legs]).any():
                    joined = partial(self.circles.joins, end, neighbour)
                    if not any(joined(point) for point in self.references(end) if point != neighbour):
                        awaited.update(filter(joined, coming))
        return awaited

    def _sights_ahead(self, station: int) -> list[int]:
        """Its targets that have neither a position yet nor a distance from it."""
        if station not in self._unplaced_sights:
            self._unplaced_sights[station] = [
                target
                for target in self.circles.targets(station)
                if not self.legs.has_distance(station, target) and np.isnan(self.positions[target])
            ]
        return self._unplaced_sights[station]

    def _unplaced_targets(self, routes: list[Route]) -> set[int]:
        anchors = {end for route in routes for end in route.anchors()}
        targets = {target for end in anchors for target in self.circles.targets(end)}
        return {target for target in targets if np.isnan(self.positions[target])}

    def _place(self, sheet: Worksheet) -> list[int]:
        new = (sheet.point != NO_POINT) & np.isnan(self.positions[sheet.point])
        self.positions[sheet.point[new]] = sheet.positions[new]
        self.sheets.append(sheet)
        self._references.clear()
        self._unplaced_sights.clear()
        return sheet.point[new].tolist()
