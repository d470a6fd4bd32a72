"""Parcels as on a plat."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsPalLayerSettings

from ...survey.language import tr
from . import checks, symbols
from .rules import Rules, along_line, beside, text
from .wording import fixed, quoted


def parcels(rules: Rules) -> None:
    facts = rules.facts
    for grade in checks.grades(facts):
        rules.draw(grade.legend, symbols.area_symbol(grade.colour, 0.2, dashes=grade.dashes), grade.where)
    name, unit = ("hectares", " ha") if facts.content.distance_unit == "m" else ("acres", " ac")
    area = f"char(10) || {fixed(facts.field(name), 3)} || {quoted(unit)}"
    settings = text(f"concat({facts.field('parcel')}, {area})", size=10, bold=True, priority=7)
    rules.label(tr("Parcel"), _level(settings), reach=rules.names_reach)


def calls(rules: Rules) -> None:
    facts = rules.facts
    suspected = facts.flag("suspected")
    halo = symbols.stroke(symbols.YELLOW, 2.3, level=2), symbols.stroke(symbols.VERMILION, 0.7, level=3)
    rules.draw(tr("Suspected of a blunder"), symbols.line_symbol(*halo), suspected)
    rules.draw(tr("Call"), symbols.cased_line(symbols.INK, 0.35), reach=rules.symbols_reach)
    wording = f"replace({facts.field('call')}, array(' Δ', ' Ch='), array(char(10) || 'Δ', char(10) || 'Ch='))"
    # A curve is seldom as long as its data.
    for place, kind in ((along_line, "NULL"), (_at_middle, "NOT NULL")):
        where = f"{facts.field('turn')} IS {kind} AND"
        rules.label(tr("Suspect"), place(checks.alarm(wording)), f"{where} {suspected}")
        label = place(text(wording, size=7, priority=4))
        rules.label(tr("Call"), label, f"{where} NOT {suspected}", rules.detail_reach)


def gaps(rules: Rules) -> None:
    rules.draw(tr("Misclosure"), symbols.cased_line(symbols.PURPLE, 0.8, dashes="2;1"))
    rules.label(tr("Misclosure"), _level(text(rules.facts.field("call"), size=7)), reach=rules.names_reach)


def _at_middle(settings: Any) -> Any:
    return beside("line_interpolate_point($geometry, length($geometry) / 2)", settings)


def _level(settings: Any) -> Any:
    settings.placement, settings.dist = QgsPalLayerSettings.Placement.Horizontal, 0
    return settings
