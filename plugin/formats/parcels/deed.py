"""Splits the text of a deed into parcels, ties and courses."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import accumulate

from ...survey.calls import Description, StatedArea
from ...survey.language import tr
from ...survey.log import Log
from ...survey.problems import InputError
from .deed_context import ARRIVAL, COMPASS, NO_CORNER, TOTAL
from .deed_course import Course, read_course, without_remarks
from .deed_values import area_in, plain, values_in
from .number_words import Figures
from .rows import table_of

MOST_CHARACTERS = 2_000_000
# Of a course's own words. More is not read, which keeps the time in proportion to the text.
_LONGEST_COURSE = 4_000
_BEARING = r"(?:north|south|[ns])[. ]{0,2}\d[^a-z]{0,20}(?:[dewms]|$)"
_CALL = (
    rf"(?:{_BEARING}|(?:due )?(?:north|south|east|west|[nsew])\.?,? (?:a distance of )?\.?\d"
    r"|(?:north|south) [a-z -]{3,30}deg)"
)
_ALONG_CURVE = (
    r"(?:\w+erly,? )?(?:along|with|on|around|through) (?:the arc of )?(?:an?|said|the) (?:[\w.'-]{1,14} ){0,4}curve"
)
_BREAK = re.compile(
    r"(?P<thence>thence(?!forth)|\bt[a-z]{2,3}nce\b|[;,.] (?:and )?(?:then|th)\b)"
    r"|(?P<opening>(?<!of )(?<!the )\b(?:beginning|begin|commenc(?:ing|e)|starting),? (?:at|for|on|in|from)\b"
    r"|(?<!to )\b(?:com|beg)\b\.? (?=at\b|[nsew]\b))"
    rf"|(?:[;:]|(?<![^ ])\(?(?:\d{{1,3}}|[a-z])\)|(?<![^ ])\d{{1,3}}\.(?= )|\brun(?:s|ning)?)"
    rf" ?(?:and )?(?:\(?\d{{1,3}}[).] )?(?={_CALL}|(?:[\d.,]{{1,10}} (?:feet|ft\.?) )?{_ALONG_CURVE})"
    r"|; (?:and )?(?=(?:down|up|along|following) (?:the|said) [^;\d]{1,60} to )"
)
_AT_BEGINNING = re.compile(
    r"(?:(?:p[a-z]{4}|pt\.?) of (?:true ?)?beg(?:inning)?\b(?! of (?:an?|said) (?:[\w-]+ )?curve)|\bp\.? ?o\.? ?b\b"
    r"|\bto (?:the )?beg(?:inning)?\b(?! of| point of)|beginning (?:point|corner)\b(?! of an? )"
    r"|\bto (?:the |said )?(?:point|place) of commencement)"
)
_FROM_BEGINNING = re.compile(
    r"\b(?:from|leaving|departing) (?:(?:the|said|this|aforesaid|true) ){0,3}"
    r"(?:(?:point|place) of beginning|beginning (?:point|corner)|p\.?o\.?b\b)"
)
_OTHER_LAND = re.compile(r"\b(?:together with|subject to|except(?:ing)?|reserving)\b|\. also\b")
_TRUE_BEGINNING = re.compile(r"\b(?:true|real|actual) (?:point|place) of beg|point of true beg")
_LIST_FOLLOWS = re.compile(
    r"\b(?:as follows|viz|to[ -]wit|courses|calls|distances|following [^;:]{0,40}(?:curves|lines|:))"
)
_NAME = re.compile(r"\b(?:parcel|tract) (?:no\.? )?(?:[\d-]{1,8}[a-z]?|[a-z]|[ivx]{1,4}|one|two|three)(?= ?:)")
_NO_STRAY = re.compile(
    r"\b(?:bears?|from|whence|in all|total|continu\w+|radius|arc|chord|curve|angle)\b|\bdistance of $"
)
# Words that make a bearing and a length the tie to something else.
_ASIDE = re.compile(
    r"\b(?:bears?|bearing|from|fr|whence|which|being|lies|lying|located|distant|witness\w*|reference\w*|is|said|"
    r"radi\w+|chord|cent(?:er|re)|record\w*|deed|plat|called)\b"
)
# After a corner, the words with which a further course sets out, although nothing else marks it as one.
_GOES_ON = re.compile(
    r"(?:[,;.] (?:and )?| (?:and|&) )(?=(?:(?:hence|from (?:there|here|(?:said|this) \w{1,12})),? )?"
    r"(?:(?:turning|continuing|running|following|meandering|proceeding|(?:down|up)(?:stream)?)\b"
    rf"|(?:along|with|by|across) (?:the|said|its|same)\b|(?:{COMPASS})erly\b|(?P<bearing>{_BEARING})))"
    rf"| (?:and|&) (?=(?:along|with|by (?:it|them)|on|over|across|back|so on|in a \w{{1,10}} line|{COMPASS})\b)"
)
_EXCEPTION = re.compile(r"\b(?:except(?:ing)?|excluding|(?<!or )less)\b")


@dataclass(frozen=True)
class _Piece:
    start: int
    end: int
    # thence, opening, or empty for a course that only punctuation sets off.
    kind: str


@dataclass
class _Parcel:
    opening: _Piece
    courses: list[_Piece] = field(default_factory=list)
    ties: list[_Piece] = field(default_factory=list)
    closed: bool = False


def looks_like_deed(text: str) -> bool:
    start = Figures(plain(" ".join(text[:20_000].split()))).text
    found = {each.lastgroup for each in _BREAK.finditer(start)}
    return "thence" in found or ("opening" in found and any(each.kind == "length" for each in values_in(start)))


def read_deed(source: str, text: str, log: Log) -> Description:
    if len(text) > MOST_CHARACTERS:
        raise InputError(
            tr("{source} has more than {limit} characters, which is the limit.", source=source, limit=MOST_CHARACTERS)
        )
    lines = [" ".join(line.split()) for line in text.splitlines()]
    line_ends = list(accumulate(len(line) + bool(line) for line in lines))
    original = " ".join(filter(None, lines))
    deed = _Deed(original, log)
    parcels = deed.parcels()
    if not parcels:
        raise InputError(tr("{source} holds no calls.", source=source))
    stem = source.rpartition(".")[0] or source
    calls: list[dict[str, str]] = []
    ties: dict[str, list[str]] = {}
    pieces, tangent, areas = [], [], {}
    for number, parcel in enumerate(parcels, 1):
        name = deed.name_of(parcel) or (stem if len(parcels) == 1 else f"{stem} {number}")
        name = f"{name} ({number})" if name in ties else name
        ties[name] = [deed.words(piece) for piece in parcel.ties]
        end = parcels[number].opening.start if number < len(parcels) else len(deed.text)
        if area := deed.area(parcel.courses[-1].start, end):
            areas[name] = area
        if _EXCEPTION.search(deed.text, parcel.courses[-1].start, end):
            log.warn(tr("{parcel}: the deed makes an exception, which is not taken off the area.", parcel=name))
        for piece, course in zip(parcel.courses, deed.courses(parcel)):
            if course.said_tangent:
                tangent.append(len(calls))
            calls.append({**course.cells, "parcel": name})
            pieces.append(piece)
    rows = [bisect_right(line_ends, deed.figures.origin(piece.start)) + 1 for piece in pieces]
    # Where courses share a line, only their count tells them apart.
    rows = rows if len(set(rows)) == len(rows) else list(range(1, len(rows) + 1))
    return Description(table_of(source, rows, calls), list(map(deed.words, pieces)), True, tangent, ties, areas)


class _Deed:
    def __init__(self, original: str, log: Log) -> None:
        self._original, self._log, self.figures = original, log, Figures(plain(original))
        # A bracket that is not closed in its own course hides nothing.
        self.text = "thence".join(map(without_remarks, self.figures.text.split("thence")))

    def words(self, piece: _Piece) -> str:
        return self._quote(piece.start, piece.end).strip(" ;,:")[:_LONGEST_COURSE]

    def _quote(self, start: int, end: int) -> str:
        return self._original[self.figures.origin(start) : self.figures.origin(end)]

    def area(self, start: int, end: int) -> StatedArea | None:
        return area_in(self.text[start:end])

    def name_of(self, parcel: _Parcel) -> str:
        at = parcel.opening.start
        found = list(_NAME.finditer(self.text, max(at - 400, 0), at))
        return self._quote(*found[-1].span()) if found else ""

    def parcels(self) -> list[_Parcel]:
        parcels = [_Parcel(_Piece(0, 0, "opening"))]
        for piece in self._log.each(self._pieces()):
            parcel = parcels[-1]
            if piece.kind == "opening":
                if parcel.courses and not parcel.closed and not self._commences(parcel):
                    # As in "beginning at a pin", said of some line that the boundary follows.
                    last = parcel.courses.pop()
                    parcel.courses.append(_Piece(last.start, piece.end, last.kind))
                    parcel.closed = self._arrives(piece)
                else:
                    leads_here = not parcel.closed and not self.text.startswith("com", piece.start)
                    ties = parcel.courses if leads_here else []
                    parcel.courses = [] if leads_here else parcel.courses
                    parcels.append(_Parcel(piece, ties=ties))
                continue
            if parcel.closed and self._turns_to_other_land(parcel):
                parcels.append(parcel := _Parcel(_Piece(piece.start, piece.start, "opening")))
            sets_out = self._commences(parcel) and _FROM_BEGINNING.search(self.text, piece.start, piece.start + 60)
            if not parcel.ties and (sets_out or (parcel.closed and self._was_tie(parcel))):
                parcel.ties, parcel.courses = parcel.courses, []
            parcel.courses.append(piece)
            parcel.closed = self._arrives(piece)
        return [parcel for parcel in parcels if parcel.courses]

    def courses(self, parcel: _Parcel) -> Iterator[Course]:
        before = parcel.ties[-1] if parcel.ties else parcel.opening
        announced = self._read(before, "").next_curve
        for piece in self._log.each(parcel.courses):
            course = self._read(piece, announced)
            announced = course.next_curve
            yield course

    def _read(self, piece: _Piece, announced: str) -> Course:
        text = _FROM_BEGINNING.sub("", self.text[piece.start : piece.end].removeprefix("thence"))
        closing = _AT_BEGINNING.search(text)
        if closing and not re.search(r"curve", text[closing.end() : closing.end() + 200]):
            text = text[: closing.end()]
        return read_course(text, announced) if len(text) <= _LONGEST_COURSE else Course()

    def _commences(self, parcel: _Parcel) -> bool:
        return self.text.startswith(("com", "start"), parcel.opening.start)

    def _arrives(self, piece: _Piece) -> bool:
        return _AT_BEGINNING.search(_FROM_BEGINNING.sub("", self.text[piece.start : piece.end])) is not None

    def _turns_to_other_land(self, parcel: _Parcel) -> bool:
        """As "together with an easement", whose courses then follow with no opening of their own."""
        last = parcel.courses[-1]
        closing = _AT_BEGINNING.search(self.text, last.start, last.end)
        return bool(len(parcel.courses) > 2 and closing and _OTHER_LAND.search(self.text, closing.end(), last.end))

    def _was_tie(self, parcel: _Parcel) -> bool:
        """For when courses go on after the point of beginning has been reached."""
        last = parcel.courses[-1]
        is_true = _TRUE_BEGINNING.search(self.text, last.start, last.end)
        return bool(self._commences(parcel) or is_true or len(parcel.courses) < 3)

    def _pieces(self) -> Iterator[_Piece]:
        marks = [
            (found.start() if found.lastgroup == "opening" or found[0] == "thence" else found.end(), found.lastgroup)
            for found in _BREAK.finditer(self.text)
        ]
        pieces = [
            _Piece(at, end, kind or "") for (at, kind), (end, _) in zip(marks, [*marks[1:], (len(self.text), "")])
        ]
        start, started = None, False
        for piece, after in zip(pieces, [*pieces[1:], None]):
            started = started or bool(piece.kind)
            if piece.kind != "opening" and after and not after.kind and self._only_introduces(piece):
                start = piece.start if start is None and not self._heads_list(piece) else start
            elif started:
                for part in self._split(_Piece(piece.start if start is None else start, piece.end, piece.kind)):
                    yield from self._unmeasured(part)
                start = None

    def _heads_list(self, piece: _Piece) -> bool:
        return _LIST_FOLLOWS.search(self.text, piece.start, piece.end) is not None

    def _only_introduces(self, piece: _Piece) -> bool:
        """As "thence with the road the following three courses", or a bare "thence" before "running"."""
        text = self.text[piece.start : piece.end]
        if heading := _LIST_FOLLOWS.search(text):
            return not any(value.kind == "bearing" or value.start > heading.start() for value in values_in(text))
        return not values_in(text) and not ARRIVAL.search(text) and not text.rstrip().endswith(";")

    def _split(self, piece: _Piece) -> Iterator[_Piece]:
        """Courses that follow one another with no word between them, as in a list."""
        text, start, kind = self.text[piece.start : piece.end], 0, piece.kind
        values, since, has_length = values_in(text), 0, piece.kind == "opening"
        for value, after in zip(values, values[1:]):
            if value.kind == "bearing" and after.kind == "length" and has_length:
                between, rest = text[since : value.start], text[after.end : after.end + 30]
                clause = between[-40:] if re.search(r"[,;.] ?(?:and )?$", between) and kind != "opening" else between
                is_tie = _ASIDE.search(clause) and not (
                    ARRIVAL.match(rest.lstrip(" ,.")) and between[-2:] in (", ", "; ")
                )
                if not is_tie and not re.match(r"\W{0,3}(?:from|fr|of|and|&|distant)\b", rest):
                    yield _Piece(piece.start + start, piece.start + value.start, kind)
                    start, kind, has_length = value.start, "", False
                elif kind == "opening":
                    break
            has_length, since = has_length or value.kind == "length", value.end
        yield from self._strays(_Piece(piece.start + start, piece.end, kind))

    def _strays(self, piece: _Piece) -> Iterator[_Piece]:
        """A length that leads to some further corner is a course, whatever else can be made of it."""
        text = self.text[piece.start : piece.end]
        lengths = [value for value in values_in(text) if value.kind == "length"]
        arrival = ARRIVAL.search(text, lengths[0].end) if lengths else None
        since = 0 if piece.kind == "opening" else arrival.start() if arrival else len(text)
        start, kind = 0, piece.kind
        for value in (value for value in lengths if value.start > since):
            cut = max(since, *(text.rfind(mark, since, value.start) + 1 for mark in (";", " and ")))
            onward = ARRIVAL.match(text[value.end : value.end + 40].lstrip(" ,."))
            if onward and cut > start and not _NO_STRAY.search(text, cut, value.start):
                yield _Piece(piece.start + start, piece.start + cut, kind)
                start, kind = cut, ""
            since = value.end
        yield _Piece(piece.start + start, piece.end, kind)

    def _unmeasured(self, piece: _Piece) -> Iterator[_Piece]:
        """Sets off a further course with no length, as in "80 feet to the creek and down it to an ash"."""
        text = self.text[piece.start : piece.end]
        onward = _GOES_ON.search(text) if piece.kind != "opening" else None
        lengths = [value for value in values_in(text) if value.kind == "length"] if onward else []
        arrival = ARRIVAL.search(text, lengths[0].end) if lengths else None
        closing = _AT_BEGINNING.search(text, arrival.start()) if arrival else None
        for onward in _GOES_ON.finditer(text, arrival.end()) if arrival else ():
            if closing and onward.start() > closing.start():
                break
            clause = text[onward.end() : onward.end() + 160].partition(";")[0]
            corner = ARRIVAL.search(clause)
            way = clause[: corner.start()] if corner else clause
            is_tie = onward["bearing"] and _ASIDE.search(text, onward.start() - 200, onward.start())
            is_measured = TOTAL.search(way) or any(value.kind == "length" for value in values_in(way))
            follows_water = onward[0].endswith("and ") and clause.startswith(("down", "up"))
            if (corner or follows_water) and not (is_tie or is_measured or NO_CORNER.search(way) or " from " in way):
                yield _Piece(piece.start, piece.start + onward.end(), piece.kind)
                piece = _Piece(piece.start + onward.end(), piece.end, "")
                break
        yield piece
