"""The style of FINDINGS: hollow marks, which frame the point or the line that they are about."""

from __future__ import annotations

from typing import Any

from ...diagnosis.findings import Severity
from ...survey.language import tr
from ...tables.codes import word_for
from .facts import StyleFacts
from .rules import Rules, text
from .symbols import ALARM_INK, INK, NO_FILL, ORANGE, SKY, VERMILION, WHITE, marker, point_symbol
from .wording import as_html, quoted, value_of

# Shape, size and colour, and the label's colour. The most severe comes first, and is drawn last.
_MARKS = {
    Severity.FAULT: ("diamond", 10.0, VERMILION, ALARM_INK),
    Severity.CAUTION: ("square", 7.0, ORANGE, "#7a5200"),
    Severity.NOTE: ("hexagon", 6.0, SKY, INK),
}
# Below that of any point's name, so that the name stays where there is room for only one.
_LABEL_PRIORITY = 6


def has_severity(facts: StyleFacts, severity: Severity) -> str:
    """An expression."""
    return f"{facts.field('severity')} = {quoted(severity.value)}"


def findings(rules: Rules) -> None:
    facts = rules.facts
    for rank, (severity, (shape, size, colour, ink)) in enumerate(_MARKS.items()):
        if severity.value not in facts.values.get("severity", ()):
            continue
        legend, is_note = word_for("severity", severity.value), severity is Severity.NOTE
        leads, rivals = (
            f"{has_severity(facts, severity)} AND {facts.field('rival_of')} IS {no}NULL" for no in ("", "NOT ")
        )
        stroke, reach = (0.4, rules.symbols_reach) if is_note else (0.9, 0)
        rules.draw(legend, _mark(shape, size, colour, stroke, len(_MARKS) - rank), leads, reach)
        label = _label(facts, ink, size, _LABEL_PRIORITY - 2 * rank, bold=not is_note)
        rules.label(legend, label, leads, rules.detail_reach if is_note else 0)
        if severity.value in facts.values["rival_severity"]:
            legend = tr("{severity}: another candidate", severity=legend)
            rules.draw(legend, _mark(shape, 0.8 * size, colour, 0.4 * stroke, 0), rivals, reach)
            rules.label(legend, _label(facts, ink, 0.8 * size, 1, bold=False), rivals, rules.detail_reach)


def sentence_tip(facts: StyleFacts) -> str:
    heading = f"{value_of(facts, 'severity')} || ': ' || {value_of(facts, 'cause')}"
    style = "font: 9pt sans-serif; max-width: 28em"
    return f'<div style="{style}"><b>[% {as_html(heading)} %]</b><br>[% {as_html(facts.field("text"))} %]</div>'


def _mark(shape: str, size: float, colour: str, stroke: float, level: int) -> Any:
    return point_symbol(
        marker(shape, size, NO_FILL, WHITE, stroke=stroke + 0.5, level=level),
        marker(shape, size, NO_FILL, colour, stroke=stroke, level=level),
    )


def _label(facts: StyleFacts, colour: str, mark_size: float, priority: int, *, bold: bool) -> Any:
    label = text(value_of(facts, "cause"), colour=colour, bold=bold, priority=priority)
    label.dist = 0.4 * mark_size + 2
    label.obstacleSettings().setIsObstacle(False)
    return label
