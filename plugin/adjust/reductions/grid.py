"""From the ground to the plane of computation."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...survey.arrays import Floats, Ints, first_given
from ...survey.crs.grid import Grid
from ..graph.node_means import weighted_means
from ..options import Reductions
from .geoid import geoid_heights


def curvature_and_refraction(distance: Floats, reductions: Reductions, grid: Grid) -> Floats:
    """What a trigonometric height difference gains over this horizontal distance: (1 − k)·D²/2R."""
    return (1 - reductions.refraction) * distance**2 / (2 * grid.radius) * reductions.on_ground


def to_mean_height(rise: Floats, reductions: Reductions, grid: Grid) -> Floats:
    """The factor that brings S·sin z to the sight's mean height, where the height reduction takes it to be.

    A local plane has no height reduction, and so none of this much smaller one.
    """
    return 1 - (1 - reductions.refraction) * rise / (2 * grid.radius) * reduces_to_grid(reductions, grid)


def reduces_to_grid(reductions: Reductions, grid: Grid) -> bool:
    return reductions.on_ground and grid.scale_field is not None


@dataclass(frozen=True)
class AssumedHeight:
    """No measured distance has a known height, and no mean height is set."""

    # The lowest known height in metres, which was used. None if no height is known, and sea level was used.
    lowest: float | None


def heights_for_reduction(
    height: Floats, start: Ints, end: Ints, length: Floats, reductions: Reductions
) -> tuple[Floats, AssumedHeight | None]:
    """Every point's height, with a stand-in where there is none. Distances were measured along these lines.

    With no mean height set, a point lies between its neighbours along the lines. A point that no distance reaches
    has no say: an orientation point on a summit would shorten every leg in the valley.
    """
    if reductions.mean_height is not None:
        return first_given(height, reductions.mean_height), None
    measured = length > 0
    start, end, length = start[measured], end[measured], length[measured]
    own = height[np.append(start, end)]
    if np.isnan(height).all():
        return np.zeros(len(height)), AssumedHeight(None)
    if np.isnan(own).all():
        lowest = float(np.nanmin(height))
        return first_given(height, lowest), AssumedHeight(lowest) if len(own) else None
    if np.isnan(own).any():
        height = weighted_means(height, start, end, np.zeros(len(start)), length)
    return first_given(height, np.nanmean(own)), None


class GridReduction:
    """Scale and arc-to-chord of lines between points at these approximate positions and heights.

    Nothing is reduced on a local plane, for measurements in the plane, or for a point with no position.
    """

    def __init__(self, grid: Grid, reductions: Reductions, east: Floats, north: Floats, height: Floats) -> None:
        self._field = grid.scale_field if reductions.on_ground else None
        self._radius = grid.radius
        self._east, self._north = east, north
        self._height = height + geoid_heights(reductions, grid, east, north)

    def scale(self, start: Ints, end: Ints) -> Floats:
        """Grid length over ground length: R/(R + h) times the projection's mean scale, by Simpson's rule."""
        if self._field is None:
            return np.ones(len(start))
        at_points = self._field.scale(self._east, self._north)
        middle = self._field.scale(*((values[start] + values[end]) / 2 for values in (self._east, self._north)))
        projected = (at_points[start] + 4 * middle + at_points[end]) / 6
        height = (self._height[start] + self._height[end]) / 2
        return first_given(projected * self._radius / (self._radius + height), 1.0)

    def arc_to_chord(self, start: Ints, end: Ints) -> Floats:
        """The arc-to-chord (t − T) correction: radians to add to a direction measured at `start`.

        It follows from the gradient of the scale, since a geodesic's image bows towards the larger scale.
        """
        if self._field is None:
            return np.zeros(len(start))
        by_east, by_north = (
            (2 * slope[start] + slope[end]) / 6 for slope in self._field.gradient(self._east, self._north)
        )
        d_east, d_north = self._east[end] - self._east[start], self._north[end] - self._north[start]
        return first_given(by_north * d_east - by_east * d_north, 0.0)
