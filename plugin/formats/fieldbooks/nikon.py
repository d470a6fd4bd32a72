"""Nikon RAW, which Ruide, South and Spectra instruments also write. Comment records carry the units."""

from __future__ import annotations

import re

from ...survey.angles import TURN, wrap, zenith_of
from ...survey.language import later
from ...survey.options import DistanceUnit
from ...survey.units import DEGREE, GON
from .book import FieldBook
from .values import MIL, NOT_GIVEN, PACKED

RECORD = re.compile(r"\s*(?:CO,|\*?(?:ST|SS|CP|SO|F1|F2|UP|MP|MC|CC|RE),(?!OP[^,]*,FP))")
SIGHTING = re.compile(r"\n(?:SS|CP|SO|F1|F2),")
_ANGLES = (("mmss", PACKED), ("dms", PACKED), ("gon", GON), ("grad", GON), ("6000", TURN / 6000), ("mil", MIL))
# Whether a coordinate record's point was keyed in or uploaded, rather than computed.
_POINTS = {"UP": True, "MP": True, "MC": True, "CC": False, "RE": False}
# Where a sighting's target height stands; distance, horizontal and vertical angle, time and code follow it.
_SIGHTINGS = {"SS": 2, "F1": 2, "F2": 2, "CP": 3, "SO": 3}
_MOST_FIELDS = 9
_SAME_READING = DEGREE / 60


def read(text: str, book: FieldBook) -> None:
    reader = _Reader(book)
    for line in book.lines(text):
        reader.read([field.strip() for field in line.split(",")])


class _Reader:
    def __init__(self, book: FieldBook) -> None:
        self._book, self._values = book, book.values
        self._east_first = self._from_horizon = self._alike_in_both_faces = False
        self._azimuth_zero = 0.0
        # The station record's backsight, reading and azimuth.
        self._backsight = ("", NOT_GIVEN, NOT_GIVEN)
        self._station_line = 0
        self._just_set_up = self._unoriented = False

    def read(self, fields: list[str]) -> None:
        kind, count = fields[0].lstrip("*"), len(fields)
        fields += [""] * (_MOST_FIELDS - count)
        if kind == "CO":
            self._comment(fields[1])
        elif kind in _SIGHTINGS:
            if count < _SIGHTINGS[kind] + 4:
                self._values.damaged(",".join(fields[:count]))
            self._sighting(kind, fields)
        elif fields[0] == "ST":
            self._station(fields)
        elif fields[0] in _POINTS:
            first, second, height = map(self._values.length, fields[3:6])
            east, north = (first, second) if self._east_first else (second, first)
            self._book.store(fields[1], east, north, height, keyed=_POINTS[kind])
        else:
            self._book.not_read(fields[0])

    def _comment(self, text: str) -> None:
        name, _, value = (part.strip() for part in text.lower().partition(":"))
        if name == "dist units":
            self._values.distance_unit = self._distance_unit(value)
        elif name == "angle units":
            fallback = DEGREE if value.startswith("dec") else None
            self._values.angle_unit = next((unit for word, unit in _ANGLES if word in value), fallback)
        elif name == "coord order":
            self._east_first = value.startswith("e")
        elif name in ("zero va", "va"):
            self._from_horizon, self._alike_in_both_faces = not value.startswith("zen"), value.startswith("comp")
        elif name == "zero azimuth":
            self._azimuth_zero = TURN / 2 if value.startswith("s") else 0.0
        elif text.startswith("TI "):
            self._typed_setting(text)
        else:
            self._book.remarks.skip("CO")

    def _typed_setting(self, text: str) -> None:
        """A Trimble M3 records its instrument height, and the setting of its circle, only in comments."""
        words = text.split()
        if "ih" in words[:-1]:
            self._book.hi = self._values.length(words[words.index("ih") + 1])
        elif "Hz" in words:
            self._book.reset_circle()
        else:
            self._book.remarks.skip("CO")

    def _distance_unit(self, text: str) -> DistanceUnit | None:
        if text.startswith("m"):
            return DistanceUnit.METRES
        if "us" in text:
            return DistanceUnit.US_FEET
        if "int" in text or text.startswith("i"):
            return DistanceUnit.FEET
        return self._values.foot if text.startswith("f") else None

    def _station(self, fields: list[str]) -> None:
        self._book.occupy(fields[1], self._values.length(fields[5]))
        azimuth, reading = map(self._values.angle, fields[6:8])
        self._backsight = (fields[3], reading, (azimuth + self._azimuth_zero) % TURN)
        self._book.orient(*self._backsight)
        self._station_line, self._just_set_up, self._unoriented = self._book.remarks.line, True, False

    def _sighting(self, kind: str, fields: list[str]) -> None:
        book, values = self._book, self._values
        ht, slope, horizontal, vertical, _, code = fields[_SIGHTINGS[kind] :][:6]
        direction, zenith, overwritten = values.angle(horizontal), values.angle(vertical), fields[0] != kind
        if self._from_horizon:
            zenith = zenith_of(zenith)
        if self._alike_in_both_faces and kind == "F2" and zenith < TURN / 2:
            zenith = TURN - zenith
        self._follow_circle(kind, fields[1], direction)
        book.ht = values.length(ht)
        if overwritten:
            book.remarks.warn(later("The record is marked as deleted; the row is not enabled."))
        book.sight(
            fields[1] or (fields[2] if kind == "SO" else ""),
            direction=direction,
            zenith=zenith,
            slope_dist=values.length(slope),
            code=code,
            enabled=not overwritten,
        )

    def _follow_circle(self, kind: str, target: str, direction: float) -> None:
        """Some instruments record the station's own shots as the circle stood before it was set on the backsight."""
        backsight, reading, _ = self._backsight
        if self._just_set_up and kind == "F1" and target == backsight:
            self._unoriented = abs(wrap(direction - reading)) > _SAME_READING
            if self._unoriented:
                self._book.new_setup()
        elif self._unoriented and kind not in ("F1", "F2"):
            self._unoriented = False
            with self._book.remarks.about(self._station_line):
                self._book.orient(*self._backsight)
        self._just_set_up = False
