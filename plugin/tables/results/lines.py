"""The adjustment of drawn lines as layers."""

from __future__ import annotations

from collections.abc import Callable, Collection
from typing import Any

import numpy as np

from ...adjust.graph.chains import Chains
from ...adjust.lines.adjustment import LineAdjustment, drawn_heights
from ...diagnosis.line_tolerances import worst_of_each
from ...diagnosis.lines import LinesDiagnosis, traverse_name
from ...diagnosis.misclosures import WrongDistance
from ...survey.arrays import NO_POINT, Complexes, Floats, blank, first_given, group
from ...survey.language import tr
from ..output import Carried, Output, Shapes
from ..schemas import lines as schemas
from ..schemas import traverses

# Metres. A smaller misclosure is rounding, and has no ratio.
_NO_MISCLOSURE = 1e-6


def chain_shapes(chains: Chains, position: Complexes, height: Floats | None = None) -> Shapes:
    vertices = np.insert(chains.head, chains.bounds[:-1], chains.start)
    heights = None if height is None or np.isnan(height).all() else height[vertices]
    return Shapes(position.imag[vertices], position.real[vertices], heights, chains.bounds + np.arange(len(chains) + 1))


def traverses_layer(result: LineAdjustment, diagnosed: LinesDiagnosis, word: Callable[[object], str]) -> Output:
    tests, notes, ratio = diagnosed.tests, diagnosed.notes, diagnosed.tests.test_ratio
    suspects = {chain: note.leg for chain, own in notes.items() for note in own if isinstance(note, WrongDistance)}
    plane, chains, ids = result.plane, result.plane.chains, np.array(result.ids, dtype=object)
    misclosure, is_loop = np.where(plane.checked, plane.misclosure, complex(np.nan, np.nan)), chains.start == chains.end
    chord = plane.values[chains.end] - plane.values[chains.start]
    turned = misclosure * np.exp(-1j * np.where(is_loop, np.nan, np.angle(chord)))
    size, every = np.abs(misclosure), range(len(chains))
    columns = {
        "traverse": [traverse_name(chain) for chain in every],
        "kind": np.select([~plane.tied, ~plane.checked, is_loop], ["untied", "open", "loop"], "linked").tolist(),
        "from_id": ids[chains.start],
        "to_id": ids[chains.end],
        "legs": np.diff(chains.bounds),
        "length": plane.length,
        "f_east": misclosure.imag,
        "f_north": misclosure.real,
        "f_linear": size,
        "f_along": turned.real,
        "f_across": turned.imag,
        "ratio": plane.length / np.where(size > _NO_MISCLOSURE, size, np.nan),
        "tol_linear": tests.tol_linear,
        "f_height": tests.f_height,
        "tol_height": tests.tol_height,
        "ok": np.where(np.isnan(ratio), np.nan, ratio <= 1),
        "suspect": [suspects.get(chain) for chain in every],
        "notes": [" ".join(map(word, notes.get(chain, ()))) for chain in every],
        "share": ratio,
    }
    heights = _point_heights(result)[0] if result.heights else None
    return Output(traverses.TRAVERSES, columns, chain_shapes(chains, result.point_positions, heights))


def adjusted_layer(result: LineAdjustment, by_traverse: Output, carried: Carried, curved: Collection[int]) -> Output:
    """Each feature takes the row of its worst traverse, with the misclosures' signs as the feature runs."""
    count, feature = len(result.drawing.rows), result.drawing.feature[result.segments]
    chain, way = result.plane.along_segments()
    share = by_traverse.columns["share"]
    segment = worst_of_each(feature, share[chain], count)
    row, sign = np.append(chain, -1)[segment], np.append(way, 1)[segment]
    columns: dict[str, Any] = {}
    for field in schemas.ADJUSTED.fields:
        values = by_traverse.columns[field.name]
        numeric = isinstance(values, np.ndarray) and values.dtype != object
        columns[field.name] = (np.append(values, np.nan) if numeric else np.array([*values, None], dtype=object))[row]
    for name in ("f_east", "f_north", "f_height"):
        columns[name] *= sign
    ends = np.array([columns["from_id"], columns["to_id"]])
    columns["from_id"], columns["to_id"] = np.where(sign < 0, ends[::-1], ends)
    partly_open = (np.bincount(feature, np.isnan(share[chain]), count) > 0) & (columns["ok"] == 1)
    for name in ("ok", "share"):
        columns[name][partly_open] = np.nan
    for chosen, note in (
        (np.flatnonzero(partly_open).tolist(), tr("A part of it is not checked.")),
        (np.flatnonzero(row < 0).tolist(), tr("It has no line.")),
        (curved, tr("Its arcs stay arcs, through their three moved points.")),
    ):
        for index in chosen:
            columns["notes"][index] = f"{columns['notes'][index] or ''} {note}".strip()
    return Output(schemas.ADJUSTED, columns, carried=carried)


def points_layer(result: LineAdjustment, by_traverse: Output) -> Output:
    plane, chains, point, count = result.plane, result.plane.chains, result.joined.point, len(result.ids)
    shifts = result.positions - result.drawing.position
    shown = np.unique(point[~np.isnan(shifts)])
    # Where several vertices became one point, the one that moved furthest.
    shift = shifts[worst_of_each(point, np.abs(shifts), count)]
    height, shift_h = _point_heights(result)
    role, traverse = np.full(count, "adjusted", dtype=object), np.full(count, None, dtype=object)
    names = np.array(by_traverse.columns["traverse"], dtype=object)
    traverse[chains.tail] = traverse[chains.head] = names[chains.of_step]
    role[np.bincount(np.r_[chains.tail, chains.head], minlength=count) > 2] = "node"
    role[np.r_[plane.held, np.flatnonzero(result.joined.control != NO_POINT)]] = "fixed"
    traverse[role != "adjusted"] = None
    position = plane.values[shown]
    columns = {
        "id": [result.ids[index] for index in shown.tolist()],
        "role": role[shown],
        "easting": position.imag,
        "northing": position.real,
        "height": height[shown],
        "traverse": traverse[shown],
        "shift_e": shift.imag[shown],
        "shift_n": shift.real[shown],
        "shift_h": shift_h[shown],
    }
    return Output(
        schemas.POINTS, columns, Shapes.even(position.imag, position.real, height[shown] if result.heights else None)
    )


def _point_heights(result: LineAdjustment) -> tuple[Floats, Floats]:
    """Each point's height and how far that moved, from its first vertex that has one; else the control's."""
    drawn, point = drawn_heights(result.drawing), result.joined.point
    given = np.flatnonzero(~np.isnan(drawn))
    first = given[group(point[given])[1]]
    height, shift = np.append(result.control.height, np.nan)[result.joined.control], blank(len(result.ids))
    height[point[first]] = first_given(result.vertex_heights, drawn)[first]
    shift[point[first]] = (result.vertex_heights - drawn)[first]
    return height, shift
