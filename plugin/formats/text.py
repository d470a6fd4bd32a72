"""Bytes of a text file into text, whatever it was saved with."""

from __future__ import annotations

import codecs
import io
import re
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from ..survey.language import tr
from ..survey.problems import MOST_FILE_BYTES, InputError
from .files_read import note

MOST_LINES = 10_000_000
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# The letters and signs that each code page's users write, the likeliest page first.
_LATIN_PAGES = {
    "cp1250": "čćđšžČĆĐŠŽáéíóúýěřůňťďľłąęśźżńőűäöüßÁÉÍÓÚŘŁĄĘŚŻÄÖÜ°–’”",
    "cp1252": "àâçèéêëîïôùûñáíóúãõåæøäöüßšžÀÁÂÃÇÈÉÊÍÓÕÚÑÅÆØÄÖÜŠŽ°º–’”",
    "iso8859-2": "čćđšžČĆĐŠŽáéíóúýěřůäöü°",
    "cp852": "čćđšžČĆĐŠŽ°",
    "cp1254": "çğıöşüÇĞİÖŞÜ°",
}
# Those of the plugin's own languages settle a tie.
_OWN_LETTERS = "čćđšžČĆĐŠŽ"
_FOREIGN = re.compile(r"[^\x00-\x7f]")
_UNDECODED = re.compile("[\udc80-\udcff]")
_SAMPLE = 200_000
_LONGEST_WORD = 100


@dataclass(frozen=True)
class Decoded:
    text: str
    encoding: str
    # A legacy code page, which nothing in a file declares.
    guessed: bool = False
    # The first line that was read in the code page, where the rest of the file is UTF-8.
    odd_line: int = 0


def read_bytes(path: Path) -> bytes:
    try:
        if not path.is_file():
            raise InputError(tr("There is no file {path}.", path=path))
        check_file_size(path)
        return note(path, path.read_bytes())
    except OSError as error:
        raise InputError(tr("{path} cannot be read: {cause}.", path=path, cause=error.strerror)) from None


def check_file_size(path: Path) -> None:
    if path.stat().st_size > MOST_FILE_BYTES:
        raise InputError(
            tr("{source} is larger than {limit} MB, which is the limit.", source=path.name, limit=MOST_FILE_BYTES >> 20)
        )


def decode(data: bytes, source: str, encoding: str = "") -> Decoded:
    """Unicode is always recognised; `encoding` serves the rest, and failing that the look of the bytes."""
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), "") or _unmarked_utf16(data)
    for candidate in [marked] if marked else filter(None, ["utf-8", encoding]):
        try:
            return Decoded(data.decode(candidate), candidate)
        except UnicodeError:
            if marked or candidate == encoding:
                message = tr("{source} is not valid {encoding} text.", source=source, encoding=candidate)
                raise InputError(message) from None
        except (LookupError, ValueError):
            raise InputError(tr('"{encoding}" is not the name of an encoding.', encoding=encoding)) from None
    return _mostly_utf8(data) or _in_code_page(data)


def count_lines(text: str) -> int:
    return max(text.count("\n"), text.count("\r") // 2 if "\n" in text else text.count("\r"))


def guess_message(source: str, encoding: str, word: str) -> str:
    """Shows a word as the guessed code page spells it, so that the user can tell a wrong guess."""
    return tr(
        '{source} is not Unicode. It was read as {encoding}, which gives "{word}"; if that is wrong, set the '
        "encoding (ENCODING).",
        source=source,
        encoding=encoding,
        word=word,
    )


def _mostly_utf8(data: bytes) -> Decoded | None:
    """A damaged byte, or a few lines from another program, must not garble the letters of the rest."""
    text = data.decode("utf-8", "surrogateescape")
    sample = "".join(found[0] for found in islice(_FOREIGN.finditer(text), _SAMPLE))
    if 2 * len(_UNDECODED.findall(sample)) >= len(sample):
        return None
    lines = io.StringIO(text, newline="").readlines()
    odd = {n: line.encode("utf-8", "surrogateescape") for n, line in enumerate(lines) if _UNDECODED.search(line)}
    page = _in_code_page(b"".join(odd.values())).encoding
    for number, line in odd.items():
        lines[number] = line.decode(page, errors="replace")
    return Decoded("".join(lines), page, guessed=True, odd_line=min(odd) + 1)


def _in_code_page(data: bytes) -> Decoded:
    first = re.search(rb"[\x80-\xff]", data)
    start = max(first.start() - _LONGEST_WORD, 0) if first else 0
    page = _code_page(data[start : start + _SAMPLE])
    return Decoded(data.decode(page, errors="replace"), page, guessed=True)


def _unmarked_utf16(data: bytes) -> str:
    even, odd = data[0:400:2].count(0), data[1:400:2].count(0)
    if max(even, odd) * 8 <= min(len(data), 400) or min(even, odd) * 4 > max(even, odd):
        return ""
    return "utf-16-le" if odd > even else "utf-16-be"


def _code_page(data: bytes) -> str:
    foreign = [word for word in re.findall(rb"[A-Za-z\x80-\xff]+", data) if not word.isascii()]
    # Cyrillic words are made of high bytes alone; a Latin word has only a few among its plain letters.
    cyrillic = sum(len(word) > 2 and min(word) >= 0x80 for word in foreign)
    latin = sum(len(word) > 2 and min(word) < 0x80 for word in foreign)
    high = bytes(byte for word in foreign for byte in word if byte >= 0x80)
    fits = {
        page: sum(letter in known for letter in high.decode(page, "replace")) for page, known in _LATIN_PAGES.items()
    }
    best = max(fits, key=lambda page: (fits[page], sum(map(high.decode(page, "replace").count, _OWN_LETTERS))))
    if cyrillic > latin or (not latin and fits["cp1250"] * 2 < len(high) and min(high) >= 0xC0):
        return "cp1251"
    return best
