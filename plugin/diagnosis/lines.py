"""The findings on a drawing: traverses that miss or are unchecked, and features that need a remark."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ..adjust.lines.adjustment import LineAdjustment, drawn_heights
from ..survey.arrays import Complexes, Ints, first_given, group
from ..survey.drawing import Drawing, as_pairs
from ..survey.log import Log
from ..survey.problems import MOST_NAMED
from ..survey.units import Quantity
from .findings import Cause, Diagnosis, Finding, Severity
from .line_tolerances import ToleranceTests, check_tolerances
from .misclosures import (
    Closing,
    EquallyLikely,
    Misclosure,
    NearMiss,
    Unchecked,
    UndefinedRule,
    WrongDistance,
    legs_along_misclosure,
)

# An end is said to be near something within this many snapping distances, or this share of its line's length.
_NEAR_IN_SNAPS, _NEAR_IN_LENGTHS = 10, 0.05
# Metres. A change of height below this, or below the snapping distance, is not remarked on.
_LEAST_LIFT = 0.5
_MOST_RIVALS_NAMED = 4


class LinesOutcome(Enum):
    PASSED = auto()
    EXCEEDED = auto()
    UNTIED = auto()
    OPEN = auto()
    WITHOUT_LINES = auto()


@dataclass(frozen=True)
class LinesHeadline:
    outcome: LinesOutcome
    # The traverses that it is true of, and all of them.
    count: int
    total: int
    largest_ratio: float


@dataclass(frozen=True)
class DrawnTraverse:
    name: str
    start: str
    end: str
    source: str
    rows: tuple[int, ...]
    notes: tuple[object, ...]


@dataclass(frozen=True)
class Untied:
    """A traverse that reaches no control and lies on no loop."""


class FeatureRemark(Enum):
    NO_LINE = auto()
    HEIGHTS_CHANGED = auto()
    ARCS = auto()


@dataclass(frozen=True)
class Features:
    remark: FeatureRemark
    source: str
    rows: tuple[int, ...]
    size: float


@dataclass(frozen=True)
class LinesDiagnosis:
    # Its findings name only the worst traverses. `notes` has the evidence on every one, by its chain.
    diagnosis: Diagnosis
    notes: dict[int, list[object]]
    tests: ToleranceTests


def traverse_name(chain: int) -> str:
    return f"T{chain + 1}"


def diagnose_lines(result: LineAdjustment, curved: Sequence[int], log: Log) -> LinesDiagnosis:
    """`curved` are the features that have arcs."""
    tests, drawing = check_tolerances(result), result.drawing
    traverses, ratio = _Traverses(result, tests), tests.test_ratio
    notes = traverses.notes(log)
    noted = np.array(sorted(notes), dtype=np.int64)
    noted = noted[np.argsort(-first_given(ratio[noted], -1.0), kind="stable")]
    failed, unchecked, remarks = (
        [traverses.finding(chain, notes[chain], severity) for chain in noted[chosen[noted]][:MOST_NAMED].tolist()]
        for chosen, severity in (
            (ratio > 1, Severity.FAULT),
            (np.isnan(ratio), Severity.FAULT),
            (ratio <= 1, Severity.NOTE),
        )
    )
    no_line = features_without_lines(drawing, result.segments, Severity.FAULT)
    arcs = _on_features(drawing, Severity.NOTE, Cause.GEOMETRY, FeatureRemark.ARCS, np.array(curved, dtype=np.int64))
    findings = (*failed, *no_line, *unchecked, *remarks, *_changed_heights(result), *arcs)
    count, untied = int((ratio > 1).sum()), int((~result.plane.tied).sum())
    if failed:
        outcome = LinesOutcome.EXCEEDED
    elif not (unchecked or no_line):
        outcome = LinesOutcome.PASSED
    elif untied:
        outcome, count = LinesOutcome.UNTIED, untied
    else:
        outcome = LinesOutcome.OPEN if unchecked else LinesOutcome.WITHOUT_LINES
    return LinesDiagnosis(Diagnosis(findings, LinesHeadline(outcome, count, len(ratio), ratio.max())), notes, tests)


def features_without_lines(drawing: Drawing, segments: Ints, severity: Severity) -> list[Finding]:
    return _on_features(drawing, severity, Cause.NOT_USED, FeatureRemark.NO_LINE, drawing.features_without(segments))


class _Traverses:
    """The evidence and the finding on each chain of the plane."""

    def __init__(self, result: LineAdjustment, tests: ToleranceTests) -> None:
        self._result, self._tests, self._chains = result, tests, result.plane.chains
        self._steps = result.plane.steps
        self._row_of_segment = result.drawing.rows[result.drawing.feature[result.segments]]

    def notes(self, log: Log) -> dict[int, list[object]]:
        """The evidence on each traverse that has any, in the order in which to read it."""
        plane, method, tests = self._result.plane, self._result.method, self._tests
        notes: dict[int, list[object]] = defaultdict(list)
        for chain in np.flatnonzero(tests.f_linear / tests.tol_linear > 1).tolist():
            log.progress()
            notes[chain].append(Misclosure(Closing.LINEAR, tests.f_linear[chain], tests.tol_linear[chain]))
            suspects = [wrong for _, wrong in self._wrong_distances(chain, 1 + _MOST_RIVALS_NAMED)]
            notes[chain] += suspects[:1]
            if len(suspects) > 1:
                notes[chain].append(EquallyLikely(tuple(wrong.leg for wrong in suspects[1:])))
        for chain in np.flatnonzero(np.abs(tests.f_height) / tests.tol_height > 1).tolist():
            notes[chain].append(Misclosure(Closing.HEIGHT, tests.f_height[chain], tests.tol_height[chain]))
        tied = plane.tied
        for chain in np.flatnonzero(~plane.checked).tolist():
            notes[chain].append(Unchecked.OPEN_TRAVERSE if tied[chain] else Untied())
        for chain, near_miss in _near_misses(self._result):
            notes[chain].append(near_miss)
        for chosen, note in (
            (plane.undefined, UndefinedRule(method.linear_rule)),
            (tests.height_rule_undefined, UndefinedRule(method.height_rule)),
            (tests.heights_carried, Unchecked.CARRIED_HEIGHTS),
        ):
            for chain in np.flatnonzero(chosen).tolist():
                notes[chain].append(note)
        return dict(notes)

    def finding(self, chain: int, notes: list[object], severity: Severity) -> Finding:
        """Its cause is that of the first note. It lies on the suspect leg, at a loose end, or else mid-way."""
        ids, points, own = self._result.ids, self._chains.points(chain), self._chains.steps(chain)
        rows = tuple(np.unique(self._row_of_segment[self._chain_of_segment == chain]).tolist())
        start, end, first = ids[points[0]], ids[points[-1]], notes[0]
        evidence = DrawnTraverse(traverse_name(chain), start, end, self._result.drawing.source, rows, tuple(notes))
        if any(isinstance(note, WrongDistance) for note in notes):
            best, *rivals = (self._on_leg(step, wrong) for step, wrong in self._wrong_distances(chain))
            return replace(best, evidence=evidence, rivals=tuple(rivals))
        loose_ends = [note.position for note in notes if isinstance(note, NearMiss)]
        place = _place(loose_ends[0]) if loose_ends else self._middle_of((own.start + own.stop - 1) // 2)
        finding = Finding(severity, Cause.UNCHECKED, evidence, start, end, rows[0], place=place)
        if isinstance(first, Misclosure):
            cause = Cause.HEIGHT if first.closing is Closing.HEIGHT else Cause.MISCLOSURE
            return replace(finding, cause=cause, size=abs(first.size), quantity=Quantity.LENGTH)
        if isinstance(first, (Untied, UndefinedRule)):
            return replace(finding, cause=Cause.NOT_COMPUTED if isinstance(first, Untied) else Cause.METHOD)
        return finding

    def _wrong_distances(self, chain: int, most: int | None = None) -> Iterator[tuple[int, WrongDistance]]:
        """Likeliest first, the steps whose length, if it alone were changed, would bring the chain within tolerance."""
        own = self._chains.steps(chain)
        order, lacking, across = legs_along_misclosure(self._steps[own], self._result.plane.misclosure[chain])
        for at in order[across[order] <= self._tests.tol_linear[chain]][:most].tolist():
            yield own.start + at, WrongDistance("-".join(self._ends_of(own.start + at)), lacking[at])

    def _on_leg(self, step: int, wrong: WrongDistance) -> Finding:
        row = int(self._row_of_leg[self._chains.leg[step]])
        finding = Finding(Severity.FAULT, Cause.DISTANCE, wrong, *self._ends_of(step), row)
        return replace(finding, size=-wrong.lacking, quantity=Quantity.LENGTH, place=self._middle_of(step))

    def _ends_of(self, step: int) -> tuple[str, str]:
        return self._result.ids[self._chains.tail[step]], self._result.ids[self._chains.head[step]]

    def _middle_of(self, step: int) -> tuple[float, float]:
        return _place(self._result.point_positions[[self._chains.tail[step], self._chains.head[step]]].mean())

    @cached_property
    def _chain_of_segment(self) -> Ints:
        return self._result.plane.along_segments()[0]

    @cached_property
    def _row_of_leg(self) -> Ints:
        """Of the first feature that has it."""
        return self._row_of_segment[group(self._result.plane.legs.of_segment)[1]]


def _near_misses(result: LineAdjustment) -> Iterator[tuple[int, NearMiss]]:
    plane, control = result.plane, result.control
    ends = np.r_[plane.chains.start, plane.chains.end]
    loose = np.flatnonzero((np.bincount(ends)[ends] == 1) & (result.joined.control[ends] < 0))
    placed = np.flatnonzero(~np.isnan(control.east))
    targets: Complexes = np.r_[result.drawn[ends[loose]], (control.north + 1j * control.east)[placed]]
    if not len(loose) or len(targets) < 2:
        return
    names = [result.ids[point] for point in ends[loose].tolist()] + [control.ids[point] for point in placed.tolist()]
    gaps, nearest = cKDTree(as_pairs(targets)).query(as_pairs(targets[: len(loose)]), [2])
    chain, snap = loose % len(plane.chains), result.method.snap
    length, gaps = plane.length[chain], gaps[:, 0]
    near = (gaps > snap) & (gaps < np.maximum(_NEAR_IN_SNAPS * snap, _NEAR_IN_LENGTHS * length)) & (gaps < length / 2)
    for at in np.flatnonzero(near).tolist():
        yield int(chain[at]), NearMiss(names[at], names[nearest[at, 0]], gaps[at], targets[at])


def _changed_heights(result: LineAdjustment) -> list[Finding]:
    """Ends are joined by their positions alone, so a line on another level can be dragged up or down."""
    drawing = result.drawing
    lift = first_given(np.abs(result.vertex_heights - drawn_heights(drawing)), 0.0)
    features = np.unique(drawing.feature[lift > max(result.method.snap, _LEAST_LIFT)])
    return _on_features(drawing, Severity.NOTE, Cause.HEIGHT, FeatureRemark.HEIGHTS_CHANGED, features, lift.max())


def _on_features(
    drawing: Drawing, severity: Severity, cause: Cause, remark: FeatureRemark, chosen: Ints, size: float = np.nan
) -> list[Finding]:
    """One finding on all the `chosen` features, at the start of the first; none if there are none."""
    if not len(chosen):
        return []
    rows, vertices = tuple(drawing.rows[chosen].tolist()), drawing.position[drawing.feature == chosen[0]]
    evidence, place = Features(remark, drawing.source, rows, size), _place(vertices[0]) if len(vertices) else None
    return [Finding(severity, cause, evidence, row=rows[0], size=size, quantity=Quantity.LENGTH, place=place)]


def _place(position: complex) -> tuple[float, float]:
    return position.imag, position.real
