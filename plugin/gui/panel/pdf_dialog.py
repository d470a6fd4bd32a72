"""Saves a run's report as a PDF, with a title block that the user may fill in first."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import QCoreApplication, QIODevice, QSaveFile, Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QLabel,
    QLineEdit,
    QProgressBar,
    QPushButton,
)

from ...layers.report_pdf import is_pdf, pdf_of
from ...layers.runs import LoadedRun
from ...report.paper.blocks import Document
from ...report.title_block import ENTRIES
from ...survey.language import tr
from ...survey.log import Cancelled, Log
from ...survey.problems import InputError
from ..notices import may_replace
from .proposed_files import proposed_file


def has_report(loaded: LoadedRun) -> bool:
    return Path(loaded.run.report).is_file()


def ask_for_pdf(iface: Any, loaded: LoadedRun) -> None:
    PdfDialog(iface, loaded).open()


class _WhileOpen(Log):
    """Keeps the window alive while the pages are made, so that Cancel is heard."""

    def __init__(self, dialog: Any) -> None:
        super().__init__()
        self._dialog = dialog

    def progress(self, percent: float | None = None) -> None:
        QCoreApplication.processEvents()
        if not self._dialog.isVisible():
            raise Cancelled


class PdfDialog(QDialog):
    def __init__(self, iface: Any, loaded: LoadedRun) -> None:
        report = Path(loaded.run.report)
        try:
            self._saved = report.read_bytes()
        except OSError as error:
            raise InputError(f"{report.name}: {error.strerror}") from None
        super().__init__(iface.mainWindow())
        self.setWindowTitle(tr("Save the report as a PDF"))
        self.setMinimumWidth(36 * self.fontMetrics().height())
        self._iface, self._busy = iface, False
        # A report that the run made as a PDF is copied as it is.
        document = Document.of("" if self._saved.startswith(b"%PDF") else self._saved.decode(errors="replace"))
        self._document = document if document.blocks else None
        given = document.title_block()
        self.entries = {name: QLineEdit(given.get(name, "")) for name in (ENTRIES if self._document else ())}
        self.file = QgsFileWidget()
        self.file.setStorageMode(QgsFileWidget.StorageMode.SaveFile)
        self.file.setFilter(tr("PDF files (*.pdf)"))
        self.file.setConfirmOverwrite(False)
        self.file.setFilePath(str(proposed_file(loaded, ".pdf")))
        self.problem, self._progress = QLabel(), QProgressBar()
        self.problem.setTextFormat(Qt.TextFormat.PlainText)
        self.problem.setWordWrap(True)
        self._progress.setRange(0, 0)
        self._lay_out()

    def _lay_out(self) -> None:
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Save | QDialogButtonBox.StandardButton.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        form = QFormLayout(self)
        for name, entry in self.entries.items():
            form.addRow(tr(ENTRIES[name]), entry)
        form.addRow(tr("File"), self.file)
        for widget in (self.problem, self._progress, buttons):
            form.addRow(widget)
        self._progress.hide()

    def accept(self) -> None:
        typed = self.file.filePath().strip()
        path = Path(typed if is_pdf(Path(typed)) else f"{typed}.pdf")
        if not path.is_absolute() or Path(typed).is_dir():
            self.problem.setText(tr("Choose a folder and a name for the file."))
            return
        if self._busy or not may_replace(self, path):
            return
        self._busy = True
        self._progress.show()
        try:
            _write(path, self._pdf())
            self._tell_of(path)
            super().accept()
        except InputError as error:
            self.problem.setText(str(error))
        except Cancelled:
            pass
        finally:
            self._busy = False
            self._progress.hide()
            self._free()

    def done(self, result: int) -> None:
        super().done(result)
        self._free()

    def _free(self) -> None:
        if not (self._busy or self.isVisible()):
            self.deleteLater()

    def _pdf(self) -> bytes:
        if self._document is None:
            return self._saved
        entries = {name: entry.text().strip() for name, entry in self.entries.items()}
        return pdf_of(self._document.with_title_block(entries), _WhileOpen(self))

    def _tell_of(self, path: Path) -> None:
        bar = self._iface.messageBar()
        message, button = bar.createMessage(tr("The PDF was saved.")), QPushButton(tr("Open"))
        button.clicked.connect(lambda: QDesktopServices.openUrl(QUrl.fromLocalFile(str(path))))
        message.layout().addWidget(button)
        bar.pushWidget(message, duration=15)


def _write(path: Path, content: bytes) -> None:
    """Whole or not at all."""
    file = QSaveFile(str(path))
    if not (file.open(QIODevice.OpenModeFlag.WriteOnly) and file.write(content) == len(content) and file.commit()):
        raise InputError(f"{path}: {file.errorString()}")
