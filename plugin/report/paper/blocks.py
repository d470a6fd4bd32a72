"""Reads the HTML that `Page` writes back into paragraphs, tables and figures."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from html import unescape
from typing import Union

from ...survey.language import tr
from ..title_block import ENTRIES, JOB

# `Page` escapes all text, so every "<" starts a tag of its own, and no block holds another of its kind.
_BLOCK = re.compile(
    r'<(?P<tag>h[1-3]|p|li|figcaption|table|svg|footer|div(?= class="verdict))\b(?P<attributes>[^>]*)>'
    r"(?P<inner>.*?)</(?P=tag)>",
    re.DOTALL,
)
_ROW = re.compile(r"<tr([^>]*)>(.*?)</tr>", re.DOTALL)
_CELL = re.compile(r"<t[hd]([^>]*)>([^<]*)")


@dataclass(frozen=True)
class Paragraph:
    text: str
    # Its tag and its classes, with those of the verdict that holds it.
    styles: frozenset[str]


@dataclass(frozen=True)
class Table:
    # Empty where each row has a label and a value.
    head: list[str]
    rows: list[list[str]]
    row_styles: list[frozenset[str]]
    column_styles: list[frozenset[str]]
    styles: frozenset[str] = field(default_factory=frozenset)

    def only(self, columns: Sequence[int]) -> Table:
        head, *rows = ([row[at] for at in columns] for row in (self.head, *self.rows))
        return Table(head, rows, self.row_styles, [self.column_styles[at] for at in columns], self.styles)


@dataclass(frozen=True)
class Figure:
    svg: str
    width: float
    height: float


@dataclass(frozen=True)
class Signatures:
    labels: list[str]


Block = Union[Paragraph, Table, Figure, Signatures]


@dataclass(frozen=True)
class Document:
    title: str
    blocks: list[Block]

    @classmethod
    def of(cls, html: str) -> Document:
        """Has no blocks if the text is no report."""
        blocks = list(_blocks(html.partition("<body>")[2]))
        return cls(blocks[0].text if blocks and isinstance(blocks[0], Paragraph) else "", blocks)

    def title_block(self) -> dict[str, str]:
        table = next(filter(_is_title_block, self.blocks), None)
        return dict(zip(ENTRIES, (value for _, value in table.rows))) if isinstance(table, Table) else {}

    def with_title_block(self, entries: Mapping[str, str]) -> Document:
        """With these entries as its title block, under the title and the line that says what made the report."""
        rows = [[tr(label), entries.get(name, "")] for name, label in ENTRIES.items()]
        plain: frozenset[str] = frozenset()
        table = Table([], rows, [plain] * len(rows), [plain] * 2, frozenset({"facts", "title"}))
        title = " · ".join(filter(None, [self.title.partition(" · ")[0], entries.get(JOB)]))
        _, made, *rest = (block for block in self.blocks if not _is_title_block(block))
        return Document(title, [Paragraph(title, frozenset({"h1"})), made, table, *rest])


def _is_title_block(block: Block) -> bool:
    return isinstance(block, Table) and "title" in block.styles


def _blocks(html: str, around: frozenset[str] = frozenset()) -> Iterator[Block]:
    for found in _BLOCK.finditer(html):
        tag, attributes, inner = found.group("tag", "attributes", "inner")
        styles = _classes(attributes)
        if tag == "div":
            yield from _blocks(inner, styles)
        elif tag == "svg":
            if box := re.search(r'viewBox="0 0 ([\d.]+) ([\d.]+)"', attributes):
                yield Figure(found[0], float(box[1]), float(box[2]))
        elif tag == "footer":
            yield Signatures([unescape(label) for label in re.findall("<span>([^<]*)", inner)])
        elif tag != "table":
            yield Paragraph(unescape(inner), around | styles | {tag})
        elif "<td" in inner:
            yield _table(inner, styles)


def _table(html: str, styles: frozenset[str]) -> Table:
    found = _ROW.findall(html)
    rows = [[unescape(text) for _, text in _CELL.findall(cells)] for _, cells in found]
    columns = [_classes(attributes) for attributes, _ in _CELL.findall(found[0][1])]
    first = int("<thead>" in html)
    row_styles = [_classes(attributes) for attributes, _ in found[first:]]
    return Table(rows[0] if first else [], rows[first:], row_styles, columns, styles)


def _classes(attributes: str) -> frozenset[str]:
    return frozenset(attributes.partition('class="')[2].partition('"')[0].split())
