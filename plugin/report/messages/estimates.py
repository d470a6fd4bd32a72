"""Estimates of systematic errors and of precision: what they show, and why one cannot be made."""

from __future__ import annotations

from ...adjust.lsq.options import Estimate
from ...adjust.lsq.variance_components import LEAST_GROUP_REDUNDANCY
from ...adjust.network.systematic_errors import Estimated, NotEstimable, Obstacle
from ...diagnosis.network.estimates import MisstatedPrecision, StatedPrecisionKept
from ...survey.language import tr, tr_noop
from ...survey.problems import listed
from ...survey.units import Units
from ...tables.codes import estimate_title
from .dispatch import sentence
from .options import title_of

_NO_DISTANCES, _NO_VECTORS = tr_noop("It needs distances."), tr_noop("It needs GNSS vectors.")
# Where nothing that it bears on was measured, and where it would only shift the coordinates.
_NEEDS = {
    Estimate.CONSTANT: (
        _NO_DISTANCES,
        tr_noop("It needs a line that is measured whole and in parts, or between control points."),
    ),
    Estimate.SCALE: (
        _NO_DISTANCES,
        tr_noop("It needs two control points that are held, far enough apart."),
    ),
    Estimate.REFRACTION: (
        tr_noop("It needs zenith angles, in an adjustment of heights."),
        tr_noop("It needs long sights, measured both ways or between known heights."),
    ),
    Estimate.VECTOR_SCALE_AND_TURN: (
        _NO_VECTORS,
        tr_noop("It needs two control points that are held, far enough apart."),
    ),
    Estimate.VECTOR_TILTS: (
        _NO_VECTORS,
        tr_noop("It needs three known heights that do not lie on one line."),
    ),
}


@sentence.register
def _not_estimable(refusal: NotEstimable, units: Units) -> str:
    if refusal.obstacle is Obstacle.LITTLE_REDUNDANCY:
        why = tr("It needs {count} spare measurements of one kind.", count=f"{LEAST_GROUP_REDUNDANCY:g}")
    elif refusal.obstacle is Obstacle.LIKE_ANOTHER:
        why = tr("The measurements cannot tell it from another of the estimates. Choose fewer.")
    else:
        why = tr(_NEEDS[refusal.estimate][refusal.obstacle is Obstacle.ABSORBED])
    return f"{tr('This network cannot determine: {name} (ESTIMATE).', name=title_of(refusal.estimate))} {why}"


@sentence.register
def _estimated(estimate: Estimated, units: Units) -> str:
    decimals = 1 if estimate.unit else 2
    text = tr(
        "Estimated, and used in the results: {name}, {value}.",
        name=estimate_title(estimate.name),
        value=f"{estimate.value:.{decimals}f} ± {estimate.sd:.{decimals}f} {estimate.unit}".strip(),
    )
    if estimate.is_implausible:
        text += " " + tr("That is too large to be believed, and may hide a mistake. Check the units and the control.")
    return text


@sentence.register
def _kept(kept: StatedPrecisionKept, units: Units) -> str:
    return tr("Too few spare measurements, so the stated precision is kept for: {kinds}.", kinds=listed(kept.columns))


@sentence.register
def _misstated(misstated: MisstatedPrecision, units: Units) -> str:
    return tr(
        "These kinds scatter more than their stated precision: {kinds}. If the work is sound, let the run estimate "
        "the precision of each kind (ESTIMATE).",
        kinds=listed(f"{column} × {factor:.1f}" for column, factor in misstated.factors),
    )
