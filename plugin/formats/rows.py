"""Finds the table among the rows of a text file or a sheet: under its title, and between its gaps."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ..survey.cells import cell_text
from ..survey.columns import Vocabulary, unit_named
from ..survey.language import tr
from ..survey.problems import Problems, check_row_limit
from ..survey.table import Table, place

HEADER_WITHIN = 40
_WIDEST = 500


def header_score(cells: Sequence[Any], vocabulary: Vocabulary, named: Mapping[str, str]) -> int:
    texts = [cell_text(cell) for cell in cells[:_WIDEST]]
    chosen = {header.casefold() for header in named.values()}
    others = [text for text in texts if text.casefold() not in chosen]
    return len(texts) - len(others) + vocabulary.count(others)


def table_from_rows(
    source: str, rows: list[list[Any]], lines: list[int], vocabulary: Vocabulary, named: Mapping[str, str]
) -> Table:
    """`lines` numbers the rows. Empty cells are ""."""
    filled = [index for index, row in enumerate(rows) if any(row) and _has_text(row)]
    if not filled:
        return Table(source, [], [], np.zeros(0, dtype=np.int64))
    top = _header_position([rows[index] for index in filled[:HEADER_WITHIN]], vocabulary, named)
    header_row, body = rows[filled[top]], filled[top + 1 :]
    headers = [" ".join(cell_text(cell).split()) for cell in header_row[:_WIDEST]]
    if body and _is_row_of_units(rows[body[0]]):
        units = [*map(cell_text, rows[body.pop(0)]), *[""] * len(headers)]
        headers = [f"{header} {unit}".strip() for header, unit in zip(headers, units)]
    body = [index for index in body if rows[index] != header_row and not _is_comment(rows[index])]
    check_row_limit(source, len(body))
    width, problems = len(headers), Problems()
    for index in body:
        row = rows[index]
        if len(row) != width:
            if _has_text(row[width:]):
                cause = tr("the row has more cells than the header; a decimal comma may have split a number")
                problems.add(source, lines[index], f"{place(source, True, lines[index])}: {cause}.")
            rows[index] = [*row, *[""] * width][:width]
    problems.raise_if_any()
    columns: list[Sequence[Any]] = [[rows[index][column] for index in body] for column in range(width)]
    return Table(source, headers, columns, np.array([lines[index] for index in body], dtype=np.int64))


def _has_text(cells: Sequence[Any]) -> bool:
    return any(map(cell_text, cells))


def _is_comment(cells: Sequence[Any]) -> bool:
    """An id may begin with #, so only a line with no number in a cell of its own is a comment."""
    first = cells[0]
    return (
        isinstance(first, str)
        and first.startswith(("#", "//"))
        and (" " in first or len(cells) == 1)
        and not any(cell_text(cell)[:1].isdigit() for cell in cells[1:])
    )


def _header_position(rows: list[list[Any]], vocabulary: Vocabulary, named: Mapping[str, str]) -> int:
    scores = [header_score(row, vocabulary, named) for row in rows]
    if max(scores) > 1:
        return scores.index(max(scores))
    widths = [sum(bool(cell_text(cell)) for cell in row) for row in rows]
    return next(index for index, width in enumerate(widths) if 2 * width > max(widths))


def _is_row_of_units(cells: Sequence[Any]) -> bool:
    texts = [text for text in map(cell_text, cells) if text]
    return not cell_text(cells[0]) and all(unit_named(text) for text in texts)
