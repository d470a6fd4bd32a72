"""Finds a list of points that has no header, under whatever notes stand above it."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import islice, takewhile
from typing import Any

import numpy as np

from ..survey.language import tr
from ..survey.log import Log
from ..survey.problems import check_cell_limit, check_row_limit
from ..survey.reading.cells import cell_text
from ..survey.reading.columns import POINTS, Vocabulary
from ..survey.reading.numbers import is_empty
from ..survey.reading.point_lists import is_number, listed_fields, unnamed_headers
from ..survey.table import Table

_BLANKS = " "
_SEPARATORS = (";", "\t", ",", "|", _BLANKS)
_SAMPLE = 200
_NOTES_WITHIN = 40
_WIDEST = 12
_COMMENT = re.compile(r"\s*(#|//|;|!|--|\*)")
_DAMAGED_NUMBER = re.compile(r"[-+]?[0-9]\w*[.,]\w+")
_DECIMAL = re.compile(r"[0-9][.,][0-9]")


def may_be_list(vocabulary: Vocabulary, named: Mapping[str, str]) -> bool:
    """A table in which the user has chosen a field by its name has a header."""
    return vocabulary is POINTS and all(header.lower().startswith("field_") for header in named.values())


def list_in_text(source: str, text: str, log: Log) -> Table | None:
    """None if the text has a header, or is no list of points."""
    sample = list(islice(io.StringIO(text[:100_000], newline=None), _SAMPLE))
    split = {separator: list(_split(sample, separator)) for separator in _SEPARATORS}
    separator = max(_SEPARATORS, key=lambda one: sum(min(_numbers_after_id(row), 2) for row in split[one]))
    first = _first_point(split[separator], spaced=separator == _BLANKS)
    if first is None:
        return None
    # Ids with blanks in them can make a table with a header and another separator look like a list.
    if any(_is_header(row, spaced=other == _BLANKS) for other in _SEPARATORS for row in split[other][:first]):
        return None
    rows = list(log.each(_split(io.StringIO(text, newline=None), separator)))
    return list_in_rows(source, rows, range(1, len(rows) + 1), log, spaced=separator == _BLANKS)


def list_in_rows(
    source: str, rows: Sequence[list[Any]], lines: Sequence[int], log: Log, *, spaced: bool = False
) -> Table | None:
    """`spaced` rows were split at blanks, which cannot mark an empty cell and also part a description's words."""
    first = _first_point(rows[:_SAMPLE], spaced=spaced)
    if first is None:
        return None
    body = [index for index in log.each(range(first, len(rows))) if _is_row(rows[index])]
    check_row_limit(source, len(body))
    points = [rows[index] for index in body]
    if spaced:
        usual = min(max(map(_numbers_after_id, points[:_SAMPLE])), 3)
        points = [_with_description(row, usual) for row in log.each(points)]
    width = min(max(map(len, points)), _WIDEST)
    check_cell_limit(source, len(points) * width)
    columns: list[Sequence[Any]] = [[row[at] if at < len(row) else "" for row in points] for at in range(width)]
    numbers = np.array([lines[index] for index in body], dtype=np.int64)
    records = [line for line, row in zip(lines, rows) if row]
    table = Table(source, unnamed_headers(width), columns, numbers, record_lines=records)
    if not listed_fields(table):
        return None
    log.info(
        tr("{source} has no header, and is read as a list of points from line {row}.", source=source, row=numbers[0])
    )
    return table


def _split(lines: Any, separator: str) -> Iterator[list[str]]:
    """Line by line, so that an inch mark in a description cannot swallow the points below it."""
    for line in lines:
        if separator == _BLANKS:
            yield line.split()
        elif '"' not in line:
            yield line.rstrip("\n").split(separator) if line.strip() else []
        else:
            yield next(csv.reader([line.rstrip("\n")[:10_000]], delimiter=separator, skipinitialspace=True))


def _numbers_after_id(row: Sequence[Any]) -> int:
    return len(list(takewhile(is_number, row[1:5]))) if _is_row(row) and cell_text(row[0]) else 0


def _is_row(row: Sequence[Any]) -> bool:
    """An id may begin with #, but a comment's mark stands alone or before words."""
    if all(map(is_empty, row)):
        return False
    mark = _COMMENT.match(str(row[0]))
    return not mark or (bool(str(row[0])[mark.end() :][:1].strip()) and len(row) > 1 and is_number(row[1]))


def _first_point(rows: Sequence[list[Any]], *, spaced: bool) -> int | None:
    """The row on which the list begins; None if a header stands above it."""
    counts = [min(_numbers_after_id(row), 2) for row in rows]
    usual = 2 if counts.count(2) >= max(counts.count(1), 1) else 1
    # A note may hold a date, so where the coordinates have decimals, the first point's have too.
    decimals = [count >= usual and bool(_DECIMAL.search(cell_text(row[1]))) for row, count in zip(rows, counts)]
    points = [index for index, count in enumerate(counts) if count >= usual]
    if not points or sum(map(_is_row, rows[: points[0]])) > _NOTES_WITHIN:
        return None
    first = points[0]
    while spaced and any(decimals) and not decimals[first] and cell_text(rows[first][0]).endswith(":"):
        first = points[points.index(first) + 1]
    above = [index for index in range(first) if not all(map(is_empty, rows[index]))]
    # A damaged first point is no note: it stays in the list, where it is refused.
    while above and _is_row(rows[above[-1]]) and _is_damaged_point(rows[above[-1]], usual):
        first = above.pop()
    if any(_is_header(rows[index], spaced=spaced) for index in above):
        return None
    # A header whose words are unknown fills the row above the points, and the user can choose among its fields.
    names = _names(rows[above[-1]]) if above and _is_row(rows[above[-1]]) else []
    fills = len(names) > usual and not any(map(is_number, names))
    return None if fills and (not spaced or (len(names) == len(rows[first]) and POINTS.count(names))) else first


def _names(row: Sequence[Any]) -> list[str]:
    return list(filter(None, (cell_text(cell).lstrip("#/ ") for cell in row[:100] if not is_empty(cell))))


def _is_header(row: Sequence[Any], *, spaced: bool) -> bool:
    """A note in running words may name two columns by chance."""
    names = _names(row)
    named = POINTS.count(names)
    return named > 2 or (named == 2 and (not spaced or len(names) <= 4))


def _is_damaged_point(row: Sequence[Any], usual: int) -> bool:
    cells = [cell_text(cell) for cell in row[1 : usual + 1]]
    return len(cells) == usual and all(_DECIMAL.search(cell) for cell in cells) and any(map(is_number, cells))


def _with_description(row: list[str], usual: int) -> list[str]:
    """The id, `usual` numbers, and the rest as one cell. A row may lack the third number, its height."""
    if usual == 3 and len(row) > 3 and not (is_empty(row[3]) or is_number(row[3]) or _DAMAGED_NUMBER.fullmatch(row[3])):
        row = [*row[:3], "", *row[3:]]
    rest = row[usual + 1 :]
    if rest and is_number(rest[0]) and _DECIMAL.search(rest[0]):
        return row
    return [*row[: usual + 1], " ".join(rest)] if rest else row
