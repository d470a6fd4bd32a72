"""Splits the text of a deed into parcels, ties and courses."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Collection
from dataclasses import dataclass, field
from itertools import accumulate

from ...survey.calls import Description, StatedArea
from ...survey.language import tr
from ...survey.log import Log
from ...survey.problems import InputError, listed
from .deed_course import Course, read_course, without_remarks
from .deed_leftovers import leftovers
from .deed_pieces import AT_BEGINNING, BREAK, Cutter, Piece
from .deed_values import area_in, plain, values_in
from .number_words import Figures
from .rows import table_of

MOST_CHARACTERS = 2_000_000
# Of a course's own words. More is not read, which keeps the time in proportion to the text.
_LONGEST_COURSE = 4_000
_FROM_BEGINNING = re.compile(
    r"\b(?:from|leaving|departing) (?:(?:the|said|this|aforesaid|true) ){0,3}"
    r"(?:(?:point|place) of beginning|beginning (?:point|corner)|p\.?o\.?b\b)"
)
_OTHER_LAND = re.compile(r"\b(?:together with|subject to|except(?:ing)?|reserving)\b|\. also\b")
_TRUE_BEGINNING = re.compile(r"\b(?:true|real|actual) (?:point|place) of beg|point of true beg")
_TIE_FOLLOWS = re.compile(r"\b(?:located|reached|found|ascertained) (?:as follows|(?:by )?the following)")
_NAME = re.compile(r"\b(?:parcel|tract) (?:no\.? )?(?:[\d-]{1,8}[a-z]?|[a-z]|[ivx]{1,4}|one|two|three)(?= ?:)")
# M is for "measured" where R is for "record", or where the other lengths are in feet.
_CAPITAL_M = re.compile(r"\d ?M\b")
_RECORD_MARK = re.compile(r"(?:[\d']|feet|ft)\W{0,2}(?:r|rec)\b(?! ?=|\W{0,2}\d+ ?[ew])|\(r(?:ec)?\b(?! ?=)")
_LONGEST_QUOTE = 80
_EXCEPTION = re.compile(r"\b(?:except(?:ing)?|excluding|(?<!or )less)\b")


@dataclass
class _Parcel:
    opening: Piece
    courses: list[Piece] = field(default_factory=list)
    ties: list[Piece] = field(default_factory=list)
    closed: bool = False


def looks_like_deed(text: str) -> bool:
    start = Figures(plain(" ".join(text[:20_000].split()))).text
    found = {each.lastgroup for each in BREAK.finditer(start)}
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
        courses = deed.courses(parcel)
        start = parcel.opening.start if number > 1 else 0
        if unused := deed.unused(parcel, courses, start, end):
            message = tr("{parcel}: these words may belong to a course, and no call uses them: {words}.")
            log.warn(message.format(parcel=name, words=listed([f'"{words}"' for words in unused])))
        for piece, course in zip(parcel.courses, courses):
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

    def words(self, piece: Piece) -> str:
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
        parcels = [_Parcel(Piece(0, 0, "opening"))]
        for piece in self._log.each(Cutter(self.text).pieces()):
            parcel = parcels[-1]
            if piece.kind == "opening":
                if parcel.courses and not parcel.closed and not self._commences(parcel):
                    # As in "beginning at a pin", said of some line that the boundary follows.
                    last = parcel.courses.pop()
                    parcel.courses.append(Piece(last.start, piece.end, last.kind))
                    parcel.closed = self._arrives(piece)
                else:
                    leads_here = not parcel.closed and not self.text.startswith("com", piece.start)
                    ties = parcel.courses if leads_here else []
                    parcel.courses = [] if leads_here else parcel.courses
                    parcels.append(_Parcel(piece, ties=ties))
                continue
            if parcel.closed and self._turns_to_other_land(parcel):
                parcels.append(parcel := _Parcel(Piece(piece.start, piece.start, "opening")))
            sets_out = self._commences(parcel) and _FROM_BEGINNING.search(self.text, piece.start, piece.start + 60)
            if not parcel.ties and (sets_out or (parcel.closed and self._was_tie(parcel))):
                parcel.ties, parcel.courses = parcel.courses, []
            parcel.courses.append(piece)
            parcel.closed = self._arrives(piece)
        return [parcel for parcel in parcels if parcel.courses]

    def courses(self, parcel: _Parcel) -> list[Course]:
        before = parcel.ties[-1] if parcel.ties else parcel.opening
        announced, courses = self._read(before, "").next_curve, []
        for piece in self._log.each(parcel.courses):
            courses.append(self._read(piece, announced))
            announced = courses[-1].next_curve
        has_feet = any(cell.endswith("ft") for course in courses for cell in course.cells.values())
        if has_feet or _RECORD_MARK.search(self.figures.text, parcel.courses[0].start, parcel.courses[-1].end):
            return [Course() if self._may_be_measured(*each) else each[1] for each in zip(parcel.courses, courses)]
        return courses

    def unused(self, parcel: _Parcel, courses: list[Course], start: int, end: int) -> list[str]:
        """The words from `start` to `end` that may be a lost course. Ties and unread courses are shown whole anyway."""
        stretches: list[tuple[int, int, Collection[str], bool]] = []
        for piece, course in zip([*parcel.ties, *parcel.courses], [*[Course()] * len(parcel.ties), *courses]):
            stretches.append((start, piece.start, (), "distance" in course.cells))
            closing = AT_BEGINNING.search(self.text, piece.start, piece.end) if piece is parcel.courses[-1] else None
            is_closing = closing and not _FROM_BEGINNING.search(self.text, piece.start, closing.end())
            start = closing.end() if closing and is_closing else piece.end
            if course.cells:
                stretches.append((piece.start, start, set(course.cells.values()), False))
        return [
            self._quote(at + first, at + last).strip(" ;,")[:_LONGEST_QUOTE]
            for at, until, used, before_line in self._log.each([*stretches, (start, end, (), False)])
            if at < until
            for first, last in leftovers(self.text[at:until], self.figures.text[at:until], used, before_line)
        ]

    def _may_be_measured(self, piece: Piece, course: Course) -> bool:
        in_metres = any(cell.endswith(" m") for cell in course.cells.values())
        return in_metres and _CAPITAL_M.search(self._quote(piece.start, piece.end)) is not None

    def _read(self, piece: Piece, announced: str) -> Course:
        text = _FROM_BEGINNING.sub("", self.text[piece.start : piece.end].removeprefix("thence"))
        closing = AT_BEGINNING.search(text)
        if closing and not re.search(r"curve", text[closing.end() : closing.end() + 200]):
            text = text[: closing.end()]
        return read_course(text, announced) if len(text) <= _LONGEST_COURSE else Course()

    def _commences(self, parcel: _Parcel) -> bool:
        start, end = parcel.opening.start, min(parcel.opening.end, parcel.opening.start + 600)
        return self.text.startswith(("com", "start"), start) or _TIE_FOLLOWS.search(self.text, start, end) is not None

    def _arrives(self, piece: Piece) -> bool:
        return AT_BEGINNING.search(_FROM_BEGINNING.sub("", self.text[piece.start : piece.end])) is not None

    def _turns_to_other_land(self, parcel: _Parcel) -> bool:
        """As "together with an easement", whose courses then follow with no opening of their own."""
        last = parcel.courses[-1]
        closing = AT_BEGINNING.search(self.text, last.start, last.end)
        return bool(len(parcel.courses) > 2 and closing and _OTHER_LAND.search(self.text, closing.end(), last.end))

    def _was_tie(self, parcel: _Parcel) -> bool:
        """For when courses go on after the point of beginning has been reached."""
        last = parcel.courses[-1]
        is_true = _TRUE_BEGINNING.search(self.text, last.start, last.end)
        return bool(self._commences(parcel) or is_true or len(parcel.courses) < 3)
