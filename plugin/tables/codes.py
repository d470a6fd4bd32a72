"""How stored values are shown to people. The codes themselves stay the same in every language. No QGIS here."""

from __future__ import annotations

import math
import re

from ..survey.language import tr, tr_noop
from ..survey.units import Quantity, Units
from ..survey.value_columns import IN_RADIANS, VALUE_COLUMNS

_ROLES = {
    "fixed": tr_noop("Fixed control"),
    "weighted": tr_noop("Weighted control"),
    "datum": tr_noop("Datum point"),
    "node": tr_noop("Node point"),
    "adjusted": tr_noop("New point"),
    "free": tr_noop("Approximate point"),
    "side_shot": tr_noop("Side shot"),
    "compared": tr_noop("Point"),
}
_KINDS = {
    **{name: column.title for name, column in VALUE_COLUMNS.items()},
    "vertical": tr_noop("Vertical angle"),
    "vec_e": tr_noop("Vector, east"),
    "vec_n": tr_noop("Vector, north"),
    "vec_h": tr_noop("Vector, up"),
    "easting": tr_noop("Easting"),
    "northing": tr_noop("Northing"),
    "height": tr_noop("Height"),
}
_ROUTES = {
    "linked": tr_noop("Linked"),
    "one_orientation": tr_noop("Oriented at one end"),
    "no_orientation": tr_noop("Not oriented"),
    "loop": tr_noop("Loop"),
    "repeat": tr_noop("Repeated vector"),
    "open": tr_noop("Open-ended"),
    "untied": tr_noop("Not tied"),
    "line": tr_noop("Between benchmarks"),
}
_SEVERITIES = {"fault": tr_noop("Fault"), "caution": tr_noop("Caution"), "note": tr_noop("Note")}
# Short enough for a label on the map.
_CAUSES = {
    "angle": tr_noop("Angle"),
    "distance": tr_noop("Distance"),
    "height": tr_noop("Height"),
    "vector": tr_noop("Vector"),
    "vector_datum": tr_noop("Datum of the vectors"),
    "wrong_id": tr_noop("Wrong point name"),
    "reused_id": tr_noop("One name, two points"),
    "same_point": tr_noop("Two names, one point"),
    "control": tr_noop("Control"),
    "unchecked_control": tr_noop("Unchecked control"),
    "constant": tr_noop("Prism constant"),
    "scale": tr_noop("Scale"),
    "refraction": tr_noop("Refraction"),
    "unit": tr_noop("Unit"),
    "anticlockwise": tr_noop("Anticlockwise angles"),
    "slope_as_horizontal": tr_noop("Slope taken as horizontal"),
    "several": tr_noop("Several mistakes"),
    "swapped_axes": tr_noop("Swapped axes"),
    "setup": tr_noop("Setup"),
    "reductions": tr_noop("Reductions"),
    "misclosure": tr_noop("Misclosure"),
    "poor_fit": tr_noop("Poor fit"),
    "precision": tr_noop("Precision"),
    "geometry": tr_noop("Weak geometry"),
    "curve": tr_noop("Curve"),
    "area": tr_noop("Area"),
    "crossing": tr_noop("Crossing"),
    "overlap": tr_noop("Overlap"),
    "sliver": tr_noop("Sliver"),
    "datum": tr_noop("Datum"),
    "method": tr_noop("Method"),
    "not_computed": tr_noop("Not computed"),
    "not_used": tr_noop("Not used"),
    "unchecked": tr_noop("Not checked"),
    "moved": tr_noop("Moved"),
}
_ESTIMATES = {
    "constant": tr_noop("The distances' constant"),
    "scale": tr_noop("The distances' scale"),
    "refraction": tr_noop("The coefficient of refraction"),
    "vec_scale": tr_noop("The vectors' scale"),
    "vec_turn": tr_noop("The vectors' turn, clockwise"),
    "vec_tilt_e": tr_noop("The vectors' rise to the east"),
    "vec_tilt_n": tr_noop("The vectors' rise to the north"),
}
# By field.
WORDS = {
    "role": _ROLES,
    "role_h": _ROLES,
    "kind": {**_KINDS, **_ROUTES},
    "severity": _SEVERITIES,
    "cause": _CAUSES,
}
ANGULAR_KINDS = (*IN_RADIANS, "vertical")
# In RESIDUALS these hold an angle or a length, as the row's kind says.
READINGS = ("observed", "adjusted")
READING_DECIMALS = 4
_DIGITS = re.compile(r"\d+")


def natural_key(name: str) -> str:
    """P2 sorts before P10."""
    return _DIGITS.sub(lambda digits: digits[0].zfill(12), name.casefold())


def word_for(field: str, code: str) -> str:
    """Any other text comes back as it is."""
    words = WORDS.get(field, {})
    return tr(words[code]) if code in words else code


def estimate_title(name: str) -> str:
    """For a `name` of ESTIMATES."""
    if name in _ESTIMATES:
        return tr(_ESTIMATES[name])
    return tr("Factor on the standard deviations ({kind})", kind=word_for("kind", name.removeprefix("sd_")))


def reading(kind: str, value: float, *, gon: bool, distance_unit: str) -> str:
    """One of the READINGS as a field book would show it, with its unit."""
    if not math.isfinite(value):
        return ""
    if kind not in ANGULAR_KINDS:
        return f"{value:.{READING_DECIMALS}f} {distance_unit}"
    units = Units(gon=gon)
    return units.angle(value * units.size(Quantity.ANGLE)) + (" gon" if gon else "")
