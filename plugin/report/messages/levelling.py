"""The findings of a levelling."""

from __future__ import annotations

from ...adjust.levelling.adjustment import NoHeightDifferences
from ...diagnosis.levelling import ClosureExceeded, FromZenithAngles, VeryShortLengths
from ...survey.language import tr
from ...survey.units import Units
from ...tables.results.networks import route_text
from .dispatch import sentence

_MOST_IN_A_ROUTE = 14


@sentence.register
def _no_height_differences(evidence: NoHeightDifferences, units: Units) -> str:
    return tr(
        "{source} holds no height differences: it needs a dh field, staff readings, or zenith angles with distances.",
        source=evidence.source,
    )


@sentence.register
def _closure_exceeded(closure: ClosureExceeded, units: Units) -> str:
    text = tr(
        "The levelling {route} misses by {misclosure} (allowed {allowed}).",
        route=route_text(closure.route, _MOST_IN_A_ROUTE),
        misclosure=units.small_length(closure.misclosure),
        allowed=units.small_length(closure.allowed),
    )
    if closure.others:
        return f"{text} {tr('Further closures beyond the tolerance: {count}.', count=closure.others)}"
    return text


@sentence.register
def _very_short_lengths(evidence: VeryShortLengths, units: Units) -> str:
    return tr("The lengths are very short. They are read in {unit}, not in km.", unit=units.distance.code)


@sentence.register
def _from_zenith_angles(evidence: FromZenithAngles, units: Units) -> str:
    return tr(
        "The height differences are computed from zenith angles and distances, with the usual refraction. "
        "The default tolerance (TOL_HEIGHT) is meant for a level."
    )
