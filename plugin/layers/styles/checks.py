"""Styles for whatever is tested against a tolerance: legs, traverses, residuals, closures and relative ellipses."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from ...survey.language import tr
from . import symbols
from .facts import StyleFacts
from .rules import Rules, along_line, text
from .symbols import BLUE, GREY, INK, SKY, VERMILION, YELLOW
from .wording import name_of, quoted, value_of

# Past this many lines, even hairlines wait until the map is close enough to tell them apart.
_MANY = 20_000


class Grade(NamedTuple):
    legend: str
    where: str
    colour: str
    # Several observations share a line. The highest level lies on top.
    level: int
    failed: bool = False
    dashes: str = ""


def failed(facts: StyleFacts) -> str:
    """An expression that is never NULL."""
    tests = [f"{facts.field('share')} > 1"] if facts.has("share") else []
    tests += [f"NOT {facts.field('ok')}"] if facts.has("ok") else []
    tests += [facts.field("outlier")] if facts.has("outlier") else []
    return f"coalesce({' OR '.join(tests) or 'NULL'}, false)"


def grades(facts: StyleFacts) -> Iterator[Grade]:
    share = facts.field("share")
    used = f"{facts.flag('used')} AND " if facts.has("used") else ""
    sound = f"{used}NOT {failed(facts)} AND "
    yield Grade(tr("Over the limit"), used + failed(facts), VERMILION, 5, failed=True)
    yield Grade(tr("Over half of the limit"), f"{sound}{share} > 0.5", SKY, 2)
    yield Grade(tr("Within half of the limit"), f"{sound}{share} <= 0.5", BLUE, 1)
    yield Grade(tr("Not checked"), f"{sound}{share} IS NULL", GREY, 3, dashes="1.6;1")
    if used:
        unused = f"NOT {facts.flag('used')} AND "
        yield Grade(tr("Rejected as a blunder"), unused + failed(facts), VERMILION, 5, failed=True, dashes="2;1")
        yield Grade(tr("Left out"), f"{unused}NOT {failed(facts)}", symbols.PURPLE, 4, dashes="0.9;0.9")


def _graded_lines(
    rules: Rules, width: float, failed_width: float, line: Callable[..., Any] = symbols.cased_line
) -> None:
    for grade in grades(rules.facts):
        symbol = line(grade.colour, failed_width if grade.failed else width, dashes=grade.dashes, level=grade.level)
        rules.draw(grade.legend, symbol, grade.where, 0 if grade.failed else rules.symbols_reach)
    if line is symbols.cased_line:
        _hairlines(rules)


def _hairlines(rules: Rules) -> None:
    reach = rules.hairlines_reach if rules.facts.content.count > _MANY else 0
    rules.overview(tr("Line"), symbols.line_symbol(symbols.stroke("#8fa6b5", 0.15)), reach=reach)


def _suspect_line(rules: Rules, where: str) -> None:
    parts = ((INK, 2.9), (YELLOW, 2.3), (VERMILION, 0.7))
    symbol = symbols.line_symbol(*(symbols.stroke(*part, level=6 + index) for index, part in enumerate(parts)))
    rules.draw(tr("Suspected of a blunder"), symbol, where)
    rules.overview(tr("Suspected of a blunder"), symbols.spot_on_line(level=9), where)


def alarm(expression: str) -> Any:
    return text(expression, size=9, colour=symbols.ALARM_INK, bold=True, priority=10)


def legs(rules: Rules) -> None:
    facts, suspected = rules.facts, rules.facts.flag("suspected")
    if suspected:
        _suspect_line(rules, suspected)
        rules.label(tr("Suspect"), along_line(alarm(quoted(tr("Suspect"))), 2.2), suspected)
    _graded_lines(rules, 0.5, 0.9)
    length = value_of(facts, "distance" if facts.has("distance") else "length")
    rules.label(tr("Length"), along_line(text(length, size=7, priority=2)), reach=rules.detail_reach)


def traverses(rules: Rules) -> None:
    facts = rules.facts
    _graded_lines(rules, 2.4, 3.2, symbols.band)
    # With no mark between thousands, which half of our readers would take for a decimal mark.
    closure = f"' · 1:' || round({facts.field('ratio')})"
    wording = f"concat({facts.field('traverse')}, {closure})"
    settings = along_line(text(wording, colour="#004a75", bold=True, priority=6), 1.8)
    rules.label(tr("Traverse"), settings, reach=rules.names_reach)


def adjusted_lines(rules: Rules) -> None:
    """Unlabelled, since the run's traverses lie under them and would say the same."""
    _graded_lines(rules, 0.6, 1.2)


def residuals(rules: Rules) -> None:
    facts = rules.facts
    _graded_lines(rules, 0.45, 1.2)
    labelled = failed(facts)
    if "vec_e" in facts.values.get("kind", ()):
        is_vector = f"{facts.field('kind')} = 'vec_e'"
        rules.draw(tr("GNSS vector"), symbols.arrow_on_line(level=6), is_vector, rules.symbols_reach)
        # A vector fails as a whole, and only the components that are off are worth a label.
        is_small = f"abs({facts.field('residual')}) < 2 * {facts.field('sd')}"
        labelled += f" AND NOT coalesce({facts.field('kind')} LIKE 'vec%' AND {is_small}, false)"
    # From afar a line is no longer than it is wide.
    rules.overview(tr("Over the limit"), symbols.spot_on_line(level=6), failed(facts))
    wording = f"concat({value_of(facts, 'kind')}, char(10) || 'v = ' || {value_of(facts, 'residual')})"
    rules.label(tr("Over the limit"), along_line(alarm(wording)), labelled, rules.names_reach)


def closures(rules: Rules) -> None:
    facts, of_vectors = rules.facts, rules.facts.has("f_linear")
    if of_vectors:
        # Every vector lies on some loop, so the sound ones would only cover the network.
        rules.draw(tr("Over the limit"), symbols.band(VERMILION, 3.2), failed(facts))
    else:
        _graded_lines(rules, 2.4, 3.2, symbols.band)
    wording = f"{quoted(tr('Misclosure'))} || ' ' || {value_of(facts, 'f_linear' if of_vectors else 'f_height')}"
    rules.label(tr("Over the limit"), along_line(alarm(wording)), failed(facts), rules.names_reach)


def plain_lines(rules: Rules) -> None:
    """Observations that were reduced or derived, with or without a test."""
    facts = rules.facts
    if facts.has("share") or facts.has("ok"):
        _graded_lines(rules, 0.5, 1.2)
    else:
        rules.draw("", symbols.cased_line(BLUE, 0.4), reach=rules.symbols_reach)
        _hairlines(rules)
    rules.label(tr("Name"), along_line(text(name_of(facts), size=7, priority=2)), reach=rules.detail_reach)
