"""Adjusts a drawing: each segment is a leg, measured as it was drawn."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...survey.arrays import NO_POINT, Complexes, Floats, Ints, blank, first_given, group, in_order_of_appearance
from ...survey.drawing import Drawing
from ...survey.log import Log
from ...survey.survey import Points
from ..height_rules import HEIGHT_SHARES, expected_height_error
from ..options import HeightErrors, HeightRule, LinearRule
from ..refusal import NoResult
from ..tolerances import Tolerances
from ..traverse.rules.linear import linear_corrections
from .closing import Closed, Legs, close
from .joining import COINCIDENT, Joined, join, point_ids


@dataclass(frozen=True)
class NoLines:
    source: str


@dataclass(frozen=True)
class LineMethod:
    linear_rule: LinearRule
    height_rule: HeightRule
    height_errors: HeightErrors
    tolerances: Tolerances
    snap: float


@dataclass(frozen=True)
class Heights:
    closed: Closed
    # Which of the plane's segments have heights.
    segments: Ints
    # For each vertex; NaN where its Z stays as it is.
    adjusted: Floats


@dataclass(frozen=True)
class LineAdjustment:
    drawing: Drawing
    control: Points
    method: LineMethod
    joined: Joined
    # For each point.
    ids: list[str]
    drawn: Complexes
    # The vertices that a segment of some length leads on from.
    segments: Ints
    plane: Closed
    heights: Heights | None

    @property
    def positions(self) -> Complexes:
        """For each vertex; NaN where it stays as it is."""
        legs = self.plane.legs
        on_a_leg = np.bincount(np.r_[legs.start, legs.end], minlength=len(self.ids)) > 0
        moves = on_a_leg & ~np.isnan(self.plane.values)
        return np.where(moves, self.plane.values, complex(np.nan, np.nan))[self.joined.point]

    @cached_property
    def point_positions(self) -> Complexes:
        """For each point: as adjusted, or else as drawn."""
        return first_given(self.plane.values, self.drawn)

    @property
    def vertex_heights(self) -> Floats:
        """NaN where the Z stays as it is."""
        return self.heights.adjusted if self.heights else blank(len(self.drawing.run))


def adjust_lines(drawing: Drawing, control: Points, method: LineMethod, log: Log) -> LineAdjustment:
    """Join the lines to each other and to control, and share each misclosure by the method's rules. In metres."""
    joined = join(drawing, control, method.snap, log)
    log.progress(35)
    position, point, segments = drawing.position, joined.point, drawing.segments()
    segments = segments[joined.spot[segments] != joined.spot[segments + 1]]
    if not len(segments):
        raise NoResult(NoLines(drawing.source))
    as_drawn = position[group(joined.spot)[1]][joined.spot]
    difference = as_drawn[segments + 1] - as_drawn[segments]
    legs = Legs.of(point[segments], point[segments + 1], difference, np.abs(difference))
    known = np.append(control.north + 1j * control.east, np.nan)[joined.control]
    drawn = position[group(point)[1]]
    plane = close(legs, known, drawn, lambda _, steps, f: linear_corrections(method.linear_rule, steps, f), log)
    log.progress(48)
    heights = _adjust_heights(drawing, control, joined, segments, plane, method, log)
    ids = point_ids(joined.control, control)
    return LineAdjustment(drawing, control, method, joined, ids, drawn, segments, plane, heights)


def drawn_heights(drawing: Drawing) -> Floats:
    """The Z of each vertex in metres; NaN on a feature whose Z is all 0, as CAD writes lines with no heights."""
    has_heights = np.bincount(drawing.feature, first_given(drawing.height, 0.0) != 0) > 0
    return np.where(has_heights[drawing.feature], drawing.height, np.nan)


def _adjust_heights(
    drawing: Drawing, control: Points, joined: Joined, segments: Ints, plane: Closed, method: LineMethod, log: Log
) -> Heights | None:
    z = drawn_heights(drawing)
    # A vertex straight above the one before it moves with that one.
    repeated = np.r_[False, (np.diff(joined.spot) == 0) & (np.diff(drawing.run) == 0)]
    leader = np.maximum.accumulate(np.where(repeated, 0, np.arange(len(z))))
    tail, head = leader[segments], segments + 1
    chosen = np.flatnonzero(~np.isnan(z[tail] + z[head] + plane.values[joined.point[tail]].real))
    if not len(chosen):
        return None
    tail, head = tail[chosen], head[chosen]
    # Lines that only cross may do so on different levels.
    meets = (np.bincount(joined.point, drawing.is_end()) > 0) | (joined.control != NO_POINT)
    level = np.where(meets[joined.point], 0, np.round(first_given(z, 0.0) / (10 * COINCIDENT)))
    ends = np.column_stack([tail, head]).ravel()
    numbers, first = in_order_of_appearance(group(joined.point[ends], level[ends])[0])
    legs = Legs.of(numbers[::2], numbers[1::2], z[head] - z[tail], plane.legs.length[plane.legs.of_segment[chosen]])
    expected = expected_height_error(legs.length, legs.difference, blank(len(legs.length)), method.height_errors)
    shares = HEIGHT_SHARES[method.height_rule](legs.length, legs.difference, expected)

    def rule(own: Ints, _: Floats, misclosure: float) -> tuple[Floats, bool]:
        undefined = bool(shares[own].sum() < COINCIDENT)
        weights = (legs.length if undefined else shares)[own]
        return misclosure * weights / weights.sum(), undefined

    known = np.append(control.height, np.nan)[joined.control[joined.point[ends[first]]]]
    closed = close(legs, known, z[ends[first]], rule, log)
    adjusted = blank(len(z))
    adjusted[ends] = closed.values[numbers]
    return Heights(closed, chosen, adjusted[leader] + (z - z[leader]))
