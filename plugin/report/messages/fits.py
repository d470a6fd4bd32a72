"""The findings of a fit onto control, in words."""

from __future__ import annotations

from ...adjust.fitting.fit import CommonInLine, TooFewCommon
from ...diagnosis.fits import (
    FarOutside,
    FitRemark,
    FitSummary,
    MissesTheOthers,
    NoPointExplains,
    OtherScale,
    SwappedIds,
)
from ...survey.language import tr, tr_noop
from ...survey.problems import listed
from ...survey.units import Units
from .dispatch import sentence

_REMARKS = {
    FitRemark.MIRRORED: tr_noop(
        "The local points are a mirror image of the control: east and north are probably swapped in one of them."
    ),
    FitRemark.MAY_BE_MIRRORED: tr_noop(
        "The common points lie in a line, so a mirror image would fit as well. Add one to the side."
    ),
    FitRemark.NOTHING_TO_SPARE: tr_noop(
        "The fit has no common point to spare, so a wrong one or a mirror image may not show. Add one more."
    ),
    FitRemark.HEIGHTS_NOT_FITTED: tr_noop("No common point has both heights, so the heights stay local."),
}


def _of_heights(text: str, in_height: bool) -> str:
    return f"{tr('Height')}: {text}" if in_height else text


@sentence.register
def _remark(evidence: FitRemark, units: Units) -> str:
    return tr(_REMARKS[evidence])


@sentence.register
def _summary(evidence: FitSummary, units: Units) -> str:
    if not evidence.passed:
        return tr("Not passed: a tolerance is exceeded.")
    text = tr("Passed. Common points: {count}. The largest residual is {size}.")
    return text.format(count=evidence.common, size=units.small_length(evidence.largest))


@sentence.register
def _too_few(evidence: TooFewCommon, units: Units) -> str:
    text = tr("Too few common points: this fit needs {count} with the same id in both inputs, and has: {points}.")
    return _of_heights(text.format(count=evidence.needed, points=listed(evidence.points) or 0), evidence.in_height)


@sentence.register
def _in_line(evidence: CommonInLine, units: Units) -> str:
    return tr(
        "The common points {points} coincide or lie in a line. Add one to the side, or choose a simpler fit.",
        points=listed(evidence.points),
    )


@sentence.register
def _misses(evidence: MissesTheOthers, units: Units) -> str:
    text = tr("{point} misses the fit of the other points by {size}. Check it in both inputs, or leave it out.")
    return _of_heights(text.format(point=evidence.point, size=units.small_length(evidence.size)), evidence.in_height)


@sentence.register
def _swapped(evidence: SwappedIds, units: Units) -> str:
    return tr(
        "It closes if the control points {one} and {other} swap their ids.", one=evidence.one, other=evidence.other
    )


@sentence.register
def _no_point(evidence: NoPointExplains, units: Units) -> str:
    text = tr("No single point explains the poor fit. Check the method and the tolerance. The worst are: {points}.")
    return _of_heights(text.format(points=listed(evidence.points, 6)), evidence.in_height)


@sentence.register
def _scale(evidence: OtherScale, units: Units) -> str:
    if evidence.is_unit:
        text = tr(
            "The scale is {scale}: one input is in feet and the other in metres. Heights are never scaled, so set the "
            "unit of the local points (LOCAL_UNIT)."
        )
    else:
        text = tr("The common points give a scale of {scale}. Check them, the units and the method.")
    return text.format(scale=f"{evidence.scale:.6f}")


@sentence.register
def _far_outside(evidence: FarOutside, units: Units) -> str:
    return tr(
        "Far outside the common points, where the fit's errors grow unchecked: {points}.",
        points=listed(evidence.names),
    )
