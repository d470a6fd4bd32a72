"""Tells a table from an instrument's file. A table's ids can look like the record types of a format: A, SS, G1."""

from __future__ import annotations

import re

from ...survey.reading.columns import OBSERVATIONS, POINTS

# A table's header may stand under a title.
HEAD_LINES = 30
_VALUE = re.compile(r"[0-9]{2}|^[-+.0-9]+$")
_SEPARATORS = tuple(map(re.compile, (";", "\t", r"\|", ",", r"\s+")))
_LEAST_SHARE = 0.8


def is_table(lines: list[str]) -> bool:
    """Whether a header has rows of its own width below it. A note above a raw file's records has not."""
    for at, line in enumerate(lines[:HEAD_LINES]):
        separator = header_separator(line)
        if separator:
            width, *widths = (len(separator.split(row.strip(" "))) for row in lines[at:])
            if widths.count(width) > _LEAST_SHARE * len(widths):
                return True
    return False


def header_separator(line: str) -> re.Pattern[str] | None:
    """None unless the line names columns that a table of measurements or points has."""
    if line.lstrip().startswith(("#", "--", "!", ".", "CO,", "% ")):
        return None
    for separator in _SEPARATORS:
        cells = [cell.strip(' "') for cell in separator.split(line[:2000].strip())]
        named = [cell for cell in cells if cell]
        # A header may have a number in a name or two, but not all through as a record has.
        if 5 * sum(bool(_VALUE.search(cell)) for cell in named) > len(named):
            continue
        if max(OBSERVATIONS.count(named), POINTS.count(named)) > 1:
            return separator
    return None
