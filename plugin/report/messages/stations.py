"""The findings of a station adjustment in words."""

from __future__ import annotations

from ...adjust.lsq.equations import EQUATIONS
from ...diagnosis.stations import Disagreement, FaultyStations, OutlyingReading, StationCounts, StationFault
from ...survey.language import tr, tr_noop
from ...survey.problems import listed
from ...survey.row_keys import row_label
from ...survey.units import Units
from .dispatch import sentence
from .measurements import column_word

_FAULTS = {
    StationFault.CIRCLE_TURNED: tr_noop(
        "Many readings disagree. If the circle was turned between sets, give each its own setup."
    ),
    StationFault.SCATTER: tr_noop("The readings scatter more than the stated precision allows."),
    StationFault.UNCHECKED: tr_noop("No second set or spare angle checks the readings."),
}
_DISAGREEMENTS = {
    Disagreement.OTHER_FACE: tr_noop(
        "{place}: the {column} differs from its other face, in row {row}, by {size} more than is usual."
    ),
    Disagreement.OTHER_READINGS: tr_noop("{place}: the {column} stands out from the other readings by {size}."),
    Disagreement.UNDECIDED: tr_noop(
        "{place}: the {column} disagrees with another reading, and nothing tells which is wrong."
    ),
}


@sentence.register
def _headline(evidence: StationCounts, units: Units) -> str:
    failed, unchecked, total = evidence.failed, evidence.unchecked, evidence.total
    if failed:
        return tr("Not passed. Stations whose readings disagree: {count} of {total}.", count=failed, total=total)
    if unchecked:
        return tr("Not passed. Stations that nothing checks: {count} of {total}.", count=unchecked, total=total)
    return tr("Passed: the readings agree at every station. Stations: {count}.", count=total)


@sentence.register
def _fault(evidence: StationFault, units: Units) -> str:
    return tr(_FAULTS[evidence])


@sentence.register
def _faulty_stations(evidence: FaultyStations, units: Units) -> str:
    return tr("Stations {points}: {note}", points=listed(evidence.points), note=sentence(evidence.fault, units))


@sentence.register
def _outlying_reading(evidence: OutlyingReading, units: Units) -> str:
    equation = EQUATIONS[evidence.kind]
    values = {"place": sentence(evidence.where, units), "column": column_word(equation.column)}
    if evidence.disagreement is not Disagreement.UNDECIDED:
        values["size"] = (units.small_angle if equation.angular else units.small_length)(evidence.size)
    if evidence.other_row is not None:
        values["row"] = row_label(evidence.other_row)
    found = tr(_DISAGREEMENTS[evidence.disagreement], **values)
    return found if evidence.used else f"{found} {tr('It was left out.')}"
