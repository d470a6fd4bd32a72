"""Paints a report's pages into a PDF. It uses no widget and no layout, so it runs on any thread."""

from __future__ import annotations

import re
from functools import cache
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QBuffer, QByteArray, QIODevice, QMarginsF, QPointF, QRectF
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF, QPageSize, QPainter, QPdfWriter
from qgis.PyQt.QtSvg import QSvgRenderer

from ..report.paper.blocks import Document
from ..report.paper.marks import LEFT, TOP, Box, Mark, Picture, Words
from ..report.paper.pages import lay_out
from ..survey.about import version
from ..survey.log import Log

# The first that is installed. Each has Cyrillic, and digits of one width.
_FAMILIES = ["Arial", "Liberation Sans", "DejaVu Sans", "Noto Sans"]
# Font sizes are whole dots.
_DOTS_IN_POINT = 20
_MEASURED_AT = 200
_AS_ZEROS = str.maketrans("123456789", "0" * 9)
# Qt would paint a label's white halo over its letters, so they are painted again without it.
_HALO = re.compile(r'<g [^>]*paint-order="stroke"[^>]*>(.*?)</g>', re.DOTALL)
_SVG_FONT = 'font-family="sans-serif" font-size="12" font-weight="normal"'


def is_pdf(path: Path) -> bool:
    return path.suffix.lower() == ".pdf"


def pdf_of(document: Document, log: Log) -> bytes:
    """Made in memory, since Qt says nothing if a disk is full."""
    press, buffer = _Press(), QBuffer()
    pages = lay_out(document, press.measure, log)
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setPageMargins(QMarginsF(0, 0, 0, 0))
    writer.setResolution(72 * _DOTS_IN_POINT)
    writer.setTitle(document.title)
    writer.setCreator(f"Traverse Adjustment {version()}")
    painter = QPainter(writer)
    try:
        for number, page in enumerate(pages):
            log.progress()
            if number:
                writer.newPage()
            for top, strip in page:
                for mark in strip.marks:
                    press.paint(painter, mark, top)
    finally:
        painter.end()
    return bytes(buffer.data())


class _Press:
    """Holds one document's fonts, which belong to the thread that made them."""

    def __init__(self) -> None:
        self._font, self._colour = cache(_font), cache(QColor)
        metrics = {bold: QFontMetricsF(_font(_MEASURED_AT, bold)) for bold in (False, True)}
        self._width = cache(lambda text, bold: metrics[bold].horizontalAdvance(text) / _MEASURED_AT)

    def measure(self, text: str, bold: bool) -> float:
        return self._width(text.translate(_AS_ZEROS), bold)

    def paint(self, painter: Any, mark: Mark, top: float) -> None:
        x, y = (LEFT + mark.x) * _DOTS_IN_POINT, (TOP + top + mark.y) * _DOTS_IN_POINT
        if isinstance(mark, Words):
            painter.setFont(self._font(int(mark.size * _DOTS_IN_POINT), mark.bold))
            painter.setPen(self._colour(mark.colour))
            painter.drawText(QPointF(x, y), mark.text)
            return
        frame = QRectF(x, y, mark.width * _DOTS_IN_POINT, mark.height * _DOTS_IN_POINT)
        if isinstance(mark, Box):
            painter.fillRect(frame, self._colour(mark.colour))
        else:
            _draw(painter, mark, frame)


def _font(dots: int, bold: bool) -> Any:
    font = QFont(_FAMILIES[0])
    font.setFamilies(_FAMILIES)
    font.setPixelSize(dots)
    font.setBold(bold)
    font.setKerning(False)
    # A ligature would be copied out of the PDF as another character.
    font.setStyleStrategy(QFont.StyleStrategy.PreferNoShaping)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    return font


def _draw(painter: Any, picture: Picture, frame: Any) -> None:
    svg = _HALO.sub(r"\g<0><g>\1</g>", picture.svg).replace("<svg ", f"<svg {_SVG_FONT} ", 1)
    # XML cannot hold control characters, and one in an id would lose the whole picture.
    svg = re.sub(r"[\x00-\x1f]", " ", svg)
    painter.save()
    painter.setClipRect(frame)
    QSvgRenderer(QByteArray(svg.encode())).render(painter, frame)
    painter.restore()
