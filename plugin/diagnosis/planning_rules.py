"""The rules of reconnaissance, and which of them each leg, point and traverse breaks."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import Enum, auto

import numpy as np
from scipy import special
from scipy.spatial import cKDTree

from ..adjust.planning.plan import PlannedNetwork
from ..adjust.planning.prediction import Prediction
from ..adjust.planning.routes import PlannedRoutes
from ..adjust.tolerances import Tolerances
from ..survey.arrays import Bools, Floats, blank
from ..survey.drawing import as_pairs
from ..survey.survey import Points
from .misclosures import NearMiss

# A leg drawn to exactly its limit keeps the rule.
_ROUNDING = 1 + 1e-9


class Rule(Enum):
    SHORTEST_LEG = auto()
    LONGEST_LEG = auto()
    LEG_RATIO = auto()
    LEAST_SIGHTS = auto()
    DETOUR = auto()
    ANGULAR_MISCLOSURE = auto()
    LINEAR_MISCLOSURE = auto()
    MOST_OPEN_POINTS = auto()


@dataclass(frozen=True)
class Breach:
    rule: Rule
    value: float
    limit: float


class Remark(Enum):
    ORIENTATION_SIGHT = auto()
    OPEN = auto()
    NO_CONTROL = auto()
    NOT_ORIENTED = auto()
    ANGLES_UNCHECKED = auto()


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
    notes: dict[int, list[Breach | Remark | NearMiss]] = field(default_factory=dict)

    @property
    def ok(self) -> Floats:
        return np.where(np.isnan(self.share), np.nan, self.share <= _ROUNDING)

    def check(self, rule: Rule, applies: Bools, value: Floats, limit: Floats, share: Floats = None) -> None:
        """`share` is above 1 where the rule is broken. It is the value over the limit unless given."""
        share = np.where(applies, value / limit if share is None else share, np.nan)
        self.share, limit = np.fmax(self.share, share), np.broadcast_to(limit, share.shape)
        for index in np.flatnonzero(share > _ROUNDING).tolist():
            self.notes.setdefault(index, []).append(Breach(rule, float(value[index]), float(limit[index])))

    def remark(self, chosen: Bools, remark: Remark) -> None:
        for index in np.flatnonzero(chosen).tolist():
            self.notes.setdefault(index, []).append(remark)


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


@dataclass(frozen=True)
class PlanChecks:
    rules: Rules
    legs: Breaches
    points: Breaches
    traverses: Traverses


def check_plan(plan: PlannedNetwork, rules: Rules) -> PlanChecks:
    """Every leg, point and traverse against the rules."""
    routes = plan.routes
    legs, points = _check_legs(routes, rules), _check_points(routes, plan.control, rules)
    return PlanChecks(rules, legs, points, _check_traverses(routes, plan.prediction, rules))


def _check_legs(routes: PlannedRoutes, rules: Rules) -> Breaches:
    length, measured = np.abs(routes.offset), ~routes.is_orientation
    breaches = Breaches(blank(len(length)))
    breaches.remark(~measured, Remark.ORIENTATION_SIGHT)
    breaches.check(Rule.SHORTEST_LEG, measured, length, rules.shortest_leg, rules.shortest_leg / length)
    breaches.check(Rule.LONGEST_LEG, measured, length, rules.longest_leg)
    shortest, longest = blank(len(routes.points)), blank(len(routes.points))
    for ends in (routes.start, routes.end):
        np.fmin.at(shortest, ends[measured], length[measured])
        np.fmax.at(longest, ends[measured], length[measured])
    ratio = np.fmax(
        length / np.fmin(shortest[routes.start], shortest[routes.end]),
        np.fmax(longest[routes.start], longest[routes.end]) / length,
    )
    breaches.check(Rule.LEG_RATIO, measured, ratio, rules.leg_ratio)
    return breaches


def _check_points(routes: PlannedRoutes, control: Points, rules: Rules) -> Breaches:
    sights = routes.sights
    breaches = Breaches(blank(len(sights)))
    share = rules.least_sights / np.maximum(sights, 0.5)
    breaches.check(Rule.LEAST_SIGHTS, ~routes.is_control, sights, rules.least_sights, share)
    # Seeing just enough points is the ordinary case, and no near miss.
    breaches.share[breaches.share <= _ROUNDING] = 0
    _remark_on_near_misses(breaches, routes, control, rules.shortest_leg)
    return breaches


def _remark_on_near_misses(breaches: Breaches, routes: PlannedRoutes, control: Points, reach: float) -> None:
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
            gap, other = found[0]
            breaches.notes.setdefault(end, []).append(NearMiss(ids[end], other, float(gap), routes.position[end]))


def _check_traverses(routes: PlannedRoutes, prediction: Prediction, rules: Rules) -> Traverses:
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
    breaches.check(Rule.DETOUR, measured, detour, rules.detour, (detour - 1) / (rules.detour - 1))
    likely = special.ndtri((1 + rules.confidence) / 2)
    breaches.check(Rule.ANGULAR_MISCLOSURE, closes, likely * f_angle, tol_angle)
    breaches.check(Rule.LINEAR_MISCLOSURE, closes, likely * f_linear, tol_linear)
    is_open, most = measured & ~closes & (reached > 0), rules.most_open_points
    breaches.check(Rule.MOST_OPEN_POINTS, is_open, depth, most, depth / max(most, 0.5))
    unsound = measured & (~closes | (reached < 2))
    breaches.share[unsound & ~(breaches.share > _ROUNDING)] = np.nan
    breaches.remark(is_open, Remark.OPEN)
    breaches.remark(reached == 0, Remark.NO_CONTROL)
    breaches.remark(reached == 1, Remark.NOT_ORIENTED)
    breaches.remark(closes & (reached > 1) & np.isnan(f_angle), Remark.ANGLES_UNCHECKED)
    kinds = np.select(
        [~measured, ~closes, is_loop, prediction.oriented_ends == 2, prediction.oriented_ends == 1],
        ["", "open", "loop", "linked", "one_orientation"],
        "no_orientation",
    )
    names = [f"T{number}" if counts else "" for number, counts in zip(np.cumsum(measured).tolist(), measured)]
    return Traverses(names, kinds.tolist(), length, detour, f_angle, tol_angle, f_linear, tol_linear, breaches)
