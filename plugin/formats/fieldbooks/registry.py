"""Tells a file's format from its content and reads it. A new format is a module and a row in one of the tables."""

from __future__ import annotations

import re
from contextlib import suppress
from itertools import chain, islice
from pathlib import Path

from ...survey.collector import collector_paused
from ...survey.language import tr
from ...survey.problems import InputError, check_row_limit, shortened, too_many_rows
from ..text import MOST_LINES, Decoded, count_lines, decode, guess_message
from .book.field_book import FieldBook
from .book.framing import numbered_lines, unframed
from .finishing import finish
from .options import BookFormat
from .readers import gama, gts7, gvx, m5, nikon, rtklib, rw5, sdr
from .readers.gsi import reader as gsi
from .readers.jobxml import reader as jobxml
from .readers.landxml import reader as landxml
from .readers.shared.angle_evidence import settle_angle_unit
from .readers.starnet import reader as starnet
from .table_signs import is_table

# Each has `read`, and SIGHTING, which finds its usual readings. RECORD is what a typical line begins with.
_LINE_FORMATS = {
    BookFormat.GSI: gsi,
    BookFormat.SDR: sdr,
    BookFormat.RW5: rw5,
    BookFormat.NIKON: nikon,
    BookFormat.GTS7: gts7,
    BookFormat.M5: m5,
    BookFormat.STARNET: starnet,
    BookFormat.RTKLIB: rtklib,
}
# These have a ROOT element instead.
_XML_FORMATS = {BookFormat.LANDXML: landxml, BookFormat.GAMA: gama, BookFormat.JOBXML: jobxml, BookFormat.GVX: gvx}
_SAMPLE_CHARACTERS, _SAMPLE_LINES, _SAMPLE_WIDTH = 1 << 20, 500, 200
_LEAST_SHARE = 0.25
# No id looks like the start of their records.
_UNLIKE_TABLES = (BookFormat.GSI, BookFormat.M5)
_ANGLE_MARKS = {BookFormat.GSI: re.compile(r"2[12]\."), BookFormat.M5: re.compile(r"\|\s*(?:Hz|V[123])")}
_COMMENTS = ("#", "--", "!")
_DECLARED_ENCODING = re.compile(rb"""\s*<\?xml[^>]{0,80}?encoding\s*=\s*["']([\w.-]{1,40})["']""")


def read_field_book(
    data: bytes,
    book: FieldBook,
    chosen: BookFormat = BookFormat.FROM_CONTENT,
    encoding: str = "",
    path: Path | None = None,
) -> BookFormat:
    """Fill `book` from a file's bytes, and return the format that they were read as.

    Files that it names are looked for beside `path`.
    """
    source = book.remarks.source
    decoded = _decoded(data, source, encoding)
    # A large file is not kept longer than it is needed, nor twice.
    del data
    with collector_paused():
        found, guessed = _read_records(decoded, book, chosen, encoding, path)
        del decoded
        finish(book)
    book.remarks.tell(book.log)
    if guessed:
        _tell_of_guess(book, guessed)
    if not book.rows and not book.points:
        raise InputError(
            tr("{source}, read as {format}, holds no sightings and no points.", source=source, format=found.title)
        )
    # The positions of a point that was occupied again are observations too.
    if not book.rows and not any(point.earlier for point in book.points.values()):
        book.log.warn(tr("{source} holds no observations.", source=source))
    return found


def _read_records(
    decoded: Decoded, book: FieldBook, chosen: BookFormat, encoding: str, path: Path | None
) -> tuple[BookFormat, str]:
    """Returns the format, and the code page if one was guessed."""
    source, text = book.remarks.source, decoded.text
    if not text or text.isspace():
        raise InputError(tr("{source} is empty.", source=source))
    if count_lines(text) > MOST_LINES:
        raise too_many_rows(source, MOST_LINES)
    found = format_of(text) if chosen is BookFormat.FROM_CONTENT else chosen
    if found is None:
        raise InputError(
            tr(
                "{source} is in no format that can be imported. The formats are: {formats}. A table of measurements "
                "needs no import: give it to an adjustment as it is.",
                source=source,
                formats=", ".join(known.title for known in list(BookFormat)[1:]),
            )
        )
    reader = {**_LINE_FORMATS, **_XML_FORMATS}[found]
    check_row_limit(source, sum(map(bool, reader.SIGHTING.finditer(text))))
    # LandXML tries its unit itself, so that it is parsed only once. The others' formats fix the unit.
    # A level's file has no angles to try.
    is_level = found in _ANGLE_MARKS and not _ANGLE_MARKS[found].search(text)
    if found not in (*_XML_FORMATS, BookFormat.STARNET, BookFormat.RTKLIB) and not is_level:
        settle_angle_unit(lambda trial: reader.read(text, trial), book)
    guessed = decoded.encoding if decoded.guessed else ""
    if found is BookFormat.STARNET:
        files = starnet.DataFiles(path, text, encoding)
        starnet.read(text, book, files)
        guessed = files.guessed or guessed
    else:
        reader.read(text, book)
    return found, guessed


def summary_of(book: FieldBook, found: BookFormat) -> str:
    return tr(
        "{source} was read as {format}. Stations: {stations}. Sightings: {sightings}. Not enabled: {disabled}. "
        "Points: {points}.",
        source=book.remarks.source,
        format=found.title,
        stations=len({row.from_id for row in book.rows}),
        sightings=len(book.rows),
        disabled=sum(not row.enabled for row in book.rows),
        points=len(book.points),
    )


def format_of(text: str) -> BookFormat | None:
    sample = unframed(text[:_SAMPLE_CHARACTERS].lstrip("\r\n"))
    if sample.lstrip().startswith("<"):
        return next((name for name, reader in _XML_FORMATS.items() if reader.ROOT.search(sample)), None)
    if starnet.PROJECT.match(sample):
        return BookFormat.STARNET
    if rtklib.COLUMNS.search(sample):
        return BookFormat.RTKLIB
    records = (line[:_SAMPLE_WIDTH] for _, line in numbered_lines(sample) if not line.lstrip().startswith(_COMMENTS))
    lines = list(islice(records, _SAMPLE_LINES))
    fits = {name: sum(bool(reader.RECORD.match(line)) for line in lines) for name, reader in _LINE_FORMATS.items()}
    best = max(fits, key=fits.__getitem__)
    if not fits[best] or fits[best] < _LEAST_SHARE * len(lines):
        return None
    return best if best in _UNLIKE_TABLES or not is_table(lines) else None


def _decoded(data: bytes, source: str, encoding: str) -> Decoded:
    declared = _DECLARED_ENCODING.match(data[:200])
    # Gama spells the Windows code pages like cp-1250.
    name = declared[1].decode().lower().replace("cp-", "cp") if declared else ""
    # Editors re-save a file and leave its declaration; Unicode shows for itself, so only a code page is believed.
    decoded = decode(data, source, encoding)
    if decoded.guessed and name and not name.startswith("utf"):
        with suppress(InputError):
            return decode(data, source, name)
    return decoded


def _tell_of_guess(book: FieldBook, encoding: str) -> None:
    """A code page matters only where it decides how an id is spelt."""
    names = chain(book.points, (name for row in book.rows for name in (row.from_id, row.to_id)))
    foreign = next((name for name in names if not name.isascii()), "")
    if foreign:
        book.log.warn(guess_message(book.remarks.source, encoding, shortened(foreign)))
