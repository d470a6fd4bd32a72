"""Sokkia SDR33 and SDR2x: records of fixed-width fields after a two-digit type and a two-letter derivation."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from functools import cache
from itertools import accumulate
from operator import itemgetter
from typing import ClassVar

from ....survey.angles import TURN, zenith_of
from ....survey.options import AngleUnit, DistanceUnit
from ....survey.units import DEGREE, GON
from ..book.field_book import FieldBook
from ..book.values import MIL, NOT_GIVEN, given
from .shared.stationing import Resections, backsight_id, tell_stations_from_shots

RECORD = re.compile(r"(?:0\d|1[0-3])(?:[A-Z]{2}|F[12])")
SIGHTING = re.compile(r"\n09F")
# The header ends with flags for the angle, distance, pressure and temperature units, axis order and angle sense.
_FLAGS = re.compile(r"(\d)(\d)\d\d(\d)(\d)\s*$")
_ANGLES = {"1": DEGREE, "2": GON, "3": MIL, "4": MIL}
# The widths of an id and of a number.
_WIDE, _NARROW = (16, 16), (4, 10)
_VERTICAL_OPTION = slice(50, 51)
_KEYED = ("KI", "CO", "NM")
_RAW = ("F1", "F2", "MD")
# Atmosphere and job: raw readings do not depend on them.
_SKIPPED = ("05", "10")
# Shots that were stored as coordinates.
_SHOTS = ("TP", "TV")
_STATION = re.compile(r"02(?<=[\r\n]02)[A-Z]{2}([^\r\n]{1,16})")


def read(text: str, book: FieldBook) -> None:
    book.values.usual_angles = AngleUnit.DEGREES
    reader = _Reader(book, text)
    for line in book.lines(text):
        reader.read(line)
    reader.resections.finish()
    tell_stations_from_shots(book)


@cache
def _layout(id_width: int, number_width: int, ids: int, numbers: int) -> Callable[[str], tuple[str, ...]]:
    """Cuts a record into its fields."""
    edges = list(accumulate((4, *[id_width] * ids, *[number_width] * numbers, 16)))
    return itemgetter(*map(slice, edges, edges[1:]))


class _Reader:
    def __init__(self, book: FieldBook, text: str) -> None:
        self._book, self._values, self._text = book, book.values, text
        self.resections = Resections(book)
        # The file's stations, by the width of an id. Few files need them.
        self._stations: dict[int, set[str]] = {}
        # The azimuth of the circle's zero, as the instrument took it.
        self._orientation = NOT_GIVEN
        self._backsight_ids = ("", "")
        self._widths: tuple[int, int] | None = None
        self._east_first = self._turns_left = self._from_horizon = self._corrected = False
        # The occupation in which each line was last read raw.
        self._read_raw: dict[tuple[str, str], int] = {}
        self._occupations: dict[str, int] = {}

    def read(self, line: str) -> None:
        kind = line[:2]
        if line.strip().isdigit() and len(line.strip()) <= 5:
            self._book.remarks.skip("checksum")
        elif kind in self._RECORDS:
            self._RECORDS[kind](self, line)
        elif kind in _SKIPPED:
            self._book.remarks.skip(kind)
        elif kind.isdigit():
            self._book.not_read(line[:4])
        else:
            self._values.damaged(line)

    def _fields(self, line: str, ids: int, numbers: int) -> list[str]:
        """The record's ids, its numbers and its description."""
        if self._widths is None:
            # With no header, a wide record shows by the blanks that pad its id.
            self._widths = _WIDE if line[4:8].isspace() or len(line) > 64 else _NARROW
        id_width, number_width = self._widths
        return [*map(str.strip, _layout(id_width, number_width, ids, numbers)(line))]

    def _header(self, line: str) -> None:
        self._widths = _NARROW if line[4:8] == "SDR2" else _WIDE
        flags = _FLAGS.search(line[-40:])
        if not flags:
            self._values.damaged(line)
            return
        self._values.angle_unit = _ANGLES.get(flags[1])
        units = {"1": DistanceUnit.METRES, "2": self._values.foot, "3": DistanceUnit.US_FEET}
        self._values.distance_unit = units.get(flags[2])
        self._east_first, self._turns_left = flags[3] == "2", flags[4] == "2"

    def _instrument(self, line: str) -> None:
        self._from_horizon = line[_VERTICAL_OPTION] == "2"

    def _scale(self, line: str) -> None:
        self._book.grid_scale = self._values.number(line[4:20])

    def _set(self, line: str) -> None:
        self._book.new_setup()

    def _note(self, line: str) -> None:
        if line.startswith("13DU") and "US" in line.upper():
            self._values.distance_unit = DistanceUnit.US_FEET
        elif line[2:4] in ("F1", "F2"):
            # Nikon and Spectra instruments keep a resection's readings in notes that are laid out like 09.
            _, target, *reading = self._fields(line, 2, 3)
            self.resections.reading(target)
            self._raw_reading(target, *reading)
        elif line[4:].lower().startswith("start of resection"):
            self.resections.start_again()
        else:
            self._book.remarks.skip("13")

    def _coordinates(self, first: str, second: str, height: str) -> tuple[float, float, float]:
        east, north = (first, second) if self._east_first else (second, first)
        return self._values.length(east), self._values.length(north), self._values.length(height)

    def _station(self, line: str) -> None:
        name, first, second, height, hi, code = self._fields(line, 1, 4)
        self._book.describe(name, code)
        resected = line[2:4] == "RS" or self._book.in_resection
        keyed = not self.resections.solved(name) if resected else True if line[2:4] == "KI" else None
        if name != self._book.station and not resected:
            self._occupations[name] = self._book.remarks.line
        self._occupy(name, self._values.length(hi))
        self._book.store(name, *self._coordinates(first, second, height), keyed=keyed)

    def _target_height(self, line: str) -> None:
        self._book.ht = self._values.length(line[4:20])

    def _position(self, line: str) -> None:
        name, first, second, height, code = self._fields(line, 1, 3)
        self._book.describe(name, code)
        position = self._coordinates(first, second, height)
        if line[2:4] == "RS":
            self._book.resected(name)
            self._book.store(name, *position, keyed=False)
        elif self._book.in_resection and self._book.is_new(name):
            self._book.store(name, *position, keyed=False)
        elif line[2:4] in _KEYED:
            # CO is a point that was computed, or fetched from a control job.
            self._book.store(name, *position, keyed=True if line[2:4] == "KI" else None)
        else:
            if line[2:4] in _SHOTS and self._book.is_new(name) and self._is_station(name):
                self._shot_from_position(name, *position)
                if not self._book.is_new(name):
                    # A reading made from the coordinates cannot be checked against them.
                    return
            self._book.store_result(name, *position)

    def _is_station(self, name: str) -> bool:
        """Anywhere in the file."""
        width = (self._widths or _WIDE)[0]
        if width not in self._stations:
            self._stations[width] = {record[:width].strip() for record in _STATION.findall(self._text)}
        return name in self._stations[width]

    def _shot_from_position(self, name: str, east: float, north: float, height: float) -> None:
        """The only tie of a later station, where the collector was set to keep coordinates and not readings."""
        book = self._book
        station = book.points.get(book.station)
        if station is None or self._corrected or not given(self._orientation + station.east + east + north):
            return
        d_east, d_north, heights = east - station.east, north - station.north, (book.hi, book.ht)
        book.hi = book.ht = 0.0
        book.sight(
            name,
            direction=(math.atan2(d_east, d_north) - self._orientation) % TURN,
            distance=math.hypot(d_east, d_north) / (book.grid_scale if book.grid_scale > 0.5 else 1.0),
            rise=height - station.height,
        )
        book.hi, book.ht = heights

    def _occupy(self, name: str, hi: float = NOT_GIVEN) -> None:
        self._book.occupy(name, hi)
        self._orientation, self._backsight_ids = NOT_GIVEN, ("", "")

    def _stand_at(self, station: str) -> None:
        if station and station != self._book.station:
            self._occupy(station)

    def _horizontal(self, text: str) -> float:
        reading = self._values.angle(text)
        return -reading % TURN if self._turns_left else reading

    def _backsight(self, line: str) -> None:
        station, target, azimuth, reading, _ = self._fields(line, 2, 2)
        self._stand_at(station)
        circle, bearing = self._horizontal(reading), self._values.angle(azimuth)
        self._backsight_ids = target, backsight_id(self._book, target, circle, bearing)
        self._book.orient(self._backsight_ids[1], circle, bearing)
        self._orientation, self._corrected = bearing - circle, False

    def _observation(self, line: str) -> None:
        book, values = self._book, self._values
        station, target, slope, vertical, horizontal, code = self._fields(line, 2, 3)
        corrected = line[2:4] not in _RAW
        if corrected and self._has_raw(station, target):
            length, zenith = values.length(slope), values.angle(vertical)
            self._derived(line, station, target, length * abs(math.sin(zenith)), length * math.cos(zenith))
            return
        self._stand_at(station)
        if corrected != self._corrected:
            book.new_setup()
            self._corrected = corrected
        if not corrected:
            self._raw_reading(target, slope, vertical, horizontal, code)
            return
        # Such a record is oriented, and runs from mark to mark.
        heights, book.hi, book.ht = (book.hi, book.ht), 0.0, 0.0
        self._sight(target, slope, values.angle(vertical), horizontal, code)
        book.hi, book.ht = heights

    def _raw_reading(self, target: str, slope: str, vertical: str, horizontal: str, code: str) -> None:
        self._read_raw[self._book.station, target] = self._occupations.get(self._book.station, 0)
        zenith = self._values.angle(vertical)
        self._sight(target, slope, zenith_of(zenith) if self._from_horizon else zenith, horizontal, code)

    def _sight(self, target: str, slope: str, zenith: float, horizontal: str, code: str) -> None:
        written, named = self._backsight_ids
        self._book.sight(
            named if target == written else target,
            direction=self._horizontal(horizontal),
            zenith=zenith,
            slope_dist=self._values.length(slope),
            code=code,
        )

    def _reduced(self, line: str) -> None:
        book, values = self._book, self._values
        station, target, azimuth, distance, dh, code = self._fields(line, 2, 3)
        # An azimuth alone is the backsight's, which the next record repeats; an inverse is computed from coordinates.
        if not distance or line[2:4] == "IN":
            book.remarks.skip(line[:4])
            return
        length = values.length(distance)
        rise = values.length(dh) if given(length) else NOT_GIVEN
        if self._has_raw(station, target):
            self._derived(line, station, target, length, rise)
        else:
            self._stand_at(station)
            book.observe(station, target, azimuth=values.angle(azimuth), distance=length, dh=rise, code=code)

    def _has_raw(self, station: str, target: str) -> bool:
        return self._read_raw.get((station, target)) == self._occupations.get(station, 0)

    def _derived(self, line: str, station: str, target: str, distance: float, dh: float) -> None:
        self._book.remarks.skip(line[:4])
        if station == self._book.station:
            self._book.store_reduced(target, distance=distance, dh=dh)

    _RECORDS: ClassVar[dict[str, Callable[[_Reader, str], None]]] = {
        "00": _header,
        "01": _instrument,
        "02": _station,
        "03": _target_height,
        "06": _scale,
        "07": _backsight,
        "08": _position,
        "09": _observation,
        "11": _reduced,
        "12": _set,
        "13": _note,
    }
