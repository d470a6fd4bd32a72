"""Each traverse in a drawing against its tolerances, and what is wrong in words."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from scipy.spatial import cKDTree

from ..adjust.lines.adjustment import LineAdjustment, drawn_heights
from ..adjust.traverse.rules.linear import undefined_rule_note
from ..report.messages.options import title_of
from ..survey.arrays import Bools, Complexes, Floats, Ints, blank, first_given, group
from ..survey.drawing import as_pairs
from ..survey.language import tr
from ..survey.log import Log
from ..survey.problems import MOST_NAMED, listed
from ..survey.units import Units
from .traverse.slips import rivals_notes, wrong_distance_note

# An end is said to be near something within this many snapping distances, or this share of its line's length.
_NEAR_IN_SNAPS, _NEAR_IN_LENGTHS = 10, 0.05


@dataclass
class Findings:
    """For each chain of the plane, which is a traverse. NaN is "not checked"."""

    names: list[str]
    tol_linear: Floats
    f_height: Floats
    tol_height: Floats
    share: Floats
    suspects: dict[int, str] = field(default_factory=dict)
    notes: dict[int, list[str]] = field(default_factory=dict)
    failures: list[str] = field(default_factory=list)
    unchecked: list[str] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)

    @property
    def ok(self) -> Floats:
        return np.where(np.isnan(self.share), np.nan, self.share <= 1)

    def note(self, chains: Bools, text: str) -> None:
        for chain in np.flatnonzero(chains).tolist():
            self.notes.setdefault(chain, []).append(text)


def worst_of_each(groups: Ints, share: Floats, count: int) -> Ints:
    """For each group, the member with the largest share; -1 where it has no member."""
    order = np.argsort(-first_given(share, -1.0), kind="stable")
    order = order[group(groups[order])[1]]
    worst = np.full(count, -1)
    worst[groups[order]] = order
    return worst


def judge_lines(result: LineAdjustment, units: Units, log: Log) -> Findings:
    plane, method = result.plane, result.method
    tol_linear = np.where(plane.checked, method.tolerances.linear(plane.length), np.nan)
    f_height, tol_height, by_length, carried = _height_figures(result)
    linear, height = np.abs(plane.misclosure) / tol_linear, np.abs(f_height) / tol_height
    names = [f"T{number + 1}" for number in range(len(plane.chains))]
    findings = Findings(names, tol_linear, f_height, tol_height, np.fmax(linear, height))
    for chain in np.flatnonzero(findings.share > 1).tolist():
        log.progress()
        notes = findings.notes[chain] = []
        if linear[chain] > 1:
            size, allowed = units.length(abs(plane.misclosure[chain])), units.length(tol_linear[chain])
            notes.append(tr("It misses by {size} (allowed {allowed}).", size=size, allowed=allowed))
            notes += _suspect(result, findings, chain, units)
        if height[chain] > 1:
            size, allowed = units.small_length(f_height[chain]), units.small_length(tol_height[chain])
            notes.append(tr("Its heights miss by {size} (allowed {allowed}).", size=size, allowed=allowed))
    findings.note(plane.tied & ~plane.checked, tr("It is open, so nothing checks it."))
    findings.note(~plane.tied, tr("It ties to nothing, and was left as it is."))
    _near_misses(result, findings, units)
    findings.note(plane.undefined, undefined_rule_note(title_of(method.linear_rule)))
    findings.note(by_length, undefined_rule_note(title_of(method.height_rule)))
    findings.note(carried, tr("Some of its heights are carried from one known height, and nothing checks them."))
    _add_messages(result, findings)
    _remark_on_lifts(result, findings, units)
    return findings


def _height_figures(result: LineAdjustment) -> tuple[Floats, Floats, Bools, Bools]:
    """For each traverse, of the worst height line along it: the misclosure and what is allowed.

    Also whether the rule was undefined on any, and whether any is unchecked although the traverse is not open.
    """
    count = len(result.plane.chains)
    if result.heights is None:
        return blank(count), blank(count), np.zeros(count, dtype=bool), np.zeros(count, dtype=bool)
    closed = result.heights.closed
    chain, way = (values[result.heights.segments] for values in result.plane.along_segments())
    line, own_way = closed.along_segments()
    misclosure = closed.misclosure[line] * way * own_way
    allowed = np.where(closed.checked, result.method.tolerances.height(closed.length), np.nan)[line]
    worst = worst_of_each(chain, np.abs(misclosure) / allowed, count)
    undefined, carried = (
        np.bincount(chain, flags[line], count) > 0 for flags in (closed.undefined, closed.tied & ~closed.checked)
    )
    return (
        np.append(misclosure, np.nan)[worst],
        np.append(allowed, np.nan)[worst],
        undefined,
        carried & result.plane.checked,
    )


def _suspect(result: LineAdjustment, findings: Findings, chain: int, units: Units) -> list[str]:
    """The leg whose length, if it alone were changed, would bring the traverse within its tolerance."""
    chains, misclosure = result.plane.chains, result.plane.misclosure[chain]
    own = chains.steps(chain)
    steps = result.plane.legs.difference[chains.leg[own]] * chains.sign[own]
    turned = misclosure * np.conj(steps) / np.abs(steps)
    order = np.argsort(np.abs(turned.imag), kind="stable")[:5]
    fitting = order[np.abs(turned.imag[order]) <= findings.tol_linear[chain]].tolist()
    if not fitting:
        return []
    names = [f"{result.ids[chains.tail[own][at]]}-{result.ids[chains.head[own][at]]}" for at in fitting]
    findings.suspects[chain] = names[0]
    return [wrong_distance_note(names[0], turned.real[fitting[0]], units), *rivals_notes(names[1:])]


def _near_misses(result: LineAdjustment, findings: Findings, units: Units) -> None:
    """Tell of each loose end that would have been tied under a somewhat larger snapping distance."""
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
        findings.notes[int(chain[at])].append(
            tr(
                "Its end {point} is {gap} from {other}. To tie them, raise the snapping distance (SNAP).",
                point=names[at],
                gap=units.length(gaps[at]),
                other=names[nearest[at, 0]],
            )
        )


def _add_messages(result: LineAdjustment, findings: Findings) -> None:
    plane, drawing = result.plane, result.drawing
    chain, row = plane.along_segments()[0], drawing.rows[drawing.feature[result.segments]]
    first = group(chain, row)[1]
    bounds = np.searchsorted(chain[first], np.arange(len(plane.chains) + 1))
    start, end = plane.chains.start, plane.chains.end
    noted = np.array(sorted(findings.notes), dtype=np.int64)
    noted = noted[np.argsort(-first_given(findings.share[noted], -1.0), kind="stable")]
    share = findings.share[noted]
    for messages, chosen in (
        (findings.failures, share > 1),
        (findings.unchecked, np.isnan(share)),
        (findings.remarks, share <= 1),
    ):
        for at in noted[chosen][:MOST_NAMED].tolist():
            messages.append(
                tr(
                    "Traverse {name} ({start} to {end}; {source}, feature {rows}): {notes}",
                    name=findings.names[at],
                    start=result.ids[start[at]],
                    end=result.ids[end[at]],
                    source=drawing.source,
                    rows=listed(row[first[bounds[at] : bounds[at + 1]]].tolist(), 6),
                    notes=" ".join(findings.notes[at]),
                )
            )


def _remark_on_lifts(result: LineAdjustment, findings: Findings, units: Units) -> None:
    """Ends are joined by their positions alone, so a line on another level can be dragged up or down."""
    lift = np.abs(result.vertex_heights - drawn_heights(result.drawing))
    lifted = lift > max(result.method.snap, 0.5)
    if lifted.any():
        findings.remarks.append(
            tr(
                "{source}: heights changed by up to {size}, to meet control or another line. Features: {rows}.",
                source=result.drawing.source,
                size=units.length(lift[lifted].max()),
                rows=listed(result.drawing.rows[np.unique(result.drawing.feature[lifted])].tolist()),
            )
        )
