"""The findings on parcels, in words."""

from __future__ import annotations

import math

from ...adjust.parcels.slips import Slip
from ...diagnosis.parcels.evidence import (
    AreaDiffers,
    CrossesItself,
    CurveDisagrees,
    MissesCorner,
    NamedCall,
    Neighbours,
    NotPlaced,
    NotTangent,
    NotTurned,
    ParcelGap,
    ParcelsClosed,
    TangentIfTurned,
    UnreadCourse,
    WrongCall,
)
from ...survey.calls import HECTARE, LENGTHS, acre_in, bearing_text, dms_text
from ...survey.language import tr
from ...survey.options import DistanceUnit
from ...survey.problems import listed
from ...survey.units import Units
from .dispatch import sentence
from .measurements import column_word

_LONGEST_QUOTE = 160


def area_text(square_metres: float, units: Units) -> str:
    if math.isnan(square_metres):
        return ""
    unit = units.distance
    large = (
        f"{square_metres / HECTARE:.4f} ha"
        if unit is DistanceUnit.METRES
        else f"{square_metres / acre_in(unit):.4f} ac"
    )
    return f"{square_metres / unit.metres**2:.1f} {unit.code}² ({large})"


def line_text(azimuth: float, length: float, units: Units) -> str:
    return f"{bearing_text(azimuth)} {units.length(length)}"


def _of(call: NamedCall, text: str) -> str:
    return tr(
        "{parcel}, call {number} (row {row}): {text}", parcel=call.parcel, number=call.number, row=call.row, text=text
    )


def _value(column: str, value: float, units: Units) -> str:
    if column == "turn":
        return "R" if value > 0 else "L"
    if column in ("delta", "deflection"):
        return units.angle(value)
    return units.length(value) if column in LENGTHS else bearing_text(value)


@sentence.register
def _closed(evidence: ParcelsClosed, units: Units) -> str:
    if evidence.failed:
        return tr(
            "Parcels that fail or are unchecked: {failed} of {count}.", failed=evidence.failed, count=evidence.count
        )
    return tr("Every parcel closes within the tolerance.")


@sentence.register
def _gap(evidence: ParcelGap, units: Units) -> str:
    size, allowed = units.length(evidence.size), units.length(evidence.allowed)
    text = f"{evidence.parcel}: " + tr("It misses by {size} (allowed {allowed}).", size=size, allowed=allowed)
    line = line_text(evidence.azimuth, evidence.size, units)
    if evidence.unexplained:
        return text + " " + tr("No single wrong value explains it. A call of {line} may be left out.", line=line)
    return text


@sentence.register
def _wrong_call(evidence: WrongCall, units: Units) -> str:
    meant = evidence.meant
    slip = {
        Slip.QUADRANT: tr("A letter of the bearing may be wrong."),
        Slip.TURN: tr("It may turn the other way."),
        Slip.REVERSED: tr("The direction may be reversed."),
        Slip.ARC_FOR_CHORD: tr("Arc and chord may be mixed up."),
        Slip.DIGITS: tr("Two digits may be swapped."),
        Slip.VALUE: tr("A value may be wrong, or a call left out."),
    }[meant.slip]
    closing = tr(
        "With the {column} {meant} in place of {written}, the parcel closes within {left}.",
        column=column_word(meant.column),
        meant=_value(meant.column, meant.value, units),
        written=_value(meant.column, evidence.written, units),
        left=units.length(meant.left),
    )
    return _of(evidence.call, f"{slip} {closing}")


@sentence.register
def _unread(evidence: UnreadCourse, units: Units) -> str:
    words = evidence.call.words
    text = tr('"{words}" cannot be read as a call.', words=words[:_LONGEST_QUOTE] + "…" * (len(words) > _LONGEST_QUOTE))
    if not math.isnan(evidence.length):
        line = line_text(evidence.azimuth, evidence.length, units)
        text += " " + tr("The closing line {line} stands in for it, so nothing checks the parcel.", line=line)
    return _of(evidence.call, text)


@sentence.register
def _disagrees(evidence: CurveDisagrees, units: Units) -> str:
    text = tr(
        "The {column} is {written}, but the curve's other elements give {computed}.",
        column=column_word(evidence.column),
        written=units.length(evidence.written),
        computed=units.length(evidence.computed),
    )
    return _of(evidence.call, text)


@sentence.register
def _not_tangent(evidence: NotTangent, units: Units) -> str:
    text = tr(
        "The curve misses being tangent to call {other} by {angle}.",
        other=evidence.other,
        angle=dms_text(evidence.angle),
    )
    return _of(evidence.call, text)


@sentence.register
def _tangent_if_turned(evidence: TangentIfTurned, units: Units) -> str:
    then = tr("It would then be tangent at both ends, and the area would change.")
    return _of(evidence.call, f"{tr('It may turn the other way.')} {then}")


@sentence.register
def _area(evidence: AreaDiffers, units: Units) -> str:
    return tr(
        "{parcel}: the deed states {stated}, but its calls give {computed}.",
        parcel=evidence.parcel,
        stated=evidence.stated.words,
        computed=area_text(evidence.computed, units),
    )


@sentence.register
def _crosses(evidence: CrossesItself, units: Units) -> str:
    return tr("{parcel}: the boundary crosses itself, so its area means nothing.", parcel=evidence.parcel)


@sentence.register
def _neighbours(evidence: Neighbours, units: Units) -> str:
    text = (
        tr("{one} and {other} overlap by {area}.")
        if evidence.is_overlap
        else tr("{one} and {other} leave a sliver of {area}.")
    )
    return text.format(one=evidence.parcel, other=evidence.other, area=area_text(evidence.area, units))


@sentence.register
def _misses_corner(evidence: MissesCorner, units: Units) -> str:
    return tr(
        "{parcel} misses the known corner {corner} by {size} (allowed {allowed}).",
        parcel=evidence.parcel,
        corner=evidence.corner,
        size=units.length(evidence.size),
        allowed=units.length(evidence.allowed),
    )


@sentence.register
def _not_placed(evidence: NotPlaced, units: Units) -> str:
    if evidence.parcels:
        return tr("Not on the map, for want of a known corner: {parcels}.", parcels=listed(evidence.parcels))
    return tr("No point of beginning or known corner is given, so the coordinates are in a local frame.")


@sentence.register
def _not_turned(evidence: NotTurned, units: Units) -> str:
    return tr(
        "Placed on one point, with the deed's north taken as the grid's: {parcels}.", parcels=listed(evidence.parcels)
    )
