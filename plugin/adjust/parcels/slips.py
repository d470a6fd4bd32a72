"""Tries the usual slips on a parcel that does not close, and keeps those under which it would."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import Enum, auto

import numpy as np

from ...survey.angles import TURN
from ...survey.calls import LENGTHS
from ...survey.units import ARCSECOND, DEGREE
from .closing import Closure
from .curves import sides_of

# What rounding leaves of a misclosure, in metres and as a share of the perimeter.
_ROUNDING, _ROUNDING_SHARE = 0.01, 2e-5
_RIVAL_WITHIN = 3


class Slip(Enum):
    """The likeliest first."""

    QUADRANT = auto()
    TURN = auto()
    REVERSED = auto()
    ARC_FOR_CHORD = auto()
    DIGITS = auto()
    # Some wrong value, which the misclosure itself gives, and so nothing checks.
    VALUE = auto()


@dataclass(frozen=True)
class Rereading:
    slip: Slip
    call: int
    column: str
    value: float
    # The misclosure that remains.
    left: float = math.nan


def rereadings(closure: Closure, parcel: int) -> list[Rereading]:
    """Those that close the parcel, and that the calls cannot tell apart. The best comes first."""
    span, allowed = closure.calls.span(parcel), closure.allowed[parcel]
    rounding = min(_ROUNDING + _ROUNDING_SHARE * closure.perimeter[parcel], allowed)
    calls = range(span.start, span.stop)
    exact = _closing(closure, parcel, [each for call in calls for each in _misreadings(closure, call)])
    fitted = _closing(closure, parcel, [each for call in calls for each in _fitted(closure, call)])
    # Among the many ways to swap two digits, one may come near by chance.
    if (
        fitted
        and exact
        and exact[0].slip is Slip.DIGITS
        and exact[0].left > _RIVAL_WITHIN * max(fitted[0].left, rounding)
    ):
        exact = []
    found = exact or fitted
    good = [each for each in found if each.left <= max(_RIVAL_WITHIN * found[0].left, rounding)]
    return sorted(good, key=lambda each: (each.slip.value, round(each.left / rounding)))


def _closing(closure: Closure, parcel: int, tried: list[Rereading]) -> list[Rereading]:
    """Those of the rereadings that leave a misclosure within the tolerance, the smallest first."""
    if not tried:
        return []
    given, old, span = closure.calls.elements, closure.sides, closure.calls.span(parcel)
    calls = np.array([each.call for each in tried])
    changed = given.take(calls)
    for at, each in enumerate(tried):
        getattr(changed, each.column)[at] = each.value
    # Only the parcel's own sides are touched, since a job may have thousands of parcels.
    exits, entries = (old.azimuth[at] + old.bend[at] / 2 for at in (calls, calls - 1))
    new = sides_of(changed, entries)
    legs = old.chord[span] * np.exp(1j * old.azimuth[span])
    # The calls that take their direction from this one swing with it.
    swung, follows = np.zeros(len(legs), dtype=complex), given.take(np.arange(span.start, span.stop)).follows
    for at in np.flatnonzero(follows)[::-1].tolist():
        swung[at - 1] = legs[at] + swung[at]
    own = calls - span.start
    change = new.offsets - legs[own] + (np.exp(1j * (new.exit - exits)) - 1) * swung[own]
    left = np.abs(closure.misclosure[parcel] - change)
    left[changed.chord > 2.001 * changed.radius] = math.inf
    best = [at for at in np.argsort(left, kind="stable").tolist() if left[at] <= closure.allowed[parcel]]
    found = {(tried[at].call, tried[at].column, round(tried[at].value, 7)): at for at in best[::-1]}
    return [replace(tried[at], left=float(left[at])) for at in best if at in found.values()]


def _misreadings(closure: Closure, call: int) -> Iterator[Rereading]:
    """What each of the call's values would have been under each of the usual slips."""
    given, unit = closure.calls.elements, closure.calls.unit.metres
    for column in ("azimuth", "radial", "tangent"):
        if not math.isnan(azimuth := getattr(given, column)[call]):
            yield Rereading(Slip.QUADRANT, call, column, -azimuth % TURN)
            yield Rereading(Slip.QUADRANT, call, column, (math.pi - azimuth) % TURN)
            yield Rereading(Slip.REVERSED, call, column, (azimuth + math.pi) % TURN)
            yield from (Rereading(Slip.DIGITS, call, column, each) for each in _transposed_directions(azimuth))
    for column in LENGTHS:
        if not math.isnan(length := getattr(given, column)[call]):
            figures = _transposed(f"{length / unit:.3f}".removesuffix("0"))
            yield from (Rereading(Slip.DIGITS, call, column, float(each) * unit) for each in figures if float(each))
    if not math.isnan(given.deflection[call]):
        yield Rereading(Slip.TURN, call, "deflection", -given.deflection[call])
    if given.turn[call]:
        yield Rereading(Slip.TURN, call, "turn", -given.turn[call])
        radius, arc, chord, delta = given.radius[call], given.arc[call], given.chord[call], given.delta[call]
        yield from (
            Rereading(Slip.DIGITS, call, "delta", each) for each in _transposed_angles(delta) if 0 < each < TURN
        )
        if chord < TURN * radius:
            yield Rereading(Slip.ARC_FOR_CHORD, call, "chord", 2 * radius * math.sin(chord / radius / 2))
        if arc < 2 * radius:
            yield Rereading(Slip.ARC_FOR_CHORD, call, "arc", 2 * radius * math.asin(arc / radius / 2))
        if math.isnan(radius) and chord * delta > 0:
            yield Rereading(Slip.ARC_FOR_CHORD, call, "chord", chord * 2 * math.sin(delta / 2) / delta)


def _fitted(closure: Closure, call: int) -> Iterator[Rereading]:
    """The length, and the azimuth, with which this call would take up the misclosure."""
    given, sides, unit = closure.calls.elements, closure.sides, closure.calls.unit.metres
    heading = np.exp(1j * sides.azimuth[call])
    meant = sides.chord[call] * heading + closure.misclosure[closure.calls.parcel[call]]
    column, length = "chord" if given.turn[call] else "distance", round((meant / heading).real / unit, 2) * unit
    if not math.isnan(getattr(given, column)[call]) and length > closure.allowed[closure.calls.parcel[call]]:
        yield Rereading(Slip.VALUE, call, column, length)
    if not math.isnan(given.azimuth[call]):
        yield Rereading(Slip.VALUE, call, "azimuth", round(np.angle(meant) % TURN / ARCSECOND) * ARCSECOND)


def _transposed(figure: str) -> Iterator[str]:
    digits = [at for at, letter in enumerate(figure) if letter.isdigit()]
    for one, other in zip(digits, digits[1:]):
        if figure[one] != figure[other]:
            yield figure[:one] + figure[other] + figure[one + 1 : other] + figure[one] + figure[other + 1 :]


def _transposed_angles(angle: float) -> Iterator[float]:
    if math.isnan(angle):
        return
    whole = round(angle / ARCSECOND)
    for figure in _transposed(f"{whole // 3600:02d} {whole // 60 % 60:02d} {whole % 60:02d}"):
        degrees, minutes, seconds = map(int, figure.split())
        if max(minutes, seconds) < 60:
            yield (degrees + minutes / 60 + seconds / 3600) * DEGREE


def _transposed_directions(azimuth: float) -> Iterator[float]:
    """Whether it was written as an azimuth or as a quadrant bearing."""
    north, east = math.cos(azimuth), math.sin(azimuth)
    for size in _transposed_angles(math.atan2(abs(east), abs(north))):
        if size <= TURN / 4:
            yield math.atan2(math.copysign(math.sin(size), east), math.copysign(math.cos(size), north)) % TURN
    yield from (each for each in _transposed_angles(azimuth % TURN) if each < TURN)
