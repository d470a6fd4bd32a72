"""Names the points, traverses and rows that the classical adjustment could not use, with what each lacks."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from ...adjust.traverse.adjustment import Adjustment
from ...survey.arrays import NO_POINT, Bools
from ...survey.problems import MOST_NAMED
from ...survey.survey import is_known
from ..findings import Cause, Finding, Severity
from ..undetermined import Lack, PointIssue, RowIssue, UnplacedPoint, about_points, about_rows, unplaced_points
from .alike import told_once
from .evidence import TraverseNotComputed

_MOST_SHOWN = 50


def unused_work(result: Adjustment) -> list[Finding]:
    """Faults on what could not be computed, then notes on what was not needed or got no height."""
    findings = []
    survey, rows, ids = result.survey, result.survey.sightings, result.survey.points.ids
    unplaced = np.zeros(len(ids), dtype=bool)
    unplaced[rows.points()] = True
    unplaced &= np.isnan(result.plane.positions)
    unused = result.checks.unused
    lost = (
        unplaced[rows.station[unused]]
        | unplaced[rows.target[unused]]
        | (unplaced[rows.back[unused]] & (rows.back[unused] != NO_POINT))
    )
    for route, missing in result.plane.lacking[:MOST_NAMED]:
        evidence = TraverseNotComputed(route.name, tuple(ids[point] for point in route.points), missing)
        findings.append(Finding(Severity.FAULT, Cause.NOT_COMPUTED, evidence, evidence.points[0], evidence.points[-1]))
        unplaced[route.points] = False
    findings = told_once(findings)
    unlevelled = ~np.isnan(rows.slope_dist) & np.isnan(result.plane.legs.distance[result.plane.legs.of_sighting])
    unlevelled &= np.isnan(result.plane.positions[rows.station] + result.plane.positions[rows.target])
    findings += about_rows(Severity.FAULT, RowIssue.SLOPE_NOT_LEVELLED, rows.row[unlevelled & np.isnan(rows.zenith)])
    if unplaced.any():
        findings += _unplaced_points(result, unplaced & ~_needs_no_position(result))
    findings += about_rows(Severity.FAULT, RowIssue.UNUSABLE, rows.row[unused[lost]], _MOST_SHOWN)
    findings += about_rows(Severity.NOTE, RowIssue.NOT_NEEDED, rows.row[unused[~lost]], _MOST_SHOWN)
    has_dh = not np.isnan(np.concatenate([[], *(traverse.dh for traverse in result.traverses)])).all()
    no_height = np.flatnonzero(
        ~np.isnan(result.plane.positions) & np.isnan(result.heights.values) & ~is_known(survey.points.role)
    )
    if has_dh:
        findings += about_points(Severity.NOTE, PointIssue.NO_HEIGHT, (ids[point] for point in no_height.tolist()))
    return findings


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


def _unplaced_points(result: Adjustment, unplaced: Bools) -> list[Finding]:
    legs, ids, placed = result.plane.legs, result.survey.points.ids, ~np.isnan(result.plane.positions)
    circles, points = result.plane.circles, np.flatnonzero(unplaced)
    measured: dict[int, list[int]] = defaultdict(list)
    sighted: dict[int, list[int]] = defaultdict(list)
    for own, other in ((legs.low, legs.high), (legs.high, legs.low)):
        for leg in np.flatnonzero(unplaced[own] & placed[other]).tolist():
            (sighted if np.isnan(legs.distance[leg]) else measured)[own[leg]].append(other[leg])
    for mean in np.flatnonzero(unplaced[circles.target] & placed[circles.station]).tolist():
        sighted[circles.target[mean]].append(circles.station[mean])
    explained, cut_off = [], []
    for point in points.tolist():
        lack, others = (Lack.LEG_DIRECTION, measured) if point in measured else (Lack.LEG_DISTANCE, sighted)
        if point in others:
            explained.append(
                UnplacedPoint(ids[point], lack, tuple(ids[other] for other in dict.fromkeys(others[point])))
            )
        else:
            cut_off.append(ids[point])
    return unplaced_points(explained) + about_points(Severity.FAULT, PointIssue.NO_LEG, cut_off, _MOST_SHOWN)
