"""The numbers of a LandXML file, in the units that it states."""

from __future__ import annotations

from contextlib import suppress
from itertools import chain

from .....survey.angles import TURN
from .....survey.language import tr
from .....survey.options import DistanceUnit
from .....survey.units import DEGREE, GON
from ...book.field_book import FieldBook
from ...book.values import NOT_GIVEN, PACKED
from ..shared.xml_events import Element
from .document import Document

_ANGLES = {"radians": 1.0, "grads": GON, "decimal degrees": DEGREE, "decimal dd.mm.ss": PACKED}
# Not in the standard, but met in files.
_ANGLES.update(degrees=DEGREE, gon=GON, gons=GON, grad=GON)
# The unit that lengths are shown in, and how many of it the file's unit is.
_LENGTHS = {
    "meter": (DistanceUnit.METRES, 1.0),
    "millimeter": (DistanceUnit.METRES, 0.001),
    "centimeter": (DistanceUnit.METRES, 0.01),
    "kilometer": (DistanceUnit.METRES, 1000.0),
    "foot": (DistanceUnit.FEET, 1.0),
    "inch": (DistanceUnit.FEET, 1 / 12),
    "mile": (DistanceUnit.FEET, 5280.0),
    "USSurveyFoot": (DistanceUnit.US_FEET, 1.0),
}
_SAME_ELEVATIONS = {"meter": ("meter",), "feet": ("foot", "USSurveyFoot"), "kilometer": ("kilometer",)}


class Numbers:
    def __init__(self, document: Document, book: FieldBook) -> None:
        self._values = values = book.values
        self._scale, self._angle_unit, self._direction_unit = 1.0, values.angle_unit, values.angle_unit
        units = document.units
        if units is None:
            return
        book.move_to(units.line)
        unit, self._scale = _LENGTHS.get(units["linearUnit"], (None, 1.0))
        if values.true_distance is not None:
            self._scale = 1.0
        values.distance_unit = values.foot if unit is DistanceUnit.FEET else unit
        self._angle_unit = _ANGLES.get(units["angularUnit"] or "radians")
        self._direction_unit = _ANGLES.get(units["directionUnit"] or "radians")
        if not units["directionUnit"] and self._angle_unit != 1.0 and _has_no_radians(document):
            self._direction_unit = self._angle_unit
            book.log.info(tr("The file states no unit for azimuths; they are taken to be in that of its angles."))
        if units["elevationUnit"] and units["linearUnit"] not in _SAME_ELEVATIONS.get(units["elevationUnit"], ()):
            book.not_read("elevationUnit " + units["elevationUnit"])

    @property
    def metres(self) -> float:
        """In one unit of length."""
        return self._values.metres(self._scale)

    def length(self, element: Element | None, attribute: str) -> float:
        text = element.attributes.get(attribute) if element else None
        return self._values.length(text) * self._scale if text else NOT_GIVEN

    def angle(self, element: Element | None, attribute: str) -> float:
        text = element.attributes.get(attribute) if element else None
        return self._values.angle(text, self._angle_unit) if text else NOT_GIVEN

    def azimuth(self, element: Element | None, attribute: str = "azimuth") -> float:
        text = element.attributes.get(attribute) if element else None
        return self._values.angle(text, self._direction_unit) if text else NOT_GIVEN

    def coordinates(self, point: Element) -> tuple[float, float, float]:
        """Easting, northing and height; the file has the northing first."""
        north, east, height = [*point.words(), "", "", ""][:3]
        length, scale = self._values.length, self._scale
        return length(east) * scale, length(north) * scale, length(height) * scale


def _has_no_radians(document: Document) -> bool:
    """The standard's default for azimuths is radians, but programs leave the unit out and mean that of the angles."""
    texts = chain(
        (record["azimuth"] for setup in document.setups for record in setup.records),
        (setup.element["orientationAzimuth"] for setup in document.setups if setup.element),
    )
    for text in filter(None, texts):
        with suppress(ValueError):
            if document.from_leica or abs(float(text)) > TURN + 1e-4:
                return True
    return False
