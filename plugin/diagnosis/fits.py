"""What a fit onto control says of its common points, and of the two systems."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto

import numpy as np

from ..adjust.fitting.fit import ControlFit, FitPart, mirrored
from ..adjust.fitting.options import PlaneFit
from ..adjust.fitting.screening import CommonPoints, SuspectPoints
from ..adjust.fitting.transformation import is_determined, points_needed
from ..survey.options import DistanceUnit
from ..survey.reading.exclusions import Exclusions
from ..survey.units import Quantity
from .findings import Cause, Diagnosis, Finding, Severity
from .unchecked_control import NothingChecks

_FOOT = DistanceUnit.FEET.metres
# No projection or reduction to the ellipsoid changes a length by more.
_USUAL_SCALE = 2e-3
_NEAR_A_UNIT = 0.01
# A mirror image that leaves this share of the squared residuals is the cause, even beside another mistake.
_FAR_BETTER = 0.01
# Below this, a point passes with ten times the tolerance.
_LEAST_REDUNDANCY = 0.01


class FitRemark(Enum):
    MIRRORED = auto()
    MAY_BE_MIRRORED = auto()
    NOTHING_TO_SPARE = auto()
    HEIGHTS_NOT_FITTED = auto()


@dataclass(frozen=True)
class FitSummary:
    passed: bool
    common: int
    largest: float


@dataclass(frozen=True)
class MissesTheOthers:
    point: str
    size: float
    in_height: bool


@dataclass(frozen=True)
class SwappedIds:
    one: str
    other: str


@dataclass(frozen=True)
class NoPointExplains:
    # The worst first.
    points: tuple[str, ...]
    in_height: bool


@dataclass(frozen=True)
class OtherScale:
    scale: float
    is_unit: bool


@dataclass(frozen=True)
class FarOutside:
    # Ids, or the name of the layer that is carried along.
    names: tuple[str, ...]


def diagnose_fit(fit: ControlFit, carried_outside: Sequence[str] = ()) -> Diagnosis:
    ids = fit.local.ids
    findings = [*_of_plane(fit.plane, ids), *_unchecked(fit)]
    if fit.heights:
        findings += _of_points(fit.heights, ids, in_height=True)
    elif np.isfinite(fit.local.height).any():
        findings.append(Finding(Severity.NOTE, Cause.HEIGHT, FitRemark.HEIGHTS_NOT_FITTED))
    outside = tuple(ids[point] for point in np.flatnonzero(fit.is_far_outside(fit.source)).tolist())
    if outside or carried_outside:
        evidence = FarOutside((*carried_outside, *outside))
        findings.append(Finding(Severity.CAUTION, Cause.GEOMETRY, evidence, outside[0] if outside else ""))
    findings.sort(key=lambda finding: list(Severity).index(finding.severity))
    passed = not any(finding.severity is Severity.FAULT for finding in findings)
    largest = max(float(np.abs(part.residual[part.used]).max()) for part in fit.parts)
    return Diagnosis(tuple(findings), FitSummary(passed, len(fit.plane.used), largest))


def _of_plane(plane: FitPart, ids: Sequence[str]) -> list[Finding]:
    """A mistake in the whole system comes before one in a point, which is then its rival."""
    pairs = plane.pairs
    of_points, holds = _of_points(plane, ids, in_height=False), pairs.holds()
    rivals = tuple(of_points) if plane.suspects.points and not plane.suspects.rivals else ()
    similar = replace(pairs, model=PlaneFit.SIMILARITY)
    free = similar if pairs.model is PlaneFit.RIGID else pairs
    sound = free if free.holds() else _without_suspects(free, plane.suspects)
    if pairs.model is PlaneFit.AFFINE:
        is_mirrored = sound.holds() and sound.fit().determinant < 0 and not plane.suspects.rivals
    else:
        is_better = mirrored(similar).fit().sum_of_squares < _FAR_BETTER * similar.fit().sum_of_squares
        is_mirrored = len(pairs) > 2 and not similar.holds() and (mirrored(similar).holds() or is_better)
        if is_mirrored:
            return [Finding(Severity.FAULT, Cause.SWAPPED_AXES, FitRemark.MIRRORED, rivals=rivals)]
    findings = [Finding(Severity.CAUTION, Cause.SWAPPED_AXES, FitRemark.MIRRORED)] if is_mirrored else []
    if holds and len(pairs) > 2 and pairs.model is not PlaneFit.AFFINE and mirrored(pairs).holds():
        findings.append(Finding(Severity.CAUTION, Cause.GEOMETRY, FitRemark.MAY_BE_MIRRORED))
    scale = sound.fit().scale
    is_unit = any(abs(scale / ratio - 1) < _NEAR_A_UNIT for ratio in (_FOOT, 1 / _FOOT))
    of_scale = Finding(Severity.CAUTION, Cause.UNIT if is_unit else Cause.SCALE, OtherScale(scale, is_unit), size=scale)
    if pairs.model is PlaneFit.RIGID and not holds and (is_unit or similar.holds()):
        return [replace(of_scale, severity=Severity.FAULT, rivals=rivals)]
    is_odd = abs(scale - 1) > _USUAL_SCALE and (is_unit or (sound.holds() and not plane.suspects.rivals))
    return [*of_points, *findings, *([of_scale] if is_odd else [])]


def _without_suspects(pairs: CommonPoints, suspects: SuspectPoints) -> CommonPoints:
    rest = pairs.take(pairs.without(suspects.points))
    return rest if is_determined(rest.model, rest.source) else pairs


def _of_points(part: FitPart, ids: Sequence[str], *, in_height: bool) -> list[Finding]:
    suspects = part.suspects

    def named(common: int, evidence: object = None) -> Finding:
        point = part.used[common]
        name, size = ids[point], float(abs(part.miss[point]))
        finding = Finding(Severity.FAULT, Cause.CONTROL, evidence or MissesTheOthers(name, size, in_height), name)
        return replace(finding, source=str(Exclusions(control={name})), size=size, quantity=Quantity.SMALL_LENGTH)

    if not suspects.points:
        over = part.used[part.share[part.used] > 1]
        worst = tuple(ids[point] for point in over[np.argsort(-part.share[over])].tolist())
        return [Finding(Severity.FAULT, Cause.SEVERAL, NoPointExplains(worst, in_height))] if worst else []
    # In height, two opposite mistakes only look like a swap.
    swaps = () if in_height else suspects.swaps
    swap_of = {common: SwappedIds(*(ids[part.used[each]] for each in two)) for two in swaps for common in two}
    first, *rest = (named(common, swap_of.get(common)) for common in suspects.points)
    return [replace(first, rivals=tuple(map(named, suspects.rivals))), *rest]


def _unchecked(fit: ControlFit) -> Iterator[Finding]:
    positions, *heights = (
        tuple(fit.local.ids[point] for point in part.used[part.redundancy[part.used] < _LEAST_REDUNDANCY].tolist())
        if not part.suspects.points
        else ()
        for part in fit.parts
    )
    if len(fit.plane.used) == points_needed(fit.plane.pairs.model):
        yield Finding(Severity.CAUTION, Cause.UNCHECKED_CONTROL, FitRemark.NOTHING_TO_SPARE)
    elif positions:
        yield Finding(Severity.CAUTION, Cause.UNCHECKED_CONTROL, NothingChecks(positions), positions[0])
    for names in filter(None, heights):
        yield Finding(Severity.CAUTION, Cause.UNCHECKED_CONTROL, NothingChecks(heights=names), names[0])
