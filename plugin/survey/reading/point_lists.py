"""Points with no header, as data collectors write them: id, two coordinates, height and description."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

from ..language import tr
from ..log import Log
from ..table import Table
from .cells import cell_text
from .numbers import is_empty

_NUMBER = re.compile(r"[-+]?(?:[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)")
_SAMPLE = 2_000


def unnamed_headers(count: int) -> list[str]:
    """As QGIS names the fields of a file with no header."""
    return [f"field_{number}" for number in range(1, count + 1)]


def is_number(cell: Any) -> bool:
    return bool(_NUMBER.fullmatch(cell_text(cell)))


def has_no_header(table: Table) -> bool:
    return len(table.headers) > 1 and [header.lower() for header in table.headers[:2]] == unnamed_headers(2)


def listed_fields(table: Table) -> dict[str, str]:
    """Which field holds which column, by their order; none if the table has a header, or its order is another."""
    if not has_no_header(table) or not len(table):
        return {}
    numeric = [_is_numeric(column) for column in table.columns[1:4]]
    decimal = [_decimal_share(column) for column in table.columns[:5]] + [0.0] * 4
    names: tuple[str, ...]
    if numeric[:2] == [True, True]:
        # Coordinates with no id before them, or a numeric code between the id and the coordinates.
        if (decimal[0] > 0.5 and not decimal[3]) or (not decimal[1] and decimal[2] > 0.5 and decimal[4] > 0.5):
            return {}
        no_height = len(numeric) > 2 and not numeric[2] and _filled(table.columns[3])
        names = ("id", "x", "y", "code") if no_height else ("id", "x", "y", "height", "code")
    else:
        names = ("id", "height", "code") if numeric[0] and not any(numeric[1:]) else ()
    return dict(zip(names, table.headers))


def warn_if_heights_may_be_codes(table: Table, header: str, log: Log) -> None:
    """Whole numbers that end the rows of a list may be the points' codes."""
    if header == table.headers[-1] and len(table.headers) == 4:
        heights = _filled(table.columns[3])
        if heights and not _decimal_share(heights) and _decimal_share(table.columns[1]):
            log.warn(
                tr(
                    "{source} has no header, and the whole numbers after its coordinates were read as heights. If "
                    "they are codes, add a header.",
                    source=table.name,
                )
            )


def _filled(column: Sequence[Any]) -> list[Any]:
    return [cell for cell in column[:_SAMPLE] if not is_empty(cell)]


def _is_numeric(column: Sequence[Any]) -> bool:
    """A few bad cells do not change what a field is: they are refused when it is read."""
    cells = _filled(column)
    return bool(cells) and (2 * sum(map(is_number, cells)) >= len(cells) or _decimal_share(cells) > 0)


def _decimal_share(column: Sequence[Any]) -> float:
    cells = _filled(column)
    return sum(is_number(cell) and not cell_text(cell).lstrip("+-").isdigit() for cell in cells) / max(len(cells), 1)
