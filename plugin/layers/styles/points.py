"""Styles for points: the usual survey symbols, and corrections as arrows."""

from __future__ import annotations

from itertools import cycle
from typing import Any

from qgis.core import QgsSingleSymbolRenderer, QgsVectorLayerSimpleLabeling

from ...survey.language import tr
from ...tables.codes import word_for
from . import checks, symbols
from .facts import FEW_POINTS, Arrows
from .rules import Rules, pinned, text
from .symbols import INK, NO_FILL, ORANGE, WHITE, marker, point_symbol
from .wording import name_of, quoted, value_of

CONTROL_ROLES = ("fixed", "weighted", "datum")
# Of the usual spacing of the points.
_SHORTEST_ARROW = 0.01
# Shape, size and fill.
_ROLES = {
    "fixed": ("equilateral_triangle", 4.8, ORANGE),
    "weighted": ("equilateral_triangle", 4.8, WHITE),
    "datum": ("diamond", 3.8, ORANGE),
    "node": ("circle", 3.6, WHITE),
    "adjusted": ("circle", 2.4, WHITE),
    "free": ("circle", 2.4, "#c8c8c8"),
    "side_shot": ("circle", 1.6, INK),
}


def role_symbol(role: str) -> Any:
    shape, size, fill = _ROLES[role]
    level = 2 if role in CONTROL_ROLES else 1
    parts = [marker(shape, size, fill, WHITE if fill == INK else INK, stroke=0.3, level=level)]
    if role == "node":
        parts.append(marker("circle", 2.0, WHITE, level=level))
    elif role in CONTROL_ROLES:
        parts.append(marker("circle", 0.6, INK, stroke=0.1, level=level))
    return point_symbol(*parts)


def style_control(layer: Any) -> None:
    """For control that is an input."""
    layer.setRenderer(QgsSingleSymbolRenderer(role_symbol("fixed")))
    label = name_label('"id"', control=True)
    # A run's own label of the point says more.
    label.priority -= 1
    layer.setLabeling(QgsVectorLayerSimpleLabeling(label))
    layer.setLabelsEnabled(True)


def style_positions(layer: Any) -> None:
    """For an input's points that are only there to be drawn."""
    layer.setRenderer(QgsSingleSymbolRenderer(role_symbol("free")))


def name_label(expression: str, *, control: bool) -> Any:
    return pinned(text(expression, size=9, bold=True, priority=9)) if control else text(expression, priority=7)


def survey_points(rules: Rules) -> None:
    facts, role = rules.facts, rules.facts.field("role")
    if any(facts.values.get("suspected", ())):
        _suspect(rules, f"{name_of(facts)} || ': ' || {quoted(tr('Suspect'))}")
    present = [name for name in _ROLES if name in facts.values.get("role", ())]
    for name in present:
        rules.draw(word_for("role", name), role_symbol(name), f"{role} = {quoted(name)}", rules.symbols_reach)
    if not present or set(facts.values["role"]) - set(present):
        others = f"coalesce({role}, '') NOT IN ({', '.join(map(quoted, present))})" if present else ""
        rules.draw(tr("Point"), role_symbol("adjusted"), others, rules.symbols_reach)
    if facts.has("share") or facts.has("ok"):
        rules.draw(tr("Over the limit"), symbols.ring(), checks.failed(facts))
    if facts.arrows:
        legend = f"{tr('Corrections')} × {facts.arrows.magnified:.0f}"
        _arrows(rules, facts.arrows, legend, symbols.GREEN)
    control = f"coalesce({role}, '') IN ({', '.join(map(quoted, CONTROL_ROLES))})"
    rules.overview(tr("Control points"), point_symbol(marker("equilateral_triangle", 2.4, ORANGE, level=2)), control)
    rules.overview(tr("Point"), _dot(), f"NOT {control}")
    name = f"concat({name_of(facts)}, char(10) || {value_of(facts, 'height')})" if facts.levelled else name_of(facts)
    _names(rules, name, control)


def _names(rules: Rules, name: str, control: str) -> None:
    facts, far = rules.facts, 3 * rules.names_reach
    # A suspect's own label names it.
    sound = f"NOT {facts.flag('suspected')} AND " if any(facts.values.get("suspected", ())) else ""
    rules.label(tr("Control points"), name_label(name, control=True), sound + control, far)
    others = f"{sound}NOT {control}"
    if "side_shot" in facts.values.get("role", ()):
        is_station = f"coalesce({facts.field('role')}, '') <> 'side_shot'"
    elif facts.stations:
        is_station = f"{facts.field('id')} IN ({', '.join(map(quoted, facts.stations))})"
    else:
        rules.label(tr("Point"), name_label(name, control=False), others, rules.names_reach)
        return
    # Stations are few among side shots, so they are named from as far away as control.
    rules.label(tr("Point"), _before_others(name_label(name, control=False)), f"{others} AND {is_station}", far)
    side_shot = _giving_way(text(name, size=7))
    near = rules.names_reach if facts.content.count <= FEW_POINTS else rules.detail_reach
    rules.label(word_for("role", "side_shot"), side_shot, f"{others} AND NOT ({is_station})", near)


def _before_others(label: Any) -> Any:
    label.priority, label.zIndex = 8, 1
    return label


def _giving_way(label: Any) -> Any:
    """Neither the label nor its point stands in the way of another label."""
    label.priority = 0
    obstacle = label.obstacleSettings()
    obstacle.setIsObstacle(False)
    label.setObstacleSettings(obstacle)
    return label


def _dot() -> Any:
    return point_symbol(marker("square", 0.35, "#4d6878", NO_FILL, stroke=0))


def _suspect(rules: Rules, wording: str) -> None:
    suspected = rules.facts.flag("suspected")
    target = point_symbol(
        marker("circle", 8.4, symbols.YELLOW), marker("circle", 5.6, NO_FILL, symbols.VERMILION, stroke=0.7)
    )
    rules.draw(tr("Suspected of a blunder"), target, suspected)
    warning = checks.alarm(wording)
    warning.dist = 4.6
    rules.label(tr("Suspect"), warning, suspected)


def angles(rules: Rules) -> None:
    facts = rules.facts
    _suspect(rules, quoted(tr("Suspect")))
    # Something must be drawn for a map tip to answer.
    halo = point_symbol(marker("circle", 5.4, NO_FILL, "#8c8c8c", stroke=0.15))
    rules.draw(tr("Angle"), halo, reach=rules.detail_reach)
    # A node has several angles, so each names its two sights.
    sights = f"{facts.field('back_id')} || ' → ' || {facts.field('to_id')} || char(10)"
    value = text(f"concat({sights}, {value_of(facts, 'angle')})", size=7, priority=1)
    value.dist = 3.2
    rules.label(tr("Angle"), value, reach=rules.detail_reach / 2)


def fit_residuals(rules: Rules) -> None:
    """The fit's own points lie above these, with their symbols and names."""
    facts = rules.facts
    rules.draw(tr("Over the limit"), symbols.ring(), checks.failed(facts))
    if facts.arrows:
        _arrows(rules, facts.arrows, f"{tr('Residuals')} × {facts.arrows.magnified:.0f}", symbols.GREEN)


def carried_points(rules: Rules) -> None:
    rules.draw(tr("Point"), role_symbol("side_shot"))


def differences(rules: Rules) -> None:
    """An arrow at each point for each rule of the plane, and beside its name the difference in height."""
    facts = rules.facts
    keys, names = ([str(value) for value in facts.values.get(field, ())] for field in ("rule", "name"))
    wheres = [f"{facts.field('rule')} = {quoted(key)}" for key in keys]
    title = f"{tr('Differences')} × {facts.arrows.magnified:.0f}" if facts.arrows else tr("Point")
    rules.draw(title, role_symbol("adjusted"), reach=rules.symbols_reach)
    rules.overview(tr("Point"), _dot())
    if facts.arrows:
        drawn = [at for at, key in enumerate(keys) if not key.startswith("HEIGHT_RULE")]
        # The angle rules seldom differ, and would only thicken the sheaf.
        spare = {at for at in drawn if keys[at].startswith("ANGLE_RULE")}
        for at, colour in zip(sorted(drawn, key=spare.__contains__), cycle(symbols.SERIES)):
            # The Layers panel is narrow, so the rule's own name comes before its kind.
            legend = " · ".join(reversed(names[at].split(": ", 1)))
            _arrows(rules, facts.arrows, legend, colour, f"{wheres[at]} AND ").setActive(at not in spare)
    # A point has a row for each rule. The first has the run's own height rule.
    once = wheres[0] if wheres else ""
    label = f"concat({name_of(facts)}, char(10) || 'Δh ' || {value_of(facts, 'diff_h')})"
    rules.label(tr("Point"), name_label(label, control=False), once, rules.names_reach)


def _arrows(rules: Rules, arrows: Arrows, legend: str, colour: str, condition: str = "") -> Any:
    symbol = symbols.arrow_from_point(rules.facts.arrow_tip(arrows), colour)
    where = condition + rules.facts.arrow_is_longer(arrows, _SHORTEST_ARROW)
    return rules.draw(legend, symbol, where, rules.names_reach / 1.5)
