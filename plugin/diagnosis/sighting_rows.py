"""What a finding about one measured value says of its row and its cause."""

from __future__ import annotations

from dataclasses import dataclass

from ..adjust.lsq.equations import BEARINGS, Kind
from ..survey.row_keys import input_of
from ..survey.survey import InputName, Survey
from .findings import Cause


@dataclass(frozen=True)
class SightingRow:
    source: InputName
    row: int
    station: str
    target: str

    @classmethod
    def of(cls, survey: Survey, row: int, station: int, target: int) -> SightingRow:
        return cls(survey.inputs[input_of(row) - 1], row, survey.points.ids[station], survey.points.ids[target])


def cause_of(kind: Kind) -> Cause:
    if kind in BEARINGS:
        return Cause.ANGLE
    return Cause.HEIGHT if kind in (Kind.ZENITH, Kind.DH) else Cause.DISTANCE
