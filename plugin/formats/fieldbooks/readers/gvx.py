"""The GNSS Vector Exchange format of the US National Geodetic Survey. Its vectors run from mark to mark."""

from __future__ import annotations

import re
from collections import Counter
from typing import NamedTuple

from ....survey.language import tr_noop
from ....survey.survey import Role
from ..book.ellipsoid import Geodetic
from ..book.field_book import FieldBook
from ..book.rows import Vector
from ..book.satellites import from_correlations
from ..gnss.marks import show_in_unit_of_crs
from .shared.xml_events import closed_elements

ROOT = re.compile(r"<(?:\w+:)?GVX[\s>]")
SIGHTING = re.compile(r"<(?:\w+:)?GNSS_VECTOR[\s>]")
_RECORDS = ("POINT", "GNSS_VECTOR", "SURVEY_SETUP")
_ENDS = ("INITIAL_POINT_ID", "TERMINAL_POINT_ID")


class _Record(NamedTuple):
    line: int
    # The first text of each element within it, by name.
    texts: dict[str, str]

    def text(self, name: str) -> str:
        return self.texts.get(name, "")


def read(text: str, book: FieldBook) -> None:
    show_in_unit_of_crs(book)
    records = _records(text, book)
    points = {point.text("ID"): point for point in records["POINT"]}
    places = {key: _place(point, book) for key, point in points.items()}
    names = {key: point.text("NAME") or key for key, point in points.items()}
    if len({point.text("REFERENCE_SYSTEM_ID") for point in points.values()} - {""}) > 1:
        book.remarks.warn(tr_noop("The file has several reference systems, which are taken to be one."))
    arrivals = Counter(vector.text(_ENDS[1]) for vector in records["GNSS_VECTOR"])
    for vector in records["GNSS_VECTOR"]:
        book.move_to(vector.line)
        start, end = map(vector.text, _ENDS)
        for key in (key for key in (start, end) if key and key not in points):
            book.remarks.warn(tr_noop('The record refers to "{id}", which is not in the file.'), id=key)
        dx, dy, dz, *precision = (
            book.values.number(vector.text(name))
            for name in ("DX", "DY", "DZ", "SDX", "SDY", "SDZ", "PXY", "PXZ", "PYZ")
        )
        measured = Vector((dx, dy, dz), from_correlations(precision[:3], precision[3:]))
        is_added = book.gnss.add_vector(names.get(start, start), names.get(end, end), measured)
        if is_added and end in points and arrivals[end] == 1 and "vector" in points[end].text("POINT_TYPE").lower():
            book.gnss.check_last(places.get(start), places[end])
    for key, point in points.items():
        book.move_to(point.line)
        book.describe(names[key], point.text("CODE"))
        kind = point.text("POINT_TYPE")
        if kind.lower().startswith(("code", "float")):
            book.gnss.warn_of_solution(kind)
        book.gnss.add_mark(names[key], places[key], Role.FIXED if kind.lower().startswith("key") else Role.FREE)


def _records(text: str, book: FieldBook) -> dict[str, list[_Record]]:
    records: dict[str, list[_Record]] = {name: [] for name in _RECORDS}
    texts: dict[str, str] = {}
    for element in closed_elements(text, book):
        if element.name in _RECORDS:
            records[element.name].append(_Record(element.line, texts))
            texts = {}
        elif element.name == "CROSS_CORRELATION_MATRIX":
            book.not_read(element.name)
        elif element.text and any(map(element.ancestor, _RECORDS)):
            texts.setdefault(element.name, " ".join(element.words()))
    return records


def _place(point: _Record, book: FieldBook) -> Geodetic:
    book.move_to(point.line)
    names = ("LATITUDE", "LONGITUDE", "ELLIPSOIDAL_HEIGHT")
    return Geodetic.of_degrees(*(book.values.number(point.text(name)) for name in names))
