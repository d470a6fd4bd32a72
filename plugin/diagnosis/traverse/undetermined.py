"""Names the points, traverses and rows that the classical adjustment could not use, with what each lacks."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from ...adjust.traverse.adjustment import Adjustment
from ...survey.arrays import NO_POINT, Bools
from ...survey.language import tr
from ...survey.problems import MOST_NAMED, listed
from ...survey.row_keys import listed_rows
from ...survey.survey import is_known


def what_was_left_out(result: Adjustment) -> tuple[list[str], list[str]]:
    """What could not be computed, and remarks on what was not needed or got no height."""
    left_out, remarks = [], []
    survey, rows, ids = result.survey, result.survey.sightings, result.survey.points.ids
    unplaced = np.zeros(len(ids), dtype=bool)
    unplaced[rows.points()] = True
    unplaced &= np.isnan(result.plane.positions)
    idle = result.checks.idle
    lost = (
        unplaced[rows.station[idle]]
        | unplaced[rows.target[idle]]
        | (unplaced[rows.back[idle]] & (rows.back[idle] != NO_POINT))
    )
    for route, lack in result.plane.lacking[:MOST_NAMED]:
        points = listed(survey.points.names(route.points))
        left_out.append(
            tr("Traverse {name} ({points}) cannot be computed: {lack}.", name=route.name, points=points, lack=lack)
        )
        unplaced[route.points] = False
    unlevelled = ~np.isnan(rows.slope_dist) & np.isnan(result.plane.legs.distance[result.plane.legs.of_sighting])
    unlevelled &= np.isnan(result.plane.positions[rows.station] + result.plane.positions[rows.target])
    if (unlevelled := unlevelled & np.isnan(rows.zenith)).any():
        left_out.append(
            tr(
                "The slope distances in rows {rows} have no zenith angle or height difference to level them by. If "
                "they are horizontal, put them in the field distance.",
                rows=listed_rows(rows.row[unlevelled]),
            )
        )
    left_out += _unplaced_points(result, unplaced & ~_needs_no_position(result))
    if lost.any():
        left_out.append(tr("Rows that could not be used: {rows}.", rows=listed_rows(rows.row[idle[lost]], 50)))
    if not lost.all():
        remarks.append(tr("Rows that add nothing to the result: {rows}.", rows=listed_rows(rows.row[idle[~lost]], 50)))
    has_dh = any(not np.isnan(traverse.dh).all() for traverse in result.traverses)
    no_height = np.flatnonzero(
        ~np.isnan(result.plane.positions) & np.isnan(result.heights.values) & ~is_known(survey.points.role)
    )
    if has_dh and len(no_height):
        remarks.append(
            tr(
                "No height for {points}: no height differences lead there from a known height.",
                points=listed(survey.points.names(no_height)),
            )
        )
    return left_out, remarks


def _needs_no_position(result: Adjustment) -> Bools:
    """Marks that only give an azimuth, and points that were only sighted for their height."""
    rows, count = result.survey.sightings, len(result.survey.points)
    only_for_height = np.isnan([rows.angle, rows.direction, rows.azimuth]).all(axis=0)
    # A distance is part of a sight to a benchmark; to any other point it was meant to place it.
    benchmark = is_known(result.survey.points.role_h) & ~is_known(result.survey.points.role)
    to_benchmark = (benchmark[rows.station] | benchmark[rows.target]) & ~np.isnan(result.plane.legs.row_dh)
    only_for_height &= to_benchmark | np.isnan([rows.distance, rows.slope_dist]).all(axis=0)
    in_plane = np.zeros(count, dtype=bool)
    in_plane[rows.take(~only_for_height).points()] = True
    exempt = ~in_plane & ~np.isnan(result.heights.values)
    ties = [tie for traverse in result.traverses for tie in (*traverse.ties, *traverse.inner_ties) if tie] + [
        tie for _, tie in result.side_shots.ties
    ]
    exempt[[reference.point for tie in ties for reference in tie.references]] = True
    exempt[[point for traverse in result.traverses for point in traverse.outside if point != NO_POINT]] = True
    exempt[list(result.plane.circles.go_betweens)] = True
    return exempt


def _unplaced_points(result: Adjustment, unplaced: Bools) -> list[str]:
    legs, ids, placed = result.plane.legs, result.survey.points.ids, ~np.isnan(result.plane.positions)
    circles, points = result.plane.circles, np.flatnonzero(unplaced)
    measured: dict[int, list[int]] = defaultdict(list)
    sighted: dict[int, list[int]] = defaultdict(list)
    for own, other in ((legs.low, legs.high), (legs.high, legs.low)):
        for leg in np.flatnonzero(unplaced[own] & placed[other]).tolist():
            (sighted if np.isnan(legs.distance[leg]) else measured)[own[leg]].append(other[leg])
    for mean in np.flatnonzero(unplaced[circles.target] & placed[circles.station]).tolist():
        sighted[circles.target[mean]].append(circles.station[mean])
    texts: list[str] = []
    cut_off = []
    for point in points.tolist():
        if len(texts) < MOST_NAMED and point in measured:
            others = listed(ids[other] for other in measured[point])
            texts.append(
                tr(
                    "Point {point} cannot be placed: it has a distance from {others} but no oriented direction.",
                    point=ids[point],
                    others=others,
                )
            )
        elif len(texts) < MOST_NAMED and point in sighted:
            others = listed(ids[other] for other in dict.fromkeys(sighted[point]))
            texts.append(
                tr(
                    "Point {point} cannot be placed: it has no horizontal distance to {others}. If it is a control "
                    "point, check its id; intersections and resections need least squares.",
                    point=ids[point],
                    others=others,
                )
            )
        else:
            cut_off.append(ids[point])
    if cut_off:
        texts.append(
            tr(
                "Points that cannot be placed, since no leg joins them to the control: {points}.",
                points=listed(cut_off, 50),
            )
        )
    return texts
