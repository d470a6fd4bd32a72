"""The sentences on classical traverses."""

from __future__ import annotations

from ...adjust.traverse.traverse import Missing
from ...diagnosis.traverse.evidence import (
    AboutTraverse,
    ChainMisclosure,
    FailedCheck,
    FurtherFailures,
    Headline,
    LegDisagrees,
    Likewise,
    LongOpenTraverse,
    Mention,
    OrientationsDisagree,
    ReadingsDisagree,
    Remark,
    Repeated,
    Scatter,
    SetsDisagree,
    ShotsDisagree,
    SpareValues,
    Tally,
    Together,
    Topic,
    TraverseNotComputed,
)
from ...survey.language import tr, tr_noop
from ...survey.problems import listed
from ...survey.row_keys import listed_rows
from ...survey.units import Units
from .dispatch import hint, hints, sentence
from .measurements import column_word

_HEADLINES = {
    Headline.PASSED: tr_noop("Passed: every traverse closes. The largest misclosure is {percent}% of what is allowed."),
    Headline.OUTSIDE_TOLERANCE: tr_noop("Not passed. Traverses outside their tolerance: {count} of {total}."),
    Headline.DISAGREEMENTS: tr_noop("Not passed: some measurements disagree with the rest."),
    Headline.UNUSED: tr_noop("Not passed: some of the measurements could not be used."),
    Headline.OPEN: tr_noop("Not passed: some of the work is open, so nothing checks it."),
}
_REMARKS = {
    Remark.NO_TRAVERSE: tr_noop("No traverse can be computed from these observations and this control."),
    Remark.ONLY_SIDE_SHOTS: tr_noop("There are only side shots, so nothing checks the coordinates."),
    Remark.CANNOT_BE_LOCATED: tr_noop(
        "With no orientation, the mistake cannot be located: check every distance and angle and both control "
        "points, or sight a known point from either end."
    ),
    Remark.ENDS_OUT_OF_REACH: tr_noop(
        "Its ends lie farther apart than its legs reach: check their coordinates, their unit and their ids."
    ),
    Remark.BEYOND_THE_INSTRUMENT: tr_noop("No tolerance shows it, but the instrument can do far better."),
    Remark.ROUGH_WORK: tr_noop(
        "If this is work with a tape or an old theodolite, raise the standard deviation of a distance (SD_DISTANCE) or "
        "of a direction (SD_DIRECTION) under the advanced parameters."
    ),
    Remark.SET_ASIDE: tr_noop("It was kept out of the node means, so that the other traverses are not spoilt."),
    Remark.NO_ORIENTATION: tr_noop(
        "With no orientation only the distance between its ends is checked: a wrong angle can pass."
    ),
    Remark.LOOP_CAN_BE_TURNED: tr_noop(
        "A loop also closes if it is turned or mirrored, so check its one orientation and which way it runs."
    ),
    Remark.CLOCKWISE: tr_noop("As computed it runs clockwise."),
    Remark.ANTICLOCKWISE: tr_noop("As computed it runs anticlockwise."),
}
_MENTIONS = {
    Topic.RESTS_ON: tr_noop("It rests on traverse {name}, which failed: mend that first."),
    Topic.WRONG_HEIGHTS: tr_noop(
        "Check the height differences and the instrument and target heights from {start} to {end}, and "
        "the heights of those two points."
    ),
    Topic.NO_ANGLE: tr_noop("No angle was measured at {points}, so its angles are not checked."),
    Topic.MISSPELT_CONTROL: tr_noop("If {point} is a control point, check that its id is spelt as in the control."),
    Topic.MISSING_DISTANCE: tr_noop("A distance from {start} to {end} would continue it."),
    Topic.NO_TRIPOD_HEIGHTS: tr_noop(
        "Heights from zenith angles need the instrument height (hi) and the target height (ht). "
        "Taken as 0 on every row: {columns}."
    ),
    Topic.ANGLES_DISAGREE: tr_noop("At {station} the angles do not agree with each other."),
}
_MISSING = {
    Missing.ORIENTATION: tr_noop(
        "it has no orientation: sight a second known point from its start, or give an azimuth"
    ),
    Missing.ANGLES: tr_noop("too many of its angles are missing"),
    Missing.START: tr_noop("it hangs on a point that could not be placed"),
}
_REPEATS = {
    Repeated.DISTANCES: tr_noop("The distances of {leg} differ by {size} (allowed {allowed}); rows {rows}."),
    Repeated.AZIMUTHS: tr_noop("The azimuths of {leg} differ by {size} (allowed {allowed}); rows {rows}."),
    Repeated.HEIGHT_DIFFERENCES: tr_noop(
        "The height differences of {leg} differ by {size} (allowed {allowed}); rows {rows}."
    ),
    Repeated.TWO_WAYS: tr_noop("The two ways of {leg} differ in height by {size} (allowed {allowed}); rows {rows}."),
}


@sentence.register
def _tally(evidence: Tally, units: Units) -> str:
    percent = f"{100 * evidence.largest_share:.0f}"
    return tr(_HEADLINES[evidence.headline], percent=percent, count=evidence.failed, total=evidence.total)


@sentence.register
def _about(evidence: AboutTraverse, units: Units) -> str:
    notes = " ".join(sentence(note, units) for note in evidence.notes)
    return tr(
        "Traverse {name} ({start} to {end}): {notes}",
        name=evidence.name,
        start=evidence.start,
        end=evidence.end,
        notes=notes,
    )


@sentence.register
def _together(evidence: Together, units: Units) -> str:
    return " ".join(sentence(part, units) for part in evidence.parts)


@hint.register
def _about_hint(evidence: AboutTraverse) -> str:
    return hints(evidence.notes)


@hint.register
def _together_hint(evidence: Together) -> str:
    return hints(evidence.parts)


@sentence.register
def _likewise(evidence: Likewise, units: Units) -> str:
    return tr("Likewise: {points}.", points=listed(evidence.traverses, 50))


@sentence.register
def _further_failures(evidence: FurtherFailures, units: Units) -> str:
    return tr("Other traverses and checks that fail with it: {count}.", count=evidence.count)


@sentence.register
def _scatter(evidence: Scatter, units: Units) -> str:
    return tr(
        "The measurements scatter {factor} times as much as their stated precision allows for, and no single mistake "
        "explains it.",
        factor=f"{evidence.factor:.1f}",
    )


@sentence.register
def _remark(evidence: Remark, units: Units) -> str:
    return tr(_REMARKS[evidence])


@sentence.register
def _mention(evidence: Mention, units: Units) -> str:
    names = evidence.names
    return tr(
        _MENTIONS[evidence.topic],
        **dict.fromkeys(("name", "point", "station", "start"), names[0]),
        **dict.fromkeys(("points", "columns"), listed(names)),
        end=names[-1],
    )


@sentence.register
def _chain(evidence: ChainMisclosure, units: Units) -> str:
    return tr(
        "Carried through {points}, its angles and its neighbours' miss by {size} (allowed {allowed}): check the "
        "angles there, and those of the traverse with the largest linear misclosure.",
        points=listed(evidence.joints),
        size=units.small_angle(evidence.size),
        allowed=units.small_angle(evidence.allowed),
    )


@sentence.register
def _long_open(evidence: LongOpenTraverse, units: Units) -> str:
    return tr("An open traverse should have at most two new points; this one has {count}.", count=evidence.new_points)


@sentence.register
def _not_computed(evidence: TraverseNotComputed, units: Units) -> str:
    points, lack = listed(evidence.points), tr(_MISSING[evidence.missing])
    return tr("Traverse {name} ({points}) cannot be computed: {lack}.", name=evidence.name, points=points, lack=lack)


@sentence.register
def _spare_values(evidence: SpareValues, units: Units) -> str:
    return tr(
        "The classical rules have no use for some values in rows {rows}. They served as checks, which the "
        "report lists; least squares would use them.",
        rows=listed_rows(evidence.rows),
    )


@sentence.register
def _failed_check(evidence: FailedCheck, units: Units) -> str:
    shown = units.small_length if evidence.column in ("distance", "dh") else units.small_angle
    return tr(
        "{place}: the {column} differs from the adjusted points by {size} (allowed {allowed}).",
        place=sentence(evidence.place, units),
        column=column_word(evidence.column),
        size=shown(evidence.size),
        allowed=shown(evidence.allowed),
    )


@sentence.register
def _leg(evidence: LegDisagrees, units: Units) -> str:
    shown = units.small_angle if evidence.repeated is Repeated.AZIMUTHS else units.small_length
    size, allowed, rows = shown(evidence.size), shown(evidence.allowed), listed_rows(evidence.rows)
    return tr(_REPEATS[evidence.repeated], leg=evidence.leg, size=size, allowed=allowed, rows=rows)


@sentence.register
def _readings(evidence: ReadingsDisagree, units: Units) -> str:
    return tr(
        "At {station} the readings to {target} differ by {size}; rows {rows}. If the circle was set anew "
        "between them, number the sets in a setup field.",
        station=evidence.station,
        target=evidence.target,
        size=units.small_angle(evidence.size),
        rows=listed_rows(evidence.rows),
    )


@sentence.register
def _sets(evidence: SetsDisagree, units: Units) -> str:
    return tr(
        "At {station} the sets give angles from {back} to {target} that differ by {size}.",
        station=evidence.station,
        back=evidence.back,
        target=evidence.target,
        size=units.small_angle(evidence.size),
    )


@sentence.register
def _orientations(evidence: OrientationsDisagree, units: Units) -> str:
    return tr(
        "At {station} the orientations on {points} differ by {size}: check those readings and coordinates.",
        station=evidence.station,
        points=listed(evidence.points),
        size=units.small_angle(evidence.size),
    )


@sentence.register
def _shots(evidence: ShotsDisagree, units: Units) -> str:
    return tr(
        "Point {point} was shot from several stations, which disagree by about {size}. Two points may share the id.",
        point=evidence.point,
        size=units.small_length(evidence.size),
    )
