"""Outputs that are files of their own: drafted in a folder beside their place, and then moved."""

from __future__ import annotations

import os
import sqlite3
import time
from collections.abc import Callable
from contextlib import closing, suppress
from pathlib import Path
from typing import Any

from ...survey.language import tr, tr_noop
from ..gdal_calls import open_vector
from .locks import Lock
from .staging import Staging, is_held_open
from .store import Store, Structure, draft_name, not_written

# What belongs to a previous file and would misdescribe the new one.
_SHAPEFILE_PARTS = (".shp", ".shx", ".dbf", ".prj", ".qpj", ".cpg", ".qix", ".sbn", ".sbx")
_OTHER_PARTS = {".csv": (".csvt",), ".gml": (".gfs",)}
_SQLITE_PARTS = ("-wal", "-shm", "-journal")
_SQLITE_SUFFIXES = (".gpkg", ".sqlite")
_COUNTED_AT_ONCE = (*_SQLITE_SUFFIXES, ".shp", ".fgb")
_WITHOUT_NULL = (".tab", ".mif")
_HOLDS_MORE = tr_noop("it holds other data, which would be lost. Choose another name.")
_IS_OPEN = tr_noop("it is open. Remove its layer from the project, close it in other programs, or choose another name.")
_SECONDS_TO_LET_GO = 1.0
_PROBE_BYTES = 16_384


class OnDisk(Store):
    def __init__(self, path: Path) -> None:
        self.name = str(path)
        # Through a link, it is the file behind it that is replaced.
        self.path = Path(os.path.realpath(path))
        self.staging = Staging(self.path.with_name(draft_name()))
        self._draft = self.staging.new / self.path.name
        self.is_page = self.path.suffix.lower() in (".html", ".htm")
        # The run has failed half way, and could not put things back.
        self.is_unsettled = False

    def check(self) -> None:
        with self.failing_on(OSError):
            if not self.path.parent.is_dir():
                raise self.failure(tr("its folder does not exist."))
            if self.path.is_dir() and self.path.suffix.lower() == ".gdb":
                self._check_geodatabase()
            elif self.path.exists() and not (self.path.is_file() and os.access(self.path, os.W_OK)):
                raise self.failure(tr("it is read-only, or not a file."))
            self.probe()
            if self.is_reversible():
                self._refuse_if_held([self.path, *_companions(self.path)])

    def takes(self, lock: Lock) -> bool:
        with self.failing_on(OSError):
            try:
                return lock.take()
            except OSError:
                self.probe()
                raise

    def probe(self) -> None:
        """Raise the system's own error if the folder cannot be written or the disk is full."""
        probe = self.path.with_name(draft_name())
        with self.failing_on(OSError):
            try:
                probe.write_bytes(bytes(_PROBE_BYTES))
            finally:
                with suppress(OSError):
                    probe.unlink()

    def is_busy(self) -> bool:
        if self.path.suffix.lower() not in _SQLITE_SUFFIXES or not self.path.is_file():
            return False
        try:
            with closing(sqlite3.connect(self.path, timeout=0, isolation_level=None)) as database:
                database.execute("BEGIN IMMEDIATE")
                database.execute("ROLLBACK")
        except sqlite3.Error as error:
            return "locked" in str(error)
        return False

    def draft(self) -> Path:
        with self.failing_on(OSError):
            self.staging.open()
        return self._draft

    def replace_at_once(self) -> bool:
        """In one step, where the output is one plain file. Returns whether it was."""
        with self.failing_on(OSError):
            previous = self._previous()
            if self.staging.places() != [self.path] or previous not in ([], [self.path]) or self._draft.is_dir():
                return False
            self._refuse_if_held(previous)
            self._draft.replace(self.path)
        return True

    def retire(self) -> None:
        with self.failing_on(OSError):
            previous = self._previous()
            self._refuse_if_held(previous)
            self.staging.retire(previous)
            if self.is_page and previous:
                self.staging.leave_notice(self.path)

    def close(self) -> None:
        if self.is_unsettled:
            self.staging.lock.release()
        else:
            self.staging.remove()

    def _previous(self) -> list[Path]:
        places = dict.fromkeys([self.path, *self.staging.places(), *_companions(self.path)])
        drafts = {place: self.staging.new / place.name for place in places}
        for place, draft in drafts.items():
            # Some formats keep their parts in a folder, whose name the user may have given to one of their own.
            if place != self.path and place.is_dir() and draft.exists() and not _names_in(place) <= _names_in(draft):
                raise not_written(str(place), tr(_HOLDS_MORE))
        return [place for place, draft in drafts.items() if place.is_file() or (place.is_dir() and draft.exists())]

    def _refuse_if_held(self, previous: list[Path]) -> None:
        # A map that is being drawn, or a virus scanner, soon lets go.
        deadline = time.monotonic() + _SECONDS_TO_LET_GO
        while any(map(is_held_open, previous)):
            if time.monotonic() > deadline:
                raise self.failure(tr(_IS_OPEN))
            time.sleep(_SECONDS_TO_LET_GO / 10)

    def _check_geodatabase(self) -> None:
        """It is a folder that is replaced whole, so it must hold no more than an earlier run has put there."""
        dataset = open_vector(self.path)
        names = [] if dataset is None else [dataset.GetLayer(n).GetName() for n in range(dataset.GetLayerCount())]
        # Closes the files, which a traceback would keep open.
        del dataset
        if _names_in(self.path) and list(map(_letters, names)) != [_letters(self.path.stem)]:
            raise self.failure(tr(_HOLDS_MORE))


class FileStore(OnDisk):
    def __init__(self, path: Path, open_sink: Callable[[str, Structure], Any]) -> None:
        super().__init__(path)
        self._open_sink = open_sink

    def check(self) -> None:
        if self.path.suffix.lower() in _WITHOUT_NULL:
            raise self.failure(tr("this format would store an empty number, such as a missing height, as 0."))
        super().check()

    def write(self, writer: Callable[[Path], None]) -> None:
        with self.failing_on(OSError):
            writer(self.draft())
        self.probe()

    def sink(self, table: str, structure: Structure) -> Any:
        return self._open_sink(str(self.draft()), structure)

    def count(self, table: str) -> int | None:
        self.probe()
        if self.path.suffix.lower() not in _COUNTED_AT_ONCE:
            return None if any(self._draft.parent.iterdir()) else 0
        dataset = open_vector(_main_file(self._draft))
        return sum(dataset.GetLayer(n).GetFeatureCount() for n in range(dataset.GetLayerCount())) if dataset else 0

    def destination(self, table: str) -> str:
        return str(_main_file(Path(self.name)))


def _names_in(folder: Path) -> set[str]:
    return set(os.listdir(folder)) if folder.is_dir() else set()


def _letters(name: str) -> str:
    """A geodatabase puts underscores for the signs that it does not take."""
    return "".join(sign for sign in name.lower() if sign.isascii() and sign.isalnum())


def _main_file(path: Path) -> Path:
    """A Shapefile with no geometry is a lone .dbf, and OGR writes its suffixes in lower case."""
    spellings = [path, path.with_suffix(".shp"), path.with_suffix(".dbf")] if path.suffix.lower() == ".shp" else []
    return next((spelling for spelling in spellings if spelling.exists()), path)


def _companions(path: Path) -> list[Path]:
    if path.suffix.lower() == ".shp":
        return [path, *(path.with_suffix(suffix) for suffix in _SHAPEFILE_PARTS)]
    if path.suffix.lower() in _SQLITE_SUFFIXES:
        return [path.with_name(path.name + ending) for ending in _SQLITE_PARTS]
    return [path.with_suffix(suffix) for suffix in _OTHER_PARTS.get(path.suffix.lower(), ())]
