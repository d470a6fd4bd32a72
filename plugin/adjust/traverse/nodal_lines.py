"""The azimuths at node points: each nodal line's is the weighted mean of what the traverses carry to it."""

from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...survey.angles import TURN
from ...survey.arrays import Floats, Ints, blank, components, group
from ...survey.log import Log
from .azimuths import Stretches
from .direction_sets import Circles
from .node_outliers import Lines, solve_each_system
from .traverse import TraverseMethod
from .worksheet import Worksheet

# Stands for grid north among the nodal lines, which are numbered from 1.
_NORTH = 0
# The variance of carrying an azimuth through no angle at all, against 1 for each angle.
_NO_ANGLE = 1e-6


@dataclass(frozen=True)
class Node:
    point: int
    rank: int
    # The far end of its nodal line, and that line's azimuth.
    line_to: int | None
    azimuth: float
    # By traverse name: the azimuth that it carries to the nodal line, and through how many angles.
    carried: dict[str, tuple[float, int]]


class _Anchors(NamedTuple):
    """Rows of the worksheet whose azimuth is a nodal line's, or north's, plus an offset."""

    row: Ints
    nodal_line: Ints
    offset: Floats


class NodalLines:
    """A node has one for each bundle of its directions that joins traverses."""

    def __init__(self, sheet: Worksheet, circles: Circles, log: Log) -> None:
        """Ties the traverses' ends to them."""
        self._sheet, self._circles = sheet, circles
        self._ends_at: dict[int, list[int]] = {node: [] for route in sheet.routes for node in sorted(route.nodes)}
        for end, point in enumerate(sheet.end_point.tolist()):
            if point in sheet.routes[end // 2].nodes:
                self._ends_at[point].append(end)
        # For each node, its first nodal line's number and far end.
        self._main: dict[int, tuple[int, int]] = {}
        # For each nodal line, by traverse name: what it carries less the line's azimuth, and through how many angles.
        self._carried: list[dict[str, tuple[float, int]]] = [{}]
        self._anchors = self._tie_ends(log)

    def give_azimuths(self, method: TraverseMethod, log: Log, *, isolate: bool) -> None:
        """Weighted by 1/(number of angles). With `isolate`, a traverse with a blunder is kept out of the means."""
        sheet, count = self._sheet, len(self._carried)
        traverse, start, end, differences, angles = self._differences()
        # Nodal lines that no orientation reaches get an arbitrary zero, and are turned onto the control afterwards.
        frame = components(count, start, end)
        values = blank(count)
        values[group(frame)[1]] = 0.0
        limits = np.where(angles > 0, method.tolerances.angle(angles), np.inf)
        lines = Lines(values, start, end, differences, np.maximum(angles, _NO_ANGLE), limits, angular=True)
        azimuths, misclosures, aside = solve_each_system(lines, sheet.system[traverse], log, isolate=isolate)
        sheet.set_aside[traverse[aside]] = True
        each = zip(*(column.tolist() for column in (traverse, start, end, misclosures, angles)))
        for at, first, last, misclosure, through in log.each(each):
            self._carried[first][sheet.routes[at].name] = misclosure, through
            self._carried[last][sheet.routes[at].name] = -misclosure, through
        # A leg may be the nodal line at both its ends.
        first_of_row = group(self._anchors.row)[1]
        chosen = first_of_row[np.isnan(sheet.given[self._anchors.row[first_of_row]])]
        row, nodal_line, offset = (column[chosen] for column in self._anchors)
        sheet.given[row], sheet.frame[row] = azimuths[nodal_line] + offset, frame[nodal_line]

    def nodes(self) -> list[Node]:
        """Once the worksheet's azimuths are true ones."""
        sheet, (row, nodal_line, offset) = self._sheet, self._anchors
        # From its own leg, unless the nodal line is a sight to a mark.
        legs_first = np.argsort(~sheet.is_leg[row], kind="stable")
        chosen = legs_first[group(nodal_line[legs_first])[1]]
        azimuths = [math.nan, *((sheet.azimuth[row[chosen]] - offset[chosen]) % TURN).tolist()]
        nodes = []
        for point in self._ends_at:
            number, line_to = self._main.get(point, (_NORTH, None))
            own = self._carried[number] if number != _NORTH else {}
            carried = {name: ((azimuths[number] + misclosure) % TURN, n) for name, (misclosure, n) in own.items()}
            nodes.append(Node(point, sheet.rank, line_to, azimuths[number], carried))
        return nodes

    def _tie_ends(self, log: Log) -> _Anchors:
        sheet, circles = self._sheet, self._circles
        neighbour, by_angles = sheet.neighbour.tolist(), np.repeat(sheet.lacks_azimuths(), 2).tolist()
        size = list(zip(sheet.sights[sheet.leg_row].tolist(), np.repeat(sheet.length, 2).tolist()))
        tied = []
        for point, ends in self._ends_at.items():
            log.progress()
            bundles = defaultdict(list)
            for end in ends:
                bundles[circles.bundle(point, neighbour[end])].append(end)
            for bundle, members in bundles.items():
                if bundle is None or len(members) < 2 or not any(by_angles[end] for end in members):
                    continue
                line_to, sight = _nodal_line(point, {neighbour[end]: size[end] for end in members}, circles)
                number = len(self._carried)
                self._carried.append({})
                self._main.setdefault(point, (number, line_to))
                angles = circles.bundle_angles(point, line_to, (neighbour[end] for end in members))
                tied += [(end, number, line_to, sight, angle) for end, angle in zip(members, angles)]
        table = np.array(tied).reshape(-1, 5).T
        (end_of, nodal_line, far_end), (sights, turns) = table[:3].astype(np.int64), table[3:]
        is_own = sheet.neighbour[end_of] == far_end
        sheet.tie(end_of[~is_own], far_end[~is_own], math.nan, sights[~is_own], turns[~is_own])
        # A nodal line points away from its node. A traverse's lines point the way that it runs.
        runs_to_node = is_own == (end_of % 2 == 1)
        return _Anchors(
            np.where(is_own, sheet.leg_row[end_of], sheet.outer_row[end_of]), nodal_line, math.pi * runs_to_node
        )

    def _differences(self) -> tuple[Ints, Ints, Ints, Floats, Ints]:
        """Each difference of azimuth that is carried: its traverse, its two nodal lines, its value and its angles."""
        sheet, stretches = self._sheet, Stretches(self._sheet)
        given = np.flatnonzero(~np.isnan(sheet.given))
        from_north = _Anchors(given, np.full(len(given), _NORTH), sheet.given[given])
        order = np.argsort(np.append(given, self._anchors.row), kind="stable")
        row, nodal_line, offset = (np.append(*parts)[order] for parts in zip(from_north, self._anchors))
        to_a_node = (nodal_line[:-1] != _NORTH) | (nodal_line[1:] != _NORTH)
        a = np.flatnonzero((np.diff(stretches.of_place[row]) == 0) & to_a_node)
        relative = stretches.turned(sheet.angles - math.pi)[row]
        differences = relative[a + 1] - relative[a] + offset[a] - offset[a + 1]
        return sheet.traverse[row[a]], nodal_line[a], nodal_line[a + 1], differences, row[a + 1] - row[a]


def _nodal_line(point: int, sizes: dict[int, tuple[float, float]], circles: Circles) -> tuple[int, float]:
    """Its far end and its length: the one line that all angles were turned to, or else the longest leg.

    `sizes` has the length of the leg to each neighbour, and of its traverse, so that no name or row order decides.
    """
    hubs = circles.hubs(point, sizes)
    line_to = hubs[0] if len(hubs) == 1 else max(sizes, key=sizes.__getitem__)
    return line_to, sizes[line_to][0] if line_to in sizes else math.inf
