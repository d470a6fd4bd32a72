"""The inputs of Close parcels."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsProcessingParameterPoint, QgsProcessingParameterString

from ...plugin.layers.compat import is_null
from ...plugin.survey.language import tr, tr_noop
from ...plugin.survey.problems import InputError
from .types import Parameter, Source, Text


@dataclass(frozen=True)
class LongText(Text):
    def _bare(self, title: str) -> Any:
        return QgsProcessingParameterString(self.name, title, multiLine=True, optional=True)

    def shown(self, value: str) -> str:
        return value[:200] + "…" * (len(value) > 200)


@dataclass(frozen=True)
class Point(Parameter):
    """Its value is x, y and a CRS, which is invalid if the point names none; or None."""

    def _bare(self, title: str) -> Any:
        return QgsProcessingParameterPoint(self.name, title, optional=True)

    def value(self, algorithm: Any, parameters: dict[str, Any], context: Any) -> tuple[float, float, Any] | None:
        given = parameters.get(self.name)
        if is_null(given) or given == "":
            return None
        point = algorithm.parameterAsPoint(parameters, self.name, context)
        if not math.isfinite(point.x() + point.y()):
            raise InputError(
                tr("{label} ({name}) has no value, or one that it cannot take.", label=self.title(), name=self.name)
            )
        # For a point that names no CRS, QGIS would give the project's.
        crs = algorithm.parameterAsPointCrs(parameters, self.name, context)
        names_crs = "[" in given if isinstance(given, str) else hasattr(given, "crs")
        return point.x(), point.y(), crs if names_crs else type(crs)()

    def shown(self, value: tuple[float, float, Any] | None) -> str:
        return f"{value[0]:.12g}, {value[1]:.12g} {value[2].authid()}".strip() if value else ""


CALLS = Source(
    "CALLS",
    tr_noop("Calls"),
    tr_noop(
        "A table with a row for each call (parcel, bearing, distance; for a curve its turn and two of radius, arc, "
        "chord and delta), an Esri traverse file, or a text file with a deed."
    ),
    advanced=False,
    optional=True,
    columns=("parcel", "from_id", "azimuth", "distance", "turn", "radius", "arc", "chord", "delta", "radial"),
)
DEED = LongText(
    "DEED", tr_noop("Or the text of a deed"), tr_noop("Paste a description in English here."), advanced=False
)
BEGINNING = Point(
    "BEGINNING",
    tr_noop("Point of beginning"),
    tr_noop("Of the first parcel: type east and north, or click on the map."),
    advanced=False,
)
