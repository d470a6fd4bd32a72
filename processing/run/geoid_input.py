"""A run's geoid: the raster that was chosen, or else the one height that was typed."""

from __future__ import annotations

from os.path import abspath, isfile
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

from ...plugin.layers.geoid import GeoidFile
from ...plugin.layers.runs import InputReference
from ...plugin.survey.geoid import Geoid
from ...plugin.survey.language import tr
from ...plugin.survey.log import Log
from ..parameters.types import RasterSource

# Cells around the job's points that a job file keeps, for points that move or are added.
_MARGIN = 32


class GeoidInput:
    def __init__(self, chosen: RasterSource | None, constant: float, crs: Any, context: Any, log: Log) -> None:
        self._file = None
        if chosen:
            own = QgsCoordinateReferenceSystem() if chosen.crs is None else chosen.crs
            self._file = GeoidFile(chosen.source, own, crs, context.transformContext(), log)
            if constant:
                log.warn(tr("The geoid (GEOID) is used, and not the geoid height (GEOID_HEIGHT)."))
        self.geoid = Geoid(constant, self._file.raster() if self._file else None)

    def excerpt(self) -> tuple[str, bytes] | None:
        """The name and content of a file with the part under the job. The whole may be a gigabyte."""
        window, raster = self.geoid.window_used(_MARGIN), self.geoid.raster
        if not (self._file and raster and window):
            return None
        return f"{Path(raster.name).stem}.tif", self._file.excerpt(window)


def reference_to(chosen: RasterSource) -> InputReference | None:
    """None for a source that is neither a layer nor a file, which the run's settings hold as text."""
    path = abspath(chosen.source) if isfile(chosen.source) else ""
    if not (path or chosen.layer_id):
        return None
    return InputReference(Path(chosen.source).name, chosen.layer_id, "ogr", path)
