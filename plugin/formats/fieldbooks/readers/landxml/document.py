"""Gathers a LandXML file's elements, with Leica's HeXML additions, and follows their references."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from ...book.field_book import FieldBook
from ..shared.xml_events import Element

_RECORDS = ("RawObservation", "Backsight", "ReducedObservation", "PointResults")
_POINTS = ("TargetPoint", "BacksightPoint", "InstrumentPoint")
_NOT_READ = ("ReducedArcObservation", "RedHorizontalPosition", "RedVerticalObservation")
# Corrections of the instrument and the prism that are not applied.
_CONSTANTS = {
    "InstrumentDetails": ("edmVertOffset", "horizCollimation", "vertCollimation"),
    "Corrections": ("prismEccentricity",),
    "TargetSetup": ("edmTargetVertOffset",),
}
_PROPERTIES = ("TPSCorrectionRef", "reflectorConstant", "oID", "atmosphericPPM", "type")
_NUMBERED_COPY = re.compile(r"(.+)@\d+")
_RESECTION = re.compile(r"resection|free ?station", re.IGNORECASE)


@dataclass
class Setup:
    element: Element | None = None
    # Its backsights, observations and means, in the file's order.
    records: list[Element] = field(default_factory=list)


class Sight(NamedTuple):
    record: Element
    target: str
    in_use: bool


class Document:
    """Elements refer to each other in any order, so they are collected before any is read."""

    def __init__(self, book: FieldBook) -> None:
        self._book = book
        self.units: Element | None = None
        self.points: list[Element] = []
        self.satellite_positions: list[Element] = []
        self.satellite_setups: dict[str, Element] = {}
        self.vectors: list[Element] = []
        # The attributes of a vector's or a position's quality records.
        self.qualities: dict[Element, dict[str, str]] = {}
        self.setups: list[Setup] = []
        self.application = ""
        self.from_leica = False
        self._points: dict[str, Element] = {}
        self._setups: dict[str, Setup] = {}
        self._target_setups: dict[str, Element] = {}
        self._last_target_setup: Element | None = None
        # By the element that they belong to.
        self._point_of: dict[Element, Element] = {}
        self.offsets: dict[Element, Element] = {}
        self._implied_target_setups: dict[Element, Element] = {}
        self._group_setups: dict[Element, Setup] = {}
        # Leica's additions.
        self.classes: dict[str, str] = {}
        self._resected: set[str] = set()
        self._ppms: dict[str, str] = {}
        self._details: dict[tuple[str, str], tuple[str, str, bool]] = {}

    def collect(self, element: Element) -> None:
        name, parent = element.name, element.parent
        if parent is None:
            return
        if name in _POINTS:
            self._point_of[parent] = element
        elif name == "Property":
            self._property(element, parent)
        elif name == "HexagonLandXML" or element.ancestor("HexagonLandXML"):
            self._collect_hexml(element)
        elif name in _RECORDS:
            self._record(element)
        elif name == "CgPoint":
            self.points.append(element)
            self._points[element["name"]] = element
        else:
            self._collect_rare(element, parent)

    def _collect_rare(self, element: Element, parent: Element) -> None:
        name = element.name
        for constant in _CONSTANTS.get(name, ()):
            if abs(self._book.values.number(element[constant])) > 0:
                self._book.not_read(constant)
        if name in ("Metric", "Imperial"):
            self.units = element
        elif name == "InstrumentSetup":
            self._own_setup(element)
        elif name == "TargetSetup":
            self._target_setups[element["id"]] = self._last_target_setup = element
        elif name == "OffsetVals":
            self.offsets[parent] = element
        elif name == "GPSPosition":
            self.satellite_positions.append(element)
        elif name == "GPSSetup":
            self.satellite_setups[element["id"]] = element
        elif name == "GPSVector":
            self.vectors.append(element)
        elif name.startswith("GPSQCInfoLevel"):
            self.qualities.setdefault(parent, {}).update(element.attributes)
        elif name == "Feature" and element["code"] == "TPSCorrection":
            self._ppms[element["oID"]] = element["atmosphericPPM"]
        elif name == "Application":
            self.application = element["name"]
            self.from_leica |= "leica" in element["manufacturer"].lower()
        elif name in _NOT_READ:
            self._book.not_read(name)
        elif parent.name == "LandXML" and name not in ("Units", "Survey", "CgPoints"):
            self._book.remarks.skip(name)

    def _property(self, element: Element, feature: Element) -> None:
        """Leica's older exports keep these in features. They become attributes of what they describe."""
        label, owner = element["label"], feature.parent
        if label not in _PROPERTIES or owner is None:
            return
        if feature["code"] == "TPSCorrection":
            feature.attributes[label] = element["value"]
        elif feature["code"] == "observationInfo":
            owner.attributes.setdefault(label, element["value"])
        elif feature["code"] == "TPSSetup" and _RESECTION.search(element["value"]):
            self._resected.add(owner["id"])

    def _collect_hexml(self, element: Element) -> None:
        name, self.from_leica = element.name, True
        if name == "Point":
            self.classes[element["uniqueID"]] = element["class"]
        elif name == "TPSCorrection":
            self._ppms[element["uniqueID"]] = element["atmosphericPPM"]
        elif name in ("RawObservation", "ResectionResults"):
            setup = element.ancestor("InstrumentSetup")
            setup_id = setup["uniqueID"] if setup else ""
            if name == "ResectionResults":
                self._resected.add(setup_id)
            else:
                details = element["tpsCorrectionRef"], element["reflectorConstant"], element["meanFace"] == "true"
                self._details[setup_id, element["targetPntRef"]] = details

    def _record(self, record: Element) -> None:
        holder, group = record.ancestor("InstrumentSetup"), record.ancestor("ObservationGroup")
        setup_id = record.inherited("setupID")
        if holder and (not setup_id or setup_id == holder["id"]):
            setup = self._own_setup(holder)
        elif group and not setup_id:
            # Civil 3D names the setup on the group's backsight alone, and Leica in the group's id.
            named = group["id"][1:] if group["id"].startswith("_") else ""
            setup = self._group_setups.get(group) or self._named_setup(named)
        else:
            setup = self._named_setup(setup_id)
        if group:
            self._group_setups[group] = setup
        if holder and self._last_target_setup and self._last_target_setup.parent is holder:
            self._implied_target_setups[record] = self._last_target_setup
        setup.records.append(record)

    def _named_setup(self, setup_id: str) -> Setup:
        if setup_id not in self._setups:
            self._setups[setup_id] = Setup()
            self.setups.append(self._setups[setup_id])
        return self._setups[setup_id]

    def _own_setup(self, element: Element) -> Setup:
        setup_id = element["id"]
        setup = self._named_setup(setup_id)
        if setup.element not in (None, element):
            # An id that is used again is another setup.
            del self._setups[setup_id]
            setup = self._named_setup(setup_id)
        setup.element = element
        return setup

    def discard(self, setup: Setup) -> None:
        """Its records have been read, and make room for the rows."""
        for record in setup.records:
            self._point_of.pop(record, None)
        setup.records = []

    def is_resected(self, setup: Setup) -> bool:
        if setup.element and self._resected and setup.element["id"] in self._resected:
            return True
        return any(record.inherited("purpose") == "resection" for record in setup.records)

    def target_setup(self, record: Element) -> Element | None:
        """The one that the record or its group names, or else the one before it in its InstrumentSetup."""
        if not self._target_setups:
            return None
        return self._target_setups.get(record.inherited("targetSetupID")) or self._implied_target_setups.get(record)

    def leica_details(self, setup: Setup, record: Element) -> tuple[str, str, bool]:
        """The atmospheric ppm, the reflector constant that the distance holds, and whether it is a mean of faces."""
        if not (self._details or self._ppms):
            return "", "", False
        point = self.point_of(record)
        key = setup.element["id"] if setup.element else "", point["pntRef"] or point["name"] if point else ""
        own = record["TPSCorrectionRef"], record["reflectorConstant"], False
        correction, constant, is_mean = self._details.get(key, own)
        return self._ppms.get(correction, "") if correction else "", constant, is_mean

    def point_of(self, holder: Element | None) -> Element | None:
        """The point of a setup or of a record. A record with none has its group's, or its target setup's."""
        if holder is None:
            return None
        point = self._point_of.get(holder)
        if point or holder.name not in _RECORDS:
            return point
        for other in (holder.ancestor("ObservationGroup"), self._target_station(holder), self.target_setup(holder)):
            if other in self._point_of:
                return self._point_of[other]
        return None

    def _target_station(self, record: Element) -> Element | None:
        """Cadastral plans give each end of a line as an InstrumentSetup."""
        setup_id = record.inherited("targetSetupID")
        return self._setups[setup_id].element if setup_id and setup_id in self._setups else None

    def name_of(self, holder: Element | None) -> str:
        """The id of a setup's station, or of a record's target."""
        if holder is None:
            return ""
        if holder not in self._point_of and holder.name in _RECORDS:
            holder = self._target_station(holder) or holder
        if station := holder["stationName"]:
            return self._original(station)
        point = self.point_of(holder)
        return self.point_name(point) if point else self._original(holder["pntRef"])

    def point_name(self, point: Element) -> str:
        own = point["name"]
        name = own if point.name == "CgPoint" else point["pntRef"] or own or point["desc"]
        if "@" in name and name.rpartition("@")[0] in (own, point["oID"]):
            return name.rpartition("@")[0]
        return self._original(name)

    def _original(self, name: str) -> str:
        """Leica stores a numbered copy of a point, such as N5@2, for each of its measurements."""
        if self.from_leica and name in self._points and self._points[name]["oID"]:
            name = self._points[name]["oID"]
        copy = _NUMBERED_COPY.fullmatch(name) if "@" in name else None
        return copy[1] if copy and (self.from_leica or copy[1] in self._points) else name

    def located(self, point: Element | None) -> Element | None:
        """The element that holds the point's coordinates: itself, or the CgPoint that it refers to."""
        if point is None or point.text:
            return point
        referred = self._points.get(point["pntRef"] or point["name"])
        return referred if referred and referred.text else None


def code_of(name: str, *points: Element | None) -> str:
    """Of the point with this id, from the elements that stand for it. A description that is the id itself is none."""
    for key in ("code", "desc"):
        for point in points:
            if point and key in point.attributes and point[key] not in ("", name):
                return point[key]
    return ""
