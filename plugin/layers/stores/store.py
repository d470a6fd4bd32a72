"""What every store can do."""

from __future__ import annotations

import re
import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsFeatureSink
from qgis.PyQt import sip

from ...survey.language import tr
from ...survey.log import Log
from ...survey.problems import InputError
from ..locations import without_password

NEW_KEYS = QgsFeatureSink.SinkFlags(QgsFeatureSink.SinkFlag.RegeneratePrimaryKey)
# GDAL repeats the statement that failed before it gives the cause.
_STATEMENT = re.compile(r"sqlite3_exec\(.*\) failed: ")


@dataclass(frozen=True)
class Structure:
    fields: Any
    wkb_type: Any
    crs: Any
    rows: int
    # In a GeoPackage, the field whose values become the feature ids. With none, they are made anew.
    key: str = ""


class Store:
    """A file, a GeoPackage or a database, with all that one run writes to it."""

    # As messages call it.
    name = ""

    def check(self) -> None:
        """Refuse a place that cannot be written, before any work is done."""

    def is_busy(self) -> bool:
        """Whether another program is writing here."""
        return False

    def is_reversible(self) -> bool:
        """False for a database, in which nothing brings the previous tables back after `publish`."""
        return True

    def sink(self, table: str, structure: Structure) -> Any:
        """A feature sink for the draft of a table."""
        raise NotImplementedError

    @contextmanager
    def drafting(self, table: str, structure: Structure) -> Iterator[Any]:
        sink = self.sink(table, structure)
        try:
            yield sink
        finally:
            # A sink closes only as it is destroyed, and a traceback would keep it alive with its file locked.
            sip.delete(sink)

    def count(self, table: str) -> int | None:
        """The rows that a closed draft holds, if that can be told. QGIS hides errors that come as a sink closes."""
        return None

    def seal(self, log: Log) -> None:
        """Finish the drafts. It may be called more than once."""

    def publish(self, log: Log) -> None:
        """Put a database's drafts in place of its previous tables, in one transaction."""

    def discard(self) -> None:
        """Take back what the run has written. Never raises, since the cause of the failure matters more."""

    def close(self) -> None:
        """Clear up, after success and failure alike."""

    def destination(self, table: str) -> str:
        """How QGIS finds a published table."""
        raise NotImplementedError

    def failure(self, cause: object) -> InputError:
        return not_written(self.name, cause)

    @contextmanager
    def failing_on(self, *errors: type[Exception]) -> Iterator[None]:
        try:
            yield
        except errors as error:
            raise self.failure(getattr(error, "strerror", None) or error) from None


def not_written(name: str, cause: object) -> InputError:
    shown = without_password(_STATEMENT.sub("", " ".join(str(cause).split())))[:400]
    return InputError(tr("{output} could not be written: {cause}", output=name, cause=shown))


def draft_name() -> str:
    """Should QGIS be killed while it writes, what is left says what it is."""
    return f"unfinished_{secrets.token_hex(4)}"
