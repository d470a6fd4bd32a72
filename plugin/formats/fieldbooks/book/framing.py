"""A text's lines, without what a serial transfer or a terminal program put around them."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import chain

_BLOCK = 1 << 16
# Where a block can end with no line break cut in two.
_BLOCK_END = re.compile(r"\n|\r(?!\r?\n)")
_RARE_BREAK = re.compile(r"\r{1,2}\n|\r")
# NUL, SOH, STX, ETX, EOT, ACK, XON, XOFF, the end of a DOS file, and a byte order mark.
_CODES = "\x00\x01\x02\x03\x04\x06\x11\x13\x1a\ufeff"
_NAMES = "NUL|SOH|STX|ETX|EOT|ACK|XON|XOFF|DC1|DC3|SUB|EOF|CR|LF|CRLF|0x0[0-6AD]|0x1A"
_WRITTEN_OUT = rf"(?:[<\[{{](?:{_NAMES})[>\]}}]|\^[@A-DMZ]|[␀-␚☻♥{_CODES}])"
_LEADING = re.compile(rf"{_WRITTEN_OUT}+", re.IGNORECASE)
# No record ends in more of them; the bound keeps a long line cheap.
_TRAILING, _LONGEST_TRAILER = re.compile(rf"{_WRITTEN_OUT}+$", re.IGNORECASE), 40
_MAY_BE_FRAMED = re.compile(rf"[<\[{{](?:{_NAMES})[>\]}}]|\^[@A-DMZ]|[␀-␚☻♥]", re.IGNORECASE)


def numbered_lines(text: str) -> Iterator[tuple[int, str]]:
    """The lines that are not blank, numbered as a text editor does."""
    # Framing begins on the first line, and most files have none.
    framed = _MAY_BE_FRAMED.search(text[:1000] + text[-1000:]) is not None
    for number, raw in enumerate(chain.from_iterable(_blocks_of_lines(text)), 1):
        line = raw.strip(_CODES)
        if framed:
            line = unframed(line)
            line = line[:-_LONGEST_TRAILER] + _TRAILING.sub("", line[-_LONGEST_TRAILER:])
        if line and not line.isspace():
            yield number, line


def _blocks_of_lines(text: str) -> Iterator[list[str]]:
    """Splitting is far quicker than a search for each line, and blocks spare a copy of the whole text."""
    start = 0
    while start < len(text):
        found = _BLOCK_END.search(text, start + _BLOCK)
        end = found.end() if found else len(text)
        block = text[start:end].replace("\r\n", "\n")
        lines = (_RARE_BREAK.sub("\n", block) if "\r" in block else block).split("\n")
        yield lines[:-1] if found else lines
        start = end


def unframed(text: str) -> str:
    """Without control codes at its start, be they written out, as in <STX>, or not."""
    frame = _LEADING.match(text)
    return text[frame.end() :] if frame else text
