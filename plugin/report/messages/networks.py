"""The verdict, fit and datum of a least-squares adjustment."""

from __future__ import annotations

from ...diagnosis.network.datum import FreeDatum
from ...diagnosis.network.diagnose import NetworkFailure, NetworkPassed, OutliersFound
from ...diagnosis.network.fit import GlobalTestFailed, LargeMisclosure, RelativeLimitExceeded
from ...diagnosis.network.undetermined import HeightsNotAdjusted
from ...survey.language import tr, tr_noop
from ...survey.units import Units
from .dispatch import sentence
from .measurements import column_word, place_of, size_of

_FAILURES = {
    NetworkFailure.NOTHING_COMPUTED: tr_noop("No point can be computed, and nothing was written."),
    NetworkFailure.NO_CONVERGENCE: tr_noop(
        "The adjustment does not converge, and nothing was written. Look for a wrong id or a wrong unit."
    ),
    NetworkFailure.CONVERGES_WITHOUT_CONTROL: tr_noop(
        "It converges without the control, so check the control's coordinates, their unit and their ids."
    ),
    NetworkFailure.NO_REDUNDANCY: tr_noop("There are no spare measurements, so nothing checks this result."),
    NetworkFailure.MISREAD: tr_noop("Not passed: the input seems to be misread."),
    NetworkFailure.WRONG_CONTROL: tr_noop("Not passed: some of the control does not fit the measurements."),
    NetworkFailure.POOR_FIT: tr_noop("Not passed: the measurements fit worse than their stated precision."),
    NetworkFailure.LIMIT_EXCEEDED: tr_noop("Not passed: a tolerance is exceeded."),
    NetworkFailure.INCOMPLETE: tr_noop("Not passed: some of the measurements could not be used."),
    NetworkFailure.UNCHECKED: tr_noop("Not passed: some of the work is open, so nothing checks it."),
}
_FREE_DATUM = {
    FreeDatum.LOCAL_FRAME: tr_noop(
        "There is no control, so this is a free network in a local frame. Its shape is adjusted; its coordinates "
        "have no place on the map."
    ),
    FreeDatum.FROM_APPROXIMATE: tr_noop(
        "The control does not fix the network, so it is a free network: its place, rotation or scale comes from the"
        " approximate coordinates."
    ),
    FreeDatum.FREE_HEIGHTS: tr_noop(
        "No benchmark fixes the heights, so they are a free network: only their differences hold."
    ),
    FreeDatum.MAY_BE_MIRRORED: tr_noop(
        "Only distances were measured, so the network may be the mirror image of the true one."
    ),
}


@sentence.register
def _failure(failure: NetworkFailure, units: Units) -> str:
    return tr(_FAILURES[failure])


@sentence.register
def _passed(passed: NetworkPassed, units: Units) -> str:
    text = tr("Passed: the measurements agree, and no blunder was found.")
    if passed.weakest is not None:
        text += " " + tr(
            "The least sure point is {point}, with a standard deviation of {size}.",
            point=passed.weakest,
            size=units.small_length(passed.sd),
        )
    return text


@sentence.register
def _outliers_found(found: OutliersFound, units: Units) -> str:
    return tr("Not passed. Measurements that disagree with the rest: {count}.", count=found.count)


@sentence.register
def _free_datum(datum: FreeDatum, units: Units) -> str:
    return tr(_FREE_DATUM[datum])


@sentence.register
def _heights_not_adjusted(reason: HeightsNotAdjusted, units: Units) -> str:
    if reason is HeightsNotAdjusted.NO_POSITIONS:
        return tr("Points that cannot be placed get no heights here. If only heights are wanted, use Adjust levelling.")
    if reason is HeightsNotAdjusted.NOTHING_MEASURED:
        return tr("There are no zenith angles, slope distances or height differences, so no height is adjusted.")
    text = tr("Heights are not adjusted: zenith angles and height differences only make slope distances horizontal.")
    if reason is HeightsNotAdjusted.NO_KNOWN_HEIGHT:
        text += " " + tr("To get heights, give the height of a point that they reach.")
    return text


@sentence.register
def _global_test(test: GlobalTestFailed, units: Units) -> str:
    text = tr(
        "The measurements scatter {factor} times as much as their stated precision allows for; up to {limit} would "
        "be chance.",
        factor=f"{test.sigma0:.2f}",
        limit=f"{test.upper_bound:.2f}",
    )
    return f"{text} {tr('Check that the standard deviations given are realistic, and the control as good as they.')}"


@sentence.register
def _large_misclosure(miss: LargeMisclosure, units: Units) -> str:
    return tr(
        "{place}: the {column} misses by {size}.",
        place=place_of(miss.measurement, units),
        column=column_word(miss.measurement.column),
        size=size_of(miss.measurement, miss.size, units),
    )


@sentence.register
def _relative_limit(lines: RelativeLimitExceeded, units: Units) -> str:
    return tr(
        "Lines whose ends are less sure of each other than allowed: {count}. The worst is {start}-{end}, "
        "with {size} (allowed {allowed}).",
        count=lines.count,
        start=lines.start,
        end=lines.end,
        size=units.small_length(lines.size),
        allowed=units.small_length(lines.allowed),
    )
