"""Cuts the text of a deed at each opening and each course."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass

from .deed_context import ARRIVAL, COMPASS, NO_CORNER, TOTAL
from .deed_values import values_in

_BEARING = r"(?:north|south|[ns])[. ]{0,2}\d[^a-z]{0,20}(?:[dewms]|$)"
_CALL = (
    rf"(?:{_BEARING}|(?:due )?(?:north|south|east|west|[nsew])\.?,? (?:a distance of )?\.?\d"
    r"|(?:north|south) [a-z -]{3,30}deg)"
)
_ALONG_CURVE = (
    r"(?:\w+erly,? )?(?:along|with|on|around|through) (?:the arc of )?(?:an?|said|the) (?:[\w.'-]{1,14} ){0,4}curve"
)
BREAK = re.compile(
    r"(?P<thence>thence(?!forth)|\bt[a-z]{2,3}nce\b|[;,.] (?:and )?(?:then|th)\b)"
    r"|(?P<opening>(?<!of )(?<!the )\b(?:beginning|begin|commenc(?:ing|e)|starting),? (?:at|for|on|in|from)\b"
    r"|(?<!to )\b(?:com|beg)\b\.? (?=at\b|[nsew]\b))"
    rf"|(?:[;:]|(?<![^ ])\(?(?:\d{{1,3}}|[a-z])\)|(?<![^ ])\d{{1,3}}\.(?= )|\b(?:run(?:s|ning)?|extend|proceed)\b)"
    rf" ?(?:and )?(?:\(?\d{{1,3}}[).] )?(?={_CALL}|(?:[\d.,]{{1,10}} (?:feet|ft\.?) )?{_ALONG_CURVE})"
    r"|; (?:and )?(?=(?:down|up|along|following) (?:the|said) [^;\d]{1,60} to )"
)
AT_BEGINNING = re.compile(
    r"(?:(?:p[a-z]{4}|pt\.?) of (?:true ?)?beg(?:inning)?\b(?! of (?:an?|said) (?:[\w-]+ )?curve)|\bp\.? ?o\.? ?b\b"
    r"|\bto (?:the )?beg(?:inning)?\b(?! of| point of)|beginning (?:point|corner)\b(?! of an? )"
    r"|\bto (?:the |said )?(?:point|place) of commencement)"
)
_LIST_FOLLOWS = re.compile(
    r"\b(?:as follows|viz|to[ -]wit|courses|calls|distances|following [^;:]{0,40}(?:curves|lines|:))"
)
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
_UNFINISHED = re.compile(
    r"\b(?:north|south|[ns])\W{0,2}\d{1,2}\W{0,2}(?:°|deg)(?:[\W\d]|rees?|min(?:utes?)?|sec(?:onds?)?)*$"
)
_NAMES_A_MARK = re.compile(r"(?:[,;]| and| near| with| by) an? [^,;]{1,40},? $")
_LEAVES_LINE = re.compile(
    r"[,;.]? (?:and|&) (?!(?:(?! to )[^;]){0,120}\b(?:\w{0,6}lines?|boundary|parallel|curve|arc|side|right angles?)\b)"
)


@dataclass(frozen=True)
class Piece:
    start: int
    end: int
    # thence, opening, or empty for a course that only punctuation sets off.
    kind: str


class Cutter:
    def __init__(self, text: str) -> None:
        self.text = text

    def pieces(self) -> Iterator[Piece]:
        marks = [
            (found.start() if found.lastgroup == "opening" or found[0] == "thence" else found.end(), found.lastgroup)
            for found in BREAK.finditer(self.text)
            if found.lastgroup or not self._parts_bearing(found.end())
        ]
        pieces = [Piece(at, end, kind or "") for (at, kind), (end, _) in zip(marks, [*marks[1:], (len(self.text), "")])]
        start, started = None, False
        for piece, after in zip(pieces, [*pieces[1:], None]):
            started = started or bool(piece.kind)
            if piece.kind != "opening" and after and not after.kind and self._only_introduces(piece):
                start = piece.start if start is None and not self._heads_list(piece) else start
            elif started:
                for part in self._split(Piece(piece.start if start is None else start, piece.end, piece.kind)):
                    yield from self._unmeasured(part)
                start = None

    def _parts_bearing(self, at: int) -> bool:
        """As the stray mark in "North 10° 30'; East 80 feet"."""
        return self.text.startswith(("e", "w"), at) and bool(_UNFINISHED.search(self.text, max(at - 60, 0), at))

    def _heads_list(self, piece: Piece) -> bool:
        return _LIST_FOLLOWS.search(self.text, piece.start, piece.end) is not None

    def _only_introduces(self, piece: Piece) -> bool:
        """As "thence with the road the following three courses", or a bare "thence" before "running"."""
        text = self.text[piece.start : piece.end]
        if heading := _LIST_FOLLOWS.search(text):
            return not any(value.kind == "bearing" or value.start > heading.start() for value in values_in(text))
        return not values_in(text) and not ARRIVAL.search(text) and not text.rstrip().endswith(";")

    def _split(self, piece: Piece) -> Iterator[Piece]:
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
                # As in "to a pin, an oak N 4° W 11 feet", which may be a witness.
                is_tie = is_tie or (_NAMES_A_MARK.search(between[-60:]) and not ARRIVAL.match(rest.lstrip(" ,.")))
                if not is_tie and not re.match(r"\W{0,3}(?:from|fr|of|and|&|distant)\b", rest):
                    yield Piece(piece.start + start, piece.start + value.start, kind)
                    start, kind, has_length = value.start, "", False
                elif kind == "opening":
                    break
            has_length, since = has_length or value.kind == "length", value.end
        yield from self._strays(Piece(piece.start + start, piece.end, kind))

    def _strays(self, piece: Piece) -> Iterator[Piece]:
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
                yield Piece(piece.start + start, piece.start + cut, kind)
                start, kind = cut, ""
            since = value.end
        yield Piece(piece.start + start, piece.end, kind)

    def _unmeasured(self, piece: Piece) -> Iterator[Piece]:
        """Sets off a further course with no length, as in "80 feet to the creek and down it to an ash"."""
        text = self.text[piece.start : piece.end]
        onward = _GOES_ON.search(text) if piece.kind != "opening" else None
        lengths = [value for value in values_in(text) if value.kind == "length"] if onward else []
        arrival = ARRIVAL.search(text, lengths[0].end) if lengths else None
        closing = AT_BEGINNING.search(text, arrival.start()) if arrival else None
        for onward in _GOES_ON.finditer(text, lengths[0].end) if arrival else ():
            # Before the first corner, such words mostly say what the measured line follows.
            if arrival and onward.start() < arrival.end() and not _LEAVES_LINE.match(text, onward.start()):
                continue
            if closing and onward.start() > closing.start():
                break
            clause = text[onward.end() : onward.end() + 160].partition(";")[0]
            corner = ARRIVAL.search(clause)
            way = clause[: corner.start()] if corner else clause
            is_tie = onward["bearing"] and _ASIDE.search(text, onward.start() - 200, onward.start())
            is_measured = TOTAL.search(way) or any(value.kind == "length" for value in values_in(way))
            follows_water = onward[0].endswith("and ") and clause.startswith(("down", "up"))
            if (corner or follows_water) and not (is_tie or is_measured or NO_CORNER.search(way) or " from " in way):
                yield Piece(piece.start, piece.start + onward.end(), piece.kind)
                piece = Piece(piece.start + onward.end(), piece.end, "")
                break
        yield piece
