"""Control, and the scale of the distances, on which the result rests although nothing checks them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..adjust.network.external_reliability import UncheckedControl
from ..survey.problems import MOST_LISTED
from .findings import Cause, Finding, Severity


@dataclass(frozen=True)
class NothingChecks:
    # Empty if it is only the scale.
    point: str
    position: bool
    height: bool
    scale: bool


def unchecked_control_findings(
    unchecked: UncheckedControl, ids: Sequence[str], misfits: Sequence[Finding] = ()
) -> list[Finding]:
    """A caution for each point that the `misfits` do not suspect already. The first also speaks for the scale."""
    suspected = {each.point for misfit in misfits for each in (misfit, *misfit.rivals) if each.cause is Cause.CONTROL}
    points = list(dict.fromkeys([*unchecked.positions, *unchecked.heights]))
    points = [point for point in points if ids[point] not in suspected][:MOST_LISTED]
    evidence = [
        NothingChecks(ids[point], point in unchecked.positions, point in unchecked.heights, unchecked.scale and not at)
        for at, point in enumerate(points)
    ]
    if unchecked.scale and not points:
        evidence = [NothingChecks("", position=False, height=False, scale=True)]
    return [Finding(Severity.CAUTION, Cause.UNCHECKED_CONTROL, each, each.point) for each in evidence]
