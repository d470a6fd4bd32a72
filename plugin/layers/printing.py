"""Description sheets into a PDF, through QGIS's print layouts. Layouts belong to the main thread."""

from __future__ import annotations

import errno
import os
from collections.abc import Iterable, Sequence
from itertools import islice
from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsAbstractLayoutIterator,
    QgsExpressionContextUtils,
    QgsLayout,
    QgsLayoutExporter,
    QgsLayoutItemLabel,
    QgsLayoutItemPolyline,
    QgsLineSymbol,
    QgsProject,
)
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF, QPolygonF

from ..report.sheets import HEIGHT, WIDTH, Pen, Sheet, Text
from ..survey.language import tr
from ..survey.log import Log
from ..survey.problems import listed

EACH_PAGE = 3
_FIRST_CORNER, _GAP = complex(16, 17), 2.5
_SMALLEST_POINTS = 5.0
_MILLIMETRES_IN_POINT = 25.4 / 72
# Text is measured at this many pixels to the point, since font metrics are rounded to pixels.
_MAGNIFIED = 20


def print_sheets(path: Path, sheets: Iterable[Sheet], count: int, heading: str, log: Log) -> None:
    pages = _Pages(sheets, count, heading, log)
    settings = QgsLayoutExporter.PdfExportSettings()
    settings.textRenderFormat = Qgis.TextRenderFormat.AlwaysText
    settings.forceVectorOutput, settings.appendGeoreference, settings.exportMetadata = True, False, False
    result, cause = QgsLayoutExporter.exportToPdf(pages, str(path), settings)
    if pages.failure:
        raise pages.failure
    if result != QgsLayoutExporter.ExportResult.Success:
        raise OSError(errno.EIO, cause or os.strerror(errno.EIO))
    if pages.cut_short:
        log.warn(
            tr("Text too long for its box was cut short on the sheets of: {points}.", points=listed(pages.cut_short))
        )


class _Pages(QgsAbstractLayoutIterator):
    """One layout at a time, since a layout slows down with every item that it holds."""

    def __init__(self, sheets: Iterable[Sheet], count: int, heading: str, log: Log) -> None:
        super().__init__()
        self._sheets, self._count, self._heading, self._log = iter(sheets), -(-count // EACH_PAGE), heading, log
        self._number = 0
        # A project of its own keeps the user's layout defaults and variables out.
        self._project = QgsProject()
        self._layout: Any = None
        self._symbols = {pen: _symbol(pen) for pen in Pen}
        self.cut_short: dict[str, None] = {}
        self.failure: Exception | None = None

    def layout(self) -> Any:
        return self._layout

    def beginRender(self) -> bool:
        return True

    def endRender(self) -> bool:
        self._layout = None
        return True

    def count(self) -> int:
        return self._count

    def filePath(self, base: str, extension: str) -> str:
        return base

    def next(self) -> bool:
        # An exception cannot pass through QGIS's exporter, so it is kept until that returns.
        try:
            self._log.progress(60 + 40 * self._number / self._count)
            sheets = list(islice(self._sheets, EACH_PAGE))
            if sheets:
                self._lay_out(sheets)
        except Exception as failure:
            self.failure = failure
            return False
        return bool(sheets)

    def _lay_out(self, sheets: Sequence[Sheet]) -> None:
        self._number += 1
        self._layout = QgsLayout(self._project)
        self._layout.undoStack().blockCommands(True)
        self._layout.initializeDefaults()
        self._layout.pageCollection().page(0).setPageSize("A4")
        self._add_text(Text(self._heading, -7j, complex(WIDTH - 20, 5), 9, True), _FIRST_CORNER)
        self._add_text(Text(f"{self._number} / {self._count}", WIDTH - 16 - 7j, 16 + 5j, 9), _FIRST_CORNER)
        for place, sheet in enumerate(sheets):
            corner = _FIRST_CORNER + place * (HEIGHT + _GAP) * 1j
            for pen, path in sheet.strokes:
                line = QgsLayoutItemPolyline(QPolygonF([_point(corner + each) for each in path]), self._layout)
                line.setSymbol(self._symbols[pen])
                self._layout.addLayoutItem(line)
            for text in sheet.texts:
                if text.words and not self._add_text(text, corner):
                    self.cut_short[sheet.point] = None

    def _add_text(self, text: Text, corner: complex) -> bool:
        """Whether all of it fits."""
        font, words = _fitted(text)
        label = QgsLayoutItemLabel(self._layout)
        _set_font(label, font)
        if "[%" in words or "$" in words:
            # A label runs what looks like an expression; a variable's value it prints as it stands.
            QgsExpressionContextUtils.setLayoutItemVariable(label, "words", words)
            label.setText("[% @words %]")
        else:
            label.setText(words)
        label.setMargin(0)
        label.setHAlign(Qt.AlignmentFlag.AlignHCenter if text.in_sketch else Qt.AlignmentFlag.AlignLeft)
        label.setVAlign(Qt.AlignmentFlag.AlignVCenter if text.in_sketch else Qt.AlignmentFlag.AlignTop)
        label.setBackgroundColor(QColor("white"))
        label.setBackgroundEnabled(text.in_sketch)
        label.attemptSetSceneRect(QRectF(_point(corner + text.corner), _point(corner + text.corner + text.size)))
        self._layout.addLayoutItem(label)
        return words == text.words


def _point(place: complex) -> Any:
    return QPointF(place.real, place.imag)


def _symbol(pen: Pen) -> Any:
    width, colour, dashed = pen.value
    style = {"line_width": str(width), "line_color": colour, "capstyle": "round", "joinstyle": "round"}
    return QgsLineSymbol.createSimple({**style, "use_custom_dash": str(int(dashed)), "customdash": "1.5;1"})


def _set_font(label: Any, font: Any) -> None:
    if hasattr(label, "setTextFormat"):
        style = label.textFormat()
        style.setFont(font)
        style.setSize(font.pointSizeF())
        style.setForcedBold(font.bold())
        label.setTextFormat(style)
    else:
        label.setFont(font)


def _fitted(text: Text) -> tuple[Any, str]:
    """The font in which a text fits its box; past the smallest that can be read, the text is cut."""
    font, points, words = QFont(), text.points, text.words
    font.setBold(text.bold)
    while not _fits(words, font, points, text.size) and len(words) > 2:
        if points > _SMALLEST_POINTS:
            points -= 0.5
        else:
            words = words[: min(len(words) * 9 // 10, 2_000) - 1] + "…"
    font.setPointSizeF(points)
    return font, words


def _fits(words: str, font: Any, points: float, box: complex) -> bool:
    measured = QFont(font)
    measured.setPixelSize(round(points * _MAGNIFIED))
    room = box / _MILLIMETRES_IN_POINT * _MAGNIFIED
    frame = QRectF(0, 0, room.real * 0.98, room.imag)
    needed = QFontMetricsF(measured).boundingRect(frame, Qt.TextFlag.TextWordWrap, words)
    return bool(needed.width() <= frame.width() and needed.height() <= frame.height())
