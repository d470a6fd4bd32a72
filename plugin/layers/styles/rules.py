"""Gathers a layer's symbols and labels as rules, which come in as the map zooms in."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsPalLayerSettings,
    QgsRuleBasedLabeling,
    QgsRuleBasedRenderer,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ...survey.language import tr
from .facts import StyleFacts
from .symbols import INK, WHITE

# Millimetres of screen: across a map, and from one point to the next.
_USUAL_MAP_WIDTH = 250.0
_ROOM_FOR_NAMES = 10.0
_ROOM_FOR_DETAIL = 32.0
_ROOM_FOR_SYMBOLS = 5.0
_ROOM_FOR_HAIRLINES = 1.5
# A layer with more features than this gives way to an overview as the map zooms out.
_CROWD = 300


class Rules:
    """A rule's `reach` is the most metres that a millimetre of screen may cover for it to show; 0 is any."""

    def __init__(self, facts: StyleFacts) -> None:
        self.facts = facts
        self.hairlines_reach = facts.room / _ROOM_FOR_HAIRLINES
        self.symbols_reach = facts.room / _ROOM_FOR_SYMBOLS if facts.content.count > _CROWD else 0
        self.names_reach = facts.room / _ROOM_FOR_NAMES
        self.detail_reach = facts.spacing / _ROOM_FOR_DETAIL
        self._symbols = QgsRuleBasedRenderer.Rule(None)
        self._labels = QgsRuleBasedLabeling.Rule(None)

    def draw(self, legend: str, symbol: Any, where: str = "", reach: float = 0) -> Any:
        rule = QgsRuleBasedRenderer.Rule(symbol)
        rule.setLabel(legend)
        self._symbols.appendChild(self._limited(rule, where, reach))
        return rule

    def overview(self, legend: str, symbol: Any, where: str = "", reach: float = 0) -> None:
        """Stands in for the symbols that are beyond `symbols_reach`."""
        if self.symbols_reach:
            rule = QgsRuleBasedRenderer.Rule(symbol)
            rule.setLabel(tr("{name}, from afar", name=legend))
            self._symbols.appendChild(self._limited(rule, where, reach, self.symbols_reach))

    def label(self, description: str, settings: Any, where: str = "", reach: float = 0) -> None:
        rule = QgsRuleBasedLabeling.Rule(settings)
        rule.setDescription(description)
        self._labels.appendChild(self._limited(rule, where, reach))

    def apply_to(self, layer: Any) -> None:
        layer.setRenderer(QgsRuleBasedRenderer(self._symbols))
        labelled = bool(self._labels.children())
        layer.setLabeling(QgsRuleBasedLabeling(self._labels) if labelled else None)
        layer.setLabelsEnabled(labelled)

    def _limited(self, rule: Any, where: str, reach: float, beyond: float = 0) -> Any:
        conditions = [f"({where})"] if where else []
        if self.facts.has_crs:
            rule.setMinimumScale(round(reach * 1000))
            rule.setMaximumScale(round(beyond * 1000))
        else:
            # A map with no CRS has no scale to speak of.
            limits = (("<", reach), (">=", beyond))
            width = "coalesce(@map_extent_width, 0)"
            conditions[:0] = [f"{width} {sign} {size * _USUAL_MAP_WIDTH:.1f}" for sign, size in limits if size]
        rule.setFilterExpression(" AND ".join(conditions))
        return rule


def text(expression: str, *, size: float = 8, colour: str = INK, bold: bool = False, priority: int = 5) -> Any:
    """A label beside a point. It is plain text, whatever the values look like."""
    halo = QgsTextBufferSettings()
    halo.setEnabled(True)
    halo.setSize(0.9)
    halo.setColor(QColor(WHITE))
    style = QgsTextFormat()
    font = style.font()
    font.setBold(bold)
    style.setFont(font)
    style.setSize(size)
    style.setColor(QColor(colour))
    style.setBuffer(halo)
    settings = QgsPalLayerSettings()
    settings.setFormat(style)
    settings.fieldName, settings.isExpression, settings.priority = expression, True, priority
    settings.placement = QgsPalLayerSettings.Placement.OrderedPositionsAroundPoint
    settings.dist = 2.0
    return settings


def pinned(settings: Any) -> Any:
    """Always above and to the right, so that of two layers that name one point only one gets its label drawn."""
    settings.placement = QgsPalLayerSettings.Placement.OverPoint
    settings.quadOffset = QgsPalLayerSettings.QuadrantPosition.QuadrantAboveRight
    settings.xOffset, settings.yOffset = 1.6, -1.2
    return settings


def beside(point_expression: str, settings: Any) -> Any:
    """At a point that the expression gives, in place of the feature's own geometry."""
    settings.geometryGenerator, settings.geometryGeneratorEnabled = point_expression, True
    settings.geometryGeneratorType = QgsWkbTypes.GeometryType.PointGeometry
    return settings


def along_line(settings: Any, gap: float = 1.4) -> Any:
    settings.placement = QgsPalLayerSettings.Placement.Line
    settings.dist = gap
    placements = settings.lineSettings()
    flags = placements.placementFlags()
    # Above (2) or below (4) the line. The flags' type moved between QGIS versions.
    placements.setPlacementFlags(type(flags)(2 | 4))
    settings.setLineSettings(placements)
    return settings
