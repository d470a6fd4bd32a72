"""Checks curves against their own spare elements, and against their neighbours."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ...adjust.parcels.closing import Closure
from ...adjust.parcels.curves import solve_curves
from ...adjust.parcels.slips import Rereading, Slip
from ...survey.angles import wrap
from ...survey.arrays import Bools, first_given
from ...survey.problems import MOST_NAMED
from ...survey.units import DEGREE, Quantity
from ..findings import Cause, Finding, Severity
from .evidence import CurveDisagrees, NamedCall, NotTangent, TangentIfTurned

_MINUTE = DEGREE / 60
# Of a length, in metres.
_ROUNDING = 0.01
# A tangent curve that leaves at a greater angle than this ends in a corner.
_LARGEST_KINK = 3 * DEGREE


def named_call(closure: Closure, call: int) -> NamedCall:
    calls, parcel = closure.calls, closure.calls.parcel[call]
    return NamedCall(
        calls.names[parcel], int(call - calls.starts[parcel]) + 1, int(calls.rows[call]), calls.words[call]
    )


def on_call(
    closure: Closure,
    call: int,
    severity: Severity,
    cause: Cause,
    evidence: object,
    size: float = math.nan,
    quantity: Quantity = Quantity.LENGTH,
) -> Finding:
    calls, parcel = closure.calls, closure.calls.parcel[call]
    following = call + 1 if call + 1 < calls.starts[parcel + 1] else calls.starts[parcel]
    ends = calls.corners[call], calls.corners[following]
    return Finding(severity, cause, evidence, *ends, int(calls.rows[call]), size=size, quantity=quantity)


def disagreeing_curves(closure: Closure) -> Iterator[tuple[int, Finding]]:
    """Each with its call."""
    given = closure.calls.elements
    radius, delta = solve_curves(given)
    # A Δ in whole minutes may have been rounded to them.
    in_minutes = np.abs(given.delta / _MINUTE - np.round(given.delta / _MINUTE)) < 1e-6
    slack = 2 * _ROUNDING + radius * np.where(in_minutes, _MINUTE / 2, _MINUTE / 60)
    for column, computed in (("arc", radius * delta), ("chord", 2 * radius * np.sin(delta / 2))):
        written = getattr(given, column)
        for call in np.flatnonzero(np.abs(written - computed) > slack).tolist():
            size = written[call] - computed[call]
            severity = Severity.FAULT if abs(size) > closure.allowed[closure.calls.parcel[call]] else Severity.CAUTION
            evidence = CurveDisagrees(named_call(closure, call), column, written[call], computed[call])
            yield call, on_call(closure, call, severity, Cause.CURVE, evidence, size)


def kinks(closure: Closure, examined: Bools) -> Iterator[Finding]:
    calls, sides = closure.calls, closure.sides
    following = calls.following
    before = np.argsort(following)
    entering, leaving = wrap(sides.entry - sides.exit[before]), wrap(sides.entry[following] - sides.exit)
    slack = 2 * _MINUTE + first_given(_ROUNDING / sides.radius, 0.0)
    is_curve = examined & (sides.bend != 0) & ~closure.unread
    # With its chord's bearing a curve closes whichever way it turns, and only the area is wrong.
    turned = is_curve & ~np.isnan(calls.elements.azimuth) & (np.abs(sides.bend) > 4 * slack)
    turned &= (np.abs(wrap(entering + sides.bend)) < slack) & (np.abs(wrap(leaving + sides.bend)) < slack)
    for call in np.flatnonzero(turned)[:MOST_NAMED].tolist():
        meant = Rereading(Slip.TURN, call, "turn", -calls.elements.turn[call])
        yield on_call(closure, call, Severity.CAUTION, Cause.CURVE, TangentIfTurned(named_call(closure, call), meant))
    # A first curve is tangent to its tie or to a street, as likely as to the last call.
    at_start = calls.said_tangent & (calls.number > 1) & ~closure.unread[before]
    at_end = (calls.said_tangent | calls.elements.follows) & (np.abs(leaving) < _LARGEST_KINK)
    for tested, angle, other in (
        (at_start, entering, before),
        (at_end & ~closure.unread[following], leaving, following),
    ):
        for call in np.flatnonzero(is_curve & ~turned & tested & (np.abs(angle) > slack))[:MOST_NAMED].tolist():
            evidence = NotTangent(named_call(closure, call), named_call(closure, other[call]).number, abs(angle[call]))
            yield on_call(closure, call, Severity.CAUTION, Cause.CURVE, evidence, angle[call], Quantity.SMALL_ANGLE)
