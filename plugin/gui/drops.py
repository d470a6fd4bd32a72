"""Takes the instrument files and saved jobs that are dropped on QGIS, and leaves every other file to it."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

from qgis.gui import QgsCustomDropHandler
from qgis.PyQt.QtCore import QTimer

from ..layers.job_file import contents_of
from ..survey.problems import InputError

# QGIS hands over the files of one drop one by one, and together they are one job.
_GATHERING = 100


class Drops(QgsCustomDropHandler):
    def __init__(self, adjust: Callable[[list[str]], None], open_job: Callable[[Path], None]) -> None:
        super().__init__()
        self._adjust, self._open_job = adjust, open_job
        self._paths: list[str] = []
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.setInterval(_GATHERING)
        self._timer.timeout.connect(self._hand_over)

    def handleFileDrop(self, file: str) -> bool:
        try:
            from ..formats.fieldbooks.recognition import format_of_file
            from ..layers.capture import NEVER_RAW
        except ImportError:
            return False
        path = Path(file)
        if path.suffix.lower() == ".gpkg" and _is_a_job(path):
            self._open_job(path)
            return True
        if path.suffix.lower() in NEVER_RAW or format_of_file(path) is None:
            return False
        self._paths.append(file)
        self._timer.start()
        return True

    def stop(self) -> None:
        self._timer.stop()

    def _hand_over(self) -> None:
        paths, self._paths = self._paths, []
        self._adjust(sorted(paths))


def _is_a_job(path: Path) -> bool:
    """Also one that is damaged or too new, so that opening it says why it cannot be read."""
    try:
        return contents_of(path) is not None
    except InputError:
        return True
