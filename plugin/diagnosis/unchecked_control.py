"""Control, and the scale of the distances, on which the result rests although nothing checks them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..adjust.network.external_reliability import UncheckedControl
from .findings import Cause, Finding, Severity


@dataclass(frozen=True)
class NothingChecks:
    positions: tuple[str, ...] = ()
    heights: tuple[str, ...] = ()
    scale: bool = False


def unchecked_control_findings(
    unchecked: UncheckedControl, ids: Sequence[str], misfits: Sequence[Finding] = ()
) -> list[Finding]:
    """One caution, without the positions that the `misfits` suspect already. Each further point is its rival."""
    suspected = {each.point for misfit in misfits for each in (misfit, *misfit.rivals) if each.cause is Cause.CONTROL}
    positions = tuple(ids[point] for point in unchecked.positions if ids[point] not in suspected)
    heights = tuple(ids[point] for point in unchecked.heights)
    if not (positions or heights or unchecked.scale):
        return []
    first, *others = dict.fromkeys([*positions, *heights]) or [""]
    placed, levelled = set(positions), set(heights)
    rivals = tuple(
        _caution(NothingChecks((name,) * (name in placed), (name,) * (name in levelled)), name) for name in others
    )
    return [_caution(NothingChecks(positions, heights, unchecked.scale), first, rivals)]


def _caution(evidence: NothingChecks, point: str, rivals: tuple[Finding, ...] = ()) -> Finding:
    return Finding(Severity.CAUTION, Cause.UNCHECKED_CONTROL, evidence, point, rivals=rivals)
