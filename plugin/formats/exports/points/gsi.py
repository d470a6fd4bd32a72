"""Leica GSI-16: a block for each point, with its id in word 11, its coordinates in 81 to 83 and its code in 71."""

from __future__ import annotations

from collections.abc import Iterator
from math import isnan

from ....survey.options import DistanceUnit
from .contents import Contents, fixed

_WIDTH = 16
# The unit flag, by whether lengths are in feet and by their decimals.
_UNIT_FLAGS = {(False, 3): "0", (True, 3): "1", (False, 4): "6", (True, 4): "7"}
_KEYED_IN = "1"
MOST_DECIMALS = 4


def holds_text(text: str) -> bool:
    """Zeros pad a word, so a leading one would be lost. Dashes or dots alone mean that there is no entry."""
    padded = text.startswith("0") and text != "0"
    return text.isascii() and len(text) <= _WIDTH and not padded and bool(text.strip("-."))


def holds_code(text: str) -> bool:
    return holds_text(text) and bool(text.strip("0-."))


def holds_number(value: float, contents: Contents) -> bool:
    return len(_digits(value, _decimals(contents))) <= _WIDTH


def lines(contents: Contents) -> Iterator[str]:
    decimals = _decimals(contents)
    flags = _KEYED_IN + _UNIT_FLAGS[contents.unit is not DistanceUnit.METRES, decimals]
    for number, (name, *coordinates, code) in enumerate(contents.points, 1):
        words = [f"*11{number % 10_000:04d}+{name:0>{_WIDTH}}"]
        for index, value in enumerate(coordinates, 81):
            if not isnan(value):
                sign = "-" if round(value, decimals) < 0 else "+"
                words.append(f"{index}..{flags}{sign}{_digits(value, decimals):0>{_WIDTH}}")
        if code:
            words.append(f"71....+{code:0>{_WIDTH}}")
        yield " ".join(words) + " "


def _decimals(contents: Contents) -> int:
    return max(contents.places(3), 3)


def _digits(value: float, decimals: int) -> str:
    return fixed(abs(value), decimals).replace(".", "")
