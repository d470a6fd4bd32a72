"""Solves a system's node points: first the azimuths of their nodal lines, then their coordinates."""

from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import dataclass, field
from itertools import count
from typing import NamedTuple

import numpy as np
from scipy import sparse

from ...survey.angles import TURN
from ...survey.arrays import Complexes, Ints, blank, components, group
from ...survey.log import Log
from ..graph.node_means import factorised, incidence
from .azimuths import carry_azimuths, stretches, turned
from .closing import close, turn_legs
from .direction_sets import Circles
from .node_outliers import Lines, solve_without_blunders
from .traverse import Missing, TraverseMethod
from .worksheet import NotComputable, Worksheet

# Stands for grid north among the nodal lines.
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


@dataclass
class _Junction:
    """A node while its system is being solved."""

    point: int
    traverses: list[Worksheet] = field(default_factory=list)
    line_to: int | None = None
    # As in Node, but less the nodal line's azimuth.
    carried: dict[str, tuple[float, int]] = field(default_factory=dict)


@dataclass(frozen=True)
class _Anchor:
    """A line of a traverse whose azimuth is a nodal line's, or north's, plus an offset."""

    line: int
    unknown: int
    offset: float


class _Carried(NamedTuple):
    """The difference of azimuth that a traverse carries from one nodal line to another, and through how many angles."""

    start: int
    end: int
    difference: float
    angles: int


def adjust_system(
    traverses: list[Worksheet],
    positions: Complexes,
    circles: Circles,
    method: TraverseMethod,
    log: Log,
    *,
    isolate: bool,
) -> list[Node]:
    """Close each traverse onto the nodes. With `isolate`, one that holds a blunder is kept out of their means."""
    nodes = {point: _Junction(point) for traverse in traverses for point in sorted(traverse.route.nodes)}
    for traverse in traverses:
        for point in traverse.route.nodes:
            nodes[point].traverses.append(traverse)
    anchors, owners = _nodal_lines(list(nodes.values()), circles)
    _carry_to_nodes(traverses, anchors, owners, method, log, isolate)
    ends, index = np.unique([(traverse.points[0], traverse.points[-1]) for traverse in traverses], return_inverse=True)
    start, end = index.reshape(-1, 2).T
    values = np.where(np.isin(ends, list(nodes)), np.nan, positions[ends])
    if any(traverse.frame.any() for traverse in traverses):
        _orient_by_fitting(traverses, values, start, end)
    lengths = np.array([traverse.length for traverse in traverses])
    spans = np.array([traverse.legs.sum() for traverse in traverses])
    lines = Lines(values, start, end, spans, lengths, method.tolerances.linear(lengths))
    already = np.array([traverse.set_aside for traverse in traverses])
    means, aside = solve_without_blunders(lines, log, isolate=isolate, already=already)
    for traverse, first, last, kept_out in zip(traverses, means.values[start], means.values[end], aside.tolist()):
        log.progress()
        traverse.set_aside = kept_out
        close(traverse, first, last, method)
    return [_solved(node) for node in nodes.values()]


def _nodal_lines(
    nodes: list[_Junction], circles: Circles
) -> tuple[dict[Worksheet, list[_Anchor]], list[_Junction | None]]:
    """Tie the traverses at each node to its nodal line."""
    anchors: dict[Worksheet, list[_Anchor]] = defaultdict(list)
    owners: list[_Junction | None] = [None]
    for node in nodes:
        bundles = defaultdict(list)
        for traverse in node.traverses:
            for end, neighbour in ((0, traverse.points[1]), (-1, traverse.points[-2])):
                if traverse.points[end] == node.point:
                    bundles[circles.bundle(node.point, neighbour)].append((traverse, end, neighbour))
        for bundle, members in bundles.items():
            by_angles = [member for member in members if np.isnan(member[0].given[1:-1]).any()]
            if bundle is None or len(members) < 2 or not by_angles:
                continue
            line_to, sight = _nodal_line(node.point, members, circles)
            unknown = len(owners)
            owners.append(node if node.line_to is None else None)
            node.line_to = line_to if node.line_to is None else node.line_to
            for traverse, end, neighbour in members:
                last = len(traverse.distance)
                if neighbour == line_to:
                    anchor = _Anchor(last, unknown, math.pi) if end else _Anchor(1, unknown, 0.0)
                else:
                    angle = circles.bundle_angle(node.point, line_to, neighbour)
                    traverse.set_tie(end, line_to, math.nan, sight, angle)
                    anchor = _Anchor(last + 1, unknown, 0.0) if end else _Anchor(0, unknown, math.pi)
                anchors[traverse].append(anchor)
    return anchors, owners


def _nodal_line(point: int, members: list[tuple[Worksheet, int, int]], circles: Circles) -> tuple[int, float]:
    """Its far end and its length: the one line that all angles were turned to, or else the longest leg.

    The choice depends on neither names nor row order.
    """
    sizes = {neighbour: (traverse.distance[end], traverse.length) for traverse, end, neighbour in members}
    hubs = circles.hubs(point, list(sizes))
    line_to = hubs[0] if len(hubs) == 1 else max(sizes, key=sizes.__getitem__)
    return line_to, sizes[line_to][0] if line_to in sizes else math.inf


def _carry_to_nodes(
    traverses: list[Worksheet],
    anchors: dict[Worksheet, list[_Anchor]],
    owners: list[_Junction | None],
    method: TraverseMethod,
    log: Log,
    isolate: bool,
) -> None:
    """Each nodal line's azimuth is the mean of what is carried to it, weighted by 1/(number of angles)."""
    carriers, rows = [], []
    for traverse in traverses:
        log.progress()
        for row in _carried(traverse, anchors.get(traverse, [])):
            carriers.append(traverse)
            rows.append(row)
    start, end, differences, angles = np.array(rows, dtype=float).reshape(-1, 4).T
    start, end = start.astype(np.int64), end.astype(np.int64)
    # Nodal lines that no orientation reaches get an arbitrary zero, and are turned onto the control afterwards.
    frame = components(len(owners), start, end)
    values = blank(len(owners))
    values[group(frame)[1]] = 0.0
    limits = np.where(angles > 0, method.tolerances.angle(angles), np.inf)
    lines = Lines(values, start, end, differences, np.maximum(angles, _NO_ANGLE), limits, angular=True)
    means, aside = solve_without_blunders(lines, log, isolate=isolate)
    for traverse, row, misclosure, kept_out in zip(carriers, rows, means.misclosures.tolist(), aside.tolist()):
        traverse.set_aside |= kept_out
        for node, sign in ((owners[row.start], 1), (owners[row.end], -1)):
            if node:
                node.carried[traverse.name] = sign * misclosure, row.angles
    new_frame = count(int(frame.max()) + 1).__next__
    for traverse in traverses:
        log.progress()
        frames = {}
        for anchor in anchors.get(traverse, []):
            if np.isnan(traverse.given[anchor.line]):
                traverse.given[anchor.line] = means.values[anchor.unknown] + anchor.offset
                frames[anchor.line] = int(frame[anchor.unknown])
        carry_azimuths(traverse, method, new_frame, frames)


def _carried(traverse: Worksheet, at_nodes: list[_Anchor]) -> list[_Carried]:
    if not at_nodes:
        return []
    given = [
        _Anchor(line, _NORTH, azimuth)
        for line, azimuth in enumerate(traverse.given.tolist())
        if not math.isnan(azimuth)
    ]
    anchors, rows = sorted(given + at_nodes, key=lambda anchor: anchor.line), []
    for lines, angles in stretches(traverse):
        first, relative = int(lines[0]), turned(traverse, angles).tolist()
        inside = [anchor for anchor in anchors if first <= anchor.line <= lines[-1]]
        for a, b in zip(inside, inside[1:]):
            if a.unknown != _NORTH or b.unknown != _NORTH:
                difference = relative[b.line - first] - relative[a.line - first] + a.offset - b.offset
                rows.append(_Carried(a.unknown, b.unknown, difference, b.line - a.line))
    return rows


def _orient_by_fitting(traverses: list[Worksheet], values: Complexes, start: Ints, end: Ints) -> None:
    """Turn each arbitrary frame by the rotation of the similarity that best fits it between the known points."""
    legs, frames = (np.concatenate([getattr(traverse, name) for traverse in traverses]) for name in ("legs", "frame"))
    owner = np.repeat(np.arange(len(traverses)), [len(traverse.legs) for traverse in traverses])
    numbers, column = np.unique(np.concatenate([[0], frames]), return_inverse=True)
    spans = sparse.csc_matrix((legs, (owner, column[1:])), shape=(len(traverses), len(numbers)))
    known, links = ~np.isnan(values), incidence(len(values), start, end)
    given = links @ np.where(known, values - values[known].mean(), 0) - spans[:, 0].toarray().ravel()
    design = sparse.hstack([links[:, np.flatnonzero(~known)], -spans[:, 1:]]).tocsc()
    weights = [(1e-9 if traverse.set_aside else 1) / traverse.length for traverse in traverses]
    weighted = design.conj().T @ sparse.diags(weights)
    normal = weighted @ design
    # A trace of damping towards 0 and towards 1 gives the same answer only where the measurements determine it.
    damping = normal.diagonal() * 1e-13 + 1e-30
    factor = factorised(normal + sparse.diags(damping))
    first, second = (factor.solve(toward * damping - weighted @ given)[1 - len(numbers) :] for toward in (0, 1))
    if (np.abs(first - second) > 1e-3).any() or (np.abs(first) < 1e-3).any():
        raise NotComputable(Missing.ANGLES)
    rotation = dict(zip(numbers[1:].tolist(), np.angle(first).tolist()))
    for traverse in traverses:
        for number in set(traverse.frame.tolist()) - {0}:
            turn_legs(traverse, traverse.frame == number, rotation[number])


def _solved(node: _Junction) -> Node:
    """Once the frames are true, turn what was carried from differences into azimuths."""
    azimuth = math.nan
    for traverse in node.traverses:
        if traverse.points[:2] == [node.point, node.line_to]:
            azimuth = traverse.azimuth[0]
        elif traverse.points[-2:] == [node.line_to, node.point]:
            azimuth = (traverse.azimuth[-1] + math.pi) % TURN
        elif math.isnan(azimuth):
            # The nodal line may be a sight to a mark, and no traverse's leg.
            corrected = traverse.angles + np.nan_to_num(traverse.v_angle)
            if (traverse.points[0], traverse.outside[0]) == (node.point, node.line_to):
                azimuth = (traverse.azimuth[0] - corrected[0]) % TURN
            elif (traverse.points[-1], traverse.outside[-1]) == (node.point, node.line_to):
                azimuth = (traverse.azimuth[-1] + corrected[-1] - math.pi) % TURN
    carried = {name: ((azimuth + offset) % TURN, n) for name, (offset, n) in node.carried.items()}
    return Node(node.point, node.traverses[0].rank, node.line_to, azimuth, carried)
