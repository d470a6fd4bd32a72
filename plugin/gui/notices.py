"""Messages above the map."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLabel, QSizePolicy


def whole_message(bar: Any, text: str) -> Any:
    """An item for the message bar whose text wraps. QGIS's own shows one line of it."""
    label = QLabel(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(True)
    label.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
    # The bar is light in every theme.
    label.setStyleSheet("color: black; background: transparent;")
    item = bar.createMessage("")
    item.layout().addWidget(label, 1)
    return item
