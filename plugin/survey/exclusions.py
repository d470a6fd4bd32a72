"""What the user leaves out of one run: rows, single values, or a point's standing as control."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from .columns import OBSERVATIONS
from .language import tr
from .problems import MOST_ROWS, InputError

VALUES = ("angle", "direction", "azimuth", "distance", "slope_dist", "zenith", "dh")
_ENTRY = re.compile(r'(?:"(?:[^"]|"")*"|[^,;\n])+')
# A feature that is not saved yet has a negative id.
_ROWS = re.compile(r"(-?[0-9]{1,12})(?: ?[-–] ?([0-9]{1,12}))?(?: ?: ?(.+))?")
_POINT = re.compile(r"(?:control|benchmark) ?: ?(.+)", re.IGNORECASE | re.DOTALL)


@dataclass
class Exclusions:
    rows: set[int] = field(default_factory=set)
    values: set[tuple[int, str]] = field(default_factory=set)
    control: set[str] = field(default_factory=set)

    @classmethod
    def parse(cls, text: str) -> Exclusions:
        found = cls()
        for entry in filter(None, map(str.strip, _ENTRY.findall(text))):
            point, rows = _POINT.fullmatch(entry), _ROWS.fullmatch(entry)
            if point:
                name = point[1].strip()
                quoted = len(name) > 1 and name[0] == name[-1] == '"'
                found.control.add(name[1:-1].replace('""', '"') if quoted else name)
            elif rows and 0 <= int(rows[2] or rows[1]) - int(rows[1]) <= MOST_ROWS:
                if len(found.rows) + len(found.values) > MOST_ROWS:
                    raise _unreadable(entry)
                numbers = range(int(rows[1]), int(rows[2] or rows[1]) + 1)
                if rows[3]:
                    value = _value_named(rows[3], entry)
                    found.values.update((row, value) for row in numbers)
                else:
                    found.rows.update(numbers)
            else:
                raise _unreadable(entry)
        return found

    def __str__(self) -> str:
        points = ('"' + name.replace('"', '""') + '"' if re.search(r'[,;"\n]', name) else name for name in self.control)
        return ", ".join(
            [
                *map(str, sorted(self.rows)),
                *(f"{row}:{value}" for row, value in sorted(self.values)),
                *(f"control:{name}" for name in sorted(points)),
            ]
        )


def value_in(column: str) -> str:
    """What Exclusions calls the value that an input's column holds."""
    return "zenith" if column == "vertical" else column


def value_under(header: str) -> str:
    return value_in((OBSERVATIONS.recognise(header) or ("",))[0])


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
