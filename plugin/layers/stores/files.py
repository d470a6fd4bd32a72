"""Outputs that are files of their own: drafted in a folder beside their place, and then moved."""

from __future__ import annotations

import os
import shutil
import sqlite3
from collections.abc import Callable
from contextlib import closing, suppress
from pathlib import Path
from typing import Any

from ...survey.language import tr
from ...survey.log import Log
from ..gdal_calls import open_vector
from .store import Store, Structure, draft_name

# What belongs to a previous file and would misdescribe the new one.
_SHAPEFILE_PARTS = (".shp", ".shx", ".dbf", ".prj", ".qpj", ".cpg", ".qix", ".sbn", ".sbx")
_SQLITE_PARTS = ("-wal", "-shm", "-journal")
_SQLITE_SUFFIXES = (".gpkg", ".sqlite")
_COUNTED_AT_ONCE = (*_SQLITE_SUFFIXES, ".shp", ".fgb")
_WITHOUT_NULL = (".tab", ".mif")
_PROBE_BYTES = 16_384


class OnDisk(Store):
    def __init__(self, path: Path) -> None:
        self.name = str(path)
        # Through a link, it is the file behind it that is replaced.
        self.path = Path(os.path.realpath(path))
        self._folder = self.path.with_name(draft_name())
        self._draft = self._folder / "new" / self.path.name
        self._moves: list[tuple[Path, Path]] = []

    def check(self) -> None:
        with self.failing_on(OSError):
            if not self.path.parent.is_dir():
                raise self.failure(tr("its folder does not exist."))
            if self.path.exists() and not (self.path.is_file() and os.access(self.path, os.W_OK)):
                raise self.failure(tr("it is read-only, or not a file."))
            self.probe()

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
            self._draft.parent.mkdir(parents=True, exist_ok=True)
        return self._draft

    def publish(self, log: Log) -> None:
        with self.failing_on(OSError):
            drafts = sorted(self._draft.parent.iterdir())
            places = [self.path.with_name(draft.name) for draft in drafts]
            for previous in dict.fromkeys([*places, *_companions(self.path)]):
                if previous.is_file():
                    self._move(previous, self._folder / previous.name)
            for draft, place in zip(drafts, places):
                self._move(draft, place)

    def discard(self) -> None:
        with suppress(OSError):
            while self._moves:
                source, target = self._moves[-1]
                target.replace(source)
                self._moves.pop()
        if self._moves:
            # The folder holds the only copy of a previous output, so `close` must leave it.
            self._folder = self._draft.parent

    def close(self) -> None:
        shutil.rmtree(self._folder, ignore_errors=True)

    def _move(self, source: Path, target: Path) -> None:
        source.replace(target)
        self._moves.append((source, target))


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


def _main_file(path: Path) -> Path:
    """A Shapefile with no geometry is a lone .dbf, and OGR writes its suffixes in lower case."""
    spellings = [path, path.with_suffix(".shp"), path.with_suffix(".dbf")] if path.suffix.lower() == ".shp" else []
    return next((spelling for spelling in spellings if spelling.exists()), path)


def _companions(path: Path) -> list[Path]:
    if path.suffix.lower() == ".shp":
        return [path, *(path.with_suffix(suffix) for suffix in _SHAPEFILE_PARTS)]
    if path.suffix.lower() in _SQLITE_SUFFIXES:
        return [path.with_name(path.name + ending) for ending in _SQLITE_PARTS]
    return [path.with_suffix(".csvt")] if path.suffix.lower() == ".csv" else []
