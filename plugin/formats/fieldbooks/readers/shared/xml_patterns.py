"""Reads an XML record in one match, if it has the same tags as one that the parser has accepted.

A pattern takes only plain characters where the first record had values, so whatever it matches is well-formed, holds
no entity, and is nested no deeper. Anything else is left to the parser.
"""

from __future__ import annotations

import re
from typing import NamedTuple

_MOST_PATTERNS, _MOST_OF_A_NAME, _LONGEST_RECORD = 128, 24, 5000
_SPACE = r"[ \t\r\n]*"
_PLAIN = r'[^<>&"\x00-\x1f\ud800-\udfff\ufffe\uffff]*'
_HEAD = re.compile(rf"{_SPACE}<(\w+)")
_TAG = re.compile(r'<(/?)(\w+)((?: \w+="[^"]*")*)( ?/?)>')
_ATTRIBUTE = re.compile(r' (\w+)="[^"]*"')


class Record(NamedTuple):
    """A grandchild of the root. `fields` has the text of all that it holds, by paths such as /Grid/North."""

    name: str
    id: str
    line: int
    fields: dict[str, str]


class _Pattern(NamedTuple):
    """The groups are the record's id, and then the text at each path."""

    expression: re.Pattern[str]
    paths: list[str]


class RecordPatterns:
    def __init__(self) -> None:
        self._by_name: dict[str, list[_Pattern]] = {}
        self._tries = 0

    def learn(self, text: str, record: Record) -> None:
        """`record` is what the parser made of `text`. A pattern is kept only if it makes the same of it."""
        known = self._by_name.get(record.name, [])
        if self._tries >= _MOST_PATTERNS or len(known) >= _MOST_OF_A_NAME or len(text) > _LONGEST_RECORD:
            return
        if "&" in text:
            return
        self._tries += 1
        pattern = _pattern_of(text)
        match = pattern.expression.fullmatch(text.strip()) if pattern else None
        if pattern and match:
            key, *values = match.groups()
            found = key, {path: value.strip() for path, value in zip(pattern.paths, values)}
            if found == (record.id, {path: value.strip() for path, value in record.fields.items()}):
                self._by_name[record.name] = [pattern, *known]

    def read(self, text: str, start: int, line: int, records: list[Record]) -> tuple[int, int]:
        """Add the records from `start`, which is on `line`, while they match. Returns where they end, and its line."""
        counted = start
        while head := _HEAD.match(text, start):
            name, begin = head[1], head.start(1) - 1
            for pattern in self._by_name.get(name, ()):
                if match := pattern.expression.match(text, begin):
                    break
            else:
                break
            line += text.count("\n", counted, begin)
            records.append(Record(name, match[1], line, dict(zip(pattern.paths, match.groups()[1:]))))
            counted, start = begin, match.end()
        return start, line + text.count("\n", counted, start)


def _pattern_of(text: str) -> _Pattern | None:
    """None unless the text is one element whose tags are all plainly written."""
    tags = _TAG.findall(text)
    if len(tags) != text.count("<") or len(tags) < 2:
        return None
    parts: list[str] = []
    paths: list[str] = []
    opened: list[str] = []
    was_start = False
    for closes, name, attributes, ending in tags:
        names = _ATTRIBUTE.findall(attributes)
        if not opened:
            if parts or closes or "/" in ending:
                return None
            values = "".join(f' {key}="({_PLAIN})"' if key == "ID" else f' {key}="{_PLAIN}"' for key in names)
            parts.append(f"<{name}{values}{ending}>{'' if 'ID' in names else '()'}")
            opened.append("")
        elif closes:
            path = opened.pop()
            if path:
                paths.append(path)
                parts.append(f"({_PLAIN})" if was_start else f"(){_SPACE}")
            parts.append(f"{'' if path else _SPACE}</{name}{ending}>")
        else:
            values = "".join(f' {key}="{_PLAIN}"' for key in names)
            parts.append(f"{_SPACE}<{name}{values}{ending}>{'()' * ('/' in ending)}")
            (paths if "/" in ending else opened).append(f"{opened[-1]}/{name}")
        was_start = not closes and "/" not in ending
    return None if opened else _Pattern(re.compile("".join(parts)), paths)
