"""What QGIS calls to load and unload the plugin."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import QgsApplication

from .translation import load_language


class Plugin:
    def __init__(self, iface: Any, make_provider: Callable[[], Any]) -> None:
        self._iface = iface
        self._make_provider = make_provider
        self._provider: Any = None

    def initProcessing(self) -> None:
        if self._provider is None:
            load_language()
            self._provider = self._make_provider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None
