"""LandXML's raw observations, instrument setups and points. Coordinates are written northing first."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from ...survey.language import later
from ...survey.options import DistanceUnit
from ...survey.units import DEGREE, GON
from .book import FieldBook
from .values import PACKED, given
from .xml_events import Element, closed_elements

ROOT = re.compile(r"<(?:\w+:)?LandXML[\s>]")
SIGHTING = re.compile(r"<RawObservation\s")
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
_NOT_READ = ("ReducedObservation", "ReducedArcObservation", "GPSVector", "GPSPosition", "OffsetVals", "ControlChecks")
_POINTS = ("TargetPoint", "BacksightPoint", "InstrumentPoint")


@dataclass
class _Setup:
    element: Element | None = None
    # Its backsights and raw observations.
    records: list[Element] = field(default_factory=list)


def read(text: str, book: FieldBook) -> None:
    reader = _Reader(book)
    for element in closed_elements(text, book):
        reader.collect(element)
    reader.fill_book()


class _Reader:
    """Elements refer to each other in any order, so they are collected before any is read."""

    def __init__(self, book: FieldBook) -> None:
        self._book, self._values = book, book.values
        self._scale, self._angle_unit, self._direction_unit = 1.0, self._values.angle_unit, self._values.angle_unit
        self._points: list[Element] = []
        self._by_name: dict[str, Element] = {}
        self._setups: dict[str, _Setup] = {}
        self._target_heights: dict[str, str] = {}
        # The point that an observation, backsight or setup holds, by that element's identity.
        self._point_of: dict[int, Element] = {}
        # For each point, whether it was first met as the end of a measured distance.
        self._computed: dict[str, bool] = {}

    def collect(self, element: Element) -> None:
        name, parent = element.name, element.parent
        if name in ("Metric", "Imperial"):
            self._units(element)
        elif name == "CgPoint":
            self._points.append(element)
            self._by_name[element["name"]] = element
        elif name == "InstrumentSetup":
            self._setups.setdefault(element["id"], _Setup()).element = element
        elif name == "TargetSetup":
            self._target_heights[element["id"]] = element["targetHeight"]
        elif name in ("RawObservation", "Backsight"):
            self._setups.setdefault(_setup_id(element), _Setup()).records.append(element)
        elif name in _POINTS and parent and parent.name in ("RawObservation", "Backsight", "InstrumentSetup"):
            self._point_of[id(parent)] = element
        elif name in _NOT_READ:
            self._book.not_read(name)
        elif parent and parent.name == "LandXML" and name not in ("Units", "Survey", "CgPoints"):
            self._book.remarks.skip(name)

    def fill_book(self) -> None:
        for setup in self._setups.values():
            self._note_first_meetings(setup)
        for point in self._points:
            self._book.move_to(point.line)
            marks = f"{point['pntSurv']} {point['role']}".lower()
            keyed = "control" in marks or "monument" in marks or not self._computed.get(point["name"], False)
            if keyed:
                self._book.store(point["name"], *self._coordinates(point), keyed=True)
            else:
                self._book.store_result(point["name"], *self._coordinates(point))
        for setup in self._setups.values():
            self._occupy(setup.element)
            for record in setup.records:
                self._book.move_to(record.line)
                (self._backsight if record.name == "Backsight" else self._observation)(record)

    def _units(self, element: Element) -> None:
        self._values.distance_unit, self._scale = _LENGTHS.get(element["linearUnit"], (None, 1.0))
        self._angle_unit = _ANGLES.get(element["angularUnit"] or "radians")
        self._direction_unit = _ANGLES.get(element["directionUnit"] or "radians")

    def _name(self, holder: Element | None) -> str:
        point = self._point_of.get(id(holder))
        own = holder["stationName"] if holder else ""
        return own or (point["pntRef"] or point["name"] or point["desc"] if point else "")

    def _note_first_meetings(self, setup: _Setup) -> None:
        self._computed.setdefault(self._name(setup.element), False)
        for record in setup.records:
            ranged = bool(record["slopeDistance"] or record["horizDistance"])
            if record.name == "Backsight" or ranged:
                self._computed.setdefault(self._name(record), ranged and record["purpose"] != "backsight")

    def _length(self, text: str) -> float:
        return self._values.length(text) * self._scale

    def _coordinates(self, point: Element) -> tuple[float, float, float]:
        north, east, height = map(self._length, [*point.words(), "", "", ""][:3])
        return east, north, height

    def _store_inline(self, holder: Element) -> None:
        name, point = self._name(holder), self._point_of.get(id(holder))
        if point and point["pntRef"] not in ("", name) and not point.words():
            # A station may have a name of its own, and stand on a point that has another.
            point = self._by_name.get(point["pntRef"])
        if point and point.words() and name not in self._book.points:
            self._book.store(name, *self._coordinates(point))

    def _occupy(self, setup: Element | None) -> None:
        if setup is None:
            self._book.occupy("")
            return
        self._book.move_to(setup.line)
        self._book.occupy(self._name(setup), self._length(setup["instrumentHeight"]))
        self._store_inline(setup)

    def _backsight(self, record: Element) -> None:
        self._store_inline(record)
        circle, azimuth = self._values.angle(record["circle"], self._angle_unit), record["azimuth"]
        self._book.orient(self._name(record), circle, self._values.angle(azimuth, self._direction_unit))

    def _observation(self, record: Element) -> None:
        book, deleted = self._book, record["status"] == "deleted"
        book.ht = self._length(record["targetHeight"] or self._target_heights.get(record["targetSetupID"], ""))
        if deleted:
            book.remarks.warn(later("The record is marked as deleted; the row is not enabled."))
        direction = self._values.angle(record["horizAngle"], self._angle_unit)
        point = self._point_of.get(id(record))
        book.sight(
            self._name(record),
            direction=direction if given(direction) else self._values.angle(record["azimuth"], self._direction_unit),
            zenith=self._values.angle(record["zenithAngle"], self._angle_unit),
            slope_dist=self._length(record["slopeDistance"]),
            distance=self._length(record["horizDistance"]),
            rise=self._length(record["vertDistance"]),
            code=point["code"] if point else "",
            enabled=not deleted,
        )
        if point and point.words():
            book.store_result(self._name(record), *self._coordinates(point))


def _setup_id(record: Element) -> str:
    holder = record.parent
    while holder and holder.name != "InstrumentSetup":
        holder = holder.parent
    return record.inherited("setupID") or (holder["id"] if holder else "")
