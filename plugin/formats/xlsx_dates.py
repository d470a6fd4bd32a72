"""Finds the cells of an .xlsx sheet that are formatted as dates, times or durations.

OGR reads the workbook, but hands a duration such as 123:45:06 over as the plain number 5.156, which would pass for
an angle. Only the cell's number format tells the two apart.
"""

from __future__ import annotations

import posixpath
import re
from html import unescape
from zipfile import ZipFile

from ..survey.log import Log

# The built-in number formats of Office Open XML that show a date or a time.
_BUILT_IN = {*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59)}
# Quoted text, escaped or padding characters, and brackets other than those of elapsed time.
_LITERAL = re.compile(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^\[\]]*\]|general', re.IGNORECASE)
_ATTRIBUTE = re.compile(r"""\s(?:\w+:)?(\w+)\s*=\s*(?:"([^"]*)"|'([^']*)')""")
_ROW_OR_CELL = re.compile(r"<(?:\w+:)?(row|c)(\s[^<>]*|/?)>")
_REFERENCE = re.compile(r"([A-Z]{1,3})[0-9]+")


def date_cells(book: ZipFile, sheet: str, log: Log) -> set[tuple[int, int]]:
    """Each such cell's line, from 1, and column, from 0."""
    styles = _date_styles(_text(book, "xl/styles.xml"))
    found: set[tuple[int, int]] = set()
    line = column = 0
    for tag in log.each(_ROW_OR_CELL.finditer(_text(book, _sheet_part(book, sheet)) if styles else "")):
        attributes = _attributes(tag[2])
        if tag[1] == "row":
            line, column = int(attributes.get("r", line + 1)), -1
            continue
        reference = _REFERENCE.fullmatch(attributes.get("r", ""))
        column = _column_number(reference[1]) if reference else column + 1
        if attributes.get("s", "0") in styles and attributes.get("t", "n") in ("n", "d"):
            found.add((line, column))
    return found


def _date_styles(xml: str) -> set[str]:
    codes = {found.get("numFmtId"): found.get("formatCode", "") for found in _elements(xml, "numFmt")}
    sections = re.split(r"</?(?:\w+:)?cellXfs\b", xml)
    formats = [found.get("numFmtId", "0") for found in _elements("".join(sections[1:2]), "xf")]
    return {
        str(style)
        for style, number in enumerate(formats)
        if (_shows_date(codes[number]) if number in codes else int(number) in _BUILT_IN)
    }


def _shows_date(code: str) -> bool:
    return bool(re.search("[dhmsy]", _LITERAL.sub("", code[:255]), re.IGNORECASE))


def _sheet_part(book: ZipFile, sheet: str) -> str:
    links = {found.get("name"): found.get("id") for found in _elements(_text(book, "xl/workbook.xml"), "sheet")}
    relations = _elements(_text(book, "xl/_rels/workbook.xml.rels"), "Relationship")
    targets = {found.get("Id"): found.get("Target", "") for found in relations}
    return posixpath.normpath(posixpath.join("/xl", targets[links[sheet]])).lstrip("/")


def _text(book: ZipFile, part: str) -> str:
    return book.read(part).decode(errors="replace") if part in book.namelist() else ""


def _elements(xml: str, name: str) -> list[dict[str, str]]:
    return [_attributes(found) for found in re.findall(rf"<(?:\w+:)?{name}(\s[^<]*|/>)", xml)]


def _attributes(text: str) -> dict[str, str]:
    return {name: unescape(double or single) for name, double, single in _ATTRIBUTE.findall(text)}


def _column_number(letters: str) -> int:
    return sum((ord(letter) - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters))) - 1
