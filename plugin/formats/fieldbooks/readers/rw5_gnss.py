"""The GNSS records of Carlson RW5. Only the rod's height and the grid positions are in the job's unit."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field

from ....survey.language import tr_noop
from ....survey.survey import Role
from ..book.ellipsoid import Geodetic
from ..book.field_book import FieldBook
from ..book.rows import Vector
from ..book.satellites import Occupation
from ..book.values import NOT_GIVEN, from_packed, given

KINDS = ("BP", "GPS", "GS", "G0", "G1", "G2", "G3", "G4")
_HAS_VECTORS = re.compile(r"[\r\n]\s{0,9}G1,")
_HAS_POSITIONS = re.compile(r"[\r\n](?:--)?GS,")
_PRECISION = re.compile(r"\b([HV])(?:RMS|SDV|SIG)(?: Avg)?: ?(\d{1,4}\.\d{1,9})")
_NOT_FIXED = re.compile(r"STATUS: ?(?!FIX)([A-Z]+)|--(Float|DGPS|Autonomous) Readings: ?[1-9]", re.IGNORECASE)
_PHASE_CENTRE = re.compile(r"--Antenna Type:.{0,200}?,L1(-?\d{1,3}\.\d{1,9})m")


@dataclass
class _Base:
    name: str
    mark: Geodetic
    # From the mark to the antenna's reference point, and from there to its phase centre.
    height: float
    phase_centre: float


@dataclass
class _OpenVector:
    line: int
    ht: float
    fields: dict[str, str] = field(default_factory=dict)


class GnssRecords:
    def __init__(self, text: str, book: FieldBook) -> None:
        self._book, self._values, self._gnss = book, book.values, book.gnss
        # Plain letters are found far sooner than a pattern.
        self._has_grid_positions = "GS," in text and bool(_HAS_POSITIONS.search(text))
        self._by_vectors = book.gnss.takes_vectors(
            has_vectors="G1," in text and bool(_HAS_VECTORS.search(text)), has_positions=self._has_grid_positions
        )
        self._bases: dict[str, _Base] = {}
        # The last rover's id, mark and line, until its vector has come.
        self._rover: tuple[str, Geodetic, int] | None = None
        self._vector: _OpenVector | None = None
        self._occupation: Occupation | None = None
        self._phase_centre = NOT_GIVEN

    def read(self, kind: str, fields: dict[str, str]) -> None:
        if kind in ("GPS", "BP", "G0", "G1"):
            self._close_vector()
        if kind == "GS":
            self._grid_position(fields)
        elif not self._by_vectors and kind == "G1":
            self._gnss.pass_over_vector()
        elif not self._by_vectors and kind in ("GPS", "BP") and not self._has_grid_positions:
            self._book.not_read(kind)
        elif not self._by_vectors or kind == "G0":
            self._book.remarks.skip(kind)
        elif kind == "BP":
            self._base(fields)
        elif kind == "GPS":
            self._close_rover()
            name = fields.get("PN", "")
            self._rover = name, self._place(fields).raised(-_or_zero(self._book.ht)), self._book.remarks.line
            self._book.describe(name, fields["--"])
        elif kind == "G1":
            self._vector = _OpenVector(self._book.remarks.line, self._book.ht, fields=fields)
            self._book.note_reached(fields.get("PN", ""))
        elif self._vector:
            self._vector.fields.update(fields)
        else:
            self._values.damaged(kind)

    def comment(self, line: str) -> None:
        """The quality of a position stands in the comments after it."""
        if not (self._occupation or self._by_vectors):
            return
        if offset := _PHASE_CENTRE.match(line):
            self._phase_centre = float(offset[1])
        if status := _NOT_FIXED.search(line):
            self._gnss.warn_of_solution(status[1] or status[2])
        for axis, size in _PRECISION.findall(line) if self._occupation else ():
            if axis == "H" and self._occupation and not given(self._occupation.sd_plane):
                self._occupation.sd_plane = self._values.length(size) / math.sqrt(2)
            elif axis == "V" and self._occupation and not given(self._occupation.sd_height):
                self._occupation.sd_height = self._values.length(size)

    def finish(self) -> None:
        self._book.move_to(self._book.remarks.line)
        self._close_vector()
        self._close_rover()

    def _grid_position(self, fields: dict[str, str]) -> None:
        book, name = self._book, fields.get("PN", "")
        book.describe(name, fields["--"])
        if self._by_vectors:
            book.remarks.warn(
                tr_noop("With vectors, the job's own grid positions are not used, nor its localisation and geoid.")
            )
            return
        book.remarks.warn(tr_noop("A GPS position is taken as known, unless its point was sighted before."))
        east, north, height = (self._values.length(fields.get(axis, "")) for axis in ("E", "N", "EL"))
        self._occupation = Occupation(book.remarks.line, east, north, height)
        book.store_occupation(name, self._occupation)

    def _number(self, fields: dict[str, str], name: str) -> float:
        return self._values.number(fields.get(name, ""))

    def _place(self, fields: dict[str, str]) -> Geodetic:
        degrees = (self._number(fields, name) for name in ("LA", "LN"))
        latitude, longitude = (from_packed(value) if given(value) else value for value in degrees)
        return Geodetic(latitude, longitude, self._number(fields, "EL"))

    def _base(self, fields: dict[str, str]) -> None:
        name = fields.get("PN", "")
        height, phase_centre = (_or_zero(self._number(fields, each)) for each in ("AG", "PA"))
        mark = self._place(fields).raised(-height - (0.0 if fields.get("AT") == "ARP" else phase_centre))
        self._bases[name] = _Base(self._gnss.add_base(name, mark), mark, height, phase_centre)

    def _close_rover(self) -> None:
        """A position that no vector follows is kept as an approximation."""
        if self._rover and self._rover[1].exists and self._rover[0]:
            name, mark, line = self._rover
            with self._book.remarks.about(line):
                self._book.remarks.warn(tr_noop("Point {point} has no vector here, and is not held."), point=name)
                self._gnss.add_mark(name, mark, Role.FREE)
        self._rover = None

    def _close_vector(self) -> None:
        vector, self._vector = self._vector, None
        if vector is None:
            return
        fields, remarks = vector.fields, self._book.remarks
        start, end = fields.get("BP", ""), fields.get("PN", "")
        base, rover = self._bases.get(start), self._rover[1] if self._rover and self._rover[0] == end else None
        with remarks.about(vector.line):
            if base is None:
                remarks.warn(tr_noop('The record refers to "{id}", which is not in the file.'), id=f"BP,PN{start}")
            hi = base.height + (0.0 if fields.get("BV") == "ARP" else base.phase_centre) if base else NOT_GIVEN
            ht = vector.ht
            if fields.get("RV") == "ARP":
                ht -= self._phase_centre if given(self._phase_centre) else self._values.damaged("G4,RVARP")
            components = tuple(self._number(fields, name) for name in ("DX", "DY", "DZ"))
            covariance = tuple(self._number(fields, name) for name in ("VX", "XY", "XZ", "VY", "YZ", "VZ"))
            if self._gnss.add_vector(base.name if base else start, end, Vector(components, covariance), hi=hi, ht=ht):
                self._gnss.check_last(base.mark if base else None, rover)
        if rover:
            self._rover = None


def _or_zero(value: float) -> float:
    return value if given(value) else 0.0
