"""Where heights above the ellipsoid meet heights above the geoid with no geoid between them."""

from __future__ import annotations

from enum import Enum, auto

from ..adjust.lsq.equations import Kind
from ..adjust.network.adjustment import Adjustment
from ..survey.reading.ellipsoidal_heights import given_on_each
from ..survey.survey import Survey
from .findings import Cause, Finding, Severity


class NoGeoid(Enum):
    # Some control is above the one, and some above the other.
    MIXED_CONTROL = auto()
    # Vectors give differences above the ellipsoid, and levelling or zenith angles above the geoid.
    MIXED_MEASUREMENTS = auto()
    # Vectors carry heights from control that is above the geoid.
    VECTORS_FROM_LEVELLED_CONTROL = auto()


def mixed_control(survey: Survey) -> list[Finding]:
    geoid, (on_ellipsoid, on_geoid) = survey.grid.geoid, given_on_each(survey.points)
    is_mixed = geoid and not geoid.is_given and on_ellipsoid.any() and on_geoid.any()
    return [Finding(Severity.CAUTION, Cause.REDUCTIONS, NoGeoid.MIXED_CONTROL)] if is_mixed else []


def geoid_findings(result: Adjustment) -> list[Finding]:
    """A geoid height that was typed shows that the user knows of the geoid, so its lack of slope is only noted."""
    geoid, vectors, used = result.survey.grid.geoid, result.problem.geocentric, result.solution.fit.observations
    findings = mixed_control(result.survey)
    if not (geoid and vectors) or geoid.raster or findings:
        return findings
    if not vectors.is_geocentric[used.sighting[used.among(Kind.VEC_H)]].any():
        return []
    if used.among(Kind.DH, Kind.ZENITH).any():
        severity = Severity.NOTE if geoid.is_given else Severity.CAUTION
        return [Finding(severity, Cause.REDUCTIONS, NoGeoid.MIXED_MEASUREMENTS)]
    if given_on_each(result.survey.points)[1].any() and not geoid.is_given:
        return [Finding(Severity.NOTE, Cause.REDUCTIONS, NoGeoid.VECTORS_FROM_LEVELLED_CONTROL)]
    return []
