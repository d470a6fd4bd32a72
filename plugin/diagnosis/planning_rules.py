"""The rules of reconnaissance, and which of them each leg, point and traverse breaks."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Union

import numpy as np
from scipy import special
from scipy.spatial import cKDTree

from ..adjust.planning.prediction import Prediction
from ..adjust.planning.routes import Routes
from ..adjust.tolerances import Tolerances
from ..survey.arrays import Bools, Floats, blank
from ..survey.drawing import as_pairs
from ..survey.language import tr
from ..survey.survey import Points
from ..survey.units import Units

# A leg drawn to exactly its limit keeps the rule.
_ROUNDING = 1 + 1e-9
# The same words for all, or those for one index.
Note = Union[str, Callable[[int], str]]


@dataclass(frozen=True)
class Rules:
    tolerances: Tolerances
    # How often the misclosures should stay within their tolerances.
    confidence: float
    shortest_leg: float
    longest_leg: float
    # Of neighbouring legs, the longer over the shorter.
    leg_ratio: float
    # A traverse's length over its chord.
    detour: float
    least_sights: int
    most_open_points: int


@dataclass
class Breaches:
    """Of the legs, the points or the traverses."""

    # The largest of a rule's measure over its limit; NaN where no rule applies.
    share: Floats
    notes: dict[int, list[str]] = field(default_factory=dict)

    @property
    def ok(self) -> Floats:
        return np.where(np.isnan(self.share), np.nan, self.share <= _ROUNDING)

    def check(self, applies: Bools, share: Floats, note: Note) -> None:
        share = np.where(applies, share, np.nan)
        self.share = np.fmax(self.share, share)
        self.remark(share > _ROUNDING, note)

    def remark(self, chosen: Bools, note: Note) -> None:
        for index in np.flatnonzero(chosen).tolist():
            self.notes.setdefault(index, []).append(note if isinstance(note, str) else note(index))


@dataclass(frozen=True)
class Traverses:
    """For each chain. One between two control points alone is a sight for orientation, and has no name."""

    names: list[str]
    kinds: list[str]
    length: Floats
    detour: Floats
    # NaN where there will be no such check.
    f_angle: Floats
    tol_angle: Floats
    f_linear: Floats
    tol_linear: Floats
    breaches: Breaches


def check_legs(routes: Routes, rules: Rules, units: Units) -> Breaches:
    length, measured = np.abs(routes.offset), ~routes.is_orientation
    breaches = Breaches(blank(len(length)))
    breaches.remark(~measured, tr("A sight between control points, for orientation."))
    short = tr("It is shorter than {limit}.", limit=units.length(rules.shortest_leg))
    breaches.check(measured, rules.shortest_leg / length, short)
    long = tr("It is longer than {limit}.", limit=units.length(rules.longest_leg))
    breaches.check(measured, length / rules.longest_leg, long)
    shortest, longest = blank(len(routes.points)), blank(len(routes.points))
    for ends in (routes.start, routes.end):
        np.fmin.at(shortest, ends[measured], length[measured])
        np.fmax.at(longest, ends[measured], length[measured])
    ratio = np.fmax(
        length / np.fmin(shortest[routes.start], shortest[routes.end]),
        np.fmax(longest[routes.start], longest[routes.end]) / length,
    )
    breaches.check(
        measured,
        ratio / rules.leg_ratio,
        lambda leg: tr(
            "It and a neighbouring leg are as 1:{ratio} (allowed 1:{allowed}).",
            ratio=f"{ratio[leg]:.1f}",
            allowed=f"{rules.leg_ratio:g}",
        ),
    )
    return breaches


def check_points(routes: Routes, control: Points, rules: Rules, units: Units) -> Breaches:
    sights = routes.sights
    breaches = Breaches(blank(len(sights)))
    breaches.check(
        ~routes.is_control,
        rules.least_sights / np.maximum(sights, 0.5),
        lambda point: tr(
            "It sees too few other points: {count} of {least}.", count=sights[point], least=rules.least_sights
        ),
    )
    # Seeing just enough points is the ordinary case, and no near miss.
    breaches.share[breaches.share <= _ROUNDING] = 0
    _remark_on_near_misses(breaches, routes, control, rules.shortest_leg, units)
    return breaches


def _remark_on_near_misses(breaches: Breaches, routes: Routes, control: Points, reach: float, units: Units) -> None:
    """A loose end that is too near another point to be a station of its own was probably meant to meet it."""
    placed = np.flatnonzero(~np.isnan(control.east))
    ids = [*routes.points.ids, *(control.ids[point] for point in placed.tolist())]
    places = as_pairs(np.r_[routes.position, (control.north + 1j * control.east)[placed]])
    ends, behind = np.r_[routes.start, routes.end], np.r_[routes.end, routes.start]
    loose = (~routes.is_control & (routes.sights == 1))[ends]
    # The end itself and the point behind it, which as control is listed twice, may be the three nearest.
    gaps, nearest = cKDTree(places).query(places[ends[loose]], 4, distance_upper_bound=reach)
    for end, before, near, others in zip(ends[loose].tolist(), behind[loose].tolist(), gaps, nearest):
        found = [
            (gap, ids[at]) for gap, at in zip(near, others) if gap < reach and ids[at] not in (ids[end], ids[before])
        ]
        if found:
            note = tr(
                "Its end {point} is {gap} from {other}. To tie them, raise the snapping distance (SNAP).",
                point=ids[end],
                gap=units.length(found[0][0]),
                other=found[0][1],
            )
            breaches.notes.setdefault(end, []).append(note)


def check_traverses(routes: Routes, prediction: Prediction, rules: Rules, units: Units) -> Traverses:
    chains, position = routes.chains, routes.position
    legs, length = np.diff(chains.bounds), chains.sums(np.abs(routes.offset)[chains.leg])
    measured, is_loop = ~routes.is_orientation[chains.leg[chains.bounds[:-1]]], chains.start == chains.end
    detour = length / np.where(is_loop, np.nan, np.abs(position[chains.end] - position[chains.start]))
    depth, reached = routes.open_depth(), routes.control_in_piece()[chains.start]
    closes = measured & (depth == 0)
    f_angle, f_linear = (np.where(closes, values, np.nan) for values in (prediction.f_angle, prediction.f_linear))
    angles = legs + 1 - (is_loop & (prediction.oriented_ends == 0))
    tol_angle = np.where(np.isnan(f_angle), np.nan, rules.tolerances.angle(angles))
    tol_linear = np.where(closes, rules.tolerances.linear(length), np.nan)

    breaches = Breaches(blank(len(chains)))
    breaches.check(
        measured,
        (detour - 1) / (rules.detour - 1),
        lambda at: tr(
            "It is far from straight: {ratio} times as long as its chord (allowed {allowed}).",
            ratio=f"{detour[at]:.2f}",
            allowed=f"{rules.detour:g}",
        ),
    )
    likely = special.ndtri((1 + rules.confidence) / 2)
    for expected, allowed, shown in (
        (f_angle, tol_angle, units.small_angle),
        (f_linear, tol_linear, units.small_length),
    ):
        _check_misclosure(breaches, likely * expected, allowed, shown)
    breaches.check(
        (reached > 0) & ~closes & measured,
        depth / max(rules.most_open_points, 0.5),
        lambda at: tr(
            "Too many new points hang on an open traverse: {count} (allowed {allowed}).",
            count=int(depth[at]),
            allowed=rules.most_open_points,
        ),
    )
    unsound = measured & (~closes | (reached < 2))
    breaches.share[unsound & ~(breaches.share > _ROUNDING)] = np.nan
    for chosen, note in (
        (measured & ~closes & (reached > 0), tr("It is open, so nothing checks it.")),
        (reached == 0, tr("It reaches no control, so no precision can be predicted.")),
        (
            reached == 1,
            tr("Nothing orients it, so no precision can be predicted: draw a sight to a second control point."),
        ),
        (
            closes & (reached > 1) & np.isnan(f_angle),
            tr("Its angles will not be checked: draw a sight from each end to another control point."),
        ),
    ):
        breaches.remark(chosen, note)
    kinds = np.select(
        [~measured, ~closes, is_loop, prediction.oriented_ends == 2, prediction.oriented_ends == 1],
        ["", "open", "loop", "linked", "one_orientation"],
        "no_orientation",
    )
    names = [f"T{number}" if counts else "" for number, counts in zip(np.cumsum(measured).tolist(), measured)]
    return Traverses(names, kinds.tolist(), length, detour, f_angle, tol_angle, f_linear, tol_linear, breaches)


def _check_misclosure(breaches: Breaches, likely: Floats, allowed: Floats, shown: Callable[[float], str]) -> None:
    breaches.check(
        ~np.isnan(likely),
        likely / allowed,
        lambda at: tr(
            "With this instrument it may miss by {size} (allowed {allowed}).",
            size=shown(likely[at]),
            allowed=shown(allowed[at]),
        ),
    )
