"""Puts an adjustment's faults into words, and decides whether the work has passed."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from ...adjust.traverse.adjustment import Adjustment
from ...adjust.traverse.carried_azimuths import Chain
from ...adjust.traverse.rules.linear import undefined_rule_note
from ...adjust.traverse.traverse import Kind, Traverse
from ...report.messages.options import title_of
from ...survey.language import tr
from ...survey.log import Log
from ...survey.problems import MOST_LISTED, MOST_NAMED, InputError, listed
from ...survey.row_keys import listed_rows
from ...survey.survey import is_known
from ..coincidence import identity_remarks
from .repeat_checks import Doubts, find_doubts
from .slips import find_suspect, height_hints, second_mistake_note, suspect_name
from .undetermined import what_was_left_out

_MOST_NEW_POINTS_IF_OPEN = 2


@dataclass
class Findings:
    doubts: Doubts
    # Tolerances that were exceeded, worst first.
    failures: list[str] = field(default_factory=list)
    # What could not be computed, and work that nothing checks.
    left_out: list[str] = field(default_factory=list)
    unchecked: list[str] = field(default_factory=list)
    # Worth a warning, but no reason to fail.
    remarks: list[str] = field(default_factory=list)
    # Only for the log.
    asides: list[str] = field(default_factory=list)

    @property
    def passed(self) -> bool:
        return not (self.failures or self.left_out or self.unchecked)

    def require_a_result(self, result: Adjustment) -> None:
        if not result.traverses and not len(result.side_shots.point):
            lead = tr("No traverse can be computed from these observations and this control.")
            raise InputError("\n".join([lead, *self.left_out[:MOST_LISTED]]))


def examine(result: Adjustment, explanations: Mapping[Traverse, list[str]], log: Log) -> Findings:
    """Also sets each traverse's suspect and notes."""
    findings = Findings(find_doubts(result))
    failed_at: dict[int, str] = {}
    failures = []
    chain_of = {traverse: chain for chain in result.chains for traverse in chain.traverses}
    for traverse in result.traverses:
        log.progress()
        faults = _misclosures(traverse, result)
        causes = _doubts_of(traverse, findings.doubts) + _causes(traverse, result, explanations, failed_at)
        faults += _fault_of_chain(traverse, chain_of.get(traverse), result)
        remarks = _remarks(traverse, result, in_chain=traverse in chain_of)
        traverse.notes = faults + causes + remarks + _loop_notes(traverse)
        if traverse.ok is False:
            failures.append((np.nan_to_num(traverse.share), _about(traverse, result, faults + causes)))
        if not traverse.closes:
            failed_at.update(dict.fromkeys(traverse.points[1:-1], traverse.name))
        if traverse.kind is Kind.OPEN:
            traverse.notes += (notes := _open_notes(traverse, result))
            findings.unchecked.append(_about(traverse, result, notes))
        if remarks:
            findings.remarks.append(_about(traverse, result, remarks))
    findings.failures = [text for _, text in sorted(failures, key=lambda failure: -failure[0])]
    noted = {note for traverse in result.traverses if traverse.has_doubts for note in traverse.notes}
    findings.failures += [text for text in findings.doubts.every() if text not in noted]
    _add_checks(result, findings, report_each=not failed_at)
    findings.left_out, remarks = what_was_left_out(result)
    findings.remarks += [*dict.fromkeys(findings.doubts.slight), *remarks, *_tripod_remarks(result)]
    findings.remarks += _identity_remarks(result)
    if not result.traverses:
        findings.unchecked.append(tr("There are only side shots, so nothing checks the coordinates."))
    return findings


def _identity_remarks(result: Adjustment) -> list[str]:
    is_open = np.zeros(len(result.survey.points), dtype=bool)
    ends = [traverse.points[-1] for traverse in result.traverses if traverse.kind is Kind.OPEN]
    shots = result.side_shots
    # The last foresight of an open traverse is never occupied, and so is a side shot.
    is_open[ends] = is_open[shots.point[np.isin(shots.station, ends)]] = True
    return identity_remarks(result.survey, np.column_stack([result.east, result.north, result.heights.values]), is_open)


def _about(traverse: Traverse, result: Adjustment, notes: list[str]) -> str:
    start, end = result.survey.points.names([traverse.points[0], traverse.points[-1]])
    return tr(
        "Traverse {name} ({start} to {end}): {notes}", name=traverse.name, start=start, end=end, notes=" ".join(notes)
    )


def _misclosures(traverse: Traverse, result: Adjustment) -> list[str]:
    if not traverse.share > 1:
        return []
    units = result.survey.units
    tests = (
        (traverse.angular, units.small_angle, tr("Its angles miss by {size} (allowed {allowed}).")),
        (traverse.linear, units.length, tr("It misses by {size} (allowed {allowed}).")),
        (traverse.height, units.small_length, tr("Its heights miss by {size} (allowed {allowed}).")),
    )
    return [
        message.format(size=shown(closure.misclosure), allowed=shown(closure.allowed))
        for closure, shown, message in tests
        if closure and closure.share > 1
    ]


def _fault_of_chain(traverse: Traverse, chain: Chain | None, result: Adjustment) -> list[str]:
    """Angles that miss along a chain fail each of its traverses, unless one of them has failed by itself."""
    if chain is None or chain.closure.share <= 1 or not chain.each_closes:
        return []
    traverse.has_doubts, units = True, result.survey.units
    return [
        tr(
            "Carried through {points}, its angles and its neighbours' miss by {size} (allowed {allowed}): check the "
            "angles there, and those of the traverse with the largest linear misclosure.",
            points=listed(result.survey.points.names(chain.joints)),
            size=units.small_angle(chain.closure.misclosure),
            allowed=units.small_angle(chain.closure.allowed),
        )
    ]


def _doubts_of(traverse: Traverse, doubts: Doubts) -> list[str]:
    """Readings that disagree fail their traverse, and are its first suspects."""
    notes: list[str] = []
    for index, leg in enumerate(traverse.route.legs if doubts.legs else ()):
        if leg in doubts.legs:
            traverse.suspect_leg = index if traverse.suspect_leg is None else traverse.suspect_leg
            notes += doubts.legs[leg]
    for index, point in enumerate(traverse.points if doubts.sights else ()):
        found = [text for target in traverse.neighbours(index) for text in doubts.sights.get((point, target), ())]
        if found and not notes:
            traverse.suspect_point = index
        notes += found
    traverse.has_doubts = bool(notes)
    return list(dict.fromkeys(notes))


def _causes(
    traverse: Traverse, result: Adjustment, explanations: Mapping[Traverse, list[str]], failed_at: Mapping[int, str]
) -> list[str]:
    notes, ids = [], result.survey.points.ids
    inherited = [failed_at[p] for p in (traverse.points[0], traverse.points[-1], *traverse.outside) if p in failed_at]
    if not traverse.closes:
        notes += explanations.get(traverse, [])
        if inherited and not traverse.route.nodes:
            notes.append(tr("It rests on traverse {name}, which failed: mend that first.", name=inherited[0]))
        elif not _explained_by_doubts(traverse, result):
            traverse.suspect_leg = traverse.suspect_point = None
            suspicion = find_suspect(traverse, ids, result.survey.units)
            if notes and (second_mistake_note() in suspicion or not suspect_name(traverse, ids)):
                # Another reading of the input closes it, and no single measurement does.
                traverse.suspect_leg = traverse.suspect_point = None
            else:
                notes += suspicion[:1] if notes else suspicion
            if traverse.route.nodes and not traverse.set_aside:
                notes.append(tr("The mistake may also lie in another traverse at its node."))
    if not traverse.has_doubts:
        notes += height_hints(traverse, ids)
    if traverse.set_aside or traverse.height_set_aside:
        notes.append(tr("It was kept out of the node means, so that the other traverses are not spoilt."))
    return notes


def _explained_by_doubts(traverse: Traverse, result: Adjustment) -> bool:
    """A doubt about heights explains no misclosure in the plane, and one about a distance none in the angles."""
    if traverse.suspect_leg is None:
        return traverse.suspect_point is not None
    leg, legs = traverse.route.legs[traverse.suspect_leg], result.plane.legs
    if traverse.angular and traverse.angular.share > 1:
        return False
    return bool(
        np.fmax(legs.distance_range[leg], legs.azimuth_range[leg] * legs.distance[leg]) > abs(traverse.misclosure)
    )


def _remarks(traverse: Traverse, result: Adjustment, *, in_chain: bool) -> list[str]:
    notes = []
    if traverse.rule_undefined:
        notes.append(undefined_rule_note(title_of(result.method.linear_rule)))
    if traverse in result.heights.rule_undefined:
        notes.append(undefined_rule_note(title_of(result.method.height_rule)))
    if traverse.kind is Kind.OPEN:
        return notes
    inner = traverse.angles[1:-1]
    if traverse.angular is None and np.isnan(inner).any() and np.isnan(traverse.given[1:-1]).any():
        missing = np.array(traverse.points[1:-1])[np.isnan(inner)]
        notes.append(
            tr(
                "No angle was measured at {points}, so its angles are not checked.",
                points=listed(result.survey.points.names(missing)),
            )
        )
    if traverse.kind is Kind.NO_ORIENTATION and len(inner) and not (in_chain or traverse.route.nodes):
        notes.append(tr("With no orientation only the distance between its ends is checked: a wrong angle can pass."))
    if traverse in result.heights.unchecked:
        notes.append(tr("Some of its heights are carried from one known height, and nothing checks them."))
    return notes


def _loop_notes(traverse: Traverse) -> list[str]:
    sighted = {reference.point for tie in (*traverse.ties, *traverse.inner_ties) if tie for reference in tie.references}
    azimuths = int((~np.isnan(traverse.given[1:-1])).sum())
    if not traverse.is_loop or traverse.route.nodes or max(len(sighted), azimuths) != 1:
        return []
    reached = np.cumsum(traverse.legs)
    clockwise = (np.conj(reached[:-1]) * reached[1:]).imag.sum() > 0
    return [
        tr("A loop also closes if it is turned or mirrored, so check its one orientation and which way it runs."),
        tr("As computed it runs clockwise.") if clockwise else tr("As computed it runs anticlockwise."),
    ]


def _tripod_remarks(result: Adjustment) -> list[str]:
    """A column that is missing altogether reads as 0, which the reader does not remark on."""
    rows, legs = result.survey.sightings, result.plane.legs
    computed = ~np.isnan(result.heights.values) & ~is_known(result.survey.points.role_h)
    by_zenith = ~np.isnan(rows.zenith + legs.row_dh) & np.isnan(rows.dh)
    used = by_zenith & (computed[rows.station] | computed[rows.target])
    missing = [column for column in ("hi", "ht") if used.any() and not getattr(rows, column)[used].any()]
    if not missing:
        return []
    return [
        tr(
            "Heights from zenith angles need the instrument height (hi) and the target height (ht). "
            "Taken as 0 on every row: {columns}.",
            columns=listed(missing),
        )
    ]


def _open_notes(traverse: Traverse, result: Adjustment) -> list[str]:
    notes = [tr("It is open, so nothing checks it.")]
    if len(traverse.legs) > _MOST_NEW_POINTS_IF_OPEN:
        notes.append(
            tr("An open traverse should have at most two new points; this one has {count}.", count=len(traverse.legs))
        )
    end, legs, ids = traverse.points[-1], result.plane.legs, result.survey.points.ids
    sighted = [target for target in result.plane.circles.targets(end) if target != traverse.points[-2]]
    if is_known(result.survey.points.role[sighted]).any():
        notes.append(tr("If {point} is a control point, check that its id is spelt as in the control.", point=ids[end]))
    for target in result.plane.circles.targets(end):
        leg = legs.between(end, target)
        if leg is not None and np.isnan(legs.distance[leg]) and result.routes.occupied[target]:
            notes.append(tr("A distance from {start} to {end} would continue it.", start=ids[end], end=ids[target]))
    return notes


def _add_checks(result: Adjustment, findings: Findings, *, report_each: bool) -> None:
    """A failed traverse upsets every check near it, so they are then left to the report."""
    checks, survey, rows = result.checks, result.survey, result.survey.sightings
    if len(checks.sighting):
        # A distance to the orientation point is routine; a sight that could have improved a new point is not.
        routine = is_known(survey.points.role)[[rows.station[checks.sighting], rows.target[checks.sighting]]].all()
        (findings.asides if routine else findings.remarks).append(
            tr(
                "The classical rules have no use for some values in rows {rows}. They served as checks, which the "
                "report lists; least squares would use them.",
                rows=listed_rows(np.unique(rows.row[checks.sighting])),
            )
        )
    for index in np.flatnonzero(checks.failed & report_each)[:MOST_NAMED].tolist():
        at, kind = checks.sighting[index], checks.kind[index]
        shown = survey.units.small_length if kind in ("distance", "dh") else survey.units.small_angle
        findings.failures.append(
            tr(
                "{place}: the {column} differs from the adjusted points by {size} (allowed {allowed}).",
                place=survey.where(rows.row[at], rows.station[at], rows.target[at]),
                column=kind,
                size=shown(checks.difference[index]),
                allowed=shown(checks.allowed[index]),
            )
        )
