"""Tells an instrument's file from a table of measurements or points, without reading the whole of it."""

from __future__ import annotations

import re
from itertools import islice
from pathlib import Path

from ...survey.problems import InputError
from ...survey.reading.columns import OBSERVATIONS, POINTS
from ..text import decode
from .options import BookFormat

_SAMPLE_BYTES = 1 << 18
# A table's header may stand under a title.
_HEAD_LINES = 30
_VALUE = re.compile(r"[0-9]{2}|^[-+.0-9]+$")
_SEPARATORS = (re.compile(r"[,;\t|]"), re.compile(r"\s+"))


def format_of_file(path: Path) -> BookFormat | None:
    """None for a table, and for anything else that cannot be imported."""
    try:
        with path.open("rb") as file:
            sample = file.read(_SAMPLE_BYTES)
        wide = sample.startswith((b"\xff\xfe", b"\xfe\xff"))
        text = sample.decode("utf-16", "ignore") if wide else decode(_whole_lines(sample), path.name, "").text
    except (OSError, InputError):
        return None
    # A table's ids can look like the record types of a format: A, B, C, SS.
    if not text.lstrip().startswith("<") and any(map(_is_header, islice(text.splitlines(), _HEAD_LINES))):
        return None
    # The readers take a while to load, and most inputs are tables.
    from .registry import format_of

    return format_of(text)


def _whole_lines(sample: bytes) -> bytes:
    """So that no letter is cut in two."""
    return (sample.rpartition(b"\n")[0] or sample) if len(sample) == _SAMPLE_BYTES else sample


def _is_header(line: str) -> bool:
    if line.lstrip().startswith(("#", "--", "!", ".", "CO,", "% ")):
        return False
    for separator in _SEPARATORS:
        cells = [cell.strip(' "') for cell in separator.split(line[:2000].strip())]
        named = [cell for cell in cells if cell]
        # A header may have a number in a name or two, but not all through as a record has.
        if 5 * sum(bool(_VALUE.search(cell)) for cell in named) > len(named):
            continue
        if max(OBSERVATIONS.count(named), POINTS.count(named)) > 1:
            return True
    return False
