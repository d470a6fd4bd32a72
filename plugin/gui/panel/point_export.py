"""Exports a run's points from the panel. The file's type chooses the format, and Export points does the work."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import Qgis, QgsApplication, QgsProcessingContext, QgsProcessingException, QgsProcessingFeedback
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QApplication, QFileDialog, QMessageBox

from ...formats.exports.points.options import EXTENSIONS, PointFormat
from ...layers.runs import LoadedRun
from ...survey.language import tr
from ...survey.problems import InputError
from ..notices import announce
from .proposed_files import proposed_file

# The outputs that are drawn with the points, the fittest first.
_LINES = ("LEGS", "ADJUSTED")
_OFFERED = {
    "DXF (*.dxf)": PointFormat.DXF,
    "PNEZD (*.txt *.csv)": PointFormat.PNEZD,
    "PENZD (*.txt *.csv)": PointFormat.PENZD,
    "Leica GSI-16 (*.gsi)": PointFormat.GSI,
    "Sokkia SDR33 (*.sdr)": PointFormat.SDR,
    "LandXML (*.xml)": PointFormat.LANDXML,
}


def has_points(loaded: LoadedRun) -> bool:
    layer = loaded.layer("POINTS")
    return layer is not None and layer.isSpatial()


def ask_for_export(iface: Any, loaded: LoadedRun) -> None:
    ExportDialog(iface, loaded).open()


class _Warnings(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.texts: list[str] = []

    def pushWarning(self, text: str) -> None:
        self.texts.append(text)


class ExportDialog(QFileDialog):
    def __init__(self, iface: Any, loaded: LoadedRun) -> None:
        # Not the input's own name, which an export to the same format would propose to replace.
        proposed = proposed_file(loaded, ".dxf", ending="_points")
        super().__init__(iface.mainWindow(), tr("Export points"), str(proposed.parent), ";;".join(_OFFERED))
        self._iface, self._loaded = iface, loaded
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        self._follow(next(iter(_OFFERED)))
        self.selectFile(proposed.stem)
        self.filterSelected.connect(self._follow)
        self.fileSelected.connect(self._export)

    def _follow(self, name_filter: str) -> None:
        self.setDefaultSuffix(EXTENSIONS[_OFFERED[name_filter]][0][1:])

    def _export(self, name: str) -> None:
        path, chosen = Path(name), _OFFERED.get(self.selectedNameFilter(), PointFormat.BY_EXTENSION)
        # An extension that was typed comes before the file type.
        chosen = chosen if path.suffix.lower() in EXTENSIONS.get(chosen, ()) else PointFormat.BY_EXTENSION
        try:
            summary, warnings = export_points(self._loaded, path, chosen)
        except InputError as error:
            self._tell(QMessageBox.Icon.Critical, str(error))
            return
        done = f"{path.name}: {summary}"
        if warnings:
            self._tell(QMessageBox.Icon.Warning, "\n\n".join([done, *warnings]))
        else:
            announce(self._iface.messageBar(), done, Qgis.MessageLevel.Success)

    def _tell(self, icon: Any, text: str) -> None:
        """In a box, since the message bar would cut a list of points."""
        box = QMessageBox(icon, self.windowTitle(), text, QMessageBox.StandardButton.Ok, self._iface.mainWindow())
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        box.open()


def export_points(loaded: LoadedRun, path: Path, chosen: PointFormat) -> tuple[str, list[str]]:
    """What was written, and the warnings."""
    _refuse_input(loaded, path)
    parameters = {"POINTS": loaded.layer("POINTS"), "FORMAT": list(PointFormat).index(chosen), "FILE": str(path)}
    if path.suffix.lower() in EXTENSIONS[PointFormat.DXF]:
        drawn = (loaded.layer(name) for name in _LINES)
        parameters["LINES"] = next((layer for layer in drawn if layer is not None and layer.isSpatial()), None)
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("traverse:exportpoints")
    context, feedback = QgsProcessingContext(), _Warnings()
    context.setProject(loaded.project)
    QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
    try:
        results, _ = algorithm.run(parameters, context, feedback, {}, False)
    except QgsProcessingException as error:
        raise InputError(str(error)) from None
    finally:
        QApplication.restoreOverrideCursor()
    # The file itself cannot say that the job has failed, or passed with cautions.
    doubts = [loaded.run.verdict] if loaded.run.passed is False or loaded.run.passed_with_cautions else []
    return results["VERDICT"], [*doubts, *feedback.texts]


def _refuse_input(loaded: LoadedRun, path: Path) -> None:
    """The export knows only its own inputs, and the field file has the extension of one of its formats."""
    for given in loaded.run.inputs.values():
        source = Path(given.uri.partition("|")[0])
        if given.uri and source.is_file() and path.exists() and source.samefile(path):
            raise InputError(
                tr(
                    "The output {output} would overwrite the input {source}. Choose another place for it.",
                    output=path.name,
                    source=given.name,
                )
            )
