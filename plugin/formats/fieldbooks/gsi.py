"""Leica GSI-8 and GSI-16, from total stations and digital levels.

A block is a run of words. A word is its index, some flags (the last two are the input mode and the unit), a sign
and 8 or 16 characters of data.
"""

from __future__ import annotations

import re
from collections.abc import Iterator

from ...survey.options import DistanceUnit
from ...survey.units import DEGREE, GON, MILLIMETRE
from .book import FieldBook
from .levels import Levelling
from .values import MIL, NOT_GIVEN, PACKED, given

RECORD = re.compile(r"\s*\*?\d\d[\d.]{4}[+-].{8}")
SIGHTING = re.compile(r" 21\.")
_WORD = re.compile(r"\d\d[\d.]{4}[+-](?:.{8}|.{16})")
_HEAD = re.compile(r"(?:^|(?<=\s))\*?(?=\d\d[\d.]{4}[+-])")
_MODE, _UNIT, _SIGN = 4, 5, 6
# By a word's unit flag: the unit, and what the data are divided by.
_ANGLES = {"2": (GON, 1e5), "3": (DEGREE, 1e5), "4": (PACKED, 1e5), "5": (MIL, 1e4)}
_LENGTHS = {
    ".": (False, 1e3),
    "0": (False, 1e3),
    "1": (True, 1e3),
    "6": (False, 1e4),
    "7": (True, 1e4),
    "8": (False, 1e5),
}
_KEYED, _COMPUTED = "15", "4"
_STATION_CODES = ("2", "21")
_MEASURED = frozenset(("21", "22", "31", "32", "33"))
_STATION = frozenset(("84", "85", "86", "88"))
_TARGET = frozenset(("81", "82", "83"))
_STAFF = frozenset(("330", "331", "332", "333", "334", "335", "336"))
_LEVEL_RESULTS = frozenset(("571", "572", "573", "574"))
# Serial numbers, dates, constants that the instrument has applied, remarks, statistics and versions.
_SKIPPED = re.compile(r"1[1-9]|25|4\d|5\d\d?|7\d|87|9\d\d?|39\d|35|374")

Block = dict[str, str]


def read(text: str, book: FieldBook) -> None:
    reader = _Reader(book)
    for line in book.lines(text):
        if line.startswith("!"):
            book.remarks.skip("!")
            continue
        for block in _blocks(line, book):
            reader.read(block)
    reader.levelling.end_line()


def _blocks(line: str, book: FieldBook) -> Iterator[Block]:
    """Usually one; a file that has lost its line breaks has more."""
    words = line.lstrip(" *").split()
    if not all(map(_WORD.fullmatch, words)):
        words = _uneven_words(line)
    block: Block = {}
    for word in words:
        opens = word[:2] in ("11", "41")
        index = word[:2] if opens or word[2:3] == "." else word[:3]
        if opens and index in block:
            yield block
            block = {}
        if len(word) != len(words[0]) or not _WORD.fullmatch(word):
            book.values.damaged(word)
            word = word[:7].ljust(7, ".") + ("" if index not in ("11", "42") else word[7:])
        block[index] = word
    yield block


def _uneven_words(line: str) -> list[str]:
    """Words whose data hold blanks, or that are damaged."""
    words = [word.strip() for word in _HEAD.split(line) if word.strip()]
    width = 23 if any(len(word) == 23 for word in words) or line.startswith("*") else 15
    return [word.ljust(width) if word[:2] == "11" or word[0] in "47" else word for word in words]


def _text(word: str) -> str:
    """Without the zeros that pad it."""
    data = word[_SIGN + 1 :].strip()
    return data.lstrip("0").strip() or data[:1]


class _Reader:
    def __init__(self, book: FieldBook) -> None:
        self._book, self._values = book, book.values
        self.levelling = Levelling(book)
        self._station_words: tuple[str, ...] = ()
        self._just_sighted = ""
        self._is_unknown: dict[str, bool] = dict.fromkeys(_MEASURED | _STATION | _TARGET | _STAFF, False)

    def read(self, block: Block) -> None:
        self._report_unknown(block)
        name = _text(block.get("11", ""))
        if "41" in block:
            self._code(block)
            if "11" not in block:
                return
        if not _STAFF.isdisjoint(block):
            self._staff(name, block)
        elif not _LEVEL_RESULTS.isdisjoint(block):
            self.levelling.height_computed()
            self._book.remarks.skip("573, 574")
        elif self._is_station(block):
            self._station(_text(block.get("16", "")) or name, block)
        elif not _MEASURED.isdisjoint(block):
            self._sighting(name, block)
        elif not _TARGET.isdisjoint(block):
            self._point(name, block)
        elif "87" in block:
            self._book.ht = self._length(block, "87")
        elif not self._values.fault:
            self._book.remarks.skip(", ".join(block))
        self._just_sighted = "" if _MEASURED.isdisjoint(block) else name

    def _report_unknown(self, block: Block) -> None:
        for index, word in block.items():
            if index not in self._is_unknown:
                self._is_unknown[index] = not _SKIPPED.fullmatch(index)
            if self._is_unknown[index] and len(word) > _SIGN + 1:
                self._book.not_read(f"WI {index}")

    def _is_station(self, block: Block) -> bool:
        """Some recording masks repeat the station's words in every measurement."""
        if _STATION.isdisjoint(block) and "16" not in block:
            return False
        if _MEASURED.isdisjoint(block):
            return "84" in block or _TARGET.isdisjoint(block)
        has_distance = any(_text(block.get(index, "")).strip("0-") for index in ("31", "32"))
        return "84" in block and "16" not in block and not has_distance and self._has_moved(block)

    def _has_moved(self, block: Block) -> bool:
        return (block["84"][_SIGN:], block.get("85", "")[_SIGN:]) != self._station_words

    def _code(self, block: Block) -> None:
        code = _text(block["41"])
        if code.startswith("?"):
            self.levelling.end_line()
        elif code in _STATION_CODES and "42" in block:
            self._book.occupy(_text(block["42"]), self._code_height(block, "43"))
        else:
            self._book.remarks.skip("41")

    def _code_height(self, block: Block, index: str) -> float:
        """In millimetres, unless it was typed with a decimal point."""
        word = block.get(index, "")
        return self._number(word) * (1 if "." in word[_SIGN:] else MILLIMETRE)

    def _station(self, name: str, block: Block) -> None:
        book = self._book
        hi = self._length(block, "88")
        book.occupy(name, book.hi if name == book.station and not given(hi) else hi)
        if "87" in block:
            book.ht = self._length(block, "87")
        self._station_position(name, block)

    def _station_position(self, name: str, block: Block) -> None:
        self._station_words = (block.get("84", "")[_SIGN:], block.get("85", "")[_SIGN:])
        mode = block.get("84", block.get("86", "......"))[_MODE]
        keyed = True if mode in _KEYED else False if mode == _COMPUTED else None
        self._book.store(name, *(self._length(block, index) for index in ("84", "85", "86")), keyed=keyed)

    def _sighting(self, name: str, block: Block) -> None:
        book = self._book
        station = _text(block["16"]) if "16" in block else book.station
        moved = "84" in block and self._has_moved(block)
        if station != book.station or (moved and (self._station_words or not station)):
            book.occupy(station if "16" in block else "")
        if "87" in block:
            book.ht = self._length(block, "87")
        if "88" in block:
            book.hi = self._length(block, "88")
        book.sight(
            name,
            direction=self._angle(block, "21"),
            zenith=self._angle(block, "22"),
            slope_dist=self._length(block, "31"),
            distance=self._length(block, "32"),
            dh=self._length(block, "33"),
            code=_text(block.get("71", "")).strip("-"),
        )
        if moved:
            self._station_position(book.station, block)
        if "81" in block:
            book.store_result(name, *(self._length(block, index) for index in ("81", "82", "83")))

    def _point(self, name: str, block: Block) -> None:
        position = [self._length(block, index) for index in ("81", "82", "83")]
        if "81" in block:
            mode = block["81"][_MODE]
            # Some masks record a target's coordinates in place of its readings, or in a block after them.
            if mode not in _KEYED and ("87" in block or name == self._just_sighted):
                self._book.store_result(name, *position)
            else:
                self._book.store(name, *position, keyed=mode != _COMPUTED)
            return
        # A level's line starts from a height that was typed in or looked up; later heights are its results.
        self.levelling.height_computed()
        if self._book.is_new(name) or block.get("83", "......")[_MODE] in _KEYED:
            self._book.store(name, *position, keyed=True)
        else:
            self._book.remarks.skip("83")

    def _staff(self, name: str, block: Block) -> None:
        distance = self._length(block, "32")
        takers = {
            **dict.fromkeys(("331", "335"), self.levelling.backsight),
            **dict.fromkeys(("332", "336"), self.levelling.foresight),
            **dict.fromkeys(("333", "334"), self.levelling.intermediate),
        }
        for index in sorted(_STAFF.intersection(block)):
            if index in takers:
                takers[index](name, self._length(block, index), distance)
            else:
                self._book.not_read(f"WI {index}")

    def _number(self, word: str) -> float:
        # Dashes stand for a value that was not measured.
        if len(word) <= _SIGN + 1 or word.endswith("--"):
            return NOT_GIVEN
        data = word[_SIGN:]
        try:
            return float(int(data)) if data[1:].isdigit() else self._values.number(data)
        except ValueError:
            return self._values.damaged(word)

    def _length(self, block: Block, index: str) -> float:
        word = block.get(index)
        if word is None:
            return NOT_GIVEN
        if word[_UNIT] not in _LENGTHS:
            return self._values.damaged(word)
        in_feet, divisor = _LENGTHS[word[_UNIT]]
        self._values.distance_unit = self._values.foot if in_feet else DistanceUnit.METRES
        return self._values.metres(self._number(word) / (1 if "." in word[_SIGN:] else divisor))

    def _angle(self, block: Block, index: str) -> float:
        word = block.get(index)
        if word is None:
            return NOT_GIVEN
        if word[_UNIT] not in _ANGLES:
            return self._values.damaged(word)
        self._values.angle_unit, divisor = _ANGLES[word[_UNIT]]
        return self._values.radians(self._number(word) / (1 if "." in word[_SIGN:] else divisor))
