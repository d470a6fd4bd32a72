"""Ids for the stations and targets that a file does not name."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import count

from .points import StoredPoints
from .rows import Row
from .stored import Stored

# Ids are made up under this mark, which no record can hold, and named once all the file's own ids are known.
_MARK = "\n"


def is_made_up(name: str) -> bool:
    return name.startswith(_MARK)


class MadeUpIds:
    def __init__(self) -> None:
        self._count = 0

    def new(self, prefix: str) -> str:
        self._count += 1
        return f"{_MARK}{prefix}{self._count}"

    def name(self, rows: list[Row], points: StoredPoints, stored: Stored) -> None:
        """Replace each by its prefix and the lowest number that gives an unused id."""
        if not self._count:
            return
        taken = dict.fromkeys([*(name for row in rows for name in (row.from_id, row.to_id)), *points])
        fresh = {prefix: _unused_names(prefix, taken) for prefix in ("STN", "PT")}
        names = {name: next(fresh[name[1:].rstrip("0123456789")]) for name in taken if is_made_up(name)}
        for index, row in enumerate(rows if names else ()):
            if row.from_id in names or row.to_id in names:
                rows[index] = row._replace(
                    from_id=names.get(row.from_id, row.from_id), to_id=names.get(row.to_id, row.to_id)
                )
        for name in [name for name in points if name in names]:
            points[names[name]] = points.pop(name)
        stored.rename(names)


def _unused_names(prefix: str, taken: dict[str, None]) -> Iterator[str]:
    return (f"{prefix}{number}" for number in count(1) if f"{prefix}{number}" not in taken)
