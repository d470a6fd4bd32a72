"""Trimble and Zeiss M5, from total stations and DiNi levels.

A line is the format's mark, an address, a block of text or point information and three blocks of type, value and
unit, between bars.
"""

from __future__ import annotations

import re

from ....survey.angles import TURN, zenith_of
from ....survey.language import tr_noop
from ....survey.options import DistanceUnit
from ....survey.units import DEGREE, GON
from ..book.field_book import FieldBook
from ..book.values import MIL, NOT_GIVEN, PACKED, given
from ..levels.differences import Levelling
from .shared.polar import Polar
from .shared.repeats import Reading, sight_once

RECORD = re.compile(r"\s*For[ _]M5\|")
SIGHTING = re.compile(r"\|(?:Hz|R[fz]|L[vz]) ")
_ANGLES = {"dms": PACKED, "gon": GON, "grad": GON, "grd": GON, "deg": DEGREE, "mil": MIL}
_MEASURED = frozenset(("SD", "HD", "Hz", "V1", "V2", "V3", "V4", "h"))
_STAFF = frozenset(("Rb", "Rf", "Rz", "Lr", "Lv", "Lz"))
_COORDINATES = frozenset(("Y", "X", "E", "N", "Z"))
_OF_POINTS = _MEASURED | _STAFF | _COORDINATES
# Where the prism stood: in front of the point, behind it, or to its left or right. Each leads away and to the right.
_ECCENTRICITIES = {"Tv": (1, 0), "Th": (-1, 0), "Tl": (0, 1), "Tr": (0, -1)}
_SETTINGS = frozenset(("ih", "th", "Om", *_ECCENTRICITIES))
# Settings and constants that the instrument has applied, and its residuals, differences and local coordinates.
_SKIPPED = re.compile(r"\d\d|T_?|P|PC|A|[micxyzne]|[vsdm][a-zR]|S[hZK]|D[bfrv]|c_|rk|NK|Mi|Lx|Of|[RL]")
_STATIONING = re.compile(r"[KU]N ?STAT")
# A level writes this into a record that was repeated.
_REJECTED = "#####"
# A level's headings, in English and German. The start of a line names the order of the readings.
_LINE_START, _LINE_END = re.compile(r"Start-Line|Zugbeginn|Zuganfang"), re.compile(r"End-Line|Zugende")
_LINE_RESUMED = re.compile(r"Cont-Line|Zugfortsetzung")
_METHOD = re.compile(r"(?<!\S)a?(?:BF|BFFB|BFBF|BBFF|FBBF|RV|RVVR|RVRV|RRVV|VRRV)(?=[\s\d]|$)")
_REPEATED = re.compile(r"(Measurement|Station) repeated|Wiederholung (Messung|Standpunkt|Station)")
_INFO_WIDTH, _CODE_WIDTH, _ID_WIDTH, _LEVEL_ID_WIDTH = 27, 5, 12, 8

# By type: the value and its unit.
Blocks = dict[str, tuple[str, str]]


def read(text: str, book: FieldBook) -> None:
    reader = _Reader(book)
    for line in book.lines(text):
        parts = line.split("|")
        count = len(parts)
        if count > 2 and (parts[0] == "For M5" or RECORD.match(line)):
            if count < 6 or (count == 6 and len(parts[5]) < 18):
                book.values.damaged(parts[-1])
            head = parts[2].lstrip()
            reader.read(head[:3].strip().upper(), head[4:], _blocks(parts[3:6]))
        elif line.startswith(("!", "END")):
            book.remarks.skip("!" if line.startswith("!") else "END")
        else:
            book.values.damaged(line)
    reader.levelling.finish()


def _blocks(parts: list[str]) -> Blocks:
    blocks = {}
    for part in parts:
        words = part.split()
        if len(words) == 3 and len(words[0]) <= 2:
            blocks[words[0]] = (words[1], words[2].lower())
        elif words:
            whole = part.strip()
            value, *unit = whole[2:].split() or [""]
            blocks[whole[:2].strip()] = (value, " ".join(unit).lower())
    if "Hz" in blocks and ("D" in blocks or "E" in blocks):
        # Beside a direction these are the German types of the two distances.
        return {{"D": "SD", "E": "HD"}.get(kind, kind): block for kind, block in blocks.items()}
    return blocks


def _level_id_and_code(info: str) -> tuple[str, str]:
    """In a block that a program has written at another width, the id is the first word."""
    if len(info) != _INFO_WIDTH:
        return "".join(info.split()[:1]), ""
    return info[:_LEVEL_ID_WIDTH].strip(), info[_LEVEL_ID_WIDTH : _LEVEL_ID_WIDTH + _CODE_WIDTH].strip()


class _Reader:
    def __init__(self, book: FieldBook) -> None:
        self._book, self._values = book, book.values
        self.levelling = Levelling(book)
        self._staff_readers = (
            ("Rb", "Lr", self.levelling.backsight),
            ("Rf", "Lv", self.levelling.foresight),
            ("Rz", "Lz", self.levelling.intermediate),
        )
        self._units = {"m": DistanceUnit.METRES, "ft": book.values.foot}
        self._code_at, self._id_at = 10, 15
        # The program that the instrument is in, as its last heading named it.
        self._program = ""
        # The first target of a stationing, and its reading.
        self._first_reading: tuple[str, float] | None = None
        self._last_target = ""
        # The type and size of the eccentricity of the next reading.
        self._eccentricity: tuple[str, float] | None = None
        # Whether the level has marked the records that its next heading calls repeated.
        self._is_marked = False

    def read(self, kind: str, info: str, blocks: Blocks) -> None:
        if _REJECTED in info:
            self._book.remarks.warn(tr_noop("The level marks this record as repeated, and it is left out."))
            self._is_marked = True
            return
        family = kind[:2]
        if family[:1] == "T":
            self._heading(info.strip(), blocks)
            self._level_heading(info.strip())
        else:
            self._is_marked = False
        if not _OF_POINTS.issuperset(blocks):
            for unknown in sorted(blocks.keys() - _OF_POINTS - _SETTINGS):
                if not _SKIPPED.fullmatch(unknown):
                    self._book.not_read(unknown)
            self._settings(blocks)
        if family == "KD" or not _STAFF.isdisjoint(blocks):
            name, code = _level_id_and_code(info)
            self._book.describe(name, code)
            self._level(name, blocks)
        elif family == "PI":
            name, code = self._id_and_code(info)
            self._point(name, code, blocks)
        elif _MEASURED.intersection(blocks) - {"Hz"}:
            self._book.not_read(f"{kind} {info.strip()}")
        elif _SETTINGS.isdisjoint(blocks):
            self._book.remarks.skip(kind)

    def _id_and_code(self, info: str) -> tuple[str, str]:
        name, code = info[self._id_at :][:_ID_WIDTH].strip(), info[self._code_at :][:_CODE_WIDTH].strip()
        # Office programs write the id alone, at the start of the block.
        if not name and self._code_at and info[: self._code_at].strip() and len(info.split()) == 1:
            return info.strip(), ""
        return name, code

    def _length(self, blocks: Blocks, kind: str, synonym: str = "") -> float:
        if kind not in blocks and not (synonym and synonym in blocks):
            return NOT_GIVEN
        value, unit = blocks[kind if kind in blocks else synonym]
        if unit not in self._units:
            return self._values.damaged(f"{value} {unit}")
        if value:
            self._values.distance_unit = self._units[unit]
        return self._values.length(value)

    def _angle(self, blocks: Blocks, kind: str) -> float:
        if kind not in blocks:
            return NOT_GIVEN
        value, unit = blocks[kind]
        if unit not in _ANGLES:
            return self._values.damaged(f"{value} {unit}")
        self._values.angle_unit = _ANGLES[unit]
        return self._values.angle(value)

    def _heading(self, text: str, blocks: Blocks) -> None:
        if _STATIONING.match(text):
            self._program, self._first_reading = text[:2], None
            self._book.end_resection()
            self._book.begin_resection()
        elif text.startswith("EL STAT"):
            self._program = "EL"
            if not self._book.station:
                self._book.begin_resection()
        elif text.startswith("POLAR"):
            self._program = "POLAR"
            self._book.end_resection()
        elif _MEASURED.intersection(blocks) == {"Hz"}:
            self._book.reset_circle()
        code_at, id_at = [self._values.number(blocks[kind][0]) if kind in blocks else 0 for kind in ("21", "22")]
        self._code_at = int(code_at) - 1 if code_at >= 1 else self._code_at
        self._id_at = int(id_at) - 1 if id_at >= 1 else self._id_at
        if blocks.get("05", ("", ""))[0] == "2":
            self._book.remarks.warn(tr_noop("The axes are set to YX. Y is read as east: check the control."))

    def _level_heading(self, text: str) -> None:
        method, repeated = _METHOD.search(text), _REPEATED.search(text)
        if _LINE_RESUMED.search(text):
            self.levelling.resume_line()
        elif _LINE_START.search(text) or method:
            order = method[0].translate(str.maketrans("RV", "BF")) if method else ""
            self.levelling.start_line(order)
        elif _LINE_END.search(text):
            self.levelling.end_line()
        elif repeated and not self._is_marked:
            self.levelling.repeat(whole_position="Sta" in repeated[0])

    def _settings(self, blocks: Blocks) -> None:
        book = self._book
        if "m" in blocks:
            book.grid_scale = self._values.number(blocks["m"][0])
        if "th" in blocks:
            book.ht = self._length(blocks, "th")
        if "ih" in blocks:
            book.hi = self._length(blocks, "ih")
        for kind in _ECCENTRICITIES.keys() & blocks.keys():
            self._eccentricity = kind, self._length(blocks, kind)
        if "Om" in blocks and self._first_reading:
            # From here on the instrument adds this orientation to its readings.
            target, reading = self._first_reading
            azimuth = (reading + self._angle(blocks, "Om")) % TURN
            book.orient(target, azimuth, azimuth if self._program == "KN" else NOT_GIVEN)
            self._first_reading = None

    def _point(self, name: str, code: str, blocks: Blocks) -> None:
        book, measured = self._book, not _MEASURED.isdisjoint(blocks)
        is_station = code == "S" and not measured and (book.in_resection or name != self._last_target)
        # Finding the station's height leaves the circle as it is.
        if is_station and not (self._program == "EL" and name == book.station):
            book.occupy(name, book.hi if book.in_resection or "ih" in blocks else NOT_GIVEN)
        if measured:
            self._sighting(name, code, blocks)
        if _COORDINATES.isdisjoint(blocks):
            if not (measured or is_station or self._eccentricity):
                book.remarks.skip(" ".join(blocks) or "PI")
            return
        if not is_station:
            book.describe(name, code)
        position = self._length(blocks, "Y", "E"), self._length(blocks, "X", "N"), self._length(blocks, "Z")
        if is_station:
            if self._program == "UN":
                book.resected(name)
            book.store(name, *position, keyed=False if self._program in ("UN", "EL") else None)
        elif measured or self._program == "POLAR" or (name == self._last_target and not book.in_resection):
            book.store_result(name, *position)
        else:
            book.store(name, *position)

    def _sighting(self, name: str, code: str, blocks: Blocks) -> None:
        if "V4" in blocks:
            self._book.not_read("V4")
        zenith = self._angle(blocks, "V1")
        for kind in ("V2", "V3"):
            if kind in blocks:
                zenith = zenith_of(self._angle(blocks, kind))
        direction = self._angle(blocks, "Hz")
        slope_dist, distance, dh = self._length(blocks, "SD"), self._length(blocks, "HD"), self._length(blocks, "h")
        reading = Reading(direction, zenith, slope_dist, distance, dh, code)
        sight_once(self._book, name, self._centred(reading) if self._eccentricity else reading)
        self._last_target = name
        if self._book.in_resection and self._first_reading is None and given(direction) and not zenith > TURN / 2:
            self._first_reading = (name, direction)

    def _centred(self, reading: Reading) -> Reading:
        """The instrument records its reading to the prism, and the coordinates of the point beside it."""
        (kind, size), self._eccentricity = self._eccentricity or ("", 0.0), None
        if not (given(reading.zenith + size) and reading.slope_dist > 0):
            self._book.not_read(kind)
            return reading
        self._book.remarks.warn(
            tr_noop("The reading is derived from an offset ({kind}), and is less precise than a direct one."), kind=kind
        )
        away, right = _ECCENTRICITIES[kind]
        polar = Polar(reading.direction, reading.zenith, reading.slope_dist).offset(away * size, right * size, 0)
        return Reading(*polar, NOT_GIVEN, NOT_GIVEN, reading.code)

    def _level(self, name: str, blocks: Blocks) -> None:
        for english, german, take in self._staff_readers:
            if english in blocks or german in blocks:
                take(name, self._length(blocks, english, german), self._length(blocks, "HD", "E"))
                if "Z" in blocks and english != "Rb":
                    self.levelling.running_height(name, self._length(blocks, "Z"))
                return
        if "R" in blocks or "L" in blocks:
            self._book.not_read("R")
            return
        # The misclosure dz stands beside the height that was given for the line's end.
        if "Z" in blocks and "dz" in blocks:
            self.levelling.closing_height(name, self._length(blocks, "Z"))
        elif "Z" in blocks and len(blocks) == 1:
            self.levelling.height(name, self._length(blocks, "Z"))
        elif "Z" not in blocks or not self.levelling.running_height(name, self._length(blocks, "Z")):
            self._book.remarks.skip(" ".join(blocks) or "KD")
