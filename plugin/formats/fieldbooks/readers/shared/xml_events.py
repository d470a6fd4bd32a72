"""Walks an XML document. No entity is expanded, nothing is fetched, and nesting and tag size are limited."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import chain
from typing import Generic, TypeVar
from xml.parsers import expat

from .....survey.language import tr
from .....survey.problems import InputError
from ...book.field_book import FieldBook
from .xml_patterns import Record, RecordPatterns

DEEPEST = 64
LONGEST_TAG_MB = 8
_CHUNK = 1 << 18
_PROLOG = 1 << 16
# Shorter than any path that is nested too deeply.
_LONGEST_PATH = 2 * (DEEPEST - 4)
# The elements around a record.
_RECORD_DEPTH = 2
_Item = TypeVar("_Item", "Element", Record)
_EXTERNAL_DOCTYPE = re.compile(r"<!DOCTYPE[^<>\[]{0,1000}>")
_FIRST_TAG, _END_TAG = re.compile(r"<\w"), re.compile(r"</(\w+)>")


class Element:
    __slots__ = ("attributes", "line", "name", "parent", "text")

    def __init__(self, name: str, attributes: dict[str, str], line: int, parent: Element | None) -> None:
        """The name has no namespace prefix."""
        self.name, self.attributes, self.line, self.parent = name, attributes, line, parent
        # What stands after its last child.
        self.text = ""

    def __getitem__(self, attribute: str) -> str:
        if attribute not in self.attributes:
            return ""
        text = self.attributes[attribute]
        return text if text.isalnum() else " ".join(text.split())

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


def closed_elements(text: str, book: FieldBook) -> Iterator[Element]:
    """Every element as it closes, children before their parent, with the book moved to its line."""
    return _ElementWalker(book).walk(text)


def records(text: str, book: FieldBook) -> Iterator[Record]:
    """For formats that give every value an element: several times quicker than an object for each."""
    return _RecordWalker(book, _is_plain(text)).walk(text)


def _is_plain(text: str) -> bool:
    """Whether every < after the prolog begins a tag, and every line ends in a line feed."""
    first = _FIRST_TAG.search(text)
    start = first.start() if first else 0
    has_markup = any(text.find(mark, start) >= 0 and text.find("<" + mark, start) >= 0 for mark in "!?")
    return not has_markup and text.count("\r") == text.count("\r\n")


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
        book = self._book
        try:
            for chunk in chain([body], chunks, [None]):
                self._feed((chunk or "").rstrip("\x1a"), final=chunk is None)
                for item in self._closed:
                    book.move_to(item.line)
                    yield item
                self._closed.clear()
                book.log.progress()
        finally:
            # Its handlers refer back to us, which would keep the book until the garbage collector has searched it.
            del self._parser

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
        name, line = name.rpartition(":")[2] if ":" in name else name, self._first_line + self._parser.CurrentLineNumber
        opened.append(Element(name, attributes, line, opened[-1] if opened else None))

    def _end(self, name: str) -> None:
        element = self._open.pop()
        if self._pieces:
            element.text = "".join(self._pieces).strip()
            self._pieces.clear()
        self._closed.append(element)


class _RecordWalker(_Walker[Record]):
    """In a large and plain document, the parser sees only the records that no pattern matches."""

    def __init__(self, book: FieldBook, is_plain: bool) -> None:
        super().__init__(book)
        self._depth = 0
        self._parser.StartElementHandler, self._parser.EndElementHandler = self._start, self._end
        self._patterns = RecordPatterns() if is_plain else None
        self._names: set[str] = set()

    def _feed(self, text: str, final: bool) -> None:
        if self._patterns is None or not self._names:
            super()._feed(text, final)
            return
        start, after_record, closed = 0, False, self._closed
        while True:
            if after_record:
                line = self._line()
                start, last_line = self._patterns.read(text, start, line, closed)
                self._first_line += last_line - line
            end = next((tag.end() for tag in _END_TAG.finditer(text, start) if tag[1] in self._names), None)
            if end is None:
                super()._feed(text[start:], final)
                return
            before = len(closed)
            super()._feed(text[start:end], False)
            if after_record and len(closed) == before + 1:
                self._patterns.learn(text[start:end], closed[-1])
            start, after_record = end, len(closed) > before and self._depth == _RECORD_DEPTH

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        self._pieces.clear()
        self._depth += 1
        if self._depth > _RECORD_DEPTH:
            self._names.add(name)
            self._open_record(Record(name, attributes.get("ID", ""), self._line(), {}))

    def _end(self, name: str) -> None:
        self._depth -= 1

    def _open_record(self, record: Record) -> None:
        """Two small closures take over, since they run for each of millions of values."""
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
                pieces.clear()
                path = parents.pop()
            else:
                self._depth -= 1
                self._closed.append(record)
                parser.StartElementHandler, parser.EndElementHandler = self._start, self._end

        parser.StartElementHandler, parser.EndElementHandler = start, end
