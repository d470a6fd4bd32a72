"""Point lists with no header: id, two coordinates, height and code."""

from __future__ import annotations

import re
from collections.abc import Iterator

from ...formulas import SPREADSHEET_STARTS, as_text
from .contents import Contents, fixed

# A leading # makes a comment of the line, and some readers part fields at a semicolon too.
_NEEDS_QUOTES = re.compile(r'[,;"]|^#')


def lines(contents: Contents, *, north_first: bool) -> Iterator[str]:
    decimals = contents.places(3)
    # A spreadsheet opens a .csv file; any other goes to CAD, which would keep the apostrophe.
    starts = SPREADSHEET_STARTS if contents.name.lower().endswith(".csv") else ()
    for name, east, north, height, code in contents.points:
        numbers = (north, east, height) if north_first else (east, north, height)
        first, last = (_quoted(as_text(text, starts)) for text in (name, code))
        yield ",".join([first, *(fixed(number, decimals) for number in numbers), last])


def _quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text
