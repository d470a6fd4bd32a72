"""Faults in the input, worded so that the user can mend them."""

from __future__ import annotations

from collections.abc import Iterable

from .language import tr

MOST_LISTED = 50
# Findings of one kind that get a sentence each.
MOST_NAMED = 200
MOST_ROWS = 2_000_000
MOST_CELLS = 100_000_000
MOST_FILE_BYTES = 200 * 1024 * 1024
LONGEST_QUOTE = 60
_MOST_COLLECTED = 100_000


class InputError(Exception):
    """The run cannot go on. The message is complete and is shown as it stands."""


class AngleUnitNeeded(InputError):
    """Angles are plain numbers and nothing gives their unit."""


class Problems:
    """Collects every bad row, so that one message can list them all."""

    def __init__(self) -> None:
        self._found: dict[str, list[tuple[int, str]]] = {}
        self._count = 0

    def add(self, source: str, row: int, message: str) -> None:
        self._found.setdefault(source, []).append((row, message))
        self._count += 1
        # A file of nothing but faults must not take longer to refuse than a good one takes to read.
        if self._count >= _MOST_COLLECTED:
            self.raise_if_any()

    def __bool__(self) -> bool:
        return bool(self._found)

    def raise_if_any(self) -> None:
        messages = [message for found in self._found.values() for _, message in sorted(found)]
        if not messages:
            return
        lines = [tr("The input has faults, and nothing was written."), *messages[:MOST_LISTED]]
        if len(messages) > MOST_LISTED:
            lines.append(tr("Further faults not listed: {count}.", count=len(messages) - MOST_LISTED))
        raise InputError("\n".join(lines))


def shortened(value: object) -> str:
    text = str(value).strip()
    return text if len(text) <= LONGEST_QUOTE else text[:LONGEST_QUOTE] + "…"


def listed(items: Iterable[object], most: int = 12) -> str:
    """The first few items, and how many more there are."""
    every = list(items)
    shown = ", ".join(shortened(item) for item in every[:most])
    return shown if len(every) <= most else tr("{items} and {count} more", items=shown, count=len(every) - most)


def too_many_rows(source: str, limit: int) -> InputError:
    return InputError(
        tr("{source} has more than {limit} rows, which is the limit. Split the job.", source=source, limit=limit)
    )


def check_row_limit(source: str, count: int) -> None:
    if count > MOST_ROWS:
        raise too_many_rows(source, MOST_ROWS)


def check_cell_limit(source: str, count: int) -> None:
    if count > MOST_CELLS:
        raise InputError(
            tr("{source} has more than {limit} cells, which is the limit.", source=source, limit=MOST_CELLS)
        )
