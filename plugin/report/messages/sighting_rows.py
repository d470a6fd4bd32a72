"""How a sentence about one sighting begins."""

from __future__ import annotations

from ...survey.language import tr
from ...survey.row_keys import row_label, row_of
from ...survey.survey import SightingRow
from ...survey.units import Units
from .dispatch import sentence


@sentence.register
def _sighting_row(evidence: SightingRow, units: Units) -> str:
    ends = tr("{start} to {end}", start=evidence.station, end=evidence.target)
    # A table that an earlier version imported does not name its file.
    if evidence.src_line is not None and row_of(evidence.row) not in evidence.source.origins:
        return tr(
            "Line {line} of the instrument's file ({ends}; row {row})",
            line=evidence.src_line,
            ends=ends,
            row=row_label(evidence.row),
        )
    return f"{evidence.source.place(row_of(evidence.row))} ({ends})"
