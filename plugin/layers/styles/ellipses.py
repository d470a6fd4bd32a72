"""Styles for error ellipses. They are written magnified, and the legend says by how much."""

from __future__ import annotations

from ...survey.language import tr
from . import checks, symbols
from .facts import StyleFacts
from .rules import Rules


def absolute(rules: Rules) -> None:
    rules.draw(_legend(rules.facts), symbols.area_symbol(symbols.GREEN, 0.35), reach=rules.names_reach)


def relative(rules: Rules) -> None:
    for grade in checks.grades(rules.facts):
        symbol = symbols.area_symbol(grade.colour, 0.8 if grade.failed else 0.3, dashes=grade.dashes)
        legend = f"{grade.legend} ({_legend(rules.facts)})"
        rules.draw(legend, symbol, grade.where, 0 if grade.failed else rules.names_reach)


def _legend(facts: StyleFacts) -> str:
    confidence, magnified = (next(iter(facts.values.get(name, ())), None) for name in ("confidence", "magnified"))
    if confidence is None or magnified is None:
        return ""
    return tr("{confidence} % ellipse × {factor}", confidence=f"{confidence:g}", factor=f"{magnified:.10g}")


def outlines(rules: Rules) -> None:
    """For polygons that are no ellipses."""
    rules.draw(tr("Carried layer"), symbols.area_symbol(symbols.BLUE, 0.35))
