"""Which style each output gets, and where it lies among its run's layers."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import QgsConditionalStyle, QgsWkbTypes
from qgis.PyQt.QtGui import QColor

from ...diagnosis.findings import Severity
from ...survey.language import tr
from ...tables.codes import word_for
from . import checks, ellipses, findings, parcels, points, shifts
from .facts import StyleFacts
from .rules import Rules
from .symbols import FAILED_TINT, SUSPECT_TINT
from .wording import map_tip, name_of

_GEOMETRY = QgsWkbTypes.GeometryType
_POINT, _LINE, _POLYGON = _GEOMETRY.PointGeometry, _GEOMETRY.LineGeometry, _GEOMETRY.PolygonGeometry
# From the top of the map down. An output that is not listed, or that comes with another geometry, gets _BY_GEOMETRY's.
_STYLES: dict[str, tuple[Any, Callable[[Rules], None]]] = {
    "FINDINGS": (_POINT, findings.findings),
    "POINTS": (_POINT, points.survey_points),
    "CONTROL": (_POINT, points.survey_points),
    "STATIONS": (_POINT, points.survey_points),
    "DIFFERENCES": (_POINT, points.differences),
    "SHIFTS": (_POINT, shifts.shifts),
    "ANGLES": (_POINT, points.angles),
    "ELLIPSES": (_POLYGON, ellipses.absolute),
    "RELATIVE": (_POLYGON, ellipses.relative),
    "GAPS": (_LINE, parcels.gaps),
    "LEGS": (_LINE, lambda rules: (parcels.calls if rules.facts.has("call") else checks.legs)(rules)),
    "RESIDUALS": (_LINE, checks.residuals),
    "TRAVERSES": (_LINE, checks.traverses),
    "ADJUSTED": (_LINE, checks.adjusted_lines),
    "CLOSURES": (_LINE, checks.closures),
    "PARCELS": (_POLYGON, parcels.parcels),
}
_BY_GEOMETRY = {_POINT: points.survey_points, _LINE: checks.plain_lines, _POLYGON: ellipses.absolute}
# For outputs that come with other geometry than their name's usual one.
_BY_NAME_AND_GEOMETRY = {
    ("RESIDUALS", _POINT): points.fit_residuals,
    ("CARRIED", _POINT): points.carried_points,
    ("CARRIED", _POLYGON): ellipses.outlines,
}
# They would cover the network that they describe.
HIDDEN_AT_FIRST = ("RELATIVE",)


def drawing_order(output: str) -> int:
    return list(_STYLES).index(output) if output in _STYLES else len(_STYLES)


def apply_style(layer: Any, facts: StyleFacts) -> None:
    for column in facts.content.columns.values():
        layer.setFieldAlias(layer.fields().lookupField(column.stored), column.alias)
    is_findings = facts.content.output == "FINDINGS"
    layer.setDisplayExpression(facts.field("text") if is_findings else name_of(facts))
    # In the attribute table, which is all that a layer with no geometry has.
    layer.conditionalStyles().setRowStyles(_severity_tints(facts) if is_findings else _failure_tints(facts))
    geometry = layer.geometryType()
    if geometry in _BY_GEOMETRY:
        meant_for, style = _STYLES.get(facts.content.output, (None, _BY_GEOMETRY[geometry]))
        rules = Rules(facts)
        usual = style if meant_for == geometry else _BY_GEOMETRY[geometry]
        _BY_NAME_AND_GEOMETRY.get((facts.content.output, geometry), usual)(rules)
        rules.apply_to(layer)
        layer.setMapTipTemplate(findings.sentence_tip(facts) if is_findings else map_tip(facts))


def _failure_tints(facts: StyleFacts) -> list[Any]:
    failed = " OR ".join(filter(None, [checks.failed(facts), facts.flag("suspected")]))
    return [_tint(tr("Over the limit"), failed, FAILED_TINT)]


def _severity_tints(facts: StyleFacts) -> list[Any]:
    return [
        _tint(word_for("severity", severity.value), findings.has_severity(facts, severity), colour)
        for severity, colour in ((Severity.FAULT, FAILED_TINT), (Severity.CAUTION, SUSPECT_TINT))
    ]


def _tint(name: str, where: str, colour: str) -> Any:
    tint = QgsConditionalStyle(where)
    tint.setName(name)
    tint.setBackgroundColor(QColor(colour))
    tint.setTextColor(QColor("black"))
    return tint
