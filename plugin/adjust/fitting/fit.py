"""A fit onto control by common ids, in the plane and in height, with the test of every common point."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...survey.arrays import Bools, Complexes, Floats, Ints, blank
from ...survey.log import Log
from ...survey.survey import Points, is_known
from ..refusal import NoResult
from .options import HeightFit, PlaneFit
from .screening import CommonPoints, SuspectPoints, find_suspects
from .transformation import Model, Transformation, is_determined, points_needed

# A position is far outside at so many times the reach of the common points from their centroid.
FAR_OUTSIDE = 3


@dataclass(frozen=True)
class TooFewCommon:
    points: tuple[str, ...]
    needed: int
    in_height: bool


@dataclass(frozen=True)
class CommonInLine:
    points: tuple[str, ...]


@dataclass(frozen=True)
class FitPart:
    """The fit in the plane, or in height."""

    # The common points that it is made from, as indices of the input's points and with their coordinates.
    used: Ints
    pairs: CommonPoints
    transformation: Transformation
    suspects: SuspectPoints
    # The rest have an entry for each of the input's points, NaN unless it is common. Control minus fitted.
    residual: Complexes
    # Against the fit of the others that are not suspect.
    miss: Complexes
    share: Floats
    redundancy: Floats

    def is_far_outside(self, positions: Complexes) -> Bools:
        leverage = self.transformation.leverage
        return leverage(positions) > FAR_OUTSIDE**2 * leverage(self.pairs.source).max()


@dataclass(frozen=True)
class ControlFit:
    local: Points
    plane: FitPart
    # None where no common point has both heights.
    heights: FitPart | None

    @property
    def parts(self) -> list[FitPart]:
        return [self.plane, self.heights] if self.heights else [self.plane]

    @cached_property
    def source(self) -> Complexes:
        return self.local.east + 1j * self.local.north

    @cached_property
    def positions(self) -> Complexes:
        return self.plane.transformation(self.source)

    def fitted_heights(self, positions: Complexes, heights: Floats) -> Floats:
        if self.heights is None:
            return heights
        is_level = self.heights.pairs.model is HeightFit.SHIFT
        return heights + self.heights.transformation(np.nan_to_num(positions) if is_level else positions).real

    def is_far_outside(self, positions: Complexes) -> Bools:
        return np.any([part.is_far_outside(positions) for part in self.parts], axis=0)


def fit_points(
    local: Points,
    control: Points,
    models: tuple[PlaneFit, HeightFit],
    tolerance: float,
    left_out: Collection[str],
    log: Log,
) -> ControlFit:
    """Both sets of points are in metres. Those `left_out` take no part, but are still tested."""
    known, source = control.for_ids(local.ids), local.east + 1j * local.north
    is_wanted = np.array([name not in left_out for name in local.ids], dtype=bool)
    target = np.where(is_known(known.role), known.east + 1j * known.north, np.nan)
    plane = _part(CommonPoints(models[0], source, target, tolerance), is_wanted, local, log)
    rise = np.where(is_known(known.role_h), known.height - local.height, np.nan).astype(complex)
    # A shift needs no position, so a point that has only a height gets it too.
    in_height = CommonPoints(
        models[1], np.nan_to_num(source) if models[1] is HeightFit.SHIFT else source, rise, tolerance
    )
    has_heights = (np.isfinite(in_height.source + rise) & is_wanted).any()
    return ControlFit(local, plane, _part(in_height, is_wanted, local, log) if has_heights else None)


def _part(every: CommonPoints, is_wanted: Bools, local: Points, log: Log) -> FitPart:
    is_common = np.isfinite(every.source + every.target)
    is_used = is_common & is_wanted
    used, pairs = np.flatnonzero(is_used), every.take(is_used)
    _require_determined(pairs, tuple(local.ids[point] for point in used.tolist()))
    transformation, suspects = pairs.fit(), find_suspects(pairs, log)
    is_sound = is_used.copy()
    if not suspects.rivals:
        is_sound[used[list(suspects.points)]] = False
    if not is_determined(every.model, every.source[is_sound]):
        is_sound = is_used
    common = every.take(is_common)
    miss, size, redundancy = blank(len(every)).astype(complex), blank(len(every)), blank(len(every))
    tested = every.take(is_sound).fit().misses(common.source, common.target, is_sound[is_common])
    miss[is_common], size[is_common], redundancy[is_common] = tested
    residual = np.where(is_common, every.target - transformation(every.source), complex(np.nan, np.nan))
    return FitPart(used, pairs, transformation, suspects, residual, miss, size / every.tolerance, redundancy)


def _require_determined(pairs: CommonPoints, ids: tuple[str, ...]) -> None:
    model: Model = pairs.model
    if len(pairs) < points_needed(model):
        raise NoResult(TooFewCommon(ids, points_needed(model), isinstance(model, HeightFit)))
    # Control may well look like a line, when one point is mistyped by a hundred kilometres.
    coincides = isinstance(model, PlaneFit) and not is_determined(PlaneFit.SIMILARITY, pairs.target)
    if coincides or not is_determined(model, pairs.source):
        raise NoResult(CommonInLine(ids))


def mirrored(pairs: CommonPoints) -> CommonPoints:
    return replace(pairs, source=pairs.source.conjugate())
