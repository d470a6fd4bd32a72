"""Names the points and rows that least squares could not use, with what each lacks."""

from __future__ import annotations

from enum import Enum, auto

import numpy as np

from ...adjust.approximate.heights import PLUMB
from ...adjust.lsq.equations import BEARINGS, EAST, HEIGHT, IN_HEIGHT, Kind
from ...adjust.lsq.observations import Observations
from ...adjust.lsq.options import Dimension
from ...adjust.network.adjustment import Adjustment
from ...survey.arrays import NO_POINT, Bools
from ..findings import Cause, Finding, Severity
from ..measurements import ids_where
from ..undetermined import Lack, PointIssue, RowIssue, UnplacedPoint, about_points, about_rows, unplaced_points

_MOST_EXPLAINED = 100
_MOST_SHOWN = 50


class HeightsNotAdjusted(Enum):
    NOTHING_MEASURED = auto()
    PLANE_CHOSEN = auto()
    NO_KNOWN_HEIGHT = auto()
    NO_POSITIONS = auto()


def undetermined_findings(result: Adjustment) -> list[Finding]:
    """Faults for what could not be computed, then notes on what was not needed."""
    problem, solution, points = result.problem, result.solution, result.survey.points
    every = solution.observations
    wanted = ~problem.excluded & ~problem.reduction_only & ~problem.pseudo_observation & (every.station != NO_POINT)
    reached = every.take(wanted).reach(len(points))
    has_azimuth = every.take(wanted & every.among(Kind.AZIMUTH)).reach(len(points))[:, EAST]
    directional = problem.direction_marks & has_azimuth
    unplaced = reached[:, EAST] & np.isnan(result.east) & ~directional
    no_height = reached[:, HEIGHT] & np.isnan(result.height) & problem.spatial & ~unplaced & ~problem.direction_marks
    # What the run itself left out has its own finding, and cannot be said to lack anything.
    kept = wanted & (solution.reweighting.weight_factors > 0)
    faults, notes = _unplaced_points(result, every.take(kept), unplaced), []
    lost = kept & ~result.residuals.used
    if no_height.any():
        ids = ids_where(result, no_height)
        if problem.method.dimension is Dimension.SPACE or np.isnan(result.east[no_height]).any():
            faults += about_points(Severity.FAULT, PointIssue.NO_HEIGHT, ids, _MOST_SHOWN)
        else:
            notes += about_points(Severity.NOTE, PointIssue.NO_HEIGHT, ids, _MOST_SHOWN)
            lost &= ~every.among(*IN_HEIGHT)
    not_level = lost & every.among(Kind.SLOPE_DIST) & ~unplaced[every.station] & ~unplaced[every.target]
    faults += _about_rows(result, Severity.FAULT, RowIssue.SLOPE_WITHOUT_HEIGHTS, not_level)
    faults += _about_rows(result, Severity.FAULT, RowIssue.UNUSABLE, lost & ~not_level)
    notes += about_points(Severity.NOTE, PointIssue.DIRECTION_ONLY, ids_where(result, directional))
    if (lost & every.among(Kind.ZENITH) & unplaced[every.station]).any():
        notes.append(Finding(Severity.NOTE, Cause.NOT_COMPUTED, HeightsNotAdjusted.NO_POSITIONS))
    return faults + notes + _unused_heights(result)


def _about_rows(result: Adjustment, severity: Severity, issue: RowIssue, chosen: Bools) -> list[Finding]:
    observations = result.problem.observations.take(chosen)
    sightings = np.append(observations.sighting, observations.partner[observations.partner >= 0])
    return about_rows(severity, issue, np.unique(result.problem.sightings.row[sightings]), _MOST_SHOWN)


def _unused_heights(result: Adjustment) -> list[Finding]:
    problem, dimension = result.problem, result.problem.method.dimension
    reduction_only = problem.reduction_only & ~problem.excluded
    if problem.spatial:
        return _about_rows(result, Severity.NOTE, RowIssue.ZENITH_NOT_NEEDED, reduction_only)
    if dimension is Dimension.SPACE:
        reason = HeightsNotAdjusted.NOTHING_MEASURED
    elif not reduction_only.any():
        return []
    elif dimension is Dimension.AS_DATA_ALLOW:
        reason = HeightsNotAdjusted.NO_KNOWN_HEIGHT
    else:
        reason = HeightsNotAdjusted.PLANE_CHOSEN
    return [Finding(Severity.NOTE, Cause.NOT_COMPUTED, reason)]


def _unplaced_points(result: Adjustment, observations: Observations, unplaced: Bools) -> list[Finding]:
    if not unplaced.any():
        return []
    ids, solution, placed = result.survey.points.ids, result.solution, ~np.isnan(result.east)
    in_plane = ~observations.among(*IN_HEIGHT)
    ends = np.column_stack([observations.station, observations.target, observations.back])
    is_near = in_plane & np.append(unplaced, False)[ends].any(axis=1) & np.append(placed, False)[ends].any(axis=1)
    # What a point lacks cannot be said of it alone if it also leans on other unplaced points.
    leaning = ends[in_plane & (np.append(unplaced, False)[ends].sum(axis=1) > 1)]
    in_height = observations.take(~in_plane & (unplaced[observations.station] | unplaced[observations.target]))
    near, ends = observations.take(is_near), ends[is_near]
    mirrored = solution.start.mirrored & unplaced
    cut_off = unplaced & ~mirrored
    findings = about_points(Severity.FAULT, PointIssue.MIRRORED, ids_where(result, mirrored), _MOST_SHOWN)
    explained = []
    for point in np.setdiff1d(np.intersect1d(ends, np.flatnonzero(cut_off)), leaning)[:_MOST_EXPLAINED].tolist():
        vertical = in_height.take((in_height.station == point) | (in_height.target == point))
        lack = _lack(result, near.take((ends == point).any(axis=1)), vertical, point, placed)
        if lack:
            explained.append(UnplacedPoint(ids[point], lack[0], tuple(lack[1])))
            cut_off[point] = False
    findings += unplaced_points(explained)
    return findings + about_points(Severity.FAULT, PointIssue.CUT_OFF, ids_where(result, cut_off), _MOST_SHOWN)


def _lack(
    result: Adjustment, own: Observations, vertical: Observations, point: int, placed: Bools
) -> tuple[Lack, list[str]] | None:
    """`own` are its plane observations with placed points; `vertical` its zenith angles and height differences."""

    def partners(*kinds: Kind, at_it: bool | None = None) -> list[str]:
        chosen = own.take(own.among(*kinds) & (at_it is None or (own.station == point) == at_it))
        others = np.concatenate(
            [chosen.station, chosen.target, chosen.back] if at_it is not False else [chosen.station]
        )
        others = np.unique(others[(others != NO_POINT) & (others != point)])
        return [result.survey.points.ids[other] for other in others[placed[others]]]

    sighted_from, sights = partners(*BEARINGS, at_it=False), partners(*BEARINGS, at_it=True)
    measured, sloping = partners(Kind.DISTANCE, Kind.LEVELLED_SLOPE), partners(Kind.SLOPE_DIST)
    if sloping and not measured:
        if (np.abs(np.sin(vertical.value[vertical.among(Kind.ZENITH)])) < PLUMB).any():
            return Lack.PLUMB_SIGHT, sloping
        if not (result.problem.spatial and (len(vertical) or np.isfinite(result.survey.points.height[point]))):
            return Lack.ZENITH, sloping
    measured = measured or sloping
    if measured and (sighted_from or sights):
        return Lack.ORIENTATION, measured
    if measured:
        return Lack.ARCS_DO_NOT_MEET if len(measured) > 1 else Lack.DIRECTION, measured
    if sighted_from:
        return Lack.RAYS_DO_NOT_MEET if len(sighted_from) > 1 else Lack.DISTANCE, sighted_from
    return (Lack.RESECTION, sights) if sights else None
