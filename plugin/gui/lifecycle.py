"""What QGIS calls to load and unload the plugin."""

from __future__ import annotations

import sys
from collections.abc import Callable
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTimer

from .translation import choose_language, load_language


class Plugin:
    def __init__(self, iface: Any, make_provider: Callable[[], Any]) -> None:
        self._iface = iface
        self._make_provider = make_provider
        self._provider: Any = None
        self.gui: Any = None

    def initProcessing(self) -> None:
        if self._provider is None:
            load_language()
            self._provider = self._make_provider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        # Not at the top, since qgis_process has no use for windows.
        from .menu import PluginGui

        self.initProcessing()
        self.gui = PluginGui(self._iface, self._provider, self._switch_language)

    def unload(self) -> None:
        if self.gui is not None:
            self.gui.remove()
            self.gui = None
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None
        if self._iface is not None:
            _forget_modules()

    def _switch_language(self, code: str) -> None:
        choose_language(code)
        load_language()
        self._provider.refreshAlgorithms()
        # Later, since the menu that is rebuilt is the one that called.
        QTimer.singleShot(0, lambda: self.gui and self.gui.rebuild())


def _forget_modules() -> None:
    """QGIS drops only the modules that it saw being imported. A reload would mix the rest with new ones."""
    package = __name__.rsplit(".", 3)[0] + "."
    for name in [name for name in sys.modules if name.startswith(package)]:
        del sys.modules[name]
