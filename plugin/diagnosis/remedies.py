"""What would put a finding right, as data."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import Enum
from typing import Union

from ..adjust.network.hypotheses.hypothesis import Mistake, Slip
from ..adjust.options import Measured
from ..survey.options import AngleUnit, DistanceUnit
from .coincidence import CoincidentIds
from .findings import Finding
from .fits import SwappedIds
from .suspects import NamedSlip, SuspectedSlip
from .traverse.evidence import Together


@dataclass(frozen=True)
class MeantValue:
    """In the rows with these keys, or else of this control point. Values are in metres or radians."""

    rows: tuple[int, ...]
    point: str
    column: str
    written: float = math.nan
    value: float = math.nan
    # In place of a value.
    meant_id: str = ""


@dataclass(frozen=True)
class Retype:
    values: tuple[MeantValue, ...]


@dataclass(frozen=True)
class JoinPoints:
    # Another name of a point, and its own.
    pairs: tuple[tuple[str, str], ...]


@dataclass(frozen=True)
class ChooseOption:
    option: Enum


@dataclass(frozen=True)
class SwapAxes:
    """The control's X is the other axis."""


@dataclass(frozen=True)
class LeaveOut:
    # As EXCLUDE takes them: values, or control to set free.
    entries: str


Remedy = Union[Retype, JoinPoints, ChooseOption, SwapAxes, LeaveOut]


def remedies_of(finding: Finding) -> list[Remedy]:
    """The best first. Which of them can be applied depends on how the input is written."""
    evidence, known = finding.evidence, None
    for part in evidence.parts if isinstance(evidence, Together) else (evidence,):
        if isinstance(part, SuspectedSlip):
            known = _of_slip(part.named)
        elif isinstance(part, SwappedIds):
            known = _swapped_ids(part.one, part.other)
        elif isinstance(part, CoincidentIds):
            known = JoinPoints(((finding.point, finding.target),))
    return [remedy for remedy in (known, LeaveOut(finding.source) if finding.source else None) if remedy]


def columns_in_doubt(finding: Finding) -> set[str]:
    """The heights that a finding names, where what it would leave out is a zenith angle or a whole control point."""
    parts = finding.evidence.parts if isinstance(finding.evidence, Together) else (finding.evidence,)
    slips = [part.named for part in parts if isinstance(part, SuspectedSlip)]
    columns = {Slip.TARGET_HEIGHT: "ht", Slip.INSTRUMENT_HEIGHT: "hi"}
    return {columns.get(named.slip, "height") for named in slips if named.slip in columns or named.in_height}


def _of_slip(named: NamedSlip) -> Remedy | None:
    if named.meant:
        return _of_meant(named)
    if named.slip is Slip.SAME_POINT:
        return JoinPoints(((named.points[0], named.points[1]),))
    if named.slip is Slip.SWAPPED_CONTROL:
        return _swapped_ids(*named.points)
    if named.slip is Slip.REDUCTIONS:
        return ChooseOption(Measured.ON_GROUND if named.setting else Measured.IN_PLANE)
    if named.slip in (Slip.ANGLE_UNIT, Slip.DISTANCE_UNIT) and isinstance(named.setting, (AngleUnit, DistanceUnit)):
        return ChooseOption(named.setting)
    return SwapAxes() if named.slip is Slip.SWAPPED_AXES else None


def _of_meant(named: NamedSlip) -> Remedy | None:
    meant, at = named.meant, named.meant_at
    if meant is None or not (at or named.points):
        return None
    rows = tuple(row for row in (at.sighting.row, at.other_face) if row is not None) if at and at.sighting else ()
    point = "" if rows else at.target if at else named.points[0]
    values = [MeantValue(rows, point, meant.column, meant.written, meant.value, meant.point)]
    if meant.mistake is Mistake.EAST_FOR_NORTH:
        values.append(MeantValue(rows, point, "northing", meant.value, meant.written))
    return Retype(tuple(values))


def _swapped_ids(one: str, other: str) -> Remedy:
    return Retype((MeantValue((), one, "id", meant_id=other), MeantValue((), other, "id", meant_id=one)))
