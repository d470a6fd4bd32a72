"""LandXML's instrument setups and observations, also as Leica's HeXML extends them."""

from __future__ import annotations

import re
from collections import deque

from .....survey.angles import TURN
from .....survey.language import tr, tr_noop
from .....survey.units import MILLIMETRE
from ...book.field_book import FieldBook
from ...book.values import NOT_GIVEN, given
from ..shared.angle_evidence import settle_angle_unit
from ..shared.polar import Polar, add_azimuths, other_face, turn_between
from ..shared.xml_events import Element, closed_elements
from .document import Document, Setup, Sight, code_of
from .levels import Staffs, is_staff_reading
from .points import Points
from .units import Numbers
from .vectors import read_vectors

ROOT = re.compile(r"<(?:\w+:)?LandXML[\s>]")
SIGHTING = re.compile(r"<(?:\w+:)?R(?:aw|educed)Observation\s")
# The distances of Leica's System 1200 export hold the atmospheric correction already.
_CORRECTED_EXPORT = "LandXML Export"
# A prism constant of more metres than this is in millimetres.
_LARGEST_CONSTANT = 0.25
_TRUE = ("true", "1")


def read(text: str, book: FieldBook) -> None:
    document = Document(book)
    for element in closed_elements(text, book):
        document.collect(element)
    settle_angle_unit(lambda trial: _Reader(document, trial).try_angles(), book)
    _Reader(document, book).fill_book()


class _Reader:
    def __init__(self, document: Document, book: FieldBook) -> None:
        self._document, self._book = document, book
        self._numbers = Numbers(document, book)
        self._points = Points(document, self._numbers, book)
        self._staffs = Staffs(self._numbers, book)
        self._setup = Setup()
        # The first direction to each target since the circle was set.
        self._directions: dict[str, float] = {}
        self._azimuths: dict[tuple[str, str], float] = {}
        self._applied_ppm = False

    def try_angles(self) -> None:
        """The readings alone, setup by setup, so that a trial which needs only the first ones ends soon."""
        for setup in self._document.setups:
            self._occupy(setup)
            self._read_setup(self._sights(setup))

    def fill_book(self) -> None:
        book, document = self._book, self._document
        setups = deque((setup, self._sights(setup)) for setup in book.log.each(document.setups))
        read_vectors(document, self._numbers, book)
        self._points.store_listed()
        while setups:
            setup, sights = setups.popleft()
            self._occupy(setup)
            self._read_setup(sights)
            document.discard(setup)
        self._staffs.finish()
        book.new_setup()
        add_azimuths(book, self._azimuths)
        self._points.finish()
        if self._applied_ppm:
            book.log.info(tr("The file's atmospheric correction (ppm) is applied to the slope distances."))

    def _sights(self, setup: Setup) -> list[Sight]:
        name_of, deleted = self._document.name_of, _is_deleted(setup.element)
        sights = [Sight(record, name_of(record), not (deleted or _is_deleted(record))) for record in setup.records]
        if not deleted:
            self._points.note_station(setup, name_of(setup.element))
        for sight in sights:
            self._points.note(setup, sight)
        return sights

    def _occupy(self, setup: Setup) -> None:
        self._setup = setup
        book, element = self._book, setup.element
        if element is None:
            book.occupy("")
            return
        book.move_to(element.line)
        name = self._document.name_of(element)
        book.occupy(name, self._numbers.length(element, "instrumentHeight"))
        if not _is_deleted(element):
            self._points.store_own(element, name)
            if self._document.is_resected(self._setup):
                book.resected(name)

    def _read_setup(self, sights: list[Sight]) -> None:
        staffs = [sight for sight in sights if is_staff_reading(sight.record)]
        if staffs:
            self._staffs.read(staffs)
            sights = [sight for sight in sights if not is_staff_reading(sight.record)]
        raw = {sight.target for sight in sights if sight.record.name == "RawObservation" and not self._is_mean(sight)}
        backsight: Sight | None = None
        # The records since the last backsight, by the zero that their horizontal readings count from.
        circles: dict[str, list[Sight]] = {}
        circle = ""
        for sight in sights:
            record = sight.record
            if record.name == "Backsight":
                self._read_circles(backsight, circles, raw)
                backsight, circles = sight if sight.in_use else None, {}
                continue
            circle = record["circlePositionSet"] or circle
            by_azimuth = record.name == "RawObservation" and record["azimuth"] and not record["horizAngle"]
            circles.setdefault("azimuth" if by_azimuth else circle, []).append(sight)
        self._read_circles(backsight, circles, raw)

    def _is_mean(self, sight: Sight) -> bool:
        return sight.record.name == "PointResults" or self._document.leica_details(self._setup, sight.record)[2]

    def _read_circles(self, backsight: Sight | None, circles: dict[str, list[Sight]], raw: set[str]) -> None:
        book, numbers, setup = self._book, self._numbers, self._setup.element
        reading = azimuth = NOT_GIVEN
        if backsight:
            book.move_to(backsight.record.line)
            self._points.store_own(backsight.record, backsight.target)
            reading, azimuth = numbers.angle(backsight.record, "circle"), numbers.azimuth(backsight.record)
            reading = reading if given(reading) else numbers.azimuth(setup, "circleAzimuth")
            azimuth = azimuth if given(azimuth) else numbers.azimuth(setup, "orientationAzimuth")
        for circle, sights in (circles or {"": []}).items():
            if backsight:
                book.move_to(backsight.record.line)
                book.orient(backsight.target, azimuth if circle == "azimuth" else reading, azimuth)
            else:
                book.new_setup()
            if circle != "azimuth":
                # The backsight's circle reading belongs to the first setting alone.
                reading = NOT_GIVEN
            elif not given(azimuth) and all(book.is_new(sight.target) for sight in sights):
                self._keep_azimuth(sights)
            self._directions = {}
            for sight in sights:
                book.move_to(sight.record.line)
                self._read_sight(sight, sight.target in raw)

    def _keep_azimuth(self, sights: list[Sight]) -> None:
        """Azimuths that nothing else orients are all that holds their frame."""
        for sight in sights:
            self._book.move_to(sight.record.line)
            azimuth = self._numbers.azimuth(sight.record)
            self._book.values.take_fault()
            if sight.in_use and given(azimuth) and not self._numbers.angle(sight.record, "zenithAngle") > TURN / 2:
                self._azimuths[self._book.station, sight.target] = azimuth
                return

    def _read_sight(self, sight: Sight, has_raw: bool) -> None:
        book, numbers, (record, target, in_use) = self._book, self._numbers, sight
        if record.name == "ReducedObservation":
            self._reduced(sight, has_raw)
            return
        polar = self._polar(record)
        if has_raw and self._is_mean(sight):
            book.store_mean(target, direction=polar.direction, zenith=polar.zenith, slope_dist=polar.slope_dist)
            return
        if not in_use:
            book.remarks.warn(tr_noop("The record is marked as deleted; the row is not enabled."))
        distance, rise = numbers.length(record, "horizDistance"), numbers.length(record, "vertDistance")
        if record in self._document.offsets:
            moved = self._with_offsets(polar, self._document.offsets[record])
            if moved is None:
                in_use = False
            elif moved is not polar:
                polar, distance, rise = moved, NOT_GIVEN, NOT_GIVEN
        if "upperStadia" in record.attributes and not (given(polar.slope_dist) or given(distance)):
            book.not_read("upperStadia")
        book.ht = self._target_height(record)
        point = self._document.point_of(record)
        located = self._document.located(point)
        book.sight(
            target,
            direction=self._in_its_face(record, target, polar),
            zenith=polar.zenith,
            slope_dist=polar.slope_dist,
            distance=distance,
            rise=rise,
            code=code_of(target, point, located),
            enabled=in_use,
        )
        if in_use and located and (polar.slope_dist > 0 or distance > 0):
            self._points.store_result(self._setup, target, located, inline=located is point)

    def _target_height(self, record: Element) -> float:
        for attribute in ("targetHeight", "rod"):
            if record.attributes.get(attribute, "").strip():
                return self._numbers.length(record, attribute)
        return self._numbers.length(self._document.target_setup(record), "targetHeight")

    def _polar(self, record: Element) -> Polar:
        numbers = self._numbers
        if record.name == "PointResults":
            direction, zenith = numbers.angle(record, "meanHorizAngle"), numbers.angle(record, "meanzenithAngle")
            slope = numbers.length(record, "meanSlopeDistance")
        else:
            direction, zenith = numbers.angle(record, "horizAngle"), numbers.angle(record, "zenithAngle")
            direction = direction if given(direction) else numbers.azimuth(record)
            slope = numbers.length(record, "slopeDistance")
        if slope > 0:
            if target_setup := self._document.target_setup(record):
                slope += self._prism_constant(record, target_setup, Polar(direction, zenith, slope))
            ppm, constant, _ = self._document.leica_details(self._setup, record)
            if ppm and self._document.application != _CORRECTED_EXPORT:
                values = self._book.values
                slope += (slope - values.length(constant or "0")) * values.number(ppm) * 1e-6
                self._applied_ppm = True
        return Polar(direction, zenith, slope)

    def _prism_constant(self, record: Element, target_setup: Element, polar: Polar) -> float:
        """What the slope distance still lacks."""
        constant = self._numbers.length(target_setup, "prismConstant")
        if not abs(constant) > 0:
            return 0.0
        if abs(constant) > _LARGEST_CONSTANT:
            constant = self._book.values.number(target_setup["prismConstant"]) * MILLIMETRE
        if abs(polar.horizontal_distance - self._numbers.length(record, "horizDistance")) < abs(constant) / 4:
            # The instrument's own horizontal distance shows that it is in the slope distance already.
            return 0.0
        with self._book.remarks.about(target_setup.line):
            self._book.remarks.warn(
                tr_noop("The prism constant of {size} mm is added to the slope distances, which are taken to lack it."),
                size=f"{constant / MILLIMETRE:g}",
            )
        return constant

    def _with_offsets(self, polar: Polar, element: Element) -> Polar | None:
        sizes = [self._numbers.length(element, f"offset{name}") for name in ("InOut", "LeftRight", "UpDown")]
        offsets = [size if given(size) else 0.0 for size in sizes]
        if not any(offsets):
            return polar
        if not (given(polar.zenith) and polar.slope_dist > 0):
            self._book.not_read(element.name)
            return None
        self._book.remarks.warn(
            tr_noop("The reading is derived from an offset ({kind}), and is less precise than a direct one."),
            kind=element.name,
        )
        return polar.offset(*offsets)

    def _in_its_face(self, record: Element, target: str, polar: Polar) -> float:
        """A reading in face II that no zenith shows as such is turned to face I, unless the file has done so."""
        direction = polar.direction
        if polar.zenith > TURN / 2 or not given(direction):
            return direction
        if record["directFace"] not in ("false", "0"):
            self._directions.setdefault(target, direction)
            return direction
        first = self._directions.get(target)
        turned = not given(polar.zenith) if first is None else abs(turn_between(first, direction)) > TURN / 4
        return other_face(direction) if turned else direction

    def _reduced(self, sight: Sight, has_raw: bool) -> None:
        """Values from mark to mark. They are observations only where the target has no raw reading."""
        book, numbers, (record, target, in_use) = self._book, self._numbers, sight
        distance, dh = numbers.length(record, "horizDistance"), numbers.length(record, "vertDistance")
        if has_raw:
            if book.rows and book.rows[-1].to_id == target:
                book.store_reduced(target, distance=distance, dh=dh)
            else:
                book.remarks.skip(record.name)
            return
        if not in_use:
            book.remarks.warn(tr_noop("The record is marked as deleted; the row is not enabled."))
        if record["targetSetup2ID"] or record in self._document.offsets:
            book.not_read("targetSetup2ID" if record["targetSetup2ID"] else "OffsetVals")
            in_use = False
        azimuth = numbers.azimuth(record)
        measured = {"distance": distance, "dh": dh, "azimuth": azimuth}
        if not given(azimuth):
            measured["direction"] = numbers.angle(record, "horizAngle")
        if not (given(distance) and given(dh)):
            measured.update(zenith=numbers.angle(record, "zenithAngle"), ht=numbers.length(record, "targetHeight"))
            measured["hi"] = book.hi if given(measured["ht"]) else NOT_GIVEN
        if not given(distance):
            measured["slope_dist"] = numbers.length(record, "slopeDistance")
        book.observe(book.station, target, enabled=in_use, **measured)


def _is_deleted(element: Element | None) -> bool:
    if element is None or not ("status" in element.attributes or "unused" in element.attributes):
        return False
    return element["status"] == "deleted" or element["unused"] in _TRUE
