"""What a finding about one measured value says of its row and its cause."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..adjust.lsq.equations import BEARINGS, IN_HEIGHT, VECTOR, Kind
from ..survey.row_keys import input_of
from ..survey.survey import InputName, Survey
from .findings import Cause


@dataclass(frozen=True)
class SightingRow:
    source: InputName
    row: int
    station: str
    target: str
    # The line of the instrument's file that the row was imported from.
    src_line: int | None = None

    @classmethod
    def of(cls, survey: Survey, row: int, station: int, target: int) -> SightingRow:
        ids, lines = survey.points.ids, survey.sightings.src_line[survey.sightings.row == row]
        src_line = int(lines[0]) if len(lines) and math.isfinite(lines[0]) else None
        return cls(survey.inputs[input_of(row) - 1], row, ids[station], ids[target], src_line)


def cause_of(kind: Kind) -> Cause:
    if kind in VECTOR:
        return Cause.VECTOR
    if kind in BEARINGS:
        return Cause.ANGLE
    return Cause.HEIGHT if kind in IN_HEIGHT else Cause.DISTANCE
