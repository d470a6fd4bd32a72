"""The classical adjustment as its four layers."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from ...adjust.traverse.adjustment import Adjustment
from ...adjust.traverse.traverse import Traverse, TraverseKind
from ...diagnosis.traverse.diagnose import TraverseDiagnosis
from ...diagnosis.traverse.sources import Sources
from ...survey.arrays import Floats, Ints, blank
from ...survey.log import Log
from ...survey.row_keys import row_of
from ...survey.survey import is_known
from ..output import Output, Shapes
from ..schemas import traverses as schemas
from .heights import above_ellipsoid


def _joined(result: Adjustment, part: Callable[[Traverse], Any], kind: type = float) -> Any:
    """One array of every traverse's values."""
    return np.concatenate([np.zeros(0, dtype=kind), *map(part, result.traverses)]).astype(kind)


def _flags(traverse: Traverse, legs: frozenset[int]) -> list[bool]:
    return [at in legs for at in range(len(traverse.legs))]


def _shapes(result: Adjustment, points: Ints) -> Shapes:
    return Shapes.even(result.east[points], result.north[points], _heights(result)[points])


def _heights(result: Adjustment) -> Floats:
    """For geometry, which has Z only if some height was computed."""
    values = result.heights.values
    return values if (~np.isnan(values) & ~is_known(result.survey.points.role_h)).any() else blank(len(values))


def points_layer(result: Adjustment) -> Output:
    points = result.survey.points
    count, known = len(points), is_known(points.role)
    role, traverse_of = np.full(count, "adjusted", dtype=object), np.full(count, None, dtype=object)
    shift, shift_h = np.full(count, complex(math.nan, math.nan)), blank(count)
    for traverse in result.traverses:
        own = traverse.points[1 : None if traverse.kind is TraverseKind.OPEN else -1]
        traverse_of[own] = traverse.name
        shift[own] = np.cumsum(traverse.v_legs)[: len(own)]
        for section in traverse.height_sections:
            inner = section.members[:-1]
            shift_h[np.array(traverse.points)[inner + 1]] = np.cumsum(traverse.v_dh[inner])
    role[[node.point for node in result.plane.nodes]] = "node"
    role[result.side_shots.point] = "side_shot"
    role[known] = "fixed"
    observed = result.survey.sightings.points()
    levelled = ~np.isnan(result.heights.values) & ~is_known(points.role_h)
    shown = observed[(~np.isnan(result.north) | levelled)[observed]]
    columns = {
        "id": points.names(shown),
        "role": role[shown],
        "easting": result.east[shown],
        "northing": result.north[shown],
        "h_ellips": above_ellipsoid(result.survey, result.east, result.north, result.heights.values)[shown],
        "height": result.heights.values[shown],
        "traverse": traverse_of[shown],
        "shift_e": shift.imag[shown],
        "shift_n": shift.real[shown],
        "shift_h": shift_h[shown],
    }
    return Output(schemas.POINTS, columns, _shapes(result, shown)).with_codes(result.survey.codes)


def legs_layer(result: Adjustment, diagnosis: TraverseDiagnosis) -> Output:
    legs, counts = result.plane.legs, [len(traverse.legs) for traverse in result.traverses]
    leg = _joined(result, lambda t: t.route.legs, int)
    ends = np.column_stack(
        [_joined(result, lambda t: t.points[:-1], int), _joined(result, lambda t: t.points[1:], int)]
    )
    steps, corrections = _joined(result, lambda t: t.legs, complex), _joined(result, lambda t: t.v_legs, complex)
    seq = _joined(result, lambda t: np.arange(len(t.legs)), int)

    def of_traverse(value: Callable[[Traverse], Any], kind: type = float) -> Any:
        return np.repeat(np.array([value(traverse) for traverse in result.traverses], dtype=kind), counts)

    dh_tol = np.where(np.isnan(legs.dh_diff), np.nan, result.heights.two_way_limits)[leg]
    own_share = np.abs(legs.dh_diff[leg]) / dh_tol
    disagrees = np.isin(leg, diagnosis.disagreeing_legs)
    sightings, sources = Sources(result).of_distances(
        leg, (of_traverse(lambda t: t.misclosure, complex) * np.conj(steps)).real / np.abs(steps)
    )
    columns = {
        "traverse": of_traverse(lambda t: t.name, object),
        "seq": seq + 1,
        "from_id": result.survey.points.names(ends[:, 0]),
        "to_id": result.survey.points.names(ends[:, 1]),
        "azimuth": _joined(result, lambda t: t.azimuth),
        "distance": legs.distance[leg],
        "grid_dist": legs.distance[leg] * result.plane.scale[leg],
        "scale": result.plane.scale[leg],
        "d_east": steps.imag,
        "d_north": steps.real,
        "v_east": corrections.imag,
        "v_north": corrections.real,
        "dh": _joined(result, lambda t: t.dh),
        "v_dh": _joined(result, lambda t: t.v_dh),
        "dh_diff": legs.dh_diff[leg],
        "dh_tol": dh_tol,
        "ok": np.where(disagrees, 0.0, np.where(np.isnan(own_share), np.nan, 1.0)),
        "share": np.fmax(of_traverse(lambda t: t.share), np.where(own_share > 1, own_share, np.nan)),
        "suspected": disagrees | _joined(result, lambda t: _flags(t, diagnosis.status[t].legs), bool),
        "row": row_of(result.survey.sightings.row[sightings]),
        "source": sources,
    }
    return Output(schemas.LEGS, columns, _shapes(result, ends))


def angles_layer(result: Adjustment, diagnosis: TraverseDiagnosis, log: Log) -> Output:
    sources, records = Sources(result), []
    for traverse in result.traverses:
        log.progress()
        angles, corrections, suspected = (
            traverse.angles.tolist(),
            traverse.v_angle.tolist(),
            diagnosis.status[traverse].angles,
        )
        for index, point in enumerate(traverse.points):
            if not math.isnan(angles[index]):
                row, source = sources.of_angle(traverse, index)
                angle = (point, *traverse.neighbours(index), angles[index], corrections[index])
                records.append((traverse.name, index + 1, *angle, index in suspected, row_of(row), source))
    names = ("traverse", "seq", "id", "back_id", "to_id", "angle", "v_angle", "suspected", "row", "source")
    columns: dict[str, Any] = {name: [record[position] for record in records] for position, name in enumerate(names)}
    stations = np.array(columns["id"], dtype=np.int64)
    columns.update({name: result.survey.points.names(columns[name]) for name in ("id", "back_id", "to_id")})
    return Output(schemas.ANGLES, columns, _shapes(result, stations))


def traverses_layer(result: Adjustment, diagnosis: TraverseDiagnosis, word: Callable[[object], str]) -> Output:
    traverses, ids, status = result.traverses, result.survey.points.ids, diagnosis.status

    def each(value: Callable[[Traverse], Any], kind: type = float) -> Any:
        return np.array([value(traverse) for traverse in traverses], dtype=kind)

    misclosure, relative = each(lambda t: t.misclosure, complex), each(Traverse.along_and_across, complex)
    length, size = each(lambda t: t.length), np.abs(misclosure)
    columns = {
        "traverse": [t.name for t in traverses],
        "kind": [t.kind.value for t in traverses],
        "rank": each(lambda t: t.rank),
        "from_id": [ids[t.points[0]] for t in traverses],
        "to_id": [ids[t.points[-1]] for t in traverses],
        "legs": each(lambda t: len(t.legs)),
        "length": length,
        "f_angle": each(lambda t: t.angular and t.angular.misclosure),
        "tol_angle": each(lambda t: t.angular and t.angular.allowed),
        "f_east": misclosure.imag,
        "f_north": misclosure.real,
        "f_linear": size,
        "f_along": relative.real,
        "f_across": np.where(
            each(lambda t: t.kind is TraverseKind.NO_ORIENTATION and not t.route.nodes, bool), np.nan, relative.imag
        ),
        "ratio": length / np.where(size > 1e-7, size, np.nan),
        "tol_linear": each(lambda t: t.linear and t.linear.allowed),
        "f_height": each(lambda t: t.height and t.height.misclosure),
        "tol_height": each(lambda t: t.height and t.height.allowed),
        "ok": each(lambda t: status[t].ok),
        "suspect": [status[t].suspect for t in traverses],
        "notes": [" ".join(map(word, status[t].notes)) for t in traverses],
        "share": each(lambda t: t.share),
    }
    shapes = Shapes.through([t.points for t in traverses], result.east, result.north, _heights(result))
    return Output(schemas.TRAVERSES, columns, shapes)
