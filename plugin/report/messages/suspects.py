"""A suspected slip, in words that lead to the row or the point to mend, and say what to measure to be sure."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace
from typing import cast

from ...adjust.lsq.equations import Kind
from ...adjust.lsq.options import Estimate
from ...adjust.network.hypotheses.hypothesis import Mistake, Slip
from ...diagnosis.common_causes import CommonCause, InCommon
from ...diagnosis.findings import Cause
from ...diagnosis.suspects import NamedSlip, SeveralMistakes, Standing, SuspectedSlip, Treatment
from ...survey.language import tr, tr_noop
from ...survey.problems import listed
from ...survey.reading.same_points import same_points_hint
from ...survey.row_keys import listed_rows, row_label
from ...survey.survey import IN_JOB_FRAME
from ...survey.units import PPM, Units
from ..amendments import column_title
from .dispatch import hint, sentence
from .measurements import column_word, place_of, size_of
from .options import title_of

_MOST_RIVALS_NAMED, _MOST_ADVICE = 6, 3
# Each may use {place}, {size}, {unit}, {points}, and {point}, {one} and {other} for its first three points.
_SLIPS = {
    Slip.SWAPPED_SIGHTS: tr_noop("It closes if the sights from {point} to {one} and to {other} swap their ids."),
    Slip.REUSED_ID: tr_noop(
        "The id {point} stands for two points: the job closes if it is another point in the rows from here on: "
        "{place}. Give that one an id of its own."
    ),
    Slip.SAME_POINT: tr_noop("It closes if {point} and {one} are one point."),
    Slip.SWAPPED_CONTROL: tr_noop("It closes if the control points {one} and {other} swap their ids."),
    Slip.TURNED_CIRCLE: tr_noop(
        "It closes if the circle was set anew between the sets or visits at: {points}. Give each its own number in a "
        "field named setup."
    ),
    Slip.SLOPE_AS_HORIZONTAL: tr_noop(
        "It closes if the distances are slope distances, not horizontal ones. If so, name their field slope_dist."
    ),
    Slip.ANGLE_UNIT: tr_noop("It closes if the angles are read as: {unit}."),
    Slip.DISTANCE_UNIT: tr_noop("It closes if the distances, but not the coordinates, are in: {unit}."),
    Slip.COORDINATE_UNIT: tr_noop("It closes if the coordinates, but not the distances, are in: {unit}."),
    Slip.ANTICLOCKWISE: tr_noop("It closes if the angles were turned the other way, anticlockwise."),
    Slip.SWAPPED_AXES: tr_noop("It closes if the control's east and north (X and Y) are swapped."),
}
# When too large, and when too small.
_SIZED_SLIPS = {
    Slip.TARGET_HEIGHT: (
        tr_noop("{place}: the target height is about {size} too large."),
        tr_noop("{place}: the target height is about {size} too small."),
    ),
    Slip.INSTRUMENT_HEIGHT: (
        tr_noop("{place}: the instrument height of this setup is about {size} too large."),
        tr_noop("{place}: the instrument height of this setup is about {size} too small."),
    ),
    Slip.ANTENNA_HEIGHT: (
        tr_noop("{place}: the vector rises about {size} too much, as with a wrong antenna height at either end."),
        tr_noop("{place}: the vector rises about {size} too little, as with a wrong antenna height at either end."),
    ),
    Slip.OCCUPATION_HEIGHT: (
        tr_noop("{place}: the antenna height at {point} is about {size} too large, in every vector that has it."),
        tr_noop("{place}: the antenna height at {point} is about {size} too small, in every vector that has it."),
    ),
    Slip.PRISM: (
        tr_noop("{place}: all the distances of this sight are about {size} too long, as with a wrong prism."),
        tr_noop("{place}: all the distances of this sight are about {size} too short, as with a wrong prism."),
    ),
    Slip.CONSTANT: (
        tr_noop(
            "Every distance is about {size} too long: check the prism constant. Least squares can estimate it "
            "(ESTIMATE)."
        ),
        tr_noop(
            "Every distance is about {size} too short: check the prism constant. Least squares can estimate it "
            "(ESTIMATE)."
        ),
    ),
    Slip.SCALE: (
        tr_noop(
            "The distances are about {size} too long for the control: check the CRS, the scale factor and the weather "
            "set in the instrument, and that they are not slope distances. Least squares can estimate it (ESTIMATE)."
        ),
        tr_noop(
            "The distances are about {size} too short for the control: check the CRS, and the scale factor and the "
            "weather set in the instrument. Least squares can estimate it (ESTIMATE)."
        ),
    ),
}
_MISTAKES = {
    Mistake.TRANSPOSED_DIGITS: tr_noop(
        "The {column} {written} was probably meant to be {value}: two digits are transposed."
    ),
    Mistake.ROUND_AMOUNT: tr_noop("The {column} {written} was probably meant to be {value}."),
    Mistake.SIGN: tr_noop("It fits with the opposite sign."),
    Mistake.HALF_CIRCLE: tr_noop(
        "That is half a circle: was it read in the other face, or written the other way round?"
    ),
    Mistake.OTHER_WAY_ROUND: tr_noop("It fits with backsight and foresight swapped."),
    Mistake.WRONG_ID: tr_noop("The row fits if {written} should read {point}: check the id."),
    Mistake.OTHER_PRISM: tr_noop("Common prisms differ by that much."),
    Mistake.EAST_FOR_NORTH: tr_noop("Its east and north are swapped."),
}
_TREATMENTS = {
    Treatment.LEFT_OUT: tr_noop("It was left out."),
    Treatment.DOWN_WEIGHTED: tr_noop("Its weight was lowered."),
    Treatment.FREED: tr_noop("It was adjusted like a new point."),
    Treatment.PUT_RIGHT: tr_noop("The results were computed with that correction."),
}
# By cause: what a list of rivals calls it, where it is no one measurement, and what to do to test it.
_RIVALS = {
    Cause.ANGLE: ("", tr_noop("read the angle at {point} again")),
    Cause.DISTANCE: ("", tr_noop("measure the distance {point}-{target} again")),
    Cause.HEIGHT: ("", tr_noop("measure the height difference {point}-{target} again")),
    Cause.VECTOR: ("", tr_noop("measure the vector {point}-{target} again")),
    Cause.VECTOR_DATUM: (tr_noop("the datum of the vectors"), tr_noop("tie the vectors to another known point")),
    Cause.WRONG_ID: (tr_noop("the ids at {point}"), tr_noop("check the ids at {point} in the field notes")),
    Cause.REUSED_ID: (tr_noop("the ids at {point}"), tr_noop("check the ids at {point} in the field notes")),
    Cause.CONTROL: (tr_noop("Control point {point}"), tr_noop("tie {point} to another known point")),
    Cause.CONSTANT: (tr_noop("the prism constant"), tr_noop("measure a line of known length")),
    Cause.SCALE: (tr_noop("the scale of the distances"), tr_noop("measure a line of known length")),
    Cause.REFRACTION: (tr_noop("the refraction"), tr_noop("measure a zenith angle both ways")),
    Cause.SLOPE_AS_HORIZONTAL: (tr_noop("the kind of the distances"), tr_noop("measure a line of known length")),
    Cause.REDUCTIONS: (tr_noop("the reductions to the grid"), tr_noop("measure a line of known length")),
    Cause.UNIT: (tr_noop("the units"), tr_noop("check the instrument's settings")),
    Cause.ANTICLOCKWISE: (tr_noop("the sense of the angles"), tr_noop("check the instrument's settings")),
    Cause.SETUP: (tr_noop("the setups"), tr_noop("check the ids at {point} in the field notes")),
    Cause.SWAPPED_AXES: (tr_noop("the order of east and north"), tr_noop("look at the control on a map")),
}
_ADVICE_BY_SLIP = {Slip.OCCUPATION_HEIGHT: tr_noop("occupy {point} again")}


@sentence.register
def _suspected(evidence: SuspectedSlip, units: Units) -> str:
    named = evidence.named
    parts = [_STATEMENTS.get(named.slip, _fixed_statement)(named, units), *_meant(named, units)]
    if evidence.standing is Standing.RIVAL:
        return tr("Or else: {finding}", finding=" ".join(parts))
    if evidence.rivals:
        # A few control points must not be lost behind a hundred measurements.
        rivals = sorted(evidence.rivals, key=lambda rival: rival.measurement is not None)
        others = listed(dict.fromkeys(_briefly(rival, units) for rival in rivals), _MOST_RIVALS_NAMED)
        parts.append(tr("The measurements cannot tell it from an error in: {others}.", others=others))
        parts.append(tr("To decide: {advice}.", advice="; ".join(_advice([named, *evidence.rivals]))))
    if evidence.treatment in _TREATMENTS:
        parts.append(tr(_TREATMENTS[evidence.treatment]))
    text = " ".join(parts)
    return tr("Only a candidate: {finding}", finding=text) if evidence.standing is Standing.CANDIDATE else text


@hint.register
def _suspected_hint(evidence: SuspectedSlip) -> str:
    named, is_kept = evidence.named, evidence.treatment is Treatment.KEPT
    if named.slip is Slip.SAME_POINT:
        return same_points_hint([(named.points[0], named.points[1])])
    if named.slip is Slip.CONTROL and evidence.standing is Standing.NAMED and is_kept:
        return tr("Check it, or leave it out with: {entry}", entry=named.control_entry)
    return ""


@hint.register
def _common_cause_hint(evidence: CommonCause) -> str:
    is_aimed = evidence.in_common is InCommon.NO_DISTANCE
    return tr("If so, leave them out with: {entry}", entry=evidence.entries) if is_aimed else ""


@sentence.register
def _several(evidence: SeveralMistakes, units: Units) -> str:
    if not evidence.named:
        return tr(
            "No single mistake explains the misfit, and there are too few spare measurements to sort out several. "
            "Check the field notes and the control, or measure more."
        )
    text = tr(
        "No single mistake explains the misfit. Mistakes that explain it together: {count}.", count=evidence.named
    )
    return f"{text} {tr('Further faults not listed: {count}.', count=evidence.unlisted)}" if evidence.unlisted else text


@sentence.register
def _common_cause(evidence: CommonCause, units: Units) -> str:
    if evidence.in_common is InCommon.NO_DISTANCE:
        return tr(
            "The zenith angles in rows {rows} do not fit. None has a distance, so they may have been aimed only for "
            "their direction.",
            rows=listed_rows(evidence.rows),
        )
    return tr(
        "{place}: several sights of this setup do not fit; rows {rows}. Check that the instrument stood over its mark, "
        "and did not move.",
        place=place_of(evidence.worst, units),
        rows=listed_rows(evidence.rows),
    )


def _sight(named: NamedSlip, units: Units) -> str:
    place = place_of(named.measurement, units) if named.measurement else ""
    if named.cause is Cause.WRONG_ID:
        return tr("{place}: none of the row's values fits. Check its ids.", place=place)
    return tr("{place}: several of the row's values are a little out. Check where the target stood.", place=place)


def _reading(named: NamedSlip, units: Units) -> str:
    measurement = named.measurement
    if measurement is None:
        return ""
    place = place_of(measurement, units)
    is_angle_between = named.back and not named.written_id
    column = tr("angle from {point}", point=named.back) if is_angle_between else column_word(measurement.column)
    if not named.size or named.written_id:
        return tr("{place}: the {column} does not fit the other measurements.", place=place, column=column)
    size = size_of(measurement, abs(named.size[0]), units)
    if named.size[0] > 0:
        text = tr("{place}: the {column} is about {size} too large.", place=place, column=column, size=size)
    else:
        text = tr("{place}: the {column} is about {size} too small.", place=place, column=column, size=size)
    if measurement.kind is Kind.SLOPE_DIST and measurement.is_levelled:
        return f"{text} {tr('Check the zenith angle that makes it horizontal too.')}"
    return f"{text} {tr('Check the instrument and target heights too.')}" if measurement.kind is Kind.ZENITH else text


def _control(named: NamedSlip, units: Units) -> str:
    name, shift = named.points[0], [units.small_length(part) for part in named.size]
    if not shift:
        return tr("Control point {point} does not fit the measurements.", point=name)
    if named.in_height:
        return tr(
            "The height of control point {point} does not fit the measurements, which change it by {shift}.",
            point=name,
            shift=shift[0],
        )
    return tr(
        "Control point {point} does not fit the measurements, which move it by {east} east and {north} north.",
        point=name,
        east=shift[0],
        north=shift[1],
    )


def _reductions(named: NamedSlip, units: Units) -> str:
    if named.setting:
        return tr("It closes with the reductions to the grid turned on.")
    return tr("It closes with the reductions to the grid turned off.")


def _refraction(named: NamedSlip, units: Units) -> str:
    return tr(
        "The zenith angles fit if the coefficient of refraction is changed by {size}. Least squares can estimate it "
        "(ESTIMATE).",
        size=f"{sum(named.size):+.2f}",
    )


def _vector(named: NamedSlip, units: Units) -> str:
    if named.measurement is None or len(named.size) < 2 or named.meant:
        return _reading(replace(named, size=()), units)
    parts = (f"{kind} {units.small_length(part)}" for kind, part in zip(IN_JOB_FRAME, named.size))
    place = place_of(named.measurement, units)
    return tr("{place}: the vector does not fit. It is too large by: {parts}.", place=place, parts=", ".join(parts))


def _fix(named: NamedSlip, units: Units) -> str:
    if named.measurement is None or not named.size:
        return _reading(named, units)
    place, size = place_of(named.measurement, units), units.small_length(math.hypot(*named.size))
    return tr("{place}: this position lies about {size} from where the rest puts the point.", place=place, size=size)


def _vector_datum(named: NamedSlip, units: Units) -> str:
    return tr(
        "The vectors fit if they are scaled, turned or tilted against the control, as on a datum from before GNSS or "
        "with no geoid. Let the run estimate (ESTIMATE): {estimates}.",
        estimates="; ".join(map(title_of, cast("tuple[Estimate, ...]", named.setting))),
    )


def _fixed_statement(named: NamedSlip, units: Units) -> str:
    size = sum(named.size)
    text = _SIZED_SLIPS[named.slip][size < 0] if named.slip in _SIZED_SLIPS else _SLIPS[named.slip]
    point, one, other, *_ = (*named.points[:1] * (named.slip is Slip.SWAPPED_CONTROL), *named.points, "", "", "")
    return tr(
        text,
        place=place_of(named.measurement, units) if named.measurement else "",
        size=f"{abs(size) / PPM:.0f} ppm" if named.slip is Slip.SCALE else units.small_length(abs(size)),
        unit=getattr(named.setting, "title", ""),
        points=listed(named.points),
        point=point,
        one=one,
        other=other,
    )


_STATEMENTS: dict[Slip, Callable[[NamedSlip, Units], str]] = {
    Slip.READING: _reading,
    Slip.SIGHT: _sight,
    Slip.CONTROL: _control,
    Slip.REDUCTIONS: _reductions,
    Slip.REFRACTION: _refraction,
    Slip.VECTOR: _vector,
    Slip.FIX: _fix,
    Slip.VECTOR_DATUM: _vector_datum,
}


def _meant(named: NamedSlip, units: Units) -> list[str]:
    meant, at = named.meant, named.meant_at
    if meant is None:
        return []
    if meant.mistake is Mistake.WRONG_ID:
        return [tr(_MISTAKES[meant.mistake], written=named.written_id, point=meant.point)]
    is_angle = at is not None and at.angular and named.slip is Slip.READING
    shown = units.angle if is_angle else "{:.3f}".format if meant.column in ("easting", "northing") else units.length
    return [
        tr(
            _MISTAKES[meant.mistake],
            column=column_word(meant.column),
            written=shown(meant.written),
            value=shown(meant.value),
        )
    ]


def _ends(named: NamedSlip) -> dict[str, str]:
    sighting = named.measurement.sighting if named.measurement and not named.points else None
    if sighting:
        return {"point": sighting.station, "target": sighting.target}
    return {
        "point": named.points[0] if named.points else named.measurement.target if named.measurement else "",
        "target": "",
    }


def _briefly(named: NamedSlip, units: Units) -> str:
    name, measurement = _RIVALS[named.cause][0], named.measurement
    if name or not (measurement and measurement.sighting):
        return tr(name, **_ends(named))
    if named.slip is Slip.OCCUPATION_HEIGHT:
        return tr("the antenna height at {point}", point=named.points[0])
    sighting, column = measurement.sighting, {Slip.TARGET_HEIGHT: "ht", Slip.INSTRUMENT_HEIGHT: "hi"}.get(named.slip)
    if sighting.src_line is not None or sighting.source.by_line:
        where = tr("line {row}", row=sighting.src_line or row_label(sighting.row))
    else:
        where = tr("row {row}", row=row_label(sighting.row))
    return f"{where}: {column_title(column or measurement.column)} ({sighting.station}-{sighting.target})"


def _advice(likeliest_first: list[NamedSlip]) -> list[str]:
    """For the likeliest of each cause; where all have one cause, for the likeliest few."""
    first_of = {named.cause: named for named in reversed(likeliest_first)}
    chosen = [named for named in likeliest_first if len(first_of) == 1 or first_of[named.cause] is named]
    advice = (_ADVICE_BY_SLIP.get(named.slip, _RIVALS[named.cause][1]) for named in chosen)
    return list(dict.fromkeys(tr(text, **_ends(named)) for text, named in zip(advice, chosen)))[:_MOST_ADVICE]
