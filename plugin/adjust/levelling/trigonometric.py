"""Trigonometric levelling: height differences from zenith angles and distances, which need no position in the plane."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...survey.arrays import first_given
from ...survey.crs.grid import Grid
from ...survey.survey import Sightings, Survey
from ..lsq.options import StochasticModel
from ..options import Reductions
from ..reductions.grid import curvature_and_refraction
from ..reductions.slope import horizontal_distance, slope_from_horizontal, vertical_distance


def is_trigonometric(survey: Survey) -> bool:
    """It has zenith angles and no levelled height difference, beside which they would count for nothing."""
    return bool(np.isnan(survey.sightings.dh).all() and np.isfinite(survey.sightings.zenith).any())


def with_trigonometric_differences(survey: Survey) -> Survey:
    """Each sight gets its dh, with the usual refraction; and the usual precision, where its row states none."""
    used, left_out = (_with_differences(rows, survey.grid) for rows in (survey.sightings, survey.left_out))
    return replace(survey, sightings=used, left_out=left_out)


def _with_differences(rows: Sightings, grid: Grid) -> Sightings:
    usual, slope = StochasticModel(), first_given(rows.slope_dist, slope_from_horizontal(rows.distance, rows.zenith))
    level = horizontal_distance(slope, rows.zenith)
    dh = vertical_distance(slope, rows.zenith) + rows.hi - rows.ht + curvature_and_refraction(level, Reductions(), grid)
    across = level * first_given(rows.sd_zenith, usual.zenith)
    along = np.cos(rows.zenith) * first_given(rows.sd_dist, usual.distance + usual.proportional * slope)
    sd = np.sqrt((across**2 + along**2) / rows.weight + 2 * usual.centring**2)
    return replace(rows, dh=dh, sd_dh=first_given(rows.sd_dh, sd))
