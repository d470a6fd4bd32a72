"""Nikon RAW, which Ruide, South and Spectra instruments also write. Comment records carry the units."""

from __future__ import annotations

import re

from ....survey.angles import TURN, mean_angle, wrap, zenith_of
from ....survey.language import tr_noop
from ....survey.options import DistanceUnit
from ....survey.units import ARCSECOND, DEGREE, GON
from ..book.field_book import FieldBook, Row
from ..book.values import MIL, NOT_GIVEN, PACKED, given
from .shared.stationing import Resections, backsight_id, tell_stations_from_shots

RECORD = re.compile(r"\s*(?:CO,|\*?(?:ST|SS|CP|SO|F1|F2|UP|MP|MC|CC|RE),(?!OP[^,]*,FP))")
SIGHTING = re.compile(r"\n(?:SS|CP|SO|F1|F2),")
_ANGLES = (("mmss", PACKED), ("dms", PACKED), ("gon", GON), ("grad", GON), ("6000", TURN / 6000), ("mil", MIL))
# Whether a coordinate record's point was keyed in or uploaded, rather than computed.
_POINTS = {"UP": True, "MP": True, "MC": True, "CC": False, "RE": False}
# Where a sighting's target height stands; distance, horizontal and vertical angle, time and code follow it.
_SIGHTINGS = {"SS": 2, "F1": 2, "F2": 2, "CP": 3, "SO": 3}
_MOST_FIELDS = 9
_FACES = ("F1", "F2")
_SAME_READING = DEGREE / 60
# The rounding of a stored mean.
_MEAN_ANGLE, _MEAN_DISTANCE = 0.51 * ARCSECOND, 0.00051


def read(text: str, book: FieldBook) -> None:
    reader = _Reader(book)
    for line in book.lines(text):
        reader.read([field.strip() for field in line.split(",")])
    reader.resections.finish()
    tell_stations_from_shots(book)


class _Reader:
    def __init__(self, book: FieldBook) -> None:
        self._book, self._values = book, book.values
        self._east_first = self._from_horizon = self._alike_in_both_faces = False
        self.resections = Resections(book)
        self._zero_on_backsight = self._resecting = self._begun = False
        self._azimuth_zero = 0.0
        # The station record's backsight, reading and azimuth.
        self._backsight = ("", NOT_GIVEN, NOT_GIVEN)
        self._station_line = 0
        self._just_set_up = self._unoriented = False
        # The F1 and F2 records that came last, by target: each one's time and row.
        self._faces: dict[str, list[tuple[str, Row]]] = {}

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
            resected = kind == "RE" or (self._book.in_resection and self._book.is_new(fields[1]))
            if kind == "RE" and not self._book.in_resection:
                self._book.resected(fields[1])
            self._book.describe(fields[1], fields[6])
            self._book.store(fields[1], east, north, height, keyed=_POINTS[kind] and not resected)
        elif count == 1 and not self._begun:
            # What the transfer program said before the instrument began to send.
            self._book.remarks.skip(fields[0])
            return
        else:
            self._book.not_read(fields[0])
        self._begun = True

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
        elif name == "ha raw data":
            self._zero_on_backsight = "bs" in value
        elif name.startswith("start of resection"):
            self.resections.start_again()
            self._resecting = True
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
        if self._resecting:
            self.resections.solved(fields[1])
        self._resecting, self._faces = False, {}
        self._book.occupy(fields[1], self._values.length(fields[5]))
        azimuth, reading = map(self._values.angle, fields[6:8])
        if self._zero_on_backsight and reading == azimuth:
            reading = 0.0
        backsight = backsight_id(self._book, fields[3], reading, azimuth)
        self._backsight = (backsight, reading, (azimuth + self._azimuth_zero) % TURN)
        self._book.orient(*self._backsight)
        self._station_line, self._just_set_up, self._unoriented = self._book.remarks.line, True, False

    def _sighting(self, kind: str, fields: list[str]) -> None:
        book, values = self._book, self._values
        ht, slope, horizontal, vertical, time, code = fields[_SIGHTINGS[kind] :][:6]
        direction, zenith, overwritten = values.angle(horizontal), values.angle(vertical), fields[0] != kind
        if self._from_horizon:
            zenith = zenith_of(zenith)
        if self._alike_in_both_faces and kind == "F2" and zenith < TURN / 2:
            zenith = TURN - zenith
        target, length = fields[1] or (fields[2] if kind == "SO" else ""), values.length(slope)
        if kind in _FACES and target in ("", book.station) and not self._resecting:
            target = self._backsight[0] or target
        if kind in ("SS", "CP") and not overwritten and self._is_mean(target, time, direction, zenith, length):
            self._mean(target, direction, zenith, length, code)
            return
        self._follow_resection(kind, target)
        self._follow_circle(kind, target, direction)
        book.ht, count = values.length(ht), len(book.rows)
        if overwritten:
            book.remarks.warn(tr_noop("The record is marked as deleted; the row is not enabled."))
        book.sight(target, direction=direction, zenith=zenith, slope_dist=length, code=code, enabled=not overwritten)
        if kind not in _FACES:
            self._faces.clear()
        elif len(book.rows) > count and book.rows[-1].enabled:
            self._faces.setdefault(target, []).append((time, book.rows[-1]))

    def _is_mean(self, target: str, time: str, direction: float, zenith: float, length: float) -> bool:
        """Of the faces just read: it has the time of one of them, or lies between them to the last digit."""
        faces = self._faces.get(target)
        if not faces or self._values.fault:
            return False
        rows = [row for _, row in faces]
        if given(length) and not any(given(row.slope_dist) for row in rows):
            return False
        if time and any(time == other for other, _ in faces):
            return True
        if len({row.zenith > TURN / 2 for row in rows}) < 2:
            return False
        lengths = [row.slope_dist for row in rows if given(row.slope_dist)]
        return (
            abs(wrap(direction - _mean_direction(rows))) < _MEAN_ANGLE
            and abs(zenith - sum(min(row.zenith, TURN - row.zenith) for row in rows) / len(rows)) < _MEAN_ANGLE
            and not (lengths and abs(length - sum(lengths) / len(lengths)) > _MEAN_DISTANCE)
        )

    def _mean(self, target: str, direction: float, zenith: float, length: float, code: str) -> None:
        book, rows = self._book, [row for _, row in self._faces.pop(target)]
        last = book.rows[-len(rows) :]
        if all(row.to_id == target and row.enabled for row in last):
            book.rows[-len(rows) :] = [row._replace(code=code) for row in last]
            # A mean is always oriented, so faces that agree with it were read after the circle was set.
            agree = abs(wrap(direction - _mean_direction(rows))) < _SAME_READING
            if self._unoriented and agree and target != self._backsight[0]:
                del book.rows[-len(rows) :]
                self._orient()
                book.rows += [row._replace(setup=book.setup, code=code) for row in last]
        oriented = NOT_GIVEN if self._unoriented else direction
        book.store_mean(target, direction=oriented, zenith=zenith, slope_dist=length)

    def _follow_resection(self, kind: str, target: str) -> None:
        if self._resecting and kind in _FACES:
            self.resections.reading(target)
            self._just_set_up = self._unoriented = False
        elif self._resecting:
            self._resecting = False
            self._book.end_resection()

    def _orient(self) -> None:
        self._unoriented = False
        with self._book.remarks.about(self._station_line):
            self._book.orient(*self._backsight)

    def _follow_circle(self, kind: str, target: str, direction: float) -> None:
        """Some instruments record the station's own shots as the circle stood before it was set on the backsight."""
        backsight, reading, _ = self._backsight
        if self._just_set_up and kind == "F1" and target == backsight:
            self._unoriented = abs(wrap(direction - reading)) > _SAME_READING
            if self._unoriented:
                self._book.new_setup()
        elif self._unoriented and kind not in _FACES:
            self._orient()
        self._just_set_up = False


def _mean_direction(rows: list[Row]) -> float:
    """In face I."""
    return mean_angle([row.direction + (TURN / 2 if row.zenith > TURN / 2 else 0) for row in rows], [1.0] * len(rows))
