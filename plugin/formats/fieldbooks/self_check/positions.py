"""Compares stored positions, and stored horizontal distances and height differences, with their readings."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ....survey.angles import wrap
from ....survey.units import ARCSECOND
from ..book.check_results import Cause, CheckKind, Disagreement, Tally
from ..book.field_book import FieldBook
from ..book.sights import Array, Sights, first_of, group_sum, picked
from ..book.values import given
from .causes import LARGEST_GRID_SCALE, Causes, explain_heights, explain_plane
from .constant_or_scale import rival_constant
from .fit import Pairs, PlaneFit, fit_heights, fit_plane, implied_scale
from .pairing import Paired

# How far a scale that the file states may be from the one applied: the grid's varies, and sea level adds to it.
_STATED_SCALE_SLACK, _EARTH_RADIUS = 100e-6, 6_371_000.0
# A backsight's coordinates and reading may be this far off without anything being misread.
_BACKSIGHT_SLACK, _BACKSIGHT_SLACK_ANGLE = 0.1, 120 * ARCSECOND
_LEAST_FOR_OWN_SCALE = 3


def compare(kind: CheckKind, paired: Paired, book: FieldBook, sights: Sights) -> Tally | None:
    if not len(paired.pairs):
        return None
    pairs = _as_computed(paired, book.grid_scale, book.stored.scale_is_exact)
    fitted = (pairs.scale != paired.pairs.scale) & (pairs.scale != book.grid_scale)
    constant = rival_constant(pairs, fitted & ~fit_plane(pairs).wrong) if fitted.any() else None
    if constant and constant.is_clear:
        pairs = replace(pairs, scale=np.where(fitted, paired.pairs.scale, pairs.scale))
    book.log.progress()
    plane, heights = fit_plane(pairs), fit_heights(pairs)
    turned = _turned_against_backsight(pairs, plane, book, sights)
    size = np.fmax(np.fmax(plane.size, np.abs(heights.size)), turned)
    wrong = plane.wrong | heights.wrong | (turned > 0)
    agrees = ~wrong & ~np.isnan(size)
    closest = np.full(len(paired.records), np.inf)
    np.minimum.at(closest, paired.record[agrees], size[agrees])
    reported = wrong & paired.first & np.isinf(closest[paired.record])
    within = closest[np.isfinite(closest)]
    if not (len(within) or reported.any()):
        return None

    causes = Causes(len(pairs))
    causes.blame(turned > 0, Cause.ORIENTATION)
    if (reported & heights.wrong).any():
        explain_heights(pairs, heights, heights.wrong & ~plane.wrong & ~(turned > 0), causes)
    if (reported & plane.wrong).any():
        causes.blame(plane.wrong, Cause.UNKNOWN)
        explain_plane(pairs, plane.wrong, heights.wrong, causes)
        if constant and constant.is_clear:
            causes.blame(fitted & (causes.cause == Cause.SCALE), Cause.CONSTANT, constant.value)
    found = []
    for index in sorted(np.flatnonzero(reported).tolist(), key=paired.record.__getitem__):
        record = paired.records[paired.record[index]]
        where = (record.place.file, record.place.line, record.name)
        found.append(Disagreement(*where, float(size[index]), causes.cause[index], causes.value[index]))
    scale = float(np.median(pairs.scale[agrees])) if len(within) > len(found) else 1.0
    rival = 0.0
    if constant and not constant.is_clear:
        scale, rival = float(np.median(pairs.scale[fitted])), constant.value
    return Tally(kind, len(within) + len(found), float(within.max(initial=0)), tuple(found), scale, rival)


def _as_computed(paired: Paired, stated_scale: float, is_exact: bool) -> Pairs:
    """Give each setup the station and the scale, of those that an instrument may rightly use, that fit it best."""
    pairs = paired.pairs
    station, height, scale = pairs.station.copy(), pairs.station_height.copy(), pairs.scale.copy()
    faults = group_sum(pairs.circle, fit_plane(pairs).wrong)
    others = [np.full(len(pairs), stated_scale)] if is_exact else _grid_scales(pairs, stated_scale)
    scales = [pairs.scale, *others] if faults.any() else []
    for other_station in _distinct(pairs.station, paired.other_stations):
        for other_scale in scales:
            index = np.flatnonzero(faults)
            if not len(index):
                break
            tried = replace(pairs, station=other_station, scale=other_scale).take(index)
            fewer = group_sum(tried.circle, fit_plane(tried).wrong)
            # A setting that cures a few by chance is not the instrument's.
            cures = fewer <= faults[index] / 2
            better = index[cures]
            station[better], scale[better], faults[better] = other_station[better], other_scale[better], fewer[cures]
    faults = group_sum(pairs.circle, fit_heights(pairs).wrong)
    for other_height in _distinct(pairs.station_height, paired.other_heights)[1:] if faults.any() else ():
        fewer = group_sum(pairs.circle, fit_heights(replace(pairs, station_height=other_height)).wrong)
        better = fewer <= (faults - 1) / 2
        height[better], faults[better] = other_height[better], fewer[better]
    return replace(pairs, station=station, station_height=height, scale=scale)


def _distinct(usual: Array, others: tuple[Array, ...]) -> list[Array]:
    distinct = [usual]
    for other in others:
        if all((np.abs(other - earlier) > 0).any() for earlier in distinct):
            distinct.append(other)
    return distinct


def _grid_scales(pairs: Pairs, stated: float) -> Iterator[Array]:
    """The file's scale and each setup's own, where they can be a grid's. Collectors state 1 beside a projection."""
    least, most = 1 - LARGEST_GRID_SCALE, 1 + LARGEST_GRID_SCALE
    if given(stated) and stated > 0 and stated != 1:
        yield np.full(len(pairs), stated)
        sea_level = np.abs(np.nan_to_num(pairs.station_height)) / _EARTH_RADIUS
        least, most = stated - _STATED_SCALE_SLACK - sea_level, stated + _STATED_SCALE_SLACK
    several = group_sum(pairs.circle, np.ones(len(pairs))) >= _LEAST_FOR_OWN_SCALE
    for scale in (
        implied_scale(pairs, np.zeros(len(pairs), dtype=int)),
        np.where(several, implied_scale(pairs, pairs.circle), 1.0),
    ):
        yield np.where((scale >= least) & (scale <= most), scale, 1.0)


def _turned_against_backsight(pairs: Pairs, plane: PlaneFit, book: FieldBook, sights: Sights) -> Array:
    """How far each result moves if its setup is oriented as an adjustment will, on the fixed points that it sights.

    NaN where one of them confirms the orientation of the stored results, or where there is none.
    """
    fixed = book.points.fixed_places(sights.number)
    pair = first_of(pairs.circle, sights.circle)
    offset = fixed[sights.target] - picked(pairs.station, pair)
    turn = np.abs(wrap(np.angle(offset) - sights.face_one - picked(plane.orientation, pair)))
    slack = _BACKSIGHT_SLACK / np.abs(offset) + _BACKSIGHT_SLACK_ANGLE + picked(plane.orientation_slack, pair)
    rows = np.flatnonzero(~np.isnan(turn + slack))
    least = np.full(sights.circle.max() + 1, np.inf)
    np.minimum.at(least, sights.circle[rows], np.where(turn > slack, turn, 0.0)[rows])
    turn = least[pairs.circle]
    is_turned = np.isfinite(turn) & (turn > 0) & ~np.isnan(plane.size)
    return np.where(is_turned, 2 * np.sin(np.where(is_turned, turn, 0.0) / 2) * pairs.horizontal(), np.nan)
