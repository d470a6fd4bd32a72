"""Compares stored means with the readings that they came from."""

from __future__ import annotations

import math

import numpy as np

from ....survey.angles import TURN, wrap
from ....survey.language import tr_noop
from ....survey.units import ARCSECOND
from ..book.check_results import Cause, CheckKind, Disagreement, Tally
from ..book.field_book import FieldBook
from ..book.sights import Array, Sights, group_max, group_sum, groups_of, last_before, median_member, picked
from .rounding import angle_step, length_step

_SLACK, _SLACK_ANGLE, _PROPORTIONAL = 0.002, 5 * ARCSECOND, 20e-6
# An angle's difference is given as a length at the target, or at this distance if none was measured.
_USUAL_SIGHT = 100.0


def compare_means(book: FieldBook, sights: Sights) -> Tally | None:
    """A mean may leave readings out, so it agrees if it lies among them."""
    records = book.stored.means
    at = np.array([record.place.row for record in records], dtype=np.int64)
    point = sights.numbers(record.name for record in records)
    rows = np.flatnonzero(sights.enabled)
    row = picked(rows, last_before(sights.target[rows], rows, point, at), -1)
    has_readings = (row >= 0) & (picked(sights.station, row, -1) == picked(sights.station, at, -1))
    for index in np.flatnonzero(~has_readings):
        with book.remarks.about(records[index].place.line):
            book.remarks.warn(tr_noop("The readings of this mean are missing, and the mean is left out."))
    records, row = [record for record, has in zip(records, has_readings) if has], row[has_readings]
    if not records:
        return None
    direction, zenith, slope, distance = np.array([record[2:] for record in records], dtype=float).T
    group, unit = groups_of(sights.circle, sights.target), book.values.shown_units().distance.metres
    length = np.fmax(group_max(group, sights.slope), group_max(group, sights.distance))[row]
    length = np.where(length > 0, length, _USUAL_SIGHT)
    slack = _SLACK + length * _PROPORTIONAL + length_step(np.r_[slope, distance], unit)
    slack_angle = _SLACK_ANGLE + _SLACK / length + angle_step(np.r_[direction, zenith])

    def against(stored: Array, readings: Array) -> tuple[Array, Array]:
        mean = group_sum(group, np.nan_to_num(readings)) / group_sum(group, ~np.isnan(readings))
        return stored - mean[row], group_max(group, np.abs(readings - mean))[row]

    differences = [(*against(slope, sights.slope), slack, 1.0)]
    horizontal, spread = against(distance, sights.horizontal)
    # A horizontal distance may be on the grid.
    differences.append((horizontal, spread, slack + length * np.nan_to_num(abs(book.grid_scale - 1)), 1.0))
    differences.append((*against(_face_one(zenith), _face_one(sights.zenith)), slack_angle, length))
    # Directions are compared on a half circle, whichever the face, and a setup's means may have a zero of their own.
    about = sights.direction[median_member(group, sights.direction, np.ones(len(sights)))]
    turn, spread = against(_on_half_circle(direction - about[row]), _on_half_circle(sights.direction - about))
    middle = median_member(sights.circle[row], turn, np.ones(len(row)))
    own_zero = _on_half_circle(turn - turn[middle])
    keeps_zero = group_sum(sights.circle[row], np.abs(turn) <= spread + slack_angle) > 0
    differences.append(
        (np.where(keeps_zero, turn, own_zero), spread + np.where(keeps_zero, 0, spread[middle]), slack_angle, length)
    )

    size = np.fmax.reduce([np.abs(difference) * lever for difference, _, _, lever in differences])
    wrong = np.any([np.abs(difference) > spread + slack for difference, spread, slack, _ in differences], axis=0)
    found = tuple(
        Disagreement(record.place.file, record.place.line, record.name, float(by), Cause.UNKNOWN)
        for record, by, is_wrong in zip(records, size, wrong)
        if is_wrong
    )
    count = int(np.count_nonzero(~np.isnan(size)))
    return Tally(CheckKind.MEAN, count, float(np.nan_to_num(size)[~wrong].max(initial=0)), found) if count else None


def _face_one(zenith: Array) -> Array:
    return np.where(zenith > math.pi, TURN - zenith, zenith)


def _on_half_circle(angle: Array) -> Array:
    return wrap(2 * angle) / 2
