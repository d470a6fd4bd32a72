"""Tables in a GeoPackage that may hold others: drafted in a file beside it, and copied in one transaction."""

from __future__ import annotations

import shutil
from collections.abc import Callable, Iterable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr
from qgis.core import QgsFeatureSink, QgsVectorFileWriter, QgsWkbTypes

from ...survey.language import tr
from ...survey.log import Cancelled, Log
from ..gdal_calls import checked, configured, open_vector
from .default_styles import set_default_styles
from .files import OnDisk
from .store import NEW_KEYS, Structure

# Within a transaction, GDAL 3.6's indexing thread leaves the second large table with a stale index.
_INDEX_AS_WE_GO = {"OGR_GPKG_ALLOW_THREADED_RTREE": "NO"}
_BATCH = 15_000
_MOST_INDEXED_AT_ONCE = 40_000
_POLL_SECONDS = 0.1
# Room for the tables, their indexes and SQLite's journal, in sizes of the draft.
_ROOM_NEEDED = 4


class GeoPackageStore(OnDisk):
    def __init__(self, path: Path, transform_context: Any) -> None:
        super().__init__(path)
        self._transform_context = transform_context
        self._unindexed: list[str] = []
        self._styles: dict[str, str] = {}
        self._dropped: list[str] = []

    def set_style(self, table: str, qml: str) -> None:
        """It holds the run's record, and so is published together with the table."""
        self._styles[table] = qml

    def drop(self, tables: Iterable[str]) -> None:
        """Tables of an earlier job, which go as this one is published."""
        self._dropped += tables

    def is_reversible(self) -> bool:
        return not self.path.exists() or not self.path.stat().st_size

    def sink(self, table: str, structure: Structure) -> Any:
        options, actions = QgsVectorFileWriter.SaveVectorOptions(), QgsVectorFileWriter.ActionOnExistingFile
        draft = self.draft()
        options.actionOnExistingFile = (
            actions.CreateOrOverwriteLayer if draft.exists() else actions.CreateOrOverwriteFile
        )
        options.driverName, options.fileEncoding, options.layerName = "GPKG", "UTF-8", table
        # A writer finishes its index as it closes, and nothing can cancel that.
        indexed_later = structure.rows > _MOST_INDEXED_AT_ONCE
        unindexed = ["SPATIAL_INDEX=NO"] if indexed_later or not self.is_reversible() else []
        options.layerOptions = [*unindexed, f"FID={structure.key}"] if structure.key else unindexed
        keys = QgsFeatureSink.SinkFlags() if structure.key else NEW_KEYS
        self._unindexed += [table] if indexed_later and structure.wkb_type != QgsWkbTypes.Type.NoGeometry else []
        writer = QgsVectorFileWriter.create(
            str(draft), structure.fields, structure.wkb_type, structure.crs, self._transform_context, options, keys
        )
        if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
            raise self.failure(writer.errorMessage())
        return writer

    def count(self, table: str) -> int:
        self.probe()
        dataset = open_vector(self.draft())
        layer = dataset.GetLayerByName(table) if dataset else None
        return -1 if layer is None else layer.GetFeatureCount()

    def publish(self, log: Log) -> None:
        if self.is_reversible():
            with self.failing_on(RuntimeError):
                _style(self.draft(), self._styles)
                for table in self._unindexed:
                    _index(self.draft(), table, log)
            super().publish(log)
            return
        # On a full disk SQLite ends the transaction by itself, and GDAL would carry on outside it.
        with self.failing_on(OSError):
            if shutil.disk_usage(self.path.parent).free < _ROOM_NEEDED * self.draft().stat().st_size:
                raise self.failure(tr("the disk is too full."))
        dataset = open_vector(self.path, update=True, drivers=("GPKG",))
        if dataset is None:
            raise self.failure(tr("it is not a GeoPackage."))
        cause = _copy_tables(open_vector(self.draft()), dataset, self._styles, self._dropped, log)
        # Closes the file, which a traceback would keep open.
        del dataset
        if cause is not None:
            log.progress()
            self.probe()
            raise self.failure(cause)

    def destination(self, table: str) -> str:
        return f"{self.name}|layername={table}"


class WholeGeoPackageStore(GeoPackageStore):
    """A file that is given with no table's name, and so is replaced whole."""

    def is_reversible(self) -> bool:
        return True

    def destination(self, table: str) -> str:
        return self.name


def _style(path: Path, styles: Mapping[str, str]) -> None:
    dataset = open_vector(path, update=True)
    try:
        if dataset is None:
            raise RuntimeError("GDAL")
        _done(dataset.StartTransaction)
        set_default_styles(dataset, styles)
        _done(dataset.CommitTransaction)
    except RuntimeError as error:
        # Its traceback would keep the file open.
        raise error.with_traceback(None) from None
    finally:
        del dataset


def _index(path: Path, table: str, log: Log) -> None:
    """On a thread of its own, so that a cancel can interrupt it."""
    dataset = open_vector(path, update=True)
    column = dataset.GetLayerByName(table).GetGeometryColumn()
    names = ", ".join("'" + name.replace("'", "''") + "'" for name in (table, column))
    try:
        with ThreadPoolExecutor(1) as pool:
            work = pool.submit(_execute, dataset, f"SELECT CreateSpatialIndex({names})")
            try:
                while wait([work], _POLL_SECONDS).not_done:
                    log.progress()
            finally:
                while wait([work], _POLL_SECONDS / 10).not_done:
                    dataset.AbortSQL()
        cause = work.result()
    finally:
        # Closes the file, which a traceback would keep open.
        del dataset
    if cause:
        raise RuntimeError(cause)


def _execute(dataset: Any, statement: str) -> str:
    """Returns why it failed."""
    try:
        dataset.ReleaseResultSet(checked(dataset.ExecuteSQL, statement))
    except RuntimeError as error:
        return str(error) or "GDAL"
    return ""


def _copy_tables(draft: Any, dataset: Any, styles: Mapping[str, str], dropped: Sequence[str], log: Log) -> str | None:
    """All or none. Returns why it failed, which for a cancel is an empty text."""
    with configured(_INDEX_AS_WE_GO):
        try:
            _done(dataset.StartTransaction)
            for number in reversed(range(dataset.GetLayerCount())):
                if dataset.GetLayer(number).GetName() in dropped:
                    _done(dataset.DeleteLayer, number)
            for number in range(draft.GetLayerCount()):
                _copy_table(draft.GetLayer(number), dataset, log)
            set_default_styles(dataset, {**dict.fromkeys(dropped, ""), **styles})
            _done(dataset.CommitTransaction)
        except (RuntimeError, Cancelled) as error:
            with suppress(RuntimeError):
                checked(dataset.RollbackTransaction)
            return str(error)
    return None


def _copy_table(source: Any, dataset: Any, log: Log) -> None:
    """ogr2ogr would index a whole table in one call that nothing can cancel."""
    options = ["OVERWRITE=YES", f"FID={source.GetFIDColumn()}", f"GEOMETRY_NAME={source.GetGeometryColumn() or 'geom'}"]
    table = checked(dataset.CreateLayer, source.GetName(), source.GetSpatialRef(), source.GetGeomType(), options)
    for field in source.schema:
        _done(table.CreateField, field)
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
        # Makes the table and its index the first time, and then brings the index up to date.
        _done(table.SyncToDisk)
        log.progress()
        copied = checked(copy_batch)
    _done(table.SyncToDisk)


def _done(call: Callable[..., int], *arguments: Any) -> None:
    if checked(call, *arguments):
        raise RuntimeError("GDAL")
