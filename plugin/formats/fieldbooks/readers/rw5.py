"""Carlson and TDS RW5: a record type, then fields that each begin with their own name."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from typing import ClassVar

from ....survey.angles import TURN, BadAngle, from_quadrant, zenith_of
from ....survey.language import tr_noop
from ....survey.options import DistanceUnit
from ....survey.units import DEGREE, GON
from ..book.field_book import FieldBook
from ..book.values import NOT_GIVEN, PACKED, given
from . import rw5_gnss
from .shared.stationing import Resections, backsight_id, tell_stations_from_shots

RECORD = re.compile(
    r"\s*(?:[A-Z]{2,3},(?:OP|PN|H[IR][-\d. ]|NM|AD\d|UN\d|AR[-\d])|G0,[^,]*[/:]|G1,BP[^,]*,PN|G[23],(?:VX|XY)[-\d. ])"
)
SIGHTING = re.compile(r"\n(?:SS|TR|OB|[BF][DR]),")
_MODE = re.compile(r"(?:^|[\r\n])MO,")
_COMMENTED_MODE = re.compile(r"-- ?MO,")
_BEARING = re.compile(r"([NS]) ?([\d.]+) ?([EW])")
_UNITS = {"0": DistanceUnit.FEET, "1": DistanceUnit.METRES, "2": DistanceUnit.US_FEET}
_SIGHTINGS = ("SS", "TR", "OB", "BD", "BR", "FD", "FR", "RB", "RF", "SK")
_SETS = ("BD", "BR", "FD", "FR", "RB", "RF")
# SurvCE keeps a resection's readings in comments, each with its code and then its target height.
_RESECTION_READING = re.compile(r"--Reading ?\d+ ?(?:\(\w+\))? ?: ?(FP.*?)(?:--(.*?))?(?:,(HR[-\d. ]*))?")
_MEASURED = re.compile(r"--Measured:.{0,40}?HD([-\d.]+)(?:, ?Z([-\d.]+))?")
_MEASURED_CIRCLE = re.compile(r"--Measured: ?AR(\d{1,3})[^\d.]{1,2}(\d\d)'(\d\d(?:\.\d{1,4})?)")
# A circle that drifts by less is no sign of another zero.
_OTHER_ZERO = DEGREE / 20
# Job, attributes, feature codes and the results of staking out.
_SKIPPED = ("JB", "AT", "FC", "CF", "DE", "DL", "SD", "SL", "SR", "OE")

Fields = dict[str, str]


def read(text: str, book: FieldBook) -> None:
    reader, has_mode = _Reader(book, rw5_gnss.GnssRecords(text, book)), _MODE.search(text) is not None
    for line in map(str.strip, book.lines(text)):
        commented = not has_mode and _COMMENTED_MODE.match(line)
        if commented:
            book.remarks.warn(tr_noop("There is no MO record, so the units are taken from this commented-out one."))
            reader.read("MO", _fields(line[commented.end() :]))
        elif line.startswith("--"):
            reader.comment(line)
        else:
            kind, _, rest = line.partition(",")
            reader.read(kind.strip(), _fields(rest))
    reader.finish()


def _fields(text: str) -> Fields:
    values, _, note = f",{text}".partition(",--")
    fields = {}
    # Backwards, so that the first of a name holds.
    for field in map(str.strip, values.split(",")[:0:-1]):
        name = field[:2]
        if name.isalpha() or name[:1] not in ("N", "E"):
            fields[name] = field[2:].lstrip()
        else:
            fields[name[0]] = field[1:].lstrip()
    fields["--"] = note.strip(" ,")
    return fields


class _Reader:
    def __init__(self, book: FieldBook, gnss: rw5_gnss.GnssRecords) -> None:
        self._book, self._values, self._gnss = book, book.values, gnss
        self._azimuth_zero = 0.0
        self._back_point, self._back_circle, self._back_azimuth = "", NOT_GIVEN, NOT_GIVEN
        self._by_azimuth = False
        self._resections = Resections(book)
        # The station that a resection in comments has solved, until its readings end.
        self._resected, self._resected_hi = "", NOT_GIVEN
        # Each target's kind of reading in the set that came last, whose means the collector records next.
        self._set: dict[str, str] = {}
        self._has_foresight = False
        # The target of the record before this one, if it had no coordinates then.
        self._new_target = ""
        # The height in the station's own record, from which the collector computes.
        self._station_height = NOT_GIVEN
        # Whether the backsight has had no shot since it was set, and whether a check of it has begun.
        self._is_unshot = self._is_checking = False

    def read(self, kind: str, fields: Fields) -> None:
        if self._resected:
            self._end_resection()
        if kind not in ("SP", "LS"):
            self._new_target = ""
        if kind in _SIGHTINGS:
            self._sighting(kind, fields)
        elif kind in self._RECORDS:
            self._RECORDS[kind](self, fields)
        elif kind in rw5_gnss.KINDS:
            self._gnss.read(kind, fields)
        elif kind in _SKIPPED:
            self._book.remarks.skip(kind)
        else:
            self._book.not_read(kind)

    def comment(self, line: str) -> None:
        book = self._book
        if line.startswith("--GS,"):
            self.read("GS", _fields(line[5:]))
        elif line.startswith("--Resection:"):
            self._begin_resection(_fields(line.partition(":")[2]))
        elif self._resected and line.startswith("--Reading"):
            self._resection_reading(line)
        else:
            book.remarks.skip("--")
            # A comment is free text, so one that cannot be read is no fault.
            fault = self._values.take_fault()
            self._results_in(line)
            self._gnss.comment(line)
            self._values.fault = fault

    def finish(self) -> None:
        self._end_resection()
        self._gnss.finish()
        self._resections.finish()
        tell_stations_from_shots(self._book)

    def _results_in(self, comment: str) -> None:
        book, values = self._book, self._values
        if comment.startswith(("--SS,", "--TR,")):
            fields = _fields(comment[5:])
            if self._is_mean(fields.get("FP", "")):
                self._mean(fields["FP"], fields)
        elif comment.startswith("--SP,"):
            fields = _fields(comment[5:])
            if self._new_target and fields.get("PN") == self._new_target:
                book.store_check(self._new_target, *self._coordinates(fields))
        elif comment.startswith("--TS Scale:"):
            book.grid_scale = values.number(comment.partition(":")[2])
        elif comment.startswith("--Backsight Check: PT"):
            self._is_checking = comment.partition(": PT")[2].strip() == self._back_point
        elif comment.startswith("--Measured:") and self._is_checking:
            self._check_backsight(comment)
        elif comment.startswith("--Measured:") and book.rows and book.rows[-1].src_line >= book.remarks.line - 2:
            measured = _MEASURED.match(comment)
            if measured:
                dh = values.length(measured[2] or "") - self._station_height
                book.store_reduced(book.rows[-1].to_id, distance=values.length(measured[1]), dh=dh)

    def _check_backsight(self, comment: str) -> None:
        """A BK record with no shot may hold the circle of an earlier setup. The check shows what it really read."""
        self._is_checking, circle = False, _MEASURED_CIRCLE.match(comment)
        if not (circle and self._is_unshot) or self._by_azimuth:
            return
        reading = (int(circle[1]) + int(circle[2]) / 60 + float(circle[3]) / 3600) * DEGREE
        if abs(math.remainder(reading - self._back_circle, TURN)) > _OTHER_ZERO:
            self._book.remarks.warn(
                tr_noop("The check of the backsight contradicts the circle reading in its record, and is used instead.")
            )
            self._book.sight(self._back_point, direction=reading)
            self._is_unshot = False

    def _begin_resection(self, fields: Fields) -> None:
        self._end_resection()
        self._resected, self._resected_hi = fields.get("PN", ""), self._length(fields, "HI")

    def _resection_reading(self, line: str) -> None:
        reading = _RESECTION_READING.fullmatch(line) if len(line) < 500 else None
        if not reading:
            self._values.damaged(line)
            return
        fields = _fields(f"{reading[1]},{reading[3] or ''},--{reading[2] or ''}")
        self._resections.reading(fields["FP"], self._resected_hi)
        ht = self._book.ht
        self._heights(fields)
        self._measure(fields["FP"], self._angle(fields, "AR"), fields)
        self._book.ht = ht

    def _end_resection(self) -> None:
        name, self._resected = self._resected, ""
        if name:
            self._resections.solved(name)
            self._occupy(name)

    def _length(self, fields: Fields, name: str) -> float:
        return self._values.length(fields[name]) if name in fields else NOT_GIVEN

    def _angle(self, fields: Fields, name: str) -> float:
        return self._values.angle(fields.get(name, ""))

    def _coordinates(self, fields: Fields) -> tuple[float, float, float]:
        return self._length(fields, "E"), self._length(fields, "N"), self._length(fields, "EL")

    def _mode(self, fields: Fields) -> None:
        self._values.distance_unit = _UNITS.get(fields.get("UN", ""))
        self._values.angle_unit = {"0": PACKED, "1": GON}.get(fields.get("AU", "0"))
        self._azimuth_zero = TURN / 2 if fields.get("AD") == "1" else 0.0
        self._book.grid_scale = self._values.number(fields.get("SF", ""))
        if abs(self._values.number(fields.get("EO", ""))) > 0:
            self._book.not_read("MO,EO" + fields["EO"])

    def _heights(self, fields: Fields) -> None:
        if "HI" in fields:
            self._book.hi = self._length(fields, "HI")
        if "HR" in fields:
            self._book.ht = self._length(fields, "HR")

    def _station(self, fields: Fields) -> None:
        name = fields.get("OP", fields.get("PN", ""))
        keyed = not self._resections.solved(name) if self._book.in_resection else None
        self._occupy(name)
        east, north, height = self._coordinates(fields)
        self._book.store(name, east, north, height, keyed=keyed)
        self._book.describe(name, fields["--"])
        if given(height):
            self._station_height = height

    def _occupy(self, name: str) -> None:
        self._book.occupy(name, self._book.hi)
        point = self._book.points.get(name)
        self._station_height, self._is_unshot = point.height if point else NOT_GIVEN, False
        self._back_point, self._back_circle, self._back_azimuth = "", NOT_GIVEN, NOT_GIVEN
        self._by_azimuth, self._set = False, {}

    def _stand_at(self, fields: Fields) -> None:
        if fields.get("OP", "") not in ("", self._book.station):
            self._occupy(fields["OP"])

    def _stored_point(self, fields: Fields) -> None:
        name = fields.get("PN", "")
        self._book.describe(name, fields["--"])
        if name and name == self._new_target:
            # Some collectors follow each shot with its coordinates.
            self._book.store_result(name, *self._coordinates(fields))
            return
        # During a resection, a point that has not been sighted is its result.
        resected = self._book.in_resection and self._book.is_new(name)
        self._book.store(name, *self._coordinates(fields), keyed=not resected)

    def _adjusted_point(self, fields: Fields) -> None:
        self._book.store_result(fields.get("PN", ""), *self._coordinates(fields))

    def _backsight(self, fields: Fields) -> None:
        self._stand_at(fields)
        self._back_circle, self._back_azimuth = self._angle(fields, "BC"), self._angle(fields, "BS")
        self._back_point = backsight_id(self._book, fields.get("BP", ""), self._back_circle, self._back_azimuth)
        self._by_azimuth, self._set, self._is_unshot = False, {}, True
        self._book.orient(self._back_point, self._back_circle, (self._back_azimuth + self._azimuth_zero) % TURN)

    def _resection(self, fields: Fields) -> None:
        self._resections.reading(fields.get("PN", ""), self._book.hi)
        self._measure(fields.get("PN", ""), self._angle(fields, "CR"), fields)

    def _sighting(self, kind: str, fields: Fields) -> None:
        self._stand_at(fields)
        target = fields.get("FP") or fields.get("BP") or (self._back_point if kind in ("BD", "BR", "RB") else "")
        self._new_target = "" if self._book.points.is_placed(target) else target
        if kind in ("SS", "TR") and self._is_mean(target):
            self._mean(target, fields)
            self._book.remarks.skip(kind)
            return
        self._is_unshot = self._is_unshot and target != self._back_point
        if kind in _SETS:
            self._has_foresight = kind in ("FD", "FR", "RF") or (self._has_foresight and bool(self._set))
            self._set[target] = kind
        elif self._set:
            self._set = {}
        by_azimuth = "AR" not in fields and ("AZ" in fields or "BR" in fields)
        if by_azimuth != self._by_azimuth:
            # Azimuths and circle readings do not share a zero.
            self._by_azimuth = by_azimuth
            self._book.orient(self._back_point, self._back_azimuth if by_azimuth else self._back_circle)
        self._heights(fields)
        self._measure(target, self._horizontal(fields), fields)

    def _is_mean(self, target: str) -> bool:
        """A lone shot to the backsight only sets up the station, and has no mean."""
        return target in self._set and self._has_foresight

    def _mean(self, target: str, fields: Fields) -> None:
        # Repetitions may each have another zero.
        repeated = self._set.pop(target) in ("RB", "RF")
        self._book.store_mean(
            target,
            direction=NOT_GIVEN if repeated or "AR" not in fields else self._angle(fields, "AR"),
            zenith=self._angle(fields, "ZE"),
            slope_dist=self._length(fields, "SD"),
            distance=self._length(fields, "HD"),
        )

    def _measure(self, target: str, direction: float, fields: Fields) -> None:
        zenith = self._angle(fields, "ZE") if "ZE" in fields else zenith_of(self._angle(fields, "VA"))
        self._book.sight(
            target,
            direction=direction,
            zenith=zenith,
            slope_dist=self._length(fields, "SD"),
            distance=self._length(fields, "HD"),
            rise=self._length(fields, "CE"),
            code=fields["--"],
        )

    def _horizontal(self, fields: Fields) -> float:
        for name in ("AR", "AZ"):
            if name in fields:
                return self._angle(fields, name)
        if "BR" in fields:
            return self._bearing(fields["BR"])
        back = self._back_circle if given(self._back_circle) else 0.0
        for name, start, sense in (("AL", 0, -1), ("DR", TURN / 2, 1), ("DL", TURN / 2, -1)):
            if name in fields:
                return (back + start + sense * self._angle(fields, name)) % TURN
        return NOT_GIVEN

    def _bearing(self, text: str) -> float:
        bearing = _BEARING.fullmatch(text)
        if not bearing:
            return self._values.damaged(text)
        try:
            return (from_quadrant(bearing[1], self._values.angle(bearing[2]), bearing[3]) - self._azimuth_zero) % TURN
        except BadAngle:
            return self._values.damaged(text)

    _RECORDS: ClassVar[dict[str, Callable[[_Reader, Fields], None]]] = {
        "MO": _mode,
        "LS": _heights,
        "OC": _station,
        "BK": _backsight,
        "SP": _stored_point,
        "AP": _adjusted_point,
        "RS": _resection,
    }
