"""What is put on a page, in points from its top left corner, and the breaking of text into lines."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple, Union

LEFT, TOP, WIDTH, HEIGHT = 51.0, 40.0, 510.0, 752.0
# From one line to the next, in font sizes.
LEADING = 1.3
INK, MUTED, RULE, SHADE, ALARM = "#1b1b1b", "#555555", "#bbbbbb", "#f1f1f1", "#fdf0e6"

# The width of a text, plain or bold, in font sizes.
Measure = Callable[[str, bool], float]


class Words(NamedTuple):
    x: float
    # Of the baseline.
    y: float
    text: str
    size: float
    bold: bool = False
    colour: str = INK


class Box(NamedTuple):
    """A filled rectangle; a thin one is a line."""

    x: float
    y: float
    width: float
    height: float
    colour: str


class Picture(NamedTuple):
    x: float
    y: float
    width: float
    height: float
    svg: str


Mark = Union[Words, Box, Picture]


@dataclass
class Strip:
    """A part of a page that is never divided. Its marks are placed from its own top left corner."""

    height: float
    marks: list[Mark]
    keep_with_next: bool = False
    # Repeated above it if it opens a page.
    head: Strip | None = None


def wrap(text: str, room: float, bold: bool, measure: Measure) -> list[str]:
    """Lines no wider than `room` font sizes. Only a word that is longer than a line is broken."""
    room += 1e-6
    if measure(text, bold) <= room and text.isprintable():
        return [text]
    lines, line = [], ""
    for word in text.split():
        if line and measure(f"{line} {word}", bold) <= room:
            line = f"{line} {word}"
            continue
        lines += [line] if line else []
        line = word
        if measure(word, bold) > room:
            line = ""
            for letter in word:
                if line and measure(line + letter, bold) > room:
                    lines.append(line)
                    line = ""
                line += letter
    return [*lines, line]
