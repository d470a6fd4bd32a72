"""Why a job needs a geoid."""

from __future__ import annotations

from ...diagnosis.geoid import NoGeoid
from ...survey.language import tr, tr_noop
from ...survey.units import Units
from .dispatch import sentence

_LACKS = {
    NoGeoid.MIXED_CONTROL: tr_noop(
        "Heights above the ellipsoid and above the geoid are mixed in the control, and no geoid is given."
    ),
    NoGeoid.MIXED_MEASUREMENTS: tr_noop(
        "The job needs a geoid: vectors measure heights above the ellipsoid, and levelling and zenith angles above the "
        "geoid. Its slope, often some centimetres in a kilometre, is now an error in the heights. Choose one (GEOID)."
    ),
    NoGeoid.VECTORS_FROM_LEVELLED_CONTROL: tr_noop(
        "No geoid is given, so the vectors take the control's heights to be above the ellipsoid. If they are above sea "
        "level, the job needs a geoid (GEOID): h_ellips lacks its height, and the new heights its slope. If they are "
        "above the ellipsoid, name their field h_ellips."
    ),
}


@sentence.register
def _no_geoid(lack: NoGeoid, units: Units) -> str:
    return tr(_LACKS[lack])
