"""A folder beside an output's place, which holds its draft and, while they change places, the previous output."""

from __future__ import annotations

import os
import re
import shutil
from contextlib import suppress
from html import escape
from pathlib import Path

from ...survey.language import tr
from .locks import Lock

NAME = re.compile(r"unfinished_[0-9a-f]{8}")
_NOTICE_START = b"<!DOCTYPE html><!-- unfinished -->"
# What is opened comes last, so that it is never there without its other parts.
_LAST = {".dbf": 1, ".gml": 1, ".csv": 1, ".gpkg": 1, ".sqlite": 1, ".shp": 2}


class Staging:
    def __init__(self, folder: Path) -> None:
        self.folder, self.new, self.old = folder, folder / "new", folder / "old"
        # Held for as long as the run is alive.
        self.lock = Lock(folder.with_suffix(".lock"))
        self._installed: list[Path] = []

    def open(self) -> None:
        if not self.new.is_dir():
            self.lock.take()
            self.new.mkdir(parents=True)

    def places(self) -> list[Path]:
        """Where the drafts go."""
        return [self.folder.with_name(draft.name) for draft in _parts_first(self.new)]

    def retire(self, previous: list[Path]) -> None:
        self.old.mkdir(exist_ok=True)
        for place in sorted(previous, key=_rank, reverse=True):
            place.replace(self.old / place.name)

    def leave_notice(self, place: Path) -> None:
        """In a report's place, for whoever opens it if the run is killed."""
        text = tr("A run was stopped while it wrote this job, so its outputs are incomplete. Run it again.")
        notice = self.folder / "notice"
        notice.write_bytes(_NOTICE_START + f'<meta charset="utf-8"><p>{escape(text)}</p>'.encode())
        notice.replace(place)

    def install(self) -> None:
        for place in self.places():
            (self.new / place.name).replace(place)
            self._installed.append(place)

    def uninstall(self) -> None:
        while self._installed:
            self._installed[-1].replace(self.new / self._installed[-1].name)
            self._installed.pop()

    def fill_from(self, source: Path) -> None:
        """With `old` or `new`. Whatever has been put in a place since then is later work, and stays."""
        for kept in _parts_first(source):
            place = self.folder.with_name(kept.name)
            if not os.path.lexists(place) or _is_notice(place):
                kept.replace(place)

    def drop_previous(self) -> None:
        shutil.rmtree(self.old, ignore_errors=True)

    def remove(self) -> None:
        shutil.rmtree(self.folder, ignore_errors=True)
        self.lock.release()


def is_held_open(path: Path) -> bool:
    """Windows will not rename a file that any program has open, not even to its own name."""
    try:
        for file in path.iterdir() if path.is_dir() else [path]:
            file.rename(file)
    except OSError as error:
        return isinstance(error, PermissionError)
    return False


def _rank(path: Path) -> tuple[int, str]:
    return _LAST.get(path.suffix.lower(), 0), path.name


def _parts_first(folder: Path) -> list[Path]:
    return sorted(folder.iterdir(), key=_rank) if folder.is_dir() else []


def _is_notice(path: Path) -> bool:
    with suppress(OSError), path.open("rb") as file:
        return file.read(len(_NOTICE_START)) == _NOTICE_START
    return False
