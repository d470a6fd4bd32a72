"""Walks an XML document. No entity is expanded, nothing is fetched, and nesting and tag size are limited."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import chain
from typing import Generic, NamedTuple, TypeVar
from xml.parsers import expat

from .....survey.language import tr
from .....survey.problems import InputError
from ...book.field_book import FieldBook

DEEPEST = 64
LONGEST_TAG_MB = 8
_CHUNK = 1 << 18
_PROLOG = 1 << 16
# Shorter than any path that is nested too deeply.
_LONGEST_PATH = 2 * (DEEPEST - 4)
_Item = TypeVar("_Item")
_EXTERNAL_DOCTYPE = re.compile(r"<!DOCTYPE[^<>\[]{0,1000}>")


class Element:
    __slots__ = ("attributes", "line", "name", "parent", "text")

    def __init__(self, name: str, attributes: dict[str, str], line: int, parent: Element | None) -> None:
        """The name has no namespace prefix."""
        self.name, self.attributes, self.line, self.parent = name, attributes, line, parent
        # What stands after its last child.
        self.text = ""

    def __getitem__(self, attribute: str) -> str:
        attributes = self.attributes
        return " ".join(attributes[attribute].split()) if attribute in attributes else ""

    def words(self) -> list[str]:
        return self.text.split()

    def inherited(self, attribute: str) -> str:
        """Its own value, or else the nearest ancestor's."""
        element: Element | None = self
        while element:
            if attribute in element.attributes and element[attribute]:
                return element[attribute]
            element = element.parent
        return ""

    def ancestor(self, name: str) -> Element | None:
        element = self.parent
        while element and element.name != name:
            element = element.parent
        return element


class Record(NamedTuple):
    """A grandchild of the root. `fields` has the text of all that it holds, by paths such as /Grid/North."""

    name: str
    id: str
    line: int
    fields: dict[str, str]


def closed_elements(text: str, book: FieldBook) -> Iterator[Element]:
    """Every element as it closes, children before their parent, with the book moved to its line."""
    for element in _ElementWalker(book).walk(text):
        book.move_to(element.line)
        yield element


def records(text: str, book: FieldBook) -> Iterator[Record]:
    """For formats that give every value an element: several times quicker than an object for each."""
    for record in _RecordWalker(book).walk(text):
        book.move_to(record.line)
        yield record


class _Walker(Generic[_Item]):
    def __init__(self, book: FieldBook) -> None:
        self._book = book
        self._closed: list[_Item] = []
        self._pieces: list[str] = []
        self._first_line = self._unparsed = self._parsed = 0
        self._parser = expat.ParserCreate()
        self._parser.buffer_text = True
        self._parser.CharacterDataHandler = self._pieces.append
        self._parser.StartDoctypeDeclHandler = self._doctype

    def walk(self, text: str) -> Iterator[_Item]:
        # Under a DOCTYPE that names a file, expat drops unknown entities in silence; without it they are errors.
        head = _EXTERNAL_DOCTYPE.sub(lambda match: re.sub(r"[^\r\n]", " ", match[0]), text[:_PROLOG], count=1)
        body = head.lstrip()
        self._first_line = head[: len(head) - len(body)].count("\n")
        chunks = (text[start : start + _CHUNK] for start in range(_PROLOG, len(text), _CHUNK))
        for chunk in chain([body], chunks, [None]):
            self._feed((chunk or "").rstrip("\x1a"), final=chunk is None)
            yield from self._closed
            self._closed.clear()
            self._book.log.progress()

    def _feed(self, text: str, final: bool) -> None:
        # expat reads an unfinished tag again with every chunk, which would take quadratic time.
        self._unparsed += len(text)
        if self._unparsed > LONGEST_TAG_MB << 20:
            raise self._refusal(tr("a tag is longer than {limit} MB, which is the limit", limit=LONGEST_TAG_MB))
        try:
            self._parser.Parse(text, final)
        except (expat.ExpatError, UnicodeError) as error:
            cause = expat.ErrorString(self._parser.ErrorCode) or str(error)
            raise self._refusal(tr("the XML is damaged ({cause})", cause=cause)) from None
        if self._parser.CurrentByteIndex > self._parsed:
            self._parsed, self._unparsed = self._parser.CurrentByteIndex, 0

    def _line(self) -> int:
        return self._first_line + self._parser.CurrentLineNumber

    def _refusal(self, cause: str) -> InputError:
        source = self._book.remarks.source
        return InputError(tr("{source}, line {lines}: {text}", source=source, lines=self._line(), text=cause) + ".")

    def _too_deep(self) -> InputError:
        return self._refusal(tr("elements are nested more than {limit} deep, which is the limit", limit=DEEPEST))

    def _doctype(self, *declaration: object) -> None:
        raise self._refusal(tr("the DOCTYPE declares entities or other markup, which is never expanded; remove it"))


class _ElementWalker(_Walker[Element]):
    def __init__(self, book: FieldBook) -> None:
        super().__init__(book)
        self._open: list[Element] = []
        self._parser.StartElementHandler, self._parser.EndElementHandler = self._start, self._end

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        opened = self._open
        if len(opened) >= DEEPEST:
            raise self._too_deep()
        self._pieces.clear()
        opened.append(Element(name.rpartition(":")[2], attributes, self._line(), opened[-1] if opened else None))

    def _end(self, name: str) -> None:
        element = self._open.pop()
        if self._pieces:
            element.text = "".join(self._pieces).strip()
            self._pieces.clear()
        self._closed.append(element)


class _RecordWalker(_Walker[Record]):
    """Inside a record, two small closures take over: they run for each of millions of values."""

    def __init__(self, book: FieldBook) -> None:
        super().__init__(book)
        self._depth = 0
        self._parser.StartElementHandler, self._parser.EndElementHandler = self._start, self._end

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        self._pieces.clear()
        if self._depth < 2:
            self._depth += 1
        else:
            self._open_record(Record(name, attributes.get("ID", ""), self._line(), {}))

    def _end(self, name: str) -> None:
        self._depth -= 1

    def _open_record(self, record: Record) -> None:
        parser, pieces, fields = self._parser, self._pieces, record.fields
        parents: list[str] = []
        path = ""

        def start(name: str, attributes: object) -> None:
            nonlocal path
            parents.append(path)
            path = f"{path}/{name}"
            pieces.clear()
            if len(path) > _LONGEST_PATH:
                path = path[:_LONGEST_PATH]
                if len(parents) + 3 > DEEPEST:
                    raise self._too_deep()

        def end(name: str) -> None:
            nonlocal path
            if parents:
                fields[path] = "".join(pieces)
                path = parents.pop()
            else:
                self._closed.append(record)
                parser.StartElementHandler, parser.EndElementHandler = self._start, self._end

        parser.StartElementHandler, parser.EndElementHandler = start, end
