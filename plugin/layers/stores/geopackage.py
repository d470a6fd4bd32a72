"""Tables in a GeoPackage that may hold others: drafted in a file beside it, and copied in one transaction."""

from __future__ import annotations

import shutil
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsVectorFileWriter

from ...survey.language import tr
from ...survey.log import Cancelled, Log
from ..gdal_calls import checked, open_vector
from .files import OnDisk
from .store import NEW_KEYS, Structure

_ALL_OR_NOTHING = ("-overwrite", "-ds_transaction", "-gt", "unlimited")
# Room for the tables, their indexes and SQLite's journal, in sizes of the draft.
_ROOM_NEEDED = 4


class GeoPackageStore(OnDisk):
    def __init__(self, path: Path, transform_context: Any) -> None:
        super().__init__(path)
        self._transform_context = transform_context

    def is_reversible(self) -> bool:
        return not self.path.exists() or not self.path.stat().st_size

    def sink(self, table: str, structure: Structure) -> Any:
        options, actions = QgsVectorFileWriter.SaveVectorOptions(), QgsVectorFileWriter.ActionOnExistingFile
        draft = self.draft()
        options.actionOnExistingFile = (
            actions.CreateOrOverwriteLayer if draft.exists() else actions.CreateOrOverwriteFile
        )
        options.driverName, options.fileEncoding, options.layerName = "GPKG", "UTF-8", table
        options.layerOptions = [] if self.is_reversible() else ["SPATIAL_INDEX=NO"]
        writer = QgsVectorFileWriter.create(
            str(draft), structure.fields, structure.wkb_type, structure.crs, self._transform_context, options, NEW_KEYS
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
            super().publish(log)
            return
        # On a full disk SQLite ends the transaction by itself, and GDAL would carry on outside it.
        with self.failing_on(OSError):
            if shutil.disk_usage(self.path.parent).free < _ROOM_NEEDED * self.draft().stat().st_size:
                raise self.failure(tr("the disk is too full."))
        dataset = open_vector(self.path, update=True, drivers=("GPKG",))
        if dataset is None:
            raise self.failure(tr("it is not a GeoPackage."))

        def goes_on(*_: object) -> int:
            try:
                log.progress()
            except Cancelled:
                return 0
            return int(gdal.GetLastErrorType() < gdal.CE_Failure)

        try:
            options = gdal.VectorTranslateOptions(list(_ALL_OR_NOTHING), callback=goes_on)
            cause = "" if checked(gdal.VectorTranslate, dataset, str(self.draft()), options=options) else "GDAL"
        except RuntimeError as error:
            cause = str(error)
        # Closes the file, which a traceback would keep open.
        del dataset
        if cause:
            log.progress()
            self.probe()
            raise self.failure(cause)

    def destination(self, table: str) -> str:
        return f"{self.name}|layername={table}"
