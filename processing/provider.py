"""The Processing provider."""

from __future__ import annotations

import importlib
import pkgutil
from typing import Any

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..plugin.survey.about import ICON, version
from . import algorithms


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "traverse"

    def name(self) -> str:
        return "Traverse Adjustment"

    def versionInfo(self) -> str:
        return version()

    def icon(self) -> Any:
        return QIcon(str(ICON))

    def svgIconPath(self) -> str:
        return str(ICON)

    def loadAlgorithms(self) -> None:
        for module in pkgutil.iter_modules(algorithms.__path__):
            self.addAlgorithm(importlib.import_module(f".{module.name}", algorithms.__name__).ALGORITHM())
