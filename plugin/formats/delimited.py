"""Tables saved as text, with any common separator."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import Any

from ..survey.language import tr
from ..survey.log import Log
from ..survey.problems import InputError, check_cell_limit, check_row_limit, listed
from ..survey.reading.columns import Vocabulary
from ..survey.table import Table
from .headerless import list_in_text, may_be_list
from .rows import HEADER_WITHIN, header_position, header_score, table_from_rows
from .text import Decoded, decode, guess_message, read_bytes

_SEPARATORS = (";", "\t", ",", "|", " ")
_WORD = re.compile(r'"[^"]*"|\S+')
_DECLARED = re.compile(r'"?sep=([^"\r\n])"?[^\r\n]*', re.IGNORECASE)


def read_delimited(path: Path, vocabulary: Vocabulary, named: Mapping[str, str], encoding: str, log: Log) -> Table:
    decoded = decode(read_bytes(path), path.name, encoding)
    text = decoded.text.rstrip("\x1a\x00").lstrip("\ufeff")
    if "\x00" in text:
        line = text.count("\n", 0, text.index("\x00")) + 1
        raise InputError(tr("{source} is not a text table, or is damaged on line {row}.", source=path.name, row=line))
    check_row_limit(path.name, max(text.count("\n"), text.count("\r")) - HEADER_WITHIN)
    declared = _DECLARED.match(text)
    if declared:
        text = text[declared.end() :]
    points = list_in_text(path.name, text, log) if may_be_list(vocabulary, named) else None
    if points is not None:
        if decoded.guessed:
            _tell_of_guess(decoded, points, vocabulary, log)
        return points
    separator = declared[1] if declared else _separator(text[:100_000], vocabulary, named)
    check_cell_limit(path.name, text.count(separator) if separator != " " else 0)
    lines, rows = _rows(text, separator, path.name, log)
    records = [line for line, cells in zip(lines, rows) if cells or (declared and line == 1)]
    if separator == " " and any(map(any, rows)):
        _align_short_rows(path.name, text, rows, lines, header_position(rows, vocabulary, named), log)
    table = table_from_rows(path.name, rows, lines, vocabulary, named, log, comma_separated=separator == ",")
    if decoded.guessed:
        _tell_of_guess(decoded, table, vocabulary, log)
    return replace(table, record_lines=records)


def _tell_of_guess(decoded: Decoded, table: Table, vocabulary: Vocabulary, log: Log) -> None:
    foreign = re.search(r"[^\x00-\x7f°º]\w{0,20}", decoded.text)
    if decoded.odd_line:
        log.warn(
            tr(
                "{source} is UTF-8, but line {row} is not, and was read as {encoding}. Check its letters.",
                source=table.name,
                row=decoded.odd_line,
                encoding=decoded.encoding,
            )
        )
    elif foreign:
        before = re.split(r"\W", decoded.text[max(foreign.start() - 20, 0) : foreign.start()])[-1]
        confirmed = vocabulary.count([header for header in table.headers if not header.isascii()])
        (log.info if confirmed else log.warn)(guess_message(table.name, decoded.encoding, before + foreign[0]))


def _align_short_rows(source: str, text: str, rows: list[list[str]], lines: list[int], top: int, log: Log) -> None:
    """Spaces cannot mark an empty cell, so the cells of a short row go under the headers that they stand below."""
    texts = io.StringIO(text, newline="").readlines()
    headers = [word.span() for word in _WORD.finditer(texts[lines[top] - 1])]
    unaligned = []
    for index in log.each(range(top + 1, len(rows))):
        words = list(_WORD.finditer(texts[lines[index] - 1]))
        if not 0 < len(words) < len(headers) or words[0][0].startswith(("#", "//")):
            continue
        under = [[n for n, (start, end) in enumerate(headers) if start < w.end() and w.start() < end] for w in words]
        placed = {columns[0]: word[0].strip('"') for columns, word in zip(under, words) if len(columns) == 1}
        if len(placed) == len(words):
            rows[index] = [placed.get(column, "") for column in range(len(headers))]
        else:
            unaligned.append(lines[index])
    if unaligned:
        log.warn(
            tr(
                "{source}: these rows have fewer cells than the header, and their last fields were taken to be "
                "empty: {rows}. Write - for an empty cell.",
                source=source,
                rows=listed(unaligned),
            )
        )


def _reader(text: str, separator: str) -> Any:
    return csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)


def _rows(text: str, separator: str, source: str, log: Log) -> tuple[list[int], list[list[str]]]:
    """The line that each record starts on, and its cells. With no quotation marks or padding, splitting will do."""
    is_padded = " " in text and (" " in (separator, text[0]) or any(f"{mark} " in text for mark in separator + "\r\n"))
    if is_padded or '"' in text:
        records = list(log.each(_records(text, separator, source)))
        return [line for line, _ in records], [cells for _, cells in records]
    lines = text.replace("\r\n", "\n").replace("\r", "\n").split("\n")
    rows = [line.split(separator) if line else [] for line in log.each(lines if lines[-1] else lines[:-1])]
    return list(range(1, len(rows) + 1)), rows


def _records(text: str, separator: str, source: str) -> Iterator[tuple[int, list[str]]]:
    """Each record with the line that it starts on."""
    reader, line = _reader(text, separator), 1
    unclosed = tr("{source}, line {row}: a quotation mark opens a cell and is never closed.")
    try:
        for cells in reader:
            # Left alone, an unclosed mark would swallow the rows below it.
            if reader.line_num > line and any(_holds_rows(cell, separator, len(cells)) for cell in cells):
                raise InputError(unclosed.format(source=source, row=line))
            yield line, cells
            line = reader.line_num + 1
    except csv.Error:
        raise InputError(unclosed.format(source=source, row=line)) from None


def _holds_rows(cell: str, separator: str, width: int) -> bool:
    parts = re.split(r"[\r\n]", cell)
    return len(parts) > 1 and any(part.count(separator) >= max(width - 1, 1) for part in parts)


def _separator(sample: str, vocabulary: Vocabulary, named: Mapping[str, str]) -> str:
    """The separator under which the most headers are recognised; failing that, the one that gives most cells."""

    def merit(separator: str) -> tuple[int, int]:
        try:
            rows = list(islice(_reader(sample, separator), HEADER_WITHIN))
        except csv.Error:
            return 0, 0
        widths = sorted(len(row) for row in rows if row)
        width = widths[len(widths) // 2] if widths else 0
        return max(header_score(row, vocabulary, named) for row in rows) if width > 1 else 0, width

    merits = {separator: merit(separator) for separator in _SEPARATORS}
    best = max(_SEPARATORS[:-1], key=merits.__getitem__)
    # Decimal commas in a table that is set out with spaces can pass for separators.
    return " " if merits[" "][0] > merits[best][0] and (merits[best][1] < 2 or not merits[best][0]) else best
