"""A comparison of two epochs as layers."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...adjust.epochs.comparison import EpochComparison
from ...adjust.lsq.equations import EAST, HEIGHT, NORTH
from ...adjust.lsq.precision import connected_pairs
from ...survey.arrays import Floats
from ...survey.units import round_down
from ..output import Output, Shapes
from ..schemas import epochs as schemas
from .ellipses import magnification, point_ellipses_layer
from .networks import drawn_positions

# The share of a usual sight's length that a long arrow fills.
_FILL = 0.6


def every_position(result: EpochComparison) -> tuple[list[str], Floats, Floats]:
    """The ids and positions of both epochs, for placing findings."""
    first, later = (epoch.adjustment for epoch in result.epochs)
    east, north = (np.concatenate(both) for both in zip(drawn_positions(later), drawn_positions(first)))
    return [*later.survey.points.ids, *first.survey.points.ids], east, north


def positions(result: EpochComparison) -> tuple[Floats, Floats]:
    """Of the common points, in the first epoch."""
    east, north = drawn_positions(result.epochs[0].adjustment)
    return east[result.differences.points[0]], north[result.differences.points[0]]


def magnification_of(result: EpochComparison) -> float:
    """One for arrows and ellipses."""
    fit = result.epochs[0].fit
    start, end = connected_pairs(fit)
    sights = np.hypot(*(fit.coordinates[end, :HEIGHT] - fit.coordinates[start, :HEIGHT]).T)
    suited, lengths = magnification(result.ellipses, sights), np.hypot(*result.shifts[result.moved, :HEIGHT].T)
    if not len(sights) or not (lengths > 0).any():
        return suited
    return min(suited, round_down(max(_FILL * np.median(sights) / np.quantile(lengths[lengths > 0], 0.9), 1)))


def shifts_layer(result: EpochComparison, magnified: float) -> Output:
    covariances, share, moved = result.covariances, result.share, result.moved
    is_datum = result.congruence.stable & ~moved
    columns = {
        "id": np.array(result.ids, dtype=object),
        "role": np.select([result.is_held, is_datum], ["fixed", "datum"], "compared").astype(object),
        "shift_e": result.shifts[:, EAST],
        "shift_n": result.shifts[:, NORTH],
        "shift_h": result.shifts[:, HEIGHT],
        "sd_east": np.sqrt(covariances.east),
        "sd_north": np.sqrt(covariances.north),
        "sd_height": np.sqrt(covariances.height),
        "moved": np.where(np.isnan(share) & ~result.is_held, np.nan, moved),
        "share": share,
        "detect_pl": result.detectable_in_plane,
        "detect_h": result.detectable_in_height,
        "magnified": np.full(len(share), magnified),
    }
    order = np.argsort(-np.where(moved, np.linalg.norm(np.nan_to_num(result.shifts), axis=1), 0), kind="stable")
    east, north = positions(result)
    ordered = {name: column[order] for name, column in columns.items()}
    layer = Output(schemas.SHIFTS, ordered, Shapes.even(east[order], north[order]))
    first, later = (epoch.adjustment.survey.codes for epoch in result.epochs)
    return layer.with_codes({**later, **first})


def ellipses_layer(result: EpochComparison, magnified: float) -> Output:
    confidence = result.epochs[0].solution.problem.method.testing.confidence
    layer = point_ellipses_layer(result.ids, *positions(result), result.ellipses, confidence, magnified)
    return replace(layer, schema=schemas.ELLIPSES)
