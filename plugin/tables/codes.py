"""How stored values are shown to people. The codes themselves stay the same in every language. No QGIS here."""

from __future__ import annotations

import math
import re

from ..survey.language import later, tr
from ..survey.units import Quantity, Units

_ROLES = {
    "fixed": later("Fixed control"),
    "weighted": later("Weighted control"),
    "datum": later("Datum point"),
    "node": later("Node point"),
    "adjusted": later("New point"),
    "free": later("Approximate point"),
    "side_shot": later("Side shot"),
}
_ANGLES = {
    "direction": later("Direction"),
    "angle": later("Angle"),
    "azimuth": later("Azimuth"),
    "zenith": later("Zenith angle"),
    "vertical": later("Vertical angle"),
}
_LENGTHS = {
    "distance": later("Distance"),
    "slope_dist": later("Slope distance"),
    "dh": later("Height difference"),
    "easting": later("Easting"),
    "northing": later("Northing"),
    "height": later("Height"),
}
_ROUTES = {
    "linked": later("Linked"),
    "one_orientation": later("Oriented at one end"),
    "no_orientation": later("Not oriented"),
    "loop": later("Loop"),
    "open": later("Open-ended"),
    "untied": later("Not tied"),
    "line": later("Between benchmarks"),
}
_SEVERITIES = {"fault": later("Fault"), "caution": later("Caution"), "note": later("Note")}
# Short enough for a label on the map.
_CAUSES = {
    "angle": later("Angle"),
    "distance": later("Distance"),
    "height": later("Height"),
    "wrong_id": later("Wrong point name"),
    "reused_id": later("One name, two points"),
    "same_point": later("Two names, one point"),
    "control": later("Control"),
    "unchecked_control": later("Unchecked control"),
    "constant": later("Prism constant"),
    "scale": later("Scale"),
    "unit": later("Unit"),
    "anticlockwise": later("Anticlockwise angles"),
    "slope_as_horizontal": later("Slope taken as horizontal"),
    "several": later("Several mistakes"),
    "swapped_axes": later("Swapped axes"),
    "setup": later("Setup"),
    "reductions": later("Reductions"),
    "misclosure": later("Misclosure"),
    "poor_fit": later("Poor fit"),
    "precision": later("Precision"),
    "geometry": later("Weak geometry"),
    "datum": later("Datum"),
    "method": later("Method"),
    "not_computed": later("Not computed"),
    "not_used": later("Not used"),
    "unchecked": later("Not checked"),
}
# By field.
WORDS = {
    "role": _ROLES,
    "role_h": _ROLES,
    "kind": {**_ANGLES, **_LENGTHS, **_ROUTES},
    "severity": _SEVERITIES,
    "cause": _CAUSES,
}
ANGULAR_KINDS = tuple(_ANGLES)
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


def reading(kind: str, value: float, *, gon: bool, distance_unit: str) -> str:
    """One of the READINGS as a field book would show it, with its unit."""
    if not math.isfinite(value):
        return ""
    if kind not in ANGULAR_KINDS:
        return f"{value:.{READING_DECIMALS}f} {distance_unit}"
    units = Units(gon=gon)
    return units.angle(value * units.size(Quantity.ANGLE)) + (" gon" if gon else "")
