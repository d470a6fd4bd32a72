"""What a run tells the user while it works, and how it learns that it was cancelled."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import TypeVar

_Item = TypeVar("_Item")
_BETWEEN_CHECKS = 10_000


class Cancelled(Exception):
    """The user stopped the run."""


class Log:
    """Keeps the warnings for the report and shows nothing; Processing's log extends it."""

    def __init__(self) -> None:
        self.warnings: list[str] = []

    def info(self, text: str) -> None:
        """A fact about the run that needs no action."""

    def warn(self, text: str, in_log: str = "") -> None:
        """`in_log` is a fuller version for the log alone, with parameters' codes or text to paste."""
        self.warnings.append(text)

    def progress(self, percent: float | None = None) -> None:
        """Raise Cancelled if the user has asked for it. Reading fills 0 to 20, adjusting to 60, writing the rest."""

    def each(self, items: Iterable[_Item]) -> Iterator[_Item]:
        """The items of a long loop, which a cancel can stop."""
        remaining = iter(items)

        def batch() -> list[_Item]:
            self.progress()
            return list(islice(remaining, _BETWEEN_CHECKS))

        return chain.from_iterable(iter(batch, []))


class QuietLog(Log):
    """For trial computations: says nothing, but still stops when the run is cancelled."""

    def __init__(self, log: Log) -> None:
        super().__init__()
        self._log = log

    def progress(self, percent: float | None = None) -> None:
        self._log.progress()
