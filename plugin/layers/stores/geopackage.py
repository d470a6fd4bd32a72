"""Tables in a GeoPackage that may hold others: drafted in a file beside it, and copied in one transaction."""

from __future__ import annotations

import shutil
import sqlite3
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr
from qgis.core import QgsFeatureSink, QgsVectorFileWriter, QgsWkbTypes
from qgis.PyQt import sip

from ...survey.language import tr
from ...survey.log import Cancelled, Log
from ..gdal_calls import checked, configured, execute_until_cancelled, open_vector
from ..writing import Rows
from . import bulk, default_styles
from .files import OnDisk
from .staging import is_held_open
from .store import NEW_KEYS, Structure

# Within a transaction, GDAL 3.6's indexing thread leaves the second large table with a stale index.
# With a large cache (MB), SQLite leaves the file itself alone until the commit.
# Debian's SQLite would journal and blank every page of the tables that are replaced.
_IN_A_TRANSACTION = {
    "OGR_GPKG_ALLOW_THREADED_RTREE": "NO",
    "OGR_SQLITE_CACHE": "128",
    "OGR_SQLITE_PRAGMA": "secure_delete=FAST",
}
_BATCH = 15_000
_MOST_INDEXED_AT_ONCE = 40_000
# Room for the tables, their indexes and SQLite's journal, in sizes of the draft.
_ROOM_NEEDED = 4


class GeoPackageStore(OnDisk):
    def __init__(self, path: Path, transform_context: Any) -> None:
        super().__init__(path)
        self._transform_context = transform_context
        self._unindexed: list[str] = []
        self._filled: set[str] = set()
        self._styles: dict[str, str] = {}
        self._run_id = ""
        self._is_styled = False
        # Names the tables that go as this run's are published. It is asked only then, as the file may change till then.
        self.obsolete: Callable[[], Iterable[str]] = tuple

    def set_style(self, table: str, qml: str, run_id: str) -> None:
        """It holds the run's record, and so is published together with the table."""
        self._styles[table], self._run_id = qml, run_id

    def is_reversible(self) -> bool:
        return not self.path.exists() or not self.path.stat().st_size

    def sink(self, table: str, structure: Structure) -> Any:
        # A writer finishes its index as it closes, and nothing can cancel that.
        indexed_later = structure.rows > _MOST_INDEXED_AT_ONCE or not self.is_reversible()
        self._unindexed += [table] if indexed_later and structure.wkb_type != QgsWkbTypes.Type.NoGeometry else []
        return self._writer(table, structure, indexed=not indexed_later)

    @contextmanager
    def drafting(self, table: str, structure: Structure) -> Iterator[Any]:
        with super().drafting(table, structure) as sink:
            yield sink
        if structure.wkb_type != QgsWkbTypes.Type.NoGeometry:
            self._transact(self.draft(), partial(_nullify_empty_geometries, table=table))

    def _writer(self, table: str, structure: Structure, *, indexed: bool) -> Any:
        options, actions = QgsVectorFileWriter.SaveVectorOptions(), QgsVectorFileWriter.ActionOnExistingFile
        draft = self.draft()
        options.actionOnExistingFile = (
            actions.CreateOrOverwriteLayer if draft.exists() else actions.CreateOrOverwriteFile
        )
        options.driverName, options.fileEncoding, options.layerName = "GPKG", "UTF-8", table
        unindexed = [] if indexed else ["SPATIAL_INDEX=NO"]
        options.layerOptions = [*unindexed, f"FID={structure.key}"] if structure.key else unindexed
        keys = QgsFeatureSink.SinkFlags() if structure.key else NEW_KEYS
        writer = QgsVectorFileWriter.create(
            str(draft), structure.fields, structure.wkb_type, structure.crs, self._transform_context, options, keys
        )
        if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
            raise self.failure(writer.errorMessage())
        return writer

    def fill(self, table: str, structure: Structure, rows: Rows, advance: Callable[[int], None]) -> None:
        """Draft a table in bulk, with its index."""
        sip.delete(self._writer(table, structure, indexed=True))
        # QGIS hides errors that come as a writer closes.
        if self.count(table):
            raise self.failure(tr("not all rows arrived. The disk may be full, or the database out of reach."))
        with self.failing_on(sqlite3.Error):
            bulk.fill(self.draft(), table, rows, advance)
        self._filled.add(table)

    def count(self, table: str) -> int:
        self.probe()
        dataset = open_vector(self.draft())
        layer = dataset.GetLayerByName(table) if dataset else None
        return -1 if layer is None else layer.GetFeatureCount()

    def seal(self, log: Log) -> None:
        """Only a draft that is moved into place needs its styles and indexes."""
        if not self.is_reversible():
            return
        with self.failing_on(RuntimeError):
            if not self._is_styled:
                self._transact(self.draft(), partial(self._write_styles, dropped=[]))
                self._is_styled = True
            while self._unindexed:
                _index(self.draft(), self._unindexed.pop(), log)

    def publish(self, log: Log) -> None:
        # On a full disk SQLite ends the transaction by itself, and GDAL would carry on outside it.
        with self.failing_on(OSError):
            if shutil.disk_usage(self.path.parent).free < _ROOM_NEEDED * self.draft().stat().st_size:
                raise self.failure(tr("the disk is too full."))
        self._transact(self.path, partial(self._copy_tables, dropped=list(self.obsolete()), log=log), log)

    def _transact(self, path: Path, write: Callable[[Any], None], log: Log | None = None) -> None:
        with configured(_IN_A_TRANSACTION):
            dataset = open_vector(path, update=True, drivers=("GPKG",))
            if dataset is None:
                raise self.failure(tr("it is not a GeoPackage."))
            cause = _all_or_none(dataset, write)
            # Closes the file, which a traceback would keep open.
            del dataset
        if cause is not None:
            (log or Log()).progress()
            self.probe()
            raise self.failure(cause)

    def _copy_tables(self, dataset: Any, dropped: list[str], log: Log) -> None:
        for number in reversed(range(dataset.GetLayerCount())):
            if dataset.GetLayer(number).GetName() in dropped:
                _done(dataset.DeleteLayer, number)
        draft = open_vector(self.draft())
        in_bulk = []
        for source in map(draft.GetLayer, range(draft.GetLayerCount())):
            if (name := source.GetName()) != default_styles.TABLE:
                log.progress()
                table = _table_like(source, dataset)
                if name in self._filled and bulk.can_copy(draft, dataset, name):
                    in_bulk.append(name)
                else:
                    _copy_features(source, table, log)
        self._write_styles(dataset, dropped)
        bulk.copy(self.draft(), dataset, in_bulk, log)

    def _write_styles(self, dataset: Any, dropped: list[str]) -> None:
        default_styles.set_default_styles(dataset, {**dict.fromkeys(dropped, ""), **self._styles}, self._run_id)

    def destination(self, table: str) -> str:
        return f"{self.name}|layername={table}"


class WholeGeoPackageStore(GeoPackageStore):
    """A file that is given with no table's name, and so is replaced whole."""

    def __init__(self, path: Path, transform_context: Any) -> None:
        super().__init__(path, transform_context)
        self.obsolete = partial(_tables_in, self.path)

    def is_reversible(self) -> bool:
        """A file that is open is emptied and filled instead. Windows would not let it go, and its log would be lost."""
        is_open = is_held_open(self.path) or self.path.with_name(f"{self.path.name}-wal").exists()
        return super().is_reversible() or not is_open

    def destination(self, table: str) -> str:
        return self.name


def _tables_in(path: Path) -> list[str]:
    dataset = open_vector(path)
    return [] if dataset is None else [dataset.GetLayer(n).GetName() for n in range(dataset.GetLayerCount())]


def _nullify_empty_geometries(dataset: Any, table: str) -> None:
    """QGIS writes one for each feature that has none, and GDAL's validator refuses it."""
    layer = dataset.GetLayerByName(table)
    if layer is None:
        raise RuntimeError(tr("not all rows arrived. The disk may be full, or the database out of reach."))
    bulk.nullify_empty(dataset, table, layer.GetGeometryColumn())


def _index(path: Path, table: str, log: Log) -> None:
    dataset = open_vector(path, update=True)
    column = dataset.GetLayerByName(table).GetGeometryColumn()
    names = ", ".join("'" + name.replace("'", "''") + "'" for name in (table, column))
    try:
        cause = execute_until_cancelled(dataset, f"SELECT CreateSpatialIndex({names})", log)
    finally:
        # Closes the file, which a traceback would keep open.
        del dataset
    log.progress()
    if cause:
        raise RuntimeError(cause)


def _all_or_none(dataset: Any, write: Callable[[Any], None]) -> str | None:
    """Returns why it failed, which for a cancel is an empty text."""
    try:
        _done(dataset.StartTransaction)
        write(dataset)
        _done(dataset.CommitTransaction)
    except (RuntimeError, Cancelled) as error:
        with suppress(RuntimeError):
            checked(dataset.RollbackTransaction)
        return str(error)
    return None


def _table_like(source: Any, dataset: Any) -> Any:
    options = ["OVERWRITE=YES", f"FID={source.GetFIDColumn()}", f"GEOMETRY_NAME={source.GetGeometryColumn() or 'geom'}"]
    table = checked(dataset.CreateLayer, source.GetName(), source.GetSpatialRef(), source.GetGeomType(), options)
    for field in source.schema:
        _done(table.CreateField, field)
    # Only this makes the table and its index.
    _done(table.SyncToDisk)
    return table


def _copy_features(source: Any, table: Any, log: Log) -> None:
    """ogr2ogr would index a whole table in one call that nothing can cancel."""
    copy = ogr.Feature(table.GetLayerDefn())

    def copy_batch() -> int:
        count = 0
        for feature in islice(iter(source.GetNextFeature, None), _BATCH):
            copy.SetFrom(feature)
            copy.SetFID(feature.GetFID())
            if table.CreateFeature(copy):
                raise RuntimeError(gdal.GetLastErrorMsg() or "GDAL")
            count += 1
        return count

    copied = _BATCH
    while copied == _BATCH:
        log.progress()
        copied = checked(copy_batch)
        # Brings the index up to date.
        _done(table.SyncToDisk)


def _done(call: Callable[..., int], *arguments: Any) -> None:
    if checked(call, *arguments):
        raise RuntimeError("GDAL")
