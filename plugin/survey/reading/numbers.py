"""Numbers as people and spreadsheets write them."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from ..angles import turned_into_date
from ..arrays import Bools, Floats, blank
from ..language import tr
from ..log import Log
from ..table import DateOrTime

EMPTY_MARKS = frozenset(("", "-", "--", "---", "–", "—", "...", "…", "….", "…..", "……", "NULL", "null"))
_IN_SIMPLE_NUMBERS = b"-+0123456789eE\n"
_SIMPLE = re.compile(r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]{1,3})?")
_GROUPED = re.compile(r"([-+]?[1-9][0-9]{0,2}([ .,'])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]*))?")
_ONE_GROUP = re.compile(r"[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}")
_MARKS = str.maketrans({**dict.fromkeys("−–", "-"), **dict.fromkeys("\u00a0\u202f\u2009", " "), "’": "'"})
_LONGEST = 48


class BadNumber(ValueError):
    """The message continues 'the distance "…"'."""


def is_empty(cell: Any) -> bool:
    return cell is None or (isinstance(cell, str) and cell.strip() in EMPTY_MARKS)


def are_given(cells: Sequence[Any]) -> Bools:
    """Which cells are not empty."""
    if set(map(type, cells)) == {str} and EMPTY_MARKS.isdisjoint(map(str.strip, cells)):
        return np.ones(len(cells), dtype=bool)
    return np.array([not is_empty(cell) for cell in cells], dtype=bool)


def simple_numbers(cells: Sequence[Any]) -> Floats | None:
    """A whole column at once if it is plain, with NaN for empty cells; otherwise None."""
    try:
        kinds = set(map(type, cells))
        if kinds <= {float, int, type(None)}:
            values = np.array(cells, dtype=float)
        elif kinds == {str} and (marks := _other_characters(cells)) in (b"", b".", b","):
            if marks == b"," or "" in cells:
                cells = [cell.replace(",", ".") or "nan" for cell in cells]
            values = np.fromiter(map(float, cells), float)
        else:
            return None
    except (ValueError, OverflowError):
        return None
    return None if np.isinf(values).any() else values


def _other_characters(cells: Sequence[str]) -> bytes:
    """All but digits, signs and exponents. The first of them is not repeated."""
    others = "".join(cells).encode("ascii", "replace").translate(None, _IN_SIMPLE_NUMBERS)
    return others[:1] + others.replace(others[:1], b"")


def parse_numbers(cells: Sequence[Any], log: Log | None = None) -> tuple[Floats, dict[int, str]]:
    """The column's values, NaN where empty or bad, and what is wrong with each bad cell."""
    values = simple_numbers(cells)
    if values is not None:
        return values, {}
    values, faults, log = blank(len(cells)), {}, log or Log()
    certain, ambiguous = decimal_marks(log.each(cells))
    mark = certain or ("?" if len(ambiguous) > 1 else "")
    for index, cell in log.each(enumerate(cells)):
        if not is_empty(cell):
            try:
                values[index] = parse_number(cell, mark)
            except BadNumber as fault:
                faults[index] = str(fault)
    return values, faults


def parse_number(cell: Any, decimal_mark: str = "") -> float:
    """`decimal_mark` is what the rest of the column uses, or both marks if it uses both."""
    if isinstance(cell, (int, float)) and not isinstance(cell, bool):
        value = float(cell)
    elif isinstance(cell, DateOrTime):
        raise BadNumber(str(turned_into_date()))
    else:
        value = _from_text(str(cell).translate(_MARKS).strip().lstrip("'"), decimal_mark)
    if not math.isfinite(value):
        raise BadNumber(tr("is not a number"))
    return value


def _from_text(text: str, decimal_mark: str) -> float:
    if len(text) > _LONGEST:
        return math.nan
    if _ONE_GROUP.fullmatch(text):
        if decimal_mark and text[-4] not in decimal_mark:
            raise BadNumber(
                tr("is ambiguous: its mark may set off thousands, since the column has other decimal marks")
            )
    else:
        grouped = _GROUPED.fullmatch(text)
        if grouped:
            return float(f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}")
    text = text.replace(",", ".")
    return float(text) if _SIMPLE.fullmatch(text) else math.nan


def decimal_marks(cells: Iterable[Any]) -> tuple[str, str]:
    """The marks that some cell certainly uses for decimals, and those in cells such as 1,234 that go either way."""
    certain, ambiguous = set(), set()
    for cell in cells:
        text = cell.strip() if isinstance(cell, str) else ""
        position = max(text.rfind("."), text.rfind(","))
        if position < 0 or not text[position + 1 :].isdigit():
            continue
        mark = text[position]
        if _ONE_GROUP.fullmatch(text):
            ambiguous.add(mark)
        elif text.count(mark) == 1:
            certain.add(mark)
        elif _GROUPED.fullmatch(text):
            certain.add("." if mark == "," else ",")
    return "".join(sorted(certain)), "".join(sorted(ambiguous))
