"""Finds the common points that spoil a fit."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import combinations

import numpy as np

from ...survey.arrays import Bools, Complexes, Floats
from ...survey.log import Log
from .transformation import Model, Transformation, fit_transformation, is_determined

# Among so few, mistakes hide each other, so every pair and triple is tried.
_FEW = 12
# Several points are named only if they miss by so many times more than the rest.
_STANDING_OUT = 2
# Among many, each round drops the points that miss by this share of the worst one's miss.
_DROPPED_TOGETHER = 0.7
_MOST_PAIRED = 500


@dataclass(frozen=True)
class CommonPoints:
    """Common points in both systems."""

    model: Model
    source: Complexes
    target: Complexes
    tolerance: float

    def __len__(self) -> int:
        return len(self.source)

    def take(self, chosen: Bools) -> CommonPoints:
        return replace(self, source=self.source[chosen], target=self.target[chosen])

    def without(self, points: Sequence[int]) -> Bools:
        kept = np.ones(len(self), dtype=bool)
        kept[list(points)] = False
        return kept

    def fit(self) -> Transformation:
        return fit_transformation(self.model, self.source, self.target)

    def shares(self, kept: Bools) -> Floats:
        """Of the tolerance, for every point against the others that are `kept`. 0 where nothing tests it."""
        if not is_determined(self.model, self.source[kept]):
            return np.full(len(self), np.inf)
        return np.nan_to_num(self.take(kept).fit().misses(self.source, self.target, kept)[1]) / self.tolerance

    def holds(self) -> bool:
        return bool(self.shares(self.without(())).max() <= 1)

    def swapped(self, one: int, other: int) -> CommonPoints:
        target = self.target.copy()
        target[[one, other]] = target[[other, one]]
        return replace(self, target=target)


@dataclass(frozen=True)
class SuspectPoints:
    """Indices of common points. It is empty if the fit holds, or if no few points explain why it does not."""

    points: tuple[int, ...] = ()
    # Each of these would explain it as well as the one point named.
    rivals: tuple[int, ...] = ()
    # Those of `points` that have each other's ids.
    swaps: tuple[tuple[int, int], ...] = ()


def find_suspects(pairs: CommonPoints, log: Log) -> SuspectPoints:
    if pairs.holds():
        return SuspectPoints()
    worst = np.argsort(-pairs.shares(pairs.without(())), kind="stable")[:_FEW].tolist()
    singles = _explaining(pairs, [(point,) for point in worst])
    is_proven = bool(singles) and pairs.take(pairs.without(singles[0])).fit().dof > 0
    if not is_proven and len(pairs) > 2:
        swaps = [two for two in combinations(sorted(worst), 2) if pairs.swapped(*two).holds()]
        if len(swaps) == 1:
            return SuspectPoints(swaps[0], swaps=(swaps[0],))
    if singles:
        return SuspectPoints(singles[0], tuple(point for (point,) in singles[1:]))
    points = _fewest(pairs) if len(pairs) <= _FEW else _peeled(pairs, log)
    if not points:
        return SuspectPoints()
    kept = pairs.without(points)
    shares, fit = pairs.shares(kept), pairs.take(kept).fit()
    if not fit.dof or np.median(shares[~kept]) < _STANDING_OUT * shares[kept].max():
        return SuspectPoints()
    return SuspectPoints(points, swaps=_swaps_among(pairs, fit, points[:_MOST_PAIRED]))


def _explaining(pairs: CommonPoints, groups: Sequence[tuple[int, ...]]) -> list[tuple[int, ...]]:
    """The groups without which the fit holds, the best first."""
    rests = {group: pairs.take(pairs.without(group)) for group in groups}
    holding = [group for group, rest in rests.items() if len(rest) and rest.holds()]
    return sorted(holding, key=lambda group: round(rests[group].fit().sum_of_squares, 10))


def _fewest(pairs: CommonPoints) -> tuple[int, ...]:
    for count in (2, 3):
        if 2 * count < len(pairs) and (found := _explaining(pairs, list(combinations(range(len(pairs)), count)))):
            return found[0]
    return ()


def _peeled(pairs: CommonPoints, log: Log) -> tuple[int, ...]:
    """Drops the worst points until the rest hold. Returns those that then miss, the worst first."""
    kept = pairs.without(())
    while 2 * kept.sum() > len(pairs):
        log.progress()
        shares = pairs.shares(kept)
        if (largest := shares[kept].max()) <= 1:
            return tuple(np.argsort(-shares)[: (shares > 1).sum()].tolist())
        kept &= shares < max(_DROPPED_TOGETHER * largest, 1)
    return ()


def _swaps_among(pairs: CommonPoints, fit: Transformation, points: Sequence[int]) -> tuple[tuple[int, int], ...]:
    source, target = pairs.source[list(points)], pairs.target[list(points)]
    allowed = pairs.tolerance * np.sqrt(1 + 1 / fit.count + fit.leverage(source))
    falls_on = np.abs(fit(source)[:, None] - target) <= allowed[:, None]
    return tuple((points[one], points[other]) for one, other in np.argwhere(np.triu(falls_on & falls_on.T, 1)).tolist())
