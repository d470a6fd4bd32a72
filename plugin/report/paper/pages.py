"""Lays a report out on pages."""

from __future__ import annotations

from collections.abc import Iterator

from ...survey.log import Log
from .blocks import Block, Document, Figure, Paragraph, Signatures, Table
from .marks import (
    ALARM,
    HEIGHT,
    INK,
    LEADING,
    MUTED,
    RULE,
    SHADE,
    WIDTH,
    Box,
    Mark,
    Measure,
    Picture,
    Strip,
    Words,
    wrap,
)
from .tables import table_strips

# The font size of each kind of heading, and the room above it.
_HEADINGS = {"h1": (15.0, 0.0), "h2": (11.5, 12.0), "h3": (9.5, 7.0)}
_BODY, _SMALL, _VERDICT = 9.0, 8.0, 10.5
# The bar beside a boxed paragraph and its background, the first that applies.
_BOXES = {
    "failed": ("#d55e00", ALARM),
    "caution": ("#d55e00", ALARM),
    "cautioned": ("#e69f00", "#fff8d6"),
    "passed": ("#0072b2", "#e8f3fa"),
    "verdict": ("#777777", SHADE),
}
_GAP, _INDENT, _ROOM_TO_SIGN = 5.0, 10.0, 52.0
_TALLEST_FIGURE = 0.5 * HEIGHT

# Each strip with the distance of its top from the top of the text.
Placed = list[tuple[float, Strip]]


def lay_out(document: Document, measure: Measure, log: Log) -> list[Placed]:
    pages: list[Placed] = [[]]
    filled = 0.0
    for group in _groups(_strips(document, measure, log)):
        needed = sum(strip.height for strip in group)
        for strip in group:
            # A group that no page can hold is divided where the page ends.
            if filled + (needed if needed <= HEIGHT else strip.height) > HEIGHT and filled:
                if not strip.marks:
                    continue
                pages.append([(0.0, strip.head)] if strip.head else [])
                filled = strip.head.height if strip.head else 0.0
            pages[-1].append((filled, strip))
            filled, needed = filled + strip.height, needed - strip.height
    for number, page in enumerate(pages, 1):
        page.append((HEIGHT + 8, _footer(document.title, f"{number} / {len(pages)}", measure)))
    return pages


def _groups(strips: list[Strip]) -> Iterator[list[Strip]]:
    start = 0
    for end, strip in enumerate(strips, 1):
        if not strip.keep_with_next or end == len(strips):
            yield strips[start:end]
            start = end


def _strips(document: Document, measure: Measure, log: Log) -> list[Strip]:
    strips: list[Strip] = []
    for block, following in zip(document.blocks, [*document.blocks[1:], None]):
        if isinstance(block, Paragraph):
            gap, own = _gap_above(block), _paragraph(block, measure)
        elif isinstance(block, Table):
            gap, own = _GAP, table_strips(block, measure, log)
        else:
            gap, own = _GAP, [_figure(block) if isinstance(block, Figure) else _signatures(block)]
        if isinstance(following, Signatures):
            own[-1].keep_with_next = True
        elif _introduces(block, following):
            for strip in own:
                strip.keep_with_next = True
        strips += [Strip(gap, [], keep_with_next=True), *own]
    return strips


def _gap_above(paragraph: Paragraph) -> float:
    if "li" in paragraph.styles:
        return 0.0 if "verdict" in paragraph.styles else 2.0
    return next((gap for tag, (_, gap) in _HEADINGS.items() if tag in paragraph.styles), _GAP)


def _introduces(block: Block, following: Block | None) -> bool:
    """A paragraph leads up to whatever follows it under the same heading, and stays on its page."""
    ends_section = following is None or (isinstance(following, Paragraph) and bool(following.styles & set(_HEADINGS)))
    return isinstance(block, Paragraph) and "p" in block.styles and not ends_section


def _paragraph(paragraph: Paragraph, measure: Measure) -> list[Strip]:
    """A strip for each line."""
    styles = paragraph.styles
    heading = next((size for tag, (size, _) in _HEADINGS.items() if tag in styles), None)
    is_verdict = {"verdict", "p"} <= styles
    size = heading or (_VERDICT if is_verdict else _SMALL if "muted" in styles else _BODY)
    bold, colour = bool(heading) or is_verdict, MUTED if "muted" in styles else INK
    box = next((colours for style, colours in _BOXES.items() if style in styles), None)
    margin = _INDENT if box else 0.0
    left = margin + (_INDENT if "li" in styles else 0.0)
    lines, strips = wrap(paragraph.text, (WIDTH - left - margin) / size, bold, measure), []
    for number, line in enumerate(lines):
        above, is_last = 3.0 if box and not number else 0.0, number == len(lines) - 1
        height = above + size * LEADING + (3.0 if is_last and (box or "h2" in styles) else 0.0)
        # Backgrounds overlap a little, or viewers show a hairline between them.
        marks: list[Mark] = [Box(0, 0, WIDTH, height + 0.3, box[1]), Box(0, 0, 4, height + 0.3, box[0])] if box else []
        if "li" in styles and not number:
            marks.append(Words(margin, above + size, "•", size))
        marks.append(Words(left, above + size, line, size, bold, colour))
        if "h2" in styles and is_last:
            marks.append(Box(0, height - 1, WIDTH, 0.5, MUTED))
        strips.append(Strip(height, marks, bool(heading) or (not is_last and number in (0, len(lines) - 2))))
    return strips


def _figure(figure: Figure) -> Strip:
    scale = min(WIDTH / figure.width, _TALLEST_FIGURE / figure.height)
    width, height = figure.width * scale, figure.height * scale
    return Strip(height, [Picture((WIDTH - width) / 2, 0, width, height, figure.svg)], keep_with_next=True)


def _signatures(signatures: Signatures) -> Strip:
    marks: list[Mark] = []
    for number, label in enumerate(signatures.labels):
        step = (WIDTH + 2 * _INDENT) / len(signatures.labels)
        marks.append(Box(number * step, _ROOM_TO_SIGN, step - 2 * _INDENT, 0.5, INK))
        marks.append(Words(number * step, _ROOM_TO_SIGN + 10, label, _SMALL, False, MUTED))
    return Strip(_ROOM_TO_SIGN + 14, marks)


def _footer(title: str, number: str, measure: Measure) -> Strip:
    first, *more = wrap(title, WIDTH / _SMALL - 10, False, measure)
    return Strip(
        14,
        [
            Box(0, 0, WIDTH, 0.4, RULE),
            Words(0, 11, first + ("…" if more else ""), _SMALL, False, MUTED),
            Words(WIDTH - measure(number, False) * _SMALL, 11, number, _SMALL, False, MUTED),
        ],
    )
