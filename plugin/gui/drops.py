"""Takes the instrument files that are dropped on QGIS, and leaves every other file to it."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

from qgis.gui import QgsCustomDropHandler
from qgis.PyQt.QtCore import QTimer

# QGIS hands over the files of one drop one by one, and together they are one job.
_GATHERING = 100
# Whatever their first bytes look like.
_LAYER_FILES = (".gpkg", ".shp", ".dbf", ".sqlite", ".fgb", ".geojson", ".xlsx", ".ods", ".dxf", ".tif", ".xyz")


class FieldFileDrops(QgsCustomDropHandler):
    def __init__(self, take: Callable[[list[str]], None]) -> None:
        super().__init__()
        self._take = take
        self._paths: list[str] = []
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.setInterval(_GATHERING)
        self._timer.timeout.connect(self._hand_over)

    def handleFileDrop(self, file: str) -> bool:
        try:
            from ..formats.fieldbooks.recognition import format_of_file
        except ImportError:
            return False
        if Path(file).suffix.lower() in _LAYER_FILES or format_of_file(Path(file)) is None:
            return False
        self._paths.append(file)
        self._timer.start()
        return True

    def stop(self) -> None:
        self._timer.stop()

    def _hand_over(self) -> None:
        paths, self._paths = self._paths, []
        self._take(sorted(paths))
