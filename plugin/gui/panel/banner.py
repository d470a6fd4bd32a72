"""The verdict, and a note beneath it."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLabel

from ...layers.styles.symbols import BLUE, GREY, VERMILION

_COLOURS = {True: (BLUE, "#e8f3fa"), False: (VERMILION, "#fdf0e6"), None: (GREY, "#f1f1f1")}
_CAUTIONED = ("#e69f00", "#fff8d6")
_LONGEST = 600


class Note(QLabel):
    """Plain text, since it quotes the user's ids. It takes no room while it is empty."""

    def __init__(self) -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setWordWrap(True)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.hide()

    def say(self, text: str) -> None:
        self.setText(text if len(text) <= _LONGEST else text[:_LONGEST] + "…")
        self.setVisible(bool(text))


class Banner(Note):
    def announce(self, text: str, passed: bool | None, *, bold: bool = True, cautioned: bool = False) -> None:
        edge, fill = _CAUTIONED if cautioned else _COLOURS[passed]
        self.setStyleSheet(
            f"QLabel {{ border: none; border-left: 5px solid {edge}; background: {fill}; color: #1b1b1b; "
            f"padding: 6px; font-weight: {'bold' if bold else 'normal'}; }}"
        )
        self.say(text)
