"""GSI's code blocks as feature codes. The instrument records them before or after a measurement, as it is set."""

from __future__ import annotations

import re

from .....survey.language import tr
from .words import Block, information

_STATION_CODES = ("2", "21")
_WORDS = tuple(str(index) for index in range(41, 50))
# A station's code block says nothing of the order.
_READING_OR_CODE = re.compile(r"(?<!\S)\*?(21|41(?![\d.]{4}[+-]0*21? 42))[\d.]{4}[+-]")
_TAIL = 2000


def is_station(block: Block) -> bool:
    is_filled = "42" in block and bool(information(block, "42") or information(block, "43"))
    return is_filled and information(block, "41") in _STATION_CODES


def feature_code(block: Block) -> str:
    """The code, and the further words that are filled in."""
    return " ".join(filter(None, (information(block, index) for index in _WORDS)))


def follow_their_readings(text: str) -> bool:
    """Whether the file has a reading before its first code block, and a code block after its last reading."""
    if _READING_OR_CODE.findall(text[-_TAIL:])[-1:] != ["41"]:
        return False
    return next((each[1] for each in _READING_OR_CODE.finditer(text)), "") == "21"


def describe_order(codes_follow: bool) -> str:
    if codes_follow:
        return tr("Each code block (word 41) is given to the reading before it, since the file ends with one.")
    return tr("Each code block (word 41) is given to the readings after it, up to the next code or station.")
