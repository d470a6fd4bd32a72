"""The palette, and the symbols that are built from it.

The colours are Okabe and Ito's, which stay apart under colour blindness: cool ones pass and warm ones fail. Width and
dashes repeat the message, and a white casing keeps every symbol readable on an aerial photo.
"""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsFillSymbol,
    QgsGeometryGeneratorSymbolLayer,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsSimpleLineSymbolLayer,
    QgsSimpleMarkerSymbolLayer,
)
from qgis.PyQt.QtGui import QColor

BLUE, SKY, GREEN = "#0072b2", "#56b4e9", "#009e73"
VERMILION, ORANGE, YELLOW, PURPLE = "#d55e00", "#e69f00", "#f0e442", "#cc79a7"
INK, GREY, WHITE = "#1b1b1b", "#6e6e6e", "#ffffff"
FAILED_TINT, SUSPECT_TINT = "#fde3cf", "#faf6c0"
# Vermilion, dark enough for text.
ALARM_INK = "#a33f00"
NO_FILL = "#00ffffff"
SERIES = (BLUE, VERMILION, GREEN, PURPLE, ORANGE, SKY, INK, GREY)


def marker(shape: str, size: float, fill: str, outline: str = INK, *, stroke: float = 0.25, level: int = 0) -> Any:
    """A symbol layer; sizes are in millimetres."""
    part = QgsSimpleMarkerSymbolLayer.create(
        {"name": shape, "size": str(size), "outline_width": str(stroke), "joinstyle": "miter"}
    )
    part.setColor(QColor(fill))
    part.setStrokeColor(QColor(outline))
    part.setRenderingPass(level)
    return part


def stroke(colour: str, width: float, *, dashes: str = "", level: int = 0) -> Any:
    """A symbol layer; `dashes` is as in "2;1", in millimetres."""
    settings = {"line_width": str(width), "capstyle": "flat" if dashes else "round", "joinstyle": "round"}
    dashed = {"use_custom_dash": "1", "customdash": dashes} if dashes else {}
    part = QgsSimpleLineSymbolLayer.create({**settings, **dashed})
    part.setColor(QColor(colour))
    part.setRenderingPass(level)
    return part


def point_symbol(*parts: Any) -> Any:
    return _filled(QgsMarkerSymbol(), parts)


def line_symbol(*parts: Any) -> Any:
    return _filled(QgsLineSymbol(), parts)


def _filled(symbol: Any, parts: tuple[Any, ...]) -> Any:
    """A symbol's constructor does not take its layers over from Python, which would then free them under it."""
    for part in parts:
        symbol.appendSymbolLayer(part)
    symbol.deleteSymbolLayer(0)
    return symbol


def cased_line(colour: str, width: float, *, dashes: str = "", level: int = 1) -> Any:
    # Dashes would be lost on another line, so their casing covers it.
    casing = stroke(WHITE, width + 0.4, level=level if dashes else 0)
    return line_symbol(casing, stroke(colour, width, dashes=dashes, level=level))


def ring() -> Any:
    """Round something that failed."""
    return point_symbol(
        marker("circle", 5.6, NO_FILL, WHITE, stroke=1.5), marker("circle", 5.6, NO_FILL, VERMILION, stroke=0.8)
    )


def spot_on_line(*, level: int) -> Any:
    """No larger than a legend shows."""
    middle = QgsMarkerLineSymbolLayer.create({"placement": "centralpoint", "placements": "CentralPoint"})
    middle.setSubSymbol(point_symbol(marker("circle", 3.8, YELLOW, VERMILION, stroke=1.0)))
    middle.setRenderingPass(level)
    return line_symbol(middle)


def arrow_on_line(*, level: int) -> Any:
    """In its middle, pointing along it."""
    head = QgsMarkerLineSymbolLayer.create({"placement": "centralpoint", "placements": "CentralPoint", "rotate": "1"})
    head.setSubSymbol(point_symbol(marker("filled_arrowhead", 5.0, GREEN, WHITE, stroke=0.25)))
    head.setRenderingPass(level)
    return line_symbol(head)


def band(colour: str, width: float, *, dashes: str = "", level: int = 1) -> Any:
    """A broad, see-through line, to lie under the thin ones."""
    return line_symbol(stroke(f"#66{colour[1:]}", width, dashes=dashes, level=level))


def area_symbol(colour: str, width: float, *, dashes: str = "") -> Any:
    symbol = QgsFillSymbol.createSimple({"outline_style": "no"})
    tint = QColor(colour)
    tint.setAlpha(45)
    symbol.setColor(tint)
    symbol.appendSymbolLayer(stroke(WHITE, width + 0.4))
    symbol.appendSymbolLayer(stroke(colour, width, dashes=dashes))
    return symbol


def arrow_from_point(tip_expression: str, colour: str) -> Any:
    """A point's symbol that draws an arrow to the point which the expression gives."""
    line_expression = f"make_line($geometry, {tip_expression})"
    tip = marker("filled_arrowhead", 3.6, colour, WHITE, stroke=0.15)
    head = QgsMarkerLineSymbolLayer.create({"placement": "lastvertex", "placements": "LastVertex", "rotate": "1"})
    head.setSubSymbol(point_symbol(tip))
    generator = QgsGeometryGeneratorSymbolLayer.create({"SymbolType": "Line", "geometryModifier": line_expression})
    generator.setSubSymbol(line_symbol(stroke(WHITE, 0.8), stroke(colour, 0.4), head))
    return point_symbol(generator)
