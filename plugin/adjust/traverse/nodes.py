"""The coordinates of node points: each is the weighted mean of what the traverses carry to it."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...survey.arrays import Bools, Complexes, Ints, group
from ...survey.log import Log
from ..graph.node_means import incidence
from ..lsq.factor import Factor
from .node_outliers import Lines, solve_each_system
from .traverse import Missing, TraverseMethod
from .worksheet import Worksheet


def place_nodes(sheet: Worksheet, ends: Complexes, method: TraverseMethod, log: Log, *, isolate: bool) -> Complexes:
    """The positions of the traverses' ends, which are NaN at nodes, completed by means weighted by 1/length.

    With `isolate`, a traverse that holds a blunder is kept out of the means.
    """
    chosen = sheet.has_nodes
    values, start, end = _junctions(sheet, ends, chosen)
    lengths = sheet.length[chosen]
    lines = Lines(values, start, end, sheet.sums(sheet.legs)[chosen], lengths, method.tolerances.linear(lengths))
    values, _, sheet.set_aside[chosen] = solve_each_system(
        lines, sheet.system[chosen], log, isolate=isolate, already=sheet.set_aside[chosen]
    )
    placed = ends.copy()
    placed[np.repeat(chosen, 2)] = values[np.column_stack([start, end]).ravel()]
    return placed


def orient_by_fitting(sheet: Worksheet, ends: Complexes) -> dict[int, Missing]:
    """Turn each arbitrary frame of a system with nodes by the similarity that best fits it between the known points.

    Returns what the systems lack in which that cannot be done.
    """
    loose = sheet.is_leg & (sheet.frame > 0) & sheet.has_nodes[sheet.traverse]
    if not loose.any():
        return {}
    system_of_row = sheet.system[sheet.traverse]
    chosen = np.isin(sheet.system, system_of_row[loose])
    # Each system about a known point of its own, so that the damping below does not pull it away.
    known_ends, origin = np.flatnonzero(~np.isnan(ends)), np.zeros(len(ends), dtype=complex)
    origin[sheet.system[known_ends // 2]] = ends[known_ends]
    values, start, end = _junctions(sheet, ends - np.repeat(origin[sheet.system], 2), chosen)
    frame, first_row = group(sheet.frame[loose])
    spans = sparse.csr_matrix((sheet.legs[loose], (sheet.traverse[loose], frame)), (len(chosen), len(first_row)))
    known, links = ~np.isnan(values), incidence(len(values), start, end)
    given = links @ np.where(known, values, 0) - sheet.sums(sheet.legs * ~loose)[chosen]
    design = sparse.hstack([links[:, np.flatnonzero(~known)], -spans[np.flatnonzero(chosen)]]).tocsc()
    weighted = design.conj().T @ sparse.diags((np.where(sheet.set_aside, 1e-9, 1) / sheet.length)[chosen])
    normal = weighted @ design
    # A trace of damping towards 0 and towards 1 gives the same answer only where the measurements determine it.
    damping = normal.diagonal() * 1e-13 + 1e-30
    factor = Factor(normal + sparse.diags(damping))
    first, second = (factor.solve(toward * damping - weighted @ given)[-len(first_row) :] for toward in (0, 1))
    undetermined = (np.abs(first - second) > 1e-3) | (np.abs(first) < 1e-3)
    rotation = np.zeros(sheet.frame.max() + 1)
    rotation[sheet.frame[loose]] = np.angle(first)[frame]
    sheet.turn(rotation[sheet.frame])
    return dict.fromkeys(system_of_row[loose][undetermined[frame]].tolist(), Missing.ANGLES)


def _junctions(sheet: Worksheet, ends: Complexes, chosen: Bools) -> tuple[Complexes, Ints, Ints]:
    """The positions at which each system's chosen traverses end, and which of them each starts and ends on."""
    own = np.flatnonzero(np.repeat(chosen, 2))
    junction, first = group(sheet.system[own // 2], sheet.end_point[own])
    return ends[own[first]], junction[::2], junction[1::2]
