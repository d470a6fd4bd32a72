"""Messages above the map, and questions to the user."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import Qgis
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLabel, QMessageBox, QSizePolicy

from ..survey.language import tr

SECONDS_SHOWN = 20


def announce(bar: Any, text: str, level: Any = Qgis.MessageLevel.Warning) -> None:
    bar.pushWidget(whole_message(bar, text), level, SECONDS_SHOWN)


def may_replace(parent: Any, path: Path) -> bool:
    """Asks, if the file exists."""
    question = tr("This file exists. Replace it?")
    return not path.exists() or QMessageBox.question(parent, path.name, question) == QMessageBox.StandardButton.Yes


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
