"""Expressions that put a feature's numbers into words, for labels and map tips."""

from __future__ import annotations

from html import escape

from qgis.core import QgsExpression

from ...survey.language import tr
from ...survey.units import Quantity
from ...tables.codes import ANGULAR_KINDS, READING_DECIMALS, READINGS, WORDS
from ..runs import Column
from .facts import StyleFacts

_DECIMALS = {Quantity.LENGTH: 3, Quantity.SMALL_LENGTH: 1, Quantity.SMALL_ANGLE: 1, Quantity.ANGLE: 5}
_NAMING = ("id", "from_id", "to_id")
_NOT_IN_TIPS = ("dist_unit", "angle_unit", "source", "remedy", "cells", "seq", "unit")
_SAID_IF_SET = ("suspected", "outlier")
# RESIDUALS mixes lengths and angles, so these fields have their unit beside them in each row.
IN_ROW_UNIT = ("residual", "sd", "mdb")


def quoted(text: str) -> str:
    return str(QgsExpression.quotedString(text))


def fixed(expression: str, decimals: int) -> str:
    """A number as the report writes it. QGIS would mark thousands, which half of our readers take for decimals."""
    return f"replace(format_number({expression}, {decimals}, 'en'), ',', '')"


def decimals_of(column: Column) -> int:
    if column.quantity in (Quantity.EASTING, Quantity.NORTHING):
        return 9 if column.alias.endswith("[°]") else 3
    return _DECIMALS.get(column.quantity, column.decimals)


def title_and_unit(column: Column) -> tuple[str, str]:
    title, bracket, unit = column.alias.rpartition(" [")
    return (title, unit[:-1]) if bracket and unit.endswith("]") else (column.alias, "")


def value_of(facts: StyleFacts, name: str) -> str:
    """The field as text with its unit; NULL where it is NULL."""
    if not facts.has(name):
        return "NULL"
    column, field = facts.content.columns[name], facts.field(name)
    if name in WORDS:
        cases = " ".join(f"WHEN {field} = {quoted(code)} THEN {quoted(tr(word))}" for code, word in WORDS[name].items())
        return f"CASE {cases} ELSE {field} END"
    if name in READINGS and facts.has("kind"):
        return _reading(facts, field)
    if column.quantity in (Quantity.TEXT, Quantity.INTEGER):
        return f"to_string({field})"
    if name in _SAID_IF_SET:
        return f"CASE WHEN {field} THEN {quoted(tr('yes'))} END"
    if column.quantity is Quantity.FLAG:
        return f"CASE WHEN {field} THEN {quoted(tr('yes'))} WHEN NOT {field} THEN {quoted(tr('no'))} END"
    if column.quantity is Quantity.ANGLE and not facts.content.gon:
        return _sexagesimal(field)
    if name == "share":
        return f"round(100 * {field}) || ' %'"
    number, unit = fixed(field, decimals_of(column)), title_and_unit(column)[1]
    if name in IN_ROW_UNIT and facts.has("unit"):
        return f"{number} || replace(' ' || {facts.field('unit')}, ' ″', '″')"
    return f"{number} || {quoted(unit if unit in '°″' else ' ' + unit)}" if unit else number


def _reading(facts: StyleFacts, field: str) -> str:
    angle = f"{fixed(field, 5)} || ' gon'" if facts.content.gon else _sexagesimal(field)
    length = f"{fixed(field, READING_DECIMALS)} || {quoted(' ' + facts.content.distance_unit)}"
    return f"if({facts.field('kind')} IN ({', '.join(map(quoted, ANGULAR_KINDS))}), {angle}, {length})"


def _sexagesimal(field: str) -> str:
    return (
        f"with_variable('t', round(abs({field}) * 36000), if({field} < 0, '-', '') || floor(@t / 36000) || '°' || "
        f"lpad(floor(@t % 36000 / 600), 2, '0') || '′' || lpad({fixed('@t % 600 / 10', 1)}, 4, '0') || '″')"
    )


def name_of(facts: StyleFacts) -> str:
    """What a feature is called: its point, or the two that it joins."""
    if facts.has("id"):
        return facts.field("id")
    ends = f"{facts.field('from_id')} || ' → ' || {facts.field('to_id')}"
    others = (facts.field(name) for name in ("route", "traverse", "name", "from_id", "parcel") if facts.has(name))
    return f"coalesce({', '.join([ends, *others])}, '')"


def map_tip(facts: StyleFacts) -> str:
    skipped = (*_NOT_IN_TIPS, "route", *(("id",) if facts.has("id") else _NAMING))
    rows = (
        f"[% {quoted('<tr><td>' + escape(title_and_unit(column)[0]) + '&nbsp;&nbsp;</td><td>')} || "
        f"{as_html(value_of(facts, name))} || '</td></tr>' %]"
        for name, column in facts.content.columns.items()
        if name not in skipped
    )
    heading = f"<b>[% {as_html(name_of(facts))} %]</b>"
    return "\n".join([heading, '<table cellspacing="0" style="font: 9pt sans-serif">', *rows, "</table>"])


def as_html(expression: str) -> str:
    """Ids come from the user's files, and a map tip is a web page."""
    return f"replace(replace({expression}, '&', '&amp;'), '<', '&lt;')"
