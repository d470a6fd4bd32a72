"""Each traverse of a drawing against its tolerances."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..adjust.lines.adjustment import LineAdjustment
from ..survey.arrays import Bools, Floats, Ints, blank, first_given, group


@dataclass(frozen=True)
class ToleranceTests:
    """For each chain of the plane, which is a traverse. In metres; NaN is "not checked"."""

    f_linear: Floats
    tol_linear: Floats
    # Of the worst height line along it.
    f_height: Floats
    tol_height: Floats
    # Whether the height rule was undefined on any of its height lines.
    height_rule_undefined: Bools
    # Whether any of them is unchecked although the traverse is not open.
    heights_carried: Bools

    @property
    def test_ratio(self) -> Floats:
        """The larger of its two misclosures, each over its tolerance."""
        return np.fmax(self.f_linear / self.tol_linear, np.abs(self.f_height) / self.tol_height)


def worst_of_each(groups: Ints, values: Floats, count: int) -> Ints:
    """For each group, the member with the largest value; -1 where it has no member."""
    order = np.argsort(-first_given(values, -1.0), kind="stable")
    order = order[group(groups[order])[1]]
    worst = np.full(count, -1)
    worst[groups[order]] = order
    return worst


def check_tolerances(result: LineAdjustment) -> ToleranceTests:
    plane, tolerances, count = result.plane, result.method.tolerances, len(result.plane.chains)
    linear = np.abs(plane.misclosure), np.where(plane.checked, tolerances.linear(plane.length), np.nan)
    if result.heights is None:
        never = np.zeros(count, dtype=bool)
        return ToleranceTests(*linear, blank(count), blank(count), never, never)
    closed = result.heights.closed
    chain, way = (values[result.heights.segments] for values in plane.along_segments())
    line, own_way = closed.along_segments()
    misclosure = closed.misclosure[line] * way * own_way
    allowed = np.where(closed.checked, tolerances.height(closed.length), np.nan)[line]
    worst = worst_of_each(chain, np.abs(misclosure) / allowed, count)
    undefined, carried = (
        np.bincount(chain, flags[line], count) > 0 for flags in (closed.undefined, closed.tied & ~closed.checked)
    )
    heights = np.append(misclosure, np.nan)[worst], np.append(allowed, np.nan)[worst]
    return ToleranceTests(*linear, *heights, undefined, carried & plane.checked)
