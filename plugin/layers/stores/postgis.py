"""Tables in PostgreSQL: drafted under other names, and renamed in one transaction."""

from __future__ import annotations

from contextlib import suppress
from itertools import chain, count
from typing import Any

from qgis.core import QgsDataSourceUri, QgsVectorLayer, QgsVectorLayerExporter, QgsWkbTypes

from ...survey.log import Log
from ..databases import DatabaseError, execute
from .store import NEW_KEYS, Store, Structure, draft_name


class PostgisStore(Store):
    """A table is given as its data source URI."""

    def __init__(self, uri: str) -> None:
        self._uri = uri
        self.name = f"PostgreSQL ({QgsDataSourceUri(uri).database() or QgsDataSourceUri(uri).service()})"
        self._drafts: dict[str, Any] = {}

    def check(self) -> None:
        self._execute("SELECT 1")

    def is_reversible(self) -> bool:
        return False

    def sink(self, table: str, structure: Structure) -> Any:
        wanted = QgsDataSourceUri(table)
        # The dialog proposes the key "id", which here is a point's name and need not be unique.
        taken = {name.lower() for name in structure.fields.names()}
        keys = chain([wanted.keyColumn(), "fid"], (f"fid_{number}" for number in count(1)))
        key = next(key for key in keys if key and key.lower() not in taken)
        drawn = structure.wkb_type != QgsWkbTypes.Type.NoGeometry
        geometry = (wanted.geometryColumn() or "geom") if drawn else ""
        draft = self._drafts[table] = QgsDataSourceUri(table)
        draft.setDataSource(wanted.schema() or "public", draft_name(), geometry, "", key)
        draft.setUseEstimatedMetadata(False)
        exporter = QgsVectorLayerExporter(
            draft.uri(False), "postgres", structure.fields, structure.wkb_type, structure.crs, False, {}, NEW_KEYS
        )
        if exporter.errorMessage():
            raise self.failure(exporter.errorMessage())
        return exporter

    def count(self, table: str) -> int:
        layer = QgsVectorLayer(self._drafts[table].uri(False), "", "postgres")
        return layer.featureCount() if layer.isValid() else -1

    def publish(self, log: Log) -> None:
        # A table that someone else is editing would otherwise hold the run for good.
        statements = ["SET LOCAL lock_timeout = '1500ms'"]
        for table, draft in self._drafts.items():
            final = self._final(table)
            statements.append(f"DROP TABLE IF EXISTS {_qualified(final)}")
            statements.append(f"ALTER TABLE {_qualified(draft)} RENAME TO {_quoted(final.table())}")
        # PostgreSQL runs the statements of one request as one transaction.
        self._execute("; ".join(statements))

    def discard(self) -> None:
        for draft in self._drafts.values():
            with suppress(DatabaseError):
                execute("postgres", self._uri, f"DROP TABLE IF EXISTS {_qualified(draft)}")

    def destination(self, table: str) -> str:
        return f"postgres://{self._final(table).uri(False)}"

    def _final(self, table: str) -> Any:
        draft, final = self._drafts[table], QgsDataSourceUri(table)
        final.setDataSource(draft.schema(), final.table(), draft.geometryColumn(), "", draft.keyColumn())
        return final

    def _execute(self, sql: str) -> list[list[Any]]:
        with self.failing_on(DatabaseError):
            return execute("postgres", self._uri, sql)


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def _qualified(uri: Any) -> str:
    return f"{_quoted(uri.schema())}.{_quoted(uri.table())}"
