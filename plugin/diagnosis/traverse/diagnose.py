"""The findings on a classical adjustment, and each traverse's status."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from ...adjust.refusal import NoResult
from ...adjust.rereadings import Rereader
from ...adjust.traverse.adjustment import Adjustment
from ...adjust.traverse.carried_azimuths import Chain
from ...adjust.traverse.traverse import Kind, Traverse
from ...survey.log import Log
from ...survey.problems import MOST_LISTED, MOST_NAMED
from ...survey.row_keys import row_label
from ...survey.survey import is_known
from ..coincidence import identity_findings
from ..findings import Cause, Diagnosis, Finding, Severity
from ..misclosures import Closing, Misclosure, UndefinedRule
from ..reductions import assumed_height_notes
from ..sighting_rows import SightingRow
from .evidence import AboutTraverse, ChainMisclosure, FailedCheck, Headline, Mention, Remark, SpareValues, Tally, Topic
from .explanations import explain_failures
from .repeat_checks import check_repeats, distinct
from .suspects import Explanation, Sources, Suspect, quantity_of
from .unchecked import loop_notes, open_notes, unchecked_parts
from .undetermined import unused_work

_CAUSE_OF_COLUMN = {"distance": Cause.DISTANCE, "dh": Cause.HEIGHT}
_UNEXPLAINED = Explanation()


@dataclass(frozen=True)
class Status:
    """What the layers and the report show of one traverse."""

    # None for an open traverse with no fault.
    ok: bool | None
    suspect: Suspect | None
    notes: tuple[object, ...]

    @property
    def point(self) -> int | None:
        """The position of the suspected angle."""
        return self.suspect.point if self.suspect else None

    @property
    def leg(self) -> int | None:
        """The position of the suspected leg."""
        return self.suspect.leg if self.suspect else None


@dataclass(frozen=True)
class TraverseDiagnosis(Diagnosis):
    status: Mapping[Traverse, Status] = field(default_factory=dict)
    # Legs whose repeated measurements disagree.
    disagreeing_legs: tuple[int, ...] = ()


def diagnose_traverses(result: Adjustment, reread: Rereader | None, log: Log) -> TraverseDiagnosis:
    """Exceeded tolerances, worst first; then unused and unchecked work; then notes.

    Raises NoResult if nothing was computed. With no `reread`, other readings of the input are not tried.
    """
    unused = unused_work(result)
    left_out = [finding for finding in unused if finding.severity is Severity.FAULT]
    if not result.traverses and not len(result.side_shots.point):
        causes = (finding.evidence for finding in left_out[:MOST_LISTED])
        assumed = (result.assumed_height,) if result.assumed_height else ()
        raise NoResult(Remark.NO_TRAVERSE, *causes, units=result.survey.units, notes=assumed)
    disagreements = check_repeats(result)
    status, each = _each_traverse(result, explain_failures(result, disagreements, reread, log), log)
    noted = {note for own in status.values() if own.ok is False for note in own.notes}
    exceeded = [finding for finding in each if finding.exceeds_a_limit]
    exceeded += [fault for fault in disagreements.faults() if fault.evidence not in noted]
    # A failed traverse upsets every check near it, so they are then left to the report.
    if all(traverse.closes for traverse in result.traverses):
        exceeded += _failed_checks(result)
    unchecked = [finding for finding in each if finding.severity is Severity.FAULT and not finding.exceeds_a_limit]
    if not result.traverses:
        unchecked.append(Finding(Severity.FAULT, Cause.UNCHECKED, Remark.ONLY_SIDE_SHOTS))
    notes = [
        *assumed_height_notes(result.assumed_height),
        *(finding for finding in each if finding.severity is Severity.NOTE),
        *_spare_values(result),
        *distinct(disagreements.slight),
        *(finding for finding in unused if finding.severity is Severity.NOTE),
        *_tripod_heights(result),
        *_identities(result),
    ]
    failed = sum(own.ok is False for own in status.values())
    reasons = {
        Headline.OUTSIDE_TOLERANCE: failed,
        Headline.DISAGREEMENTS: exceeded,
        Headline.UNUSED: left_out,
        Headline.OPEN: unchecked,
    }
    headline = next((reason for reason, found in reasons.items() if found), Headline.PASSED)
    tally = Tally(headline, failed, len(status), max((traverse.share for traverse in status), default=0.0))
    findings = (*exceeded, *left_out, *unchecked, *sorted(notes, key=lambda note: note.routine))
    return TraverseDiagnosis(findings, tally, status=status, disagreeing_legs=tuple(disagreements.legs))


def _each_traverse(
    result: Adjustment, explained: Mapping[Traverse, Explanation], log: Log
) -> tuple[dict[Traverse, Status], list[Finding]]:
    """Also the findings that are about one traverse, the failures worst first."""
    chain_of = {traverse: chain for chain in result.chains for traverse in chain.traverses}
    status, failures, findings, sources = {}, [], [], Sources(result)
    for traverse in result.traverses:
        log.progress()
        explanation = explained.get(traverse, _UNEXPLAINED)
        faults = _misclosures(traverse) + _chain_misclosure(chain_of.get(traverse), result)
        ok = False if faults or traverse in explained else None if traverse.kind is Kind.OPEN else True
        notes = [*faults, *explanation.notes]
        if traverse.set_aside or traverse.height_set_aside:
            notes.append(Remark.SET_ASIDE)
        if ok is False:
            failure = _about(traverse, result, Severity.FAULT, Cause.MISCLOSURE, notes)
            if suspects := [sources.finding(traverse, suspect) for suspect in explanation.suspects]:
                place = None if suspects[0].point else _middle(traverse)
                failure = replace(suspects[0], evidence=failure.evidence, rivals=tuple(suspects[1:]), place=place)
            failures.append((np.nan_to_num(traverse.share), failure))
        unchecked = unchecked_parts(traverse, result, in_chain=traverse in chain_of)
        remarks = _undefined_rules(traverse, result) + unchecked
        notes += remarks + loop_notes(traverse)
        if traverse.kind is Kind.OPEN:
            notes += (why_open := open_notes(traverse, result))
            findings.append(_about(traverse, result, Severity.FAULT, Cause.UNCHECKED, why_open))
        if remarks:
            findings.append(
                _about(traverse, result, Severity.NOTE, Cause.UNCHECKED if unchecked else Cause.METHOD, remarks)
            )
        status[traverse] = Status(ok, explanation.marked, tuple(notes))
    return status, [failure for _, failure in sorted(failures, key=lambda failure: -failure[0])] + findings


def _about(
    traverse: Traverse, result: Adjustment, severity: Severity, cause: Cause, notes: Iterable[object]
) -> Finding:
    start, end = (result.survey.points.ids[traverse.points[at]] for at in (0, -1))
    evidence = AboutTraverse(traverse.name, start, end, tuple(notes))
    return Finding(severity, cause, evidence, start, end, place=_middle(traverse))


def _middle(traverse: Traverse) -> tuple[float, float]:
    position = traverse.positions[len(traverse.positions) // 2]
    return float(position.imag), float(position.real)


def _misclosures(traverse: Traverse) -> list[object]:
    closures = (Closing.ANGULAR, traverse.angular), (Closing.LINEAR, traverse.linear), (Closing.HEIGHT, traverse.height)
    return [
        Misclosure(closing, closure.misclosure, closure.allowed)
        for closing, closure in closures
        if closure and closure.share > 1
    ]


def _chain_misclosure(chain: Chain | None, result: Adjustment) -> list[object]:
    """Angles that miss along a chain fail each of its traverses, unless one of them has failed by itself."""
    if chain is None or chain.closure.share <= 1 or not chain.each_closes:
        return []
    joints = tuple(result.survey.points.ids[point] for point in chain.joints)
    return [ChainMisclosure(joints, chain.closure.misclosure, chain.closure.allowed)]


def _undefined_rules(traverse: Traverse, result: Adjustment) -> list[object]:
    method = result.method
    rules = (method.linear_rule, traverse.rule_undefined), (method.height_rule, traverse.height_rule_undefined)
    return [UndefinedRule(rule) for rule, undefined in rules if undefined]


def _failed_checks(result: Adjustment) -> list[Finding]:
    checks, survey, rows, ids = result.checks, result.survey, result.survey.sightings, result.survey.points.ids
    findings = []
    for index in np.flatnonzero(checks.failed)[:MOST_NAMED].tolist():
        at, column, difference = checks.sighting[index], checks.kind[index], float(checks.difference[index])
        row, station, target = int(rows.row[at]), rows.station[at], rows.target[at]
        cause = _CAUSE_OF_COLUMN.get(column, Cause.ANGLE)
        evidence = FailedCheck(SightingRow.of(survey, row, station, target), column, difference, checks.allowed[index])
        fault = Finding(Severity.FAULT, cause, evidence, ids[station], ids[target], row, row_label(row))
        findings.append(replace(fault, size=-difference, quantity=quantity_of(cause)))
    return findings


def _spare_values(result: Adjustment) -> list[Finding]:
    spare, rows = result.checks.sighting, result.survey.sightings
    if not len(spare):
        return []
    # A distance to the orientation point is routine; a sight that could have improved a new point is not.
    routine = bool(is_known(result.survey.points.role)[[rows.station[spare], rows.target[spare]]].all())
    keys = tuple(np.unique(rows.row[spare]).tolist())
    return [Finding(Severity.NOTE, Cause.NOT_USED, SpareValues(keys), row=keys[0], routine=routine)]


def _tripod_heights(result: Adjustment) -> list[Finding]:
    """A column that is missing altogether reads as 0, which the reader does not remark on."""
    rows, legs = result.survey.sightings, result.plane.legs
    computed = ~np.isnan(result.heights.values) & ~is_known(result.survey.points.role_h)
    by_zenith = ~np.isnan(rows.zenith + legs.row_dh) & np.isnan(rows.dh)
    used = by_zenith & (computed[rows.station] | computed[rows.target])
    missing = tuple(column for column in ("hi", "ht") if used.any() and not getattr(rows, column)[used].any())
    return [Finding(Severity.NOTE, Cause.HEIGHT, Mention(Topic.NO_TRIPOD_HEIGHTS, missing))] if missing else []


def _identities(result: Adjustment) -> list[Finding]:
    is_open = np.zeros(len(result.survey.points), dtype=bool)
    ends = [traverse.points[-1] for traverse in result.traverses if traverse.kind is Kind.OPEN]
    shots = result.side_shots
    # The last foresight of an open traverse is never occupied, and so is a side shot.
    is_open[ends] = is_open[shots.point[np.isin(shots.station, ends)]] = True
    return identity_findings(
        result.survey, np.column_stack([result.east, result.north, result.heights.values]), is_open
    )
