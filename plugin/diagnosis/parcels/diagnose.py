"""The findings on closed and placed parcels."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ...adjust.parcels.closing import Closure
from ...adjust.parcels.curves import fine_rings
from ...adjust.parcels.placing import Placement
from ...adjust.parcels.slips import Rereading, rereadings
from ...adjust.parcels.topology import Outlines
from ...adjust.refusal import NoResult
from ...survey.angles import wrap
from ...survey.arrays import Bools, Floats
from ...survey.calls import LENGTHS
from ...survey.log import Log
from ...survey.problems import MOST_LISTED, MOST_NAMED
from ...survey.units import Quantity, Units
from ..findings import Cause, Diagnosis, Finding, Severity
from ..misclosures import UndefinedRule
from .curves import disagreeing_curves, kinks, named_call, on_call
from .evidence import (
    AreaDiffers,
    CrossesItself,
    MissesCorner,
    Neighbours,
    NotPlaced,
    NotTurned,
    ParcelGap,
    ParcelsClosed,
    UnreadCourse,
    WrongCall,
)

# The search for slips ends after the parcels that have this many calls together.
_MOST_CALLS_TRIED = 20_000
# "More or less": the share by which a stated area may differ, beyond its rounding.
_AREA_SHARE = 0.001


@dataclass(frozen=True)
class DiagnosedParcels:
    diagnosis: Diagnosis
    # For each parcel: 1, 0, or NaN if nothing checks it.
    ok: Floats
    # For each call.
    suspected: Bools


def diagnose_parcels(closure: Closure, placement: Placement, log: Log) -> DiagnosedParcels:
    calls = closure.calls
    unread = list(_unread_courses(closure))
    if np.isnan(closure.area).all():
        raise NoResult(*(finding.evidence for finding in unread[:MOST_LISTED]), units=Units(calls.unit))
    suspected, failed = np.zeros(len(calls.parcel), dtype=bool), closure.share > 1
    closes = closure.share <= 1
    findings = [*unread, *_gaps(closure, suspected, log)]
    for call, finding in disagreeing_curves(closure):
        failed[calls.parcel[call]] |= finding.severity is Severity.FAULT
        findings.append(finding)
    # Parcels that are off the map are still checked.
    corners = np.where(np.isnan(placement.corners), closure.corners(), placement.corners)
    outlines = Outlines(*fine_rings(corners, corners[calls.following], closure.sides.bend, calls.starts), log)
    no_ring = (np.diff(calls.starts) < 3) & (closure.area < 1e-6)
    crossings = {**dict.fromkeys(np.flatnonzero(no_ring).tolist()), **outlines.crossings()}
    for parcel, place in crossings.items():
        failed[parcel], name = True, calls.names[parcel]
        place = None if np.isnan(placement.origin[parcel]) else place
        findings.append(Finding(Severity.FAULT, Cause.CROSSING, CrossesItself(name), name, place=place))
    for call in np.flatnonzero(closes[calls.parcel] & (placement.misfit > closure.allowed[calls.parcel])).tolist():
        parcel, size = calls.parcel[call], placement.misfit[call]
        failed[parcel] = True
        missed = MissesCorner(calls.names[parcel], calls.corners[call], size, closure.allowed[parcel])
        findings.append(
            Finding(Severity.FAULT, Cause.CONTROL, missed, missed.corner, size=size, quantity=Quantity.LENGTH)
        )
    findings += [*kinks(closure, ~(closure.share > 1)[calls.parcel]), *_areas(closure)]
    for each in outlines.conflicts(np.flatnonzero(placement.placed & ~failed).tolist()):
        one, other = (calls.names[parcel] for parcel in each.parcels)
        cause, evidence = (
            Cause.OVERLAP if each.is_overlap else Cause.SLIVER,
            Neighbours(one, other, each.is_overlap, each.area),
        )
        findings.append(Finding(Severity.CAUTION, cause, evidence, one, other, place=each.place))
    findings += _notes(closure, placement)
    findings.sort(key=lambda finding: list(Severity).index(finding.severity))
    ok = np.where(failed, 0.0, np.where(closes, 1.0, np.nan))
    return DiagnosedParcels(Diagnosis(tuple(findings), ParcelsClosed(len(ok), int((ok != 1).sum()))), ok, suspected)


def _unread_courses(closure: Closure) -> Iterator[Finding]:
    sides = closure.sides
    for call in np.flatnonzero(closure.unread).tolist():
        is_closing = not math.isnan(closure.area[closure.calls.parcel[call]])
        evidence = UnreadCourse(
            named_call(closure, call), sides.azimuth[call], sides.chord[call] if is_closing else math.nan
        )
        yield on_call(closure, call, Severity.FAULT, Cause.UNCHECKED if is_closing else Cause.NOT_COMPUTED, evidence)


def _gaps(closure: Closure, suspected: Bools, log: Log) -> Iterator[Finding]:
    """Each parcel's slip, and then its gap. Marks the calls in `suspected`."""
    calls, tried = closure.calls, 0
    for parcel in np.flatnonzero(closure.share > 1).tolist():
        log.progress()
        span, gap = calls.span(parcel), closure.misclosure[parcel]
        tried += span.stop - span.start
        found = rereadings(closure, parcel)[:MOST_NAMED] if tried <= _MOST_CALLS_TRIED else []
        if found:
            suspected[[each.call for each in found]] = True
            best, *rivals = (_wrong_call(closure, each) for each in found)
            yield replace(best, rivals=tuple(rivals))
        unexplained = not found and tried <= _MOST_CALLS_TRIED
        evidence = ParcelGap(calls.names[parcel], abs(gap), closure.allowed[parcel], np.angle(gap), unexplained)
        corner = calls.corners[span.start]
        yield Finding(Severity.FAULT, Cause.MISCLOSURE, evidence, corner, size=abs(gap), quantity=Quantity.LENGTH)


def _wrong_call(closure: Closure, meant: Rereading) -> Finding:
    written = getattr(closure.calls.elements, meant.column)[meant.call]
    evidence = WrongCall(named_call(closure, meant.call), written, meant)
    if meant.column == "turn":
        return on_call(closure, meant.call, Severity.FAULT, Cause.CURVE, evidence)
    if meant.column in LENGTHS:
        return on_call(closure, meant.call, Severity.FAULT, Cause.DISTANCE, evidence, written - meant.value)
    size = wrap(written - meant.value)
    return on_call(closure, meant.call, Severity.FAULT, Cause.ANGLE, evidence, size, Quantity.ANGLE)


def _areas(closure: Closure) -> Iterator[Finding]:
    calls = closure.calls
    for parcel, name in enumerate(calls.names if calls.areas else ()):
        stated, areas = calls.areas.get(name), (closure.area[parcel], closure.area_given[parcel])
        if stated and not closure.share[parcel] > 1:
            # A last place may have been cut off, and not rounded.
            slack = 2 * stated.rounding + _AREA_SHARE * stated.square_metres
            if all(abs(area - stated.square_metres) > slack for area in areas):
                corner = calls.corners[calls.starts[parcel]]
                yield Finding(Severity.CAUTION, Cause.AREA, AreaDiffers(name, stated, areas[0]), corner)


def _notes(closure: Closure, placement: Placement) -> Iterator[Finding]:
    def names(chosen: Bools) -> tuple[str, ...]:
        return tuple(closure.calls.names[parcel] for parcel in np.flatnonzero(chosen).tolist())

    if not placement.placed.any():
        yield Finding(Severity.NOTE, Cause.DATUM, NotPlaced(()), routine=True)
    elif lacking := names(~placement.placed & ~np.isnan(closure.area)):
        yield Finding(Severity.CAUTION, Cause.DATUM, NotPlaced(lacking))
    if shifted := names(placement.known == 1):
        yield Finding(Severity.NOTE, Cause.DATUM, NotTurned(shifted), routine=True)
    if closure.rule_undefined.any():
        yield Finding(Severity.NOTE, Cause.METHOD, UndefinedRule(closure.rule))
