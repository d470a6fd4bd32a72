"""Builds one self-contained HTML page. All text is escaped here, so users' text stays text."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from html import escape
from pathlib import Path
from typing import Any

import numpy as np

from ..survey.about import version
from ..survey.arrays import Ints
from ..survey.language import language_tag, tr
from ..survey.units import Quantity
from ..tables.codes import READINGS, reading, word_for
from ..tables.output import Output, Presentation
from ..tables.schema import Field
from .rounding import denoised, rounded
from .title_block import ENTRIES

MOST_TABLE_ROWS = 500
# The coordinate list is what a client is given, so it is cut much later.
MOST_POINTS = 20_000
MOST_MESSAGES = 60
_LONGEST_UNBROKEN = 18
_NOT_PLAIN_NUMBERS = (Quantity.TEXT, Quantity.INTEGER, Quantity.FLAG, Quantity.ANGLE)
_DECIMALS = {Quantity.LENGTH: 3, Quantity.SMALL_LENGTH: 1, Quantity.SMALL_ANGLE: 1}


@dataclass(frozen=True)
class Verdict:
    """One sentence, and what the reader should look at first."""

    # None where there is nothing to pass or fail.
    passed: bool | None
    sentence: str
    details: Sequence[str] = ()
    cautions: int = 0


@dataclass(frozen=True)
class RunRecord:
    """What a report says of its run."""

    algorithm: str = ""
    # Label, parameter name and value.
    settings: Sequence[tuple[str, str, str]] = ()
    warnings: Sequence[str] = field(default_factory=list)
    # The first input's name, which tells one job's report from another's.
    job: str = ""
    # What the coordinates, azimuths and heights refer to, and how they were transformed.
    frames: Sequence[str] = ()
    # By the keys of the title block's ENTRIES. One that is missing leaves room to write in.
    title_block: Mapping[str, str] = field(default_factory=dict)


def number(value: float | None, decimals: int, *, signed: bool = False) -> str:
    """Empty for what does not apply, and never "-0.0"."""
    if value is None or not math.isfinite(value):
        return ""
    shown = rounded(value, decimals)
    return f"{shown:{'+' if signed and shown else ''}.{decimals}f}"


def numbers(values: Sequence[float | None], decimals: int) -> list[str]:
    """`number` for a whole column."""
    pattern = f"%.{decimals}f"
    instead = {"nan": "", "inf": "", "-inf": "", pattern % -0.0: pattern % 0.0}
    texts = [pattern % value for value in denoised(np.array(values, dtype=float), decimals).tolist()]
    return list(map(instead.get, texts, texts))


def outcome_word(ok: bool | None) -> str:
    return tr("not checked") if ok is None else tr("yes") if ok else tr("no")


class Page:
    """Opens with the title block, the verdict and the warnings, and ends with the settings and the signatures.

    `paper.blocks` reads this HTML back to print it, so a new kind of element needs its block there.
    """

    def __init__(self, presentation: Presentation) -> None:
        self.presentation = presentation
        self.units = presentation.units
        self._parts: list[str] = []

    def heading(self, text: str, level: int = 2) -> None:
        self._parts.append(f"<h{level}>{escape(text)}</h{level}>")

    def paragraph(self, text: str, *, muted: bool = False) -> None:
        self._parts.append(f"<p{_classes(muted=muted)}>{escape(text)}</p>")

    def caution(self, text: str) -> None:
        self._parts.append(f'<p class="caution">{escape(text)}</p>')

    def bullets(self, texts: Sequence[str]) -> None:
        self._parts.append(_bullets(texts))

    def facts(self, pairs: Iterable[tuple[str, str]]) -> None:
        rows = _labelled_rows(pair for pair in pairs if pair[1])
        self._parts.append(f'<table class="facts">{rows}</table>')

    def figure(self, svg: str, caption: str) -> None:
        """`svg` is markup that its maker has escaped."""
        if svg:
            self._parts.append(f'<figure>{svg}<figcaption class="muted">{escape(caption)}</figcaption></figure>')

    def table(
        self,
        headers: Sequence[str],
        rows: Sequence[Sequence[str]],
        *,
        text: Collection[int] = (0,),
        marked: Collection[int] = (),
        sums: int = 0,
    ) -> None:
        """`text` numbers the columns set left, `marked` the rows to stand out; the last `sums` rows are totals."""
        kept = {column: cells for column, cells in enumerate(zip(*rows)) if any(cells)}
        # Only sentences and paths may wrap: an id or a number that is broken in two gets misread.
        long = {column for column, cells in kept.items() if max(map(len, cells)) > _LONGEST_UNBROKEN}
        styles = {column: _classes(text=column in text, long=column in long) for column in kept}
        head = "".join(f"<th{styles[column]}>{escape(headers[column])}</th>" for column in kept)
        openings = [""] * len(rows)
        for index in {*marked, *range(len(rows) - sums, len(rows))}.intersection(range(len(rows))):
            openings[index] = _classes(marked=index in marked, sum=index >= len(rows) - sums)
        pattern = "<tr%s>" + "".join(f"<td{style}>%s</td>" for style in styles.values()) + "</tr>"
        body = "\n".join(pattern % row for row in zip(openings, *map(_escaped, kept.values())))
        self._parts.append(
            f'<div class="wide"><table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table></div>'
        )

    def small(self, value: float, *, angle: bool = False) -> str:
        """A misclosure or a limit for a table: in one unit whatever its size, so that the rows compare."""
        quantity = Quantity.SMALL_ANGLE if angle else Quantity.SMALL_LENGTH
        symbol = self.units.symbol(quantity)
        figure = number(value / self.units.size(quantity), 0 if symbol == "cc" else 1)
        return figure and figure + ("" if symbol == "″" else " ") + symbol

    def layer_table(
        self, output: Output, names: Sequence[str], order: Ints | None = None, most: int | None = None
    ) -> None:
        """Some fields of a layer's rows, in `order`. Rows that failed stand out; a long table is cut and says so.

        Of POINTS it is the coordinate list, which also gives their codes.
        """
        is_list = output.schema.name == "POINTS"
        most = most or (MOST_POINTS if is_list else MOST_TABLE_ROWS)
        if is_list and "code" in output.columns and "code" not in names:
            names = [names[0], "code", *names[1:]]
        chosen = np.arange(len(output)) if order is None else np.asarray(order, dtype=np.int64)
        shown = chosen[:most]
        fields = [output.schema.field(name) for name in names]
        columns = [self._cells(output, field, shown) for field in fields]
        failed = np.zeros(len(output), dtype=bool)
        for name, bad in (("ok", 0), ("outlier", 1), ("suspected", 1), ("moved", 1)):
            if name in output.columns:
                failed |= np.asarray(output.columns[name], dtype=float) == bad
        self.table(
            [field.alias(self.units, self.presentation.coordinate_unit) for field in fields],
            list(zip(*columns)),
            text=[index for index, field in enumerate(fields) if field.quantity in (Quantity.TEXT, Quantity.FLAG)],
            marked=set(np.flatnonzero(failed[shown]).tolist()),
        )
        if len(chosen) > most:
            self.cut_short(most, len(chosen), output.schema.title)

    def cut_short(self, shown: int, total: int, layer_title: str) -> None:
        self.paragraph(
            tr(
                'Shown: {shown} of {total}. The layer "{layer}" holds the rest.',
                shown=shown,
                total=total,
                layer=tr(layer_title),
            ),
            muted=True,
        )

    def html(self, title: str, verdict: Verdict, record: RunRecord) -> str:
        start, end = Page(self.presentation), Page(self.presentation)
        unsaid = [
            warning
            for warning in record.warnings
            if warning not in {verdict.sentence, *verdict.details[:MOST_MESSAGES]}
        ]
        if unsaid:
            start.heading(tr("Warnings"))
            start.bullets(unsaid)
        if record.frames:
            start.heading(tr("Coordinate systems"))
            start.bullets(record.frames)
        end.heading(tr("Inputs and settings"))
        end.table((tr("Setting"), tr("Value")), [row[::2] for row in record.settings if row[2]], text=(0, 1))
        entries = ((tr(label), record.title_block.get(name, "")) for name, label in ENTRIES.items())
        style = Path(__file__).with_name("style.css").read_text(encoding="utf-8")
        cautioned = bool(verdict.passed and verdict.cautions)
        passed, failed = verdict.passed is True and not cautioned, verdict.passed is False
        state = _classes(verdict=True, passed=passed, cautioned=cautioned, failed=failed)
        made = f"Traverse Adjustment {version()} · {datetime.now().astimezone():%Y-%m-%d %H:%M}"
        heading = f"{title} · {record.job}" if record.job else title
        signatures = "".join(f"<span>{escape(who)}</span>" for who in (tr("Computed by"), tr("Checked by"), tr("Date")))
        return "\n".join(
            [
                f'<!DOCTYPE html>\n<html lang="{language_tag()}"><head><meta charset="utf-8">',
                '<meta name="viewport" content="width=device-width, initial-scale=1">',
                f"<title>{escape(heading)}</title><style>{style}</style></head><body>",
                f'<h1>{escape(heading)}</h1><p class="muted">{escape(made)}</p>',
                f'<table class="facts title">{_labelled_rows(entries)}</table>',
                f"<div{state}><p>{escape(verdict.sentence)}</p>{_bullets(verdict.details)}</div>",
                *start._parts,
                *self._parts,
                *end._parts,
                f'<footer class="signatures">{signatures}</footer>',
                "</body></html>\n",
            ]
        )

    def _cells(self, output: Output, field: Field, rows: Ints) -> list[str]:
        values = self.presentation.column(output, field.name, rows)
        if field.name in READINGS:
            kinds, unit = self.presentation.column(output, "kind", rows), self.units.distance.code
            return [
                "" if value is None else reading(kind, value, gon=self.units.gon, distance_unit=unit)
                for kind, value in zip(kinds, values)
            ]
        if field.name == "share" or field.quantity in _NOT_PLAIN_NUMBERS:
            texts = {value: self._cell(field, value) for value in set(values)}
            return [texts[value] for value in values]
        if field.quantity in (Quantity.EASTING, Quantity.NORTHING):
            return numbers(values, 9 if self.presentation.coordinate_unit == "°" else 3)
        return numbers(values, _DECIMALS.get(field.quantity, field.decimals))

    def _cell(self, field: Field, value: Any) -> str:
        quantity = field.quantity
        if quantity is Quantity.FLAG and (value is not None or field.name == "ok"):
            return outcome_word(value)
        if value is None:
            return ""
        if quantity in (Quantity.TEXT, Quantity.INTEGER):
            return word_for(field.name, str(value))
        if field.name == "share":
            return f"{100 * value:.0f} %"
        return self.units.angle(value * self.units.size(quantity))


def _escaped(texts: Sequence[str]) -> Iterable[str]:
    """Most columns have nothing to escape, which is quicker to see at once."""
    together = "".join(texts)
    return texts if escape(together) == together else map(escape, texts)


def _classes(**flags: bool) -> str:
    names = " ".join(name for name, on in flags.items() if on)
    return f' class="{names}"' if names else ""


def _labelled_rows(pairs: Iterable[tuple[str, str]]) -> str:
    return "".join(f"<tr><th>{escape(name)}</th><td>{escape(value)}</td></tr>" for name, value in pairs)


def _bullets(texts: Sequence[str]) -> str:
    shown = list(texts[:MOST_MESSAGES])
    if len(texts) > MOST_MESSAGES:
        shown.append(tr("Further messages not listed: {count}.", count=len(texts) - MOST_MESSAGES))
    return "<ul>" + "".join(f"<li>{escape(text)}</li>" for text in shown) + "</ul>" if shown else ""
