"""GSI's lines into blocks of words, and its words into metres and radians.

A word is its index, some flags (the last two are the input mode and the unit), a sign and 8 or 16 characters of data.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator

from .....survey.language import tr_noop
from .....survey.options import DistanceUnit
from .....survey.units import DEGREE, GON
from ...book.field_book import FieldBook
from ...book.values import MIL, NOT_GIVEN, PACKED

MODE, UNIT, SIGN = 4, 5, 6
_DATA = SIGN + 1
_WIDTHS = (_DATA + 8, _DATA + 16)
# One block, with every word at its full width.
_REGULAR = re.compile(
    "|".join(rf"\*?[14]1[\d.]{{4}}[+-]\S{{{n}}}(?: (?![14]1)\d\d[\d.]{{4}}[+-]\S{{{n}}})* *" for n in (16, 8))
)
_HEAD = re.compile(r"(?:^|(?<=\s))\*?(?=\d\d[\d.]{4}[+-])")
# Format files of an office's own leave out flags, and add a decimal to words that are full already.
_SHORT_HEAD = re.compile(r"(?<!\S)(\d\d[\d.]{3}([\d.])[+-]\S{1,17} +\d\d)\.{1,3}(?=[+-]\d)")
_ADDED_DECIMAL = re.compile(r"2[12]\.[\d.]{2}4[+-]\d{14}\.\d\d|(?:3[123]|8\d)\.\.[\d.][06][+-]\d{15}\.\d")
_WORD = re.compile(r"\d\d[\d.]{4}[+-]")
_NUMERIC = re.compile(r"2[12]|3[123]|33\d|8\d")
_NUMERIC_WORD = re.compile(rf"(?<!\S)({_NUMERIC.pattern})\.[\d.]{{2,3}}[+-](\S*)")
_SAMPLE = 200_000
# By a word's unit flag: the unit, and what the data are divided by.
_ANGLES = {"2": (GON, 1e5), "3": (DEGREE, 1e5), "4": (PACKED, 1e5), "5": (MIL, 1e4)}
LENGTHS = {
    ".": (False, 1e3),
    "0": (False, 1e3),
    "1": (True, 1e3),
    "6": (False, 1e4),
    "7": (True, 1e4),
    "8": (False, 1e5),
}

# By index: the whole word.
Block = dict[str, str]
Coordinates = tuple[float, float, float]


def text_of(word: str) -> str:
    """Without the zeros that pad it."""
    data = word[_DATA:].strip()
    return data.lstrip("0").strip() or data[:1]


def information(block: Block, index: str) -> str:
    """Empty where the word holds only the zeros, dashes or dots that stand for no entry."""
    text = text_of(block.get(index, ""))
    return text if text.strip("0-.") else ""


class Words:
    def __init__(self, text: str, book: FieldBook) -> None:
        self._book, self._values = book, book.values
        self._often_short = _often_short(text[:_SAMPLE])
        # By unit flag: the unit in metres, and what the data are divided by.
        self._lengths: dict[str, tuple[float, float]] = {}

    def blocks(self, line: str) -> Iterable[Block]:
        """Usually one; a file that has lost its line breaks has more."""
        if not _REGULAR.fullmatch(line):
            return self._irregular_blocks(line)
        first, *words = line.lstrip("*").split()
        block = {word[:2] if word[2] == "." else word[:3]: word for word in words}
        block[first[:2]] = first
        return [block]

    def _irregular_blocks(self, line: str) -> Iterator[Block]:
        block: Block = {}
        # A word with no flags has the unit of the one before.
        line = _SHORT_HEAD.sub(r"\1...\2", line)
        words = [self._without_added_decimal(word.strip()) for word in _HEAD.split(line) if word.strip()]
        widest = _WIDTHS[any(len(word) == _WIDTHS[1] for word in words)]
        for number, word in enumerate(words, 1):
            opens = word[:2] in ("11", "41")
            index = word[:2] if opens or word[2:3] == "." else word[:3]
            if opens and index in block:
                yield block
                block = {}
            if not self._is_whole(index, word, widest, may_be_cut=number == len(words) and not line.endswith(" ")):
                self._values.damaged(word)
                word = word[:_DATA].ljust(_DATA, ".") + (word[_DATA:] if index in ("11", "42") else "")
            block[index] = word
        yield block

    def _without_added_decimal(self, word: str) -> str:
        """The point stands after the seconds or the millimetres, and makes the word a character too long."""
        if not _ADDED_DECIMAL.fullmatch(word):
            return word
        self._book.remarks.warn(
            tr_noop("A word is too long by its decimal point, which is taken to follow the seconds or the millimetres.")
        )
        whole, decimals = word[_DATA:].split(".")
        if word.startswith("2"):
            return f"{word[:_DATA]}{whole[1:-4]}.{whole[-4:]}{decimals}"
        return f"{word[:UNIT]}6{word[SIGN]}{whole}{decimals}"

    def _is_whole(self, index: str, word: str, widest: int, *, may_be_cut: bool) -> bool:
        """Programs leave out the zeros that pad a word, but so does a broken transfer leave out digits."""
        if not _WORD.match(word) or len(word) > _WIDTHS[1]:
            return False
        if not _NUMERIC.fullmatch(index) or index in self._often_short or word.endswith("--"):
            return True
        if len(word) in _WIDTHS:
            return not (may_be_cut and len(word) < widest)
        if may_be_cut:
            return False
        self._book.remarks.warn(
            tr_noop("A word has an unusual number of digits, and is read as it stands. Check that none was lost.")
        )
        return True

    def number(self, word: str) -> float:
        # Dashes stand for a value that was not measured.
        if len(word) <= _DATA or word.endswith("--"):
            return NOT_GIVEN
        data = word[SIGN:]
        return float(data) if data[1:].isdecimal() else self._values.number(data)

    def length(self, block: Block, index: str) -> float:
        if index not in block:
            return NOT_GIVEN
        word = block[index]
        unit = self._lengths.get(word[UNIT])
        if unit is None:
            if word[UNIT] not in LENGTHS:
                return self._values.damaged(word)
            in_feet, divisor = LENGTHS[word[UNIT]]
            self._values.distance_unit = self._values.foot if in_feet else DistanceUnit.METRES
            unit = self._lengths[word[UNIT]] = self._values.metres(1.0), divisor
        if word[_DATA:].isdecimal():
            return float(word[SIGN:]) / unit[1] * unit[0]
        return self.number(word) / (1 if "." in word[SIGN:] else unit[1]) * unit[0]

    def position(self, block: Block, east: str, north: str, height: str) -> Coordinates:
        return self.length(block, east), self.length(block, north), self.length(block, height)

    def angle(self, block: Block, index: str) -> float:
        word = block.get(index)
        if word is None:
            return NOT_GIVEN
        if word[UNIT] not in _ANGLES:
            return self._values.damaged(word)
        self._values.angle_unit, divisor = _ANGLES[word[UNIT]]
        if word[_DATA:].isdecimal():
            return self._values.radians(float(word[SIGN:]) / divisor)
        return self._values.radians(self.number(word) / (1 if "." in word[SIGN:] else divisor))


def _often_short(sample: str) -> set[str]:
    """The indices of numbers that this file does not pad, as a habit."""
    short: Counter[str] = Counter()
    full: Counter[str] = Counter()
    for index, data in _NUMERIC_WORD.findall(sample):
        (full if _DATA + len(data) in _WIDTHS else short)[index] += 1
    is_habit = sum(short.values()) > max(1, sum(full.values()) // 4)
    return {index for index, count in short.items() if count > max(full[index], 1) or is_habit}
