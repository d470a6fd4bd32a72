"""A network's outliers, in words that lead to the row or the point to mend."""

from __future__ import annotations

import math

from ...diagnosis.network.measurements import Measurement
from ...diagnosis.network.outliers import Hint, OutlierTotal, Slip, SuspectControl, SuspectMeasurement
from ...survey.language import later, tr
from ...survey.problems import listed
from ...survey.reading.exclusions import Exclusions
from ...survey.row_keys import row_label
from ...survey.units import Units
from .dispatch import sentence
from .networks import place_of, size_of

_HINTS = {
    Slip.OPPOSITE_SIGN: later("It fits with the opposite sign."),
    Slip.HALF_CIRCLE: later("That is half a circle: was it read in the other face, or written the other way round?"),
    Slip.WRONG_ID: later("The row fits if {written} should read {point}: check the id."),
    Slip.ZENITH_OF_SLOPE: later("Check the zenith angle that makes it horizontal too."),
    Slip.POLE_HEIGHT: later("That is {size} in height: check the instrument and target heights too."),
    Slip.SWAPPED_IDS: later("That is where {point} is given: are their ids swapped?"),
    Slip.SWAPPED_AXES: later("Its east and north are swapped."),
}


@sentence.register
def _measurement(suspect: SuspectMeasurement, units: Units) -> str:
    measurement, error = suspect.measurement, suspect.error
    words = {"place": place_of(measurement, units), "column": measurement.column}
    if math.isnan(error):
        parts = [tr("{place}: the {column} does not fit the other measurements.", **words)]
    elif error > 0:
        size = size_of(measurement, error, units)
        parts = [tr("{place}: the {column} is about {size} too large.", size=size, **words)]
    else:
        size = size_of(measurement, -error, units)
        parts = [tr("{place}: the {column} is about {size} too small.", size=size, **words)]
    parts += _hint(suspect.hint, units)
    rivals = [_briefly(rival, units) for rival in suspect.rivals]
    rivals += [tr("Control point {point}", point=point) for point in suspect.rival_control]
    if rivals:
        parts.append(tr("The measurements cannot tell it from an error in: {others}.", others=listed(rivals, 8)))
    if suspect.weight_factor < 1:
        parts.append(tr("Its weight was lowered.") if suspect.weight_factor else tr("It was left out."))
    return " ".join(parts)


@sentence.register
def _control(suspect: SuspectControl, units: Units) -> str:
    name, shift = suspect.point, [units.small_length(part) for part in suspect.shift]
    if not shift:
        lead = tr("Control point {point} does not fit the measurements.", point=name)
    elif len(shift) == 1:
        lead = tr(
            "The height of control point {point} does not fit the measurements, which change it by {shift}.",
            point=name,
            shift=shift[0],
        )
    else:
        lead = tr(
            "Control point {point} does not fit the measurements, which move it by {east} east and {north} north.",
            point=name,
            east=shift[0],
            north=shift[1],
        )
    parts = [lead, *_hint(suspect.hint, units)]
    if suspect.rivals:
        others = listed(tr("Control point {point}", point=point) for point in suspect.rivals)
        parts.append(tr("The measurements cannot tell it from an error in: {others}.", others=others))
    if suspect.was_freed:
        parts.append(tr("It was adjusted like a new point."))
    else:
        parts.append(tr("Check it, or leave it out with: {entry}", entry=Exclusions(control={name})))
    return " ".join(parts)


@sentence.register
def _total(total: OutlierTotal, units: Units) -> str:
    return tr("Outliers in all: {count}. The residuals layer marks them.", count=total.count)


def _hint(hint: Hint | None, units: Units) -> list[str]:
    if hint is None:
        return []
    size = "" if math.isnan(hint.height) else units.small_length(hint.height)
    return [tr(_HINTS[hint.slip], point=hint.point, written=hint.written, size=size)]


def _briefly(measurement: Measurement, units: Units) -> str:
    if sighting := measurement.sighting:
        return f"{row_label(sighting.row)}:{measurement.column} ({sighting.station}-{sighting.target})"
    return f"{place_of(measurement, units)} ({measurement.column})"
