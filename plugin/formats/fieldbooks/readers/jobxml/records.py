"""Gathers the records of a Trimble JobXML file. Its values are always in metres and decimal degrees."""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Callable
from functools import cache, lru_cache
from typing import ClassVar, NamedTuple

from .....survey.options import DistanceUnit
from .....survey.units import DEGREE
from ...book.ellipsoid import Geodetic
from ...book.field_book import FieldBook
from ...book.values import NOT_GIVEN, given
from ..shared.polar import Polar, other_face, turn_between
from ..shared.xml_patterns import Record

Coordinates = tuple[float, float, float]
Fields = dict[str, str]
NOWHERE: Coordinates = (NOT_GIVEN, NOT_GIVEN, NOT_GIVEN)
_UNITS = {"InternationalFeet": DistanceUnit.FEET, "USSurveyFeet": DistanceUnit.US_FEET}
_RESECTIONS = ("StandardResection", "HelmertResection", "ReflineStationSetup")
_NOT_READ = ("LevelData", "LaserOffset")
_ZERO_CELSIUS = 273.15


class Station(NamedTuple):
    name: str
    hi: float
    # The height was left empty on the controller, which then computes no heights.
    hi_is_null: bool
    resected: bool
    scale: float
    atmosphere_id: str
    instrument_id: str
    line: int


class Backsight(NamedTuple):
    name: str
    reading: float
    azimuth: float
    line: int


class Target(NamedTuple):
    ht: float
    ht_is_null: bool
    constant: float


class Atmosphere(NamedTuple):
    ppm: float
    # Pressure over absolute temperature.
    density: float


class Reading(NamedTuple):
    """A raw reading, or a mean of such. The direction of a turned angle counts from the backsight."""

    name: str
    code: str
    method: str
    polar: Polar
    second_face: bool
    deleted: bool
    station_id: str
    backsight_id: str
    target_id: str
    # An atmosphere that was entered during the setup, and the density at this reading.
    atmosphere_id: str
    density: float
    computed: Coordinates
    fault: str
    line: int


class Baseline(NamedTuple):
    components: tuple[float, ...]
    covariance: tuple[float, ...]
    base: str
    reference_id: str
    antenna_id: str


class Point(NamedTuple):
    name: str
    method: str
    survey_method: str
    classification: str
    coordinates: Coordinates
    line: int
    # What a GNSS receiver adds. The standard deviations are of one coordinate.
    place: Geodetic | None = None
    baseline: Baseline | None = None
    sd_plane: float = NOT_GIVEN
    sd_height: float = NOT_GIVEN


class Job:
    """Records refer to each other forwards too, so all are gathered, in small tuples, before any is used."""

    def __init__(self, book: FieldBook) -> None:
        self._book, self._number = book, book.values.number
        self.entries: deque[Reading | Point] = deque()
        self.stations: dict[str, Station] = {}
        self.backsights: dict[str, Backsight] = {}
        self.targets: dict[str, Target] = {}
        self.atmospheres: dict[str, Atmosphere] = {}
        # By instrument, the ppm by which the correction falls for each unit of density.
        self.refractivities: dict[str, float] = {}
        self.azimuths: dict[tuple[str, str], float] = {}
        # Each antenna's height to its phase centre, and each base's point and antenna.
        self.antennas: dict[str, float] = {}
        self.references: dict[str, tuple[str, str]] = {}
        # The controller's best position of each point.
        self.reductions: dict[str, Point] = {}
        self.distance_unit, self.in_gon, self.scale = DistanceUnit.METRES, False, NOT_GIVEN
        self.reduces_to_sea_level = False
        self._station_id = self._new_atmosphere_id = ""

    def collect(self, record: Record) -> None:
        if record.name in self._READERS:
            self._READERS[record.name](self, record)
        else:
            self._book.remarks.skip(record.name)

    def _value(self, fields: Fields, path: str) -> float:
        text = fields.get(path)
        return self._number(text) if text else NOT_GIVEN

    def _coordinates(self, fields: Fields, group: str) -> Coordinates:
        if group not in fields:
            return NOWHERE
        east, north, height = _paths(group, "East", "North", "Elevation")
        return self._value(fields, east), self._value(fields, north), self._value(fields, height)

    def _polar(self, fields: Fields, group: str) -> Polar:
        direction, zenith, slope = _paths(group, "HorizontalCircle", "VerticalCircle", "EDMDistance")
        value = self._value
        return Polar(value(fields, direction) * DEGREE, value(fields, zenith) * DEGREE, value(fields, slope))

    def _density(self, fields: Fields) -> float:
        kelvin = self._value(fields, "/Temperature") + _ZERO_CELSIUS
        return self._value(fields, "/Pressure") / kelvin if kelvin > 1 else NOT_GIVEN

    def _point(self, record: Record) -> Point:
        fields = record.fields
        name = _text(fields, "/Name")
        self._book.describe(name, _text(fields, "/Code"))
        return Point(
            name,
            _text(fields, "/Method"),
            _text(fields, "/SurveyMethod"),
            _text(fields, "/Classification"),
            self._coordinates(fields, "/Grid" if "/Grid" in fields else "/ComputedGrid"),
            record.line,
            self._place(fields) if "/WGS84" in fields else None,
            self._baseline(fields) if "/ECEFDeltas" in fields else None,
            self._value(fields, "/Precision/Horizontal") / math.sqrt(2),
            self._value(fields, "/Precision/Vertical"),
        )

    def _place(self, fields: Fields) -> Geodetic | None:
        names = ("Latitude", "Longitude", "Height")
        place = Geodetic.of_degrees(*(self._value(fields, f"/WGS84/{name}") for name in names))
        return place if place.exists else None

    def _baseline(self, fields: Fields) -> Baseline:
        return Baseline(
            tuple(self._value(fields, f"/ECEFDeltas/Delta{axis}") for axis in "XYZ"),
            tuple(self._value(fields, f"/QualityControl2/VCV{axes}") for axes in ("xx", "xy", "xz", "yy", "yz", "zz")),
            _text(fields, "/RTK_Base"),
            _text(fields, "/ReferenceRecordID"),
            _text(fields, "/AntennaID"),
        )

    def _antenna(self, record: Record) -> None:
        self.antennas[record.id] = self._value(record.fields, "/ReducedHeight")

    def _reference(self, record: Record) -> None:
        self.references[record.id] = _text(record.fields, "/PointName"), _text(record.fields, "/AntennaID")

    def _reduction(self, record: Record) -> None:
        point = self._point(record)
        if not self._book.values.fault:
            self.reductions[point.name] = point

    def _point_record(self, record: Record) -> None:
        fields = record.fields
        deleted = _text(fields, "/Deleted") in ("true", "1")
        if "/Circle" in fields or "/MTA" in fields:
            self.entries.append(self._reading(record, deleted))
            return
        if deleted:
            self._book.remarks.skip("Deleted")
            return
        point = self._point(record)
        for kind in _NOT_READ:
            if f"/{kind}" in fields:
                self._book.not_read(kind)
        if point.method == "AzimuthOnly":
            azimuth = self._value(fields, "/Azimuth") * DEGREE
            if _text(fields, "/AzimuthType") not in ("", "Grid"):
                self._book.not_read("AzimuthType " + _text(fields, "/AzimuthType"))
            elif given(azimuth):
                self.azimuths[_text(fields, "/SourcePoint"), point.name] = azimuth
        elif not self._book.values.fault:
            self.entries.append(point)

    def _reading(self, record: Record, deleted: bool) -> Reading:
        fields = record.fields
        raw = "/Circle" in fields
        polar = self._polar(fields, "/Circle" if raw else "/MTA")
        if "/DistanceOffset" in fields and polar == self._polar(fields, "/DistanceOffset/RawObservation"):
            polar = self._with_offsets(polar, fields)
        station_id = _text(fields, "/StationID") or self._station_id
        return Reading(
            _text(fields, "/Name"),
            _text(fields, "/Code"),
            _text(fields, "/Method") if raw else "MeanTurnedAngle",
            polar,
            fields.get("/Circle/Face") == "Face2",
            deleted,
            station_id,
            _text(fields, "/BackBearingID"),
            _text(fields, "/TargetID"),
            self._new_atmosphere_id if station_id == self._station_id else "",
            self._density(fields),
            self._coordinates(fields, "/ComputedGrid"),
            self._book.values.take_fault(),
            record.line,
        )

    def _with_offsets(self, polar: Polar, fields: Fields) -> Polar:
        """For a record whose circle readings are still those to the prism."""
        offsets = [self._value(fields, f"/DistanceOffset/{name}Offset") for name in ("InOut", "LeftRight", "DownUp")]
        if not any(map(given, offsets)):
            # Older controllers record one offset and its direction.
            way, size = _text(fields, "/DistanceOffset/Direction"), self._value(fields, "/DistanceOffset/Distance")
            offsets = [size * ((way == plus) - (way == minus)) for plus, minus in (("Out", "In"), ("Right", "Left"))]
            offsets.append(0.0)
        return polar.offset(*(offset if given(offset) else 0.0 for offset in offsets))

    def _station(self, record: Record) -> None:
        fields = record.fields
        self._station_id, self._new_atmosphere_id = record.id, ""
        hi = self._value(fields, "/TheodoliteHeight")
        self.stations[record.id] = Station(
            _text(fields, "/StationName"),
            hi,
            "/TheodoliteHeight" in fields and not given(hi),
            _text(fields, "/StationType") in _RESECTIONS,
            self._value(fields, "/ScaleFactor"),
            _text(fields, "/AtmosphereID"),
            _text(fields, "/InstrumentID"),
            record.line,
        )

    def _backsight(self, record: Record) -> None:
        fields = record.fields
        first = self._value(fields, "/Face1HorizontalCircle") * DEGREE
        second = other_face(self._value(fields, "/Face2HorizontalCircle") * DEGREE)
        reading = first if given(first) else second
        mean = reading + turn_between(reading, second) / 2 if given(second) else reading
        azimuth = mean + self._value(fields, "/OrientationCorrection") * DEGREE
        self.backsights[record.id] = Backsight(_text(fields, "/BackSight"), mean, azimuth, record.line)

    def _target(self, record: Record) -> None:
        fields = record.fields
        ht, constant = self._value(fields, "/TargetHeight"), self._value(fields, "/PrismConstant")
        if abs(self._value(fields, "/PrismOffset")) > 0:
            self._book.not_read("PrismOffset")
        self.targets[record.id] = Target(
            ht, "/TargetHeight" in fields and not given(ht), constant if given(constant) else 0.0
        )

    def _atmosphere(self, record: Record) -> None:
        fields, self._new_atmosphere_id = record.fields, record.id
        ppm = self._value(fields, "/PPM")
        if given(ppm) and _text(fields, "/ApplyPPMToRawDistances") not in ("false", "0"):
            self.atmospheres[record.id] = Atmosphere(ppm, self._density(fields))

    def _instrument(self, record: Record) -> None:
        # Despite its name, this is the N of the formula ppm = J - N·P/T.
        self.refractivities[record.id] = self._value(record.fields, "/CarrierWavelength")

    def _units(self, record: Record) -> None:
        self.distance_unit = _UNITS.get(_text(record.fields, "/DistanceUnits"), DistanceUnit.METRES)
        self.in_gon = _text(record.fields, "/AngleUnits") == "Gons"

    def _projection(self, record: Record) -> None:
        fields = record.fields
        if "/Projection/Type" in fields:
            scale_only = _text(fields, "/Projection/Type") == "ScaleOnly"
            self.scale = self._value(fields, "/Projection/Scale") if scale_only else NOT_GIVEN
        for path in ("/ApplySeaLevelCorrection", "/Projection/ApplySeaLevelCorrection"):
            self.reduces_to_sea_level |= _text(fields, path) == "true"
        for name, usual in (("GridOrientation", "IncreasingNorthEast"), ("SouthAzimuth", "false")):
            setting = _text(fields, f"/{name}") or _text(fields, f"/Projection/{name}") or usual
            if setting != usual:
                self._book.not_read(f"{name} {setting}")

    _READERS: ClassVar[dict[str, Callable[[Job, Record], None]]] = {
        "PointRecord": _point_record,
        "Point": _reduction,
        "StationRecord": _station,
        "BackBearingRecord": _backsight,
        "TargetRecord": _target,
        "AtmosphereRecord": _atmosphere,
        "InstrumentRecord": _instrument,
        "AntennaRecord": _antenna,
        "ReferenceRecord": _reference,
        "UnitsRecord": _units,
        "DisplaySettings": _units,
        "ProjectionRecord": _projection,
        "CoordinateSystem": _projection,
        "CorrectionsRecord": _projection,
    }


@cache
def _paths(group: str, *names: str) -> list[str]:
    return [f"{group}/{name}" for name in names]


def _text(fields: Fields, path: str) -> str:
    text = fields.get(path)
    return _tidied(text) if text else ""


# Most texts recur, and are then also kept only once.
@lru_cache(maxsize=4096)
def _tidied(text: str) -> str:
    return " ".join(text.split())
