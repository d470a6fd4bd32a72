"""Names the points and rows that least squares could not use, with what each lacks."""

from __future__ import annotations

import numpy as np

from ...adjust.approximate.heights import PLUMB
from ...adjust.lsq.equations import BEARINGS, EAST, HEIGHT, Kind
from ...adjust.lsq.observations import Observations
from ...adjust.lsq.options import Dimension
from ...adjust.network.adjustment import Adjustment
from ...survey.arrays import NO_POINT, Bools
from ...survey.language import tr
from ...survey.problems import listed
from ...survey.row_keys import listed_rows
from ...survey.survey import Role, is_known

_MOST_NAMED = 100


def what_was_left_out(result: Adjustment) -> tuple[list[str], list[str]]:
    """What could not be computed, and remarks on what was not needed."""
    problem, solution, points = result.problem, result.solution, result.survey.points
    every = solution.observations
    wanted = ~problem.excluded & ~problem.reduction_only & ~problem.pseudo_observation & (every.station != NO_POINT)
    reached = every.take(wanted).reach(len(points))
    has_azimuth = every.take(wanted & every.among(Kind.AZIMUTH)).reach(len(points))[:, EAST]
    directional = problem.direction_marks & has_azimuth
    unplaced = reached[:, EAST] & np.isnan(result.east) & ~directional
    no_height = reached[:, HEIGHT] & np.isnan(result.height) & problem.spatial & ~unplaced & ~problem.direction_marks
    left_out = _unplaced_points(result, every.take(wanted), unplaced)
    remarks: list[str] = []
    lost = wanted & ~result.residuals.used & (solution.reweighting.weight_factors > 0)
    if no_height.any():
        text = tr(
            "No height for {points}: no height differences lead there from a known height.",
            points=listed(points.names(np.flatnonzero(no_height)), 50),
        )
        is_missed = problem.method.dimension is Dimension.SPACE or np.isnan(result.east[no_height]).any()
        (left_out if is_missed else remarks).append(text)
        lost &= is_missed | ~every.among(Kind.ZENITH, Kind.DH)
    not_level = lost & every.among(Kind.SLOPE_DIST) & ~unplaced[every.station] & ~unplaced[every.target]
    if not_level.any():
        left_out.append(
            tr(
                "Rows whose slope distance has no zenith angle or heights to make it horizontal: {rows}.",
                rows=_rows(result, not_level),
            )
        )
    if (lost & ~not_level).any():
        left_out.append(tr("Rows that could not be used: {rows}.", rows=_rows(result, lost & ~not_level)))
    if directional.any():
        names = listed(points.names(np.flatnonzero(directional)))
        remarks.append(tr("Points that only give a direction, and get no coordinates: {points}.", points=names))
    return left_out, remarks + _unused_heights(result)


def _rows(result: Adjustment, chosen: Bools) -> str:
    observations = result.problem.observations.take(chosen)
    sightings = np.append(observations.sighting, observations.partner[observations.partner >= 0])
    return listed_rows(np.unique(result.problem.sightings.row[sightings]), 50)


def _unused_heights(result: Adjustment) -> list[str]:
    problem = result.problem
    reduction_only = problem.reduction_only & ~problem.excluded
    if problem.spatial:
        if not reduction_only.any():
            return []
        return [tr("Rows whose zenith angle adds nothing to the result: {rows}.", rows=_rows(result, reduction_only))]
    if problem.method.dimension is Dimension.SPACE:
        return [tr("There are no zenith angles, slope distances or height differences, so no height is adjusted.")]
    if not reduction_only.any():
        return []
    text = tr("Heights are not adjusted: zenith angles and height differences only make slope distances horizontal.")
    if problem.method.dimension is Dimension.AS_DATA_ALLOW:
        text += " " + tr("To get heights, give the height of a point that they reach.")
    return [text]


def _unplaced_points(result: Adjustment, observations: Observations, unplaced: Bools) -> list[str]:
    if not unplaced.any():
        return []
    ids, solution, placed = result.survey.points.ids, result.solution, ~np.isnan(result.east)
    in_plane = ~observations.among(Kind.DH, Kind.ZENITH)
    ends = np.column_stack([observations.station, observations.target, observations.back])
    is_near = in_plane & np.append(unplaced, False)[ends].any(axis=1) & np.append(placed, False)[ends].any(axis=1)
    # What a point lacks cannot be said of it alone if it also leans on other unplaced points.
    leaning = ends[in_plane & (np.append(unplaced, False)[ends].sum(axis=1) > 1)]
    in_height = observations.take(~in_plane & (unplaced[observations.station] | unplaced[observations.target]))
    near, ends = observations.take(is_near), ends[is_near]
    mirrored = solution.start.mirrored & unplaced
    texts, cut_off = [], unplaced & ~mirrored
    if mirrored.any():
        texts.append(
            tr(
                "The measurements fit two places equally, one the mirror image of the other, for: {points}. Add a "
                "rough position of one of them to the control, with the role free.",
                points=listed(result.survey.points.names(np.flatnonzero(mirrored)), 50),
            )
        )
    for point in np.setdiff1d(np.intersect1d(ends, np.flatnonzero(cut_off)), leaning)[:_MOST_NAMED].tolist():
        vertical = in_height.take((in_height.station == point) | (in_height.target == point))
        lack = _lack(result, near.take((ends == point).any(axis=1)), vertical, point, placed)
        if lack:
            texts.append(tr("Point {point} cannot be placed: {lack}.", point=ids[point], lack=lack))
            cut_off[point] = False
    if cut_off.any():
        texts.append(
            tr(
                "Points that cannot be placed from the control: {points}. They need more measurements to known "
                "points or, if they have enough, rough positions in the control, with the role free.",
                points=listed(result.survey.points.names(np.flatnonzero(cut_off)), 50),
            )
        )
    return texts


def _lack(result: Adjustment, own: Observations, vertical: Observations, point: int, placed: Bools) -> str:
    """`own` are its plane observations with placed points; `vertical` its zenith angles and height differences."""

    def partners(*kinds: Kind, at_it: bool | None = None) -> list[str | None]:
        chosen = own.take(own.among(*kinds) & (at_it is None or (own.station == point) == at_it))
        others = np.concatenate(
            [chosen.station, chosen.target, chosen.back] if at_it is not False else [chosen.station]
        )
        others = np.unique(others[(others != NO_POINT) & (others != point)])
        return result.survey.points.names(others[placed[others]])

    sighted_from, sights = partners(*BEARINGS, at_it=False), partners(*BEARINGS, at_it=True)
    measured, sloping = partners(Kind.DISTANCE, Kind.LEVELLED_SLOPE), partners(Kind.SLOPE_DIST)
    if sloping and not measured:
        if (np.abs(np.sin(vertical.value[vertical.among(Kind.ZENITH)])) < PLUMB).any():
            return tr("its sight from {others} is plumb; sight it from another station too", others=listed(sloping))
        if not (result.problem.spatial and (len(vertical) or np.isfinite(result.survey.points.height[point]))):
            return tr("its slope distance from {others} has no zenith angle", others=listed(sloping))
    measured = measured or sloping
    if measured and (sighted_from or sights):
        return tr(
            "it has a distance from {others}, but no direction there is oriented; sight a second known point",
            others=listed(measured),
        )
    if len(measured) > 1:
        return tr("its distances from {others} do not meet, or lie along one line", others=listed(measured))
    if measured:
        return tr("it has a distance from {others} and no direction", others=listed(measured))
    if len(sighted_from) > 1:
        return tr("the directions to it from {others} do not meet, or are not oriented", others=listed(sighted_from))
    if sighted_from:
        return tr(
            "it has a direction from {others} and no distance; if it is a control point, check its id",
            others=listed(sighted_from),
        )
    if sights:
        return tr(
            "it sights {others} with no distance; a resection needs three known points that do not lie on one "
            "circle with it",
            others=listed(sights),
        )
    return ""


def datum_notes(result: Adjustment) -> tuple[list[str], list[str]]:
    """Where the control was meant to hold the network and does not; and where a free network was asked for."""
    solution, points, faults, remarks = result.solution, result.survey.points, [], []
    reached = solution.fit.observations.reach(len(points))
    known = is_known(result.roles) & reached
    free_datum = solution.free_datum & result.adjusted
    if free_datum[:, EAST].any():
        if not known[:, EAST].any() and np.isnan(points.east).all():
            remarks.append(
                tr(
                    "There is no control, so this is a free network in a local frame. Its shape is adjusted; its "
                    "coordinates have no place on the map."
                )
            )
        elif (result.roles[free_datum[:, EAST], EAST] == Role.FREE).any() and _is_whole(result, EAST):
            remarks.append(
                tr(
                    "The control does not fix the network, so it is a free network: its place, rotation or scale "
                    "comes from the approximate coordinates."
                )
            )
        else:
            faults.append(
                tr(
                    "The control does not fix the place, rotation or scale of {points}: only their shape can be "
                    "trusted. Tie them to two control points, or to one and an azimuth.",
                    points=listed(points.names(np.flatnonzero(free_datum[:, EAST]))),
                )
            )
    if free_datum[:, HEIGHT].any():
        if known[:, HEIGHT].any() and not _is_whole(result, HEIGHT):
            names = listed(points.names(np.flatnonzero(free_datum[:, HEIGHT])))
            faults.append(tr("No benchmark fixes the heights of {points}: only their differences hold.", points=names))
        else:
            remarks.append(
                tr("No benchmark fixes the heights, so they are a free network: only their differences hold.")
            )
    if solution.start.may_be_mirrored:
        remarks.append(tr("Only distances were measured, so the network may be the mirror image of the true one."))
    return faults, remarks


def _is_whole(result: Adjustment, axis: int) -> bool:
    return bool((result.solution.free_datum | ~result.adjusted)[:, axis].all())
