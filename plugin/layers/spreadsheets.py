"""Sheets of .xlsx and .ods workbooks, read cell by cell so that a title or a gap does not mislead OGR."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from osgeo import gdal

from ..formats.rows import HEADER_WITHIN, table_from_rows
from ..formats.text import check_file_size
from ..survey.columns import Vocabulary
from ..survey.language import tr
from ..survey.log import Log
from ..survey.problems import InputError, check_row_limit, listed
from ..survey.table import DateOrTime, Table

SUFFIXES = (".xlsx", ".xlsm", ".ods")
_AS_CELLS = {
    f"OGR_{driver}_{option}": value
    for driver in ("XLSX", "ODS")
    for option, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}
# How OGR spells a cell that the workbook holds as a date, a time or a duration.
_DATE_OR_TIME = re.compile(r"-?\d{4}[-/]\d\d[-/]\d\d.*|[0-2]\d:\d\d:\d\d(\.\d+)?|-?PT\d+H.*")


def read_sheet(path: Path, sheet: str | int, vocabulary: Vocabulary, named: Mapping[str, str], log: Log) -> Table:
    check_file_size(path)
    with _reading_cells():
        try:
            book = gdal.OpenEx(str(path), gdal.OF_VECTOR, allowed_drivers=["XLSX", "ODS"])
        except RuntimeError:
            book = None
        if book is None:
            raise InputError(tr("{source} cannot be opened as a workbook.", source=path.name))
        layer = book.GetLayer(sheet)
        if layer is None:
            sheets = listed(book.GetLayer(index).GetName() for index in range(book.GetLayerCount()))
            raise InputError(
                tr("{source} has no such sheet. Its sheets are: {sheets}.", source=path.name, sheets=sheets)
            )
        name = path.name if book.GetLayerCount() == 1 else f"{path.name} ({layer.GetName()})"
        check_row_limit(name, layer.GetFeatureCount() - HEADER_WITHIN)
        width = layer.GetLayerDefn().GetFieldCount()
        rows, lines = [], []
        for feature in layer:
            rows.append([_cell(feature.GetFieldAsString(column)) for column in range(width)])
            lines.append(feature.GetFID())
            if not len(rows) % 5_000:
                log.progress()
    return table_from_rows(name, rows, lines, vocabulary, named)


def _cell(text: str) -> Any:
    return DateOrTime(text) if _DATE_OR_TIME.fullmatch(text) else text


@contextmanager
def _reading_cells() -> Iterator[None]:
    before = {key: gdal.GetThreadLocalConfigOption(key, None) for key in _AS_CELLS}
    for key, value in _AS_CELLS.items():
        gdal.SetThreadLocalConfigOption(key, value)
    try:
        yield
    finally:
        for key, value in before.items():
            gdal.SetThreadLocalConfigOption(key, value)
