"""The style of shifts between two epochs: arrows in the plane, and colours for the height."""

from __future__ import annotations

from ...survey.language import tr
from ...survey.units import round_down
from ...tables.codes import word_for
from . import checks, symbols
from .points import name_label, role_symbol
from .rules import Rules, beside, pinned, text
from .symbols import BLUE, GREY, INK, NO_FILL, SKY, VERMILION, WHITE, YELLOW, marker, point_symbol
from .wording import name_of, value_of

# Of the usual spacing of the points.
_SHORTEST_ARROW = 0.03


def shifts(rules: Rules) -> None:
    facts = rules.facts
    moved, role = facts.flag("moved"), facts.field("role")
    _arrows(rules, moved)
    rules.draw(word_for("role", "fixed"), role_symbol("fixed"), f"{role} = 'fixed'", rules.symbols_reach)
    rules.draw(word_for("role", "datum"), role_symbol("datum"), f"{role} = 'datum'", rules.symbols_reach)
    others, untested = f"{role} = 'compared' AND NOT {moved}", f"{facts.field('moved')} IS NULL"
    rules.draw(tr("Stable"), role_symbol("adjusted"), f"{others} AND NOT ({untested})", rules.symbols_reach)
    rules.draw(tr("Not checked"), role_symbol("free"), f"{others} AND {untested}", rules.symbols_reach)
    rules.overview(tr("Stable"), point_symbol(marker("square", 0.35, GREY, NO_FILL, stroke=0)), f"NOT {moved}")
    rules.draw(tr("Moved"), point_symbol(marker("circle", 4.4, WHITE, VERMILION, stroke=0.9, level=3)), moved)
    _settlement(rules, moved)
    _labels(rules, moved)


def _labels(rules: Rules, moved: str) -> None:
    """Names stand at the points, and the changes of height at the arrows' tips, where there is more room."""
    facts, name = rules.facts, name_of(rules.facts)
    is_control = f"{facts.field('role')} <> 'compared'"
    rules.label(tr("Moved"), pinned(checks.alarm(name)), moved, 3 * rules.names_reach)
    rise = text(f"'Δh ' || {value_of(facts, 'shift_h')}", colour=symbols.ALARM_INK, priority=8)
    rules.label("Δh", beside(facts.arrow_tip(facts.arrows), rise) if facts.arrows else rise, moved, rules.names_reach)
    for where, control in ((is_control, True), (f"NOT ({is_control})", False)):
        rules.label(tr("Stable"), name_label(name, control=control), f"NOT {moved} AND {where}", rules.names_reach)


def _arrows(rules: Rules, moved: str) -> None:
    facts, arrows = rules.facts, rules.facts.arrows
    if arrows is None:
        return
    tip, is_long = facts.arrow_tip(arrows), facts.arrow_is_longer(arrows, _SHORTEST_ARROW)
    factor = f" × {arrows.magnified:.10g}"
    stable = symbols.arrow_from_point(tip, GREY)
    rules.draw(tr("Stable") + factor, stable, f"NOT {moved} AND {is_long}", rules.names_reach)
    rules.draw(tr("Moved") + factor, symbols.arrow_from_point(tip, VERMILION), f"{moved} AND {is_long}")


def _settlement(rules: Rules, moved: str) -> None:
    """Cool colours for down and warm ones for up, in steps that suit the largest movement."""
    largest = float(str(next(iter(rules.facts.values.get("largest_rise", ())), 0)))
    if largest < 1:
        return
    rise, near, far = rules.facts.field("shift_h"), round_down(largest / 5), round_down(largest / 1.5)
    bands = (
        (f"Δh < −{far:g} mm", f"{rise} < {-far}", BLUE),
        (f"−{far:g} … −{near:g} mm", f"{rise} >= {-far} AND {rise} < {-near}", SKY),
        (f"+{near:g} … +{far:g} mm", f"{rise} > {near} AND {rise} <= {far}", YELLOW),
        (f"Δh > +{far:g} mm", f"{rise} > {far}", symbols.PURPLE),
    )
    for legend, where, colour in bands:
        rules.draw(
            legend, point_symbol(marker("circle", 3.4, colour, INK, stroke=0.1, level=4)), f"{moved} AND {where}"
        )
