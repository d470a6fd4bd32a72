"""Finds and opens the data files that a project lists or a data file includes, and nothing else."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from .....survey.language import tr, tr_noop
from .....survey.problems import MOST_FILE_BYTES, InputError, check_row_limit, too_many_rows
from ....files_read import forget
from ....text import MOST_LINES, count_lines, decode, read_bytes
from ...book.field_book import numbered_lines
from ...book.remarks import Remarks
from .options import NAMES, spelt_out
from .statements import RECORD, SIGHTING, with_code_apart

DEEPEST = 10
MOST_FILES = 1000
_SAMPLE_LINES, _SAMPLE_WIDTH, _MOST_PARTS = 500, 200, 40
_LARGEST_PROJECT = 1 << 18
_DRIVE = re.compile(r"[A-Za-z]:")
# A line of a plan, which has names and no values.
_PLANNED = re.compile(r"\s*(?:[ADBVML]|DV|BM)\s+[\w.]+(?:-[\w.]+){1,2}\s*(?:$|[#'])|\s*(?:DE|TB)\s*(?:$|#)")


class DataFile(NamedTuple):
    name: str = ""
    text: str = ""
    # Why it is not read: a sentence with {name} in it.
    refusal: str = ""


class DataFiles:
    """The limits on size hold for all of a job's files together."""

    def __init__(self, main: Path | None, text: str, encoding: str = "") -> None:
        """With no `main` file on disk there is nowhere to look for others."""
        self._encoding = encoding
        self._folder = main.absolute().parent if main else None
        self._open = [main.absolute()] if main else []
        self._bytes, self._lines, self._sightings = len(text), count_lines(text), 0
        self.names: list[str] = []
        # A code page that was guessed for one of them.
        self.guessed = ""

    @contextmanager
    def opened(self, name: str, remarks: Remarks) -> Iterator[DataFile]:
        path = self._find(name.strip("\"' \t"))
        if path is None:
            yield DataFile(refusal=tr_noop("The data file {name} was not found. Put it in the job's folder."))
            return
        shown = self._shown(path)
        self._check_nesting(path, shown, remarks)
        text = self._text(path, remarks.source)
        if text is None:
            yield DataFile(refusal=tr_noop("{name} holds no STAR*NET data, and is not read."))
            return
        if shown in self.names:
            remarks.warn(
                tr_noop("{name} is read more than once, so its measurements count more than once."), name=shown
            )
        self.names.append(shown)
        self._open.append(path)
        yield DataFile(shown, text)
        self._open.pop()

    def listing_project(self) -> str:
        """The name of a project beside the main file that lists it, if there is one."""
        if self._folder is None:
            return ""
        listed = f'"{self._open[0].name}"'.encode(errors="replace").lower()
        with suppress(OSError):
            for path in sorted(self._folder.iterdir()):
                if path.suffix.lower() in (".snproj", ".prj") and path.is_file():
                    with path.open("rb") as file:
                        if listed in file.read(_LARGEST_PROJECT).lower():
                            return path.name
        return ""

    def _check_nesting(self, path: Path, shown: str, remarks: Remarks) -> None:
        if any(os.path.realpath(path) == os.path.realpath(other) for other in self._open):
            chain = " → ".join([*map(self._shown, self._open), shown])
            cause = tr("The files include each other in a cycle: {names}.", names=chain)
        elif len(self._open) > DEEPEST:
            cause = tr("Included files are nested more than {limit} deep, which is the limit.", limit=DEEPEST)
        elif len(self.names) >= MOST_FILES:
            cause = tr("The job names more than {limit} files, which is the limit.", limit=MOST_FILES)
        else:
            return
        source = remarks.file or remarks.source
        raise InputError(tr("{source}, line {lines}: {text}", source=source, lines=remarks.line, text=cause))

    def _text(self, path: Path, job: str) -> str | None:
        """None for a file of another kind, of which nothing may be shown."""
        data = read_bytes(path)
        self._bytes += len(data)
        if self._bytes > MOST_FILE_BYTES:
            raise InputError(
                tr("{source} is larger than {limit} MB, which is the limit.", source=job, limit=MOST_FILE_BYTES >> 20)
            )
        decoded = decode(data, path.name, self._encoding)
        self._lines += count_lines(decoded.text)
        if self._lines > MOST_LINES:
            raise too_many_rows(job, MOST_LINES)
        if not _holds_data(decoded.text):
            forget(path)
            return None
        self._sightings += sum(1 for _ in SIGHTING.finditer(decoded.text))
        check_row_limit(job, self._sightings)
        self.guessed = self.guessed or decoded.encoding * decoded.guessed
        return decoded.text

    def _shown(self, path: Path) -> str:
        try:
            return path.relative_to(self._folder or "").as_posix()
        except ValueError:
            return path.name

    def _find(self, name: str) -> Path | None:
        """Beside the file that names it, or the main file. A job that was moved still has its old folders' names."""
        if self._folder is None:
            return None
        name = name.replace("\\", "/")
        parts = [part for part in name.split("/") if part not in ("", ".")]
        if not 0 < len(parts) <= _MOST_PARTS:
            return None
        folders = list(dict.fromkeys([self._open[-1].parent, self._folder]))
        if not name.startswith("/") and not _DRIVE.match(name):
            places = [(folder, parts) for folder in folders]
        else:
            # The copy that came with the job is preferred. A network path is never tried: Windows would log in there.
            places = [(folder, parts[start:]) for start in range(1, len(parts)) for folder in folders]
            if not name.startswith("//") and Path(name).is_absolute():
                whole = Path(name)
                places.insert(
                    0 if self._folder in whole.parents else len(places), (Path(whole.anchor), [*whole.parts[1:]])
                )
        return next(filter(None, (_in_any_case(folder, tail) for folder, tail in places)), None)


def _in_any_case(path: Path, parts: list[str]) -> Path | None:
    """A regular file, under names that may differ in case as they do on Windows."""
    with suppress(OSError, ValueError):
        for part in parts:
            if (path / part).exists():
                path /= part
            else:
                path /= min(entry for entry in os.listdir(path) if entry.casefold() == part.casefold())
        return path if path.is_file() else None
    return None


def _holds_data(text: str) -> bool:
    """Whether most of the first lines that would be read are records or options."""
    fits = list(islice(_fits(text), _SAMPLE_LINES))
    return not fits or 2 * sum(fits) > len(fits)


def _fits(text: str) -> Iterator[bool]:
    reading = True
    for _, line in numbered_lines(text):
        words = line[:_SAMPLE_WIDTH].partition("#")[0].replace(",", " ").upper().split()
        option = spelt_out(words[0][1:], NAMES) if words and words[0].startswith(".") else None
        if option == "END":
            return
        if option == "DATA":
            reading = words[1] == "ON" if words[1:] else not reading
        if words and reading:
            record = " ".join(with_code_apart(words))
            yield bool(RECORD.match(record) or _PLANNED.match(record) if option is None else option)
