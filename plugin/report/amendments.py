"""Every correction and omission that the user asked for, in words."""

from __future__ import annotations

from itertools import groupby
from typing import Any

from ..survey.language import tr, tr_noop
from ..survey.options import Reading
from ..survey.reading.correcting import Booked, Corrector
from ..survey.reading.exclusions import HEIGHT, Exclusions
from ..survey.reading.same_points import parse_same_points
from ..survey.row_keys import input_of, row_label, row_of
from ..survey.table import place
from ..tables.codes import word_for
from .page import Page

_COLUMNS = {
    "id": tr_noop("Point"),
    "from_id": tr_noop("Station"),
    "to_id": tr_noop("Target"),
    "back_id": tr_noop("Backsight"),
    "hi": tr_noop("Instrument height"),
    "ht": tr_noop("Target height"),
    "backsight": tr_noop("Backsight"),
    "intermediate": tr_noop("Intermediate sight"),
    "foresight": tr_noop("Foresight"),
    "deflection": tr_noop("Angle"),
    "setup": tr_noop("Setup"),
    "code": tr_noop("Code"),
    "enabled": tr_noop("Used"),
    "angle_unit": tr_noop("Angle unit"),
    "dist_unit": tr_noop("Distance unit"),
    "length": tr_noop("Length"),
    "turn": tr_noop("Turn"),
    "radius": tr_noop("Radius"),
    "arc": tr_noop("Arc"),
    "chord": tr_noop("Chord"),
    "delta": tr_noop("Central angle"),
}
# What else may hold a value that EXCLUDE names.
_WRITTEN_AS = {"zenith": "vertical", "angle": "deflection"}


def column_title(column: str) -> str:
    return tr(_COLUMNS[column]) if column in _COLUMNS else word_for("kind", column)


def control_title(point: str) -> str:
    return tr("Control point {point}", point=point)


def part_title(part: str) -> str:
    return tr("Height") if part == HEIGHT else tr("Position")


def row_runs(keys: set[int]) -> list[list[int]]:
    """Consecutive rows together."""
    return [[key for _, key in run] for _, run in groupby(enumerate(sorted(keys)), lambda pair: pair[1] - pair[0])]


def write_amendments(page: Page, corrector: Corrector, reading: Reading) -> None:
    rows = [*_corrections(corrector), *_omissions(corrector, Exclusions.parse(reading.exclude))]
    rows += [("", tr("Same points"), other, own) for other, own in parse_same_points(reading.same_points).items()]
    if rows:
        page.heading(tr("Corrections and omissions"))
        page.table((tr("Where"), tr("What"), tr("In the input"), tr("In this run")), rows, text=range(4))


def _corrections(corrector: Corrector) -> list[tuple[str, ...]]:
    rows: list[tuple[str, ...]] = []
    for each in corrector.corrections:
        tables = corrector.control if each.row is None else [corrector.numbered[input_of(each.row)]]
        column = next(filter(None, (booked.column_named(each.column) for booked in tables)), each.column)
        where = control_title(each.point) if each.row is None else _where(corrector, [each.row])
        rows.append((where, column_title(column), each.old or "–", each.new or "–"))
    return rows


def _omissions(corrector: Corrector, exclusions: Exclusions) -> list[tuple[str, ...]]:
    left_out = tr("Left out")
    rows: list[tuple[str, ...]] = [(_where(corrector, run), "", "", left_out) for run in row_runs(exclusions.rows)]
    for key, value in sorted(exclusions.values):
        cells = (booked.shown(at, name) for booked, at in corrector.rows(key) for name in _names_of(value))
        rows.append((_where(corrector, [key]), column_title(value), next(filter(None, cells), ""), left_out))
    freed = [(point, "") for point in exclusions.control] + [(point, part_title(of)) for point, of in exclusions.parts]
    return rows + [(control_title(point), what, "", tr("Not used as control")) for point, what in sorted(freed)]


def _names_of(value: str) -> tuple[str, str]:
    return value, _WRITTEN_AS.get(value, value)


def _where(corrector: Corrector, keys: list[int]) -> str:
    found = corrector.rows(keys[0])
    if not found:
        return ", ".join(map(row_label, keys))
    table = found[0][0].table
    if len(keys) == 1:
        return f"{place(table.name, table.by_line, row_of(keys[0]), table.origins)} {_ends(found[0])}".strip()
    span: Any = f"{row_of(keys[0])}–{row_of(keys[-1])}"
    return place(table.name, table.by_line, span)


def _ends(at: Booked) -> str:
    ids = " → ".join(filter(None, (at[0].shown(at[1], name) for name in ("id", "from_id", "to_id"))))
    return f"({ids})" if ids else ""
