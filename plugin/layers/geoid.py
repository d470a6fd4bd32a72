"""A raster of geoid heights, read through GDAL. The file is open only while a piece of it is being read."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np
from osgeo import gdal, osr
from qgis.core import QgsCoordinateReferenceSystem

from ..survey.arrays import Floats, blank
from ..survey.geoid import Raster, Window
from ..survey.language import tr
from ..survey.log import Log, QuietLog
from ..survey.problems import InputError
from .crs import Transform, name_of, wkt_of
from .gdal_calls import checked

_METRES_IN = {
    **dict.fromkeys(("mm", "millimetre", "millimeter"), 0.001),
    **dict.fromkeys(("cm", "centimetre", "centimeter"), 0.01),
    **dict.fromkeys(("ft", "foot", "feet"), 0.3048),
    **dict.fromkeys(("us survey foot", "ftus", "us-ft"), 1200 / 3937),
}


class GeoidFile:
    def __init__(self, source: str, layer_crs: Any, job_crs: Any, transform_context: Any, log: Log) -> None:
        """`layer_crs` is the one that the user's layer has, which comes before the file's; invalid for none."""
        self._source, self._name = source, Path(source).name
        if not job_crs.isValid():
            raise InputError(tr("A geoid needs coordinates with a CRS. Give the control one, or choose it (GRID_CRS)."))
        with self._opened() as dataset:
            self._band = _band_of(dataset)
            self._width, self._height = width, height = dataset.RasterXSize, dataset.RasterYSize
            placing, own = dataset.GetGeoTransform(can_return_null=True), dataset.GetProjection()
            self._to_cells = gdal.InvGeoTransform(placing) if placing else None
            if self._to_cells is None:
                raise RuntimeError(tr("it is not georeferenced"))
        self._middle = gdal.ApplyGeoTransform(placing, width / 2, height / 2)
        wkt = wkt_of(layer_crs) or own
        self._reference = _horizontal(wkt) if wkt else self._assumed(job_crs, log)
        self._turn = 2 * math.pi / self._reference.GetAngularUnits() if self._reference.IsGeographic() else 0.0
        self._transform = Transform(job_crs, _in_qgis(self._reference), transform_context, QuietLog(log))
        self._wraps = bool(self._turn) and abs(abs(placing[1]) * width - self._turn) < abs(placing[1]) / 100
        self._columns_in_turn = self._turn * abs(self._to_cells[1])

    def raster(self) -> Raster:
        return Raster(self._name, self._width, self._height, self._wraps, self._locate, self._read)

    def excerpt(self, window: Window) -> bytes:
        """A piece of it as a GeoTIFF, with its CRS, scale and offset."""
        with self._opened() as dataset, TemporaryDirectory() as folder:
            path, crs = Path(folder) / "geoid.tif", self._reference.ExportToWkt(["FORMAT=WKT2_2018"])
            checked(gdal.Translate, str(path), dataset, srcWin=list(window), bandList=[self._band], outputSRS=crs)
            return path.read_bytes()

    @contextmanager
    def _opened(self) -> Iterator[Any]:
        try:
            dataset = checked(gdal.OpenEx, self._source, gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR)
            if dataset is None or not dataset.RasterCount:
                raise RuntimeError(tr("it holds no raster band"))
            yield dataset
        except RuntimeError as error:
            cause = str(error).rstrip(".")
            raise InputError(tr("{path} cannot be read: {cause}.", path=f"{self._name} (GEOID)", cause=cause)) from None

    def _assumed(self, job_crs: Any, log: Log) -> Any:
        x, y = self._middle
        reference = _horizontal(wkt_of(job_crs))
        if -180 <= x <= 360 and abs(y) <= 90:
            reference.ImportFromEPSG(4326)
        crs = name_of(_in_qgis(reference))
        log.warn(tr("The geoid {source} has no CRS, and is taken to be in {crs}.", source=self._name, crs=crs))
        return reference

    def _locate(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        try:
            x, y = self._transform(x, y)
        except InputError:
            return blank(len(x)), blank(len(x))
        if self._turn:
            # Longitudes may run from 0 to 360, or across the date line.
            x = x - self._turn * np.round((x - self._middle[0]) / self._turn)
        column, row = (start + by_x * x + by_y * y - 0.5 for start, by_x, by_y in np.reshape(self._to_cells, (2, 3)))
        return column % self._columns_in_turn if self._wraps else column, row

    def _read(self, windows: Sequence[Window]) -> list[Floats]:
        with self._opened() as dataset:
            band = dataset.GetRasterBand(self._band)
            unit = _METRES_IN.get(band.GetUnitType().strip().lower(), 1.0)
            scale, offset = (band.GetScale() or 1.0) * unit, (band.GetOffset() or 0.0) * unit
            return [_values(band, window) * scale + offset for window in windows]


def _values(band: Any, window: Window) -> Floats:
    """As bytes, since GDAL's own arrays fail where numpy is not the one that it was built with."""
    values, valid = (
        np.frombuffer(checked(each.ReadRaster, *window, buf_type=gdal.GDT_Float64))
        for each in (band, band.GetMaskBand())
    )
    return np.where((valid > 0) & np.isfinite(values), values, np.nan).reshape(window.height, window.width)


def _band_of(dataset: Any) -> int:
    """The first, unless one bears the name that PROJ's grids give it."""
    numbers = range(1, dataset.RasterCount + 1)
    return next((each for each in numbers if dataset.GetRasterBand(each).GetDescription() == "geoid_undulation"), 1)


def _horizontal(wkt: str) -> Any:
    reference = osr.SpatialReference(wkt)
    reference.DemoteTo2D()
    return reference


def _in_qgis(reference: Any) -> Any:
    return QgsCoordinateReferenceSystem.fromWkt(reference.ExportToWkt(["FORMAT=WKT2_2018"]))
