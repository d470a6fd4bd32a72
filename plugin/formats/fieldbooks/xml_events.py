"""Walks an XML document. No entity is expanded, nothing is fetched, and nesting and tag size are limited."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import chain
from xml.parsers import expat

from ...survey.language import tr
from ...survey.problems import InputError
from .book import FieldBook

DEEPEST = 64
LONGEST_TAG_MB = 8
_CHUNK = 1 << 18
_PROLOG = 1 << 16
_EXTERNAL_DOCTYPE = re.compile(r"<!DOCTYPE[^<>\[]{0,1000}>")


@dataclass
class Element:
    # Without a namespace prefix.
    name: str
    attributes: dict[str, str]
    line: int
    parent: Element | None
    pieces: list[str] = field(default_factory=list)

    def __getitem__(self, attribute: str) -> str:
        return " ".join(self.attributes.get(attribute, "").split())

    def words(self) -> list[str]:
        return "".join(self.pieces).split()

    def inherited(self, attribute: str) -> str:
        """Its own value, or else the nearest ancestor's."""
        return self[attribute] or (self.parent.inherited(attribute) if self.parent else "")


def closed_elements(text: str, book: FieldBook) -> Iterator[Element]:
    """Every element as it closes, children before their parent, with the book moved to its line."""
    walker = _Walker(book.remarks.source)
    # Under a DOCTYPE that names a file, expat drops unknown entities in silence; without it they are errors.
    head = _EXTERNAL_DOCTYPE.sub(lambda match: re.sub(r"[^\r\n]", " ", match[0]), text[:_PROLOG], count=1)
    body = head.lstrip()
    walker.first_line += head[: len(head) - len(body)].count("\n")
    for chunk in chain([body], (text[start : start + _CHUNK] for start in range(_PROLOG, len(text), _CHUNK)), [None]):
        walker.feed((chunk or "").rstrip("\x1a"), final=chunk is None)
        closed, walker.closed = walker.closed, []
        for element in closed:
            book.move_to(element.line)
            yield element
        book.log.progress()


class _Walker:
    def __init__(self, source: str) -> None:
        self._source = source
        self.closed: list[Element] = []
        self.first_line = 0
        self._open: list[Element] = []
        self._unparsed = 0
        self._parser = expat.ParserCreate()
        self._parser.buffer_text = True
        self._parser.StartElementHandler = self._start
        self._parser.EndElementHandler = lambda name: self.closed.append(self._open.pop())
        self._parser.CharacterDataHandler = self._text
        self._parser.StartDoctypeDeclHandler = self._doctype

    def feed(self, text: str, final: bool) -> None:
        # expat reads an unfinished tag again with every chunk, which would take quadratic time.
        self._unparsed += len(text)
        if self._unparsed > LONGEST_TAG_MB << 20:
            raise self._refusal(tr("a tag is longer than {limit} MB, which is the limit", limit=LONGEST_TAG_MB))
        try:
            self._parser.Parse(text, final)
        except (expat.ExpatError, UnicodeError) as error:
            cause = expat.ErrorString(self._parser.ErrorCode) or str(error)
            raise self._refusal(tr("the XML is damaged ({cause})", cause=cause)) from None

    def _line(self) -> int:
        return self.first_line + self._parser.CurrentLineNumber

    def _refusal(self, cause: str) -> InputError:
        return InputError(
            tr("{source}, line {lines}: {text}", source=self._source, lines=self._line(), text=cause) + "."
        )

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        if len(self._open) >= DEEPEST:
            raise self._refusal(tr("elements are nested more than {limit} deep, which is the limit", limit=DEEPEST))
        self._unparsed = 0
        parent = self._open[-1] if self._open else None
        self._open.append(Element(name.rpartition(":")[2], attributes, self._line(), parent))

    def _text(self, text: str) -> None:
        self._unparsed = 0
        self._open[-1].pieces.append(text)

    def _doctype(self, *declaration: object) -> None:
        raise self._refusal(tr("the DOCTYPE declares entities or other markup, which is never expanded; remove it"))
