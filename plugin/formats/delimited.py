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

from ..survey.columns import Vocabulary
from ..survey.language import tr
from ..survey.log import Log
from ..survey.problems import InputError, check_row_limit
from ..survey.table import Table
from .rows import HEADER_WITHIN, header_score, table_from_rows
from .text import decode, read_bytes

_SEPARATORS = (";", "\t", ",", "|", " ")
_DECLARED = re.compile(r'"?sep=(.)"?[^\r\n]*', re.IGNORECASE)


def read_delimited(path: Path, vocabulary: Vocabulary, named: Mapping[str, str], encoding: str, log: Log) -> Table:
    decoded = decode(read_bytes(path), path.name, encoding)
    text = decoded.text.rstrip("\x1a\x00")
    if "\x00" in text:
        raise InputError(tr("{source} is not a text table.", source=path.name))
    check_row_limit(path.name, max(text.count("\n"), text.count("\r")) - HEADER_WITHIN)
    declared = _DECLARED.match(text)
    if declared:
        text = text[declared.end() :]
    separator = declared[1] if declared else _separator(text[:100_000], vocabulary, named)
    lines, rows = [], []
    for line, cells in _records(text, separator, path.name):
        lines.append(line)
        rows.append(cells)
        if not line % 50_000:
            log.progress()
    records = [line for line, cells in zip(lines, rows) if cells or (declared and line == 1)]
    table = replace(table_from_rows(path.name, rows, lines, vocabulary, named), record_lines=records)
    foreign = re.search(r"\w{0,20}[^\x00-\x7f°º]\w{0,20}", text) if decoded.guessed else None
    if foreign:
        message = tr(
            '{source} is not Unicode. It was read as {encoding}, which gives "{word}"; if that is wrong, set the '
            "encoding (ENCODING).",
            source=path.name,
            encoding=decoded.encoding,
            word=foreign[0],
        )
        confirmed = vocabulary.count([header for header in table.headers if not header.isascii()])
        (log.info if confirmed else log.warn)(message)
    return table


def _reader(text: str, separator: str) -> Any:
    return csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)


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
    return separator != " " and any(part.count(separator) >= max(width - 1, 2) for part in cell.splitlines()[1:])


def _separator(sample: str, vocabulary: Vocabulary, named: Mapping[str, str]) -> str:
    """The separator under which the most headers are recognised; failing that, the one that gives most cells."""

    def merit(separator: str) -> tuple[int, int]:
        try:
            rows = list(islice(_reader(sample, separator), HEADER_WITHIN))
        except csv.Error:
            return 0, 0
        widths = sorted(len(row) for row in rows if row)
        width = widths[len(widths) // 2] if widths else 0
        return max((header_score(row, vocabulary, named) for row in rows), default=0) * (width > 1), width

    merits = {separator: merit(separator) for separator in _SEPARATORS}
    best = max(_SEPARATORS[:-1], key=merits.__getitem__)
    return " " if merits[best][1] < 2 and merits[" "][0] else best
