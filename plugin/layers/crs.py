"""Moving coordinates between CRSs the way QGIS does, so that results overlay the user's other layers."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsCsException, QgsLineString, QgsUnitTypes

from ..survey.arrays import Floats
from ..survey.crs import projection
from ..survey.crs.grid import Grid
from ..survey.language import tr
from ..survey.log import Log
from ..survey.problems import InputError
from ..survey.units import Units
from ..tables.output import Presentation
from .compat import is_undefined_crs
from .datum_shifts import Statement, describe_shift

_LINE_HEADER_BYTES = 9
_WKT = QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED
_UNIT_SYMBOLS = {"meters": "m", "feet": "ft", "degrees": "°"}


def real_crs(crs: Any) -> Any:
    """The CRS with its definition; an invalid one in place of a GeoPackage's "Undefined"."""
    crs, wkt = _with_definition(crs)
    return QgsCoordinateReferenceSystem() if is_undefined_crs(wkt) else crs


def wkt_of(crs: Any) -> str:
    return _with_definition(crs)[1]


def _with_definition(crs: Any) -> tuple[Any, str]:
    """A CRS and its WKT. QGIS 3.22 frees a definition with the thread that first made it, and calls the CRS valid."""
    if not crs.isValid():
        return crs, ""
    if wkt := crs.toWkt(_WKT):
        return crs, wkt
    # Its cache may hand out the same emptied object.
    QgsCoordinateReferenceSystem.invalidateCache()
    anew = QgsCoordinateReferenceSystem(crs.authid())
    anew = anew if anew.isValid() else QgsCoordinateReferenceSystem.fromProj(crs.toProj())
    if not (wkt := anew.toWkt(_WKT)):
        raise InputError(tr("The CRS cannot be used for computing: {cause}", cause=name_of(crs)))
    return anew, wkt


def name_of(crs: Any) -> str:
    return crs.userFriendlyIdentifier() if crs.isValid() else ""


def definition_of(crs: Any) -> str:
    """By its code where it has one, since the WKT that QGIS 3.22 gives lacks the vertical part."""
    return crs.authid() if crs.authid().startswith(("EPSG:", "ESRI:", "IGNF:")) and _is_known(crs) else wkt_of(crs)


def _is_known(crs: Any) -> bool:
    """pyproj may come with an older database than QGIS."""
    try:
        projection.is_for_maps(crs.authid())
    except InputError:
        return False
    return True


def require_map_crs(crs: Any) -> None:
    if crs.isValid() and not projection.is_for_maps(definition_of(crs)):
        raise InputError(
            tr(
                "{crs} is geocentric or holds only heights, so it cannot place points on a map. Choose a projected or "
                "geographic CRS, and reproject any layer that is in this one.",
                crs=name_of(crs),
            )
        )


class Transform:
    """Leaves coordinates alone where either side has no CRS. Tells the log how it gets to another datum."""

    def __init__(self, source: Any, target: Any, transform_context: Any, log: Log) -> None:
        needed = source.isValid() and target.isValid() and source != target
        for crs in (source, target) if needed else ():
            require_map_crs(crs)
        self._log, self._names = log, (name_of(source), name_of(target))
        self._untold = needed and not projection.on_one_datum(wkt_of(source), wkt_of(target))
        self._fell_back = False
        # What the log has been told of the change of datum.
        self.statement: Statement | None = None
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
            if self._untold and not geometry.isEmpty():
                self._tell(next(iter(geometry.vertices())))
            geometry.transform(self._transform)
        except QgsCsException:
            raise InputError(self._failure) from None
        if not self._fell_back and self._transform.fallbackOperationOccurred():
            self._fell_back = True
            self._log.warn(
                tr(
                    "The transformation from {source} to {target} does not reach every point, and QGIS fell back on "
                    "a rougher one. Those positions may be hundreds of metres out.",
                    source=self._names[0],
                    target=self._names[1],
                )
            )

    def _tell(self, vertex: Any) -> None:
        self._untold = False
        self.statement = describe_shift(self._transform, (vertex.x(), vertex.y()), *self._names)
        (self._log.warn if self.statement.is_warning else self._log.info)(self.statement.text)


def presentation_for(grid: Grid, units: Units, crs: Any, transform: Transform) -> Presentation:
    """`transform` leads from the grid's own CRS to `crs`."""
    unit = units.distance.code
    if crs.isValid():
        encoded = QgsUnitTypes.encodeUnit(crs.mapUnits())
        unit = _UNIT_SYMBOLS.get(encoded, encoded)
    return Presentation(units, lambda east, north: transform(*grid.from_plane(east, north)), name_of(crs), unit)
