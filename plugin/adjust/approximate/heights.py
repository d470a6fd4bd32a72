"""Approximate heights, and the horizontal lengths of slope distances."""

from __future__ import annotations

import numpy as np

from ...survey.arrays import NO_POINT, Bools, Floats, components, first_given, group, line_keys
from ..graph.carrying import Medians, carry
from ..lsq.equations import HEIGHT, Kind, axes_of
from ..lsq.observations import Observations
from ..reductions.slope import horizontal_distance, horizontal_from_vertical, slope_from_horizontal, vertical_distance

# A sight within about 0.06° of plumb says nothing of its height difference through its horizontal length.
PLUMB = 1e-3


def height_differences(
    observations: Observations, count: int, curvature_coefficient: float, plane: Floats = None
) -> Floats:
    """Each observation's own height difference from mark to mark, or NaN. The curvature is (1 − k)/2R.

    A zenith angle needs a distance: of its own sight, of its line, or else from the `plane` coordinates.
    """
    value, among = observations.value, observations.among
    differences = np.where(among(Kind.DH), value, np.nan)
    if not among(Kind.ZENITH).any():
        return differences
    lines = line_keys(observations.station, observations.target, count)
    slopes = np.where(among(Kind.SLOPE_DIST), value, np.nan)
    level = Medians(lines, np.where(among(Kind.DISTANCE), value, np.nan)).at(lines)
    if plane is not None:
        level = first_given(level, np.hypot(*(plane[observations.target] - plane[observations.station]).T))
    slope = first_given(
        _of_same_sight(observations, slopes),
        slope_from_horizontal(level, value, PLUMB),
        Medians(lines, slopes).at(lines),
    )
    curvature = curvature_coefficient * horizontal_distance(slope, value) ** 2
    trigonometric = vertical_distance(slope, value) + curvature - observations.rise
    return np.where(among(Kind.ZENITH), trigonometric, differences)


def level_lengths(observations: Observations, heights: Floats, curvature_coefficient: float) -> Floats:
    """Each distance as a horizontal one; NaN for other kinds, and for a slope distance that nothing can level.

    That takes the zenith angle of its sight, else its line's height difference, else the heights of its ends.
    """
    value, among, count = observations.value, observations.among, len(heights)
    lengths = np.where(among(Kind.DISTANCE), value, np.nan)
    if not among(Kind.SLOPE_DIST).any():
        return lengths
    station, target = observations.station, observations.target
    by_zenith = horizontal_distance(value, _of_same_sight(observations, np.where(among(Kind.ZENITH), value, np.nan)))
    lengths = np.where(among(Kind.SLOPE_DIST), by_zenith, lengths)
    if not np.isnan(lengths[among(Kind.SLOPE_DIST)]).any():
        return lengths
    differences = height_differences(observations, count, curvature_coefficient)
    lines, forward = line_keys(station, target, count), np.where(station < target, 1, -1)
    relative, root = carry(np.full(count, np.nan), station, target, differences)
    up = first_given(
        Medians(lines, differences * forward).at(lines) * forward,
        np.where(root[station] == root[target], relative[target] - relative[station], np.nan),
        heights[target] - heights[station],
    )
    by_height = horizontal_from_vertical(value, up + observations.rise - curvature_coefficient * value**2)
    return np.where(among(Kind.SLOPE_DIST), first_given(lengths, by_height), lengths)


def approximate_heights(observations: Observations, differences: Floats, known: Floats, hints: Floats) -> Floats:
    """Carried from the known heights; NaN for a point that nothing ties to them.

    With none known, the hints take their place; with no hints either, the largest part starts from 0.
    """
    station, target = observations.station, observations.target
    if np.isnan(known).all():
        known = hints
    heights, root = carry(known, station, target, differences)
    if np.isnan(known).all():
        sizes = np.bincount(root)
        return np.where((root == sizes.argmax()) & (sizes.max() > 1), heights, np.nan)
    heights[np.isnan(known[root])] = np.nan
    if np.isnan(hints[np.isnan(heights)]).all():
        return heights
    given = first_given(heights, np.where(tied_in_height(observations, known), hints, np.nan))
    heights, root = carry(given, station, target, differences)
    return np.where(np.isnan(given[root]), np.nan, heights)


def tied_in_height(observations: Observations, known: Floats) -> Bools:
    """The points from which observations that depend on height lead to a known one."""
    links = axes_of(observations.kind)[:, HEIGHT] & (observations.station != NO_POINT)
    part = components(len(known), observations.station[links], observations.target[links])
    return np.bincount(part, ~np.isnan(known))[part] > 0


def _of_same_sight(observations: Observations, values: Floats) -> Floats:
    """For each observation, the value on its own row, else on another row of the same sight and target height."""
    sights = group(observations.station, observations.target, observations.rise)[0]
    return first_given(
        Medians(observations.sighting, values).at(observations.sighting), Medians(sights, values).at(sights)
    )
