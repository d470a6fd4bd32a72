"""A histogram of standardised residuals, against the normal curve that good work follows."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QWidget

from ...layers.styles.symbols import SKY, VERMILION
from ...survey.language import tr
from .layer_rows import LayerRows, RowStatus

# Anything further out is counted in the outermost bar.
_REACH = 5
_BAR = 0.5
# Pixels. One outlier among a hundred thousand must still show.
_LOWEST_BAR = 3
# A dark theme is a style sheet, and the palette does not tell its colours.
_PAPER, _INK = "#f7f7f7", "#1b1b1b"


class Histogram(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setFixedHeight(6 * self.fontMetrics().height())
        self._edges = np.arange(-_REACH - _BAR, _REACH + 1.5 * _BAR, _BAR)
        self.counts = self.outliers = np.zeros(len(self._edges) - 1, dtype=int)
        self._shown: LayerRows | None = None
        self.hide()

    def show_for(self, layer_rows: LayerRows | None) -> None:
        if layer_rows is not None and layer_rows.only_failed:
            layer_rows = None
        if layer_rows is not None and layer_rows is not self._shown:
            values = np.clip(layer_rows.numbers("std_resid"), self._edges[0], self._edges[-1])
            counted = ~np.isnan(values) & (layer_rows.numbers("used") != 0)
            self.counts = np.histogram(values[counted], self._edges)[0]
            self.outliers = np.histogram(values[counted & (layer_rows.status == RowStatus.FAILED)], self._edges)[0]
        self._shown = layer_rows
        self.setVisible(layer_rows is not None and bool(self.counts.any()))
        self.update()

    def paintEvent(self, event: Any) -> None:
        line = self.fontMetrics().height()
        plot = QRectF(8, line + 6, self.width() - 16, self.height() - 2 * line - 8)
        peak = self.counts.sum() * _BAR / math.sqrt(2 * math.pi)
        per_count = plot.height() / max(self.counts.max(), peak, 1)

        def at(value: float, count: float = 0) -> QPointF:
            across = (value - self._edges[0]) / (self._edges[-1] - self._edges[0])
            return QPointF(plot.left() + across * plot.width(), plot.bottom() - count * per_count)

        painter = QPainter(self)
        painter.fillRect(self.rect(), QColor(_PAPER))
        for counts, colour in ((self.counts, SKY), (self.outliers, VERMILION)):
            for left, count in zip(self._edges[:-1][counts > 0], counts[counts > 0]):
                bar = QRectF(at(left, max(count, _LOWEST_BAR / per_count)), at(left + _BAR))
                painter.fillRect(bar.adjusted(0.5, 0, -0.5, 0), QColor(colour))
        painter.setPen(QPen(QColor(_INK), 1))
        painter.drawLine(plot.bottomLeft(), plot.bottomRight())
        title = tr("Standardised residuals, and the curve that they should follow")
        title = self.fontMetrics().elidedText(title, Qt.TextElideMode.ElideRight, int(plot.width()))
        painter.drawText(QPointF(plot.left(), line), title)
        for tick in range(-_REACH, _REACH + 1):
            box = QRectF(at(tick).x() - 20, plot.bottom() + 1, 40, line)
            painter.drawText(box, Qt.AlignmentFlag.AlignCenter, str(tick))
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        curve = [at(value, peak * math.exp(-(value**2) / 2)) for value in np.linspace(-4, 4, 81)]
        painter.drawPolyline(QPolygonF(curve))
        painter.end()
