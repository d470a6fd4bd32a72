"""The classical adjustment as its four layers."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from itertools import chain
from typing import Any

import numpy as np

from ...adjust.traverse.adjustment import Adjustment
from ...adjust.traverse.traverse import Traverse, TraverseKind
from ...diagnosis.traverse.diagnose import TraverseDiagnosis
from ...diagnosis.traverse.sources import Sources
from ...survey.arrays import Bools, Floats, Ints, blank, running_sums
from ...survey.log import Log
from ...survey.row_keys import row_of
from ...survey.survey import is_known
from ..output import Output, Shapes
from ..schemas import traverses as schemas
from .heights import above_ellipsoid


def _joined(arrays: Iterable[Any], kind: type = float) -> Any:
    return np.concatenate([np.zeros(0, dtype=kind), *arrays])


def _numbers(lists: Iterable[Iterable[int]]) -> Ints:
    return np.fromiter(chain.from_iterable(lists), dtype=np.int64)


class _Rows:
    """A layer's rows, of which each traverse has a run."""

    def __init__(self, counts: list[int]) -> None:
        self._counts = np.array(counts, dtype=np.int64)
        self.first = np.cumsum(self._counts) - self._counts
        self.last = self.first + self._counts - 1
        self.seq = np.arange(self._counts.sum()) - self.spread(self.first, int) + 1

    def spread(self, of_traverses: Any, kind: type = float) -> Any:
        return np.repeat(np.array(of_traverses, dtype=kind), self._counts)

    def flags(self, positions: Iterable[frozenset[int]]) -> Bools:
        """Set at these positions within each traverse."""
        flags = np.zeros(len(self.seq), dtype=bool)
        flags[[first + at for first, own in zip(self.first.tolist(), positions) for at in own]] = True
        return flags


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
    traverses = result.traverses
    legs, head = _Rows([len(t.legs) for t in traverses]), _numbers(t.points[1:] for t in traverses)
    own = np.ones(len(head), dtype=bool)
    own[legs.last] = [t.kind is TraverseKind.OPEN for t in traverses]
    traverse_of[head[own]] = legs.spread([t.name for t in traverses], object)[own]
    shift[head[own]] = running_sums(_joined((t.v_legs for t in traverses), complex), legs.first)[own]
    sections = [(first, section.members) for t, first in zip(traverses, legs.first) for section in t.height_sections]
    levelled_legs = _Rows([len(members) for _, members in sections])
    leg = _joined((members for _, members in sections), int) + levelled_legs.spread([at for at, _ in sections], int)
    raised = running_sums(_joined(t.v_dh for t in traverses)[leg], levelled_legs.first)
    shift_h[np.delete(head[leg], levelled_legs.last)] = np.delete(raised, levelled_legs.last)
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
    legs, traverses = result.plane.legs, result.traverses
    rows, leg = _Rows([len(t.legs) for t in traverses]), _numbers(t.route.legs for t in traverses)
    ends = np.column_stack([_numbers(t.points[:-1] for t in traverses), _numbers(t.points[1:] for t in traverses)])
    steps, corrections = _joined((t.legs for t in traverses), complex), _joined((t.v_legs for t in traverses), complex)
    dh_tol = np.where(np.isnan(legs.dh_diff), np.nan, result.heights.two_way_limits)[leg]
    own_share = np.abs(legs.dh_diff[leg]) / dh_tol
    disagrees = np.isin(leg, diagnosis.disagreeing_legs)
    sightings, sources = Sources(result).of_distances(
        leg, (rows.spread([t.misclosure for t in traverses], complex) * np.conj(steps)).real / np.abs(steps)
    )
    columns = {
        "traverse": rows.spread([t.name for t in traverses], object),
        "seq": rows.seq,
        "from_id": result.survey.points.names(ends[:, 0]),
        "to_id": result.survey.points.names(ends[:, 1]),
        "azimuth": _joined(t.azimuth for t in traverses),
        "distance": legs.distance[leg],
        "grid_dist": legs.distance[leg] * result.plane.scale[leg],
        "scale": result.plane.scale[leg],
        "d_east": steps.imag,
        "d_north": steps.real,
        "v_east": corrections.imag,
        "v_north": corrections.real,
        "dh": _joined(t.dh for t in traverses),
        "v_dh": _joined(t.v_dh for t in traverses),
        "dh_diff": legs.dh_diff[leg],
        "dh_tol": dh_tol,
        "ok": np.where(disagrees, 0.0, np.where(np.isnan(own_share), np.nan, 1.0)),
        "share": np.fmax(rows.spread([t.share for t in traverses]), np.where(own_share > 1, own_share, np.nan)),
        "suspected": disagrees | rows.flags(diagnosis.status[t].legs for t in traverses),
        "row": row_of(result.survey.sightings.row[sightings]),
        "source": sources,
    }
    return Output(schemas.LEGS, columns, _shapes(result, ends))


def angles_layer(result: Adjustment, diagnosis: TraverseDiagnosis, log: Log) -> Output:
    traverses, names = result.traverses, result.survey.points.names
    rows, angles = _Rows([len(t.points) for t in traverses]), _joined(t.angles for t in traverses)
    station, measured = _numbers(t.points for t in traverses), ~np.isnan(angles)
    back, fore = np.roll(station, 1), np.roll(station, -1)
    back[rows.first], fore[rows.last] = _numbers(t.outside for t in traverses).reshape(-1, 2).T
    station, back, fore = station[measured], back[measured], fore[measured]
    log.progress()
    keys, sources = Sources(result).of_angles(station, back, fore)
    log.progress()
    columns = {
        "traverse": rows.spread([t.name for t in traverses], object)[measured],
        "seq": rows.seq[measured],
        "id": names(station),
        "back_id": names(back),
        "to_id": names(fore),
        "angle": angles[measured],
        "v_angle": _joined(t.v_angle for t in traverses)[measured],
        "suspected": rows.flags(diagnosis.status[t].angles for t in traverses)[measured],
        "row": row_of(keys),
        "source": sources,
    }
    return Output(schemas.ANGLES, columns, _shapes(result, station))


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
