"""Tables in a GeoPackage that may hold others: drafted under other names, and renamed in one transaction."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from qgis.core import QgsVectorFileWriter

from ...survey.language import tr
from ..gdal_calls import checked, open_vector
from .files import OnDisk
from .store import NEW_KEYS, Structure, draft_name


class GeoPackageStore(OnDisk):
    def __init__(self, path: Path, transform_context: Any) -> None:
        super().__init__(path)
        self._transform_context = transform_context
        self._drafts: dict[str, str] = {}
        self._created = False

    def sink(self, table: str, structure: Structure) -> Any:
        options, actions = QgsVectorFileWriter.SaveVectorOptions(), QgsVectorFileWriter.ActionOnExistingFile
        is_new = not self.path.exists() or not self.path.stat().st_size
        self._created = self._created or is_new
        options.actionOnExistingFile = actions.CreateOrOverwriteFile if is_new else actions.CreateOrOverwriteLayer
        options.driverName, options.fileEncoding = "GPKG", "UTF-8"
        options.layerName = self._drafts[table] = draft_name()
        writer = QgsVectorFileWriter.create(
            str(self.path),
            structure.fields,
            structure.wkb_type,
            structure.crs,
            self._transform_context,
            options,
            NEW_KEYS,
        )
        if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
            raise self.failure(writer.errorMessage())
        return writer

    def count(self, table: str) -> int:
        self.probe()
        dataset = open_vector(self.path)
        layer = dataset.GetLayerByName(self._drafts[table]) if dataset else None
        return -1 if layer is None else layer.GetFeatureCount()

    def publish(self) -> None:
        with self.failing_on(RuntimeError), self._transaction() as dataset:
            for table, draft in self._drafts.items():
                _drop(dataset, table)
                quoted = table.replace('"', '""')
                checked(dataset.ExecuteSQL, f'ALTER TABLE {draft} RENAME TO "{quoted}"')
        self._drafts, self._created = {}, False

    def discard(self) -> None:
        with suppress(RuntimeError, OSError):
            if self._created and not self._holds_other_tables():
                for ending in ("", "-wal", "-shm", "-journal"):
                    self.path.with_name(self.path.name + ending).unlink(missing_ok=True)
            elif self._drafts:
                with self._transaction() as dataset:
                    for draft in self._drafts.values():
                        _drop(dataset, draft)

    def destination(self, table: str) -> str:
        return f"{self.name}|layername={table}"

    def _holds_other_tables(self) -> bool:
        return bool(set(_tables(open_vector(self.path))) - set(self._drafts.values()))

    @contextmanager
    def _transaction(self) -> Iterator[Any]:
        dataset = open_vector(self.path, update=True)
        if dataset is None:
            raise RuntimeError(tr("it is not a GeoPackage."))
        checked(dataset.StartTransaction)
        try:
            yield dataset
            checked(dataset.CommitTransaction)
        except RuntimeError:
            with suppress(RuntimeError):
                checked(dataset.RollbackTransaction)
            raise


def _tables(dataset: Any) -> list[str]:
    return [dataset.GetLayer(index).GetName() for index in range(dataset.GetLayerCount())] if dataset else []


def _drop(dataset: Any, table: str) -> None:
    names = [name.lower() for name in _tables(dataset)]
    if table.lower() in names:
        checked(dataset.DeleteLayer, names.index(table.lower()))
