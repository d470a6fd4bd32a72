"""Tells an instrument's file from a table of measurements or points, without reading the whole of it."""

from __future__ import annotations

from itertools import islice
from pathlib import Path

from ...survey.problems import InputError
from ..text import decode
from .options import BookFormat
from .table_signs import HEAD_LINES, header_separator

_SAMPLE_BYTES = 1 << 18


def format_of_file(path: Path) -> BookFormat | None:
    """None for a table, and for anything else that cannot be imported."""
    try:
        with path.open("rb") as file:
            sample = file.read(_SAMPLE_BYTES)
        wide = sample.startswith((b"\xff\xfe", b"\xfe\xff"))
        text = sample.decode("utf-16", "ignore") if wide else decode(_whole_lines(sample), path.name, "").text
    except (OSError, InputError):
        return None
    if not text.lstrip().startswith("<") and any(map(header_separator, islice(text.splitlines(), HEAD_LINES))):
        return None
    # The readers take a while to load, and most inputs are tables.
    from .registry import format_of

    return format_of(text)


def _whole_lines(sample: bytes) -> bytes:
    """So that no letter is cut in two."""
    return (sample.rpartition(b"\n")[0] or sample) if len(sample) == _SAMPLE_BYTES else sample
