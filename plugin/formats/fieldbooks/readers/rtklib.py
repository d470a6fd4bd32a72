"""RTKLIB's solution file (.pos) of a static session: a base, and one row for each epoch of a running solution."""

from __future__ import annotations

import math
import re
from pathlib import PureWindowsPath
from typing import NamedTuple

import numpy as np

from ....survey.arrays import Floats
from ....survey.language import tr, tr_noop
from ....survey.problems import InputError
from ....survey.survey import Role
from ..book.ellipsoid import Geodetic
from ..book.field_book import FieldBook
from ..book.rows import Vector
from ..book.satellites import is_covariance, symmetric, upper_triangle
from ..gnss.marks import map_grid, show_in_unit_of_crs

COLUMNS = re.compile(r"^%[^\r\n]{0,60}?(x-ecef\(m\)|e-baseline\(m\)|latitude\(d(?:eg|'\")\))", re.MULTILINE)
# The line of column names tells the format, and a whole file gives one row.
RECORD = SIGHTING = re.compile(r"(?!)")
_SOLUTIONS = {2: "float", 3: "SBAS", 4: "DGPS", 5: "single", 6: "PPP"}
_RINEX_NAME = re.compile(r"(\w{4})(?:\d{3}[0-9a-x](?:\d\d)?|\d\d[A-Z]{3}_[RSU]_.*)", re.IGNORECASE)
_ORBITS = re.compile(r".*(?:\.(?:\d\d[nglpqh]|.?nav|sp3|clk|eph|sbs)|_.N\.rnx)(?:\.\w{1,3})?", re.IGNORECASE)
# Metres. The fixed solutions of an antenna that stands still lie closer together.
_MOVED = 0.5


class _Epoch(NamedTuple):
    line: int
    # Geocentric.
    position: Floats
    covariance: Floats
    quality: float


def read(text: str, book: FieldBook) -> None:
    show_in_unit_of_crs(book)
    columns = COLUMNS.search(text)
    if columns is None:
        return
    reader = _Reader(book, columns[1])
    for line in book.lines(text):
        if line.startswith("%"):
            reader.header(line)
        else:
            reader.epoch(re.split(r"[\s,;]+", line.strip()))
    book.move_to(book.remarks.line)
    reader.finish()


class _Reader:
    def __init__(self, book: FieldBook, form: str) -> None:
        self._book, self._form = book, form
        self._width = 7 if "'" in form else 3
        self._inputs: list[str] = []
        self._base: Geodetic | None = None
        self._base_line = 0
        self._last: _Epoch | None = None
        self._first_fixed: _Epoch | None = None

    def header(self, line: str) -> None:
        book = self._book
        key, _, value = (part.strip() for part in line[1:].partition(":"))
        if key == "program" and self._last:
            self.finish()
            self._inputs, self._base, self._last, self._first_fixed = [], None, None, None
        elif key == "inp file" and not _ORBITS.fullmatch(value):
            self._inputs.append(PureWindowsPath(value).name.partition(".")[0])
        elif key == "ref pos":
            self._base = self._place(list(map(book.values.number, re.split(r"[\s,;]+", value))))
            self._base_line = book.remarks.line
            if self._base is None:
                book.values.damaged(value)
        elif "/geodetic" in key or "=Tokyo" in key:
            cause = tr("The solution must be written in WGS84, with heights above the ellipsoid.")
            source, number = book.remarks.source, book.remarks.line
            raise InputError(tr("{source}, line {lines}: {text}", source=source, lines=number, text=cause))
        elif key.startswith("antenna") or key == "pos mode":
            book.log.info(f"{key}: {value[:100]}")

    def epoch(self, words: list[str]) -> None:
        values, width = self._book.values, self._width
        # The time is a date and an hour, or a week and a second.
        numbers = list(map(values.number, words[2 : width + 10]))
        if len(numbers) < width + 8 or math.isnan(sum(numbers)):
            values.damaged(" ".join(words))
            return
        # The covariances are signed square roots, in cyclic order.
        a, b, c, ab, bc, ca = (root * abs(root) for root in numbers[width + 2 :])
        covariance, axes = symmetric((a, ab, ca, b, bc, c)), np.eye(3)
        if self._form.startswith("e-"):
            axes = self._base.horizon() if self._base else axes
            place = Geodetic.of_geocentric(self._base.geocentric() + numbers[:3] @ axes) if self._base else None
        else:
            place = self._place(numbers[:width])
            axes = place.horizon()[[1, 0, 2]] if place and self._form.startswith("lat") else axes
        if place is None or not place.exists:
            values.damaged(" ".join(words))
            return
        self._last = _Epoch(self._book.remarks.line, place.geocentric(), axes.T @ covariance @ axes, numbers[width])
        if self._first_fixed is None and self._last.quality == 1:
            self._first_fixed = self._last

    def finish(self) -> None:
        book, gnss, last = self._book, self._book.gnss, self._last
        if last is None:
            return
        rover, base = self._names()
        book.log.info(tr("Antenna heights count only as far as they were set for the processing."))
        by_vector = gnss.takes_vectors(has_vectors=self._base is not None, has_positions=map_grid(book) is not None)
        if self._base:
            with book.remarks.about(self._base_line):
                base = gnss.add_base(base, self._base)
        with book.remarks.about(last.line):
            if last.quality != 1:
                gnss.warn_of_solution(_SOLUTIONS.get(int(last.quality), f"Q={last.quality:g}"))
            if self._first_fixed and math.dist(self._first_fixed.position, last.position) > _MOVED:
                book.remarks.warn(tr_noop("The receiver has moved, and only its last position is imported."))
            if by_vector and self._base:
                components = tuple((last.position - self._base.geocentric()).tolist())
                gnss.add_vector(base, rover, Vector(components, upper_triangle(last.covariance)))
                return
            if self._base:
                gnss.pass_over_vector()
            place = Geodetic.of_geocentric(last.position)
            if is_covariance(upper_triangle(last.covariance)):
                gnss.add_mark(rover, place, Role.WEIGHTED, place.horizon() @ last.covariance @ place.horizon().T)
            else:
                book.not_read("covariance")
                gnss.add_mark(rover, place, Role.FREE)

    def _place(self, numbers: list[float]) -> Geodetic | None:
        if len(numbers) == 7:
            latitude, longitude = (
                math.copysign(abs(degrees) + minutes / 60 + seconds / 3600, degrees)
                for degrees, minutes, seconds in (numbers[:3], numbers[3:6])
            )
            numbers = [latitude, longitude, numbers[6]]
        if len(numbers) != 3:
            return None
        place = Geodetic.of_geocentric(numbers) if self._form.startswith("x-") else Geodetic.of_degrees(*numbers)
        return place if place.exists else None

    def _names(self) -> tuple[str, str]:
        """Of the rover and the base, from their files. A RINEX name begins with the station's four letters."""
        stems = [*self._inputs, "", ""]
        rover, base = stems[0] or PureWindowsPath(self._book.remarks.source).stem, stems[1] or "BASE"
        short = [found[1] if (found := _RINEX_NAME.fullmatch(stem)) else stem for stem in (rover, base)]
        if short[0] != short[1]:
            return short[0], short[1]
        return rover, base if base != rover else "BASE"
