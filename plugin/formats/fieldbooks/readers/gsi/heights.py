"""The unit of word 43, the instrument height in a GSI code block, which states none."""

from __future__ import annotations

import re
from statistics import median

from .....survey.language import tr, tr_noop
from .....survey.options import DistanceUnit
from ...book.field_book import FieldBook
from ...book.true_units import CodeHeightUnit
from .words import LENGTHS, SIGN, Words

_HEIGHT = re.compile(r"41[\d.]{4}\+0*21? +42\S* +43[\d.]{4}\+0*([1-9][0-9]{0,8})(?!\S)")
_LENGTH_FLAG = re.compile(r" (?:3[123]|8[1-8])\.[\d.]{2}([.01678])[+-]")
# Whether each is in feet, and what the number is divided by. The likelier come first.
_UNITS = {
    CodeHeightUnit.MILLIMETRES: (False, 1e3),
    CodeHeightUnit.TENTHS_OF_MILLIMETRE: (False, 1e4),
    CodeHeightUnit.CENTIMETRES: (False, 1e2),
    CodeHeightUnit.THOUSANDTHS_OF_FOOT: (True, 1e3),
    CodeHeightUnit.TEN_THOUSANDTHS_OF_FOOT: (True, 1e4),
    CodeHeightUnit.HUNDREDTHS_OF_FOOT: (True, 1e2),
}
# In metres: the heights of a tripod, and the least of an instrument on a pillar.
_TRIPOD, _PILLAR = (0.9, 2.1), 0.17


class CodeHeights:
    def __init__(self, text: str, book: FieldBook, words: Words) -> None:
        self._text, self._book, self._words = text, book, words
        self._unit: CodeHeightUnit | None = None
        flag, values = _LENGTH_FLAG.search(text), book.values
        stated = (values.foot if LENGTHS[flag[1]][0] else DistanceUnit.METRES) if flag else values.chosen_distance
        self._file_unit = values.true_distance or stated
        self._foot = (values.foot if self._file_unit is DistanceUnit.METRES else self._file_unit).metres

    def metres(self, word: str) -> float:
        """A height that was typed with a decimal point is in the file's unit."""
        number = self._words.number(word)
        if "." in word[SIGN:] or not abs(number) > 0:
            return number * self._file_unit.metres
        self._unit = self._unit or self._chosen(number)
        return number * self._size(self._unit)

    def _size(self, unit: CodeHeightUnit) -> float:
        in_feet, divisor = _UNITS[unit]
        return (self._foot if in_feet else 1) / divisor

    def _chosen(self, first: float) -> CodeHeightUnit:
        book = self._book
        if book.code_height_unit is not CodeHeightUnit.FROM_NUMBERS:
            return book.code_height_unit
        usual = median([int(digits) for digits in _HEIGHT.findall(self._text)] or [first])
        in_feet = self._file_unit is not DistanceUnit.METRES
        heights = {unit: usual * self._size(unit) for unit, (feet, _) in _UNITS.items() if feet == in_feet}
        likeliest = next(iter(heights))
        fitting = [unit for unit, height in heights.items() if _TRIPOD[0] <= height <= _TRIPOD[1]]
        unit = fitting[0] if fitting else likeliest
        filled = {"unit": unit.title, "height": f"{heights[unit] / self._file_unit.metres:.3f} {self._file_unit.code}"}
        if fitting and not (unit is not likeliest and _PILLAR <= heights[likeliest] < _TRIPOD[0]):
            book.log.info(
                tr(
                    "Word 43 states no unit. It is read as: {unit}, since that suits the file's unit and makes the "
                    "usual instrument height {height}. CODE_HEIGHT_UNIT overrides this.",
                    **filled,
                )
            )
        else:
            book.remarks.warn(
                tr_noop(
                    "Word 43 states no unit, and its numbers do not tell. It is read as: {unit}, which makes the "
                    "usual instrument height {height}. If that is wrong, set CODE_HEIGHT_UNIT."
                ),
                **filled,
            )
        return unit
