"""Finds the table among the rows of a text file or a sheet: under its title, and between its gaps."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import islice
from typing import Any

import numpy as np

from ..survey.cells import cell_text
from ..survey.columns import Vocabulary, unit_named
from ..survey.language import tr
from ..survey.log import Log
from ..survey.problems import InputError, Problems, check_cell_limit, check_row_limit
from ..survey.table import Table, place
from .headerless import list_in_rows, may_be_list

HEADER_WITHIN = 40
_WIDEST = 500
_DECIMAL_OR_RECORD = re.compile(r"[0-9][.,+][0-9]|[0-9]{5,}")
_TOTALS = ("sum", "sums", "total", "totals", "σ", "∑", "ukupno", "укупно", "zbroj", "zbir", "збир", "vsota", "skupaj")


def header_score(cells: Sequence[Any], vocabulary: Vocabulary, named: Mapping[str, str]) -> int:
    """How many columns these cells name."""
    texts = [cell_text(cell) for cell in cells[:_WIDEST]]
    chosen = {header.casefold() for header in named.values()}
    others = [text for text in texts if text.casefold() not in chosen]
    return len(texts) - len(others) + vocabulary.count(others)


def header_position(rows: list[list[Any]], vocabulary: Vocabulary, named: Mapping[str, str]) -> int:
    """The row that names the most columns; failing that, the first that is wider than a title."""
    first = list(islice((index for index, row in enumerate(rows) if _has_text(row)), HEADER_WITHIN)) or [0]
    scores = [header_score(rows[index], vocabulary, named) for index in first]
    if max(scores) > 1:
        return first[scores.index(max(scores))]
    widths = [sum(bool(cell_text(cell)) for cell in rows[index]) for index in first]
    return next((index for index, width in zip(first, widths) if 2 * width > max(widths)), 0)


def table_from_rows(
    source: str,
    rows: list[list[Any]],
    lines: list[int],
    vocabulary: Vocabulary,
    named: Mapping[str, str],
    log: Log,
    *,
    comma_separated: bool = False,
) -> Table:
    """`lines` numbers the rows. Empty cells are ""."""
    filled = [index for index, row in log.each(enumerate(rows)) if _has_text(row)]
    if not filled:
        return Table(source, [], [], np.zeros(0, dtype=np.int64))
    points = list_in_rows(source, rows, lines, log) if may_be_list(vocabulary, named) else None
    if points is not None:
        return points
    top = header_position(rows, vocabulary, named)
    if not header_score(rows[top], vocabulary, named) and _is_data(rows[top]):
        raise InputError(
            tr(
                "{source} has no header. Add a first line that names the fields, such as id, easting, northing. An "
                "instrument's own file must go through Import field book first.",
                source=source,
            )
        )
    if top != filled[0]:
        log.info(
            tr(
                "{source}: the header is on line {row}; what stands above it is not read.",
                source=source,
                row=lines[top],
            )
        )
    body = filled[filled.index(top) + 1 :]
    units = rows[body.pop(0)] if body and _is_row_of_units(rows[body[0]]) else []
    headers = _headers(rows[top], units)
    repeated = (rows[top], units)
    body = [index for index in log.each(body) if rows[index] not in repeated and not _is_comment(rows[index])]
    if body and _is_total(rows[body[-1]]):
        log.warn(tr("{place} holds totals, and is not read.", place=place(source, True, lines[body.pop()])))
    check_row_limit(source, len(body))
    check_cell_limit(source, len(body) * len(headers))
    rows, lines = [rows[index] for index in body], [lines[index] for index in body]
    _even_out(source, rows, lines, len(headers), comma_separated, log)
    columns: list[Sequence[Any]] = []
    for column in range(len(headers)):
        log.progress()
        columns.append([row[column] for row in rows])
    return Table(source, headers, columns, np.array(lines, dtype=np.int64))


def _headers(names: Sequence[Any], units: Sequence[Any]) -> list[str]:
    cells = [cell_text(cell) for cell in names[:_WIDEST]]
    # Programs write their header as a comment.
    if cells[0].startswith(("#", "//")) and cells[0].lstrip("#/ "):
        cells[0] = cells[0].lstrip("#/ ")
    below = [*map(cell_text, units), *[""] * len(cells)]
    return [" ".join(f"{name} {unit}".split()) for name, unit in zip(cells, below)]


def _even_out(
    source: str, rows: list[list[Any]], lines: list[int], width: int, comma_separated: bool, log: Log
) -> None:
    """Give every row the header's width, and refuse those whose cells have slipped to the right."""
    problems, usual = Problems(), max([width, *(length for length, _ in Counter(map(len, rows)).most_common(1))])
    for index, row in log.each(enumerate(rows)):
        if len(row) == width:
            continue
        if _has_text(row[width:]) or (comma_separated and len(row) > usual and _has_split_number(row)):
            cause = tr("the row has more cells than the header; a decimal comma may have split a number")
            problems.add(source, lines[index], f"{place(source, True, lines[index])}: {cause}.")
        rows[index] = [*row, *[""] * (width - len(row))][:width]
    problems.raise_if_any()


def _has_split_number(cells: Sequence[str]) -> bool:
    return any(
        whole[-1:].isdigit() and "." not in whole and part.isdigit() for whole, part in zip(cells[1:], cells[2:])
    )


def _has_text(cells: Sequence[Any]) -> bool:
    return any(cells) and bool("".join(cells).strip())


def _is_data(cells: Sequence[Any]) -> bool:
    return len(_DECIMAL_OR_RECORD.findall(" ".join(map(cell_text, cells[:_WIDEST])))) > 1


def _is_comment(cells: Sequence[Any]) -> bool:
    """An id may begin with #, so only a line with no number in a cell of its own is a comment."""
    first = cells[0]
    return first.startswith(("#", "//")) and (
        (" " in first or len(cells) == 1 or not first.strip("#/"))
        and not any(cell_text(cell)[:1].isdigit() for cell in cells[1:])
    )


def _is_total(cells: Sequence[Any]) -> bool:
    return next(filter(None, map(cell_text, cells)), "").lower().rstrip(" :=") in _TOTALS


def _is_row_of_units(cells: Sequence[Any]) -> bool:
    texts = [text for text in map(cell_text, cells) if text not in ("", "-")]
    return cell_text(cells[0]) in ("", "-") and all(unit_named(text) or text in ("c", "s") for text in texts)
