"""The lines of STAR*NET data: how they look, and how they split into words."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator

from .....survey.angles import BadAngle, from_dms, from_quadrant
from .....survey.language import tr_noop
from ...book.field_book import FieldBook
from ...book.values import PACKED, Values

RECORD = re.compile(
    r"\s*(?:\.[a-z23]{2}|DE\s*$|(?:TB|TE|DB|D[NM])(?:\s+\S+\s*$|\s.{0,80}[\d#'])|G0\s"
    r"|(?:[CEPADBVMLT]|[CEP]H|DV|BM|DN|DM|SS|G[0-3])\s+\S+\s+(?:\S+\s+){0,2}(?:[-+NS]?[\d.]|[?!]))",
    re.IGNORECASE,
)
SIGHTING = re.compile(r"\n(?:[ADBVMLT]|D[VNM]|BM|SS|G1)\s")
DMS = re.compile(r"\d{1,3}-\d\d?-\d\d?(?:\.\d*)?")
SEXAGESIMAL = re.compile(r"([-+]?)([0-9]{1,3})-([0-9]{1,2})(?:-([0-9]{1,2}(?:\.[0-9]*)?))?")
BEARING = re.compile(r"([NS])([\d.-]+)([EW])", re.IGNORECASE)
# A code may stand right against a name that begins with a digit. G0 to G3 are codes themselves.
_GLUED = re.compile(r"((?!G)[A-Z]{1,2})([0-9].*)", re.IGNORECASE)
# What only three-dimensional data hold: vertical records, HI/HT, or an angle after the distance.
_SPATIAL = re.compile(
    rf"(?:^|\r)[ \t]*(?:D?V[ \t]|(?:[MTD]|BM|DM|SS)[ \t][^#'\r\n]{{0,200}}?"
    rf"(?:\d/[-.\d]|[ \t]\d+\.\d*[ \t]+{DMS.pattern}))",
    re.IGNORECASE | re.MULTILINE,
)
_DIMENSION = re.compile(r"(?:^|\r)[ \t]*\.[23]", re.MULTILINE)
_QUOTE = re.compile("""['"‘’“]""")
_DESCRIPTION = re.compile(r"""(?:^|[\s,]|(?<=[!*&]))['"‘’“]""")
_MARKS = re.compile(r"[!*&]")


def statements(text: str, book: FieldBook, taken: Callable[[str], bool]) -> Iterator[tuple[list[str], str, str]]:
    """Each line's words, its description and its text, without comments and with continued lines joined.

    A line is first offered whole to `taken`.
    """
    words: list[str] = []
    for line in book.lines(text):
        if not words and taken(line):
            continue
        whole = line.partition("#")[0]
        data, *description = _DESCRIPTION.split(whole, maxsplit=1) if _QUOTE.search(whole) else (whole,)
        data = data.rstrip()
        words += data.rstrip("\\").replace(",", " ").split()
        if not words or data.endswith("\\"):
            continue
        if words[0].upper() == ".END":
            book.remarks.warn(tr_noop("The data end here; the rest of the file is not read."))
            return
        yield with_code_apart(words), "".join(description).strip(" \t'\""), whole
        words = []
    if words:
        yield with_code_apart(words), "", ""


def with_code_apart(words: list[str]) -> list[str]:
    glued = None if words[0].isalpha() else _GLUED.fullmatch(words[0])
    return [glued[1], glued[2], *words[1:]] if glued else words


def with_marks_apart(words: list[str]) -> list[str]:
    """Fixity marks may be written together, as in !!*."""
    text = " ".join(words)
    return _MARKS.sub(r" \g<0> ", text).split() if _MARKS.search(text) else words


def shows_three_dimensions(text: str) -> bool:
    """Up to the first option that states it, the dimension is the project's, which only the records can show."""
    stated = _DIMENSION.search(text)
    return _SPATIAL.search(text, 0, stated.start() if stated else len(text)) is not None


def read_angle(text: str, values: Values) -> float:
    """D-M-S, a quadrant bearing, or a number in the current unit."""
    parts = SEXAGESIMAL.fullmatch(text)
    try:
        if parts:
            if values.angle_unit is None:
                values.angle_unit = PACKED
            values.settled_angle_unit()
            size = from_dms(float(parts[2]), float(parts[3]), float(parts[4] or 0))
            return -size if parts[1] == "-" else size
        bearing = BEARING.fullmatch(text)
        return from_quadrant(bearing[1], read_angle(bearing[2], values), bearing[3]) if bearing else values.angle(text)
    except BadAngle:
        return values.damaged(text)
