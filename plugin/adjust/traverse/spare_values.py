"""Measurements that no traverse needed, set against the adjusted coordinates."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...survey.angles import group_mean_angle, wrap
from ...survey.arrays import Bools, Floats, Ints, group
from ...survey.survey import Sightings
from . import blunder_limits
from .ranks import Plane


@dataclass(frozen=True)
class Checks:
    """One entry for each spare value."""

    sighting: Ints
    # The input column's name.
    kind: list[str]
    # From the coordinates minus measured, in metres or radians.
    difference: Floats
    allowed: Floats
    # Sightings that were neither used nor could be checked.
    unused: Ints

    @property
    def failed(self) -> Bools:
        return np.abs(self.difference) > self.allowed


def check_spare_values(rows: Sightings, plane: Plane, heights: Floats, used_legs: Bools, used_dh: Bools) -> Checks:
    """Set each measurement that the rules did not use against the adjusted points.

    `used_legs` and `used_dh` mark the legs that gave a position and a height.
    """
    legs, circles, leg = plane.legs, plane.circles, plane.legs.of_sighting
    offset = plane.positions[rows.target] - plane.positions[rows.station]
    span = np.maximum(np.abs(offset), 1e-3)
    reading_used = np.zeros(len(rows), dtype=bool)
    reading_used[circles.sighting[circles.used[circles.mean_of]]] = True
    turned = ~np.isnan(rows.angle)
    angle_used = np.bincount(circles.sighting, ~circles.used[circles.mean_of] & ~circles.is_direction, len(rows)) == 0
    behind = plane.positions[rows.back] - plane.positions[rows.station]
    # An azimuth to a mark with no coordinates can only have served to orient a station.
    azimuth_used = used_legs[leg] | np.isnan(offset)
    tolerances = plane.method.tolerances
    candidates = {
        "distance": (
            ~used_legs[leg],
            span - legs.row_distance * plane.scale[leg],
            np.maximum(tolerances.linear(span), blunder_limits.distance_limit(span)),
        ),
        "direction": (
            np.ones(len(rows), dtype=bool),
            _direction_misfits(rows, plane),
            blunder_limits.orientation_limit(span),
        ),
        "angle": (
            turned & ~angle_used,
            wrap(np.angle(offset) - np.angle(behind) - rows.angle),
            blunder_limits.orientation_limit(np.fmin(span, np.maximum(np.abs(behind), 1e-3))),
        ),
        "azimuth": (~azimuth_used, wrap(np.angle(offset) - rows.azimuth), blunder_limits.orientation_limit(span)),
        "dh": (
            ~used_dh[leg],
            heights[rows.target] - heights[rows.station] - legs.row_dh,
            np.fmax(tolerances.height(span), blunder_limits.height_limit(np.nan_to_num(span))),
        ),
    }
    found = {kind: np.flatnonzero(spare & ~np.isnan(misfit)) for kind, (spare, misfit, _) in candidates.items()}
    sighting = np.concatenate(list(found.values()))
    used = reading_used | used_legs[leg] | used_dh[leg] | (~np.isnan(rows.azimuth) & azimuth_used)
    used[sighting] = True
    kinds = [kind for kind, chosen in found.items() for _ in range(len(chosen))]
    difference, allowed = (
        np.concatenate([candidates[kind][part][chosen] for kind, chosen in found.items()]) for part in (1, 2)
    )
    return Checks(sighting, kinds, difference, allowed, unused=np.flatnonzero(~used))


def _direction_misfits(rows: Sightings, plane: Plane) -> Floats:
    """For each spare circle reading, against its set's orientation by the readings that were used, or by all."""
    circles = plane.circles
    offset = plane.positions[circles.target] - plane.positions[circles.station]
    zero, weights = np.angle(offset) - circles.reading, np.nan_to_num(np.abs(offset))
    sets, first = group(circles.set)
    by_used, by_all = (
        group_mean_angle(sets, np.where(chosen, zero, np.nan), len(first), weights) for chosen in (circles.used, True)
    )
    several = np.bincount(sets, ~np.isnan(zero), len(first)) > 1
    orientation = np.where(several, np.where(np.isnan(by_used), by_all, by_used), np.nan)
    spare = np.where(circles.used, np.nan, wrap(zero - orientation[sets]))
    misfits = np.full(len(rows), np.nan)
    misfits[circles.sighting[circles.is_direction]] = spare[circles.mean_of[circles.is_direction]]
    return misfits
