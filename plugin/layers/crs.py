"""Moving coordinates between CRSs the way QGIS does, so that results overlay the user's other layers."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsCsException, QgsLineString, QgsUnitTypes

from ..survey.arrays import Floats
from ..survey.grid import Grid
from ..survey.language import tr
from ..survey.problems import InputError
from ..survey.units import Units
from .output import Presentation

_LINE_HEADER_BYTES = 9
_UNIT_SYMBOLS = {"meters": "m", "feet": "ft", "degrees": "°"}


def real_crs(crs: Any) -> Any:
    """A layer that was written with no CRS reopens from a GeoPackage with an "Undefined" one."""
    undefined = crs.isValid() and any(
        f'"undefined {kind} srs"' in crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)[:80].lower()
        for kind in ("geographic", "cartesian")
    )
    return QgsCoordinateReferenceSystem() if undefined else crs


def wkt_of(crs: Any) -> str:
    return crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED) if crs.isValid() else ""


def name_of(crs: Any) -> str:
    return crs.userFriendlyIdentifier() if crs.isValid() else ""


class Transform:
    """Leaves coordinates alone where either side has no CRS."""

    def __init__(self, source: Any, target: Any, transform_context: Any) -> None:
        needed = source.isValid() and target.isValid() and source != target
        self._transform = QgsCoordinateTransform(source, target, transform_context) if needed else None
        self._failure = tr(
            "Coordinates cannot be transformed from {source} to {target}. Check the layers' CRSs.",
            source=name_of(source),
            target=name_of(target),
        )

    def __call__(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        given = np.isfinite(x + y)
        if self._transform is None or not given.any():
            return x, y
        line = QgsLineString(x[given].tolist(), y[given].tolist())
        self.apply(line)
        moved = np.full((len(x), 2), np.nan)
        moved[given] = np.frombuffer(bytes(line.asWkb()), dtype=float, offset=_LINE_HEADER_BYTES).reshape(-1, 2)
        if not np.isfinite(moved[given]).all():
            raise InputError(self._failure)
        return moved[:, 0], moved[:, 1]

    def apply(self, geometry: Any) -> None:
        """Transform a geometry in place."""
        if self._transform is None:
            return
        if not self._transform.isValid():
            raise InputError(self._failure)
        try:
            geometry.transform(self._transform)
        except QgsCsException:
            raise InputError(self._failure) from None


def presentation_for(grid: Grid, units: Units, crs: Any, transform: Transform) -> Presentation:
    """`transform` leads from the grid's own CRS to `crs`."""
    unit = units.distance.code
    if crs.isValid():
        encoded = QgsUnitTypes.encodeUnit(crs.mapUnits())
        unit = _UNIT_SYMBOLS.get(encoded, encoded)
    return Presentation(units, lambda east, north: transform(*grid.from_plane(east, north)), name_of(crs), unit)
