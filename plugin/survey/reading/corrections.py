"""CORRECTIONS as text: 14:distance=206.675->197.675, 2/9:to_id=12->21, control:T5:height=101.25->110.25."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass

from ..language import tr
from ..problems import InputError
from ..row_keys import row_key, row_label
from .exclusions import unquoted_id

_QUOTED = r'"(?:[^"]|"")*"'
# No entry is a bare number, so a comma before one is a decimal mark.
_DECIMAL_COMMA = r'(?<=[0-9]),(?=[0-9]+["″]? *(?:[,;\r\n→]|->|\Z))'
_VALUE = rf'[ \t]*{_QUOTED}[ \t]*|(?![ \t]*")(?:(?!->)[^,;\n→]|{_DECIMAL_COMMA})*'
_ENTRY = re.compile(
    r"(?:(?:(?P<input>[1-9][0-9]{0,2}) ?/ ?)?(?P<row>-?[0-9]{1,12}) ?"
    rf'|(?i:control|benchmark) ?:(?P<point> ?{_QUOTED} ?|[^:",;\n]+))'
    rf':(?P<column> ?{_QUOTED} ?|[^=",;\n]+)=(?P<old>{_VALUE})(?:->|→)(?P<new>{_VALUE})(?=[,;\r\n]|\Z)'
)
_BETWEEN = re.compile(r"[\s,;]*")


@dataclass(frozen=True)
class Correction:
    """One cell, of the row with this key or else of the control point with this id. Values are as typed."""

    row: int | None
    point: str
    column: str
    old: str
    new: str

    @property
    def cell(self) -> tuple[int | None, str, str]:
        return self.row, self.point, self.column

    def __str__(self) -> str:
        where = f"control:{_quoted(self.point)}" if self.row is None else row_label(self.row)
        return f"{where}:{_quoted(self.column)}={_quoted(self.old)}->{_quoted(self.new)}"


def parse_corrections(text: str) -> list[Correction]:
    found, at = [], _next_entry(text, 0)
    while at < len(text):
        entry = _ENTRY.match(text, at)
        if not entry or not (entry["row"] or unquoted_id(entry["point"])):
            raise InputError(
                tr(
                    'Corrections (CORRECTIONS): "{entry}" cannot be read. Write the old and the new value like '
                    "{example}.",
                    entry=text[at : at + 60],
                    example="14:distance=206.675->197.675, 9:to_id=12->21, control:T5:height=101.25->110.25",
                )
            )
        row = row_key(int(entry["input"] or 1), int(entry["row"])) if entry["row"] else None
        found.append(Correction(row, *(unquoted_id(entry[part] or "") for part in ("point", "column", "old", "new"))))
        at = _next_entry(text, entry.end())
    return found


def corrections_text(corrections: Iterable[Correction]) -> str:
    return ", ".join(map(str, corrections))


def _next_entry(text: str, at: int) -> int:
    gap = _BETWEEN.match(text, at)
    return gap.end() if gap else at


def _quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"' if re.search(r'[,;:=">→\r\n]|^\s|\s$', text) else text
