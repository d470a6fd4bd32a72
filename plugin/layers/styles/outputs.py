"""Which style each output gets, and where it lies among its run's layers."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import QgsConditionalStyle, QgsWkbTypes
from qgis.PyQt.QtGui import QColor

from ...survey.language import tr
from . import checks, ellipses, points
from .look import Look
from .rules import Rules
from .symbols import FAILED_TINT
from .wording import map_tip, name_of

_GEOMETRY = QgsWkbTypes.GeometryType
_POINT, _LINE, _POLYGON = _GEOMETRY.PointGeometry, _GEOMETRY.LineGeometry, _GEOMETRY.PolygonGeometry
# From the top of the map down. An output that is not listed, or that comes with another geometry, gets _BY_GEOMETRY's.
_STYLES: dict[str, tuple[Any, Callable[[Rules], None]]] = {
    "POINTS": (_POINT, points.survey_points),
    "CONTROL": (_POINT, points.survey_points),
    "STATIONS": (_POINT, points.survey_points),
    "DIFFERENCES": (_POINT, points.differences),
    "ANGLES": (_POINT, points.angles),
    "ELLIPSES": (_POLYGON, ellipses.absolute),
    "RELATIVE": (_POLYGON, ellipses.relative),
    "LEGS": (_LINE, checks.legs),
    "RESIDUALS": (_LINE, checks.residuals),
    "TRAVERSES": (_LINE, checks.traverses),
    "ADJUSTED": (_LINE, checks.adjusted_lines),
    "CLOSURES": (_LINE, checks.closures),
}
_BY_GEOMETRY = {_POINT: points.survey_points, _LINE: checks.plain_lines, _POLYGON: ellipses.absolute}
# They would cover the network that they describe.
HIDDEN_AT_FIRST = ("RELATIVE",)


def drawing_order(output: str) -> int:
    return list(_STYLES).index(output) if output in _STYLES else len(_STYLES)


def apply_style(layer: Any, look: Look) -> None:
    for column in look.content.columns.values():
        layer.setFieldAlias(layer.fields().lookupField(column.stored), column.alias)
    layer.setDisplayExpression(name_of(look))
    _tint_failed_rows(layer, look)
    geometry = layer.geometryType()
    if geometry in _BY_GEOMETRY:
        meant_for, style = _STYLES.get(look.content.output, (None, _BY_GEOMETRY[geometry]))
        rules = Rules(look)
        (style if meant_for == geometry else _BY_GEOMETRY[geometry])(rules)
        rules.apply_to(layer)
        layer.setMapTipTemplate(map_tip(look))


def _tint_failed_rows(layer: Any, look: Look) -> None:
    """In the attribute table, which is all that a layer with no geometry has."""
    tint = QgsConditionalStyle(" OR ".join(filter(None, [checks.failed(look), look.flag("suspected")])))
    tint.setName(tr("Over the limit"))
    tint.setBackgroundColor(QColor(FAILED_TINT))
    tint.setTextColor(QColor("black"))
    layer.conditionalStyles().setRowStyles([tint])
