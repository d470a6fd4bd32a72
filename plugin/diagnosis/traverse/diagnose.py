"""The findings on a classical adjustment, and each traverse's status."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from ...adjust.lsq.options import StochasticModel
from ...adjust.network.hypotheses.misreadings import Rereader
from ...adjust.refusal import NoResult
from ...adjust.traverse.adjustment import Adjustment
from ...adjust.traverse.carried_azimuths import Chain
from ...adjust.traverse.examination import examine
from ...adjust.traverse.traverse import Traverse, TraverseKind
from ...survey.log import Log
from ...survey.problems import MOST_LISTED, MOST_NAMED
from ...survey.row_keys import row_label
from ...survey.survey import is_known
from ..coincidence import identity_findings
from ..findings import Cause, Diagnosis, Finding, Severity
from ..geoid import mixed_control
from ..misclosures import Closing, Misclosure, UndefinedRule
from ..reductions import assumed_height_notes
from .alike import told_once
from .causes import Causes, Failure, find_causes
from .evidence import AboutTraverse, ChainMisclosure, FailedCheck, Headline, Mention, Remark, SpareValues, Tally, Topic
from .marks import Mark
from .repeat_checks import Disagreements, check_repeats, distinct, quantity_of
from .unchecked import loop_notes, open_notes, unchecked_parts
from .undetermined import unused_work

_CAUSE_OF_COLUMN = {"distance": Cause.DISTANCE, "dh": Cause.HEIGHT}


@dataclass(frozen=True)
class Status:
    """What the layers and the report show of one traverse."""

    # None for an open traverse with no fault.
    ok: bool | None
    notes: tuple[object, ...]
    # The likeliest station, point or leg.
    suspect: str | None = None
    # The positions of the suspected angles and legs.
    angles: frozenset[int] = frozenset()
    legs: frozenset[int] = frozenset()


_SOUND = Status(ok=True, notes=())


@dataclass(frozen=True)
class TraverseDiagnosis(Diagnosis):
    status: Mapping[Traverse, Status] = field(default_factory=dict)
    # Legs whose repeated measurements disagree.
    disagreeing_legs: tuple[int, ...] = ()


def diagnose_traverses(result: Adjustment, model: StochasticModel, reread: Rereader, log: Log) -> TraverseDiagnosis:
    """Exceeded tolerances by their causes, worst first; then unused and unchecked work; then cautions and notes.

    Whether the job passes does not depend on `model`. Raises NoResult if nothing was computed.
    """
    unused = unused_work(result)
    left_out = [finding for finding in unused if finding.severity is Severity.FAULT]
    if not result.traverses and not len(result.side_shots.point):
        lacks = (finding.evidence for finding in left_out[:MOST_LISTED])
        assumed = (result.assumed_height,) if result.assumed_height else ()
        raise NoResult(Remark.NO_TRAVERSE, *lacks, units=result.survey.units, notes=assumed)
    disagreements = check_repeats(result)
    status, failures, each = _each_traverse(result, disagreements, log)
    noted = {note for own in status.values() if own.ok is False for note in own.notes}
    others = [fault for fault in disagreements.faults() if fault.evidence not in noted]
    # A failed traverse upsets every check near it, so they are then left to the report.
    if all(failure.traverse.closes for failure in failures if failure.traverse):
        others += _failed_checks(result)
    examinations = examine(result, [failure.traverse for failure in failures if failure.traverse], model, reread, log)
    causes = find_causes(result, failures + _as_failures(_one_for_each_line(others), result), examinations)
    status = _with_causes(status, causes)
    exceeded, cautions, candidates = ([f for f in causes.findings if f.severity is severity] for severity in Severity)
    unchecked = [finding for finding in each if finding.severity is Severity.FAULT]
    if not result.traverses:
        unchecked.append(Finding(Severity.FAULT, Cause.UNCHECKED, Remark.ONLY_SIDE_SHOTS))
    identities = _identities(result)
    # Two ids for one point are why the work is open, and so are told before it.
    joined = [finding for finding in identities if unchecked and finding.cause is Cause.SAME_POINT]
    notes = [
        *candidates,
        *assumed_height_notes(result.assumed_height),
        *mixed_control(result.survey),
        *(finding for finding in each if finding.severity is Severity.NOTE),
        *_spare_values(result),
        *distinct(disagreements.slight),
        *(finding for finding in unused if finding.severity is Severity.NOTE),
        *_tripod_heights(result),
        *(finding for finding in identities if finding not in joined),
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
    why_open = [replace(finding, severity=Severity.FAULT) for finding in joined]
    # A caution that names a mistake comes before one that says what is unchecked.
    milder = sorted(
        [*cautions, *notes],
        key=lambda each: (each.severity is Severity.NOTE, each.routine, each.cause is Cause.UNCHECKED_CONTROL),
    )
    findings = (*exceeded, *why_open, *left_out, *unchecked, *milder)
    return TraverseDiagnosis(findings, tally, status=status, disagreeing_legs=tuple(disagreements.legs))


def _each_traverse(
    result: Adjustment, disagreements: Disagreements, log: Log
) -> tuple[dict[Traverse, Status], list[Failure], list[Finding]]:
    """By the classical rules alone. Also the failures, worst first, and the other findings about one traverse."""
    chain_of = {traverse: chain for chain in result.chains for traverse in chain.traverses}
    status, failures, findings, ids = {}, [], [], result.survey.points.ids
    # The name of the failed traverse that placed each point.
    failed_at: dict[int, str] = {}
    for traverse in result.traverses:
        log.progress()
        repeats, chain = disagreements.along(traverse, ids), _chain_misclosure(chain_of.get(traverse), result)
        notes = [*_misclosures(traverse), *chain, *dict.fromkeys(fault.evidence for fault, _ in repeats)]
        ok = False if notes else None if traverse.kind is TraverseKind.OPEN else True
        if ok is False and not repeats:
            notes += _where_to_look(traverse, failed_at, ids)
        if ok is False and not traverse.closes:
            failed_at.update(dict.fromkeys(traverse.points[1:-1], traverse.name))
        if traverse.set_aside or traverse.height_set_aside:
            notes.append(Remark.SET_ASIDE)
        if ok is False:
            failure = _about(traverse, result, Severity.FAULT, Cause.MISCLOSURE, notes)
            failure = replace(repeats[0][0], evidence=failure.evidence) if repeats else failure
            in_height = [fault.cause is Cause.HEIGHT for fault, _ in repeats]
            in_plane = bool(chain) or not traverse.closes or not all(in_height)
            misses_in_height = bool(traverse.height and traverse.height.share > 1)
            failures.append(
                Failure(failure, tuple(traverse.points), in_plane, misses_in_height or any(in_height), traverse)
            )
        unchecked = unchecked_parts(traverse, result, in_chain=traverse in chain_of)
        remarks = _undefined_rules(traverse, result) + unchecked
        notes += remarks + loop_notes(traverse)
        if traverse.kind is TraverseKind.OPEN:
            notes += (why_open := open_notes(traverse, result))
            findings.append(_about(traverse, result, Severity.FAULT, Cause.UNCHECKED, why_open))
        if remarks:
            findings.append(
                _about(traverse, result, Severity.NOTE, Cause.UNCHECKED if unchecked else Cause.METHOD, remarks)
            )
        status[traverse] = _SOUND if ok and not notes else Status(ok, tuple(notes))
        if repeats:
            status[traverse] = _marked(status[traverse], repeats[0][1].name, [repeats[0][1]])
    failures.sort(key=lambda failure: -np.nan_to_num(failure.traverse.share if failure.traverse else 0))
    return status, failures, told_once(findings)


def _where_to_look(traverse: Traverse, failed_at: Mapping[int, str], ids: list[str]) -> list[object]:
    """What holds for a failed traverse whichever slip was made."""
    notes: list[object] = []
    if not traverse.closes and not traverse.route.nodes:
        ends = (traverse.points[0], traverse.points[-1], *traverse.outside)
        notes += [Mention(Topic.RESTS_ON, (failed_at[point],)) for point in ends if point in failed_at][:1]
        if not notes and traverse.kind is TraverseKind.NO_ORIENTATION and len(traverse.legs) > 1:
            notes.append(Remark.CANNOT_BE_LOCATED)
    for section in traverse.height_sections:
        if section.share > 1:
            start, end = (ids[traverse.points[at]] for at in (section.members[0], section.members[-1] + 1))
            notes.append(Mention(Topic.WRONG_HEIGHTS, (start, end)))
    return notes


def _one_for_each_line(faults: list[Finding]) -> list[Finding]:
    """One wrong value fails several checks of its line. The first of them speaks for it."""
    first: dict[object, Finding] = {}
    for fault in faults:
        first.setdefault((fault.cause, frozenset((fault.point, fault.target))), fault)
    return list(first.values())


def _as_failures(faults: list[Finding], result: Adjustment) -> list[Failure]:
    """Of those that belong to no traverse."""
    number = {name: at for at, name in enumerate(result.survey.points.ids)} if faults else {}
    return [
        Failure(
            fault,
            tuple(number[name] for name in (fault.point, fault.target) if name),
            in_plane=fault.cause is not Cause.HEIGHT,
            in_height=fault.cause in (Cause.HEIGHT, Cause.REUSED_ID),
        )
        for fault in faults
    ]


def _with_causes(status: dict[Traverse, Status], causes: Causes) -> dict[Traverse, Status]:
    """The named slips replace the marks of repeats that disagree, since they know which of the repeats is wrong."""
    marks: dict[Traverse, list[Mark]] = defaultdict(list)
    names: dict[Traverse, str] = {}
    for cause in causes.named:
        for mark in cause.marks:
            marks[mark.traverse].append(mark)
        for mark in cause.own_marks if cause.is_located else ():
            if not (cause.suspect.rivals and Remark.CANNOT_BE_LOCATED in status[mark.traverse].notes):
                names.setdefault(mark.traverse, mark.name)
    status = {
        **status,
        **{t: replace(status[t], notes=(*status[t].notes, *notes)) for t, notes in causes.notes.items()},
    }
    return {**status, **{t: _marked(status[t], names.get(t), own) for t, own in marks.items()}}


def _marked(status: Status, suspect: str | None, marks: list[Mark]) -> Status:
    angles = frozenset(mark.angle for mark in marks if mark.angle is not None)
    legs = frozenset(mark.leg for mark in marks if mark.leg is not None)
    return replace(status, suspect=suspect, angles=angles, legs=legs)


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
    if not traverse.share > 1:
        return []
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
        evidence = FailedCheck(survey.where(row, station, target), column, difference, checks.allowed[index])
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
    ends = [traverse.points[-1] for traverse in result.traverses if traverse.kind is TraverseKind.OPEN]
    shots = result.side_shots
    # The last foresight of an open traverse is never occupied, and so is a side shot.
    is_open[ends] = is_open[shots.point[np.isin(shots.station, ends)]] = True
    return identity_findings(
        result.survey, np.column_stack([result.east, result.north, result.heights.values]), is_open
    )
