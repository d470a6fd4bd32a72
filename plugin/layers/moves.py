"""Finds a run's files again after its folder has been moved or copied, also to another system."""

from __future__ import annotations

import os
import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path, PurePath, PurePosixPath, PureWindowsPath

from ..survey.problems import MOST_FILE_BYTES

# How far above a job's folder its files are looked for, where the record does not say where it was.
_FOLDERS_UP = 1


@dataclass(frozen=True)
class Move:
    # Where one of the run's files was, as its record has it; empty if that is not known, as in 1.0.0.
    before: str
    now: Path

    @property
    def has_happened(self) -> bool:
        return bool(self.before) and os.path.realpath(self.before) != os.path.realpath(self.now)

    def follow(self, path: str, stamp: str = "") -> Path | None:
        """Where a file is that has moved along; None if it has not."""
        if self.before:
            moved = self._moved(_pure(path)) if self.has_happened else None
            return moved if moved and os.path.isfile(moved) else None
        # The name alone is weak evidence, so the content must be the same where that can be told.
        stamp = stamp_of(Path(path)) or stamp
        alike = (
            each for each in self._namesakes(_pure(path)) if os.path.isfile(each) and stamp in ("", stamp_of(each))
        )
        return next(alike, None)

    def _moved(self, path: PurePath) -> Path | None:
        folder = _pure(self.before).parent
        for steps, common in enumerate([folder, *folder.parents]):
            if common in path.parents and steps < len(self.now.parents):
                return self.now.parents[steps].joinpath(*path.relative_to(common).parts)
        return None

    def _namesakes(self, path: PurePath) -> Iterator[Path]:
        for folder in list(self.now.parents)[: _FOLDERS_UP + 1]:
            for start in range(1, len(path.parts)):
                yield folder.joinpath(*path.parts[start:])


def stamp_of(path: Path) -> str:
    """Size and checksum, since copying a folder changes its files' times. Empty if the file cannot be read."""
    try:
        size = path.stat().st_size
        return f"{size} {zlib.crc32(path.read_bytes()):08x}" if size <= MOST_FILE_BYTES else ""
    except (OSError, ValueError):
        return ""


def _pure(path: str) -> PurePath:
    return PureWindowsPath(path) if PureWindowsPath(path).drive else PurePosixPath(path)
