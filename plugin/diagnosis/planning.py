"""The findings of a plan: one for each traverse, leg and point that breaks a rule or needs a remark."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto

import numpy as np

from ..adjust.planning.plan import PlannedNetwork
from ..survey.arrays import first_given
from ..survey.units import Quantity
from .findings import Cause, Diagnosis, Finding, Severity
from .lines import features_without_lines
from .planning_rules import Breach, Breaches, PlanChecks, Remark, Rule

# Of the traverses, of the legs and of the points.
_MOST_NAMED = 100
_MISCLOSURES = {Rule.ANGULAR_MISCLOSURE: Quantity.SMALL_ANGLE, Rule.LINEAR_MISCLOSURE: Quantity.SMALL_LENGTH}


@dataclass(frozen=True)
class PlannedTraverse:
    name: str
    start: str
    end: str
    notes: tuple[object, ...]


@dataclass(frozen=True)
class PlannedLeg:
    start: str
    end: str
    length: float
    notes: tuple[object, ...]


@dataclass(frozen=True)
class PlannedPoint:
    point: str
    notes: tuple[object, ...]


class UntiedPlan(Enum):
    NO_CONTROL = auto()
    OPEN = auto()


@dataclass(frozen=True)
class BreachCounts:
    legs: int
    points: int
    traverses: int


@dataclass(frozen=True)
class WeakestPoint:
    """Of a plan that passes."""

    point: str
    semi_major_axis: float


def diagnose_plan(plan: PlannedNetwork, checks: PlanChecks) -> Diagnosis:
    findings = [*_traverses(plan, checks), *_legs(plan, checks.legs), *_points(plan, checks.points)]
    drawing, headline = plan.drawing, _headline(plan, checks)
    # The faults may all lie beyond those that are named.
    if not isinstance(headline, WeakestPoint) and all(each.severity is Severity.NOTE for each in findings):
        findings.append(Finding(Severity.FAULT, Cause.UNCHECKED, headline))
    findings += features_without_lines(drawing, plan.routes.segments, Severity.NOTE)
    return Diagnosis(tuple(findings), headline)


def _headline(plan: PlannedNetwork, checks: PlanChecks) -> object:
    traverses = checks.traverses
    if not plan.routes.is_control.any():
        return UntiedPlan.NO_CONTROL
    broken = [int((breaches.ok == 0).sum()) for breaches in (checks.legs, checks.points, traverses.breaches)]
    if any(broken):
        return BreachCounts(*broken)
    if np.isnan(traverses.breaches.share[np.array(traverses.names) != ""]).any():
        return UntiedPlan.OPEN
    major = plan.prediction.covariances.ellipses().major
    return WeakestPoint(plan.routes.points.ids[int(np.nanargmax(major))], float(np.nanmax(major)))


def _worst_first(breaches: Breaches) -> list[int]:
    share = first_given(breaches.share, 1.0)
    return sorted(breaches.notes, key=lambda at: (-share[at], at))[:_MOST_NAMED]


def _traverses(plan: PlannedNetwork, checks: PlanChecks) -> Iterator[Finding]:
    chains, ids = plan.routes.chains, plan.routes.points.ids
    names, breaches = checks.traverses.names, checks.traverses.breaches
    ok, starts, ends = breaches.ok, chains.start, chains.end
    for at in _worst_first(breaches):
        if not names[at]:
            continue
        notes, start, end = tuple(breaches.notes[at]), ids[starts[at]], ids[ends[at]]
        first, size, quantity = notes[0], np.nan, Quantity.NUMBER
        if not isinstance(first, Breach):
            cause = Cause.DATUM if first in (Remark.NO_CONTROL, Remark.NOT_ORIENTED) else Cause.UNCHECKED
        elif first.rule in _MISCLOSURES:
            cause, size, quantity = Cause.PRECISION, first.value, _MISCLOSURES[first.rule]
        else:
            cause = Cause.GEOMETRY
        severity = Severity.NOTE if ok[at] == 1 else Severity.FAULT
        evidence = PlannedTraverse(names[at], start, end, notes)
        yield Finding(severity, cause, evidence, start, end, size=size, quantity=quantity)


def _legs(plan: PlannedNetwork, breaches: Breaches) -> Iterator[Finding]:
    routes, ids = plan.routes, plan.routes.points.ids
    length, is_orientation = np.abs(routes.offset), routes.is_orientation
    for at in _worst_first(breaches):
        if not is_orientation[at]:
            leg = PlannedLeg(ids[routes.start[at]], ids[routes.end[at]], float(length[at]), tuple(breaches.notes[at]))
            row = int(plan.drawing.rows[routes.feature[at]])
            yield Finding(
                Severity.FAULT, Cause.GEOMETRY, leg, leg.start, leg.end, row, size=leg.length, quantity=Quantity.LENGTH
            )


def _points(plan: PlannedNetwork, breaches: Breaches) -> Iterator[Finding]:
    ok = breaches.ok
    for at in _worst_first(breaches):
        point = PlannedPoint(plan.routes.points.ids[at], tuple(breaches.notes[at]))
        yield Finding(Severity.FAULT if ok[at] == 0 else Severity.NOTE, Cause.GEOMETRY, point, point.point)
