"""Puts numbers that are spelt out into figures: "fifty-three and one-half feet"."""

from __future__ import annotations

import re
from bisect import bisect_right
from fractions import Fraction

_UNITS = "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen"
_TENS = "twenty thirty forty fifty sixty seventy eighty ninety"
_VALUES = {
    **{word: value for value, word in enumerate(f"{_UNITS} seventeen eighteen nineteen".split())},
    **{word: 10 * tens for tens, word in enumerate(_TENS.split(), 2)},
}
_PARTS = {"half": 2, "third": 3, "quarter": 4, "fourth": 4, "tenth": 10, "hundredth": 100, "thousandth": 1000}
_WORD = "|".join([*_VALUES, "hundred", "thousand"])
# Only after a word that can lead to a number: any other may be the number's own damaged beginning.
_SPELT = re.compile(
    r"(?:\b(?:north|south|east|west|[ew]\.?|of|at|all|for|distance|(?:degrees?|minutes?|chains?|feet|rods)(?: and)?) "
    r"|[,;:] )"
    rf"((?:{_WORD})(?:[ -]{{1,2}}(?:{_WORD}|and|(?:{'|'.join(_PARTS)})s?)){{0,16}})"
    r"(?: \( ?(\d[\d,]{0,8}(?:\.\d{1,5})?|\d{1,4} \d{1,2}/[1-9]\d?) ?\))?"
    r"(?= (?:degree|minute|second|feet|foot|chain|link|rod|pole|perch|met[er]{2}|inches))"
)


class Figures:
    def __init__(self, text: str) -> None:
        parts, at, length = [], 0, 0
        self._new, self._old = [0], [0]
        for found in _SPELT.finditer(text):
            # Only the hyphen tells "twenty one-hundredths" from "twenty-one hundredths".
            words = re.sub(r"(?<!and) one ?- ?(?=hundredth|thousandth)", " ", found[1])
            value = None if "ty one hundredth" in words else _value(re.split("[ -]+", words))
            if figure := _agreed(value, found[2]):
                parts += [text[at : found.start(1)], figure]
                at, length = found.end(), length + len(parts[-2]) + len(parts[-1])
                self._new.append(length)
                self._old.append(at)
        self.text = "".join(parts) + text[at:]

    def origin(self, position: int) -> int:
        """Where a position of `text` was before."""
        last = bisect_right(self._new, position) - 1
        return self._old[last] + position - self._new[last]


def _agreed(value: float | None, repeated: str | None) -> str:
    """The figure for words that may be repeated in brackets. Where the two disagree it is one that cannot be read."""
    if not repeated:
        return "" if value is None else f"{value:.5f}".rstrip("0").rstrip(".")
    figure = float(sum(map(Fraction, repeated.replace(",", "").split())))
    return repeated if value is None or abs(figure - value) < 0.005 else "?"


def _value(words: list[str]) -> float | None:
    parts = _PARTS.get(words[-1].removesuffix("s"))
    if not parts:
        return _whole(words)
    cut = max((at for at, word in enumerate(words) if word == "and"), default=-1)
    counted = words[cut + 1 : -1]
    whole, count = _whole(words[:cut]) if cut > 0 else 0, _whole(counted)
    return None if whole is None or count is None or count >= parts else whole + count / parts


def _whole(words: list[str]) -> int | None:
    thousands, rest, room = 0, 0, 100
    for word in words:
        if word == "thousand" and rest and not thousands:
            thousands, rest, room = 1000 * rest, 0, 100
        elif word == "hundred" and 0 < rest < 100:
            rest, room = 100 * rest, 100
        elif _VALUES.get(word, room) < room:
            rest, room = rest + _VALUES[word], 10 if _VALUES[word] >= 20 else 0
        elif word != "and" or room != 100:
            return None
    return thousands + rest if words else None
