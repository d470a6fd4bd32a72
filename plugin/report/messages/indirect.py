"""The findings and refusals of an indirect direction in words."""

from __future__ import annotations

from ...adjust.indirect.derivation import NotRigid
from ...adjust.indirect.figure import DirectSights, SameEnds, UnconnectedEnds, UnknownEnd
from ...adjust.indirect.network import CircleMismatch
from ...adjust.lsq.equations import EQUATIONS
from ...diagnosis.indirect import (
    MOST_POINTS,
    EndWithoutReading,
    EquallyBadRows,
    FigureVerdict,
    LongRay,
    ReplacedRows,
    UnplacedFigurePoints,
    Weakness,
    WorstInFigure,
)
from ...survey.language import tr, tr_noop
from ...survey.problems import LONGEST_QUOTE, listed
from ...survey.row_keys import listed_rows
from ...survey.units import Units
from .dispatch import sentence
from .measurements import column_word

_TEXTS = {
    FigureVerdict.PASSED: tr_noop("Passed: the figure closes and is strong enough."),
    FigureVerdict.CIRCLES_DIFFER: tr_noop("Not passed: the derived directions do not fit the network's circles."),
    FigureVerdict.DISAGREES: tr_noop("Not passed: some measurements disagree with the rest."),
    FigureVerdict.WEAK: tr_noop("Not passed: the figure is too weak."),
    FigureVerdict.INCOMPLETE: tr_noop("Not passed: some of the measurements could not be used."),
    FigureVerdict.UNCHECKED: tr_noop(
        "Not passed: the readings are derived, but some angle has no check. A lateral point gives one."
    ),
    Weakness.DISTANCE_ERRORS: tr_noop(
        "Distance errors add more than a ninth to the variance: straighten the ray, or measure its legs better."
    ),
    Weakness.LOW_WEIGHT: tr_noop("The figure is weak: the result is worth less than a tenth of a measured direction."),
}


@sentence.register(FigureVerdict)
@sentence.register(Weakness)
def _without_values(evidence: FigureVerdict | Weakness, units: Units) -> str:
    return tr(_TEXTS[evidence])


@sentence.register
def _unknown_end(evidence: UnknownEnd, units: Units) -> str:
    return tr(
        '{parameter}: there is no point "{point}" in {source}. Its points are: {points}.',
        parameter=evidence.parameter,
        point=evidence.point[:LONGEST_QUOTE],
        source=evidence.source,
        points=listed(evidence.points),
    )


@sentence.register
def _same_ends(evidence: SameEnds, units: Units) -> str:
    return tr("FROM_ID and TO_ID must be two different points.")


@sentence.register
def _unconnected_ends(evidence: UnconnectedEnds, units: Units) -> str:
    return tr(
        "No chain of sights leads from {start} to {end} in {source}.",
        start=evidence.start,
        end=evidence.end,
        source=evidence.source,
    )


@sentence.register
def _not_rigid(evidence: NotRigid, units: Units) -> str:
    return tr(
        "The measurements along {points} do not fix the line from {start} to {end}. A broken ray needs the angle "
        "at each of its points and the length of each leg. A rhombus needs its two middle points to see each "
        "other.",
        points=listed(evidence.ray),
        start=evidence.ray[0],
        end=evidence.ray[-1],
    )


@sentence.register
def _direct_sights(evidence: DirectSights, units: Units) -> str:
    return tr(
        "Sights straight between {start} and {end} are not used: rows {rows}.",
        start=evidence.start,
        end=evidence.end,
        rows=listed_rows(evidence.rows),
    )


@sentence.register
def _replaced_rows(evidence: ReplacedRows, units: Units) -> str:
    return tr(
        "{source}: the derived rows replace rows {rows}.", source=evidence.source, rows=listed_rows(evidence.rows)
    )


@sentence.register
def _circle_mismatch(evidence: CircleMismatch, units: Units) -> str:
    if evidence.turn is None:
        return tr(
            "{source} has no direction at {point} in the figure's setup, so the derived one adds nothing.",
            source=evidence.source,
            point=evidence.station,
        )
    return tr(
        "At {point}, the circle of {source} is turned by {size} against the figure's, so the derived direction "
        "does not fit it. Take both from the same readings.",
        source=evidence.source,
        point=evidence.station,
        size=units.small_angle(evidence.turn),
    )


@sentence.register
def _long_ray(evidence: LongRay, units: Units) -> str:
    return tr("The ray has {count} points; it should have at most {most}.", count=evidence.points, most=MOST_POINTS)


@sentence.register
def _end_without_reading(evidence: EndWithoutReading, units: Units) -> str:
    return tr("No direction or angle was measured at {point}, so it gets no reading.", point=evidence.point)


@sentence.register
def _unplaced_points(evidence: UnplacedFigurePoints, units: Units) -> str:
    return tr(
        "These points of the figure cannot be placed, and were not used: {points}.", points=listed(evidence.points)
    )


@sentence.register
def _worst_in_figure(evidence: WorstInFigure, units: Units) -> str:
    place, column = sentence(evidence.where, units), column_word(EQUATIONS[evidence.kind].column)
    return tr("{place}: the figure does not close, and this {column} fits worst.", place=place, column=column)


@sentence.register
def _equally_bad_rows(evidence: EquallyBadRows, units: Units) -> str:
    return tr(
        "The figure does not close, and the mistake may be in any of the rows {rows}.",
        rows=listed_rows(evidence.rows, 20),
    )
