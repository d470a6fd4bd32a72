"""Sheets of .xlsx and .ods workbooks, read cell by cell so that a title or a gap does not mislead OGR."""

from __future__ import annotations

import re
import zlib
from collections.abc import Iterator, Mapping
from itertools import islice
from pathlib import Path
from typing import Any
from zipfile import BadZipFile, ZipFile

from ..formats.rows import HEADER_WITHIN, header_score, table_from_rows
from ..formats.text import check_file_size
from ..formats.xlsx_dates import date_cells
from ..survey.language import tr
from ..survey.log import Log
from ..survey.problems import MOST_FILE_BYTES, InputError, check_cell_limit, check_row_limit, listed
from ..survey.reading.columns import Vocabulary
from ..survey.table import DateOrTime, Table
from .gdal_calls import checked, configured, open_vector

_AS_CELLS = {
    f"OGR_{driver}_{option}": value
    for driver in ("XLSX", "ODS")
    for option, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}
# How OGR spells an .ods cell that holds a date, a time or a duration.
_ODS_DATE_OR_TIME = re.compile(r"-?\d{4}-\d\d-\d\d(T.*)?|-?P(\d+D)?T\d+H.*")
_WHOLE_WITH_POINT = re.compile(r"-?[0-9]{1,15}\.0+")
_STORED_NUMBER = re.compile(rb'(?:[<:]v>|:value=")(-?[0-9]{1,15}\.0+)[<"]')
_STORED_TEXT = re.compile(rb"[<:]t(?: [^<>]{0,40})?>(-?[0-9]{1,15}\.0+)<")
_DAMAGED = (OSError, BadZipFile, zlib.error, EOFError, KeyError, ValueError, RuntimeError)


def read_sheet(
    path: Path, sheet: str | int | None, vocabulary: Vocabulary, named: Mapping[str, str], log: Log
) -> Table:
    """With no `sheet`, the first that has a header of this vocabulary."""
    try:
        check_file_size(path)
        with ZipFile(path) as archive, configured(_AS_CELLS):
            _check_unpacked_size(path, archive)
            book = open_vector(path, drivers=("XLSX", "ODS"))
            if book is None:
                raise BadZipFile
            layer = _chosen(book, path, sheet, vocabulary, named)
            name = path.name if book.GetLayerCount() == 1 else f"{path.name} ({layer.GetName()})"
            count = checked(layer.GetFeatureCount)
            check_row_limit(name, count - HEADER_WITHIN)
            check_cell_limit(name, count * layer.GetLayerDefn().GetFieldCount())
            numbered = dict(log.each(_rows(layer)))
            _drop_needless_decimals(archive, numbered, log)
            if book.GetDriver().ShortName == "XLSX":
                dates = date_cells(archive, layer.GetName(), log)
            else:
                dates = _ods_date_cells(numbered, log)
    except _DAMAGED:
        raise InputError(tr("{source} cannot be opened as a workbook.", source=path.name)) from None
    for line, column in dates:
        if column < len(numbered.get(line, ())):
            numbered[line][column] = DateOrTime(numbered[line][column])
    return table_from_rows(name, list(numbered.values()), list(numbered), vocabulary, named, log)


def _check_unpacked_size(path: Path, archive: ZipFile) -> None:
    if sum(part.file_size for part in archive.infolist() if part.filename.endswith(".xml")) > MOST_FILE_BYTES:
        raise InputError(
            tr(
                "{source} unpacks to more than {limit} MB, which is the limit. Save the sheet as CSV.",
                source=path.name,
                limit=MOST_FILE_BYTES >> 20,
            )
        )


def _drop_needless_decimals(archive: ZipFile, numbered: Mapping[int, list[str]], log: Log) -> None:
    """Some programs store the number 12 as 12.0, which a spreadsheet shows as 12. The text 12.0 stays as it is."""
    found = [
        (cells, column)
        for cells in log.each(numbered.values())
        for column, text in enumerate(cells)
        if text.endswith("0") and _WHOLE_WITH_POINT.fullmatch(text)
    ]
    numbers, texts = set(), set()
    for name in archive.namelist() if found else ():
        if name.endswith(".xml"):
            markup = archive.read(name)
            numbers.update(_STORED_NUMBER.findall(markup))
            texts.update(_STORED_TEXT.findall(markup))
    numbers -= texts
    for cells, column in found:
        if cells[column].encode() in numbers:
            cells[column] = cells[column].partition(".")[0]


def _chosen(book: Any, path: Path, sheet: str | int | None, vocabulary: Vocabulary, named: Mapping[str, str]) -> Any:
    # OGR parses a whole .ods here, and only logs that it is damaged.
    layers = [book.GetLayer(index) for index in range(checked(book.GetLayerCount))]

    def has_header(layer: Any) -> bool:
        top = islice((cells for _, cells in _rows(layer) if any(cells)), HEADER_WITHIN)
        return any(header_score(cells, vocabulary, named) > 1 for cells in top)

    if sheet is None:
        found = next(filter(has_header, layers), layers[0] if layers else None)
    else:
        found = next((layer for index, layer in enumerate(layers) if sheet in (index, layer.GetName())), None)
    if found is None:
        sheets = listed(layer.GetName() for layer in layers)
        raise InputError(tr("{source} has no such sheet. Its sheets are: {sheets}.", source=path.name, sheets=sheets))
    return found


def _rows(layer: Any) -> Iterator[tuple[int, list[str]]]:
    """Each line's number and cells. OGR parses the sheet at the first call, and only logs that it is damaged."""
    width = checked(layer.GetLayerDefn).GetFieldCount()
    layer.ResetReading()
    while (feature := layer.GetNextFeature()) is not None:
        yield feature.GetFID(), [feature.GetFieldAsString(column) for column in range(width)]


def _ods_date_cells(numbered: Mapping[int, list[str]], log: Log) -> set[tuple[int, int]]:
    return {
        (line, column)
        for line, cells in log.each(numbered.items())
        for column, text in enumerate(cells)
        if _ODS_DATE_OR_TIME.fullmatch(text)
    }
