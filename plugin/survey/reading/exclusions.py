"""What the user leaves out of one run: rows, single values, or a point's role as control."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from typing import Any

from ..language import tr
from ..problems import MOST_ROWS, InputError
from ..row_keys import input_of, row_key, row_label, row_of
from ..survey import COVARIANCES, GEOCENTRIC, IN_JOB_FRAME, VALUES
from .columns import OBSERVATIONS

_ENTRY = re.compile(r'(?:"(?:[^"]|"")*"|[^,;\n])+')
# A feature that is not saved yet has a negative id.
_ROWS = re.compile(
    r"(?:(?P<input>[1-9][0-9]{0,2}) ?/ ?)?(?P<first>-?[0-9]{1,12})"
    r"(?: ?[-–] ?(?:(?P=input) ?/ ?)?(?P<last>[0-9]{1,12}))?(?: ?: ?(?P<value>.+))?"
)
HEIGHT, POSITION = "height", "position"
_PART = rf" ?: ?({HEIGHT}|{POSITION})$"
_POINT = re.compile(rf"(?:control|benchmark) ?: ?(.+?)(?:{_PART})?", re.IGNORECASE | re.DOTALL)


@dataclass
class Exclusions:
    """Rows are given by their keys."""

    rows: set[int] = field(default_factory=set)
    values: set[tuple[int, str]] = field(default_factory=set)
    control: set[str] = field(default_factory=set)
    # Control points that lose only their HEIGHT, or only their POSITION.
    parts: set[tuple[str, str]] = field(default_factory=set)

    @classmethod
    def parse(cls, text: str) -> Exclusions:
        found = cls()
        for entry in entries_in(text):
            point, rows = _POINT.fullmatch(entry), _ROWS.fullmatch(entry)
            if point and point[2]:
                found.parts.add((unquoted_id(point[1]), point[2].lower()))
                continue
            if point:
                found.control.add(unquoted_id(point[1]))
                continue
            if not rows or len(found.rows) + len(found.values) > MOST_ROWS:
                raise _unreadable(entry)
            number = int(rows["input"] or 1)
            first, last = (row_key(number, int(row)) for row in (rows["first"], rows["last"] or rows["first"]))
            if not 0 <= last - first <= MOST_ROWS:
                raise _unreadable(entry)
            if rows["value"]:
                value = _value_named(rows["value"], entry)
                found.values.update((row, value) for row in range(first, last + 1))
            else:
                found.rows.update(range(first, last + 1))
        return found

    def __str__(self) -> str:
        return ", ".join(
            [
                *map(row_label, sorted(self.rows)),
                *(f"{row_label(row)}:{value}" for row, value in sorted(self.values)),
                *(f"control:{name}" for name in sorted(map(quoted_id, self.control))),
                *(f"control:{quoted_id(name)}:{part}" for name, part in sorted(self.parts)),
            ]
        )

    def __or__(self, other: Exclusions) -> Exclusions:
        return Exclusions(*map(set.union, self._sets(), other._sets()))

    def __sub__(self, other: Exclusions) -> Exclusions:
        return Exclusions(*map(set.difference, self._sets(), other._sets()))

    def __le__(self, other: Exclusions) -> bool:
        return all(map(set.issubset, self._sets(), other._sets()))

    def _sets(self) -> tuple[set[Any], ...]:
        return self.rows, self.values, self.control, self.parts

    def freed(self, part: str) -> set[str]:
        """The points that are no control in HEIGHT, or none in POSITION."""
        return self.control | {name for name, own in self.parts if own == part}

    def every_point(self) -> set[str]:
        return self.freed(HEIGHT) | self.freed(POSITION)

    def every_row(self) -> set[int]:
        """The rows that are left out whole or in part."""
        return self.rows | {row for row, _ in self.values}

    def of_input(self, number: int) -> Exclusions:
        """One input's rows and values, numbered as in that input."""
        return Exclusions(
            {row_of(row) for row in self.rows if input_of(row) == number},
            {(row_of(row), value) for row, value in self.values if input_of(row) == number},
        )


def entries_in(text: str) -> list[str]:
    """A list's entries, parted by commas, semicolons or line breaks outside quotes."""
    return list(filter(None, map(str.strip, _ENTRY.findall(text))))


def quoted_id(name: str) -> str:
    return '"' + name.replace('"', '""') + '"' if re.search(rf'(?i)[,;="\n]|{_PART}', name) else name


def unquoted_id(text: str) -> str:
    name = text.strip()
    return name[1:-1].replace('""', '"') if len(name) > 1 and name[0] == name[-1] == '"' else name


def value_in(column: str) -> str:
    """What Exclusions calls the value that an input's column holds."""
    if column in (*GEOCENTRIC, *IN_JOB_FRAME, *COVARIANCES):
        return "vector"
    return {"vertical": "zenith", "deflection": "angle"}.get(column, column)


def value_under(header: str) -> str:
    return value_in((OBSERVATIONS.recognise(header) or (header.strip().lower(),))[0])


def _value_named(name: str, entry: str) -> str:
    value = value_under(name)
    if value not in VALUES:
        raise _unreadable(entry)
    return value


def _unreadable(entry: str) -> InputError:
    return InputError(
        tr(
            'Leave out (EXCLUDE): "{entry}" cannot be read. Write rows, values and control like '
            "14, 16-18, 22:distance, control:T5. The values are: {values}.",
            entry=entry[:60],
            values=", ".join(VALUES),
        )
    )
