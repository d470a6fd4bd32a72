"""Fits a table to the page's width, and cuts it into rows."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate

from ...survey.log import Log
from .blocks import Table
from .marks import ALARM, HEIGHT, LEADING, MUTED, RULE, SHADE, WIDTH, Box, Mark, Measure, Strip, Words, wrap

# Font sizes in points. Rather than go below the smallest, text is broken.
_USUAL, _SMALLEST, _IN_TITLE = 8.0, 5.5, 9.5
_HEAD_SIZE = 0.9
# In font sizes: the room on either side of a cell's text, and the width to which sentences may be squeezed.
_PADDING, _NARROWEST_PROSE = 0.35, 12.0
_LINE = 0.4
# A table of up to this height is never divided, and a longer one keeps so many rows together at either end.
_SHORT, _ROWS_TOGETHER = 0.6 * HEIGHT, 3
_MOST_LINES_IN_ROW = 20


def table_strips(table: Table, measure: Measure, log: Log) -> list[Strip]:
    grid, count = _Grid(table, measure, log), len(table.head)
    if grid.breaks_cells and count > 2:
        # Too wide even in small print: two tables, each with the first column.
        halves = (range(count // 2 + 1), [0, *range(count // 2 + 1, count)])
        left, right = (table_strips(table.only(columns), measure, log) for columns in halves)
        return [*left, Strip(_USUAL, [], keep_with_next=True), *right]
    head = grid.row(table.head, frozenset({"head"})) if table.head else []
    rows = []
    for cells, styles in zip(table.rows, table.row_styles):
        log.progress()
        rows += grid.row(cells, styles)
    strips = [*head, *rows]
    is_short = sum(strip.height for strip in strips) <= _SHORT
    for strip in strips[:-1] if is_short else [*strips[:_ROWS_TOGETHER], *strips[-_ROWS_TOGETHER - 1 : -1]]:
        strip.keep_with_next = True
    for row in rows:
        row.head = head[0] if head else None
    return strips


def _is_bold(styles: frozenset[str]) -> bool:
    return bool(styles & {"head", "marked", "sum"})


class _Grid:
    def __init__(self, table: Table, measure: Measure, log: Log) -> None:
        self._measure, self._labelled = measure, not table.head
        self._left = [self._labelled or "text" in styles for styles in table.column_styles]
        if self._labelled:
            self._size, share = (_IN_TITLE, 0.22) if "title" in table.styles else (_USUAL, 0.42)
            self._widths, self.breaks_cells = [share * WIDTH, (1 - share) * WIDTH], False
        else:
            self._size, self._widths, self.breaks_cells = _fit(table, measure, log)
        self._edges = [0.0, *accumulate(self._widths)]

    def row(self, cells: Sequence[str], styles: frozenset[str]) -> list[Strip]:
        """One strip, unless a cell's text is very long."""
        size = self._size * (_HEAD_SIZE if "head" in styles else 1)
        bold, padding = _is_bold(styles), _PADDING * self._size
        lines = [
            wrap(cell, (width - 2 * padding) / size, bold, self._measure) for cell, width in zip(cells, self._widths)
        ]
        return [
            self._strip([each[first : first + _MOST_LINES_IN_ROW] for each in lines], size, styles)
            for first in range(0, max(map(len, lines)), _MOST_LINES_IN_ROW)
        ]

    def _strip(self, cells: list[list[str]], size: float, styles: frozenset[str]) -> Strip:
        edges, bold, padding = self._edges, _is_bold(styles), _PADDING * self._size
        height = (max(map(len, cells)) * LEADING + 0.3) * size
        marks: list[Mark] = []
        if self._labelled or styles & {"head", "marked"}:
            shaded = edges[1 if self._labelled else -1]
            marks.append(Box(0, 0, shaded, height, ALARM if "marked" in styles else SHADE))
        marks += [Box(edge, 0, _LINE, height, RULE) for edge in edges]
        marks.append(Box(0, 0, edges[-1], *((2 * _LINE, MUTED) if "sum" in styles else (_LINE, RULE))))
        marks.append(Box(0, height, edges[-1] + _LINE, _LINE, RULE))
        for lines, left, start, end in zip(cells, self._left, edges, edges[1:]):
            for number, line in enumerate(lines):
                if line:
                    x = start + padding if left else end - padding - self._measure(line, bold) * size
                    marks.append(Words(x, (number * LEADING + 1.17) * size, line, size, bold))
        return Strip(height, marks)


def _fit(table: Table, measure: Measure, log: Log) -> tuple[float, list[float], bool]:
    """The font size, the columns' widths, and whether an id or a number is broken.

    The head wraps first, then sentences, then the font shrinks, then the words of the head are broken.
    """
    bold = [_is_bold(styles) for styles in table.row_styles]
    wanted, unwrapped, needed, least = [], [], [], []
    for title, cells, styles in zip(table.head, zip(*table.rows), table.column_styles):
        log.progress()
        whole = max(map(measure, cells, bold))
        body = min(whole, _NARROWEST_PROSE) if "long" in styles and "text" in styles else whole
        word = _HEAD_SIZE * max((measure(word, True) for word in title.split()), default=0)
        wanted.append(max(whole, word, min(_HEAD_SIZE * measure(title, True), 8)) + 2 * _PADDING)
        unwrapped.append(max(whole, word) + 2 * _PADDING)
        needed.append(max(body, word) + 2 * _PADDING)
        least.append(max(body, min(word, 3)) + 2 * _PADDING)
    size = min(max(WIDTH / sum(needed), _SMALLEST), _USUAL)
    room = WIDTH / size
    steps = ((unwrapped, wanted), (needed, unwrapped), (least, needed))
    low, high = next((step for step in steps if sum(step[0]) <= room + 1e-6), ([0.0] * len(least), least))
    return size, [width * size for width in _shared_out(room, low, high)], high is least


def _shared_out(room: float, low: list[float], high: list[float]) -> list[float]:
    """Widths from `low` up to `high`: the spare room goes to all alike, so the modest columns get all they ask."""
    widths, spare = list(low), max(room - sum(low), 0)
    for served, column in enumerate(sorted(range(len(low)), key=lambda at: high[at] - low[at])):
        extra = min(high[column] - low[column], spare / (len(low) - served))
        widths[column] += extra
        spare -= extra
    return widths
