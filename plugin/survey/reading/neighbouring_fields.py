"""Fields whose meaning shows only in the fields beside them, or in their own cells."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace
from itertools import islice

from ..table import Table
from ..value_columns import HORIZONTAL_ANGLES
from .cells import cell_text
from .columns import ANGLE_COLUMNS, OBSERVATIONS, UNLABELLED, Column, is_unnamed, words
from .deflections import side_of
from .numbers import is_empty
from .synonyms import ORIGINS

_SAMPLE = 2_000
_WHOLE = re.compile(r"[-+]?[0-9]{1,3}(?:[.,]0*)?[°'′]?")
_NUMBER = re.compile(r"[-+]?[0-9]*[.,]?[0-9]+[\"″]?")


def sample(table: Table, index: int) -> list[str]:
    """The text of a field's first cells, without the empty ones."""
    texts = (cell_text(cell) for cell in table.columns[index] if cell != "" and not is_empty(cell))
    return list(islice(filter(None, texts), _SAMPLE))


def unused_fields(table: Table, columns: Mapping[str, Column]) -> list[int]:
    used = {index for column in columns.values() for index in column.indices}
    return [index for index in range(len(table.headers)) if index not in used]


def mostly(pattern: re.Pattern[str], texts: list[str]) -> bool:
    """A mistyped cell must not change what its field is."""
    return 2 * sum(bool(pattern.fullmatch(text)) for text in texts) > len(texts)


def read_together(table: Table, found: dict[str, Column]) -> dict[str, Column]:
    columns = dict(found)
    if "deflection" in columns:
        _find_turn(table, columns)
    for name in ANGLE_COLUMNS:
        if name in columns and len(columns[name].indices) == 1:
            columns[name] = _spanning_three_cells(table, columns[name], unused_fields(table, columns))
    _find_occupied_point(table, columns)
    _find_horizontal_distance(table, columns)
    return columns


def _find_turn(table: Table, columns: dict[str, Column]) -> None:
    """A field of nothing but L and R gives the deflections their side, whatever it is called."""
    owners = {columns[name].indices[0]: name for name in ("direction",) if name in columns}
    for index in [*owners, *unused_fields(table, columns)]:
        texts = sample(table, index)
        if 2 * sum(map(bool, map(side_of, texts))) > len(texts):
            columns.pop(owners.get(index, ""), None)
            columns["turn"] = Column((index,), table.headers[index])
            return


def _spanning_three_cells(table: Table, column: Column, unused: list[int]) -> Column:
    """A header that is merged over degrees, minutes and seconds stands above the first cell, or the middle one."""
    own = column.indices[0]
    for first in (own, own - 1):
        span = (first, first + 1, first + 2)
        if all(index == own or (index in unused and is_unnamed(table.headers[index])) for index in span):
            whole, minutes, seconds = (sample(table, index) for index in span)
            if mostly(_WHOLE, whole) and mostly(_NUMBER, minutes) and mostly(_NUMBER, seconds):
                return replace(column, indices=span, unit=column.unit or UNLABELLED)
    return column


def _find_occupied_point(table: Table, columns: dict[str, Column]) -> None:
    """Of At, From and To, At is the station and From the backsight."""
    if "from_id" not in columns or "to_id" not in columns or "back_id" in columns:
        return
    if not any(name in columns for name in ("angle", "deflection", "direction")):
        return
    taken = columns["from_id"]
    for index in unused_fields(table, columns):
        other = Column((index,), table.headers[index])
        if (OBSERVATIONS.recognise(other.header) or ("",))[0] != "from_id" or is_origin(other) == is_origin(taken):
            continue
        at, origin = (other, taken) if is_origin(taken) else (taken, other)
        # Beside circle readings, Station may just number the setups.
        certain = "direction" not in columns or "angle" in columns or words(at.header)[0] == "at"
        if certain and not origin.chosen and sample(table, at.indices[0]):
            columns["from_id"], columns["back_id"] = at, origin
            return


def is_origin(column: Column) -> bool:
    return (words(column.header) or [""])[0] in ORIGINS.split(", ")


def _find_horizontal_distance(table: Table, columns: dict[str, Column]) -> None:
    """DH is the horizontal distance in Spanish, Portuguese and French."""
    column = columns.get("dh")
    if not column or column.chosen or not column.header.startswith(("DH", "Dh", "D.H")) or "distance" in columns:
        return
    romance = any(OBSERVATIONS.languages(header) & {"es", "pt", "fr"} for header in table.headers)
    sighted = any(name in columns for name in HORIZONTAL_ANGLES)
    if romance and sighted and not any(text.startswith("-") for text in sample(table, column.indices[0])):
        columns["distance"] = columns.pop("dh")
