"""Finds the table among the rows of a text file or a sheet: under its title, and between its gaps."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import filterfalse, islice
from operator import itemgetter
from typing import Any

import numpy as np

from ..survey.language import tr
from ..survey.log import Log
from ..survey.problems import InputError, Problems, check_cell_limit, check_row_limit
from ..survey.reading.cells import cell_text
from ..survey.reading.columns import STAFF_COLUMNS, Vocabulary, unit_named, without_repeat
from ..survey.table import Header, Table, place
from .headerless import list_in_rows, may_be_list

HEADER_WITHIN = 40
_WIDEST = 500
_GAPS_TRIED = 100
_DECIMAL_OR_RECORD = re.compile(r"[0-9][.,+][0-9]|[0-9]{5,}")
_NUMBER = re.compile(r"[-+]?[0-9]+[.,][0-9]+$")
_PLAIN_NUMBER = re.compile(r"[-+]?[0-9][-+0-9.,eE]*")
_SMALLER_PARTS = ("c", "s", "ss", "ss.s", "ss.ss")
_TOTALS = {"sum", "sums", "total", "totals", "σ", "∑", "ukupno", "укупно", "zbroj", "zbir", "збир", "vsota", "skupaj"}
_TOTALS |= {"suma", "sumas", "soma", "somme", "summe", "somma", "totale", "сумма", "итого", "razem", "toplam"}


def header_score(cells: Sequence[Any], vocabulary: Vocabulary, named: Mapping[str, str]) -> int:
    """How many columns these cells name."""
    texts = [cell_text(cell) for cell in cells[:_WIDEST]]
    chosen = {header.casefold() for header in named.values()}
    others = [text for text in texts if text.casefold() not in chosen]
    return len(texts) - len(others) + vocabulary.count(list(filterfalse(_PLAIN_NUMBER.fullmatch, others)))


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
    headerless = not header_score(rows[top], vocabulary, {}) and _is_data(rows[top])
    if headerless and named and any(_NUMBER.match(cell_text(cell)) for cell in rows[top][:_WIDEST]):
        # The user has chosen the fields, by their positions or by the first row, which QGIS took for the header.
        width = min(max(len(rows[index]) for index in filled), _WIDEST)
        headers = _as_listed([f"field_{number}" for number in range(1, width + 1)], rows[filled[0]])
        log.info(tr("{source} has no header, and is read from line {row}.", source=source, row=lines[top]))
        return _table(source, headers, rows, lines, filled[filled.index(top) :], comma_separated, log)
    if headerless and not header_score(rows[top], vocabulary, named):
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
    below: list[Any] = []
    if body and _is_row_of_units(rows[body[0]]):
        below = rows[body.pop(0)]
        headers = _headers(rows[top], below)
    elif body and (spanned := _under_spanning_headers(rows[top], rows[body[0]], vocabulary)):
        below, headers = rows[body.pop(0)], spanned
    else:
        headers = _headers(rows[top], below)
    body = [index for index in log.each(body) if rows[index] not in (rows[top], below)]
    _require_one_table(source, rows, lines, body, vocabulary)
    headers = _as_listed(headers, rows[top], rows[filled[0]])
    return _table(source, headers, rows, lines, body, comma_separated, log)


def _require_one_table(
    source: str, rows: list[list[Any]], lines: list[int], body: list[int], vocabulary: Vocabulary
) -> None:
    """A report has several tables, each after a gap and perhaps a title. The first one's own header may recur."""
    after_gaps = np.flatnonzero(np.diff(np.array(lines)[body]) > 1) + 1
    for index in (index for at in after_gaps[:_GAPS_TRIED].tolist() for index in body[at : at + 2]):
        has_number = any(cell_text(cell)[:1].isdigit() for cell in rows[index])
        if not (has_number or _is_comment(rows[index])) and header_score(rows[index], vocabulary, {}) > 1:
            cause = tr("another table begins here. Give one table at a time, or the instrument's own file")
            raise InputError(f"{place(source, True, lines[index])}: {cause}.")


def _table(
    source: str,
    headers: list[str],
    rows: list[list[Any]],
    lines: list[int],
    body: list[int],
    comma_separated: bool,
    log: Log,
) -> Table:
    body = [index for index in log.each(body) if not _is_comment(rows[index])]
    if body and _is_total(rows[body[-1]]):
        log.warn(tr("{place} holds totals, and is not read.", place=place(source, True, lines[body.pop()])))
    check_row_limit(source, len(body))
    check_cell_limit(source, len(body) * len(headers))
    rows, lines = [rows[index] for index in body], [lines[index] for index in body]
    _even_out(source, rows, lines, len(headers), comma_separated, log)
    columns: list[Sequence[Any]] = []
    for column in range(len(headers)):
        log.progress()
        columns.append(list(map(itemgetter(column), rows)))
    return Table(source, headers, columns, np.array(lines, dtype=np.int64))


def _headers(names: Sequence[Any], units: Sequence[Any]) -> list[str]:
    cells = [cell_text(cell) for cell in names[:_WIDEST]]
    # Programs write their header as a comment.
    if cells[0].startswith(("#", "//")) and cells[0].lstrip("#/ "):
        cells[0] = cells[0].lstrip("#/ ")
    below = [*map(cell_text, units), *[""] * len(cells)]
    return [" ".join(f"{name} {unit}".split()) for name, unit in zip(cells, below)]


def _under_spanning_headers(names: Sequence[Any], below: Sequence[Any], vocabulary: Vocabulary) -> list[str]:
    """The headers, if the row below names the wires or repeats of staff readings, or the ends of a line; else none."""
    cells, tags = _headers(names, []), [*map(cell_text, below), *[""] * len(names)]
    headers, spanning, parts = [], "", 0
    for index, (name, tag) in enumerate(zip(cells, tags)):
        spanning = name or spanning
        spans = not name or cells[index + 1 : index + 2] == [""]
        staff = (vocabulary.recognise(spanning) or ("",))[0] in STAFF_COLUMNS
        if not tag or unit_named(tag):
            headers.append(f"{name} {tag}".strip())
        elif spans and staff and without_repeat(f"{spanning} {tag}")[1]:
            headers.append(f"{spanning} {tag}")
            parts += 1
        elif spans and len(tag) > 1 and (known := [n for n in (f"{tag} {spanning}", tag) if vocabulary.recognise(n)]):
            headers.append(known[0])
            parts += 1
        else:
            return []
    return headers if parts > 1 else []


def _as_listed(headers: list[str], *first_rows: Sequence[Any]) -> list[str]:
    """QGIS names the fields after the file's first row, even if that is a title, and reads no units below it."""
    listed: list[str] = []
    for index, name in enumerate(headers):
        header = Header(name)
        header.listed_as = tuple(filter(None, (cell_text(row[index]) for row in first_rows if index < len(row))))
        listed.append(header)
    return listed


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
    if first.startswith("```"):
        return not _has_text(cells[1:])
    return first.startswith(("#", "//")) and (
        (" " in first or len(cells) == 1 or not first.strip("#/"))
        and not any(cell_text(cell)[:1].isdigit() for cell in cells[1:])
    )


def _is_total(cells: Sequence[Any]) -> bool:
    return next(filter(None, map(cell_text, cells)), "").lower().rstrip(" :=") in _TOTALS


def _is_row_of_units(cells: Sequence[Any]) -> bool:
    texts = [text for text in map(cell_text, cells) if text not in ("", "-")]
    return cell_text(cells[0]) in ("", "-") and all(
        unit_named(text) or text.lower().strip("()[]") in _SMALLER_PARTS for text in texts
    )
