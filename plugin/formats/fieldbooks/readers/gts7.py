"""Topcon GTS-7: a keyword and its values. A record that names a point is followed by its readings or coordinates."""

from __future__ import annotations

import re
from typing import Any

from ....survey.language import tr_noop
from ....survey.options import DistanceUnit
from ....survey.units import GON
from ..book.field_book import FieldBook
from ..book.values import PACKED
from .shared.stationing import Resections, backsight_id, tell_stations_from_shots

RECORD = re.compile(r"\s*(?:GTS-7|(?:JOB|INST|UNITS|SCALE|DATE|STN|XYZ|BKB|BS|FS|SS|HV|SD|HD|RES_OBS)\s+[^,\s]*\s*,)")
SIGHTING = re.compile(r"\n(?:HV|SD|HD)\s")
_TARGETS = ("BS", "FS", "SS", "RES_OBS")
# What follows the horizontal reading in each kind of measurement.
_READINGS = {"HV": ("zenith",), "SD": ("zenith", "slope_dist"), "HD": ("distance", "rise")}
_SKIPPED = re.compile(r"GTS-\d+|TOPSURV|TTOOLS|JOB|DATE|NAME|INST|ATMOS|TEMP|CTL|NOTE|MLM")


def read(text: str, book: FieldBook) -> None:
    reader = _Reader(book)
    for line in book.lines(text):
        keyword, *rest = line.split(None, 1)
        reader.read(keyword.upper(), [field.strip() for field in "".join(rest).split(",")])
    reader.resections.finish()
    tell_stations_from_shots(book)


class _Reader:
    def __init__(self, book: FieldBook) -> None:
        self._book, self._values = book, book.values
        self.resections = Resections(book)
        # The last record that named a point.
        self._header = self._point = self._code = ""
        self._measured = False
        self._keyed: bool | None = None

    def read(self, keyword: str, fields: list[str]) -> None:
        book, values = self._book, self._values
        first, second, third = [*fields, "", ""][:3]
        if keyword in ("STN", "BKB", *_TARGETS):
            self._header, self._point, self._measured = keyword, first, False
            # A resection's target is known, although its coordinates may follow its reading.
            self._keyed = True if keyword == "RES_OBS" and book.is_new(first) else None
        if keyword == "UNITS":
            values.distance_unit = {"M": DistanceUnit.METRES, "F": values.foot}.get(first[:1].upper())
            values.angle_unit = {"D": PACKED, "G": GON}.get(second[:1].upper())
        elif keyword == "STN":
            self._keyed = not self.resections.solved(first) if book.in_resection else None
            book.occupy(first, values.length(second))
            book.describe(first, third)
        elif keyword == "BKB":
            reading, azimuth = values.angle(third), values.angle(second)
            book.orient(backsight_id(book, first, reading, azimuth), reading, azimuth)
        elif keyword == "SCALE":
            book.grid_scale = values.number(first)
        elif keyword in _TARGETS:
            self._target(keyword, second, third)
        elif keyword in _READINGS:
            self._reading(keyword, fields)
        elif keyword == "XYZ":
            self._coordinates(*map(values.length, (first, second, third)))
        elif keyword in ("OFFSET", "PTL_OFF"):
            self._offset(keyword, fields)
        elif _SKIPPED.fullmatch(keyword):
            book.remarks.skip(keyword)
        else:
            book.not_read(keyword)

    def _target(self, keyword: str, ht: str, code: str) -> None:
        if keyword == "RES_OBS":
            self.resections.reading(self._point)
        else:
            self._book.end_resection()
        if ht:
            self._book.ht = self._values.length(ht)
        self._code = code if keyword in ("FS", "SS") else ""
        self._book.describe(self._point, self._code)

    def _reading(self, keyword: str, fields: list[str]) -> None:
        values, names = self._values, _READINGS[keyword]
        if len(fields) <= len(names):
            values.damaged(",".join(fields))
        measured: dict[str, Any] = {
            name: values.angle(text) if name == "zenith" else values.length(text)
            for name, text in zip(names, fields[1:])
        }
        target, count = "" if self._header == "STN" else self._point, len(self._book.rows)
        self._book.sight(target, direction=values.angle(fields[0]), code=self._code, **measured)
        self._measured = len(self._book.rows) > count

    def _coordinates(self, east: float, north: float, height: float) -> None:
        if self._header in ("FS", "SS") or (self._measured and self._header != "RES_OBS"):
            self._book.store_result(self._point, east, north, height)
        else:
            self._book.store(self._point, east, north, height, keyed=self._keyed)

    def _offset(self, keyword: str, fields: list[str]) -> None:
        if not any(abs(self._values.number(field)) > 0 for field in fields):
            self._book.remarks.skip(keyword)
        elif keyword == "OFFSET" and self._measured:
            self._book.disable(-1)
            self._book.remarks.warn(tr_noop("The offset is not applied, so the reading before it is not enabled."))
        else:
            self._book.not_read(keyword)
