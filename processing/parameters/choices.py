"""A parameter that takes any number of options."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum
from typing import Any

from qgis.core import QgsProcessingParameterEnum

from ...plugin.layers.compat import is_null
from ...plugin.report.messages.options import title_of
from .types import Parameter


@dataclass(frozen=True)
class Choices(Parameter):
    """By default none is chosen."""

    options: type[Enum] = Enum

    def _bare(self, title: str) -> Any:
        titles = [title_of(option) for option in self.options]
        return QgsProcessingParameterEnum(self.name, title, titles, allowMultiple=True, optional=True)

    def value(self, algorithm: Any, parameters: dict[str, Any], context: Any) -> frozenset[Enum]:
        given = parameters.get(self.name)
        # QGIS reads an empty value as the first option.
        if is_null(given) or given in ("", []):
            return frozenset()
        return frozenset(list(self.options)[at] for at in algorithm.parameterAsEnums(parameters, self.name, context))

    def shown(self, value: frozenset[Enum]) -> str:
        return "; ".join(f"{at} – {title_of(option)}" for at, option in enumerate(self.options) if option in value)
