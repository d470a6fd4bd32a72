"""Sokkia SDR33 and SDR2x: records of fixed-width fields after a two-digit type and a two-letter derivation."""

from __future__ import annotations

import re

from ...survey.angles import TURN, zenith_of
from ...survey.options import AngleUnit, DistanceUnit
from ...survey.units import DEGREE, GON
from .book import FieldBook
from .values import MIL, NOT_GIVEN, given

RECORD = re.compile(r"(?:0\d|1[0-3])(?:[A-Z]{2}|F[12])")
SIGHTING = re.compile(r"\n09F")
# The header ends with flags for the angle, distance, pressure and temperature units, axis order and angle sense.
_FLAGS = re.compile(r"(\d)(\d)\d\d(\d)(\d)\s*$")
_ANGLES = {"1": DEGREE, "2": GON, "3": MIL, "4": DEGREE}
# The widths of an id and of a number.
_WIDE, _NARROW = (16, 16), (4, 10)
_VERTICAL_OPTION = slice(50, 51)
_KEYED = ("KI", "CO", "NM")
_RAW = ("F1", "F2", "MD")
# Atmosphere, scale factor and job: raw readings do not depend on them.
_SKIPPED = ("05", "06", "10", "13")


def read(text: str, book: FieldBook) -> None:
    book.values.usual_angles = AngleUnit.DEGREES
    reader = _Reader(book)
    for line in book.lines(text):
        reader.read(line)


class _Reader:
    def __init__(self, book: FieldBook) -> None:
        self._book, self._values = book, book.values
        self._widths: tuple[int, int] | None = None
        self._east_first = self._turns_left = self._from_horizon = self._corrected = False
        self._read_raw: set[tuple[str, str]] = set()
        self._records = {
            "00": self._header,
            "01": self._instrument,
            "02": self._station,
            "03": self._target_height,
            "07": self._backsight,
            "08": self._position,
            "09": self._observation,
            "11": self._reduced,
            "12": lambda line: book.new_setup(),
        }

    def read(self, line: str) -> None:
        kind = line[:2]
        if line.strip().isdigit() and len(line.strip()) <= 5:
            self._book.remarks.skip("checksum")
        elif line.startswith("13DU") and "US" in line.upper():
            self._values.distance_unit = DistanceUnit.US_FEET
        elif kind in self._records:
            self._records[kind](line)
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
        fields, start = [], 4
        for width in (self._widths[0],) * ids + (self._widths[1],) * numbers + (16,):
            fields.append(line[start : start + width].strip())
            start += width
        return fields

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

    def _coordinates(self, first: str, second: str, height: str) -> tuple[float, float, float]:
        east, north = (first, second) if self._east_first else (second, first)
        return self._values.length(east), self._values.length(north), self._values.length(height)

    def _station(self, line: str) -> None:
        name, first, second, height, hi, _ = self._fields(line, 1, 4)
        self._book.occupy(name, self._values.length(hi))
        keyed = {"KI": True, "RS": False}.get(line[2:4])
        self._book.store(name, *self._coordinates(first, second, height), keyed=keyed)

    def _target_height(self, line: str) -> None:
        self._book.ht = self._values.length(line[4:20])

    def _position(self, line: str) -> None:
        name, first, second, height, _ = self._fields(line, 1, 3)
        position = self._coordinates(first, second, height)
        if line[2:4] in _KEYED:
            # CO is a point that was computed, or fetched from a control job.
            self._book.store(name, *position, keyed=True if line[2:4] == "KI" else None)
        else:
            self._book.store_result(name, *position)

    def _stand_at(self, station: str) -> None:
        if station and station != self._book.station:
            self._book.occupy(station)

    def _horizontal(self, text: str) -> float:
        reading = self._values.angle(text)
        return -reading % TURN if self._turns_left else reading

    def _backsight(self, line: str) -> None:
        station, target, azimuth, reading, _ = self._fields(line, 2, 2)
        self._stand_at(station)
        self._book.orient(target, self._horizontal(reading), self._values.angle(azimuth))
        self._corrected = False

    def _observation(self, line: str) -> None:
        book, values = self._book, self._values
        station, target, slope, vertical, horizontal, code = self._fields(line, 2, 3)
        corrected = line[2:4] not in _RAW
        if corrected and (station, target) in self._read_raw:
            book.remarks.skip(line[:4])
            return
        self._stand_at(station)
        if corrected != self._corrected:
            book.new_setup()
            self._corrected = corrected
        zenith, heights = values.angle(vertical), (book.hi, book.ht)
        if corrected:
            # Such a record is oriented, and runs from mark to mark.
            book.hi = book.ht = 0.0
        else:
            self._read_raw.add((station, target))
            zenith = zenith_of(zenith) if self._from_horizon else zenith
        book.sight(
            target, direction=self._horizontal(horizontal), zenith=zenith, slope_dist=values.length(slope), code=code
        )
        book.hi, book.ht = heights

    def _reduced(self, line: str) -> None:
        station, target, azimuth, distance, dh, code = self._fields(line, 2, 3)
        # An azimuth alone is the backsight's, which the next record repeats.
        if (station, target) in self._read_raw or not distance:
            self._book.remarks.skip(line[:4])
            return
        self._stand_at(station)
        length = self._values.length(distance)
        self._book.observe(
            station,
            target,
            azimuth=self._values.angle(azimuth),
            distance=length,
            dh=self._values.length(dh) if given(length) else NOT_GIVEN,
            code=code,
        )
