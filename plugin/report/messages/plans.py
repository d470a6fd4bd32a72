"""The findings of a planned network in words."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from ...adjust.planning.routes import NoNewPoint
from ...diagnosis.planning import (
    BreachCounts,
    PlannedLeg,
    PlannedPoint,
    PlannedTraverse,
    UntiedPlan,
    WeakestPoint,
)
from ...diagnosis.planning_rules import Breach, Remark, Rule
from ...survey.language import tr, tr_noop
from ...survey.units import Units
from .dispatch import sentence

_TEXTS = {
    UntiedPlan.NO_CONTROL: tr_noop("Not passed: no route meets the control. Check the snapping distance and the CRS."),
    UntiedPlan.OPEN: tr_noop("Not passed: some of the work would be open, or not tied to enough control."),
    Remark.ORIENTATION_SIGHT: tr_noop("A sight between control points, for orientation."),
    Remark.OPEN: tr_noop("It is open, so nothing checks it."),
    Remark.NO_CONTROL: tr_noop("It reaches no control, so no precision can be predicted."),
    Remark.NOT_ORIENTED: tr_noop(
        "Nothing orients it, so no precision can be predicted: draw a sight to a second control point."
    ),
    Remark.ANGLES_UNCHECKED: tr_noop(
        "Its angles will not be checked: draw a sight from each end to another control point."
    ),
}
_MAY_MISS = tr_noop("With this instrument it may miss by {size} (allowed {allowed}).")
# From a value, its limit and the units.
_BREACHES: dict[Rule, Callable[[float, float, Units], str]] = {
    Rule.SHORTEST_LEG: lambda _, limit, units: tr("It is shorter than {limit}.", limit=units.length(limit)),
    Rule.LONGEST_LEG: lambda _, limit, units: tr("It is longer than {limit}.", limit=units.length(limit)),
    Rule.LEG_RATIO: lambda value, limit, _: tr(
        "It and a neighbouring leg are as 1:{ratio} (allowed 1:{allowed}).", ratio=f"{value:.1f}", allowed=f"{limit:g}"
    ),
    Rule.LEAST_SIGHTS: lambda value, limit, _: tr(
        "It sees too few other points: {count} of {least}.", count=int(value), least=int(limit)
    ),
    Rule.DETOUR: lambda value, limit, _: tr(
        "It is far from straight: {ratio} times as long as its chord (allowed {allowed}).",
        ratio=f"{value:.2f}",
        allowed=f"{limit:g}",
    ),
    Rule.ANGULAR_MISCLOSURE: lambda value, limit, units: tr(
        _MAY_MISS, size=units.small_angle(value), allowed=units.small_angle(limit)
    ),
    Rule.LINEAR_MISCLOSURE: lambda value, limit, units: tr(
        _MAY_MISS, size=units.small_length(value), allowed=units.small_length(limit)
    ),
    Rule.MOST_OPEN_POINTS: lambda value, limit, _: tr(
        "Too many new points hang on an open traverse: {count} (allowed {allowed}).",
        count=int(value),
        allowed=int(limit),
    ),
}


@sentence.register(UntiedPlan)
@sentence.register(Remark)
def _without_values(evidence: UntiedPlan | Remark, units: Units) -> str:
    return tr(_TEXTS[evidence])


@sentence.register
def _breach(evidence: Breach, units: Units) -> str:
    return _BREACHES[evidence.rule](evidence.value, evidence.limit, units)


@sentence.register
def _traverse(evidence: PlannedTraverse, units: Units) -> str:
    return tr(
        "Traverse {name} ({start} to {end}): {notes}",
        name=evidence.name,
        start=evidence.start,
        end=evidence.end,
        notes=_joined(evidence.notes, units),
    )


@sentence.register
def _leg(evidence: PlannedLeg, units: Units) -> str:
    leg, length = f"{evidence.start}-{evidence.end}", units.length(evidence.length)
    return tr("Leg {leg} ({length}): {notes}", leg=leg, length=length, notes=_joined(evidence.notes, units))


@sentence.register
def _point(evidence: PlannedPoint, units: Units) -> str:
    return tr("Point {point}: {notes}", point=evidence.point, notes=_joined(evidence.notes, units))


@sentence.register
def _no_new_point(evidence: NoNewPoint, units: Units) -> str:
    return tr("{source} has no leg to a new point. Check the snapping distance (SNAP).", source=evidence.source)


@sentence.register
def _breach_counts(evidence: BreachCounts, units: Units) -> str:
    return tr(
        "Not passed. Legs that break a rule: {legs}; points: {points}; traverses: {traverses}.",
        legs=evidence.legs,
        points=evidence.points,
        traverses=evidence.traverses,
    )


@sentence.register
def _weakest_point(evidence: WeakestPoint, units: Units) -> str:
    return tr(
        "Passed: the plan keeps every rule. The weakest point is {point}, with a standard deviation of {size}.",
        point=evidence.point,
        size=units.small_length(evidence.semi_major_axis),
    )


def _joined(notes: Iterable[object], units: Units) -> str:
    return " ".join(sentence(note, units) for note in notes)
